import { Digits } from "./digits";
import { type Fraction, fromDigits } from "./fraction";
import type { Real } from "./real";

/** As in ROUNDUP and ROUNDDOWN, "up" is away from 0 and "down" is towards it. */
export type RoundingMode = "away" | "even" | "up" | "down";

/** Up to this many factors the exact fraction is quicker than 70 digits. */
const SMALL_FRACTION = 2000;
const LARGEST_WHOLE = new Digits(2 ** 53);

export function roundFraction({ top, bottom }: Fraction, mode: RoundingMode): number {
  const size = top < 0n ? -top : top;
  const below = size / bottom;
  const twiceRest = 2n * (size - below * bottom);
  let lift: boolean;
  if (mode === "up" || mode === "down") lift = mode === "up" && twiceRest > 0n;
  else if (twiceRest === bottom) lift = mode === "away" || below % 2n === 1n;
  else lift = twiceRest > bottom;
  const rounded = Number(lift ? below + 1n : below);
  return top < 0n ? 0 - rounded : rounded;
}

/** The whole number that the exact value rounds to. */
export function round(real: Real, mode: RoundingMode): number {
  const quick = roundDouble(real, mode);
  if (quick !== undefined) return quick;
  if (real.size <= SMALL_FRACTION) return roundFraction(real.exact(), mode);
  // Finding the 70 digits sharpens the double, which then mostly decides.
  real.precise();
  return roundDouble(real, mode) ?? roundDigits(real, mode) ?? roundFraction(onBoundary(real), mode);
}

/** Whether rounding it would call for its 70 digits. */
export function needsDigits(real: Real, mode: RoundingMode): boolean {
  return real.size > SMALL_FRACTION && roundDouble(real, mode) === undefined;
}

/**
 * The value of a number that 70 digits cannot tell from a rounding boundary. If roots went into it, it is taken to
 * lie on the boundary: roots can multiply back to a short decimal, as two half years make a year.
 */
function onBoundary(real: Real): Fraction {
  return real.isRatio ? real.exact() : fromDigits(real.precise().toFixed(20));
}

/** Undefined if a boundary lies within the double's error. */
function roundDouble({ value, error }: Real, mode: RoundingMode): number | undefined {
  const size = Math.abs(value);
  const below = Math.floor(size);
  const rest = size - below;
  const toNearest = mode === "away" || mode === "even";
  // `rest` is exact, and so is the gap where it is small.
  const gap = toNearest ? Math.abs(rest - 0.5) : Math.min(rest, 1 - rest);
  if (gap > error) {
    const rounded = below + Number(toNearest ? rest > 0.5 : mode === "up");
    return value < 0 ? 0 - rounded : rounded;
  }
  // No caller can post an amount this large, so its last digits are not worth finding.
  return size - error > 2 ** 53 ? value : undefined;
}

/** Undefined if a boundary lies too near for the 70 digits as well. */
function roundDigits(real: Real, mode: RoundingMode): number | undefined {
  const digits = real.precise();
  const size = digits.abs();
  if (!size.lte(LARGEST_WHOLE)) return digits.toNumber();
  const toNearest = mode === "away" || mode === "even";
  // A value far below one unit rounds to 0, or up to one unit, by its sign alone. A long progression may have 50,000
  // of them, so the slow test below is skipped.
  if (size.e < -9 && real.error < 1e-9 && (toNearest || real.doubt === 0) && !size.isZero())
    return mode === "up" ? digits.s : 0;
  const doubt = size.times(1e-40).plus(real.doubt ?? 0);
  const below = size.floor();
  const rest = size.minus(below);
  const isPastHalf = rest.gt(0.5);
  const gap = toNearest ? rest.minus(0.5).abs() : isPastHalf ? rest.neg().plus(1) : rest;
  if (gap.lte(doubt)) return undefined;
  const rounded = below.toNumber() + Number(toNearest ? isPastHalf : mode === "up");
  return digits.isNegative() ? 0 - rounded : rounded;
}
