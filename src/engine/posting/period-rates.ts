import { Real } from "../exact/real";

/** All that the posting loop knows of time: how long each period is, in the calendar's own whole ticks. */
export interface Calendar {
  /** The ticks in the time for which the rate is quoted. */
  readonly basis: number;
  /** From this period on, all have one length. */
  readonly regularFrom: number;
  length(period: number): number;
}

/** Equal periods, `basis` of them to the rate. A payment in advance ends a first period of no length. */
export function evenCalendar(basis: number, inAdvance = false): Calendar {
  if (inAdvance) return { basis, regularFrom: 2, length: (period) => (period === 1 ? 0 : 1) };
  return { basis, regularFrom: 1, length: () => 1 };
}

/** Present values at the start of a run of periods. */
export interface Span {
  /** Of 1 at its end. */
  discount: Real;
  /** Of what is due at the end of each period: 1, unless said otherwise. */
  annuity: Real;
}

/** One quoted rate laid over a calendar. */
export class PeriodRates {
  /** Principal parts are not discounted: they simply add up. */
  static readonly INTEREST_FREE = new PeriodRates(Real.ZERO, evenCalendar(1));

  private byLength: Map<number, Real> | undefined = undefined;
  private singles: Map<Real, Span> | undefined = undefined;

  constructor(
    readonly quoted: Real,
    readonly calendar: Calendar,
  ) {}

  of(period: number): Real {
    const ticks = this.calendar.length(period);
    if (this.calendar.regularFrom === 1) return this.during(ticks);
    this.byLength ??= new Map();
    let rate = this.byLength.get(ticks);
    if (!rate) this.byLength.set(ticks, (rate = this.during(ticks)));
    return rate;
  }

  during(ticks: number): Real {
    const { quoted, calendar } = this;
    if (ticks === 0 || quoted === Real.ZERO) return Real.ZERO;
    if (ticks === calendar.basis) return quoted;
    return (ticks === 1 ? quoted : quoted.times(Real.whole(ticks))).over(Real.whole(calendar.basis));
  }

  span(first: number, last: number): Span {
    const { regularFrom } = this.calendar;
    if (first >= regularFrom) {
      const rate = this.of(first);
      return { discount: rate.discount(last - first + 1), annuity: rate.annuity(last - first + 1) };
    }
    if (first === last) return this.single(this.of(first));
    const split = regularFrom <= last ? regularFrom : Math.ceil((first + last) / 2);
    return joinSpans(this.span(first, split - 1), this.span(split, last));
  }

  /** Uneven periods come in only a few lengths. */
  private single(rate: Real): Span {
    this.singles ??= new Map();
    let span = this.singles.get(rate);
    if (!span) this.singles.set(rate, (span = spanOfOne(rate, Real.ONE)));
    return span;
  }
}

/** One period, with `amount` due at its end. */
export function spanOfOne(rate: Real, amount: Real): Span {
  const discount = Real.ONE.over(Real.ONE.plus(rate));
  return { discount, annuity: discount.times(amount) };
}

/** Joining long runs by halves keeps their exact fractions balanced, and so quick. */
export function joinSpans(early: Span, late: Span): Span {
  return {
    discount: early.discount.times(late.discount),
    annuity: early.annuity.plus(early.discount.times(late.annuity)),
  };
}
