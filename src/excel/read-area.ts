import type { Range } from "../cells/values";
import type { Area } from "../workbook/model";
import { errorCode } from "./failure";
import type { Progress } from "./progress";
import { rangeOf } from "./ranges";

/** Ordinary cells take well under 50 bytes each, and Excel on the web sends at most 5 MB at a time. */
const CELLS_PER_READ = 100_000;

/** The values of an area of any size. Blanks are "", and errors are their text. */
export async function readArea(
  sheet: Excel.Worksheet,
  area: Area,
  what: "values" | "formulas" = "values",
  onProgress?: Progress,
): Promise<Range> {
  const values: unknown[][] = [];
  let rowsPerRead = Math.max(1, Math.floor(CELLS_PER_READ / area.columns));
  while (values.length < area.rows) {
    const rows = Math.min(rowsPerRead, area.rows - values.length);
    const part = rangeOf(sheet, { ...area, row: area.row + values.length, rows });
    part.load(what);
    try {
      await sheet.context.sync();
    } catch (error) {
      if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded" || rows === 1) throw error;
      rowsPerRead = Math.ceil(rows / 4);
      continue;
    }
    for (const row of part[what]) values.push(row);
    onProgress?.(values.length / area.rows);
  }
  return values;
}

/** Excel gives a text such as "=1+1" as the cell's formula too. */
export function isFormula(formula: unknown, value?: unknown): formula is string {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value;
}
