import fc from "fast-check";
import type { Fraction } from "../reference/fraction";
import type { Rounding } from "../reference/rounder";
import type { Progression } from "../reference/terms";
import { decimal, divided, less, percent, Typed } from "./typed";

// One arbitrary serves every draw: fast-check searches its cache of them on each call.
const STEPS = 2 ** 30;
const anyStep = () => fc.noBias(fc.nat(STEPS - 1));

/** Draws the parts that all tables share. The first choice is always the plainest, for shrinking. */
export class Draw {
  private readonly places: number;
  readonly rounding: Rounding;

  constructor(
    private readonly generate: fc.GeneratorValue,
    readonly unrounded = false,
  ) {
    this.places = this.pick(2, 2, 0, 1, 3, 4);
    this.rounding = unrounded
      ? { decimals: "none" }
      : {
          decimals: this.places === 2 ? undefined : this.places,
          rounding: this.pick(undefined, "nearest", "up", "down"),
          ties: this.pick(undefined, "away", "even", "even"),
        };
  }

  whole(min: number, max: number): number {
    const count = max - min + 1;
    const step = this.generate(anyStep) + (count > 2 ** 20 ? this.generate(anyStep) / STEPS : 0);
    return Math.min(min + Math.floor((step / STEPS) * count), max);
  }

  pick<const T extends unknown[]>(...choices: T): T[number] {
    return choices[this.whole(0, choices.length - 1)];
  }

  oneIn(odds: number) {
    return this.whole(1, odds) === odds;
  }

  sometimes<T>(odds: number, make: () => T) {
    return this.oneIn(odds) ? make() : undefined;
  }

  term() {
    return this.oneIn(200) ? this.whole(37, 360) : this.whole(1, this.pick(4, 6, 12, 12, 36));
  }

  annualRate(): Typed {
    return this.pick(
      () => percent(125 * this.whole(1, 200), 3),
      () => percent(this.whole(1, 3000), 2),
      () => decimal(this.whole(1, 3000), 4),
      () => percent(this.whole(1, 300_000), 4),
      () => percent(this.pick(6, 12, 18, 24, 30, 60), 0),
      () => percent(this.pick(5, 10, 25, 50, 100), 0),
      () => this.spread(),
      () => percent(-25 * this.whole(1, 40), 2),
      () => decimal(this.pick(0, 0, 1, 5, -1, 25), this.pick(6, 9, 12)),
    )();
  }

  /** A subtraction, whose double lies many more ulps from the rate than a quotient's. */
  private spread() {
    const points = 25 * this.whole(-4, 80);
    if (this.oneIn(3)) return less(decimal(10_000 + points, 4), decimal(1, 0));
    const base = this.whole(100, 2000);
    return less(percent(base + points, 2), percent(base, 2));
  }

  rate() {
    return divided(this.annualRate(), this.pick(12, 12, 12, 1, 1, 1, 2, 4, 26, 52, 365));
  }

  /** From one cent to 15 digits, now and then with a decimal more than is posted. */
  amount() {
    const digits = this.pick(7, 7, 8, 9, 6, 5, 4, 2, 11, 13, 14, 15, 15);
    const units = this.whole(10 ** (digits - 1), 10 ** digits - 1);
    return decimal(units, this.places + (digits > 2 && this.oneIn(20) ? 1 : 0));
  }

  /** An amount that `factor` takes onto a whole or half cent, or as near to one as any of its size. */
  amountAimedAt(factor: Fraction) {
    const limit = 10n ** BigInt(this.pick(7, 9, 12, 14, 15));
    // The denominators of a continued fraction's convergents are those amounts.
    let [top, bottom] = [factor.bottom, (2n * factor.abs().top) % factor.bottom];
    let [before, best] = [0n, 1n];
    while (bottom > 0n) {
      const next = (top / bottom) * best + before;
      if (next >= limit) break;
      [before, best, top, bottom] = [best, next, bottom, top % bottom];
    }
    // An exact hit has multiples, and only the odd ones can be ties.
    const multiple = bottom > 0n ? 1 : 2 * this.whole(0, Number(((limit - 1n) / best - 1n) / 2n)) + 1;
    return decimal(best * BigInt(multiple), this.places);
  }

  /** Between `least` and `most` percent of `size`, and a cent at least. */
  about(size: number, least: number, most: number) {
    const places = this.places + (size < 1e9 && this.oneIn(20) ? 1 : 0);
    const units = Math.round((size * 10 ** places * this.whole(least * 10, most * 10)) / 1000);
    return decimal(Math.min(Math.max(units, 10 ** (places - this.places)), 10 ** 15 - 1), places);
  }

  growth() {
    return this.pick(percent(10, 0), percent(-10, 0), percent(50, 0), percent(this.whole(-500, 1500), 2));
  }

  /** A step that suits `count` terms which add up to about `total`. */
  step(total: number, count: number): Progression {
    const step = this.about(total / count ** 2, 1, 200);
    return { step: this.oneIn(2) ? new Typed(step.negated(), -step.double, `-${step.text}`) : step };
  }
}
