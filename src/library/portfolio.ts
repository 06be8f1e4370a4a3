import { grouped } from "../cells/groups";
import { finish } from "../cells/pacing";
import type { Range } from "../cells/values";
import { portfolioTable } from "../cells/worksheet/portfolio";
import type { PortfolioRow, PortfolioTerms } from "../engine/tables/portfolio";
import { checked, type Strictness } from "./checked";
import { asObjects, type Grouping } from "./groups";

export interface TapeTerms extends PortfolioTerms, Grouping, Strictness {
  /** Rows of cells, as a sheet or a CSV parser gives them, with the header among them. */
  tape: Range;
  /** Rows of [our name, the tape's heading]. */
  map?: Range;
  /** By default the column settles it. */
  rateUnit?: "percent" | "fraction";
  /** Default "error". */
  badRows?: "error" | "skip";
}

/** A loan as it was read. A bad row has only `row` and `problem`; the rest is null. */
export interface TapeProofRow {
  /** Its place in the tape, from 1. */
  row: number;
  amount: number | null;
  rate: number | null;
  /** In months. */
  term: number | null;
  start: number | null;
  /** The first after any interest-only months. */
  payment: number | null;
  problem: string | null;
  /** In the first row, where columns were left out: which those are. */
  columns?: string | null;
}

const checkedTerms = checked("PORTFOLIO", { tape: "cells" }, (terms: TapeTerms) => terms, ["proof"]);

/** The rows of LOAN.PORTFOLIO. */
export function portfolio(terms: TapeTerms & { proof: true }): TapeProofRow[];
export function portfolio(terms: TapeTerms & { proof?: false }): PortfolioRow[];
export function portfolio(terms: TapeTerms & { proof?: boolean }): unknown[] {
  const { tape, ...options } = checkedTerms(terms);
  const proof = Boolean(terms.proof);
  return asObjects(grouped(finish(portfolioTable(tape, { ...options, proof })), options));
}
