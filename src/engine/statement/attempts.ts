// A statement's columns and digits may read in several ways. Each is searched, and the fewest wrong rows win.

import { Money } from "../exact/money";
import { checkCount } from "../limits";
import { gapsIn, mended } from "./balances";
import { chargesOf, openedRows, type Statement, type StatementRow } from "./charges";
import { withOddDays, withoutFirstRow } from "./first-rows";
import { differenceIn } from "./judge";
import { bestReadings, type Reading, readingOf, type Steps } from "./search";

export interface StatementTerms extends Statement {
  /** Fixes the first rate. */
  annualRate?: number;
  /** 0 to 4. By default, what the statement shows. */
  decimals?: number;
  ties?: "away" | "even";
}

export interface Attempt extends Pick<StatementTerms, "ties"> {
  rows: readonly StatementRow[];
  money: Money;
  decimals: number;
  /** Those that fit best, the plainest first. */
  readings: Reading[];
  /** The rows whose interest misses, and those that do not add up. */
  misses: number;
  gaps: number;
}

/** Undefined if no row after the opening has interest. */
export function* bestAttempt(terms: StatementTerms): Steps<Attempt | undefined> {
  let best: Attempt | undefined;
  function* tryTo(rows: readonly StatementRow[], ties = terms.ties, searched = rows): Steps<void> {
    const next = yield* attempt(rows, searched, { ...terms, ties });
    if (next && (!best || next.misses + next.gaps < best.misses + best.gaps + Number(searched !== rows)))
      best = next;
  }
  for (const each of [terms, ...(terms.otherwise ?? [])])
    if (!best || best.misses + best.gaps > 0) yield* tryTo(openedRows(each));
  // A figure that does not add up could hide the rate of the rows around it. So this wins a tie.
  if (best?.misses && best.gaps) yield* tryTo(best.rows, terms.ties, mended(best.rows, best.money));
  const isNear = best?.readings[0]?.verdicts.every((row) => Math.abs(differenceIn(row)) <= 1);
  if (best?.misses && isNear && !best.gaps && !terms.ties) yield* tryTo(best.rows, "even");
  return best;
}

/** Judges `rows` by the conventions and rates that suit `searched`. */
function* attempt(
  rows: readonly StatementRow[],
  searched: readonly StatementRow[],
  { annualRate, ties, decimals: given }: StatementTerms,
): Steps<Attempt | undefined> {
  let best: Pick<Attempt, "money" | "decimals" | "readings"> | undefined;
  for (const decimals of decimalsToTry(rows, given)) {
    const money = new Money({ decimals, ties });
    const charges = chargesOf(searched, money);
    if (charges.length === 0) return undefined;
    const misses = best?.readings[0]?.misses ?? Infinity;
    const readings = yield* bestReadings(charges, annualRate, money, misses);
    if ((readings[0]?.misses ?? Infinity) <= misses) best = { readings, money, decimals };
  }
  const { money, decimals, readings: found } = best as NonNullable<typeof best>;
  const [charges, gaps] = [chargesOf(rows, money), gapsIn(rows, money)];
  let readings = rows === searched ? found : found.map((each) => readingOf(charges, each, each.rates, money));
  // A first row that does not add up has no excuse.
  for (const excused of gaps[charges[0].row] ? [] : [withOddDays, withoutFirstRow]) {
    const better = readings.flatMap((each) => excused(each, rows[0], money) ?? []);
    if (better.length > 0) readings = better;
  }
  const misses = Math.min(...readings.map((each) => each.misses));
  readings = readings.filter((each) => each.misses === misses);
  return { rows, money, decimals, ties, readings, misses, gaps: gaps.filter(Boolean).length };
}

/**
 * Cents, unless the statement shows more places. Whole amounts may be round sums, or a currency without cents.
 * The last wins a tie.
 */
function decimalsToTry(rows: readonly StatementRow[], given: number | undefined): number[] {
  if (given !== undefined) return [checkCount("decimals", given, 0, 4)];
  if (shows(rows, 0) && rows.slice(1).every(({ balance = 0 }) => Number.isInteger(balance))) return [0, 2];
  return [[2, 3, 4].find((places) => shows(rows, places)) ?? 2];
}

export function shows(rows: readonly StatementRow[], places: number): boolean {
  return rows.every(({ interest = 0 }) => Math.abs(Number(interest.toFixed(places)) - interest) < 1e-6);
}
