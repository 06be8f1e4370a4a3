import { productTable, referenceTable, type Case } from "./cases/case";
import { decimal, divided, percent } from "./cases/typed";
import { serial } from "./reference/calendar";
import { Fraction, ratio } from "./reference/fraction";
import { Rounder, type Rounding } from "./reference/rounder";
import type { Row } from "./reference/terms";

const column = (formula: Case, heading: string) =>
  (referenceTable(formula) as Row[]).map((row) => (row[heading] as Fraction).toNumber());

describe("the exact reference", () => {
  test.each<[Rounding, number, number]>([
    [{}, 4375, 4.38],
    [{}, -4375, -4.38],
    [{}, 4374, 4.37],
    [{ ties: "even" }, 4365, 4.36],
    [{ ties: "even" }, 4375, 4.38],
    [{ rounding: "up" }, 4371, 4.38],
    [{ rounding: "up" }, 4370, 4.37],
    [{ rounding: "down" }, 4379, 4.37],
    [{ decimals: 0 }, 4500, 5],
  ])("with %j posts %d thousandths as %d", (rules, thousandths, posted) => {
    expect(new Rounder(rules).instalment(ratio(thousandths, 1000)).toNumber()).toBe(posted);
  });

  test("is given the fraction that was meant, and the product the double", () => {
    const rate = divided(percent(525, 2), 12);
    expect(rate.minus(ratio(525, 120_000)).sign).toBe(0);
    expect(rate.double).toBe(5.25 / 100 / 12);
    const formula: Case = { name: "SCHEDULE", terms: { rate, nper: 12, pv: decimal(1000, 0) } };
    expect(column(formula, "Interest")[0]).toBe(4.38);
    expect(productTable(formula)[1][2]).toBe(4.38);
  });

  test("gives Apache Fineract's schedule for a loan with a second tranche", () => {
    const hundred = decimal(100, 0);
    const formula: Case = {
      name: "XSCHEDULE",
      terms: {
        rate: percent(94_822, 4),
        nper: 6,
        pv: hundred,
        startDate: serial(2024, 0, 1),
        ties: "even",
        drawdowns: [[serial(2024, 2, 1), hundred]],
      },
    };
    expect(column(formula, "Payment")).toEqual([17.13, 17.13, -100, 42.63, 42.63, 42.63, 42.61]);
    expect(column(formula, "Interest")).toEqual([0.79, 0.66, 0, 1.32, 0.99, 0.67, 0.33]);
  });
});
