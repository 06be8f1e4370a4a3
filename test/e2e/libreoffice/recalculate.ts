import { XlsxSheet } from "../../workbook/xlsx/read-xlsx";
import { type Inputs, withInputs } from "./edit";
import { convert, type Recalculation } from "./soffice";

/** Stands in for every cached result, so that a formula which was not recalculated gives itself away. */
const POISON = -987654321.25;

export interface Run {
  file: Uint8Array;
  inputs?: Inputs;
}

/** Each workbook's first sheet as LibreOffice works it out. */
export async function recalculate(
  runs: Run[],
  recalculation: Recalculation = "always",
): Promise<XlsxSheet[]> {
  const files = runs.map(({ file, inputs = {} }) => withInputs(file, inputs, POISON));
  const sheets = (await convert(files, "xlsx", recalculation)).map((file) => new XlsxSheet(file));
  for (const sheet of sheets) {
    for (const [address, { value }] of sheet.cells) {
      if (value === POISON) throw new Error(`LibreOffice read the cached value of ${address}.`);
    }
  }
  return sheets;
}
