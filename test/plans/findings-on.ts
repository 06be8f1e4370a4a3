import type { SheetModel } from "../../src/workbook/model";
import { ModelCells } from "./working";

export const HEADING_ROW = 4;

/** Column A, from the findings' heading to the first empty row. */
export function findingsOn(model: SheetModel) {
  const lines = new ModelCells(model).within({ row: HEADING_ROW, column: 0, rows: 60, columns: 1 }).flat();
  return lines.slice(0, lines.indexOf("")).map(String);
}
