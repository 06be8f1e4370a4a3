import { noAnswer, shownPercent } from "../errors";
import { compoundFactor } from "../factors";
import type { PostedLoan } from "../loan/post-loan";
import { findRate } from "../root-finder";

/** Amounts one period apart. The first falls at `firstTime`: 1, or 0 when paid in advance. */
export interface CashFlows {
  amounts: Float64Array;
  firstTime: number;
}

/** What the borrower pays after row `after`, fees included. */
export function cashFlowsOf({ loan, postings, fees, money, known }: PostedLoan, after = 0): CashFlows {
  const { quotedRate: rate, periods } = known;
  if (compoundFactor(rate, periods) < 1e-250) {
    throw noAnswer("tooSmallToValue")`{rate} of ${shownPercent(rate)} over ${periods} periods leaves payments
      too small to value. Use a shorter {nper}.`;
  }
  const amounts = new Float64Array(postings.rows - after);
  for (let row = after; row < postings.rows; row++) {
    amounts[row - after] = money.figure(postings.payment(row) + (fees ? fees[row] : 0));
  }
  return { amounts, firstTime: loan.terms.type && after === 0 ? 0 : 1 };
}

export function presentValue({ amounts, firstTime }: CashFlows, rate: number): number {
  return discounted(amounts, firstTime, 1 / (1 + rate));
}

function discounted(amounts: Float64Array, firstTime: number, discount: number): number {
  let value = 0;
  for (let at = amounts.length - 1; at >= 0; at--) value = value * discount + amounts[at];
  return firstTime === 0 ? value : value * discount;
}

/** The rate per period at which the flows are worth `price`. */
export function yieldOf({ amounts, firstTime }: CashFlows, price: number): number | undefined {
  // No rate changes what is paid on the first day.
  if (firstTime === 0 && amounts.length === 1) return undefined;
  return findRate((force) => {
    const value = discounted(amounts, firstTime, Math.exp(-force));
    // Only an overflow gives NaN, and payments are worth most at the lowest rates.
    if (Number.isNaN(value)) return Infinity;
    // The logarithm makes the gap nearly straight, so few steps close it.
    return value > 0 ? Math.log(value / price) : -Infinity;
  });
}
