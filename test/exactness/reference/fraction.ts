function gcd(a: bigint, b: bigint) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

type Operand = Fraction | number;

/** A ratio of two integers, the lower one positive. It is not kept in lowest terms. */
export class Fraction {
  constructor(
    readonly top: bigint,
    readonly bottom = 1n,
  ) {}

  plus(operand: Operand): Fraction {
    const { top, bottom } = exact(operand);
    if (top === 0n) return this;
    if (this.top === 0n) return exact(operand);
    if (bottom === this.bottom) return new Fraction(this.top + top, bottom);
    if (bottom === 1n) return new Fraction(this.top + top * this.bottom, this.bottom);
    const shared = gcd(this.bottom, bottom);
    const [mine, theirs] = [this.bottom / shared, bottom / shared];
    return new Fraction(this.top * theirs + top * mine, this.bottom * theirs);
  }

  minus(operand: Operand) {
    return this.plus(exact(operand).negated());
  }

  times(operand: Operand): Fraction {
    const { top, bottom } = exact(operand);
    return top === 0n || this.top === 0n ? ZERO : new Fraction(this.top * top, this.bottom * bottom);
  }

  over(operand: Operand) {
    const { top, bottom } = exact(operand);
    if (top === 0n) throw new RangeError("Division by zero");
    return this.times(top < 0n ? new Fraction(-bottom, -top) : new Fraction(bottom, top));
  }

  power(exponent: number): Fraction {
    if (exponent < 0) return ONE.over(this.power(-exponent));
    return new Fraction(this.top ** BigInt(exponent), this.bottom ** BigInt(exponent));
  }

  negated() {
    return new Fraction(-this.top, this.bottom);
  }

  abs(): Fraction {
    return this.top < 0n ? this.negated() : this;
  }

  get sign() {
    return this.top < 0n ? -1 : this.top > 0n ? 1 : 0;
  }

  atLeast(operand: Operand) {
    return this.minus(operand).sign >= 0;
  }

  /** A double within an ulp or two; the nearest one when both integers are below 2^53. */
  toNumber() {
    const [top, bottom] = [Number(this.top), Number(this.bottom)];
    if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
    return Number((this.top << 256n) / this.bottom) / 2 ** 256;
  }
}

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);

export const ratio = (top: number, bottom = 1) => new Fraction(BigInt(top), BigInt(bottom));
const exact = (operand: Operand) => (typeof operand === "number" ? ratio(operand) : operand);
export const sum = (terms: readonly Fraction[]) => terms.reduce((total, term) => total.plus(term), ZERO);
export const least = (a: Fraction, b: Fraction) => (a.atLeast(b) ? b : a);
export const orZero = (value: Fraction) => (value.sign > 0 ? value : ZERO);

/** The whole numbers from `first` to `last`. */
export const span = (first: number, last: number) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);
