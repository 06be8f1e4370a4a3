import { DAY_COUNTS } from "../dates/day-counts";
import type { Money } from "../exact/money";
import { Real } from "../exact/real";
import { Accrual } from "../interest/accrual";
import { InterestRounding } from "../interest/interest-rounding";
import { FixedRate } from "../interest/rate-source";
import { remembering } from "../lookups";
import type { Charge } from "./charges";
import { type Piece, piecesOf, type RateChange } from "./clocks";
import { allowedExcess, ANY_FRACTION, type Convention, type Interval, leftOver, noiseIn } from "./estimates";

/** A charge as a convention works it out. Amounts are in the money's units. */
export interface Verdict {
  charge: Charge;
  pieces: Piece[];
  /** In force at its end. */
  rate: number;
  calculated: number;
  /** Under "carry", the fraction taken in, where that is not simply what the row above left over. */
  fraction?: number;
}

/** Stated less calculated. */
export const differenceIn = ({ charge, calculated }: Verdict): number => charge.stated - calculated;

/** Works out each charge exactly, at the first of `rates` and then at each from its date. */
export function judge(
  charges: readonly Charge[],
  { clock, rounding, compounding }: Convention,
  rates: readonly RateChange[],
  money: Money,
): Verdict[] {
  const quotation = { basis: DAY_COUNTS[clock.dayCount].year, compounding };
  const sourceOf = remembering((rate: number) => new FixedRate(Real.rate(rate), quotation));
  let rule = new InterestRounding(money, rounding);
  let next = 1;
  const rows = charges.map((charge) => {
    const rate = rates[next - 1][1];
    const change = rates[next]?.[0] < charge.to ? rates[next++] : undefined;
    const pieces = piecesOf(charge, clock, rate, change);
    const accrual = new Accrual({ date: charge.from, elapsed: 0 }, rule);
    for (const { to, elapsed, balance, rate } of pieces)
      accrual.runTo({ date: to, elapsed }, money.held(balance), sourceOf(rate));
    return { charge, pieces, rate: change?.[1] ?? rate, accrued: accrual.total };
  });
  const excesses = rows.map(({ charge, accrued }) => accrued.value - charge.stated);
  const fractions = rounding === "carry" ? unknownFractions(charges, excesses) : new Map<number, number>();
  return rows.map(({ charge, pieces, rate, accrued }, at) => {
    const fraction = fractions.get(at);
    if (fraction !== undefined) rule = new InterestRounding(money, rounding);
    const calculated = rule.post(fraction ? accrued.plus(Real.double(fraction)) : accrued);
    return { charge, pieces, rate, fraction, calculated };
  });
}

/** Rows that carry a fraction from one to the next, up to a row that misses or the statement's end. */
interface Run {
  first: number;
  end: number;
  /** The fractions that its first row may take in, and its last leave over. */
  takenIn: Interval;
  left: Interval;
}

/**
 * Under "carry", the fraction carried into the first row is unknown, and so is the one after a wrong row. Chooses
 * fractions that fit, by row.
 */
function unknownFractions(charges: readonly Charge[], excesses: readonly number[]): Map<number, number> {
  const runs: Run[] = [];
  for (let first = 0; first <= charges.length; first = runs[runs.length - 1].end + 1) {
    let [end, gathered] = [first, 0];
    let left = allowedExcess(charges[first] ?? charges[0], "carry");
    for (; end < charges.length; gathered += excesses[end++]) {
      const over = leftOver(charges[end], "carry", excesses[end], end === first ? ANY_FRACTION : left);
      if (!over) break;
      left = over;
    }
    runs.push({ first, end, left, takenIn: [left[0] - gathered, left[1] - gathered] });
  }

  const fractions = new Map<number, number>();
  runs.forEach(({ first, end, takenIn, left }, at) => {
    // If the rows allow it, the statement is taken to open with no fraction, as a new loan does.
    const nearest = charges[0].stated < 0 ? -takenIn[1] : takenIn[0];
    const isNew = first === 0 && nearest <= noiseIn(charges[0]);
    if (end > first) fractions.set(first, isNew ? 0 : middleOf(takenIn));
    if (end < charges.length) fractions.set(end, bridging(left, excesses[end], runs[at + 1].takenIn));
  });
  return fractions;
}

/** The fraction that a wrong row is taken to have had carried in. If possible, one that suits the rows on both sides. */
function bridging(left: Interval, excess: number, wanted: Interval): number {
  const shift = Math.round(middleOf(left) + excess - middleOf(wanted)) - excess;
  const both: Interval = [Math.max(left[0], wanted[0] + shift), Math.min(left[1], wanted[1] + shift)];
  return middleOf(both[0] < both[1] ? both : left);
}

const middleOf = ([low, high]: Interval): number => (low + high) / 2;
