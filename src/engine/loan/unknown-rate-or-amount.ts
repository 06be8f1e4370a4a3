import { invalid, noAnswer, shown } from "../errors";
import { Real } from "../exact/real";
import { planningRates, type Repayment } from "../methods/method";
import { valueSeries, worthOf } from "../methods/progression";
import { ratesInForce } from "../posting/events";
import { PeriodRates } from "../posting/period-rates";
import { findRate } from "../root-finder";
import { methodOf } from "./conflicts";
import { fixedAmountOf, listOf, type Loan, repaymentOf } from "./draft";
import { placeEvents } from "./loan-events";

// Both unknowns come from one equation: the amount that the given instalments repay. Prepayments are no
// part of the contract, so they are left out of it.

/** That amount as a function of the rate, in the money's units. */
function amountRepaid(loan: Loan, periods: number): (rate: Real) => Real {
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

  return (quoted) => {
    const rates = new PeriodRates(quoted, timeline.calendar);
    const inForce = list || events.length > 0 ? ratesInForce({ rates, events }, periods) : [];
    const discountedOver = (value: Real, period: number): Real => value.over(Real.ONE.plus(inForce[period]));
    let debt = list
      ? list.reduceRight((later, amount, at) => {
          const due = later.plus(money.held(amount));
          return coversInterest ? discountedOver(due, grace + at + 1) : due;
        }, Real.ZERO)
      : repaidByFixed(loan, rates, repayment, coversInterest);
    if (terms.graceType !== "capitalized" || grace === 0) return debt;
    if (inForce.length === 0) return debt.times(rates.span(1, grace).discount);
    for (let period = grace; period > 0; period--) debt = discountedOver(debt, period);
    return debt;
  };
}

function repaidByFixed(loan: Loan, rates: PeriodRates, repayment: Repayment, coversInterest: boolean): Real {
  const { opening, horizon, progression, balloon, money } = repayment;
  const planning = planningRates(coversInterest, rates, repayment);
  const series = valueSeries(planning, opening, horizon, progression);
  let repaid = worthOf(series, fixedAmountOf(loan) as Real, progression);
  if (balloon) repaid = repaid.plus(money.held(balloon).times(series.discount));
  if (!coversInterest || loan.terms.payment !== undefined) return repaid;
  // Each payment also holds the first period's interest on the amount sought. Over even periods
  // 1 - i·a(n) is the discount, which does not cancel.
  const isEven = !progression && rates.calendar.regularFrom <= opening;
  const share = isEven ? series.discount : Real.ONE.minus(rates.of(opening).times(series.perFirst));
  return share.value < 0 ? Real.double(Infinity) : repaid.over(share);
}

function givenOption({ terms }: Loan): string {
  return (["payments", "principals", "payment"] as const).find((name) => terms[name]) ?? "firstPrincipal";
}

/** In the money's units. */
export function findAmount(loan: Loan, rate: number, periods: number): number {
  const repaid = amountRepaid(loan, periods)(Real.rate(rate));
  const amount = repaid.error === 0 && repaid.value === Infinity ? NaN : loan.money.nearest(repaid);
  if (!(amount > 0)) {
    throw noAnswer(
      `{pv} cannot be found: no amount above 0 is repaid by this {${givenOption(loan)}}. Check it and {rate}.`,
    );
  }
  if (amount >= loan.money.limit) throw loan.money.tooLarge();
  return amount;
}

/** Quoted as the timeline quotes rates. */
export function findLoanRate(loan: Loan, periods: number, amount: number): number {
  const { periodsPerRate } = loan.timeline;
  const repaid = amountRepaid(loan, periods);
  const gap = (force: number): number => {
    // Closer to -100% than this, a double no longer tells one rate from the next.
    const rate = Math.max(Math.expm1(force), -1 + 1e-15);
    const { value } = repaid(Real.double(rate * periodsPerRate));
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
      `{rate} cannot be found: at no rate above -100% does this {${givenOption(loan)}} repay a {pv} of ` +
        `${shown(loan.money.figure(amount))} in ${shown(periods)} periods. Check those figures.`,
    );
  }
  return rate * periodsPerRate;
}
