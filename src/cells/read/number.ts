import { invalid, type LoanError, shown, shownPercent } from "../../engine/errors";
import type { Share } from "../../engine/loan/terms";
import { isBlank, plain } from "../values";
import { type NumberText, parseNumberText } from "./number-text";
import { unitNamed } from "./spelling";

export interface Separators {
  decimal: string;
  thousands: string;
}

type Survey = () => Separators | undefined;

/** The separators that decide whether "1,200" is 1200 or 1.2. If it is a function, it is called only for such text. */
export type SeparatorHint = Separators | Survey | undefined;

export type NumberReader = (name: string, value: unknown, hint?: SeparatorHint) => number;

/** The separators that the rest of a column shows, or failing that the ones given. */
export function separatorsOfColumn(column: () => Iterable<unknown>, otherwise?: Separators): Survey {
  let found: { separators: Separators | undefined } | undefined;
  const survey = (): Separators | undefined => {
    let [points, commas] = [false, false];
    for (const value of new Set(column())) {
      const cell = plain(value);
      const text = typeof cell === "string" ? parseNumberText(cell) : undefined;
      points ||= text !== undefined && text.withComma === undefined;
      commas ||= text !== undefined && text.withPoint === undefined;
    }
    if (points === commas) return points ? undefined : otherwise;
    return points ? { decimal: ".", thousands: "," } : { decimal: ",", thousands: "." };
  };
  return () => (found ??= { separators: survey() }).separators;
}

function notA(name: string, value: unknown, wanted: string): LoanError {
  return invalid("notANumber")`{${name}} is ${isBlank(value) ? "empty" : shown(value)}. Give ${wanted}.`;
}

function oneReading(
  name: string,
  cell: string,
  { withPoint, withComma }: NumberText,
  hint: SeparatorHint,
): number {
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) {
    return (withPoint ?? withComma) as number;
  }
  const decimal = (typeof hint === "function" ? hint() : hint)?.decimal;
  if (decimal === "." || decimal === ",") return decimal === "." ? withPoint : withComma;
  throw invalid("ambiguousNumber")`{${name}} is ${shown(cell)}, which could be ${String(withPoint)} or
    ${String(withComma)}. Enter it as a number, or write it so that it reads one way only.`;
}

const BASIS_POINTS = /^([-+]?\d+(?:[.,]\d\d?)?) ?(?:bps?|basis points?)$/i;

function reader(wanted: string, suits: (text: NumberText) => boolean, inPercent = false): NumberReader {
  return (name, value, hint) => {
    const cell = typeof value === "number" ? value : plain(value);
    const typed = inPercent && typeof cell === "string" ? cell.replace(BASIS_POINTS, "$1e-2") : cell;
    const text = typeof typed === "string" ? parseNumberText(typed, inPercent) : undefined;
    const number = text && suits(text) ? oneReading(name, cell as string, text, hint) : cell;
    if (typeof number === "number" && Number.isFinite(number)) return number + 0;
    throw notA(name, cell, wanted);
  };
}

export const readNumber = reader("a number", (text) => !text.isMoney && !text.isPercent);
export const readAmount = reader("an amount, such as 1200.50", (text) => !text.isPercent);
/** A rate or a share: 0.06 or "6%". */
export const readRate = reader("a rate, such as 6%", (text) => !text.isMoney);
/** For a field marked %: "6" and "600 bp" are 6%. A number comes from a cell, and is a fraction already. */
export const readPercent = reader("a percentage, such as 6.5", (text) => !text.isMoney, true);

/** Only text can be a share: a cell that shows 30% holds 0.3, which may be meant as money. */
export function readAmountOrShare(name: string, value: unknown, hint?: SeparatorHint): number | Share {
  const cell = plain(value);
  const isShare = typeof cell === "string" && parseNumberText(cell)?.isPercent;
  return isShare ? { share: readRate(name, cell, hint) } : readAmount(name, cell, hint);
}

/** A number of periods. One that is whole but for floating point is taken as whole. */
export const readTerm: NumberReader = (name, value, hint) => {
  if (Number.isInteger(value)) return (value as number) + 0;
  const cell = plain(value);
  const text = typeof cell === "string" ? parseNumberText(cell) : undefined;
  // "1,200" is 1200 periods, because 1.2 is no count.
  const wholes = [text?.withPoint, text?.withComma].filter(Number.isInteger);
  const isSettled = wholes.length === 1 && !text?.isMoney && !text?.isPercent && !hint;
  const count = isSettled ? (wholes[0] as number) : readNumber(name, value, hint);
  const whole = Math.round(count);
  return Math.abs(count - whole) > 1e-9 ? count : whole + 0;
};

export const readCount: NumberReader = (name, value, hint) => {
  const count = readTerm(name, value, hint);
  if (!Number.isInteger(count)) throw notA(name, plain(value), "a whole number");
  return count;
};

export const withoutYear = (rate: string): string => rate.replace(/ ?p\.? ?a\.?$/i, "");

/**
 * A year's rate. A bare 6.5 is far more often 6.5% than 650%, so a rate above 100% must be text that
 * carries the percent sign.
 */
export function readAnnualRate(name: string, value: unknown, hint?: SeparatorHint): number {
  const cell = plain(value);
  const quoted = typeof cell === "string" ? withoutYear(cell) : cell;
  const rate = readRate(name, quoted, hint);
  if ((rate <= 1 && rate > -1) || (typeof quoted === "string" && quoted.includes("%"))) return rate;
  const asText = `${Number((rate * 100).toPrecision(10))}%`;
  throw invalid("looksLikePercent")`{${name}} is ${rate}, which means ${shownPercent(rate)} a year. For
    ${rate} percent, write ${rate}% or divide by 100.
    If so high a rate is meant, give it as the text "${asText}".`;
}

/** A term such as "30 years" or "22 years 4 months", as its figure and its unit. */
export function splitTerm(value: unknown): { figure: unknown; unit?: "years" | "months" } {
  const cell = plain(value);
  const both =
    typeof cell === "string" && /^(\d{1,4}) ?(\p{L}+),? (?:\p{L}+ )?(\d\d?) ?(\p{L}+)$/u.exec(cell);
  if (both && unitNamed(both[2]) === "years" && unitNamed(both[4]) === "months")
    return { figure: 12 * Number(both[1]) + Number(both[3]), unit: "months" };
  const typed = typeof cell === "string" && /^(.{0,40}\d) ?(\p{L}+)\.?$/u.exec(cell);
  const unit = typed && unitNamed(typed[2]);
  return unit ? { figure: typed[1], unit } : { figure: cell };
}
