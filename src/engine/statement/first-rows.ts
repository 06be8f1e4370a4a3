// The search takes each row's interest to run from the row above. The first row's may not.

import { DAY_COUNT_NAMES, DAY_COUNTS } from "../dates/day-counts";
import { countsWeeks, periodsFrom } from "../dates/frequencies";
import type { Money } from "../exact/money";
import { type Charge, runningFrom, type StatementRow } from "./charges";
import { frequencyOf } from "./clocks";
import { Estimate } from "./estimates";
import { differenceIn, judge, type Verdict } from "./judge";
import { type Reading, readingOf } from "./search";

/** The days on which a regular first period may have begun, counted back from the first few due dates. */
function regularStarts(charges: readonly Charge[]): number[] {
  const perYear = frequencyOf(charges);
  const starts = charges.slice(0, 8).map(({ to }, at) => periodsFrom(to, perYear)(-at - 1));
  const agreed = [...new Set(starts.filter((start, at) => starts.indexOf(start) < at))];
  // Due dates that all fall on one day of a weekend are all rolled alike.
  return countsWeeks(perYear)
    ? agreed.flatMap((start) => [start, start - 1, start - 2, start + 1, start + 2])
    : agreed;
}

/** The reading with a regular first period and its odd days at simple interest, if that explains the first row. */
export function withOddDays(reading: Reading, opening: StatementRow, money: Money): Reading | undefined {
  const { verdicts, rates, rounding, clock } = reading;
  const prepaid = verdicts[0].charge.stretches.length === 0 ? verdicts[0] : undefined;
  const charges = verdicts.slice(prepaid ? 1 : 0).map(({ charge }) => charge);
  const [first] = charges;
  if (!first?.stretches.length || !differenceIn(verdicts[0])) return undefined;
  const paidApart = prepaid?.charge.stated ?? money.posted("statement", opening.interest ?? 0);
  for (const start of regularStarts(charges).filter((each) => each !== first.from && each < first.to)) {
    const [from, to] = [Math.min(start, first.from), Math.max(start, first.from)];
    const stretches = runningFrom(first, from).stretches.filter((stretch) => stretch.from < to);
    const days = { ...first, from, to, stretches: stretches.map((s) => ({ ...s, to: Math.min(s.to, to) })) };
    for (const dayCount of new Set([clock.dayCount, ...DAY_COUNT_NAMES])) {
      const simple = {
        clock: { dayCount, elapsed: (_: Charge, date: number) => DAY_COUNTS[dayCount].ticks(from, date) },
        rounding: rounding === "down" || rounding === "carry" ? "down" : "nearest",
        compounding: 0,
      } as const;
      const odd = Math.sign(start - first.from) * judge([days], simple, rates, money)[0].calculated;
      const isPrepaid = odd === paidApart;
      if (prepaid && !isPrepaid) continue;
      const within = isPrepaid ? 0 : odd;
      // Where the first row pays nothing, the odd days' interest has joined the balance.
      for (const joined of [0, within]) {
        const regular = { ...runningFrom(first, start, joined), stated: first.stated - within };
        if (Math.abs(new Estimate(regular, reading).excess(rates[0][1])) > 2) continue;
        const [row, ...rest] = judge([regular, ...charges.slice(1)], reading, rates, money);
        if (row.calculated !== regular.stated) continue;
        const all: Verdict[] = [{ ...row, charge: first, calculated: first.stated }, ...rest];
        if (prepaid) all.unshift({ ...prepaid, calculated: odd });
        const found = { ...reading, verdicts: all, misses: all.filter(differenceIn).length };
        return { ...found, odd: { oddDays: isPrepaid ? "prepaid" : "first", oddDayCount: dayCount } };
      }
    }
  }
  return undefined;
}

/** Whether a row charges too little for its days, because it follows rows that charged nothing. */
export function followsFreeRows({ charge, calculated }: Verdict, usualDays: number): boolean {
  return Math.abs(charge.stated) < 0.9 * Math.abs(calculated) && charge.to - charge.from > 1.5 * usualDays;
}

export const usualDaysIn = ({ verdicts }: Reading): number =>
  365 / frequencyOf(verdicts.map(({ charge }) => charge));

/** The reading without its first row, if that row misses only because its interest did not begin at the opening. */
export function withoutFirstRow(reading: Reading, opening: StatementRow, money: Money): Reading | undefined {
  const { verdicts, rates } = reading;
  const charges = verdicts.map(({ charge }) => charge);
  const [{ charge, calculated }] = verdicts;
  if (calculated === charge.stated || charges.length < 2 || charge.stretches.length === 0) return undefined;
  const excessFrom = (start: number): number =>
    new Estimate(runningFrom(charge, start), reading).excess(rates[0][1]);
  const usualDays = usualDaysIn(reading);
  const earlierDays = Array.from({ length: 1.5 * usualDays }, (_, days) => charge.from - days - 1);
  // The opening moved a balance that stood before it.
  const isMidway = Boolean(opening.repaid) && (opening.balance ?? 0) + (opening.repaid ?? 0) > 0;
  const beganBefore =
    !opening.interest &&
    Math.abs(charge.stated) > Math.abs(calculated) &&
    (isMidway ||
      earlierDays.some((start) => Math.abs(excessFrom(start)) < 1) ||
      // An opening in mid-period may follow a prepayment, so the days before it may have earned somewhat more.
      regularStarts(charges).some((start) => {
        const share = excessFrom(start) / (calculated - charge.stated);
        return start < charge.from && share >= 0 && share < 0.1;
      }));
  if (!beganBefore && !followsFreeRows(verdicts[0], usualDays)) return undefined;
  return { ...readingOf(charges.slice(1), reading, rates, money), unjudged: charge };
}
