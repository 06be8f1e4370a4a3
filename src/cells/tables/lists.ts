import { invalid } from "../../engine/errors";
import { MAX_PERIODS } from "../../engine/limits";
import { checkFlowCount, type DatedFlow } from "../../engine/valuation/dated-apr";
import { type DateHints, orderOfColumn, readDate } from "../read/date";
import { type NumberReader, readAmount, type Separators, separatorsOfColumn } from "../read/number";
import { inRow, isLabel } from "../read/rows";
import { isBlank, isBlankOrZero, plain, type Range } from "../values";
import { headingRow, isData, isTotalLabel, Layout } from "./places";

/** How the workbook writes numbers and dates, where that is known. */
export interface ListHints extends Omit<DateHints, "order"> {
  separators?: Separators;
}

/** A list's cells from top to bottom or left to right, whichever way it runs. */
function lineOf(name: string, range: Range): unknown[] {
  if (range.length === 1) return [...range[0]];
  const layout = new Layout(range);
  const [rows, columns] = [layout.rows, layout.figureColumns(1)];
  if (columns.length <= 1) {
    const [column = 0] = columns;
    const isTotal = (cells: readonly unknown[]): boolean => cells.slice(0, column).some(isTotalLabel);
    return range.map((cells) => (isTotal(cells) ? null : cells[column]));
  }
  if (rows.length === 1) return [...rows[0]];
  throw invalid("notOneLine")`{${name}} has figures in ${columns.length} columns and ${rows.length} rows.
    Give one row or one column.`;
}

/** Text that hides an entry: a figure with decimals, three or more digits that are no year, or a month and its day. */
const HOLDS_ENTRY =
  /\d[.,]\d|(?:^|\D)(?!20[1-9]\d(?!\d))\d{3}|^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w* \d\d?$/i;

/** The cells that count, by their places from 1: no heading and no blanks. A 0 counts, as a skipped payment. */
function entriesOf(name: string, range: Range): Map<number, unknown> {
  const line = lineOf(name, range);
  const entries = new Map<number, unknown>();
  let first = 0;
  for (let at = 0; at < line.length && (isBlankOrZero(line[at]) || isLabel(line[at])); at++) {
    if (isLabel(line[at])) first = at + 1;
  }
  // Taking "about 4000" for a heading would move every payment up a period.
  if (first > 0 && HOLDS_ENTRY.test(String(plain(line[first - 1])))) first--;
  // In a single row, words with no figure after them are a bad entry, not a heading to pass over.
  if (line.slice(first).every(isBlank) && range.length === 1) first = 0;
  for (let at = first; at < line.length; at++) {
    // Some builds of Excel pass the empty rest of a whole column as zeros, which must not break the limit.
    const isPadding = entries.size >= MAX_PERIODS && plain(line[at]) === 0;
    if (isBlank(line[at]) || isPadding) continue;
    entries.set(at + 1, line[at]);
    if (entries.size > MAX_PERIODS) {
      throw invalid("listTooLong")`{${name}} has more than ${MAX_PERIODS} entries, which is the limit.
        Give a shorter list.`;
    }
  }
  return entries;
}

/** Amounts in a row or a column, or rates if their reader is given. A 0 is kept: it is a skipped payment. */
export function readList(
  name: string,
  range: Range,
  { separators }: ListHints = {},
  readRate?: NumberReader,
): number[] {
  const [what, read] = readRate ? ["rate", readRate] : ["amount", readAmount];
  const entries = entriesOf(name, range);
  const hint = separatorsOfColumn(() => entries.values(), separators);
  return Array.from(entries, ([place, cell]) => inRow(name, place, () => read(what, cell, hint)));
}

export function readDateList(name: string, range: Range, hints: ListHints = {}): number[] {
  // A single holiday may have its name beside it.
  const isNamed =
    range.length === 1 && range[0].length === 2 && !isLabel(range[0][0]) && isLabel(range[0][1]);
  const entries = entriesOf(name, isNamed ? [[range[0][0]]] : range);
  const order = orderOfColumn(() => entries.values());
  return [...entries]
    .filter(([, cell]) => !isBlankOrZero(cell))
    .map(([place, cell]) => inRow(name, place, () => readDate("date", cell, { ...hints, order })));
}

/** Two lists side by side: pairs amounts with dates, place by place. */
export function readFlows(values: Range, dates: Range, date1904: boolean | undefined): DatedFlow[] {
  const [amounts, days] = [lineOf("values", values), lineOf("dates", dates)];
  if (amounts.length !== days.length) {
    throw invalid("sizesDiffer")`{values} has ${amounts.length} cells but {dates} has ${days.length}.
      Give ranges of one size.`;
  }
  const pairs = days.map((day, at) => [day, amounts[at]]);
  const rows = [...pairs.keys()].slice(headingRow(pairs) + 1);
  const filled = rows.filter((at) => isData(pairs[at]) && !isBlankOrZero(amounts[at]));
  checkFlowCount(filled.length);
  const [order, hint] = [orderOfColumn(() => days), separatorsOfColumn(() => amounts)];
  return filled.map((at) => ({
    amount: inRow("values", at + 1, () => readAmount("amount", amounts[at], hint)),
    date: inRow("dates", at + 1, () => readDate("date", days[at], { date1904, order })),
  }));
}
