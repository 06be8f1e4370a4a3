import { businessCalendar, type CalendarTerms } from "../dates/business-calendar";
import { checkDate, civilDate, isMonthEnd, isoDate } from "../dates/civil";
import { periodsFrom } from "../dates/frequencies";
import { ROLLS } from "../dates/rolls";
import { invalid, phrase, shownPercent } from "../errors";
import { type Fraction, lowestTerms, minus, over, plus, times, whole } from "../exact/fraction";
import { Real } from "../exact/real";
import { roundFraction } from "../exact/rounding";
import { checkRateStep, IndexHistory } from "../interest/index-history";
import { checkCount, checkRate, checkShare, checkSize } from "../limits";
import { MAX_PERIODS, refuseAlone, refuseTogether } from "../limits";
import type { DateTerms, Events } from "../loan/terms";

/** The clause of a floating-rate loan that sets its rate. Rates are annual, and dates are Excel's serial days. */
export interface ResetTerms extends CalendarTerms, Pick<DateTerms, "roll" | "indexFloor"> {
  /** Rows of (date, fixing) in any order, or one rate for every date. */
  index: number | Events;
  margin: number;
  firstDate: number;
  lastDate: number;
  /** The months between resets. Default 12. */
  every?: number;
  /** Whether every reset is on a month's last day, before any roll. */
  endOfMonth?: boolean;
  /** A reset takes the latest fixing at least this many days before it: business days, with a `calendar`. */
  lookback?: number;
  /** Index plus margin goes to the nearest multiple of this. */
  roundTo?: number;
  /** The rate before the first reset. */
  initialRate?: number;
  /** The most that the rate moves at the first reset. Default: `periodicCap`. */
  firstCap?: number;
  /** The most that the rate moves at a reset. */
  periodicCap?: number;
  floor?: number;
  ceiling?: number;
}

export interface ResetRow {
  date: number;
  rate: number;
}

const exactly = (rate: number): Fraction => Real.rate(rate).exact();
const isBelow = (one: Fraction, other: Fraction): boolean => minus(one, other).top < 0n;

function within(rate: Fraction, least?: Fraction, most?: Fraction): Fraction {
  if (least && isBelow(rate, least)) return least;
  return most && isBelow(most, rate) ? most : rate;
}

/** The rate from each reset on, worked out in exact decimals. */
export function resets(terms: ResetTerms): ResetRow[] {
  checkLimits(terms);
  const [indexFloor, step, initialRate, firstCap, periodicCap, floor, ceiling] = (
    ["indexFloor", "roundTo", "initialRate", "firstCap", "periodicCap", "floor", "ceiling"] as const
  ).map((name) => (terms[name] === undefined ? undefined : exactly(checkRate(name, terms[name]))));
  const margin = exactly(checkRate("margin", terms.margin));
  const fixingFor = fixings(terms);

  let before = initialRate;
  return resetDates(terms).map((date, at) => {
    let rate = plus(within(exactly(fixingFor(date)), indexFloor), margin);
    if (step) rate = times(whole(roundFraction(over(rate, step), "away")), step);
    const cap = (at === 0 && firstCap) || periodicCap;
    if (cap && before) rate = within(rate, minus(before, cap), plus(before, cap));
    before = lowestTerms(within(rate, floor, ceiling));
    return { date, rate: Number(before.top) / Number(before.bottom) };
  });
}

function checkLimits(terms: ResetTerms): void {
  const { initialRate, roundTo, floor = -Infinity, ceiling = Infinity } = terms;
  for (const name of ["firstCap", "periodicCap"] as const) {
    if (terms[name] === undefined) continue;
    checkShare(name, terms[name]);
    if (initialRate === undefined) refuseAlone(name, phrase`{initialRate}`);
  }
  if (roundTo !== undefined) checkRateStep(roundTo);
  if (floor > ceiling) {
    throw invalid("notBelow")`{floor} is ${shownPercent(floor)}.
      Give at most {ceiling}, which is ${shownPercent(ceiling)}.`;
  }
}

function resetDates(terms: ResetTerms): number[] {
  const { firstDate, lastDate, every = 12, roll = "none", endOfMonth } = terms;
  if (checkDate("firstDate", firstDate) > checkDate("lastDate", lastDate)) {
    throw invalid("notAfterStart")`{lastDate} is ${isoDate(lastDate)}.
      Give a day on or after {firstDate}, which is ${isoDate(firstDate)}.`;
  }
  checkCount("every", every);
  if (endOfMonth && !isMonthEnd(civilDate(firstDate)))
    refuseTogether("endOfMonth", "firstDate", `${isoDate(firstDate)} is no month's last day`);
  if (terms.holidays?.length && roll === "none" && !terms.calendar)
    refuseAlone("holidays", phrase`a {roll} or a {calendar}`);
  const [monthsOn, calendar] = [periodsFrom(firstDate, 12, endOfMonth), businessCalendar(terms)];
  const dates: number[] = [];
  for (;;) {
    const unrolled = monthsOn(dates.length * every);
    const date = ROLLS[roll](unrolled, calendar);
    // The last date may be given as it was agreed, or as it was rolled.
    if (Math.min(unrolled, date) > lastDate) break;
    dates.push(date);
  }
  checkSize("lastDate", dates.length, MAX_PERIODS, "resets before it", "Give an earlier day");
  return dates;
}

/** The fixing that a reset reads. */
function fixings(terms: ResetTerms): (reset: number) => number {
  const lookback = checkCount("lookback", terms.lookback ?? 0, 0);
  const history = new IndexHistory(terms.index);
  const days = terms.calendar && history.daysOf(terms);
  return (reset) => (days ? days.before(reset, lookback).fixing : history.on(reset - lookback));
}
