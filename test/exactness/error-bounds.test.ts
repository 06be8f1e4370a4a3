import fc from "fast-check";
import { Real } from "../../src/engine/exact/real";
import { Draw } from "./cases/draw";
import { Fraction, ONE, ratio } from "./reference/fraction";

/** A double's own value, to the last bit. */
function exactly(double: number) {
  let halvings = 0n;
  for (; !Number.isInteger(double); halvings++) double *= 2;
  return new Fraction(BigInt(double), 1n << halvings);
}

const bounds = ({ value, error }: Real, exact: Fraction) =>
  error === Infinity || exactly(error).atLeast(exactly(value).minus(exact).abs());

const holds = (claim: (draw: Draw) => void) =>
  fc.assert(
    fc.property(fc.gen(), (generate) => claim(new Draw(generate))),
    { numRuns: 1000, seed: 1 },
  );

test("the rate that was meant is recovered from its double", () => {
  holds((draw) => {
    const rate = draw.rate();
    const real = Real.rate(rate.double);
    const { top, bottom } = real.exact();
    expect([rate.text, rate.minus(new Fraction(top, bottom)).sign]).toEqual([rate.text, 0]);
    expect(bounds(real, rate)).toBe(true);
  });
});

test("a double lies within its stated error of the exact factor, and of the payment built on it", () => {
  holds((draw) => {
    const [rate, periods, units] = [draw.rate(), draw.whole(1, draw.pick(12, 600)), draw.whole(1, 1e15)];
    const discount = rate.plus(1).power(-periods);
    const annuity = rate.sign === 0 ? ratio(periods) : ONE.minus(discount).over(rate);
    const real = Real.rate(rate.double);
    const payment = Real.whole(units).over(real.annuity(periods));
    expect(bounds(real.discount(periods), discount)).toBe(true);
    expect(bounds(real.annuity(periods), annuity)).toBe(true);
    expect(bounds(payment, ratio(units).over(annuity))).toBe(true);
    // A bound that was always wide would pass, and send every rounding to the slow path.
    expect(payment.error).toBeLessThan(payment.value * 1e-11);
  });
});
