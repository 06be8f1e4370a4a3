import type { Area } from "./model";

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

export const lastRow = ({ row, rows }: Area): number => row + rows - 1;
export const lastColumn = ({ column, columns }: Area): number => column + columns - 1;

export function contains(cells: Area, row: number, column: number): boolean {
  return row >= cells.row && row <= lastRow(cells) && column >= cells.column && column <= lastColumn(cells);
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export const relative = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`;
export const absolute = (row: number, column: number): string => `$${columnLetters(column)}$${row + 1}`;

/** From one corner to the other, even of a single cell: "A1:A1". */
export function corners(cells: Area, spelt = absolute): string {
  return `${spelt(cells.row, cells.column)}:${spelt(lastRow(cells), lastColumn(cells))}`;
}

export function addressOf(cells: Area, spelt = absolute): string {
  return cells.rows * cells.columns === 1 ? spelt(cells.row, cells.column) : corners(cells, spelt);
}
