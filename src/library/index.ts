// The package's library. Whatever is exported here can never be taken back, so add to it with care.

import { namesIn, POSTING, SETTLING } from "../cells/options/descriptions";
import { finish } from "../cells/pacing";
import * as civil from "../engine/dates/civil";
import { checkCount, checkNumber } from "../engine/limits";
import * as loans from "../engine/loan/post-loan";
import * as schedules from "../engine/loan/schedule";
import type { DatedLoanTerms } from "../engine/loan/terms";
import * as floating from "../engine/tables/resets";
import * as accounts from "../engine/servicing/account";
import type { LedgerTerms } from "../engine/servicing/terms";
import { solvedLedger, withoutUnknown } from "../engine/servicing/unknown";
import type { Entry } from "../engine/statement/charges";
import { explain, type StatementTerms } from "../engine/statement/reconcile";
import * as addOn from "../engine/tables/rule-of-78";
import * as funds from "../engine/tables/sinking-fund";
import * as books from "../engine/valuation/amortised-cost";
import * as aprs from "../engine/valuation/dated-apr";
import { checked } from "./checked";
import { checkedTable, groupedRows, type Grouping } from "./groups";
import {
  type ExportedAccount,
  type ExportedIndex,
  type OrExported,
  statementOf,
  withIndex,
  withTransactions,
} from "./tables";

export { LoanError } from "../engine/errors";
export type { DatedScheduleRow, ScheduleRow } from "../engine/loan/schedule";
export type { DatedLoanTerms, LoanTerms } from "../engine/loan/terms";
export type { ResetRow, ResetTerms } from "../engine/tables/resets";
export type { LedgerRow, Payoff, PayoffTerms } from "../engine/servicing/account";
export type { AccountTerms, LedgerTerms, Series, Transaction } from "../engine/servicing/terms";
export type { Entry as StatementEntry } from "../engine/statement/charges";
export type { LenderConventions, ProofRow, Reconciliation } from "../engine/statement/reconcile";
export type { AddOnRow, AddOnTerms } from "../engine/tables/rule-of-78";
export type { SinkingFundRow, SinkingFundTerms } from "../engine/tables/sinking-fund";
export type { AmortisedCostRow, AmortisedCostTerms } from "../engine/valuation/amortised-cost";
export type { DatedApr, DatedAprTerms, DatedFlow } from "../engine/valuation/dated-apr";
export type { PortfolioRow } from "../engine/tables/portfolio";
export type { PoolMeasures } from "../engine/projection/measures";
export type { RunoffRow } from "../engine/projection/projection";
export type { Grouping } from "./groups";
export { debt, type DebtProofRow, type DebtTerms, rollForward, type RollForwardTerms } from "./debt";
export type { RollForwardRow } from "../engine/reports/book";
export type { JournalEntry } from "../engine/reports/journal";
export { pool, type PoolTerms, runoff, type RunoffTerms } from "./projections";
export { portfolio, type TapeProofRow, type TapeTerms } from "./portfolio";

const LOAN = { rate: "solvable", nper: "solvable", pv: "solvable" } as const;

// SCHEDULE has no drawdowns, but programs written for 1.0.0 may pass them by period.
/** The rows of LOAN.SCHEDULE. */
export const schedule = checkedTable("SCHEDULE", LOAN, schedules.schedule, ["drawdowns"]);

/** The rows of LOAN.XSCHEDULE. */
export const datedSchedule = checkedTable(
  "XSCHEDULE",
  { annualRate: "solvable", nper: "solvable", pv: "solvable", startDate: "date" },
  (terms: ExportedIndex<DatedLoanTerms>) => schedules.datedSchedule(withIndex(terms)),
);

/** So that the terms of a schedule can be solved as they are. */
const OF_SCHEDULES = namesIn([POSTING, SETTLING, "feeInPayment", "by", "yearEnd"]);

/** The value of whichever of rate, nper and pv is "?", unrounded. A term may be fractional. */
export const solve = checked("SOLVE", LOAN, loans.solve, OF_SCHEDULES);

/** The rows of LOAN.AMORTCOST. */
export const amortisedCost = checkedTable(
  "AMORTCOST",
  { ...LOAN, net: "amount" },
  (terms: books.AmortisedCostTerms) => finish(books.amortisedCost(terms)),
);

/** The rows of LOAN.RESETS. */
export const resets = checkedTable(
  "RESETS",
  { index: "fixings", margin: "rate", firstDate: "date", lastDate: "date" },
  (terms: ExportedIndex<floating.ResetTerms>) => floating.resets(withIndex(terms)),
);

export type ReconcileTerms = Omit<StatementTerms, "statement" | "otherwise"> &
  Grouping &
  OrExported<{ statement: readonly Entry[] }, "statement">;

/** The figures of LOAN.RECONCILE, with its proof, its rate changes and any readings that fit as well. */
export const reconcile = checked("RECONCILE", { statement: "statement" }, (terms: ReconcileTerms) => {
  const { answer } = finish(explain({ ...terms, ...statementOf(terms) }));
  return { ...answer, proof: groupedRows(answer.proof, { ...terms, decimals: answer.decimals }) };
});

/** The rows of LOAN.SFUND. */
export const sinkingFund = checkedTable(
  "SFUND",
  { fundRate: "rate", nper: "count", pv: "amount", loanRate: "rate" },
  funds.sinkingFund,
);

/** The rows of LOAN.RULE78. */
export const ruleOf78 = checkedTable("RULE78", { rate: "rate", nper: "count", pv: "amount" }, addOn.ruleOf78);

/** The figure of LOAN.XAPR, with its proof. Where several rates fit, it is the one nearest to 0. */
export const datedApr = checked("XAPR", { flows: "flows" }, aprs.datedApr);

const ACCOUNT = {
  annualRate: "rate",
  pv: "amount",
  startDate: "date",
  transactions: "transactions",
} as const;

/** The rows of LOAN.LEDGER. The rate, the amount lent or any amounts may be "?". */
export const ledger = checkedTable(
  "LEDGER",
  { ...ACCOUNT, annualRate: "solvable", pv: "solvable" },
  (terms: ExportedAccount<LedgerTerms>) => finish(solvedLedger(withTransactions(terms))),
);

/** The figures of LOAN.PAYOFF. */
export const payoff = checked(
  "PAYOFF",
  { ...ACCOUNT, date: "date" },
  (terms: ExportedAccount<accounts.PayoffTerms>) =>
    finish(accounts.payoff(withoutUnknown(withTransactions(terms)))),
);

/** Digits from a CSV file or a date's text serve as a number. */
function numeric(value: number): number {
  return typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
}

/** The serial day that Excel's DATE gives. As there, a day past the month's end rolls over into the next. */
export function serialDate(year: number, month: number, day: number): number {
  // A month may run a little way into the years on either side. Further out, it is a day in the wrong place.
  checkCount("month", month, ...(month >= -9 && month <= 14 ? [-9, 14] : [1, 12]));
  const serial = civil.serialDate(checkCount("year", numeric(year), 100, 99_999), month, 1) - 1;
  return serial + checkNumber("day", day);
}

/** A serial day as "2026-02-15". */
export function isoDate(serial: number): string {
  return civil.isoDate(Math.floor(checkNumber("serial", numeric(serial))));
}
