import type { Separators } from "../../cells/read/number";
import { FIRST_DATE, isoDate, LAST_DATE } from "../../engine/dates/civil";
import type { Display, Value } from "../../workbook/spec";

const PLAIN: Separators = { decimal: ".", thousands: "," };

const formats = new Map<string, Intl.NumberFormat>();

function written(value: number, options: Intl.NumberFormatOptions, separators = PLAIN): string {
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat("en-US", options));
  const text = formats.get(key)!.format(value);
  // A tiny negative amount would show as -0.00.
  const signed = /[1-9]/.test(text) ? text : text.replace("-", "");
  return signed.replace(/[.,]/g, (sign) => (sign === "." ? separators.decimal : separators.thousands));
}

/** A serial of the 1900 system as 2026-02-15, which reads the same in every country. */
export function dateText(serial: number): string {
  return serial >= FIRST_DATE && serial < LAST_DATE + 1 ? isoDate(Math.floor(serial)) : String(serial);
}

/** Two decimal places if they are enough for all the fractions, or else four. */
function percentPlaces(fractions: readonly Value[]): number {
  return fractions.some((fraction) => typeof fraction === "number" && Math.round(fraction * 1e6) % 100 !== 0)
    ? 4
    : 2;
}

function digits(most: number, least = most): Intl.NumberFormatOptions {
  return { minimumFractionDigits: least, maximumFractionDigits: most };
}

/** A figure, or a table's cell, which lines up with the rest of its `column`. */
export function displayText(
  value: Value,
  display: Display,
  decimals: number,
  separators?: Separators,
  column: readonly Value[] = [value],
): string {
  if (typeof value !== "number") return String(value);
  if (display === "date") return dateText(value);
  if (display === "month") return dateText(value).slice(0, "yyyy-mm".length);
  if (display === "percent")
    return written(value, { style: "percent", ...digits(percentPlaces(column)) }, separators);
  // A number among texts is a year, or a code.
  if (display === "text") return written(value, { ...digits(2, 0), useGrouping: false }, separators);
  if (display === "flag" || display === "count") return written(value, digits(2, 0), separators);
  return written(value, digits({ money: decimals, number: 4, years: 1 }[display]), separators);
}

/** A short label for a chart's axis: 1.5M. */
export function compactText(value: number, separators?: Separators): string {
  return written(value, { notation: "compact", maximumSignificantDigits: 4 }, separators);
}

/** A number as one would type it: all its digits and no grouping. */
export function typedText(value: number, separators?: Separators): string {
  return written(value, { useGrouping: false, maximumSignificantDigits: 15 }, separators);
}

export function counted(count: number, thing: string, separators?: Separators): string {
  return `${written(count, {}, separators)} ${thing}${count === 1 ? "" : "s"}`;
}
