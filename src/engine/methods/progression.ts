import { invalid, shown } from "../errors";
import { lowestTerms } from "../exact/fraction";
import type { Money } from "../exact/money";
import { Real } from "../exact/real";
import { round } from "../exact/rounding";
import { checkCount, checkNumber, checkRate, refuseAlone, refuseTogether } from "../limits";
import type { PeriodRates } from "../posting/period-rates";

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
    refuseAlone("every", "{step} or {growth}");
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
function risesBetween({ origin, every }: Progression, first: number, last: number): number {
  return Math.floor((last - origin) / every) - Math.floor((first - origin) / every);
}

/** Present values at the start of a series of instalments. With a first instalment x, it is worth x·perFirst + step·perStep. */
export interface Series {
  discount: Real;
  perFirst: Real;
  perStep: Real;
}

/** `grown` is the discount times the growth over the series. */
type Blocks = Series & { grown: Real };

/**
 * Sums by halves and never divides, so a rate of 0 and growth equal to the rate need no case of their
 * own. Equal halves are found once, which makes a regular series of any length cheap.
 */
export function valueSeries(rates: PeriodRates, first: number, last: number, rising?: Progression): Series {
  if (!rising) {
    const { discount, annuity } = rates.span(first, last);
    return { discount, perFirst: annuity, perStep: Real.ZERO };
  }
  const { every, ratio, origin } = rising;
  const opening = first - ((first - origin) % every);
  const regular = new Map<number, Blocks>();
  const blocks = (from: number, count: number): Blocks => {
    const end = from + count * every - 1;
    const isRegular = from >= Math.max(first, rates.calendar.regularFrom) && end <= last;
    let value = isRegular ? regular.get(count) : undefined;
    if (value) return value;
    if (count === 1) {
      const { discount, annuity } = rates.span(Math.max(from, first), Math.min(end, last));
      value = {
        discount,
        grown: ratio ? discount.times(ratio) : discount,
        perFirst: annuity,
        perStep: Real.ZERO,
      };
    } else {
      const half = Math.floor(count / 2);
      value = join(blocks(from, half), half, blocks(from + half * every, count - half), rising);
    }
    if (isRegular) regular.set(count, value);
    return value;
  };
  return blocks(opening, risesBetween(rising, first, last) + 1);
}

function join(early: Blocks, rises: number, late: Blocks, { step }: Progression): Blocks {
  const discount = early.discount.times(late.discount);
  const perFirst = early.perFirst.plus(early.grown.times(late.perFirst));
  if (!step) return { discount, grown: early.grown.times(late.grown), perFirst, perStep: Real.ZERO };
  const lateSteps = late.perStep.plus(late.perFirst.times(Real.whole(rises)));
  return {
    discount,
    grown: discount,
    perFirst,
    perStep: early.perStep.plus(early.discount.times(lateSteps)),
  };
}

export function worthOf(series: Series, firstTerm: Real, rising?: Progression): Real {
  const level = firstTerm.times(series.perFirst);
  return rising?.step ? level.plus(rising.step.times(series.perStep)) : level;
}

/** The first instalment of a series that is to be worth so much. */
export function firstTermOf(series: Series, worth: Real, rising?: Progression): Real {
  return (rising?.step ? worth.minus(rising.step.times(series.perStep)) : worth).over(series.perFirst);
}

/** Each term from period `first` to `last`, rounded from its own exact value. */
export function termsOf(
  firstTerm: Real,
  first: number,
  last: number,
  rising: Progression,
  money: Money,
): Float64Array {
  const { ratio, step, every, origin } = rising;
  const amounts = new Float64Array(last - first + 1);
  const base = step && money.isRounded ? shortened(firstTerm, step) : firstTerm;
  let term = base;
  let amount = money.instalment(term);
  for (let period = first, rises = 0; period <= last; period++) {
    if (period > first && (period - origin) % every === 0) {
      term = step ? base.plus(step.times(Real.whole(++rises))) : term.times(ratio as Real);
      amount = money.instalment(term);
    }
    amounts[period - first] = amount;
  }
  return amounts;
}

/**
 * A short fraction whose terms all round as the first term's do. With a step of a/b, every boundary lies
 * on a multiple of 1/2b from it, so only its place among those counts. Over a long term it can lie a hair
 * from one, and each term would then need the whole enormous fraction.
 */
function shortened(firstTerm: Real, step: Real): Real {
  const parts = Real.whole(2 * Number(lowestTerms(step.exact()).bottom));
  const scaled = firstTerm.times(parts);
  if (!(Math.max(scaled.value, parts.value) < 2 ** 52)) return firstTerm;
  const [below, above] = [round(scaled, "down"), round(scaled, "up")];
  return Real.whole(below + above).over(parts.plus(parts));
}

export function refuseNegativeTerms(
  firstTerm: Real,
  first: number,
  last: number,
  rising: Progression,
  money: Money,
): void {
  if (!rising.step) return;
  const lastTerm = firstTerm.plus(rising.step.times(Real.whole(risesBetween(rising, first, last))));
  const lowest = rising.step.value > 0 ? firstTerm : lastTerm;
  // Unrounded, a series that starts or ends at exactly 0 comes out within a hair of it.
  const isNegative = money.isRounded
    ? round(lowest, "up") < 0
    : lowest.toNumber() < -1e-12 * Math.abs(rising.step.value);
  if (!isNegative) return;
  throw invalid(
    `{step} is ${shown(money.figure(rising.step.value))}, which takes the ${rising.step.value > 0 ? "first" : "last"} ` +
      `instalment to ${shown(Number(money.figure(lowest.toNumber()).toPrecision(6)))}. Use a smaller step, so that none is negative.`,
  );
}
