// Interest in plain doubles, which only narrows the search. judge.ts decides what matches.

import { estimateEarning } from "../interest/rate-source";
import type { Charge } from "./charges";
import { type Clock, type Piece, piecesOf, type RateChange } from "./clocks";

export const ROUNDINGS = ["nearest", "down", "carry", "stretch"] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** One way in which a lender might work out its interest. */
export interface Convention {
  clock: Clock;
  rounding: Rounding;
  /** Times a year, or 0 for none. */
  compounding: number;
}

/** From `low` up to `high`. */
export type Interval = readonly [low: number, high: number];

/** No schedule takes more than 100% a week. */
const HIGHEST_RATE = 52;
const NEWTON_STEPS = 8;

/** A charge under one clock and one compounding. */
export class Estimate {
  /** The rate that earns just what is stated. NaN where nothing bears interest. */
  readonly implied: number;
  /** The units that the interest rises by, near there, for a rate higher by 1. */
  readonly slope: number;
  /** The work done on it so far, in stretches. One that is split at a new rate counts for several. */
  work = 0;
  private readonly pieces: Piece[];

  constructor(
    readonly charge: Charge,
    private readonly convention: Convention,
  ) {
    const { clock, compounding } = convention;
    this.pieces = piecesOf(charge, clock, 0);
    let slope = this.pieces.reduce((sum, { balance, years }) => sum + balance * years, 0);
    let implied = charge.stated / slope;
    if (compounding) {
      const years = this.pieces.reduce((sum, piece) => sum + piece.years, 0);
      implied = compounding * Math.expm1(Math.log1p(implied * years) / (compounding * years));
      for (let step = 0, off = Infinity; step < NEWTON_STEPS && Math.abs(off) > 1e-4; step++) {
        off = this.excess(implied);
        slope = (this.excess(implied + 1e-7) - off) / 1e-7;
        implied -= off / slope;
      }
    }
    this.implied = implied > -1 && implied <= HIGHEST_RATE ? implied : NaN;
    this.slope = slope;
  }

  /** What is earned beyond what is stated, in units. */
  excess(rate: number, change?: RateChange, rounding?: Rounding): number {
    const { clock, compounding } = this.convention;
    const pieces = change ? piecesOf(this.charge, clock, rate, change) : this.pieces;
    this.work += pieces.length * (change ? 8 : 1);
    let [accrued, earning, lastRate, lastYears] = [0, 0, NaN, NaN];
    for (const piece of pieces) {
      const { balance, years } = piece;
      const quoted = change ? piece.rate : rate;
      // Thousands of stretches in a charge are mostly of one length.
      if (quoted !== lastRate || years !== lastYears) earning = estimateEarning(quoted, years, compounding);
      lastRate = quoted;
      lastYears = years;
      const earned = (compounding ? balance + accrued : balance) * earning;
      accrued +=
        rounding === "stretch" ? Math.sign(earned) * Math.round(Math.abs(earned) * (1 + 2e-14)) : earned;
    }
    return accrued - this.charge.stated;
  }
}

/** What doubles may have lost in a charge's interest, in units. */
export function noiseIn({ stated }: Charge): number {
  return 1e-9 + Math.abs(stated) * 2e-14;
}

/** How far what is owed may lie from what is stated. Under "carry" it is also the fraction left over. */
export function allowedExcess({ stated }: Charge, rounding: Rounding): Interval {
  if (rounding === "nearest" || rounding === "stretch") return [-0.5, 0.5];
  return stated < 0 ? [-1, 0] : [0, 1];
}

/** The range for a carried fraction that could be anything. */
export const ANY_FRACTION: Interval = [-Infinity, Infinity];

/**
 * The fractions that a charge may leave over, given those that it may have taken in; or undefined if it cannot
 * be what is stated.
 */
export function leftOver(
  charge: Charge,
  rounding: Rounding,
  excess: number,
  takenIn: Interval,
): Interval | undefined {
  const allowed = allowedExcess(charge, rounding);
  // Exactly half a unit, or a whole one, goes with the side that is further from 0.
  const nudged = excess + (charge.stated < 0 ? -1 : 1) * noiseIn(charge);
  if (rounding !== "carry") return nudged > allowed[0] && nudged < allowed[1] ? ANY_FRACTION : undefined;
  const [least, most] = takenIn === ANY_FRACTION ? allowed : takenIn;
  const [low, high] = [Math.max(least + excess, allowed[0]), Math.min(most + excess, allowed[1])];
  return high - low > 2 * noiseIn(charge) ? [low, high] : undefined;
}
