import { invalid } from "../errors";
import { Real } from "../exact/real";
import { mapValues } from "../lists";
import type { Instalments, LoanPosition } from "../posting/contract";
import { clearing, instalments, lastNeeded, type Method, planningRates, type Repayment } from "./method";
import { estimateSeries, firstTermOf, type Series, valueSeries } from "./progression";
import { dueFrom } from "./progression-terms";

/** Level payments, or payments in a progression. */
export const annuity: Method = (position, repayment) => amortise(true, position, repayment);

/** Level principal parts, or parts in a progression. */
export const linear: Method = (position, repayment) => amortise(false, position, repayment);

/** Finds the series whose value is the debt less the balloon. */
function amortise(coversInterest: boolean, position: LoanPosition, repayment: Repayment): Instalments {
  const { money, progression, feeInPayment } = repayment;
  const { period: first, most } = position;
  const series = seriesLeft(coversInterest, position, repayment);
  const owed = debtToPlan(coversInterest, position, repayment);
  const debt = lessBalloon(owed, series.discount, position, repayment);
  if (!debt)
    return instalments(coversInterest, first, feeInPayment ? money.instalment(feeInPayment.flat) : 0);
  const repaying = firstTermOf(series, debt, progression);
  const needed = feeInPayment ? repaying.plus(feeInPayment.flat) : repaying;
  const isCapped = most !== undefined && needed.minus(most).toNumber() > 0;
  const due = dueFrom(isCapped ? most : needed, first, repayment, lastNeeded(position, repayment));
  const plan = instalments(coversInterest, first, due);
  return isCapped ? { ...plan, isCapped } : clearing(plan, position, repayment);
}

/**
 * With more uneven periods than this left, valuing them exactly at every recast is too slow, so they are estimated
 * first.
 */
const LONG_WALK = 600;
/** Past this a double is near overflowing. */
const VAST = 1e250;

function seriesLeft(coversInterest: boolean, position: LoanPosition, repayment: Repayment): Series {
  const { money, opening, horizon, progression } = repayment;
  const { period } = position;
  const rates = planningRates(coversInterest, position.rates, repayment);
  const isLongRecast =
    period > opening && horizon - period > LONG_WALK && rates.lengths.regularFrom === Infinity;
  const inFull = (): Series => valueSeries(rates, period, horizon, progression);
  if (!isLongRecast) return inFull();
  const series = estimateSeries(rates, period, horizon, progression);
  const { discount, perFirst, perStep } = series;
  if (!(Math.max(discount.value, perFirst.value, perStep.value) < VAST)) {
    // Growth this steep makes the first instalments a minute fraction of a unit. Any such amount rounds the same way,
    // so a stand-in for the sum serves, and its 70 digits are not needed.
    const rise = (progression?.ratio?.value ?? 0) ** (lastNeeded(position, repayment) - period + 1);
    const areMinute = money.isRounded && discount.value <= 1 && rise > 1 && rise < VAST / 1e30;
    return areMinute ? { ...series, perFirst: Real.double(VAST) } : inFull();
  }
  if (money.isRounded) return series;
  // Nothing is rounded, so the doubles are taken as they are. Their wide error bounds would only call for 70 digits.
  return mapValues(series, ({ value }) => Real.double(value));
}

/**
 * The debt that the instalments must repay. If events have split the period, it is the opening balance that would,
 * with no events, grow to the same amount owed on the due date.
 */
export function debtToPlan(coversInterest: boolean, position: LoanPosition, repayment: Repayment): Real {
  const { money, nominal, feeInPayment } = repayment;
  const { balance, accrued, rates, period } = position;
  if (!coversInterest || !accrued || nominal) return money.held(balance);
  const held = money.held(balance);
  const owed = held.plus(feeInPayment ? accrued.plus(held.times(feeInPayment.onBalance)) : accrued);
  return owed.over(Real.ONE.plus(planningRates(true, rates, repayment).of(period)));
}

/** What the instalments must repay. Undefined when the balloon takes it all, as it may after a prepayment. */
export function lessBalloon(
  debt: Real,
  discount: Real,
  position: LoanPosition,
  repayment: Repayment,
): Real | undefined {
  const { money, balloon, opening } = repayment;
  if (balloon === 0) return debt;
  const rest = debt.minus(money.held(balloon).times(discount));
  if (rest.toNumber() >= 0) return rest;
  if (position.period > opening || rest.value >= -1e-12 * debt.value) return undefined;
  const most = Math.floor(debt.over(discount).toNumber());
  throw invalid("balloonTooLarge")`{balloon} is ${money.figure(balloon)}, more than can be owed at the end.
    Give at most ${money.figure(most)}.`;
}
