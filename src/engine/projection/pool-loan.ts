import { FREQUENCIES } from "../dates/frequencies";
import { checkChoice, checkCount, checkNotNegative, checkPositive, checkRate } from "../limits";
import { checkCombination } from "../loan/conflicts";
import type { RepaymentTerms } from "../loan/terms";
import { METHOD_NAMES } from "../methods/catalog";

/** A loan that is already running. */
export interface PoolLoan extends Pick<RepaymentTerms, "method" | "payment"> {
  /** What is owed now. */
  balance: number;
  annualRate: number;
  /** In months. */
  remainingTerm: number;
  /** The months since it was lent. Default 0. */
  age?: number;
  /** Payments a year. Default 12. */
  perYear?: number;
  /** An amount left for the last payment. */
  balloon?: number;
  /** The first months of its life, in which it repays no principal. */
  interestOnly?: number;
  /** The months, after the interest-only ones, over which its instalment would repay it. */
  amortizationTerm?: number;
}

export function checkPoolLoan(loan: PoolLoan): void {
  const { balance, annualRate, remainingTerm, age = 0, method, perYear = 12 } = loan;
  const { balloon, interestOnly = 0, amortizationTerm, payment } = loan;
  checkPositive("balance", balance);
  checkChoice("perYear", perYear, FREQUENCIES);
  checkRate("annualRate", annualRate, annualRate < 0 ? 1 : perYear);
  checkCount("remainingTerm", remainingTerm);
  checkCount("age", age, 0);
  checkCount("interestOnly", interestOnly, 0);
  if (method !== undefined) checkChoice("method", method, METHOD_NAMES);
  if (!balloon && !amortizationTerm && !payment) return;
  checkNotNegative("balloon", balloon ?? 0);
  checkNotNegative("payment", payment ?? 0);
  const amortizeOver = checkCount("amortizationTerm", amortizationTerm ?? 0, 0);
  const terms = { rate: annualRate, nper: remainingTerm, pv: balance };
  checkCombination({ ...terms, method, balloon, amortizeOver, payment: payment || undefined });
}
