import { DAY_COUNTS } from "../../engine/dates/day-counts";
import type { PostedLoan } from "../../engine/loan/post-loan";
import type { DatedLoanTerms, LoanTerms, Share } from "../../engine/loan/terms";
import { f, type Formula, range } from "../../workbook/formula";
import type { Accruing } from "../expense";
import { type Amount, rounded } from "../figures";
import { type Credit, isShare } from "../form/questions";
import type { Floating } from "./floating";

/** Terms as a contract words them, where the engine wants a figure worked out from them. */
export interface TermSheet {
  initialRepayment?: number;
  accelerated?: number;
  /** In payments, after any grace. */
  amortisation?: number;
  /** The commitment fee, as a share of the margin. */
  feeOfMargin?: number;
}

export interface GivenLoan extends Partial<Credit>, TermSheet {
  perYear: number;
  startDate?: number;
  /** With one, `term` is the payments up to it. */
  maturity?: number;
  /** The index's name. With one, `annualRate` is the margin. */
  benchmark?: string;
  upfrontFee?: number | Share;
  rule?: "EU" | "US";
}

export type LoanOptions = Omit<DatedLoanTerms, "annualRate" | "nper" | "pv" | "startDate">;

/** A loan as the form gives it, and as the engine posts it. */
export interface Loan {
  given: GivenLoan;
  /** New rates are annual, and include a floating rate's resets. */
  options: LoanOptions;
  floating?: Floating;
  terms: LoanTerms | DatedLoanTerms;
  posted: PostedLoan;
  unknown?: "amount" | "annualRate" | "term";
  lent: Amount;
  table: Accruing;
}

/** Whether the user has set the first instalment, which the engine would otherwise work out. */
export function hasSetInstalment({ payment, firstPrincipal, remainder }: LoanOptions): boolean {
  return (payment ?? firstPrincipal) !== undefined && remainder !== "level";
}

export function lastPeriod({ postings }: PostedLoan): number {
  return postings.period(postings.rows - 1);
}

/** A sum that may be given as a share of the loan, as its amount. */
export function asAmount(sum: number | Share, { lent, options }: Loan): number {
  return isShare(sum) ? rounded(sum.share * lent.value, options) : sum;
}

/** What is paid at the start. */
export function upfrontFeeOf(loan: Loan): number | undefined {
  const { upfrontFee } = loan.given;
  return upfrontFee === undefined ? undefined : asAmount(upfrontFee, loan);
}

export function annualRateOf({ given, posted }: Loan): number {
  return given.annualRate ?? posted.known.quotedRate * (posted.dueDate ? 1 : given.perYear);
}

export function countsActualDays({ given, options }: Loan): boolean {
  return given.startDate !== undefined && !DAY_COUNTS[options.dayCount ?? "30/360"].hasEqualPeriods;
}

/** What a column holds in a period, less what was prepaid with it. */
export function regularPart({ posted }: Loan, period: Formula, id: string): Formula {
  const inPeriod = (each: string): Formula => f`SUMIF(${range("period")},${period},${range(each)})`;
  return f`${inPeriod(id)}-${posted.hasExtra && inPeriod("extra")}`;
}

/** The column of all that the borrower pays. */
export function paidColumn({ posted }: Pick<Loan, "posted">): string {
  return posted.fees ? "total" : "payment";
}
