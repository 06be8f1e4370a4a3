import { checkDate, civilDate, isMonthEnd, isoDate, LAST_DATE } from "../dates/civil";
import { DAY_COUNTS } from "../dates/day-counts";
import { countsWeeks, periodsFrom, TIMES_A_YEAR } from "../dates/frequencies";
import { invalid } from "../errors";
import { refuseTogether } from "../limits";
import { firstWhere } from "../lookups";
import { DatedPeriods, type PeriodTerms } from "../periods/dated-periods";
import { evenLengths } from "../periods/period";
import { methodOf } from "./conflicts";
import { mayOutrunTerm } from "./rate-effects";
import type { DatedLoanTerms, Solvable } from "./terms";
import { type Moment, type OddDays, stepsAfter, type Timeline } from "./timeline";

export interface DatedTimeline extends Timeline {
  lengths: DatedPeriods;
  /** Period 0 gives the start date. */
  dueDate(period: number): number;
  /** The ticks of a period that have passed by a date. */
  elapsedIn(period: number, date: number): number;
}

export function datedTimeline(terms: PeriodTerms): DatedTimeline {
  const lengths = new DatedPeriods(terms);
  const { perYear, dayCount, compounding } = lengths;
  const dueDate = (period: number): number => lengths.dueDate(period);

  const checkWithin = (option: string, date: number, last: number): void => {
    if (checkDate(option, date) >= terms.startDate && date <= last) return;
    throw invalid("outsideLoan")`{${option}} has a row dated ${isoDate(date)}, outside the loan. Give dates
      from ${isoDate(terms.startDate)} to ${isoDate(Math.min(last, LAST_DATE))}.`;
  };

  const elapsedIn = (period: number, date: number): number => {
    const { start, end, ticks } = lengths.dates(period);
    return date >= end ? ticks : Math.min(Math.max(dayCount.ticks(start, date), 0), ticks);
  };

  /** Whether a period's interest has stopped running by a date, or has been paid. A roll may part the two. */
  const isOver = (period: number, date: number): boolean => {
    const { end, paymentDate } = lengths.dates(period);
    return date >= Math.min(end, paymentDate);
  };

  const closing = (option: string, date: number, periods: number): Moment => {
    checkWithin(option, date, lengths.dates(periods).paymentDate);
    const period = firstWhere(1, periods, (each) => date <= lengths.dates(each).paymentDate);
    return { period, elapsed: elapsedIn(period, date), isDue: date === lengths.dates(period).paymentDate };
  };

  // What is dated from the unrolled due date to the rolled one starts with the next period, if there is one.
  const opening = (option: string, date: number, periods: number): Moment => {
    checkWithin(option, date, dueDate(periods) - 1);
    const period = firstWhere(1, periods, (each) => !isOver(each, date));
    const isAtStart = period > 1 && date <= dueDate(period - 1) && !isOver(period, date);
    return { period, elapsed: isAtStart ? 0 : elapsedIn(period, date), isDue: false };
  };

  const repeats: Timeline["repeats"] = (first, every, last, periods) => {
    if (first > dueDate(periods)) return [];
    const [times, step] = typeof every === "number" ? [perYear, every] : [TIMES_A_YEAR[every], 1];
    const { period, isDue } = closing("extra", first, periods);
    // One that starts with a payment stays with the payments, wherever month ends and closed days move them.
    if (isDue && perYear % times === 0 && countsWeeks(perYear) === countsWeeks(times)) {
      return stepsAfter(period, (step * perYear) / times, periods)
        .map((each) => lengths.dates(each))
        .filter(({ unrolledEnd, paymentDate }) => Math.min(unrolledEnd, paymentDate) <= last)
        .map(({ paymentDate }) => paymentDate)
        .filter((date) => date <= LAST_DATE);
    }
    const counted = periodsFrom(first, times, terms.endOfMonth && isMonthEnd(civilDate(first)));
    const until = Math.min(last, dueDate(periods), LAST_DATE);
    const dates: number[] = [];
    for (let at = step; counted(at) <= until; at += step) dates.push(counted(at));
    return dates;
  };

  return {
    lengths,
    periodsPerRate: perYear,
    nominal:
      terms.paymentRule === "nominal" ? evenLengths(perYear, terms.type === 1, compounding) : undefined,
    closing,
    opening,
    isPastEnd: (date, periods) => isOver(periods, checkDate("rates", date)),
    repeats,
    oddDays: lengths.paysOddDays ? oddDaysOf(terms, lengths.dates(1).unrolledStart) : undefined,
    dueDate,
    elapsedIn,
  };
}

function oddDaysOf(terms: PeriodTerms, regularStart: number): OddDays | undefined {
  const { startDate: start } = terms;
  const dayCount = DAY_COUNTS[terms.oddDayCount ?? terms.dayCount ?? "30/360"];
  const ticks =
    start < regularStart ? dayCount.ticks(start, regularStart) : -dayCount.ticks(regularStart, start);
  return ticks ? { start, regularStart, ticks, dayCount, isPrepaid: terms.oddDays === "prepaid" } : undefined;
}

/** `nper`, or the periods to the maturity. */
export function termOf(terms: DatedLoanTerms, { lengths }: DatedTimeline): Solvable {
  const { nper, amortizeOver } = terms;
  if (lengths.term === undefined) {
    if (nper === undefined) throw invalid("notANumber")`{nper} is empty. Give a number, or a {maturity}.`;
    return nper;
  }
  if (nper && nper !== "?") refuseTogether("maturity", "nper", "both set the term");
  if (mayOutrunTerm(terms))
    refuseTogether("maturity", "rateEffect", "a new rate would move the last due date");
  if (lengths.lastStub && amortizeOver && methodOf(terms) === "annuity" && terms.paymentRule !== "nominal") {
    throw invalid("conflict")`{amortizeOver} needs regular periods, but {maturity} makes the last one
      short or long. Use {paymentRule} {paymentRule=nominal}, or leave {firstDate} out.`;
  }
  return lengths.term;
}

export function checkMaturity(timeline: DatedTimeline, periods: number): void {
  if (timeline.dueDate(periods) > LAST_DATE) {
    throw invalid("pastLastDate")`{nper} is ${periods}, which runs past the year 9999. Give a shorter term.`;
  }
}
