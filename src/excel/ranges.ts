import type { Area } from "../workbook/model";

/** Good until the next sync only: Excel slows down when it has to keep thousands of ranges alive. */
export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

/** What to load before calling `areaOf`. */
export const BOUNDS = "rowIndex,columnIndex,rowCount,columnCount";

export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Excel lists the print area and the print titles among a sheet's names. */
export const isPrintName = (name: string): boolean => /Print_(Area|Titles)$/.test(name);
