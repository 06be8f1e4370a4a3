import { Real } from "../exact/real";
import type { FloatingIndex } from "../interest/floating-index";
import { earning, FixedRate, type RateSource } from "../interest/rate-source";
import { remembering } from "../lookups";
import { evenLengths, type PeriodLengths } from "../periods/period";

/** Present values at the start of a run of periods. */
export interface Span {
  /** Of 1 at its end. */
  discount: Real;
  /** Of what is due at the end of each period: 1, unless said otherwise. */
  annuity: Real;
  /** Set where all the periods bear one rate. */
  even?: { rate: Real; periods: number };
}

/** Fewer periods than this are quicker to take one by one. */
const LONG_RUN = 32;

/** One quoted rate laid over a loan's periods. */
export class PeriodRates {
  /** Principal parts are not discounted: they simply add up. */
  static readonly INTEREST_FREE = new PeriodRates(Real.ZERO, evenLengths(1));

  private readonly source: FixedRate;
  /** Uneven periods come in only a few lengths, so the span of each is found once. */
  private single: typeof spanOfOne | undefined = undefined;
  private join: typeof joinSpans | undefined = undefined;

  constructor(
    readonly quoted: Real,
    readonly lengths: PeriodLengths,
    /** Where there is one, the quoted rate is a margin over it. */
    readonly index?: FloatingIndex,
    private readonly withFee?: (rate: Real) => Real,
  ) {
    this.source = new FixedRate(quoted, lengths);
  }

  /** The same periods at another quoted rate. */
  at(quoted: Real): PeriodRates {
    return new PeriodRates(quoted, this.lengths, this.index);
  }

  /** The rates at which a level total is valued, where it also pays this share of each period's balance. */
  plusFee(onBalance: Real): PeriodRates {
    const withFee = remembering((rate: Real) => rate.plus(onBalance));
    return new PeriodRates(this.quoted, this.lengths, this.index, withFee);
  }

  sourceIn(period: number): RateSource {
    return this.index?.sourceIn(period, this.source) ?? this.source;
  }

  /** What one unit earns in a whole period. */
  of(period: number): Real {
    const { lengths, index, withFee } = this;
    const ticks = lengths.length(period);
    // Simple interest on equal periods is one division, which is quicker than looking it up.
    const isPlain = lengths.regularFrom === 1 && !lengths.compounding;
    const own = isPlain ? earning(this.quoted, ticks, lengths) : this.source.during(ticks);
    const rate = index ? index.earnedBy(period, ticks).plus(own) : own;
    return withFee ? withFee(rate) : rate;
  }

  span(first: number, last: number): Span {
    const { regularFrom } = this.lengths;
    if (first >= regularFrom) return evenSpan(this.of(first), last - first + 1);
    if (first === last) return (this.single ??= remembering(spanOfOne))(this.of(first));
    const split = regularFrom <= last ? regularFrom : Math.ceil((first + last) / 2);
    this.join ??= rememberingPairs(joinRuns);
    return this.join(this.span(first, split - 1), this.span(split, last));
  }
}

function evenSpan(rate: Real, periods: number): Span {
  return { discount: rate.discount(periods), annuity: rate.annuity(periods) };
}

function joinRuns(early: Span, late: Span): Span {
  if (!early.even || early.even.rate !== late.even?.rate) return joinSpans(early, late);
  const even = { rate: early.even.rate, periods: early.even.periods + late.even.periods };
  return { ...(even.periods < LONG_RUN ? joinSpans(early, late) : evenSpan(even.rate, even.periods)), even };
}

/** The lengths of months repeat, so a long term holds few different runs of periods. Each pair is joined only once. */
export function rememberingPairs<Run>(join: (early: Run, late: Run) => Run): (early: Run, late: Run) => Run {
  const joinedTo = remembering((early: Run) => remembering((late: Run) => join(early, late)));
  return (early, late) => joinedTo(early)(late);
}

function spanOfOne(rate: Real): Span {
  const discount = Real.ONE.over(Real.ONE.plus(rate));
  return { discount, annuity: discount, even: { rate, periods: 1 } };
}

/** Joining long runs by halves keeps their exact fractions balanced, and so quick. */
function joinSpans(early: Span, late: Span): Span {
  return {
    discount: early.discount.times(late.discount),
    annuity: early.annuity.plus(early.discount.times(late.annuity)),
  };
}

/** Periods that each have their own rate and amount. */
export function spanOfEach(
  first: number,
  last: number,
  rateOf: (period: number) => Real,
  amountOf: (period: number) => Real,
): Span {
  if (last - first >= LONG_RUN) {
    const middle = (first + last) >> 1;
    return joinSpans(
      spanOfEach(first, middle, rateOf, amountOf),
      spanOfEach(middle + 1, last, rateOf, amountOf),
    );
  }
  // A short run is carried forwards and discounted once, since dividing is the slowest step in 70 digits.
  let [grown, carried] = [Real.ONE.plus(rateOf(first)), amountOf(first)];
  for (let period = first + 1; period <= last; period++) {
    const growth = Real.ONE.plus(rateOf(period));
    grown = grown.times(growth);
    carried = carried.times(growth).plus(amountOf(period));
  }
  return { discount: Real.ONE.over(grown), annuity: carried.over(grown) };
}
