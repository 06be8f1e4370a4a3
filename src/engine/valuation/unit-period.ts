import { addMonths, civilDate, isMonthEnd, monthNumber } from "../dates/civil";

/** The interval in which an APR counts time: months (a half is twice a month) or days. */
export type UnitPeriod = { perYear: number } & ({ months: number } | { days: number });

const inMonths = (months: number): UnitPeriod => ({ months, perYear: 12 / months });
const inDays = (days: number): UnitPeriod => ({ days, perYear: days % 7 === 0 ? 364 / days : 365 / days });
const lengthOf = (unit: UnitPeriod): number => ("months" in unit ? (unit.months * 365) / 12 : unit.days);

/** Regulation Z, appendix J (b)(3)(iii): a day, a week, a semimonth, a month, or a multiple of a week or month up to a year. */
const STANDARD: UnitPeriod[] = [
  ...Array.from({ length: 12 }, (_, at) => inMonths(at + 1)),
  inMonths(0.5),
  inDays(1),
  ...Array.from({ length: 52 }, (_, at) => inDays(7 * (at + 1))),
];

export function unitPeriodOf(perYear: number): UnitPeriod {
  return STANDARD.find((unit) => Math.abs(unit.perYear - perYear) < 1e-9) ?? { days: 365 / perYear, perYear };
}

/** The months between two dates if they are whole, a short month's end standing for any later day. */
export function wholeMonthsBetween(from: number, to: number): number | undefined {
  const [start, end] = [civilDate(from), civilDate(to)];
  const months = monthNumber(end) - monthNumber(start);
  const isWhole =
    addMonths(from, months) === to ||
    addMonths(to, -months) === from ||
    (isMonthEnd(start) && isMonthEnd(end));
  return isWhole && months > 0 ? months : undefined;
}

/** The standard interval that a gap is, if any. Gaps of whole years count as a year. */
function standardGap(from: number, to: number): UnitPeriod | undefined {
  const months = wholeMonthsBetween(from, to);
  const days = to - from;
  if (months) return months > 12 && months % 12 !== 0 ? undefined : STANDARD[Math.min(months, 12) - 1];
  if (days === 15 || days === 16) return unitPeriodOf(24);
  return STANDARD.find((unit) => "days" in unit && unit.days === days);
}

/** Appendix J (b)(4)(i): the standard gap that occurs most often; in a tie, the shorter. */
export function commonestGap(dates: readonly number[]): UnitPeriod | undefined {
  const counts = new Map<UnitPeriod, number>();
  for (let at = 1; at < dates.length; at++) {
    const unit = standardGap(dates[at - 1], dates[at]);
    if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(
    ([a, countA], [b, countB]) => countB - countA || lengthOf(a) - lengthOf(b),
  );
  // (b)(3)(ii): a common period occurs more than once. A single gap is all that there is to go by.
  return commonest && (commonest[1] > 1 || dates.length === 2) ? commonest[0] : undefined;
}

/** Appendix J (b)(4), for distinct dates in order. */
export function regulationZUnit(dates: readonly number[]): UnitPeriod {
  const [first, last] = [dates[0], dates[dates.length - 1]];
  if (dates.length === 2) {
    // One advance and one payment: the term itself, up to a year.
    const months = wholeMonthsBetween(first, last);
    if (last >= addMonths(first, 12)) return inMonths(12);
    return months ? inMonths(months) : { days: last - first, perYear: 365 / (last - first) };
  }
  // With no common period: the standard interval nearest to the average gap, the shorter in a tie.
  const average = (last - first) / (dates.length - 1);
  const miss = (unit: UnitPeriod): number => Math.abs(lengthOf(unit) - average);
  return (
    commonestGap(dates) ?? [...STANDARD].sort((a, b) => miss(a) - miss(b) || lengthOf(a) - lengthOf(b))[0]
  );
}
