import { ascending } from "../lists";
import { allowedExcess, type Estimate, type Interval, noiseIn, type Rounding } from "./estimates";

/** A rate that was not given must explain this many rows running. */
export const ROWS_RUNNING = 3;
/** How many misfit rows a run may skip, so that the rows beyond a wrong one still help to narrow its rate. */
const MOST_SKIPPED = 6;
/** Under "carry", how many rows above are used to narrow a row's range of rates. */
const CARRY_MEMORY = 400;
/** At either end of a statement two rows will do, for a rate of at most three decimals of a per cent. */
export const AT_ENDS = { rows: 2, places: 5 };
const [FEWEST_PLACES, MOST_PLACES] = [2, 12];
/**
 * A few small rows fit many rates. Up to this many are kept, since the row in which the rate changes may tell them
 * apart.
 */
const MOST_ALIKE = 20;

/** The rates worth trying, in rising order, and how much of the statement their runs explain. */
export interface Candidates {
  rates: number[];
  promise: number;
}

/** The decimal places of a rate, as a fraction. */
export function placesOf(rate: number): number {
  let places = FEWEST_PLACES;
  for (let scale = 100; places < MOST_PLACES && Math.round(rate * scale) / scale !== rate; scale *= 10)
    places++;
  return places;
}

function shortestIn(low: number, high: number): number | undefined {
  for (let places = FEWEST_PLACES, scale = 100; places <= MOST_PLACES; places++, scale *= 10) {
    const rate = Math.round(((low + high) / 2) * scale) / scale + 0;
    if (rate >= low && rate <= high) return rate;
  }
  return undefined;
}

/** The rates that a row allows. Under "carry" no run of rows that ends with it may be a whole unit out. */
export function allowedRates(
  rows: readonly Estimate[],
  at: number,
  rounding: Rounding,
  first = at,
): Interval {
  const { charge, implied, slope } = rows[at];
  const noise = noiseIn(charge);
  if (rounding !== "carry") {
    const roundings = rounding === "stretch" ? charge.stretches.length : 1;
    const [low, high] = allowedExcess(charge, rounding);
    return [implied + (low * roundings - noise) / slope, implied + (high * roundings + noise) / slope];
  }
  let [low, high, slopes, weighted] = [-Infinity, Infinity, 0, 0];
  for (let row = at; row >= Math.max(first, at - CARRY_MEMORY); row--) {
    slopes += rows[row].slope;
    weighted += rows[row].slope * (rows[row].implied - implied);
    low = Math.max(low, (weighted - 1) / slopes);
    high = Math.min(high, (weighted + 1) / slopes);
  }
  return [implied + low, implied + high];
}

/**
 * Finds the rates worth trying. Each row's interest fits a range of rates, and rows that follow each other narrow
 * that range. Lenders quote short rates, so the one with the fewest decimals in each range is kept.
 */
export function* candidatesFor(rows: readonly Estimate[], rounding: Rounding): Generator<void, Candidates> {
  const found = new Set<number | undefined>();

  /** Returns the first row that does not fit the run. */
  function follow(start: number): number {
    let [low, high, first, skipped, end] = [-Infinity, Infinity, start, 0, rows.length];
    let offered: number | undefined;
    for (let at = start; at < rows.length && skipped <= MOST_SKIPPED; at++) {
      const [least, most] = allowedRates(rows, at, rounding, first);
      if (!(least <= high && most >= low)) {
        if (at === start) return start;
        [first, skipped, end] = [at + 1, skipped + 1, Math.min(end, at)];
        continue;
      }
      [low, high] = [Math.max(low, least), Math.min(high, most)];
      const isStale =
        offered === undefined ? at - first + 1 >= ROWS_RUNNING : offered < low || offered > high;
      if (isStale) found.add((offered = shortestIn(low, high)));
    }
    if (offered === undefined) return end;
    // The shortest rate may lie on the range's edge and fail the exact test, so one from just inside is kept too.
    found.add(shortestIn(low + (high - low) / 1000, high - (high - low) / 1000));
    addAlike(low, high);
    return end;
  }

  function addAlike(low: number, high: number): void {
    const scale = [1e5, 1e4].find((each) => (high - low) * each <= MOST_ALIKE) ?? 0;
    for (let step = Math.ceil(low * scale); scale && step <= high * scale; step++)
      found.add(step / scale + 0);
  }

  let promise = 0;
  for (let start = 0; start + ROWS_RUNNING <= rows.length;) {
    const end = follow(start);
    if (end - start >= ROWS_RUNNING) promise += (end - start - ROWS_RUNNING + 1) ** 1.5;
    if (end - start > 100 || start % 1000 === 0) yield;
    start = Math.max(start + 1, end - ROWS_RUNNING + 1);
  }
  for (const first of found.size > 0 ? [0, rows.length - AT_ENDS.rows] : []) {
    const [one, other] = [first, first + 1].map((at) => allowedRates(rows, at, rounding, first));
    const [low, high] = [Math.max(one[0], other[0]), Math.min(one[1], other[1])];
    addAlike(low, high);
    found.add(shortestIn(low, high));
  }
  return { rates: ascending([...found].filter((rate) => rate !== undefined)), promise };
}
