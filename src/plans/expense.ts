import { civilDate } from "../engine/dates/civil";
import type { PostedLoan } from "../engine/loan/post-loan";
import { earnings } from "../engine/reports/earned";
import { Movements } from "../engine/reports/movements";
import { calendarEnd } from "../engine/reports/reporting-periods";
import type { Column, Table } from "../workbook/spec";
import { column } from "./figures";

/** A dated table that knows its expense for each fiscal year, which its own rows, being cash, do not show. */
export interface Accruing extends Table {
  expense?(yearEnd?: number): Table;
}

/** A balance on a day, or a flow summed up to it, in units. */
export type ExpenseLine = [label: string, kind: "flow" | "balance", on: (day: number, row: number) => number];

export const YEAR: Column = { id: "year", label: "Year", display: "text", kind: "key" };

/** The last day of every fiscal year from `start` to `end`. */
export function yearEnds([start, end]: [number, number], yearEnd?: number): number[] {
  const ends = [calendarEnd(start, 12, yearEnd)];
  while (ends[ends.length - 1] < end) ends.push(calendarEnd(ends[ends.length - 1] + 1, 12, yearEnd));
  return ends;
}

/** A row for every fiscal year of the `span`, whether or not it has a payment. */
export function expenseTable(
  span: [number, number],
  yearEnd: number | undefined,
  { money }: Pick<PostedLoan, "money">,
  accruals: ExpenseLine[],
): Table {
  const ends = yearEnds(span, yearEnd);
  const columns = accruals.map(([label, kind, on]): Column => {
    const units = ends.map(on);
    const values = units.map((now, at) => money.figure(kind === "flow" ? now - (units[at - 1] ?? 0) : now));
    return column(`accrued ${label}`, label, "money", values, { kind });
  });
  const year = { ...YEAR, id: "accrued year", values: ends.map((day) => civilDate(day).year) };
  return { title: "Expense by year", room: ends.length, columns: [year, ...columns] };
}

/** A dated loan's interest as LOAN.ROLLFORWARD accrues it. */
export function interestExpense(posted: PostedLoan, yearEnd?: number): Table {
  const loan = new Movements(posted);
  const { rows, timeline, lastPeriod } = loan;
  const upTo = (flow: "interestPaid" | "capitalised", day: number): number =>
    rows.slice(0, loan.countBy(day)).reduce((sum, row) => sum + row[flow], 0);
  // Each walks forward, so each column needs its own.
  const [earned, earnedAgain] = [earnings(loan), earnings(loan)];
  const accrued = (day: number): number =>
    earnedAgain(day).interest - upTo("interestPaid", day) - upTo("capitalised", day);
  const end = Math.max(rows[rows.length - 1].date, timeline.lengths.dates(lastPeriod).end);
  return expenseTable([timeline.dueDate(0), end], yearEnd, posted, [
    ["Interest expense", "flow", (day) => earned(day).interest],
    ["Paid in cash", "flow", (day) => upTo("interestPaid", day)],
    ["Accrued at year end", "balance", accrued],
  ]);
}
