import {
  addMonths,
  civilDate,
  dayOfMonth,
  isMonthEnd,
  monthNumber,
  wholeMonthsBetween,
} from "../dates/civil";
import type { UnitPeriod } from "./unit-period";

/** A flow is discounted by (1 + odd·i)(1 + i)^whole. Only Regulation Z has an odd part. */
export interface Elapsed {
  whole: number;
  odd: number;
}

/** Counts whole steps of months back from `to`, keeping to one day of the month, without passing `from`. */
function countBack(from: number, to: number, step: number, day: number): { months: number; reached: number } {
  const month = monthNumber(civilDate(to));
  let months = Math.floor((month - monthNumber(civilDate(from))) / step) * step;
  if (months > 0 && dayOfMonth(month - months, day) < from) months -= step;
  return { months, reached: months === 0 ? to : dayOfMonth(month - months, day) };
}

/**
 * Years under annex I, remark (c), of directives 2008/48/EC and 2014/17/EU: whole years, months or weeks
 * counted back towards the first drawdown, then the days left over the length of the year that ends on
 * the last of them.
 */
export function europeanYears(from: number, to: number, unit: UnitPeriod | undefined): number {
  if (to < from) return -europeanYears(to, from, unit);
  let years: number;
  let reached: number;
  if (unit && "days" in unit && unit.days % 7 === 0) {
    const weeks = Math.floor((to - from) / 7);
    [years, reached] = [weeks / 52, to - 7 * weeks];
  } else {
    const step = unit?.perYear === 1 ? 12 : 1;
    // From the 31st, the last day of a shorter month is a whole month on.
    const end = civilDate(to);
    const day = isMonthEnd(end) ? Math.max(end.day, civilDate(from).day) : end.day;
    const back = countBack(from, to, step, day);
    [years, reached] = [back.months / 12, back.reached];
  }
  return years + (reached - from) / (reached - addMonths(reached, -12));
}

/** Unit periods under Regulation Z, appendix J (b)(5). */
export function regulationZPeriods(from: number, to: number, unit: UnitPeriod, day: number): Elapsed {
  const divided = (days: number, length: number): Elapsed => {
    const whole = Math.floor(days / length + 1e-9);
    return { whole, odd: Math.max(days / length - whole, 0) };
  };
  if ("days" in unit) return divided(to - from, unit.days);
  if (unit.months < 12) {
    const { months, reached } = countBack(from, to, 1, day);
    return divided(30 * months + reached - from, 30 * unit.months);
  }
  // (v): what whole years leave is months over 12 if it is whole months, and otherwise days over 365.
  const { months, reached } = countBack(from, to, 12, day);
  const monthsLeft = wholeMonthsBetween(from, reached);
  return { whole: months / 12, odd: monthsLeft ? monthsLeft / 12 : (reached - from) / 365 };
}
