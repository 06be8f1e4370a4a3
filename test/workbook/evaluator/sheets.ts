import type { Content, FormulaCell, SheetModel } from "../../../src/workbook/model";

/** A sheet of these rows from A1. Text that starts with "=" is a formula. */
export function sheetOf(rows: Content[][], more: Partial<SheetModel> = {}): SheetModel {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" && cell[0] === "=" ? { formula: cell } : cell)),
  );
  return {
    name: "Sheet",
    blocks: [{ row: 0, column: 0, cells }],
    styles: [],
    names: [],
    columnWidths: [],
    rowHeights: [],
    frozenRows: 0,
    charts: [],
    print: { areas: [{ row: 0, column: 0, rows: 1, columns: 1 }], landscape: false },
    ...more,
  };
}

export const valuesOf = ({ blocks }: SheetModel) =>
  blocks[0].cells.map((row) => row.map((cell) => (cell as FormulaCell)?.cached ?? cell));
