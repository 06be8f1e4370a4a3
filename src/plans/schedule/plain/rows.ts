import { DAY_COUNTS } from "../../../engine/dates/day-counts";
import { inCellDigits } from "../../../engine/errors";
import { lapseOf } from "../../../engine/loan/commitment";
import { datedTimeline } from "../../../engine/loan/dated-timeline";
import { oddInterest } from "../../../engine/loan/odd-days";
import { firstWhere } from "../../../engine/lookups";
import type { Loan } from "../loan";

/** A row of the plain sheet. It ends a stretch of days with one balance and one rate. */
export interface PlainRow {
  /** Its place in the loan's table. A new rate between due dates has none there. */
  posting?: number;
  date?: number;
  days: number;
  daysInYear: number;
  /** Those of its days that come before a delayed-draw loan lapses. */
  feeDays: number;
  index: number;
  /** With an index, the margin. */
  rate: number;
}

/** The rows of a loan's table, and one more wherever a new rate splits a stretch. */
export function plainRows(loan: Loan): PlainRow[] {
  const { postings, contract, dueDate } = loan.posted;
  const changes = contract.events.filter((event) => event.kind === "rate");
  const elapsedOn = new Map(
    contract.events.map(({ period, date, elapsed }) => [`${period} ${date}`, elapsed]),
  );
  const measure = measureOf(loan);
  const lapse = lapseOf(loan.posted.loan, contract.periods);
  const rows: PlainRow[] = [];
  let [period, reached, next, quoted] = [1, 0, 0, contract.rates.quoted.value];
  const runTo = (ticks: number, row: Pick<PlainRow, "posting" | "date">): void => {
    const stretch = measure(period, reached, ticks, quoted);
    const open = period < lapse.period ? ticks : period > lapse.period ? 0 : Math.min(lapse.elapsed, ticks);
    const feeDays = open > reached ? inCellDigits((stretch.days * (open - reached)) / (ticks - reached)) : 0;
    rows.push({ ...row, ...stretch, feeDays });
    reached = ticks;
  };
  for (let posting = 0; posting < postings.rows; posting++) {
    const date = postings.eventDate(posting);
    // A drawdown that starts with the next period may stand before this one's rolled payment.
    const isWithin = date !== 0 && postings.period(posting) === period;
    const until = isWithin
      ? (elapsedOn.get(`${period} ${date}`) ?? 0)
      : contract.rates.lengths.length(period);
    for (; changes[next]?.period <= period; next++) {
      const change = changes[next];
      const starts = change.period < period ? 0 : change.elapsed;
      if (starts > 0 && starts >= until) break;
      if (starts > reached) runTo(starts, { date: change.date });
      quoted = change.rate.value;
    }
    runTo(Math.max(until, reached), { posting, date: date || dueDate?.(period) });
    if (!date) [period, reached] = [period + 1, 0];
  }
  return rows;
}

type Measure = (
  period: number,
  from: number,
  to: number,
  quoted: number,
) => Omit<PlainRow, "posting" | "date" | "feeDays">;

/** The days and the annual rates of a stretch, from its ticks within its period. */
function measureOf({ posted, options, given }: Loan): Measure {
  const { lengths, index: floating } = posted.contract.rates;
  const { dayCount = "30/360" } = options;
  // ACT/ACT names no length of year.
  const fixedYear = Number(dayCount.split("/")[1]);
  const ratesAYear = posted.dueDate ? 1 : given.perYear;
  // A level payment takes each fixing as part of a new rate.
  const notices = floating ? undefined : posted.notices?.();
  return (period, from, to, quoted) => {
    const years = (to - from) / lengths.basis / ratesAYear;
    const start = lengths.dates?.(period).start ?? 0;
    const dayAt = (ticks: number): number =>
      firstWhere(
        0,
        Math.ceil(ticks / 365),
        (days) => DAY_COUNTS[dayCount].ticks(start, start + days) >= ticks,
      );
    const days = fixedYear ? inCellDigits(years * fixedYear) : dayAt(to) - dayAt(from);
    const fixing = Number(notices?.[period][1] ?? 0);
    const earned = floating?.earnedBy(period, to).minus(floating.earnedBy(period, from));
    const index = earned && years > 0 ? earned.value / years : fixing;
    return {
      days,
      daysInYear: fixedYear || (days > 0 ? inCellDigits(days / years) : 365),
      index: inCellDigits(index),
      rate: notices ? Number((quoted - fixing).toFixed(12)) : inCellDigits(quoted * ratesAYear),
    };
  };
}

/** The interest for the days by which the first period is long or short, where that is charged apart. */
export function oddDaysInterest({ terms, posted: { contract, money } }: Loan): number | undefined {
  const odd = "startDate" in terms && datedTimeline(terms).oddDays;
  if (!odd) return undefined;
  return money.figure(contract.rounding.alone(oddInterest(odd, contract)));
}
