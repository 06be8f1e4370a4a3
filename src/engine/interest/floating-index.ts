import type { CalendarTerms } from "../dates/business-calendar";
import { isoDate } from "../dates/civil";
import type { DayCount } from "../dates/day-counts";
import { invalid } from "../errors";
import { withoutResidue } from "../exact/meant";
import { Real } from "../exact/real";
import { round } from "../exact/rounding";
import { checkCount, checkRate, checkSize } from "../limits";
import { remembering } from "../lookups";
import type { Period, PeriodLengths } from "../periods/period";
import { checkRateStep, type FixingDays, IndexHistory, type IndexTerms } from "./index-history";
import { type Observations, overnightRate } from "./overnight-rate";
import { type Day, earning, type FixedRate, type RateSource } from "./rate-source";

type IndexPeriods = Required<PeriodLengths> & { dayCount: DayCount };

/** Over 500 years. Walking more days one by one would keep Excel waiting. */
const MOST_OVERNIGHT_DAYS = 200_000;

/** An index laid over a loan's periods. */
export class FloatingIndex {
  private readonly days: FixingDays;
  private readonly floor: number;
  private readonly step: Real | undefined;
  private readonly rateIn = remembering((period: number) => this.ratesOf(this.periods.dates(period)));

  constructor(
    index: NonNullable<IndexTerms["index"]>,
    private readonly terms: IndexTerms & CalendarTerms,
    readonly periods: IndexPeriods,
  ) {
    const { indexFloor, roundTo, lockout = 0 } = terms;
    checkCount("lockout", lockout, 0);
    this.days = (index instanceof IndexHistory ? index : new IndexHistory(index)).daysOf(terms);
    this.floor = indexFloor === undefined ? -Infinity : withoutResidue(checkRate("indexFloor", indexFloor));
    this.step = roundTo === undefined ? undefined : Real.rate(checkRateStep(roundTo));
  }

  /** The fixing of `lookback` days before a date, after the floor and the rounding. */
  fixingFor(date: number): Real {
    const { fixing } = this.days.before(date, this.terms.lookback ?? 0);
    return this.rounded(Real.rate(Math.max(fixing, this.floor)));
  }

  /** The annual index rate of a whole period. */
  rateOf(period: number): Real {
    return this.rateIn(period)(this.periods.dates(period).ticks);
  }

  /** What one unit earns of the index, from a period's start to so many ticks into it. */
  earnedBy(period: number, ticks: number): Real {
    return ticks === 0 ? Real.ZERO : earning(this.rateIn(period)(ticks), ticks, this.periods);
  }

  /**
   * The loan market's non-cumulative compounded rate: a stretch earns what the index has earned from the period's
   * start to its end, less that to its beginning. The margin never compounds.
   */
  sourceIn(period: number, margin: FixedRate): RateSource {
    const earnedBy = ({ elapsed }: Day): Real => this.earnedBy(period, elapsed);
    return {
      compounds: false,
      earned: (from, to) => earnedBy(to).minus(earnedBy(from)).plus(margin.earned(from, to)),
    };
  }

  /** The annual index rate from a period's start to so many ticks into it. */
  private ratesOf(period: Period): (ticks: number) => Real {
    const { fixing = "advance", shift = false } = this.terms;
    if (fixing === "advance") {
      const rate = this.fixingFor(period.start);
      return () => rate;
    }
    const averaging = { basis: this.periods.basis, compounds: fixing === "compounded", shift };
    const rateUpTo = overnightRate(this.observe(period), averaging);
    return remembering((days) => this.rounded(rateUpTo(days)));
  }

  private rounded(rate: Real): Real {
    return this.step ? Real.whole(round(rate.over(this.step), "away")).times(this.step) : rate;
  }

  private observe({ start, end }: Period): Observations {
    const { days, floor } = this;
    const { lookback = 0, shift, lockout = 0 } = this.terms;
    const term = end - this.periods.dates(1).start;
    checkSize("fixing", term, MOST_OVERNIGHT_DAYS, "days to average", "Give a shorter term");
    const { starts, fixings, weights }: Observations = { starts: [], fixings: [], weights: [] };
    let observed = days.before(start, lookback);
    for (let day = days.before(start, 0); day.date < end; day = days.after(day)) {
      const from = Math.max(day.date, start);
      const next = days.after(observed);
      starts.push(from - start);
      fixings.push(Math.max(observed.fixing, floor));
      weights.push(shift ? next.date - observed.date : days.after(day).date - from);
      observed = next;
    }
    const unlocked = fixings.length - lockout;
    if (unlocked < 1) {
      throw invalid("lockoutTooLong")`{lockout} is ${lockout}, which leaves the period from
        ${isoDate(start)} no fixing of its own. Give at most ${fixings.length - 1}.`;
    }
    return { starts, fixings: fixings.fill(fixings[unlocked - 1], unlocked), weights };
  }
}
