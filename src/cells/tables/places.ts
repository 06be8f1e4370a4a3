// What a table's rows and columns are, judged by what they hold.

import { listOf } from "../../engine/lists";
import { remembering } from "../../engine/lookups";
import { isDateText } from "../read/date";
import { parseNumberText } from "../read/number-text";
import { isLabel } from "../read/rows";
import { isBlankOrZero, plain, type Range } from "../values";

/** What a heading may be. Unlike a label, it may start with a digit, as "3M Euribor" does. */
export function isWords(value: unknown): boolean {
  const cell = plain(value);
  if (typeof cell !== "string") return false;
  return (
    isLabel(cell) ||
    (/^(?:\d{1,3}[- ]?|#)\p{L}[^!?/]*$/u.test(cell) &&
      !parseNumberText(cell) &&
      !isDateText(cell) &&
      !/\d{2}$/.test(cell))
  );
}

export const holdsNoFigure = (cell: unknown): boolean => isBlankOrZero(cell) || isLabel(cell);

const TOTAL =
  /^(?:grand |sub-? ?)?(?:totals?|sum|summe|gesamt|totaux|suma|razem|ukupno|iš viso|итого|всего)(?:$|[ :(])/i;

export function isTotalLabel(value: unknown): boolean {
  const cell = plain(value);
  return typeof cell === "string" && TOTAL.test(cell);
}

export const isTotalRow = (cells: readonly unknown[]): boolean =>
  isTotalLabel(cells.find((cell) => !isBlankOrZero(cell)));

export const saysOnlyTotal = (cell: unknown): boolean =>
  typeof cell !== "number" && /^(?:grand |sub-? ?)?totals?:?$/i.test(String(plain(cell)));

/** Whether a row is neither blank nor a total. */
export const isData = (cells: readonly unknown[]): boolean =>
  !cells.every(isBlankOrZero) && !isTotalRow(cells);

/** A row of totals need not say that it is one. */
export function isSumOf<Row>(total: number, rows: readonly Row[], figureOf: (row: Row) => number): boolean {
  return Math.abs(rows.reduce((left, row) => left - figureOf(row), total)) < 0.005;
}

/** The last row of words above the figures, or -1. */
export function headingRow(range: Range): number {
  let row = -1;
  for (let at = 0; at < range.length && range[at].every(holdsNoFigure); at++) {
    if (range[at].some(isLabel)) row = at;
  }
  return row;
}

/** The places of a table's columns. A script's rows may be of unequal length. */
export function placesIn(rows: Range): number[] {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  return listOf(width, (at) => at);
}

/** What stands under a heading, for telling the columns that it does not name. */
export class Layout {
  /** Those that hold something. Totals are left aside: a row with a date is none. */
  readonly rows: Range;
  readonly places: number[];

  constructor(
    readonly range: Range,
    readonly row = headingRow(range),
    private readonly words: string[] = [],
    private readonly taken: Partial<Record<string, number>> = {},
  ) {
    const isDated = (cells: readonly unknown[]): boolean => !holdsNoFigure(cells[taken.Date ?? -1]);
    this.rows = range.filter((cells, at) => at > row && (isData(cells) || isDated(cells)));
    this.places = placesIn(this.rows);
  }

  /** Whether a heading's English words have the pattern. */
  says = (at: number, pattern: RegExp): boolean => pattern.test(this.words[at] ?? "");
  isFree = (at: number): boolean => !Object.values(this.taken).includes(at);
  /** The different cells of a column, but for empty ones. */
  entriesAt = remembering((at: number) =>
    [...new Set(this.rows.map((cells) => cells[at]))].filter((cell) => !isBlankOrZero(cell)),
  );

  /** The columns that hold figures. Blank ones and notes are passed over, unless nothing else is left to read. */
  figureColumns(wanted: number): number[] {
    const { rows, places, entriesAt } = this;
    // The first row spares a look at all the entries of most columns.
    const figures = places.filter((at) => !holdsNoFigure(rows[0][at]) || !entriesAt(at).every(holdsNoFigure));
    if (figures.length >= wanted) return figures;
    const headed = places.filter((at) => figures.includes(at) || isLabel(this.range[this.row]?.[at]));
    const from = Math.max(Math.min(figures[0] ?? 0, places.length - wanted), 0);
    return headed.length === wanted ? headed : places.slice(from, from + wanted);
  }
}

/** Two rows that each start with a heading run across the sheet. */
export function upright(range: Range): Range {
  const isAcross =
    range.length === 2 && range.every(([heading, first]) => isLabel(heading) && !holdsNoFigure(first));
  return isAcross ? range[0].map((cell, at) => [cell, range[1][at]]) : range;
}

export function cellsUnder(range: Range, headerRow: number, at: number, most = Infinity): unknown[] {
  return range.slice(headerRow + 1, headerRow + 1 + most).map((cells) => cells[at]);
}
