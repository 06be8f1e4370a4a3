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
  /** Of 1 at the end of each period. */
  annuity: Real;
}

/** One quoted rate laid over a calendar. */
export class PeriodRates {
  /** Principal parts are not discounted: they simply add up. */
  static readonly INTEREST_FREE = new PeriodRates(Real.ZERO, evenCalendar(1));

  private byLength: Map<number, Real> | undefined = undefined;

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

  /** Uneven periods are joined by halves, which keeps the exact fractions balanced. */
  span(first: number, last: number): Span {
    const { regularFrom } = this.calendar;
    if (first >= regularFrom || first >= last) {
      const rate = this.of(first);
      return { discount: rate.discount(last - first + 1), annuity: rate.annuity(last - first + 1) };
    }
    const split = regularFrom <= last ? regularFrom : Math.ceil((first + last) / 2);
    const [early, late] = [this.span(first, split - 1), this.span(split, last)];
    return {
      discount: early.discount.times(late.discount),
      annuity: early.annuity.plus(early.discount.times(late.annuity)),
    };
  }
}
