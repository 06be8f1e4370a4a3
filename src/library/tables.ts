// Where the library takes typed rows, it also takes a table as it was exported, with its header.

import { withIndexRead } from "../cells/loan-terms";
import { finish } from "../cells/pacing";
import type { ReadingOptions } from "../cells/tables/kind";
import { isWords } from "../cells/tables/places";
import { readSeries } from "../cells/tables/series";
import { readStatement } from "../cells/tables/statement";
import { readTransactions, type RowChoice } from "../cells/tables/transactions";
import { isBlank, type Range } from "../cells/values";
import type { IndexTerms } from "../engine/interest/index-history";
import type { Events } from "../engine/loan/terms";
import type { LedgerTerms } from "../engine/servicing/terms";
import type { Entry, Statement } from "../engine/statement/charges";
import { completed } from "../engine/statement/entries";

/** Terms in which one may be rows of cells, with the options that say how to read them. */
export type OrExported<Terms, Key extends keyof Terms> = Omit<Terms, Key> &
  Record<Key, Terms[Key] | Range> &
  Pick<ReadingOptions, "map">;

export function hasHeader(rows: unknown): rows is Range {
  const isHeader = (cells: unknown[]): boolean =>
    cells.filter(isWords).length > 1 && cells.every((cell) => isWords(cell) || isBlank(cell));
  return Array.isArray(rows) && rows.every(Array.isArray) && rows.some(isHeader);
}

export type ExportedAccount<Terms extends LedgerTerms> = OrExported<Terms, "transactions"> & RowChoice;

export function withTransactions<Terms extends LedgerTerms>(terms: ExportedAccount<Terms>): Terms {
  const given = terms as Terms & ReadingOptions & RowChoice;
  const series = terms.series && finish(readSeries(terms.series, given.startDate, {}));
  const isExported = hasHeader(given.transactions) || (given.map ?? given.direction ?? given.containing);
  if (!isExported) return { ...given, series };
  const { transactions } = finish(readTransactions(given.transactions, given.startDate, terms));
  return { ...given, series, transactions };
}

export type ExportedIndex<Terms extends IndexTerms> = Omit<Terms, "index"> & {
  [Key in keyof Pick<Terms, "index">]: number | Events | Range;
} & Pick<ReadingOptions, "map" | "rateUnit">;

/** One rate is a range of one cell. */
export const indexCells = (index?: number | Range): Range | undefined =>
  typeof index === "number" ? [[index]] : index;

export function withIndex<Terms extends IndexTerms>(terms: ExportedIndex<Terms>): Terms {
  const { index, map, rateUnit } = terms as ExportedIndex<IndexTerms>;
  if (!hasHeader(index) && !(map ?? rateUnit)) return terms as Terms;
  return withIndexRead({ ...terms, index: indexCells(index) }) as Terms;
}

export function statementOf(
  terms: Omit<Statement, "statement"> & ReadingOptions & { statement: readonly Entry[] | Range },
): Statement {
  const { statement } = terms;
  return hasHeader(statement) ? finish(readStatement(statement, terms, terms)) : completed(statement, terms);
}
