import { Money } from "../exact/money";
import { annuityFactor, compoundFactor } from "../factors";
import { checkRate } from "../limits";
import { postLoan } from "../loan/post-loan";
import type { LoanTerms } from "../loan/terms";
import { cashFlowsOf, presentValue } from "./cash-flows";

export interface Grant {
  /** The subsidy as a fraction of the amount lent. */
  grantElement: number;
  subsidy: number;
  lossPerPeriod: number;
  accumulatedLoss: number;
}

/** What a lender gives away by lending below the market's rate. */
export function grant(terms: LoanTerms, marketRate: number): Grant {
  checkRate("marketRate", marketRate);
  const posted = postLoan(terms, undefined, Money.UNROUNDED);
  const { amount } = posted.known;
  // A new rate may have lengthened the loan.
  const periods = Math.max(posted.known.periods, posted.postings.rows);
  const subsidy = amount - presentValue(cashFlowsOf(posted), marketRate);
  return {
    grantElement: subsidy / amount,
    subsidy,
    lossPerPeriod: subsidy / annuityFactor(marketRate, periods),
    accumulatedLoss: subsidy * compoundFactor(marketRate, periods),
  };
}
