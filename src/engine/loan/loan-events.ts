import { checkDate, isoDate } from "../dates/civil";
import { invalid, shownPercent } from "../errors";
import type { Money } from "../exact/money";
import { Real } from "../exact/real";
import { checkCount, checkNotNegative, checkRate, checkSize } from "../limits";
import type { Contract, LoanEvent } from "../posting/contract";
import type { Agreement } from "./agreement";
import type { Events, Prepayment } from "./terms";
import type { Timeline } from "./timeline";

type PlacedEvents = Pick<Contract, "events" | "extras">;

const NOTHING: PlacedEvents = { events: [], extras: undefined };

/**
 * Places prepayments, drawdowns and rate changes in their periods, and keeps those of the first `periods`.
 * Rows may name any period up to `reach`, which lies further on while the end is not known. A drawdown must
 * come within the agreed `term`, because the instalment after it is worked out to that end.
 */
export function placeEvents(
  { terms, timeline, money }: Agreement,
  term: number,
  periods = term,
  reach = periods,
): PlacedEvents {
  const { extra, rates, drawdowns, compounding } = terms;
  if (!extra && !rates && !drawdowns) return NOTHING;
  const events: LoanEvent[] = [];
  checkCount("drawdowns", drawdowns?.length ?? 0, 0);

  for (const [when, rate] of distinctRates(rates ?? [], "dueDate" in timeline)) {
    checkQuotedRate("rates", rate, timeline, compounding);
    if (timeline.isPastEnd(when, reach)) continue;
    const { period, elapsed } = timeline.opening("rates", when, reach);
    events.push({ kind: "rate", date: when, period, elapsed, rate: Real.rate(rate) });
  }
  for (const [when, amount] of summed("drawdowns", drawdowns ?? [], money)) {
    const { period, elapsed } = timeline.opening("drawdowns", when, term);
    events.push({ kind: "drawdown", date: when, period, elapsed, amount });
  }
  const extras = extra ? new Float64Array(periods + 1) : undefined;
  if (typeof extra === "number") extras?.fill(money.posted("extra", checkNotNegative("extra", extra)));
  else if (extra && extras) {
    for (const [when, amount] of summed("extra", writtenOut(extra, timeline, periods, reach), money)) {
      const { period, elapsed, isDue } = timeline.closing("extra", when, reach);
      if (!isDue) events.push({ kind: "prepayment", date: when, period, elapsed, amount });
      else if (period <= periods) extras[period] = amount;
    }
  }
  // The sort is stable: on one day a rate comes first, then a drawdown, then a prepayment.
  events.sort((a, b) => a.period - b.period || a.date - b.date);
  return { events: events.filter((event) => event.period <= periods), extras };
}

/** Checks a rate as the timeline quotes it. A negative one must not wipe out the debt each time it compounds. */
export function checkQuotedRate(
  name: string,
  rate: number,
  timeline: Timeline,
  compounding = Infinity,
): number {
  return checkRate(name, rate, Math.min(timeline.periodsPerRate, rate < 0 ? compounding : Infinity));
}

const MOST_PREPAYMENTS = 250_000;
/** A third column with more periods than this, and than the term, cannot mean how often a prepayment repeats. */
const LONGEST_WAIT = 600;

/** Every single prepayment within so many periods. */
function writtenOut(rows: readonly Prepayment[], timeline: Timeline, periods: number, reach: number): Events {
  checkCount("extra", rows.length, 0);
  const all: [number, number][] = [];
  for (const [first, amount, every, last = Infinity] of rows) {
    all.push([first, amount]);
    if (every === undefined || amount === 0) continue;
    timeline.closing("extra", first, reach);
    if (
      typeof every === "number" &&
      !(Number.isInteger(every) && every >= 1 && every <= Math.max(periods, LONGEST_WAIT))
    ) {
      throw invalid("notACount")`{extra} has a row that repeats every ${every} periods.
        Give a whole number from 1 to the term, or do not repeat it.`;
    }
    if (last < first) {
      throw invalid("endsBeforeStart")`{extra} has a recurring row of ${amount} whose last payment
        comes before its first. Give the first, the amount, how often, and then the last.`;
    }
    for (const when of timeline.repeats(first, every, last, periods)) all.push([when, amount]);
    checkSize("extra", all.length, MOST_PREPAYMENTS, "prepayments", "Repeat them less often");
  }
  return all;
}

function summed(option: string, rows: Events, money: Money): Map<number, number> {
  const sums = new Map<number, number>();
  for (const [when, amount] of rows) {
    const units = money.posted(option, checkNotNegative(option, amount));
    if (units > 0) sums.set(when, (sums.get(when) ?? 0) + units);
  }
  return sums;
}

export function distinctRates(rows: Events, isDated = true): Map<number, number> {
  checkCount("rates", rows.length, 0);
  const rates = new Map<number, number>();
  for (const [when, rate] of rows) {
    const other = rates.get(when) ?? rate;
    if (other !== rate) {
      throw invalid("twoRates")`{rates} has both ${shownPercent(other)} and ${shownPercent(rate)} from
        ${isDated ? isoDate(checkDate("rates", when)) : `period ${when}`}. Keep one.`;
    }
    rates.set(when, rate);
  }
  return rates;
}
