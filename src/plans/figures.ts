import { COLUMNS } from "../cells/columns";
import type { SpillTable } from "../cells/table";
import { inCellDigits } from "../engine/errors";
import { Money, type RoundingTerms } from "../engine/exact/money";
import { call, cell, chain, f, type Formula, named, range } from "../workbook/formula";
import { lastOf } from "../workbook/formula-kit";
import type { ChartSpec, Column, Display, InputList, Table } from "../workbook/spec";
import type { Figure, TieOut } from "./plan";
import { roundSum } from "./sheet/rounding";

/** A number, with the formula that gives it on a live sheet. */
export interface Amount {
  value: number;
  formula: Formula;
}

/** A bare value has no formula, unless a live output gives it one. */
export function figure(
  id: string,
  label: string,
  of: Figure["value"] | Pick<Figure, "value" | "formula">,
  display: Display = "money",
): Figure {
  const { value, formula } = typeof of === "object" ? of : { value: of, formula: undefined };
  return { id, label, display, value, formula };
}

export function column(
  id: string,
  label: string,
  display: Display,
  values: Column["values"],
  more?: Partial<Column>,
): Column {
  return { id, label, display, values, ...more };
}

/** The columns of an input list, from the display of each heading. */
export function headed(displays: Record<string, Display>): InputList["columns"] {
  return Object.entries(displays).map(([heading, display]) => ({ heading, display }));
}

/** A list whose name takes in its headings, for a function to read as a table. */
export function headedList(
  name: string,
  label: string,
  columns: InputList["columns"],
  rows: InputList["rows"],
): InputList {
  return { name, label, withHeadings: true, columns, rows };
}

/** A function's table for a plan. With `openings` it has a row for period 0. */
export function planTable(
  title: string,
  { columns, rows }: SpillTable,
  openings?: Record<string, Column["opening"]>,
): Table {
  const opening: typeof openings = openings && { period: { value: 0 }, ...openings };
  const described = columns.map((id, at) => ({
    id,
    ...COLUMNS[id],
    values: rows.map((row) => row[at]),
    opening: opening?.[id],
  }));
  return { title, room: rows.length, columns: described };
}

export function hasColumn({ columns }: Table, id: string): boolean {
  return columns.some((each) => each.id === id);
}

export function columnOf(table: Table, id: string): Column {
  const found = table.columns.find((each) => each.id === id);
  if (!found) throw new Error(`The table has no column ${id}.`);
  return found;
}

export function numbersIn(table: Table, id: string): number[] {
  return (columnOf(table, id).values ?? []).map(Number);
}

/** Neumaier's compensated sum, to a cell's 15 digits, so that a total of cents is cents. */
export function sum(values: readonly number[]): number {
  let [total, lost] = [0, 0];
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return inCellDigits(total + lost);
}

export function total(table: Table, id: string): Amount {
  return { value: sum(numbersIn(table, id)), formula: f`SUM(${range(id)})` };
}

export function inRow(table: Table, id: string, index = 0): Amount {
  return { value: numbersIn(table, id)[index], formula: cell(id, index) };
}

/** The figure in the last row in use, wherever that is. */
export function last(table: Table, id: string): Amount {
  return { value: numbersIn(table, id)[table.room - 1], formula: lastOf(id) };
}

export function extreme(which: "MIN" | "MAX", table: Table, id: string): Amount {
  const value = numbersIn(table, id).reduce((one, other) =>
    (which === "MIN" ? Math.min : Math.max)(one, other),
  );
  return { value, formula: call(which, range(id)) };
}

export function plus(...amounts: Amount[]): Amount {
  return {
    value: sum(amounts.map(({ value }) => value)),
    formula: chain("+", ...amounts.map(({ formula }) => formula)),
  };
}

export function minus(one: Amount, other: Amount, terms: RoundingTerms = {}): Amount {
  return {
    value: rounded(one.value - other.value, terms),
    formula: roundSum(f`${one.formula}-${other.formula}`, terms),
  };
}

export function rounded(amount: number, terms: RoundingTerms = {}): number {
  const money = new Money(terms, Infinity);
  return Number.isFinite(amount) ? money.figure(money.posted("pv", amount)) : amount;
}

/** A named cell as it is posted, to the plan's decimals. */
export function posted(name: string, amount: number, terms: RoundingTerms = {}): Amount {
  return { value: rounded(amount, terms), formula: roundSum(named(name), terms) };
}

export function repaysAmount(table: Table, lent: Amount): TieOut {
  return {
    holds: "the principal repaid adds up to the amount",
    found: total(table, "principal"),
    expected: lent,
  };
}

export function chart(
  title: string,
  type: ChartSpec["type"],
  category: string,
  ...series: string[]
): ChartSpec {
  return { title, type, category, series };
}

export function byPeriod(title: string, type: ChartSpec["type"], ...series: string[]): ChartSpec {
  return chart(title, type, "period", ...series);
}
