import { invalid, noAnswer, shown } from "../errors";
import { Real } from "../exact/real";
import { planningRates, type Repayment } from "../methods/method";
import { valueSeries, worthOf } from "../methods/progression";
import { ratesInForce } from "../posting/events";
import { joinSpans, PeriodRates, type Span, spanOfOne } from "../posting/period-rates";
import { findRate } from "../root-finder";
import { methodOf } from "./conflicts";
import { fixedAmountOf, listOf, type Loan, repaymentOf } from "./draft";
import { placeEvents } from "./loan-events";

// Both unknowns come from one equation: the amount that the given instalments repay. Prepayments are no
// part of the contract, so they are left out of it.

/** That amount as a function of the rate, in the money's units. Undefined where they would repay any amount. */
function amountRepaid(loan: Loan, periods: number, isEstimate = false): (rate: Real) => Real | undefined {
  const { terms, timeline, money } = loan;
  const repayment = repaymentOf(loan, periods);
  const list = listOf(loan);
  const grace = repayment.opening - 1;
  if (list && list.length !== periods - grace) {
    throw invalid(
      `{${terms.payments ? "payments" : "principals"}} has ${shown(list.length)} amounts. ` +
        `To find the unknown, give all ${shown(periods - grace)}, the last one too.`,
    );
  }
  const changes = list || terms.graceType === "capitalized" ? terms.rates : undefined;
  const { events } = placeEvents({ rates: changes }, timeline, money, periods, periods);
  const coversInterest = methodOf(terms) === "annuity";

  const isCapitalized = terms.graceType === "capitalized" && grace > 0;

  return (quoted) => {
    const rates = new PeriodRates(quoted, timeline.calendar);
    const inForce = list || events.length > 0 ? ratesInForce({ rates, events }, periods) : undefined;
    const valued = isEstimate ? estimateList : valueList;
    const debt = list
      ? valued(list, (at) => (coversInterest && inForce ? inForce[grace + at + 1] : Real.ZERO))
      : repaidByFixed(loan, rates, repayment, coversInterest);
    if (!debt || !isCapitalized) return debt;
    if (!inForce) return debt.times(rates.span(1, grace).discount);
    return debt.times(valued([...new Array<number>(grace - 1).fill(0), 1], (at) => inForce[at + 1]));
  };
}

function valueList(amounts: readonly number[], rateAt: (at: number) => Real): Real {
  const span = (first: number, last: number): Span => {
    if (first === last) return spanOfOne(rateAt(first), Real.double(amounts[first]));
    const middle = (first + last) >> 1;
    return joinSpans(span(first, middle), span(middle + 1, last));
  };
  return span(0, amounts.length - 1).annuity;
}

/** In plain doubles, for the root finder's many trials. */
function estimateList(amounts: readonly number[], rateAt: (at: number) => Real): Real {
  return Real.double(
    amounts.reduceRight((later, amount, at) => (later + amount) / (1 + rateAt(at).value), 0),
  );
}

function repaidByFixed(
  loan: Loan,
  rates: PeriodRates,
  repayment: Repayment,
  coversInterest: boolean,
): Real | undefined {
  const { opening, horizon, progression, balloon, money } = repayment;
  const planning = planningRates(coversInterest, rates, repayment);
  const series = valueSeries(planning, opening, horizon, progression);
  let repaid = worthOf(series, fixedAmountOf(loan) as Real, progression);
  if (balloon) repaid = repaid.plus(money.held(balloon).times(series.discount));
  if (!coversInterest || loan.terms.payment !== undefined) return repaid;
  // Each payment also holds the first period's interest on the amount sought. Over even periods
  // 1 - i·a(n) is the discount, which does not cancel.
  const isEven = !progression && rates.calendar.regularFrom <= opening;
  if (isEven) return repaid.over(series.discount);
  const share = Real.ONE.minus(rates.of(opening).times(series.perFirst));
  return share.value > share.error ? repaid.over(share) : undefined;
}

function givenOption({ terms }: Loan): string {
  return (["payments", "principals", "payment"] as const).find((name) => terms[name]) ?? "firstPrincipal";
}

/** In the money's units. */
export function findAmount(loan: Loan, rate: number, periods: number): number {
  const repaid = amountRepaid(loan, periods)(Real.rate(rate));
  const amount = repaid ? loan.money.nearest(repaid) : NaN;
  if (!(amount > 0)) {
    throw noAnswer(
      `{pv} cannot be found: no amount above 0 is repaid by the {${givenOption(loan)}}. Check it and {rate}.`,
    );
  }
  if (amount >= loan.money.limit) throw loan.money.tooLarge();
  return amount;
}

/** Quoted as the timeline quotes rates. */
export function findLoanRate(loan: Loan, periods: number, amount: number): number {
  const { periodsPerRate } = loan.timeline;
  const repaid = amountRepaid(loan, periods, true);
  const gap = (force: number): number => {
    // Closer to -100% than this, a double no longer tells one rate from the next.
    const rate = Math.max(Math.expm1(force), -1 + 1e-15);
    const value = repaid(Real.double(rate * periodsPerRate))?.value ?? Infinity;
    // Only an overflow gives NaN, and payments are worth most at the lowest rates.
    if (Number.isNaN(value)) return force < 0 && loan.terms.firstPrincipal === undefined ? Infinity : NaN;
    return value > 0 ? Math.log(value / amount) : -Infinity;
  };
  const rate = findRate(
    gap,
    loan.terms.firstPrincipal !== undefined && loan.terms.graceType === "capitalized",
  );
  if (rate === undefined) {
    throw noAnswer(
      `{rate} cannot be found: no single rate above -100% makes the {${givenOption(loan)}} repay a {pv} of ` +
        `${shown(loan.money.figure(amount))} in ${shown(periods)} periods. Check those figures.`,
    );
  }
  return rate * periodsPerRate;
}
