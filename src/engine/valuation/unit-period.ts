import { addMonths, civilDate, isMonthEnd, wholeMonthsBetween } from "../dates/civil";
import { listOf } from "../lists";

/** The interval in which an APR counts time: months (a half is twice a month) or days. */
export type UnitPeriod = { perYear: number } & ({ months: number } | { days: number });

const inMonths = (months: number): UnitPeriod => ({ months, perYear: 12 / months });
const inDays = (days: number): UnitPeriod => ({ days, perYear: days % 7 === 0 ? 364 / days : 365 / days });
const lengthOf = (unit: UnitPeriod): number => ("months" in unit ? (unit.months * 365) / 12 : unit.days);

/** Regulation Z, appendix J (b)(3)(iii): a day, a week, a semimonth, a month, or a multiple of a week or month up to a year. */
const STANDARD: UnitPeriod[] = [
  ...listOf(12, (at) => inMonths(at + 1)),
  inMonths(0.5),
  inDays(1),
  ...listOf(52, (at) => inDays(7 * (at + 1))),
];

export function unitPeriodOf(perYear: number): UnitPeriod {
  return STANDARD.find((unit) => Math.abs(unit.perYear - perYear) < 1e-9) ?? { days: 365 / perYear, perYear };
}

/** The dates of a loan's flows, each list distinct and in order. */
export interface FlowDates {
  all: readonly number[];
  /** The advances and the payments, either way round. */
  series: readonly (readonly number[])[];
}

/** What a period can be called, the likelier first: February is a month, and also four weeks. */
type Readings = UnitPeriod[];

const SEMIMONTH = unitPeriodOf(24);
/** One object for each length, so that periods can be counted by it. */
const BY_DAYS = listOf(
  366,
  (days) => STANDARD.find((unit) => "days" in unit && unit.days === days) ?? inDays(days),
);

/** The period that ends at `dates[at]`. Whole years count as a year. */
function readingsOf(dates: readonly number[], at: number): Readings {
  const days = dates[at] - dates[at - 1];
  const months = wholeMonthsBetween(dates[at - 1], dates[at]);
  const readings = days < BY_DAYS.length ? [BY_DAYS[days]] : [];
  if (months && (months <= 12 || months % 12 === 0)) return [STANDARD[Math.min(months, 12) - 1], ...readings];
  if (days < 13 || days > 18) return readings;
  // The 1st and the 15th halve a month too, though they lie two weeks apart.
  const spansMonth = (from: number): boolean =>
    from >= 0 && from + 2 < dates.length && wholeMonthsBetween(dates[from], dates[from + 2]) === 1;
  const [start, end] = [civilDate(dates[at - 1]), civilDate(dates[at])];
  const isHalf =
    days === 15 ||
    days === 16 ||
    (start.day === 15 && isMonthEnd(end)) ||
    spansMonth(at - 2) ||
    spansMonth(at - 1);
  if (!isHalf) return readings;
  return days === 14 ? [...readings, SEMIMONTH] : [SEMIMONTH];
}

/**
 * Appendix J (b)(3)(i): periods run between advances or between payments. Only the opening one, from the
 * start to whatever comes next, may run from one kind to the other.
 */
function periodsOf({ all, series }: FlowDates): { readings: Readings; length: number }[] {
  const period = (dates: readonly number[], at: number): { readings: Readings; length: number } => {
    const months = wholeMonthsBetween(dates[at - 1], dates[at]);
    // (b)(3)(iv): all months are equal.
    const length = months ? lengthOf(inMonths(months)) : dates[at] - dates[at - 1];
    return { readings: readingsOf(dates, at), length };
  };
  const periods = series.flatMap((dates) => dates.slice(1).map((_, at) => period(dates, at + 1)));
  const hasOpening = series.some((dates) => dates[0] === all[0] && dates[1] === all[1]);
  return hasOpening ? periods : [period(all, 1), ...periods];
}

function tally(units: readonly UnitPeriod[]): Map<UnitPeriod, number> {
  const counts = new Map<UnitPeriod, number>();
  for (const unit of units) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return counts;
}

/** Appendix J (b)(4)(i): of the periods that occur more than once, the commonest; in a tie, the shorter. */
function commonest(periods: readonly Readings[]): UnitPeriod | undefined {
  // A period such as February is both a month and four weeks. It counts as whichever more of the others are.
  const shared = tally(periods.flat());
  const support = (unit: UnitPeriod): number => shared.get(unit) ?? 0;
  const named = periods.flatMap((readings) =>
    [...readings].sort((a, b) => support(b) - support(a)).slice(0, 1),
  );
  const [first] = [...tally(named)].sort(
    ([a, countA], [b, countB]) => countB - countA || lengthOf(a) - lengthOf(b),
  );
  return first && (first[1] > 1 || periods.length === 1) ? first[0] : undefined;
}

/** The standard period that occurs most often. A single one is all that there is to go by. */
export function commonestGap(dates: FlowDates): UnitPeriod | undefined {
  return commonest(
    periodsOf(dates).map(({ readings }) => readings.filter((unit) => STANDARD.includes(unit))),
  );
}

/** The shorter in a tie. */
function nearestStandard(days: number): UnitPeriod {
  const miss = (unit: UnitPeriod): number => Math.round(Math.abs(lengthOf(unit) - days) * 1e9);
  return [...STANDARD].sort((a, b) => miss(a) - miss(b) || lengthOf(a) - lengthOf(b))[0];
}

/** Appendix J (b)(4). */
export function regulationZUnit(dates: FlowDates): UnitPeriod {
  if (dates.all.length === 2) {
    // One advance and one payment: the term itself, up to a year.
    const [first, last] = dates.all;
    const months = wholeMonthsBetween(first, last);
    if (last >= addMonths(first, 12)) return inMonths(12);
    return months ? inMonths(months) : { days: last - first, perYear: 365 / (last - first) };
  }
  const periods = periodsOf(dates);
  const common = commonest(periods.map(({ readings }) => readings));
  // (b)(5) counts only in standard intervals, so a common period such as 30 days takes the nearest too.
  return nearestStandard(
    common ? lengthOf(common) : periods.reduce((sum, { length }) => sum + length, 0) / periods.length,
  );
}
