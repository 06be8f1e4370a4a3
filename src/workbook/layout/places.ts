import { addressOf, area, columnLetters, relative } from "../address";
import { type Formula, isNearCell, NEAR_ROWS, type TableCell } from "../formula";
import { piecesOf, textOf } from "../formula/text";
import type { Area } from "../model";
import type { Column, Table } from "../spec";

/** In a table that runs across, `firstRow` counts the sheet's columns and `at` its rows. */
export interface PlacedTable {
  table: Table;
  headerRow: number;
  /** Its first column. */
  left: number;
  /** The first row of the room, below the period-0 row if there is one. */
  firstRow: number;
  columns: { column: Column; at: number }[];
}

export function printedColumns({ columns }: Table): Column[] {
  return columns.filter((column) => !column.working);
}

export function placeTable(
  table: Table,
  headerRow: number,
  left: number,
  workingColumn: number,
): PlacedTable {
  const working = table.columns.filter((column) => column.working);
  return {
    table,
    headerRow,
    left,
    firstRow: headerRow + (table.columns.some((column) => column.opening) ? 2 : 1),
    columns: [
      ...printedColumns(table).map((column, index) => ({ column, at: left + index })),
      ...working.map((column, index) => ({ column, at: workingColumn + index })),
    ],
  };
}

export interface PlacedColumn {
  placed: PlacedTable;
  column: Column;
  at: number;
}

/** So many of a column's cells, from this row of the room on. */
export function cellsOf({ placed, at }: PlacedColumn, from: number, count = 1): Area {
  const start = placed.firstRow + from;
  return placed.table.across ? area(at, start, 1, count) : area(start, at, count);
}

/** Finds the sheet's columns by id, and so turns formulas into text. */
export class Places {
  private readonly byId = new Map<string, PlacedColumn>();

  add(placed: PlacedTable): void {
    for (const { column, at } of placed.columns) {
      if (this.byId.has(column.id)) throw new Error(`Two columns have the id "${column.id}".`);
      this.byId.set(column.id, { placed, column, at });
    }
  }

  find(id: string): PlacedColumn {
    const found = this.byId.get(id);
    if (!found) throw new Error(`The sheet has no column "${id}".`);
    return found;
  }

  /** The text of a formula, with its "=". Inside a table it has a `place` in the room, from 0. */
  text(formula: Formula, place?: number): string {
    return `=${textOf(formula, (cell) => this.address(cell, place))}`;
  }

  /** The same for any row of the sheet. It is written once and then only renumbered, since a sheet can hold half a million cells. */
  filledDown(formula: Formula): (row: number) => string {
    const [texts, offsets]: [string[], number[]] = [["="], []];
    for (const piece of piecesOf(formula)) {
      const last = texts.length - 1;
      if (typeof piece === "string") texts[last] += piece;
      else if (!isNearCell(piece)) texts[last] += this.address(piece);
      else {
        texts[last] += columnLetters(this.find(piece.column).at);
        offsets.push(NEAR_ROWS[piece.row] + 1);
        texts.push("");
      }
    }
    return (row) => offsets.reduce((text, offset, at) => text + (row + offset) + texts[at + 1], texts[0]);
  }

  /** In a table that runs across, the cell above is the one to the left. */
  private address({ column: id, row: which }: TableCell, place?: number): string {
    const found = this.find(id);
    if (typeof which === "number") return addressOf(cellsOf(found, which));
    if (which === "bottom") return addressOf(cellsOf(found, found.placed.table.room - 1));
    if (place !== undefined) return addressOf(cellsOf(found, place + NEAR_ROWS[which]), relative);
    throw new Error(`A formula outside the tables has no cell ${which} in the column "${id}".`);
  }
}
