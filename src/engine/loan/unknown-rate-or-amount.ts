import { invalid, noAnswer } from "../errors";
import { Real } from "../exact/real";
import { planningRates, type Repayment } from "../methods/method";
import { estimateSeries, type Series, valueSeries, worthOf } from "../methods/progression";
import { ratesInForce } from "../posting/events";
import { PeriodRates, spanOfEach } from "../posting/period-rates";
import { findRate } from "../root-finder";
import { type Agreement, checkRepayment, fixedAmountOf, givenList, repaymentOf } from "./agreement";
import { givenOption, methodOf } from "./conflicts";
import { placeEvents } from "./loan-events";
import { oddInterest, unpaidOddDays } from "./odd-days";
import { estimateList, trialRates } from "./trial-rates";

// Both unknowns come from one equation: the amount that the given instalments repay. Prepayments are no
// part of the contract, so they are left out of it.

/**
 * That amount as a function of the rate, in the money's units. Undefined where they would repay any amount.
 * With the `amount` known it is the rate that is sought, and estimates serve.
 */
function amountRepaid(loan: Agreement, periods: number, amount?: number): (rate: Real) => Real | undefined {
  const { terms, timeline, money } = loan;
  checkRepayment(loan, periods);
  const repayment = repaymentOf(loan, { periods, amount: amount ?? 0 });
  const list = givenList(loan);
  const grace = repayment.opening - 1;
  if (list && list.length !== periods - grace) {
    throw invalid("listLength")`{${givenOption(terms)}} has ${list.length} amounts.
      To find the unknown, give all ${periods - grace}, the last one too.`;
  }
  const isOneSum = terms.method === "zero";
  const changes = list || isOneSum || terms.graceType === "capitalized" ? terms.rates : undefined;
  const onlyRates = { ...terms, rates: changes, extra: undefined, drawdowns: undefined };
  const { events } = placeEvents({ ...loan, terms: onlyRates }, periods);
  const coversInterest = methodOf(terms) === "annuity";
  const isCapitalized = terms.graceType === "capitalized" && grace > 0;
  const { opening, horizon, progression, nominal } = repayment;
  const { lengths } = timeline;
  const unpaid = unpaidOddDays(terms, timeline);
  const listed =
    list && !coversInterest ? list.reduce((sum, part) => sum.plus(money.held(part)), Real.ZERO) : undefined;
  // Even periods have a closed form, which is quicker than any walk.
  const isUneven = lengths.regularFrom === Infinity;
  const isWalked = list !== undefined || events.length > 0;
  const trial = amount !== undefined && (isWalked || isUneven) && trialRates(lengths, events, horizon);
  // A fixed instalment is planned at the opening rate, whatever the changes.
  const planned =
    trial && isUneven && !list && coversInterest && !nominal && trialRates(lengths, [], horizon);

  const seriesAt = (rates: PeriodRates): Series =>
    planned
      ? estimateSeries(rates, opening, horizon, progression, planned(rates.quoted.value))
      : valueSeries(planningRates(coversInterest, rates, repayment), opening, horizon, progression);

  return (quoted) => {
    const rates = new PeriodRates(quoted, lengths);
    const valued = (amounts: readonly number[], first: number): Real =>
      trial
        ? estimateList(amounts, first, trial(quoted.value))
        : valueList(amounts, first, ratesInForce({ rates, events }, first + amounts.length - 1));
    const discount = (first: number, last: number): Real =>
      trial || isWalked ? valued(oneAtEnd(last - first + 1), first) : rates.span(first, last).discount;

    let debt: Real | undefined;
    if (isOneSum) debt = fixedAmountOf(loan)?.times(discount(opening, horizon));
    else if (!list) debt = repaidByFixed(loan, rates, repayment, seriesAt(rates));
    else debt = listed ?? valued(list, opening);
    if (isCapitalized) debt = debt?.times(discount(1, grace));
    if (!unpaid) return debt;
    // The first period bears the odd days' rate on top of its own.
    const oddRate = oddInterest(unpaid, { money, amount: 1, rates, events });
    const growth = Real.ONE.plus(oddRate.times(discount(1, 1)));
    return growth.value > 0 ? debt?.over(growth) : undefined;
  };
}

function oneAtEnd(length: number): number[] {
  return new Array<number>(length).fill(0).fill(1, -1);
}

function valueList(amounts: readonly number[], first: number, rates: readonly Real[]): Real {
  const amountIn = (period: number): Real => Real.double(amounts[period - first]);
  return spanOfEach(first, first + amounts.length - 1, (period) => rates[period], amountIn).annuity;
}

function repaidByFixed(
  loan: Agreement,
  rates: PeriodRates,
  repayment: Repayment,
  series: Series,
): Real | undefined {
  const { opening, progression, balloon, money } = repayment;
  const coversInterest = methodOf(loan.terms) === "annuity";
  const repaid = worthOf(series, fixedAmountOf(loan) as Real, money.held(balloon), progression);
  if (!coversInterest || loan.terms.payment !== undefined) return repaid;
  // Each payment also holds the first period's interest on the amount sought. Over even periods
  // 1 - i·a(n) is the discount, which does not cancel.
  const isEven = !progression && rates.lengths.regularFrom <= opening;
  if (isEven) return repaid.over(series.discount);
  const share = Real.ONE.minus(rates.of(opening).times(series.perFirst));
  return share.value > share.error ? repaid.over(share) : undefined;
}

/** A balloon given as a share depends on the amount sought, so the equation is solved for both at once. */
function repaidWithBalloon(loan: Agreement, rate: Real, periods: number): Real | undefined {
  const { terms, money } = loan;
  const repaid = amountRepaid(loan, periods)(rate);
  if (!repaid || typeof terms.balloon !== "object") return repaid;
  const withOne = amountRepaid({ ...loan, terms: { ...terms, balloon: 1 } }, periods)(rate) as Real;
  const part = withOne.minus(repaid).over(money.given(1)).times(Real.rate(terms.balloon.share));
  const rest = Real.ONE.minus(part);
  return rest.toNumber() > 1e-12 ? repaid.over(rest) : undefined;
}

/** In the money's units. */
export function findAmount(loan: Agreement, rate: number, periods: number): number {
  const repaid = repaidWithBalloon(loan, Real.rate(rate), periods);
  const amount = repaid ? loan.money.nearest(repaid) : NaN;
  if (!(amount > 0)) {
    throw noAnswer("noAmount")`{pv} cannot be found:
      no amount above 0 is repaid by the {${givenOption(loan.terms)}}. Check it and {rate}.`;
  }
  if (amount >= loan.money.limit) throw loan.money.tooLarge();
  return amount;
}

/** Quoted as the timeline quotes rates. */
export function findLoanRate(loan: Agreement, periods: number, amount: number): number {
  const { periodsPerRate } = loan.timeline;
  const fixesPrincipal = loan.terms.firstPrincipal !== undefined;
  const repaid = amountRepaid(loan, periods, amount);
  const gap = (force: number): number => {
    // Closer to -100% than this, a double no longer tells one rate from the next.
    const rate = Math.max(Math.expm1(force), -1 + 1e-15);
    const value = repaid(Real.double(rate * periodsPerRate))?.value ?? Infinity;
    // Only an overflow gives NaN, and payments are worth most at the lowest rates.
    if (Number.isNaN(value)) return force < 0 && !fixesPrincipal ? Infinity : NaN;
    return value > 0 ? Math.log(value / amount) : -Infinity;
  };
  const rate = findRate(gap, fixesPrincipal && loan.terms.graceType === "capitalized");
  if (rate === undefined) {
    throw noAnswer("noRate")`{rate} cannot be found: no single rate above -100% makes the
      {${givenOption(loan.terms)}} repay a {pv} of ${loan.money.figure(amount)} in ${periods} periods.
      Check those figures.`;
  }
  return rate * periodsPerRate;
}
