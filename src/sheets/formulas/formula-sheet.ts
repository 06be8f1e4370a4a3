import type { Check, Result, Table } from "../layout/spec";

/** The part of a sheet that is written in Excel's own formulas. The plan adds the title, inputs and charts. */
export interface FormulaSheet {
  /** The names of the inputs that the formulas follow. Any other is shown as fixed. */
  follows: string[];
  /** The names of the list inputs that a column of the table stands in for. */
  replaces?: string[];
  workings: Result[];
  summary: Result[];
  tables: Table[];
  check: Check;
}
