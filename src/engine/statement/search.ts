import type { DayCountName } from "../dates/day-counts";
import type { Money } from "../exact/money";
import { ascending } from "../lists";
import { candidatesFor, placesOf } from "./candidates";
import type { Charge } from "./charges";
import { clocksFor, type RateChange } from "./clocks";
import { type Convention, Estimate, ROUNDINGS } from "./estimates";
import { differenceIn, judge, type Verdict } from "./judge";
import { bestRates, byCost, type Cost, missingAtMost } from "./rate-path";
import { finalistsFor, sampleOf } from "./sample";

const COMPOUNDINGS = [0, 1, 2, 12, 365];
/** Finding a row's rates, or judging it, costs about as much as estimating so many stretches. */
const WORK_OF_A_TRIAL = 10;

/** How a first period's odd days are charged, as XSCHEDULE's options. */
export interface OddDays {
  oddDays: "first" | "prepaid";
  oddDayCount: DayCountName;
}

/** A convention, the rates that serve it best, and what they make of each charge. */
export interface Reading extends Convention, Cost {
  rates: RateChange[];
  verdicts: Verdict[];
  odd?: OddDays;
  /** A first row that has no verdict, because the day on which its interest began is not known. */
  unjudged?: Charge;
}

/** A search that yields where its caller may pause, with the work done since if that was much. */
export type Steps<Result> = Generator<number | void, Result>;

interface RankedConvention extends Convention {
  /** Its place among the conventions, the simplest first. Of two that fit equally, the simpler is reported. */
  rank: number;
}

interface Trial extends RankedConvention {
  candidates: number[];
  promise: number;
}

export function estimates(charges: readonly Charge[], convention: Convention): Estimate[] {
  return charges.map((charge) => new Estimate(charge, convention));
}

export function readingOf<Found extends Convention>(
  charges: readonly Charge[],
  convention: Found,
  rates: RateChange[],
  money: Money,
): Found & Reading {
  const verdicts = judge(charges, convention, rates, money);
  const misses = verdicts.filter(differenceIn).length;
  const places = rates.reduce((sum, [, rate]) => sum + placesOf(rate), 0);
  return { ...convention, rates, verdicts, misses, changes: rates.length - 1, places };
}

/** Every convention under which the first rate leaves something of the debt. */
function conventionsFor(charges: readonly Charge[], firstRate = 0): RankedConvention[] {
  const clocks = clocksFor(charges);
  return COMPOUNDINGS.filter((times) => canCompound(firstRate, times)).flatMap((compounding) =>
    clocks.flatMap((clock, place) =>
      ROUNDINGS.map((rounding, way) => {
        const rank = (Math.sign(compounding) * ROUNDINGS.length + way) * clocks.length + place;
        return { clock, compounding, rounding, rank };
      }),
    ),
  );
}

const canCompound = (rate: number, times: number): boolean => times === 0 || rate > -times;

/** The most promising first, since a good answer found early cuts the other trials short. */
function* trialsOf(charges: readonly Charge[], conventions: RankedConvention[]): Steps<Trial[]> {
  const trials: Trial[] = [];
  let rows: Estimate[] = [];
  for (const [at, convention] of conventions.entries()) {
    const { clock, compounding, rounding, rank } = convention;
    const above = conventions[at - 1];
    if (above?.clock !== clock || above.compounding !== compounding) rows = estimates(charges, convention);
    yield charges.length * WORK_OF_A_TRIAL;
    const { rates, promise } = yield* candidatesFor(rows, rounding);
    const candidates = rates.filter((rate) => canCompound(rate, compounding));
    trials.push({ clock, compounding, rounding, rank, candidates, promise });
  }
  return trials.sort((one, other) => other.promise - one.promise);
}

/** The readings that explain the charges best, the plainest first. None, if no rate explains enough rows running. */
export function* bestReadings(
  charges: readonly Charge[],
  firstRate: number | undefined,
  money: Money,
  mostMisses = Infinity,
): Steps<Reading[]> {
  let conventions = conventionsFor(charges, firstRate);
  const sample = sampleOf(charges);
  if (sample) {
    const trials = yield* trialsOf(sample, conventions);
    const winners = yield* bestOf(trials, sample, firstRate, money);
    // A statement with half its rows missed is refused. If the sample misses three quarters, the rest need not be
    // tried.
    if (!(winners[0]?.misses <= 0.75 * sample.length)) return [];
    const others = trials.filter(
      ({ candidates, promise }) =>
        promise >= trials[0].promise / 2 && !winners.some((winner) => winner.candidates === candidates),
    );
    // A freer convention may win by fitting the sample's seams. The lender's own shows in its short rates.
    others.sort((one, other) => meanPlaces(one) - meanPlaces(other) || one.rank - other.rank);
    const most = finalistsFor(charges);
    conventions = [...winners.slice(0, Math.ceil(most / 2)), ...others].slice(0, most);
  }
  return yield* bestOf(yield* trialsOf(charges, conventions), charges, firstRate, money, mostMisses);
}

function meanPlaces({ candidates }: Trial): number {
  return candidates.reduce((sum, rate) => sum + placesOf(rate), 0) / (candidates.length || 1);
}

function* bestOf(
  trials: readonly Trial[],
  charges: readonly Charge[],
  firstRate: number | undefined,
  money: Money,
  mostMisses = Infinity,
): Steps<(Reading & Trial)[]> {
  let best: (Reading & Trial)[] = [];
  for (const trial of trials) {
    if (firstRate === undefined && trial.candidates.length === 0) continue;
    const limit = best[0] ?? missingAtMost(mostMisses);
    const rates = yield* bestRates({ ...trial, charges, firstRate, limit });
    yield charges.length * WORK_OF_A_TRIAL;
    if (!rates) continue;
    const reading = readingOf(charges, trial, rates, money);
    // Rounding each stretch is rounding to nearest, unless some row has several.
    const isSplit = reading.verdicts.some(({ pieces }) => pieces.length > 1);
    if (trial.rounding === "stretch" && !isSplit) continue;
    const order = best[0] ? byCost(reading, best[0]) : -1;
    if (order <= 0) best = order < 0 ? [reading] : [...best, reading];
  }
  // A reading that opens with no carried fraction is one that a schedule can follow to the cent.
  const assumes = ({ verdicts }: Reading): number => Number(Boolean(verdicts[0].fraction));
  return best.sort(
    (one, other) =>
      one.rank - other.rank || assumes(one) - assumes(other) || one.compounding - other.compounding,
  );
}

/** For a statement that nothing explains: its middle row's rate, under the day count that it suits best. */
export function* nearestTry(all: readonly Charge[], money: Money): Generator<void, Reading> {
  const charges = sampleOf(all) ?? all;
  let nearest: Reading | undefined;
  for (const clock of clocksFor(all)) {
    const convention = { clock, compounding: 0, rounding: "nearest" } as const;
    const implied = estimates(charges, convention).flatMap((row) => (isNaN(row.implied) ? [] : row.implied));
    const middle = ascending(implied)[implied.length >> 1] ?? 0;
    const reading = readingOf(charges, convention, [[all[0].from, Number(middle.toFixed(5))]], money);
    if (!nearest || byCost(reading, nearest) < 0) nearest = reading;
    yield;
  }
  return readingOf(all, nearest as Reading, (nearest as Reading).rates, money);
}
