import { inCellDigits } from "../errors";
import { type Fraction, fromDigits, lowestTerms } from "./fraction";

/** How far, as a share of itself, a rate's double may lie from the number meant: a few roundings' worth. */
export const RATE_SLACK = 1e-15;

/** What a quoted rate is divided by: months, weeks, the year lengths, 365/360 a month, and the odd primes. */
const DIVISORS = [1, 12, 52, 360, 365, 366, 1461, 4320, 7, 11];
const QUOTED_DIGITS = 12;
/** The error that a subtraction such as 1.1 - 1 can leave in a rate, however small the rate is. */
const RESIDUE = 4e-16;

/** A rate just above -100% must not be tidied to -100%, because discounting divides by 1 + rate. */
function isNearTotalLoss(rate: number): boolean {
  return rate < -0.5 && rate - Math.floor(rate) < 1e-12;
}

/** A spread such as (5.25% - 5%)/12 is further off than a quotient. It is taken back to its 8 places. */
export function withoutResidue(rate: number): number {
  if (Math.abs(rate) < RESIDUE) return 0;
  if (isNearTotalLoss(rate)) return rate;
  for (const divisor of DIVISORS) {
    const scale = divisor * 1e8;
    const digits = Math.round(rate * scale);
    if (Math.abs(rate * scale - digits) <= RESIDUE * 1e8) return digits / scale;
  }
  return rate;
}

/**
 * The ratio that a rate stands for: 5.25%/12 arrives a few ulps from 525/120000. That is a decimal of
 * up to 12 digits over one of the divisors, or failing that the double's own shortest decimal.
 */
export function meantRate(rate: number): Fraction {
  for (const divisor of isNearTotalLoss(rate) ? [] : DIVISORS) {
    const quoted = rate * divisor;
    const places = QUOTED_DIGITS - 1 - Math.floor(Math.log10(Math.abs(quoted)));
    if (places < 0 || places > 30) break;
    const scaled = quoted * Number(`1e${places}`);
    const digits = Math.round(scaled);
    // Only part of the slack is allowed here, because this test itself rounds three times.
    if (Math.abs(scaled - digits) <= Math.abs(digits) * RATE_SLACK * 0.65) {
      return lowestTerms({ top: BigInt(digits), bottom: 10n ** BigInt(places) * BigInt(divisor) });
    }
  }
  return fromDigits(String(rate));
}

/** A rate that was worked out, without the last bits that would show as 6.2500000000000001%. */
export const shownRate = (rate: number): number => Math.round(rate * 1e15) / 1e15 + 0;

/** Half a unit in the 15th digit, as a share of the amount. */
export const AMOUNT_SLACK = 5e-15;

/** An amount is the 15 digits that its cell shows. */
export function meantAmount(amount: number): Fraction {
  return fromDigits(String(inCellDigits(amount)));
}
