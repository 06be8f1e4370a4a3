import type { DayCount } from "../dates/day-counts";
import { invalid } from "../errors";
import { checkCount, MAX_PERIODS } from "../limits";
import { listOf } from "../lists";
import { evenLengths, type PeriodLengths } from "../periods/period";
import type { Prepayment } from "./terms";

/** Where in the plan something falls. */
export interface Moment {
  period: number;
  /** The ticks from the period's start. */
  elapsed: number;
  /** Whether it is the period's due date. */
  isDue: boolean;
}

/** The days by which a first period is long or short, where they are paid for apart. */
export interface OddDays {
  start: number;
  /** One regular period before the first due date. */
  regularStart: number;
  /** From the start to that day. Negative for a short first period. */
  ticks: number;
  dayCount: DayCount;
  isPrepaid: boolean;
}

/** How a loan's terms speak of time: by period numbers, or by dates. */
export interface Timeline {
  lengths: PeriodLengths;
  /** The periods in the time for which rates are quoted. */
  periodsPerRate: number;
  /** Even periods to set the payment on, where the lender does. */
  nominal: PeriodLengths | undefined;
  /** Where a prepayment falls. */
  closing(option: string, when: number, periods: number): Moment;
  /** Where a rate or a drawdown starts to count. */
  opening(option: string, when: number, periods: number): Moment;
  /** Whether a new rate comes too late for a loan of so many periods. It is then left out. */
  isPastEnd(when: number, periods: number): boolean;
  /** When a recurring prepayment falls again, within so many periods. */
  repeats(first: number, every: NonNullable<Prepayment[2]>, last: number, periods: number): number[];
  oddDays?: OddDays;
}

/** Without dates, everything falls at a period's start or on its due date. */
function inPeriod(isDue: boolean): Timeline["closing"] {
  return (option, period, periods) => {
    if (Number.isInteger(period) && period >= 1 && period <= periods)
      return { period, elapsed: isDue ? 1 : 0, isDue };
    const mend = period > MAX_PERIODS / 2 ? " For dates, use XSCHEDULE." : "";
    throw invalid("outsideLoan")`{${option}} has a row for period ${period}.
      Give whole periods from 1 to ${periods}.${mend}`;
  };
}

export function stepsAfter(first: number, step: number, last: number): number[] {
  return listOf(Math.floor((last - first) / step), (at) => first + (at + 1) * step);
}

const TIMELINES = [false, true].map((inAdvance): Timeline => ({
  lengths: evenLengths(1, inAdvance),
  periodsPerRate: 1,
  nominal: undefined,
  closing: inPeriod(true),
  opening: inPeriod(false),
  isPastEnd: () => false,
  repeats(first, every, last, periods) {
    if (typeof every === "number") return stepsAfter(first, every, Math.min(last, periods));
    throw invalid("needsDates")`{extra} has a row paid "${every}", but this loan has no dates.
      Give the periods between, such as 1 or 12, or use XSCHEDULE.`;
  },
}));

export function numberedTimeline(type = 0): Timeline {
  return TIMELINES[checkCount("type", type, 0, 1)];
}
