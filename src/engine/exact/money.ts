import { inCellDigits, invalid, type LoanError } from "../errors";
import { checkCount, checkNumber, checkPositive, MAX_UNITS } from "../limits";
import { Real } from "./real";
import { round, roundFraction, type RoundingMode } from "./rounding";

export interface RoundingTerms {
  /** 0 to 4, or "none" for unrounded figures. Default 2. */
  decimals?: number | "none";
  /** How the instalment or deposit is rounded. Default "nearest". */
  rounding?: "nearest" | "up" | "down";
  /** The instalment is rounded to a multiple of this, such as 1, 100 or 0.05. */
  paymentUnit?: number;
  /** Where exactly half a unit goes. Default "away". */
  ties?: "away" | "even";
}

const UNITS = [1, 10, 100, 1000, 10_000];
/** Doubles this large have no fractions, so adding and taking it away rounds, and faster than Math.round. */
const WHOLE_NUMBERS_ONLY = 1.5 * 2 ** 52;

/** How a plan holds amounts: in whole minor units, or as plain doubles when nothing is rounded. */
export class Money {
  /** For valuations, whose amounts never stand in a table and so may be of any size. */
  static readonly UNROUNDED = new Money({ decimals: "none" }, 1e300);

  readonly isRounded: boolean;
  /** With a `paymentUnit`, even an unrounded plan does. */
  readonly roundsInstalments: boolean;
  /** Minor units to the major one. */
  readonly unit: number;
  /** A payment of this share of a balance clears it: unrounded, the last bits may be left over. */
  readonly clearingShare: number;
  private readonly tieMode: RoundingMode;
  private readonly instalmentMode: RoundingMode;
  /** In units. */
  private readonly paymentUnit: Real | undefined;

  constructor(
    terms: RoundingTerms & { interestRounding?: string },
    readonly limit = MAX_UNITS,
  ) {
    const { decimals = 2, rounding, ties, paymentUnit, interestRounding } = terms;
    this.isRounded = decimals !== "none";
    this.clearingShare = this.isRounded ? 1 : 1 - 1e-10;
    this.roundsInstalments = this.isRounded || paymentUnit !== undefined;
    if (!this.isRounded && (interestRounding || (!this.roundsInstalments && (rounding ?? ties)))) {
      const option = interestRounding ? "interestRounding" : rounding ? "rounding" : "ties";
      throw invalid("conflict")`{${option}} cannot apply when {decimals} is {decimals=none}.
        Leave one of them out.`;
    }
    this.unit = decimals === "none" ? 1 : UNITS[checkCount("decimals", decimals, 0, 4)];
    this.tieMode = ties ?? "away";
    this.instalmentMode = rounding === "up" || rounding === "down" ? rounding : this.tieMode;
    this.paymentUnit = paymentUnit === undefined ? undefined : this.wholeUnit(paymentUnit);
  }

  /** An amount from the terms, in units but not yet rounded. */
  given(amount: number): Real {
    return this.isRounded ? Real.amount(amount).times(Real.whole(this.unit)) : Real.double(amount);
  }

  /** An amount from the terms, as it is posted. */
  posted(name: string, amount: number): number {
    const scaled = checkNumber(name, amount) * this.unit;
    const isWhole = !this.isRounded || (Number.isInteger(scaled) && scaled < 1e14);
    // The largest doubles overflow when they are taken to 15 digits.
    const units = isWhole || Math.abs(scaled) > 1e300 ? scaled : round(this.given(amount), "away");
    if (Math.abs(units) >= this.limit) {
      throw invalid("tooManyDigits")`{${name}} has ${amount}, but a cell holds only 15 digits,
        decimals included. Use fewer {decimals}, or work in thousands.`;
    }
    return units;
  }

  /** The sum lent or saved, which must come to at least one unit. */
  postedPositive(name: string, amount: number): number {
    const units = this.posted(name, amount);
    if (units > 0) return units;
    checkPositive(name, amount);
    throw invalid("notPositive")`{${name}} is ${amount}. It rounds to 0; use more {decimals}.`;
  }

  /** An amount already in units. */
  held(units: number): Real {
    return this.isRounded ? Real.whole(units) : Real.double(units);
  }

  /**
   * balance × rate to the nearest unit: the step taken on every row. The product is off by at most
   * balance × rate.error from the rate, and by half an ulp from the multiplication. A rate's error is
   * never under half its own ulp unless the rate is whole and the product exact, so twice the first
   * term covers both. If the nearest half unit is further off than that, the double has decided.
   */
  interest(balance: number, rate: Real): number {
    const product = balance * rate.value;
    if (!this.isRounded) return product;
    const nearest = product + WHOLE_NUMBERS_ONLY - WHOLE_NUMBERS_ONLY;
    if (Math.abs(product - nearest) + 2 * Math.abs(balance) * rate.error < 0.5) return nearest;
    return +this.closeCall(balance, rate);
  }

  nearest(exact: Real): number {
    return this.isRounded ? round(exact, this.tieMode) : exact.toNumber();
  }

  instalment(exact: Real): number {
    const { paymentUnit, instalmentMode } = this;
    if (!paymentUnit) return this.isRounded ? round(exact, instalmentMode) : exact.toNumber();
    const amount = round(exact.over(paymentUnit), instalmentMode) * paymentUnit.value;
    return this.isRounded ? amount : inCellDigits(amount);
  }

  /** Units as the figure that a cell shows. Adding 0 clears a negative zero. */
  figure(units: number): number {
    return units / this.unit + 0;
  }

  /** The figure of an amount that no loop has checked yet. */
  checkedFigure(units: number): number {
    if (!(Math.abs(units) < this.limit)) throw this.tooLarge();
    return this.figure(units);
  }

  tooLarge(): LoanError {
    return invalid("growsTooLarge")`{pv} grows to an amount of more than the 15 digits that a cell holds,
      decimals included.
      Check that the payments cover the interest at this {rate} and {nper}, or use fewer {decimals}.`;
  }

  private wholeUnit(paymentUnit: number): Real {
    const units = this.posted("paymentUnit", checkPositive("paymentUnit", paymentUnit));
    if (!this.isRounded) return Real.amount(paymentUnit);
    if (Math.abs(paymentUnit * this.unit - units) <= units * 1e-12) return Real.whole(units);
    throw invalid("conflict")`{paymentUnit} is ${paymentUnit}, which is finer than {decimals} allows.
      Give a multiple of ${1 / this.unit}, or more decimals.`;
  }

  private closeCall(balance: number, rate: Real): number {
    const { top, bottom } = rate.exact();
    return roundFraction({ top: top * BigInt(balance), bottom }, this.tieMode);
  }
}
