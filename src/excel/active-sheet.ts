import type { Output } from "../plans/plan";
import { MARKER_NAME } from "../plans/sheet/marker";
import { inWorkbook } from "./failure";
import { countOf } from "./results";

export interface OwnSheet {
  id: string;
  name: string;
  output: Output;
  hasCharts: boolean;
}

/** The active sheet, if Loanplan built it. Only reads, so it is safe at any time. */
export function readOwnSheet(): Promise<OwnSheet | undefined> {
  return inWorkbook(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("id,name");
    const marker = sheet.names.getItemOrNullObject(MARKER_NAME).load("name");
    const subtitle = sheet.getRange("A2").load("values");
    const hasCharts = (await countOf(sheet.charts)) > 0;
    const said = String(subtitle.values[0][0]);
    const output = said.startsWith("Values")
      ? "values"
      : said.startsWith("Live through")
        ? "function"
        : "formulas";
    return marker.isNullObject ? undefined : { id: sheet.id, name: sheet.name, output, hasCharts };
  });
}
