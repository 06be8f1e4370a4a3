import { checkDate, daysInMonth, isoDate, refuseYearOrMonth, serialDate } from "../../engine/dates/civil";
import { invalid, shown } from "../../engine/errors";
import { isBlank, plain } from "../values";
import { MONTH_NAMES, monthNamed } from "./spelling";

/** Whether "03/04/2026" has its day or its month first. */
export type DateOrder = "dmy" | "mdy";

export interface DateHints {
  date1904?: boolean;
  /** If it is a function, it is called only for a date that could have its day or its month first. */
  order?: DateOrder | (() => DateOrder | undefined);
  /** The user's own order. Only the pane falls back on it, because it shows how each date was read. */
  localOrder?: DateOrder;
  /** Years of two digits from this one on are 19xx, and the others 20xx. */
  lastCenturyFrom?: number;
}

/** The 1904 system's serials are this much smaller. */
export const DAYS_TO_1904 = 1462;

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME_OF_DAY =
  /(?:T|,? )\d{1,2}:\d{2}(?::\d{2}(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[-+]\d{2}:?\d{2})?$/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.]) ?(\d{1,2})\2 ?(\d{1,2})\.?|(\d{2})(\d{2}))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{2})\.?$/;
const DAY_THEN_NAME =
  /^(\d{1,2})(?:st|nd|rd|th|er|\.?[º°]|\.)?(?: de |[-/ ])?(\p{L}{3,12})\.?,?(?: de |[-/ ])?(\d{4}|\d{2})(?: ?(?:r|roku|г|года|godine))?\.?$/iu;
/** As Lithuanian has it: "2027 m. kovo 1 d." */
const YEAR_THEN_NAME = /^(\d{4}) (?:m\. )?(\p{L}{3,12}) (\d{1,2})(?: ?d\.?)?$/u;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/ ](\d{1,2})(?:st|nd|rd|th)?,?[-/ ](\d{4}|\d{2})$/i;

/** The days that a text can mean. */
interface Readings {
  dmy: number | undefined;
  mdy: number | undefined;
  /** Dates with points have the day first, unless their column shows otherwise. */
  hasPoints?: boolean;
  shortYear?: number;
}

function dayIfReal(year: number, month: number, day: number): number | undefined {
  const isReal = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isReal ? serialDate(year, month, day) : undefined;
}

function readingsOf(text: string, lastCenturyFrom = 100): Readings | undefined {
  const date = text.length <= 60 ? text.replace(WEEKDAY, "").replace(TIME_OF_DAY, "") : "";
  const iso = YEAR_FIRST.exec(date);
  if (iso) {
    const day = dayIfReal(+iso[1], +(iso[3] ?? iso[5]), +(iso[4] ?? iso[6]));
    return { dmy: day, mdy: day };
  }
  const [numeric, dayFirst, nameFirst] = [YEAR_LAST, DAY_THEN_NAME, NAME_THEN_DAY].map((form) =>
    form.exec(date.replace(YEAR_THEN_NAME, "$3 $2 $1")),
  );
  const written = numeric?.[4] ?? (dayFirst ?? nameFirst)?.[3];
  if (!written) return undefined;
  const shortYear = written.length === 2 ? +written : undefined;
  const year = shortYear === undefined ? +written : shortYear + (shortYear < lastCenturyFrom ? 2000 : 1900);
  if (numeric) {
    const [one, other] = [+numeric[1], +numeric[3]];
    return {
      dmy: dayIfReal(year, other, one),
      mdy: dayIfReal(year, one, other),
      hasPoints: numeric[2] === ".",
      shortYear,
    };
  }
  const [name, number] = dayFirst ? [dayFirst[2], dayFirst[1]] : (nameFirst as string[]).slice(1);
  const day = dayIfReal(year, monthNamed(name), +number);
  return { dmy: day, mdy: day, shortYear };
}

export function isDateText(text: string): boolean {
  return readingsOf(text) !== undefined;
}

/** The order that the rest of a column shows, if it shows just one. */
export function orderOfColumn(column: () => Iterable<unknown>): () => DateOrder | undefined {
  let shownOrders: Set<DateOrder> | undefined;
  return () => {
    if (!shownOrders) {
      shownOrders = new Set();
      for (const value of new Set(column())) {
        const cell = plain(value);
        const { dmy, mdy } = (typeof cell === "string" && /^\d\d?\D/.test(cell) && readingsOf(cell)) || {};
        if ((dmy === undefined) !== (mdy === undefined)) shownOrders.add(dmy === undefined ? "mdy" : "dmy");
      }
    }
    return shownOrders.size === 1 ? [...shownOrders][0] : undefined;
  };
}

/** Where dates in order pass from 99 to 00, or run on from the twenties, that settles their centuries. */
export function lastCenturyOf(column: unknown[]): number | undefined {
  const years = column.flatMap((cell) => readingsOf(String(plain(cell)))?.shortYear ?? []);
  const turn = years.findIndex((year, at) => Math.abs(year - years[at - 1]) > 50);
  if (turn < 0) return years.some((year) => year < 30) ? 100 : undefined;
  const [before, after] = [years.slice(0, turn), years.slice(turn)].map((side) => Math.min(...new Set(side)));
  return Math.max(before, after) >= 30 ? Math.max(before, after) : undefined;
}

/** A serial or a text, as a whole serial day of the 1900 system. */
export function readDate(name: string, value: unknown, hints: DateHints = {}): number {
  const { date1904, order, localOrder, lastCenturyFrom } = hints;
  let cell = plain(value);
  if (typeof cell === "string" && /^\d{5}(?:[.,]\d+)?$/.test(cell)) cell = parseInt(cell, 10);
  // Loan systems export dates such as 20260215. No serial day is that large, so it is read as text.
  if (typeof cell === "number" && cell >= 19_000_000 && cell < 1e8) cell = String(cell);
  if (typeof cell === "number" && cell !== 0) {
    refuseYearOrMonth(name, cell);
    // Half a second short of midnight, Excel already shows the next day.
    return checkDate(name, Math.floor(cell + 5e-6) + (date1904 ? DAYS_TO_1904 : 0));
  }
  const { dmy, mdy, hasPoints, shortYear } =
    (typeof cell === "string" && readingsOf(cell, lastCenturyFrom)) || {};
  const only = dmy ?? mdy;
  if (only === undefined) {
    throw invalid("notADate")`{${name}} is ${isBlank(cell) ? "empty" : shown(cell)}, which is no date.
      Give a date, such as 2026-02-15.`;
  }
  // Excel reads 30 and later as last century, where a loan's dates seldom lie.
  if (shortYear !== undefined && shortYear >= 30 && lastCenturyFrom === undefined) {
    throw invalid("ambiguousCentury")`{${name}} is ${shown(cell)},
      which could be in 19${shortYear} or 20${shortYear}. Write the year in full.`;
  }
  const yearFirst =
    typeof cell === "string" && /^\d\d-\d\d-\d\d$/.test(cell) ? readingsOf(`20${cell}`)?.dmy : undefined;
  if (yearFirst !== undefined && yearFirst !== only) {
    throw invalid("ambiguousYear")`{${name}} is ${shown(cell)},
      which could be ${dateInWords(only)} or ${dateInWords(yearFirst)}. Write the year in full.`;
  }
  if (dmy === undefined || mdy === undefined || dmy === mdy) return checkDate(name, only);
  const settled = (typeof order === "function" ? order() : order) ?? (hasPoints ? "dmy" : localOrder);
  if (settled) return checkDate(name, settled === "dmy" ? dmy : mdy);
  throw invalid("ambiguousDate")`{${name}} is ${shown(cell)}, which could be ${dateInWords(dmy)} or
    ${dateInWords(mdy)}. Enter it as a date, or write ${isoDate(dmy)} or ${isoDate(mdy)}.`;
}

export function dateInWords(serial: number): string {
  const [year, month, day] = isoDate(serial).split("-").map(Number);
  return `${day} ${MONTH_NAMES[month - 1][0].replace(/^./, (letter) => letter.toUpperCase())} ${year}`;
}
