import { invalid, shown, shownPercent } from "../errors";
import { checkNotNegative, checkShare, MAX_PERIODS, refuseTogether } from "../limits";

/** One rate, or a list by period whose last entry holds. */
type Rates = number | readonly number[];

/** How fast loans prepay, and how fast they default. At most one measure of each. */
export interface SpeedTerms {
  /** The share that prepays in a month. */
  smm?: Rates;
  /** The share that prepays in a year. */
  cpr?: Rates;
  /** A speed on the PSA curve: 150 is 150%. */
  psa?: number;
  /** The share of the original loans that prepays each month. */
  abs?: number;
  /** The share that defaults in a month. */
  mdr?: Rates;
  /** The share that defaults in a year. */
  cdr?: Rates;
  /** A speed on the SDA curve: 100 is 100%. */
  sda?: number;
}

type SpeedName = keyof SpeedTerms;

export const PREPAYMENT_SPEEDS: SpeedName[] = ["smm", "cpr", "psa", "abs"];
export const DEFAULT_SPEEDS: SpeedName[] = ["mdr", "cdr", "sda"];

/** A cell that shows 150% holds 1.5, and no real PSA or SDA speed is that low. */
const SLOWEST_CURVE = 10;

function ratesOf(rates: Rates = 0): number[] {
  return typeof rates === "number" ? [rates] : Array.from(rates);
}

function monthly(annual: number): number {
  return -Math.expm1(Math.log1p(-Math.min(annual, 1)) / 12);
}

/** The monthly rate in month m of a loan's life, by the Bond Market Association's Standard Formulas. */
const CURVES: Partial<Record<SpeedName, (speed: number, m: number) => number>> = {
  psa: (speed, m) => monthly((speed / 100) * 0.002 * Math.min(m, 30)),
  abs: (speed, m) => (speed * m >= 1 ? 1 : speed / (1 - speed * (m - 1))),
  sda: (speed, m) =>
    monthly((speed / 100) * (0.0002 * Math.min(m, 30) - 0.000095 * Math.max(0, Math.min(m, 120) - 60))),
};

function checkCurveSpeed(name: SpeedName, speed: number): void {
  if (name === "abs") return void checkShare(name, speed);
  if (checkNotNegative(name, speed) >= SLOWEST_CURVE) return;
  throw invalid("looksLikePercent")`{${name}} is ${speed}, which means ${speed}% of the standard curve.
    For ${shownPercent(speed)}, write ${shown(speed * 100)} with no % sign.`;
}

/** The monthly rates of whichever of `names` is given. */
export class Speed {
  /** Whether the rates go by a loan's age, or by the period alone. */
  private readonly byAge: boolean;
  private readonly rateIn: (month: number) => number;
  /** By month, from 1. */
  private rates = new Float64Array(0);

  constructor(terms: SpeedTerms, names: SpeedName[]) {
    // A speed of 0 asks for nothing, so it conflicts with nothing.
    const [name, second] = names.filter((each) => ratesOf(terms[each]).some(Boolean));
    if (second) refuseTogether(name, second, "each sets the same speed");
    const curve = CURVES[name];
    this.byAge = Boolean(curve);
    if (curve) {
      const speed = terms[name] as number;
      checkCurveSpeed(name, speed);
      this.rateIn = (month): number => curve(speed, month);
    } else {
      const given = ratesOf(terms[name]).map((rate) => checkShare(name, rate));
      const list = name === "cpr" || name === "cdr" ? given.map(monthly) : given;
      this.rateIn = (month): number => list[Math.min(month, list.length) - 1];
    }
  }

  /** The rates of a loan's next `months`, by period from 1. */
  ahead(age: number, months: number): Float64Array {
    const offset = this.byAge ? age : 0;
    if (offset + months >= this.rates.length) {
      const length = Math.min(2 * (offset + months), 2 * MAX_PERIODS) + 1;
      this.rates = Float64Array.from({ length }, (_, month) => month && this.rateIn(month));
    }
    return this.rates.subarray(offset);
  }
}
