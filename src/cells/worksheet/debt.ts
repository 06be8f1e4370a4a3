import { invalid } from "../../engine/errors";
import { refuseTogether } from "../../engine/limits";
import { Book, ROLL_FORWARD_COLUMNS } from "../../engine/reports/book";
import type { Facility } from "../../engine/reports/facility";
import { journalOf } from "../../engine/reports/journal";
import { reportingDates, type ReportingDates } from "../../engine/reports/reporting-dates";
import { rollForward } from "../../engine/reports/roll-forward";
import { calendarEnds, groupingOf, type GroupTerms } from "../groups";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import { orEmptyCell, spillOf, tableOf, type TableOptions } from "../table";
import { readDateList } from "../tables/lists";
import { registerProof } from "../tables/register/proof";
import { type RegisterOptions, rollRegister } from "../tables/register/register";
import { isBlankOrZero, type Range, type Spill, wordKey } from "../values";
import { readDatedLoan } from "./schedules";

const MOST_CELLS = 1_000_000;
/** A cash flow statement needs it, and `columns` may pick it. */
const ON_REQUEST = ["costsPaid"] as const;

export interface ReportOptions extends TableOptions {
  from?: number;
  journal?: boolean;
}

export type DebtOptions = RegisterOptions & ReportOptions & { detail?: boolean };

export function* rollforward(...args: unknown[]): Job<Spill> {
  const [dates, options] = args.slice(4) as [Range, OptionArguments];
  const terms = readDatedLoan<ReportOptions & Facility>("ROLLFORWARD", args, options);
  const book = yield* rollForward(terms, readReporting(dates, terms));
  return withinLimit(spillOfBook(book, dates, terms));
}

export function* debt(facilities: Range, dates: Range, args: OptionArguments): Job<Spill> {
  const options = readOptions<DebtOptions>("DEBT", args);
  const reporting = readReporting(dates, options);
  if (options.proof) return spillAsIs(yield* registerProof(facilities, reporting, options), options);
  if (!options.detail) {
    const { total } = yield* rollRegister(facilities, reporting, options);
    return withinLimit(spillOfBook(total, dates, options));
  }
  if (options.totals) refuseTogether("totals", "detail", "the last block is already the total");
  const columns = options.columns?.filter((heading) => wordKey(heading) !== "facility");
  const blockOf = (book: Book): Spill => spillOfBook(book, dates, { ...options, columns });
  // An empty book shows a fault in the options, which must not be blamed on the first row, nor skipped with it.
  const [headings] = blockOf(new Book(reporting));
  const isHeaded = options.header !== false && !runsAcross(dates, options);
  const spill: Spill = isHeaded ? [["Facility", ...headings]] : [];
  const addBlock = (name: string, book: Book): void => {
    if (!fits(spill)) return;
    for (const cells of blockOf(book).slice(Number(isHeaded))) spill.push([name, ...cells]);
  };
  const { total } = yield* rollRegister(facilities, reporting, options, ({ name }, book) =>
    addBlock(name, book),
  );
  addBlock("Total", total);
  return withinLimit(spill);
}

function readReporting(range: Range, options: ReportOptions): ReportingDates {
  const dates = readDateList("dates", range ?? [], options);
  const filled = range?.length === 1 ? range[0].map((cell) => !isBlankOrZero(cell)) : [];
  const span = filled.slice(0, filled.lastIndexOf(true) + 1).slice(-dates.length);
  if (span.includes(false)) {
    throw invalid(
      "missing",
    )`{dates} has an empty cell among its dates, so the figures would stand under the wrong
      ones. Give a row with no gap.`;
  }
  return reportedAt(dates, options);
}

/** With `by`, only the last date of each month, quarter or year is kept. */
export function reportedAt(dates: readonly number[], terms: GroupTerms & { from?: number }): ReportingDates {
  const [all, by] = [reportingDates(dates, terms.from), groupingOf(terms)];
  if (by === undefined) return all;
  const ends = calendarEnds(dates, by, terms.yearEnd);
  const kept = dates.filter((_, at) => ends[at] !== ends[at + 1]);
  return { ...reportingDates(kept), from: all.from, isFromGiven: all.isFromGiven };
}

/** `by` has already chosen the dates. */
const spillAsIs: typeof spillOf = (table, options) =>
  spillOf(table, { ...options, by: undefined, yearEnd: undefined });

const runsAcross = (dates: Range, { journal }: ReportOptions): boolean =>
  !journal && dates.length === 1 && dates[0].length > 1;

function spillOfBook(book: Book, dates: Range, options: ReportOptions): Spill {
  const table = options.journal
    ? tableOf(journalOf(book.rows()), ["date", "account", "debit", "credit"])
    : tableOf(book.rows(), [...ROLL_FORWARD_COLUMNS, ...(options.columns?.length ? ON_REQUEST : [])]);
  const spill = spillAsIs(table, options);
  return runsAcross(dates, options) ? spill[0].map((_, at) => spill.map((cells) => cells[at])) : spill;
}

const fits = (spill: Spill): boolean => spill.length * (spill[0]?.length ?? 0) <= MOST_CELLS;

function withinLimit(spill: Spill): Spill {
  if (fits(spill)) return orEmptyCell(spill);
  throw invalid("tooMany")`{dates} gives a result of more than ${MOST_CELLS} cells, which is the limit.
    Give fewer dates, {columns} or facilities.`;
}
