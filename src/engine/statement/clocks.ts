import { BusinessCalendar } from "../dates/business-calendar";
import { DAY_COUNT_NAMES, DAY_COUNTS, type DayCountName, ticksBetween } from "../dates/day-counts";
import { FREQUENCIES, periodsFrom } from "../dates/frequencies";
import { remembering } from "../lookups";
import type { Charge, Stretch } from "./charges";

/** How a lender measures the time within a charge. */
export interface Clock {
  dayCount: DayCountName;
  /** Set where each regular period counts as 1/perYear whatever its dates, as in a 30/360 schedule. */
  perYear?: number;
  /** The ticks from the charge's start. Counting from there makes a 30/360 month's stretches add up to a month. */
  elapsed(charge: Charge, date: number): number;
}

/** A new annual rate, which runs from its date. */
export type RateChange = readonly [date: number, rate: number];

/** Days with one balance and one rate. */
export interface Piece extends Stretch {
  rate: number;
  /** Its own length, and the ticks from the charge's start to its end. */
  years: number;
  elapsed: number;
}

const PLAINEST: DayCountName[] = ["30/360", "ACT/365", "ACT/360"];
const DAYS_A_YEAR = 365.25;
/** How far February, a weekend and holidays can take a regular period from its mean length. */
const MOST_DAYS_OFF = 10;
/** How far a weekend and holidays can roll a due date. */
const MOST_DAYS_ROLLED = 4;

/** The due date that a statement's date stands for. */
type Unroll = (date: number) => number;

/** The plainest first. */
export function clocksFor(charges: readonly Charge[]): Clock[] {
  const names = [...new Set([...PLAINEST, ...DAY_COUNT_NAMES])];
  const perYear = frequencyOf(charges);
  const unrolls = [unrollOf(charges, perYear), (date: number) => date].filter((each) => each !== undefined);
  return [
    ...names.map(accountClock),
    // A first period that is a few days long or short looks like a rolled one, so it is tried both ways.
    ...names
      .filter((name) => DAY_COUNTS[name].hasEqualPeriods)
      .flatMap((name) =>
        [undefined, charges[0]].flatMap((odd) =>
          unrolls.map((unroll) => scheduleClock(name, perYear, unroll, odd)),
        ),
      ),
  ];
}

function accountClock(name: DayCountName): Clock {
  return { dayCount: name, elapsed: ({ from }, date) => ticksBetween(DAY_COUNTS[name], from, date) };
}

function scheduleClock(name: DayCountName, perYear: number, unroll: Unroll, odd?: Charge): Clock {
  const { year, ticks } = DAY_COUNTS[name];
  const days = DAYS_A_YEAR / perYear;
  function elapsed(charge: Charge, date: number): number {
    const isOdd = charge.row === odd?.row && charge.from === odd.from;
    const [from, to] = [isOdd ? charge.from : unroll(charge.from), unroll(charge.to)];
    const periods = Math.round((to - from) / days);
    const isRegular = periods > 0 && Math.abs(to - from - periods * days) <= MOST_DAYS_OFF && !isOdd;
    const length = isRegular ? (periods * year) / perYear : ticks(from, to);
    return date === charge.to || date >= to ? length : Math.min(Math.max(ticks(from, date), 0), length);
  }
  return { dayCount: name, perYear, elapsed };
}

/**
 * A schedule with equal periods counts from its unrolled due dates, and a statement shows only the rolled ones.
 * So each early date is tried as the one that they are counted from. Undefined if no date seems to be rolled.
 */
function unrollOf(charges: readonly Charge[], perYear: number): Unroll | undefined {
  const dates = [charges[0].from, ...charges.slice(0, 60).map(({ to }) => to)];
  const calendar = new BusinessCalendar();
  const trials = dates.slice(0, 8).map((anchor) => {
    const dueDate = periodsFrom(anchor, perYear);
    const nearest = (date: number): number => dueDate(Math.round(((date - anchor) * perYear) / DAYS_A_YEAR));
    const unroll: Unroll = (date) =>
      Math.abs(nearest(date) - date) <= MOST_DAYS_ROLLED ? nearest(date) : date;
    const fitting = dates.filter((date) => nearest(date) === date || !calendar.isOpen(unroll(date)));
    return { unroll, fits: fitting.length };
  });
  const { unroll, fits } = trials.reduce((best, trial) => (trial.fits > best.fits ? trial : best));
  const isRolled = fits >= 0.75 * dates.length && dates.some((date) => unroll(date) !== date);
  return isRolled ? remembering(unroll) : undefined;
}

export function frequencyOf(charges: readonly Charge[]): number {
  const gaps = charges.slice(charges.length > 1 ? 1 : 0).map(({ from, to }) => to - from);
  const median = gaps.sort((one, other) => one - other)[gaps.length >> 1];
  const usual = gaps.filter((gap) => Math.abs(gap - median) <= median / 3);
  const mean = usual.reduce((sum, gap) => sum + gap, 0) / usual.length;
  const off = (perYear: number): number => Math.abs(DAYS_A_YEAR / perYear - mean);
  return FREQUENCIES.reduce((best, perYear) => (off(perYear) < off(best) ? perYear : best));
}

/** A charge's stretches at `rate`, split where it changes. */
export function piecesOf(charge: Charge, clock: Clock, rate: number, change?: RateChange): Piece[] {
  const { year } = DAY_COUNTS[clock.dayCount];
  const changeDate = change?.[0] ?? Infinity;
  const pieces: Piece[] = [];
  let reached = 0;
  const add = (from: number, to: number, balance: number): void => {
    const elapsed = clock.elapsed(charge, to);
    const years = (elapsed - reached) / year;
    pieces.push({ from, to, balance, years, elapsed, rate: change && from >= changeDate ? change[1] : rate });
    reached = elapsed;
  };
  for (const { from, to, balance } of charge.stretches) {
    const isSplit = from < changeDate && changeDate < to;
    if (isSplit) add(from, changeDate, balance);
    add(isSplit ? changeDate : from, to, balance);
  }
  return pieces;
}
