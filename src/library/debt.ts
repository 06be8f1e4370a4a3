import { finish } from "../cells/pacing";
import { registerProof } from "../cells/tables/register/proof";
import { rollRegister } from "../cells/tables/register/register";
import type { Range } from "../cells/values";
import { type DebtOptions, reportedAt } from "../cells/worksheet/debt";
import type { Events, Share } from "../engine/loan/terms";
import type { Book, RollForwardRow } from "../engine/reports/book";
import type { Facility } from "../engine/reports/facility";
import { type JournalEntry, journalOf } from "../engine/reports/journal";
import { rollForward as rolledForward } from "../engine/reports/roll-forward";
import { checked, type Strictness } from "./checked";
import { asObjects, type Grouping } from "./groups";
import { type ExportedIndex, indexCells, withIndex } from "./tables";

type Loan = Omit<Facility, "instalments" | "owedAt" | "past" | "costs">;

interface ReportTerms extends Grouping, Strictness {
  /** The ends of the reporting periods, in rising order. */
  dates: readonly number[];
  /** The end of the period before the first. */
  from?: number;
  costs?: number | Share | `${number}%`;
}

export type RollForwardTerms = ExportedIndex<Loan> & ReportTerms;

/** The loan's own options are what a register's empty cells take. */
export interface DebtTerms
  extends
    ReportTerms,
    Pick<DebtOptions, "facility" | "map" | "rateUnit" | "badRows">,
    Omit<Loan, "annualRate" | "nper" | "pv" | "startDate" | "index" | "drawdowns" | "extra" | "rates"> {
  /** Rows of cells, with the header among them. */
  facilities: Range;
  /** Rows of [facility, date, amount, kind]. */
  events?: Range;
  /** One rate, or rows under a header: a date, and a fixing for each index. */
  index?: number | Events | Range;
  /** Rows for each facility, and then for "Total". */
  detail?: boolean;
}

/** A row of the register as it was read. A bad one has only `row` and `problem`. */
export type DebtProofRow = Record<
  "row" | "amount" | "rate" | "start" | "maturity" | "perYear",
  number | null
> &
  Record<"facility" | "indexName" | "dayCount" | "method" | "problem", string | null>;

type Asked = { journal?: boolean; proof?: boolean };
type Named<Row> = (Row & { facility?: string })[];

const rowsOf = (book: Book, { journal }: Asked): object[] => (journal ? journalOf(book.rows()) : book.rows());

const checkedLoan = checked(
  "ROLLFORWARD",
  { annualRate: "solvable", nper: "solvable", pv: "solvable", startDate: "date", dates: "dates" },
  (terms: RollForwardTerms & Asked) => terms,
);

/** The rows of LOAN.ROLLFORWARD. */
export function rollForward(terms: RollForwardTerms & { journal: true }): JournalEntry[];
export function rollForward(terms: RollForwardTerms & { journal?: false }): RollForwardRow[];
export function rollForward(given: RollForwardTerms & Asked): unknown[] {
  const terms = checkedLoan(given);
  const facility = withIndex(terms as ExportedIndex<Facility>);
  return rowsOf(finish(rolledForward(facility, reportedAt(terms.dates, terms))), terms);
}

const REGISTER = { facilities: "cells", dates: "dates" } as const;
const checkedRegister = checked("DEBT", REGISTER, (terms: DebtTerms & Asked) => terms, ["proof"]);

/** The rows of LOAN.DEBT. */
export function debt(terms: DebtTerms & { proof: true }): DebtProofRow[];
export function debt(terms: DebtTerms & { journal: true }): Named<JournalEntry>;
export function debt(terms: DebtTerms & { journal?: false; proof?: false }): Named<RollForwardRow>;
export function debt(given: DebtTerms & Asked): unknown[] {
  const { facilities, dates, index, ...terms } = checkedRegister(given);
  const options = { ...terms, index: indexCells(index) } as DebtOptions;
  const reporting = reportedAt(dates, terms);
  if (terms.proof) return asObjects(finish(registerProof(facilities, reporting, options)));
  if (!terms.detail) return rowsOf(finish(rollRegister(facilities, reporting, options)).total, terms);
  const blocks: [string, Book][] = [];
  const { total } = finish(
    rollRegister(facilities, reporting, options, ({ name }, book) => blocks.push([name, book])),
  );
  blocks.push(["Total", total]);
  return blocks.flatMap(([facility, book]) => rowsOf(book, terms).map((row) => ({ facility, ...row })));
}
