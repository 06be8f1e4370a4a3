import { phrase } from "../errors";
import type { Money } from "../exact/money";
import { Real } from "../exact/real";
import { checkCount, checkNumber, checkRate, refuseAlone, refuseTogether } from "../limits";
import { remembering } from "../lookups";
import { type PeriodRates, rememberingPairs, type Span } from "../posting/period-rates";

export interface ProgressionTerms {
  /** Each instalment exceeds the one before by this amount. */
  step?: number;
  /** Each instalment exceeds the one before by this fraction. */
  growth?: number;
  /** The rise comes once in this many periods. Default 1. */
  every?: number;
}

/** Each term is the one before times `ratio`, plus `step`. */
export interface Progression {
  ratio: Real | undefined;
  step: Real | undefined;
  every: number;
  /** The period of the first term, from which the rises are counted. */
  origin: number;
}

export function progressionOf(
  terms: ProgressionTerms,
  money: Money,
  origin: number,
): Progression | undefined {
  const { step, growth, every } = terms;
  if (step && growth) refuseTogether("step", "growth", "a progression rises by an amount or by a fraction");
  if (every !== undefined && step === undefined && growth === undefined)
    refuseAlone("every", phrase`{step} or {growth}`);
  if (step !== undefined) money.posted("step", checkNumber("step", step));
  if (growth !== undefined) checkRate("growth", growth);
  if (!step && !growth) return undefined;
  return {
    ratio: growth ? Real.ONE.plus(Real.rate(growth)) : undefined,
    step: step ? money.given(step) : undefined,
    every: checkCount("every", every ?? 1),
    origin,
  };
}

/** The rises that lie between two periods. */
export function risesBetween({ origin, every }: Progression, first: number, last: number): number {
  return Math.floor((last - origin) / every) - Math.floor((first - origin) / every);
}

/** Present values at the start of a series of instalments. With a first instalment x, it is worth x·perFirst + step·perStep. */
export interface Series {
  discount: Real;
  perFirst: Real;
  perStep: Real;
}

/** A run of `count` blocks, each the periods between two rises. `grown` is its discount times its growth. */
type Blocks = Series & { grown: Real; count: number };

/**
 * Values a series by joining its two halves. No formula divides by the rate, so a rate of 0, or growth equal to the
 * rate, needs no case of its own. Equal halves are found once, which makes a regular series of any length cheap.
 */
export function valueSeries(rates: PeriodRates, first: number, last: number, rising?: Progression): Series {
  if (!rising) {
    const { discount, annuity } = rates.span(first, last);
    return { discount, perFirst: annuity, perStep: Real.ZERO };
  }
  const { every, ratio, origin } = rising;
  const opening = first - ((first - origin) % every);
  const regular = new Map<number, Blocks>();
  const single = remembering(({ discount, annuity }: Span): Blocks => {
    const grown = ratio ? discount.times(ratio) : discount;
    return { discount, grown, perFirst: annuity, perStep: Real.ZERO, count: 1 };
  });
  const joined = rememberingPairs((early: Blocks, late: Blocks) => join(early, late, rising));
  const blocks = (from: number, count: number): Blocks => {
    const end = from + count * every - 1;
    const isRegular = from >= Math.max(first, rates.lengths.regularFrom) && end <= last;
    let value = isRegular ? regular.get(count) : undefined;
    if (value) return value;
    const half = Math.floor(count / 2);
    value =
      count === 1
        ? single(rates.span(Math.max(from, first), Math.min(end, last)))
        : joined(blocks(from, half), blocks(from + half * every, count - half));
    if (isRegular) regular.set(count, value);
    return value;
  };
  return blocks(opening, risesBetween(rising, first, last) + 1);
}

function join(early: Blocks, late: Blocks, { step }: Progression): Blocks {
  const count = early.count + late.count;
  const discount = early.discount.times(late.discount);
  const perFirst = early.perFirst.plus(early.grown.times(late.perFirst));
  if (!step) return { discount, grown: early.grown.times(late.grown), perFirst, perStep: Real.ZERO, count };
  const lateSteps = late.perStep.plus(late.perFirst.times(Real.whole(early.count)));
  const perStep = early.perStep.plus(early.discount.times(lateSteps));
  return { discount, grown: discount, perFirst, perStep, count };
}

/** What a series that starts with `firstTerm` repays, together with the `balloon` at its end. */
export function worthOf(series: Series, firstTerm: Real, balloon: Real, rising?: Progression): Real {
  const level = firstTerm.times(series.perFirst);
  const worth = rising?.step ? level.plus(rising.step.times(series.perStep)) : level;
  return balloon.value ? worth.plus(balloon.times(series.discount)) : worth;
}

/** The first instalment of a series that is to be worth so much. */
export function firstTermOf(series: Series, worth: Real, rising?: Progression): Real {
  return (rising?.step ? worth.minus(rising.step.times(series.perStep)) : worth).over(series.perFirst);
}

export type RateOf = (period: number) => Pick<Real, "value" | "error">;

/** A discount under this counts as 0, because the very smallest doubles are slow to divide. */
const NEGLIGIBLE = 1e-300;

/**
 * As `valueSeries`, in one quick walk of doubles. Each step adds four ulps for its own roundings to the errors
 * of its rate and ratio; every term is positive, so none cancels. `valueSeries` serves where that cannot decide.
 */
export function estimateSeries(
  rates: PeriodRates,
  first: number,
  last: number,
  rising: Progression | undefined,
  rateOf: RateOf = (period) => rates.of(period),
): Series {
  const { value: ratio, error: ratioError } = rising?.ratio ?? Real.ONE;
  let [discount, perFirst, perStep] = [1, 0, 0];
  let [discountError, firstError, stepError] = [0, 0, 0];
  for (let period = last; period >= first; period--) {
    if (rising && (period + 1 - rising.origin) % rising.every === 0) {
      if (rising.step) [perStep, stepError] = [perStep + perFirst, stepError + firstError];
      firstError = firstError * (ratio + ratioError) + perFirst * ratioError;
      perFirst *= ratio;
    }
    const rate = rateOf(period);
    const growth = 1 + rate.value;
    const least = Math.max(growth - rate.error, 0);
    const share = rate.error / least + 4 * Number.EPSILON;
    discount = discount < NEGLIGIBLE ? 0 : discount / growth;
    perFirst = (perFirst + 1) / growth;
    perStep /= growth;
    discountError = (discountError + NEGLIGIBLE) / least + discount * share;
    firstError = firstError / least + perFirst * share;
    stepError = stepError / least + perStep * share;
  }
  let full: Series | undefined;
  const inFull = (): Series => (full ??= valueSeries(rates, first, last, rising));
  return {
    discount: Real.estimate(discount, discountError, () => inFull().discount),
    perFirst: Real.estimate(perFirst, firstError, () => inFull().perFirst),
    perStep: Real.estimate(perStep, stepError, () => inFull().perStep),
  };
}
