import type { Real } from "../exact/real";
import type { LoanPosition } from "../posting/contract";
import { debtToPlan } from "./amortising";
import { instalments, lastTerm, type Method, planningRates } from "./method";
import { valueSeries, worthOf } from "./progression";
import { asList, dueFrom } from "./progression-terms";

/** Payments or principal parts from a list, which starts after grace. Periods past its end ask for nothing. */
export function listedInstalments(coversInterest: boolean, list: readonly number[]): Method {
  return ({ period }, { horizon }) => {
    const due = new Float64Array(Math.max(horizon - period + 1, list.length));
    due.set(list);
    return instalments(coversInterest, period, due);
  };
}

/**
 * A series that starts from a given instalment. With `topUpFirst`, that one also carries whatever the
 * series would leave unpaid.
 */
export function fixedInstalments(
  coversInterest: boolean,
  firstTerm: (position: LoanPosition) => Real,
  topUpFirst: boolean,
): Method {
  return (position, repayment) => {
    const { money, horizon, progression, balloon } = repayment;
    const { period: first } = position;
    const term = firstTerm(position);
    const due = dueFrom(term, first, repayment);
    if (!topUpFirst) return instalments(coversInterest, first, due);

    const rates = planningRates(coversInterest, position.rates, repayment);
    const series = valueSeries(rates, first, horizon, progression);
    const repaid = worthOf(series, term, money.held(balloon), progression);
    const unpaid = debtToPlan(coversInterest, position, repayment).minus(repaid);
    const amounts = asList(due, lastTerm(repayment) - first + 1);
    amounts[0] = money.instalment(term.plus(unpaid.over(rates.of(first).discount(1))));
    return instalments(coversInterest, first, amounts);
  };
}
