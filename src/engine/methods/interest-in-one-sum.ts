import { invalid } from "../errors";
import { Real } from "../exact/real";
import type { Contract } from "../posting/contract";
import { ratesInForce } from "../posting/events";
import type { Postings } from "../posting/postings";
import { type Span, spanOfEach } from "../posting/period-rates";
import { clearing, instalments, type Method, planningRates } from "./method";
import { firstTermOf, valueSeries } from "./progression";
import { asList, dueFrom } from "./progression-terms";

/**
 * The regular payments, with the interest that they would earn by the end, add up to just the amount lent. Payment
 * `at` also carries all the loan's interest, at its value on that day.
 */
export function annuityWithInterestAt(at: number): Method {
  return (position, repayment) => {
    const { money, horizon, progression } = repayment;
    const rates = planningRates(true, position.rates, repayment);
    const series = valueSeries(rates, 1, horizon, progression);
    const debt = money.held(position.balance);
    const bareDebt = debt.times(series.discount);
    const firstTerm = firstTermOf(series, bareDebt, progression);
    const amounts = asList(dueFrom(firstTerm, 1, repayment), horizon);
    const { ratio, step, every = 1 } = progression ?? {};
    const rises = Math.floor((at - 1) / every);
    let termAt = firstTerm;
    if (step) termAt = firstTerm.plus(step.times(Real.whole(rises)));
    if (ratio) termAt = firstTerm.over(ratio.minus(Real.ONE).discount(rises));
    amounts[at - 1] = money.instalment(termAt.plus(debt.minus(bareDebt).over(rates.span(1, at).discount)));
    if (amounts[at - 1] < 0) {
      throw invalid("negativeInstalment")`{interestAt} is ${String(at)},
        but at a negative {rate} that payment would be below 0. Use {method} {method=linear}.`;
    }
    return clearing(instalments(true, 1, amounts), position, repayment);
  };
}

/** Replaces each row's interest with one sum in row `at`: all of it, carried or discounted to that day. */
export function gatherInterest(at: number, contract: Contract, postings: Postings): void {
  const { money, rounding } = contract;
  const rates = ratesInForce(contract, postings.rows);
  // Rounding up can clear a tiny debt before the day that was named.
  const due = Math.min(at, postings.rows);
  const accrued = (period: number): Real => money.held(postings.opening(period - 1)).times(rates[period]);
  const span = (first: number, last: number): Span =>
    spanOfEach(first, last, (period) => rates[period], accrued);
  const { annuity, discount } = span(1, due);
  const discounted = due < postings.rows ? span(due + 1, postings.rows).annuity : Real.ZERO;
  const sum = rounding.alone(annuity.over(discount).plus(discounted));
  for (let row = 0; row < postings.rows; row++) postings.setInterest(row, row === due - 1 ? sum : 0);
  money.checkedFigure(postings.payment(due - 1));
}
