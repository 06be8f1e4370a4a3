import { isoDate, serialDate, YEARS } from "../../engine/dates/civil";
import { ifAny, invalid, shown } from "../../engine/errors";
import { plain } from "../values";
import { type DateHints, orderOfColumn, readDate } from "../read/date";
import { parseNumberText } from "../read/number-text";
import { monthNamed } from "../read/spelling";
import type { ColumnKind, ColumnView, Style } from "./kind";

const NAME_THEN_YEAR = /^(\p{L}{3,})\.?,?[-/ ]?'?(\d{4}|\d\d)$/u;
const YEAR_THEN_MONTH = /^(\d{4})(?:[-/m](\d\d?)|\.?(\d\d)(?:\.0+)?)$/i;
const MONTH_THEN_YEAR = /^(\d\d?)[-/.](\d{4})$/;
const JOINED_MONTH_THEN_YEAR = /^(0?[1-9]|1[0-2])(19[7-9]\d|20\d\d)(?:\.0+)?$/;

export const isMonthText = (text: string): boolean => firstDayOf(text) !== undefined;

function firstOf(year: string, month: string): string | undefined {
  const isMonth = +year >= YEARS.first && +year <= YEARS.last && +month >= 1 && +month <= 12;
  return isMonth ? `${year}-${month}-1` : undefined;
}

/** A month's first day, as text that `readDate` takes. */
function firstDayOf(text: string): string | undefined {
  const named = NAME_THEN_YEAR.exec(text);
  if (named && monthNamed(named[1])) return `1 ${named[1]} ${named[2]}`;
  const yearFirst = YEAR_THEN_MONTH.exec(text);
  if (yearFirst) return firstOf(yearFirst[1], yearFirst[2] ?? yearFirst[3]);
  const yearLast = MONTH_THEN_YEAR.exec(text);
  return yearLast ? firstOf(yearLast[2], yearLast[1]) : undefined;
}

/**
 * Whether a column writes June 2020 as 062020. That loses its 0 in a sheet and becomes a serial day, so every
 * entry must have the form, and together they must make no sense as days.
 */
function joinsMonthAndYear(column: Iterable<unknown>): boolean {
  let [least, most, hasZero] = [Infinity, 0, false];
  for (const value of column) {
    const text = String(plain(value));
    if (!/\d/.test(text) || text === "0") continue;
    if (!JOINED_MONTH_THEN_YEAR.test(text)) return false;
    [least, most, hasZero] = [Math.min(least, +text), Math.max(most, +text), hasZero || text[0] === "0"];
  }
  return hasZero || least < 20_000 || most > 80_000 || most - least > 5000;
}

/** The order of day and month that a column shows, or failing that the table's other dates. */
function hintsOf({ options, cells, alike }: ColumnView): DateHints {
  const [own, others] = [cells, alike].map(orderOfColumn);
  return { ...options, order: options.dateOrder ?? (() => own() ?? others()) };
}

export function days(column: ColumnView, more?: DateHints): (cell: unknown) => number {
  const hints = { ...hintsOf(column), ...more };
  return (cell) => readDate(column.name, cell, hints);
}

/** A tape's dates, which may be months. */
export const daysOrMonths: Style<number> = (column) =>
  dayOrMonthReader(column.name, column.cells(), hintsOf(column));

export function dayOrMonthReader(
  name: string,
  column: unknown[],
  hints: DateHints,
): (cell: unknown) => number {
  const isJoined = joinsMonthAndYear(column);
  return (value) => {
    const cell = plain(value);
    const joined = isJoined && JOINED_MONTH_THEN_YEAR.exec(String(cell));
    if (joined) return readDate(name, firstOf(joined[2], joined[1]));
    const mayBeMonth = typeof cell === "string" || (typeof cell === "number" && cell > 1e5);
    return readDate(name, (mayBeMonth && firstDayOf(String(cell))) || cell, hints);
  };
}

/** Whether most cells hold a figure that is too small for a date, or has cents. */
export function areSums(cells: unknown[]): boolean {
  const sums = cells.filter((cell) => {
    const text = parseNumberText(String(cell));
    const figure = text?.withPoint ?? text?.withComma;
    if (figure === undefined || (typeof cell === "string" && isMonthText(cell))) return false;
    return figure < 10_000 || /[.,]\d[1-9]$/.test(String(cell));
  });
  return sums.length * 2 > cells.length;
}

/** The date of an entry in an account. Interest runs from the value date, whenever the entry was booked. */
export const DATE_COLUMN: ColumnKind<number> = {
  names: [
    "value|effective date",
    "date",
    "payment|paid|transaction|received|repayment|completed date, paid on",
    "posting|posted|post|booking|booked|entry|statement|process|processed date, posted",
    "due|maturity date payment|repayment?, period end date?",
    "booking|maturity",
  ],
  unless: (cells, heading) => !heading.includes("date") && areSums(cells),
  holds: days,
};

const USUAL_DAYS = [serialDate(1970, 1, 1), serialDate(2100, 12, 31)];

/** Refuses a column of bare numbers if none is a day in the usual years: they count from another day, or are DDMMYY. */
export function checkEpoch(name: string, column: ColumnView | undefined, style: Style<number>): void {
  if (!column) return;
  const read = style(column);
  let first: { cell: unknown; day: number; row: number } | undefined;
  for (const [at, cell] of column.cells().entries()) {
    // A cell that is no date is refused with its row.
    const day = ifAny(() => read(cell));
    if (day === undefined) continue;
    if ((day >= USUAL_DAYS[0] && day <= USUAL_DAYS[1]) || !/^[\d.]{1,7}$/.test(String(plain(cell)))) return;
    first ??= { cell: plain(cell), day, row: column.report.header.row + at + 2 };
  }
  if (!first) return;
  throw invalid("otherEpoch")`{${name}}, row ${String(first.row)}: ${column.name} is ${shown(first.cell)},
    or ${isoDate(first.day)}, and none lies from 1970 to 2100. They may count from another day, or be DDMMYY.
    Convert them to dates, or write them as text, such as 2026-02-15.`;
}
