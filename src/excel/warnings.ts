import type { Position } from "../workbook/model";
import { awaitValues, isError, isPending } from "./results";

export const MANUAL_CALCULATION =
  "This workbook calculates manually. The sheet is up to date now; after changing an input press F9, " +
  "or choose Formulas > Calculation Options > Automatic.";

/** What to tell the user about the value that a LOAN formula comes to, if anything. */
export async function formulaWarnings(sheet: Excel.Worksheet, anchor: Position): Promise<string[]> {
  const [value] = await awaitValues(sheet, [anchor]);
  if (isPending(value)) {
    return [
      "The LOAN formula is still calculating. Its table appears when #BUSY! goes away. Excel on the web " +
        "cannot hand a function more than 5 MB of cells: for a list that long, build the sheet as values.",
    ];
  }
  if (value === "#NAME?") {
    return [
      "The LOAN formula shows #NAME?, because Excel has not loaded Loanplan's functions. Restart Excel, " +
        "select the cell and press F2, then Enter. Sheets of Excel formulas or values do not need the functions.",
    ];
  }
  return isError(value)
    ? [`The LOAN formula shows ${value}. Select its cell and point at the flag to see why.`]
    : [];
}
