import { type Fraction, ONE, ZERO } from "./fraction";
import { Refusal } from "./rounder";
import type { Progression } from "./terms";

/** Term `place`, from 0, of the progression that starts at `base`. */
export function term(base: Fraction, place: number, { step, growth, every = 1 }: Progression) {
  const rises = Math.floor(place / every);
  if (growth) return base.times(growth.plus(1).power(rises));
  return step ? base.plus(step.times(rises)) : base;
}

/** The value now of amounts due at the ends of successive periods, each with its own rate. */
export function presentValue(amounts: Fraction[], rates: Fraction[]) {
  return amounts.reduceRight((later, amount, at) => later.plus(amount).over(rates[at].plus(1)), ZERO);
}

/** What 1 grows to over periods with these rates. */
export const growthOver = (rates: Fraction[]) =>
  rates.reduce((grown, rate) => grown.times(rate.plus(1)), ONE);

/** The base at which the terms at `places` are worth `target`, for a valuation that is linear. */
export function baseFor(
  target: Fraction,
  places: number[],
  progression: Progression,
  worth: (amounts: Fraction[]) => Fraction,
) {
  const { step, growth, every } = progression;
  const ofSteps = step ? worth(places.map((place) => term(ZERO, place, progression))) : ZERO;
  const base = target.minus(ofSteps).over(worth(places.map((place) => term(ONE, place, { growth, every }))));
  refuseNegativeTerms(base, places, progression);
  return base;
}

export function refuseNegativeTerms(base: Fraction, places: number[], progression: Progression) {
  if (progression.step && places.some((place) => term(base, place, progression).sign < 0)) {
    throw new Refusal("a progression goes negative");
  }
}
