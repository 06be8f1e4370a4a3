import { checkDate, isoDate } from "../dates/civil";
import { invalid, noAnswer } from "../errors";
import { checkNumber, checkSize } from "../limits";
import { findRate } from "../root-finder";
import { checkTimesAYear } from "./annual-rates";
import { type Elapsed, europeanYears, regulationZPeriods } from "./apr-clocks";
import { dueDays } from "./due-days";
import { commonestGap, type FlowDates, regulationZUnit, unitPeriodOf } from "./unit-period";

const MAX_FLOWS = 100_000;

export interface DatedFlow {
  /** An Excel serial day. */
  date: number;
  /** Advances and payments have opposite signs. */
  amount: number;
}

export interface DatedAprTerms {
  /** In any order. */
  flows: readonly DatedFlow[];
  /** Default "EU". */
  rule?: "EU" | "US" | "ACT/365";
  /** The unit period, as times a year. By default the commonest gap. */
  perYear?: number;
}

export interface DatedApr {
  rate: number;
  /** Each flow, in date order, with its time in years. The present values add up to 0. */
  proof: (DatedFlow & { time: number; presentValue: number })[];
}

interface Clock {
  /** The periods a year for which the rate is found. */
  perYear: number;
  elapsed(date: number): Elapsed;
}

/** The figure of LOAN.XAPR, with its proof. Where several rates fit, it is the one nearest to 0. */
export function datedApr(terms: DatedAprTerms): DatedApr {
  const flows = checkedFlows(terms.flows);
  const clock = clockOf(terms, flows);
  const net = new Map<number, number>();
  for (const { date, amount } of flows) net.set(date, (net.get(date) ?? 0) + amount);
  const timed = [...net]
    .filter(([, amount]) => amount !== 0)
    .map(([date, amount]) => {
      const { whole, odd } = clock.elapsed(date);
      return { whole, odd, isPositive: amount > 0, size: Math.log(Math.abs(amount)) };
    });

  const turns = timed.filter((flow, at) => at > 0 && flow.isPositive !== timed[at - 1].isPositive).length;
  const [positive, negative] = [true, false].map((side) => timed.filter((flow) => flow.isPositive === side));
  const gap = (force: number): number => logWorth(positive, force) - logWorth(negative, force);
  const rate = turns === 0 ? undefined : findRate(gap, turns > 1);
  if (rate === undefined) {
    throw turns === 0
      ? noAnswer("oneSign")`{values} has no rate: netted by date, all have one sign.
        Give advances and payments opposite signs, on different dates.`
      : noAnswer("noRate")`{values} has no rate:
        at none that a cell can hold do advances and payments balance. Check their signs and {dates}.`;
  }
  const proof = flows.map(({ date, amount }) => {
    const elapsed = clock.elapsed(date);
    const presentValue = amount * Math.exp(-logGrowth(elapsed, Math.log1p(rate), rate));
    return { date, amount, time: (elapsed.whole + elapsed.odd) / clock.perYear, presentValue };
  });
  return { rate: rate * clock.perYear, proof };
}

function logGrowth({ whole, odd }: Elapsed, force: number, rate: number): number {
  return whole * force + (odd === 0 ? 0 : Math.log1p(odd * rate));
}

/** The logarithm of a present value, which overflows at no rate. */
function logWorth(flows: readonly (Elapsed & { size: number })[], force: number): number {
  const rate = Math.expm1(force);
  let [largest, sum] = [-Infinity, 0];
  for (const flow of flows) {
    const size = flow.size - logGrowth(flow, force, rate);
    sum = size > largest ? sum * Math.exp(largest - size) + 1 : sum + Math.exp(size - largest);
    largest = Math.max(largest, size);
  }
  return largest + Math.log(sum);
}

export function checkFlowCount(flows: number): void {
  checkSize("values", flows, MAX_FLOWS, "flows", "Sum them by date");
}

function checkedFlows(flows: readonly DatedFlow[]): DatedFlow[] {
  checkFlowCount(flows.length);
  for (const { date, amount } of flows) {
    checkDate("dates", date);
    if (Math.abs(checkNumber("values", amount)) > 1e100) {
      throw invalid("notAnAmount")`{values} has ${amount} on ${isoDate(date)}, which is no amount of money.
        Check it.`;
    }
  }
  return flows.filter(({ amount }) => amount !== 0).sort((a, b) => a.date - b.date);
}

function datesOf(flows: readonly DatedFlow[]): FlowDates {
  const distinct = (some: readonly DatedFlow[]): number[] => [...new Set(some.map(({ date }) => date))];
  const all = distinct(flows);
  // A charge paid at the start is netted from the advance, and is no payment of a series.
  const opening = flows.reduce((sum, { date, amount }) => (date === all[0] ? sum + amount : sum), 0);
  const netted = [{ date: all[0], amount: opening }, ...flows.filter(({ date }) => date !== all[0])];
  return {
    all,
    series: [1, -1].map((sign) => distinct(netted.filter(({ amount }) => Math.sign(amount) === sign))),
  };
}

function clockOf({ rule = "EU", perYear }: DatedAprTerms, flows: readonly DatedFlow[]): Clock {
  const dates = datesOf(flows);
  const [first] = dates.all;
  const given = perYear === undefined ? undefined : unitPeriodOf(checkTimesAYear("perYear", perYear));
  if (rule === "ACT/365" && given) {
    throw invalid("conflict")`{perYear} cannot apply with {rule} {rule=ACT/365}, which counts days.
      Leave one of them out.`;
  }
  if (rule === "ACT/365" || dates.all.length < 2) {
    return { perYear: 1, elapsed: (date) => ({ whole: (date - first) / 365, odd: 0 }) };
  }
  if (rule === "US") {
    const unit = given ?? regulationZUnit(dates);
    const dayOf = dueDays(dates);
    return { perYear: unit.perYear, elapsed: (date) => regulationZPeriods(first, date, unit, dayOf(date)) };
  }
  const start = firstDrawdown(flows);
  const unit = given ?? commonestGap(dates);
  return { perYear: 1, elapsed: (date) => ({ whole: europeanYears(start, date, unit), odd: 0 }) };
}

/** Either sign may be the lender's. The drawdowns are the side whose money moves earlier on average. */
function firstDrawdown(flows: readonly DatedFlow[]): number {
  const sides = [1, -1].map((sign) => {
    const side = flows.filter(({ amount }) => Math.sign(amount) === sign);
    const total = side.reduce((sum, { amount }) => sum + amount, 0);
    return { side, meanDate: side.reduce((sum, { date, amount }) => sum + (date * amount) / total, 0) };
  });
  const { side } = sides[0].meanDate <= sides[1].meanDate ? sides[0] : sides[1];
  return (side[0] ?? flows[0]).date;
}
