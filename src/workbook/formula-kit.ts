import {
  above,
  type Absent,
  bottom,
  cell,
  f,
  type Formula,
  here,
  NEAR_ROWS,
  type Operand,
  opening,
  present,
  range,
  withNearCells,
} from "./formula";
import type { Column, Display, Fault, Line, Proof, Table } from "./spec";

/** The formula in a row whose `key` column is in use, and "" in any other. */
export function inUse(formula: Formula, key = "period"): Formula {
  return f`IF(${here(key)}="","",${formula})`;
}

/** Counts on from the row above for as long as `goesOn` holds, and is empty from there on. */
export function counter(id: string, goesOn: Formula): Formula {
  return f`IF(${above(id)}="","",IF(${goesOn},${above(id)}+1,""))`;
}

/** A labelled cell that other formulas know by its name. */
export function working(name: string, label: string, display: Display, formula: Formula): Line {
  return { name, label, display, formula };
}

/** Its rates and factors show more digits than a printed column would. */
export function workingColumn(
  id: string,
  label: string,
  display: Display,
  formula: Column["formula"],
  first?: Column["opening"],
): Column {
  const decimals = display === "percent" || display === "number" ? 6 : undefined;
  return { id, label, display, decimals, formula, opening: first, working: true };
}

/** A working column that counts up to `last`, for sums that must not stop where the table does. */
export function termRows(last: Formula): Column {
  return workingColumn("row", "Row", "count", counter("row", f`${above("row")}<${last}`), { value: 0 });
}

/** The table with a formula for each column named, room to grow, and more columns. */
export function withFormulas(
  table: Table,
  room: number,
  formulas: Record<string, Column["formula"]>,
  added: Column[] = [],
): Table {
  const columns = table.columns.map((column) => ({
    ...column,
    formula: formulas[column.id] ?? column.formula,
  }));
  return { ...table, room, columns: [...columns, ...added] };
}

/** A row's formula, for a cell outside the table. `place` counts from 1, and without it the row is the first. */
export function atRow(formula: Formula, place?: Operand): Formula {
  return withNearCells(formula, (id, row) => {
    const top = cell(id, NEAR_ROWS[row]);
    return place === undefined ? top : f`INDEX(${top}:${bottom(id)},${place})`;
  });
}

/** The last figure in a column. */
export function lastOf(id: string): Formula {
  return f`INDEX(${range(id)},COUNT(${range(id)}))`;
}

/** A column's figure after so many rows: with none, its opening one. */
export function afterRow(id: string, rows: Operand): Formula {
  return f`N(INDEX(${opening(id)}:${bottom(id)},${rows}+1))`;
}

/** The conditions that are present, as one. */
export function anyOf(...conditions: (Formula | Absent)[]): Formula {
  const all = present(conditions);
  return all.length === 1 ? all[0] : f`OR(${all})`;
}

export function fault(when: Formula, message: string): Fault {
  return { when, message };
}

/** A line of the check list. `holds` is a clause. Each condition has a cell, which keeps its formula short. */
export function proof(holds: string, ...fails: (Formula | Absent)[]): Proof {
  const message = `it no longer holds that ${holds}.`;
  return { holds, faults: present(fails).map((when) => ({ when, message })) };
}

/** What one subject adds to a sheet. */
export interface Part {
  columns?: Column[];
  workings?: Line[];
  faults?: Fault[];
  proofs?: Proof[];
}

type Piece = Column | Line | Fault | Proof;
/** A piece, a list of them or a part. What does not apply, as `hasFee && fault(…)` gives it, is left out. */
type Pieces = Piece | readonly Piece[] | Part | Absent | null | "" | 0;

/** One part from its pieces. Those of each kind keep their order. */
export function joined(...given: Pieces[]): Required<Part> {
  const all: Required<Part> = { columns: [], workings: [], faults: [], proofs: [] };
  for (const each of given.flatMap<Piece | Part>((pieces) => pieces || [])) {
    if ("id" in each) all.columns.push(each);
    else if ("label" in each) all.workings.push(each);
    else if ("when" in each) all.faults.push(each);
    else if ("holds" in each) all.proofs.push(each);
    else {
      all.columns.push(...(each.columns ?? []));
      all.workings.push(...(each.workings ?? []));
      all.faults.push(...(each.faults ?? []));
      all.proofs.push(...(each.proofs ?? []));
    }
  }
  return all;
}
