import { dateInWords, readDate } from "../../cells/read/date";
import { isoDate, serialDate } from "../../engine/dates/civil";
import { ifAny } from "../../engine/errors";
import type { Conventions } from "../../plans/plan";
import { displayText } from "./number-text";

export function todayText(now = new Date()): string {
  return isoDate(serialDate(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}

export function datePattern({ localOrder }: Conventions): string {
  return localOrder ? { dmy: "d/m/yyyy", mdy: "m/d/yyyy" }[localOrder] : "yyyy-mm-dd";
}

/** How figures and dates are written, as "1,234.56 and dates as m/d/yyyy". */
export function notation(conventions: Conventions): string {
  return `${displayText(1234.56, "money", 2, conventions.separators)} and dates as ${datePattern(conventions)}`;
}

/** The day that a text is taken for, as "1 Feb 2027". Nothing for a text that is no date. */
export function dateAsRead(text: string, conventions: Conventions): string | undefined {
  return ifAny(() => dateInWords(readDate("date", text, conventions)))?.replace(/(\p{L}{3})\p{L}+/u, "$1");
}
