// Finds which rate ran when. It goes down the rows, and keeps the few best ways to explain those so far.

import { firstWhere } from "../lookups";
import { allowedRates, AT_ENDS, placesOf, ROWS_RUNNING } from "./candidates";
import type { RateChange } from "./clocks";
import type { Charge } from "./charges";
import { ANY_FRACTION, type Convention, Estimate, type Interval, leftOver, type Rounding } from "./estimates";

/** What ranks an answer, in this order. Less is better. */
export interface Cost {
  misses: number;
  changes: number;
  places: number;
}

export function byCost(one: Cost, other: Cost): number {
  return one.misses - other.misses || one.changes - other.changes || one.places - other.places;
}

/** A limit on misses alone. */
export const missingAtMost = (misses: number): Cost => ({ misses, changes: Infinity, places: 0 });

/** A rate, and those before it. */
interface Spell {
  date: number;
  rate: number;
  before?: Spell;
}

/** A way to explain the rows so far. */
interface Path extends Cost {
  spell: Spell;
  /** The rows running that its rate has explained. It stays at ROWS_RUNNING once it gets there. */
  running: number;
  fraction: Interval;
  /** Breaks ties between paths of equal cost. It grows with the size of each miss, and with each change within a row. */
  strain: number;
}

const byMerit = (one: Path, other: Path): number => byCost(one, other) || one.strain - other.strain;
/** Two rows are weak evidence, so the rate beside theirs must be short too. Else some convention would fit by luck. */
const isShort = (rate: number): boolean => placesOf(rate) <= AT_ENDS.places;
const isProven = (path: Path): boolean => path.running === ROWS_RUNNING;

/** 0.01 of a percentage point, less what doubles lose. */
const LEAST_CHANGE = 0.0001 - 1e-13;
const MOST_PATHS = 40;
/** A row with a tiny balance allows nearly every rate in the statement. Only the shortest are tried there. */
const MOST_OFFERED = 100;
/** A path that keeps missing is given up this many rows behind the best. */
const MOST_BEHIND = 8;
/** On a small balance, neighbouring days give the same cent. */
const DAYS_AROUND = 3;

interface Search extends Convention {
  charges: readonly Charge[];
  /** In rising order. */
  candidates: readonly number[];
  firstRate?: number;
  /** Whether any rate may count, however briefly it ran and however little it differs. */
  takesBriefRates?: boolean;
  /** Paths that cost more are not followed. */
  limit: Cost;
}

/**
 * The first rate and its changes, each with the day from which it runs; or undefined if none will do. After each
 * row it yields the work done on it.
 */
export function* bestRates(search: Search): Generator<number, RateChange[] | undefined> {
  const { charges, rounding, firstRate, limit, takesBriefRates } = search;
  const opening = (rate: number, misses: number, running: number): Path => ({
    spell: { date: charges[0].from, rate },
    misses,
    changes: 0,
    places: placesOf(rate),
    running,
    fraction: ANY_FRACTION,
    strain: 0,
  });
  const isWithinLimit = (cost: Cost): boolean => byCost(cost, limit) <= 0;
  let paths = firstRate === undefined ? [] : [opening(firstRate, 0, ROWS_RUNNING)];
  // Most searches are given up within a few rows, so each row is estimated only when it is reached.
  const rows: Estimate[] = [];
  let near = ratesInNext(search, rows);

  for (let at = 0; at < charges.length; at++) {
    const row = rows[at];
    const ahead = ratesInNext(search, rows);
    const offered = new Set([...near, ...ahead]);
    near = ahead;
    const next = paths.map((path) => after(path, row, rounding));
    const sources = paths.filter(isProven).filter((path, _, [best]) => path.misses <= best.misses + 1);
    for (const rate of offered) {
      if (firstRate === undefined && at <= limit.misses)
        next.push(after(opening(rate, at, 0), row, rounding));
      if (at === AT_ENDS.rows && firstRate === undefined && !isShort(rate)) continue;
      for (const path of sources) {
        if (Math.abs(rate - path.spell.rate) < (takesBriefRates ? 1e-9 : LEAST_CHANGE)) continue;
        const changed = changedOn(row.charge.from, rate, path);
        if (!isWithinLimit(changed)) continue;
        if (row.charge.from > path.spell.date) next.push(after(changed, row, rounding));
        next.push(...changedWithin(path, rate, row, rounding));
      }
    }
    const isEnd = charges.length > ROWS_RUNNING && (at === AT_ENDS.rows - 1 || at === charges.length - 1);
    const isEnough = ({ running, spell: { rate, before } }: Path): boolean =>
      takesBriefRates ||
      (isEnd && running === AT_ENDS.rows && isShort(rate) && isShort(before?.rate ?? rate));
    for (const path of next) if (isEnough(path)) path.running = ROWS_RUNNING;
    paths = fittest(next.filter(isWithinLimit));
    if (paths.length === 0 && at >= limit.misses) return undefined;
    yield row.work + next.length + (offered.size * sources.length) / 8;
  }

  const rates: RateChange[] = [];
  for (let spell = paths.find(isProven)?.spell; spell; spell = spell.before)
    rates.push([spell.date, spell.rate]);
  return rates.length > 0 ? rates.reverse() : undefined;
}

/** Adds the next charge to `rows`, and gives the candidates that it allows. */
function ratesInNext(search: Search, rows: Estimate[]): number[] {
  const { charges, rounding, candidates } = search;
  const at = rows.length;
  if (at === charges.length) return [];
  rows.push(new Estimate(charges[at], search));
  const [low, high] = allowedRates(rows, at, rounding);
  const first = firstWhere(0, candidates.length, (place) => candidates[place] >= low);
  const end = firstWhere(0, candidates.length, (place) => candidates[place] > high);
  const near = candidates.slice(first, end);
  if (near.length <= MOST_OFFERED) return near;
  rows[at].work += near.length * Math.log2(near.length);
  return near.sort((one, other) => placesOf(one) - placesOf(other)).slice(0, MOST_OFFERED);
}

/** The path, one row on at the same rate. */
function after(path: Path, row: Estimate, rounding: Rounding): Path {
  const excess = row.excess(path.spell.rate, undefined, rounding);
  const fraction = leftOver(row.charge, rounding, excess, path.fraction);
  if (fraction === path.fraction && isProven(path)) return path;
  // The fields are written out, because copying with `...path` would take most of the search's time.
  return {
    spell: path.spell,
    misses: path.misses + (fraction ? 0 : 1),
    changes: path.changes,
    places: path.places,
    running: isProven(path) ? ROWS_RUNNING : fraction ? path.running + 1 : 0,
    fraction: fraction ?? ANY_FRACTION,
    strain: path.strain + (fraction ? 0 : Math.abs(excess)),
  };
}

function changedOn(date: number, rate: number, path: Path): Path {
  return {
    spell: { date, rate, before: path.spell },
    misses: path.misses,
    changes: path.changes + 1,
    places: path.places + placesOf(rate),
    running: 0,
    fraction: path.fraction,
    strain: path.strain,
  };
}

/** The paths on which a change to `rate`, on a day within the row, explains it. */
function changedWithin(path: Path, rate: number, row: Estimate, rounding: Rounding): Path[] {
  const { charge } = row;
  const old = path.spell.rate;
  const [unchanged, changed] = [row.excess(old), row.excess(rate)];
  if (Math.min(unchanged, changed) > 1 || Math.max(unchanged, changed) < -1) return [];
  const isLate = (date: number): boolean => row.excess(old, [date, rate]) > 0 === old > rate;
  const nearest = firstWhere(charge.from + 1, charge.to, isLate);
  const paths: Path[] = [];
  const last = Math.min(nearest + DAYS_AROUND, charge.to - 1);
  for (let date = Math.max(nearest - DAYS_AROUND, charge.from + 1); date <= last; date++) {
    const fraction = leftOver(charge, rounding, row.excess(old, [date, rate], rounding), path.fraction);
    if (fraction) paths.push({ ...changedOn(date, rate, path), fraction, strain: path.strain + 1 });
  }
  return paths;
}

/** The best first, without those that another path is sure to beat. */
function fittest(paths: Path[]): Path[] {
  const best = paths.sort(byMerit).find(isProven);
  const kept: Path[] = [];
  for (const path of paths) {
    const beats = ({ spell, running, misses, fraction }: Path): boolean =>
      spell.rate === path.spell.rate &&
      running >= path.running &&
      (misses < path.misses || (fraction[0] <= path.fraction[0] && fraction[1] >= path.fraction[1]));
    const isHopeless = best && path.misses > best.misses + MOST_BEHIND && path.strain > 0;
    if (path === best || (kept.length < MOST_PATHS && !isHopeless && !kept.some(beats))) kept.push(path);
  }
  return kept;
}
