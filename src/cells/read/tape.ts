import { invalid, LoanError, shown, shownPercent } from "../../engine/errors";
import { METHOD_NAMES } from "../../engine/methods/catalog";
import type { TapeLoan } from "../../engine/plans/portfolio";
import { isBlank, isBlankOrZero, plain, type Range } from "../values";
import { orderOfColumn, readDate } from "./date";
import type { ListSettling } from "./lists";
import { readAmount, readAnnualRate, readCount, readNumber, separatorsOfColumn } from "./number";
import { isLabel, isTotalLabel } from "./rows";
import { findTapeHeader, type TapeHeader } from "./tape-header";
import { readChoice } from "./words";

const MAX_LOANS = 500_000;
const HEADINGS = {
  pv: "Amount",
  annualRate: "Rate",
  rate: "Rate",
  nper: "Term",
  startDate: "Start",
  method: "Method",
};
/** In a column, a rate of exactly 1 is 1% far more often than 100%. */
const HIGHEST_BARE_RATE = 1 - 1e-9;
/** Under "Rate (%)", a bare figure from here up may as well be a fraction of one percent. */
const DOUBTFUL_UNDER_PERCENT = 0.4;
const TERM_WITH_UNIT = /^(.*\d) ?(?:months?|mos?|mths?|m|(years?|yrs?|y))\.?$/i;

/** A range of loans, read one row at a time so that none need be held. */
export interface Tape {
  /** The rows of the range that lie under its header, from 0. */
  firstRow: number;
  /** Undefined for a blank row, a note or a total. */
  loanAt(row: number): TapeLoan | undefined;
  /** Has a refusal name the row and the column that it is about. */
  blame(row: number, error: unknown): unknown;
}

export function readTape(name: string, range: Range, { separators, date1904 }: ListSettling = {}): Tape {
  const header = findTapeHeader(name, range);
  const { Amount, Rate, Term, Start, Method } = header.columns;
  const firstRow = header.row + 1;
  function* column(at: number): Generator<unknown> {
    for (let row = firstRow; row < range.length; row++) yield range[row][at];
  }
  const amounts = separatorsOfColumn(() => column(Amount), separators);
  const dates = { date1904, order: orderOfColumn(() => column(Start)) };
  const holdsLoan = (cells: readonly unknown[]): boolean => {
    if (typeof cells[Start] === "number" && cells[Start] !== 0) return true;
    if (isBlankOrZero(cells[Start]) || isLabel(cells[Start])) {
      // Blank, a footnote, the header again, or a total.
      const hasFigure = [Amount, Rate, Term].some((at) => !isBlankOrZero(cells[at]) && !isLabel(cells[at]));
      return hasFigure && !cells.some(isTotalLabel);
    }
    return true;
  };
  if (range.length - firstRow > MAX_LOANS) checkSize(name, range, firstRow, holdsLoan);

  let [lent, loans] = [0, 0];
  return {
    firstRow,
    loanAt(row) {
      const cells = range[row];
      if (!holdsLoan(cells)) return undefined;
      const pv = readAmount("pv", cells[Amount], amounts);
      if (isBlankOrZero(cells[Start]) && loans > 1 && Math.abs(pv - lent) <= 0.005 + lent * 1e-12)
        return undefined;
      lent += pv;
      loans++;
      return {
        pv,
        annualRate: readTapeRate(cells[Rate], header),
        nper: readTerm(cells[Term], header),
        startDate: readDate("startDate", cells[Start], dates),
        method:
          Method < 0 || isBlankOrZero(cells[Method])
            ? undefined
            : readChoice("method", cells[Method], METHOD_NAMES),
      };
    },
    blame: (row, error) =>
      error instanceof LoanError ? error.within(name, `row ${row + 1}`, HEADINGS) : error,
  };
}

function checkSize(
  name: string,
  range: Range,
  firstRow: number,
  holdsLoan: (cells: readonly unknown[]) => boolean,
): void {
  let loans = 0;
  for (let row = firstRow; row < range.length; row++) if (holdsLoan(range[row])) loans++;
  if (loans > MAX_LOANS) {
    throw invalid(
      `{${name}} has ${shown(loans)} loans; the limit is ${shown(MAX_LOANS)}. Split it, and add up the results.`,
    );
  }
}

function readTapeRate(value: unknown, { rateSaysPercent }: TapeHeader): number {
  const rate = readAnnualRate("annualRate", value, undefined, HIGHEST_BARE_RATE);
  if (rateSaysPercent && rate >= DOUBTFUL_UNDER_PERCENT && !String(plain(value)).includes("%")) {
    throw invalid(
      `{annualRate} is ${shown(rate)} under a heading in percent, so it could be ${shown(rate)}% or ${shownPercent(rate)}. ` +
        "Make the column fractions, and take the % out of its heading.",
    );
  }
  return rate;
}

function readTerm(value: unknown, { termInYears }: TapeHeader): number {
  const cell = plain(value);
  const withUnit = typeof cell === "string" && !isBlank(cell) ? TERM_WITH_UNIT.exec(cell.slice(0, 60)) : null;
  const figure = withUnit?.[1] ?? cell;
  const isYears = withUnit ? withUnit[2] !== undefined : termInYears;
  return readCount("nper", isYears ? readNumber("nper", figure) * 12 : figure);
}
