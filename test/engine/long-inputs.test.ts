import { WORST_CASES } from "../../bench/worst-cases";
import { BusinessCalendar } from "../../src/engine/dates/business-calendar";
import { ROLLS } from "../../src/engine/dates/rolls";
import { plus } from "../../src/engine/exact/fraction";
import { Money } from "../../src/engine/exact/money";
import { Real } from "../../src/engine/exact/real";
import { estimateSeries, progressionOf, valueSeries } from "../../src/engine/methods/progression";
import { PeriodRates } from "../../src/engine/posting/period-rates";
import { findRate } from "../../src/engine/root-finder";
import { balance } from "../../src/cells/worksheet/schedules";
import { column, day, expectNear, LOAN, sum } from "../cells/calls";

const START = day("2026-01-05");
const list = (count, entry) => Array.from({ length: count }, (_, at) => entry(at));

/** How often a method is called during some work. Too often ends it at once. */
function calls(owner, method, most, work) {
  const original = owner[method];
  let count = 0;
  owner[method] = function (...args) {
    if (++count > most) throw new Error(`${method} was called more than ${most} times`);
    return original.apply(this, args);
  };
  try {
    work();
  } finally {
    owner[method] = original;
  }
  return count;
}

describe("a long closure", () => {
  // From a Tuesday, for 7,000 whole weeks.
  const holidays = list(49_000, (at) => START + 1 + at);

  test.each([
    ["following", START + 49_001],
    ["preceding", START],
  ] as const)("is walked once: %s", (roll, open) => {
    const calendar = new BusinessCalendar(new Set(holidays));
    let dates;
    calls(
      Set.prototype,
      "has",
      200_000,
      () => (dates = list(7000, (at) => ROLLS[roll](START + 1 + 7 * at, calendar))),
    );
    expect(new Set(dates)).toEqual(new Set([open]));
  });

  test("that ends in the same month of another year rolls back", () => {
    const calendar = new BusinessCalendar(new Set(holidays.slice(0, 365)));
    expect(ROLLS.modifiedFollowing(START + 10, calendar)).toBe(START);
  });
});

test("payments that double 50,000 times reach their ties by one power", () => {
  let payments;
  calls(Real.prototype, "fractionFromParts", 2000, () => {
    payments = column(LOAN.SCHEDULE(0, 50_000, 1000.02, { growth: 1 }), "Payment");
  });
  // The terms are a hair over 1/16, 1/8 and 1/4 of the debt, and the last of those is 250.005.
  expect(payments.slice(-4, -1)).toEqual([62.5, 125, 250.01]);
});

test.each([{ growth: 0.0001 }, { step: 0.01 }, { method: "digitsUp" }])(
  "with %j, instalments past the next new rate are not worked out",
  (shape) => {
    const rates = list(499, (at) => [at + 2, 0.001 + (at % 2) / 1e4]);
    const count = calls(Money.prototype, "instalment", 1000, () =>
      LOAN.SCHEDULE(0.001, 500, 1e6, { ...shape, rates }),
    );
    expect(count).toBe(500);
  },
);

test("a long dated term is valued by its few different runs of periods", () => {
  const work = () => LOAN.XSCHEDULE(0.001, 20_000, 1e6, START, { dayCount: "ACT/360" });
  expect(calls(Real.prototype, "times", 5000, work)).toBeGreaterThan(0);
});

test("equal periods under an actual day count have the annuity's payment", () => {
  const rate = (0.05 * 7) / 365;
  const table = LOAN.XSCHEDULE(0.05, 1000, 1e6, START, {
    dayCount: "ACT/365",
    perYear: 52,
    decimals: "none",
  });
  expectNear(column(table, "Payment")[0], (1e6 * rate) / (1 - (1 + rate) ** -1000));
});

test.each([0.001, -0.001, 1])(
  "5,000 unrounded terms that grow by %p keep their ratio and repay the debt",
  (growth) => {
    const payments = column(LOAN.SCHEDULE(0, 5000, 1e6, { growth, decimals: "none" }), "Payment");
    expectNear(payments[4990] / payments[4989], 1 + growth);
    expectNear(sum(payments.slice(0, -1)), 1e6 - payments[4998] * (1 + growth));
  },
);

test.each([{}, { step: 3, every: 4 }, { growth: 0.02, every: 3 }])(
  "an unknown rate over real days, with %j",
  (shape: any) => {
    const table = LOAN.XSCHEDULE("?", 24, 2000, START, {
      ...shape,
      dayCount: "ACT/365",
      payment: 100,
      decimals: "none",
    });
    const rises = Math.floor(23 / (shape.every ?? 1));
    // Only at the right rate does the last row need just the series' own last term.
    expectNear(
      column(table, "Payment")[23],
      100 * (1 + (shape.growth ?? 0)) ** rises + (shape.step ?? 0) * rises,
    );
    const rate = (column(table, "Interest")[0] / 2000) * (365 / 31);
    const dates = [START, ...column(table, "Date")];
    const left = column(table, "Payment").reduce(
      (debt, paid, at) => debt * (1 + (rate * (dates[at + 1] - dates[at])) / 365) - paid,
      2000,
    );
    expect(left).toBeCloseTo(0, 7);
  },
);

test("the root finder seeks no dip where the gap is infinite", () => {
  let trials = 0;
  expect(findRate((force) => (trials++, force === 0 ? 1 : Infinity), true)).toBeUndefined();
  expect(trials).toBeLessThan(500);
});

test("a grid can pause after every loan, however short", () => {
  const job = balance(
    list(20, (at) => [at / 1000]),
    [[2]],
    [[1000]],
    [[1]],
    [],
  );
  expect([...job].length).toBeGreaterThanOrEqual(20);
});

test("a sum over powers of one number keeps the longer denominator", () => {
  expect(plus({ top: 1n, bottom: 3n ** 200n }, { top: 1n, bottom: 3n ** 100n })).toEqual({
    top: 3n ** 100n + 1n,
    bottom: 3n ** 200n,
  });
});

test("a loan that drawdowns make large is recast freely while that is quick", () => {
  const draw = (count) =>
    LOAN.XSCHEDULE(0.001, 5000, 1000, START, {
      dayCount: "ACT/365",
      drawdowns: list(count, (at) => [START + 40 + 31 * at, 2e9]),
    });
  expect(draw(51)).toHaveLength(5052);
});

test("once that is slow, it has a large loan's limit on recasting", () => {
  const [, args, options] = WORST_CASES["dated, 80 huge drawdowns, holidays"];
  expect(() => LOAN.XSCHEDULE(...args, options)).toThrow(/drawdowns.* times over 50,000 periods/);
});

test("an unrounded payment reworked over 1,000 real months repays the balance", () => {
  const options = { dayCount: "ACT/365", decimals: "none", rates: [["2026-02-05", 0.02]] };
  const table = LOAN.XSCHEDULE(0.01, 1001, 1e6, START, options);
  const dates = column(table, "Date");
  let [discount, factor] = [1, 0];
  for (let at = 1; at < dates.length; at++)
    factor += discount /= 1 + (0.02 * (dates[at] - dates[at - 1])) / 365;
  expectNear(column(table, "Payment")[1], column(table, "Balance")[0] / factor, 1e-12);
});

test.each([{}, { step: 3, every: 7 }, { growth: 0.0013, every: 2 }, { growth: -0.2 }])(
  "with %j, the quick walk over uneven periods lies within its bound of the 70 digits",
  (shape) => {
    const length = (period) => 28 + ((period * period) % 5);
    const lengths = { basis: 365, regularFrom: Infinity, compounding: 0, length };
    const rising = progressionOf(shape, new Money({}), 1);
    for (const quoted of [0.0725, 1e-5, -0.01, 3]) {
      const rates = new PeriodRates(Real.rate(quoted), lengths);
      const full = valueSeries(rates, 4, 900, rising);
      const quick = estimateSeries(rates, 4, 900, rising);
      for (const part of ["discount", "perFirst", "perStep"]) {
        const { value, error } = quick[part];
        expect(full[part].precise().minus(value).abs().toNumber()).toBeLessThanOrEqual(error);
        expect(error).toBeLessThanOrEqual(value * 1e-11);
        expect(quick[part].precise()).toEqual(full[part].precise());
      }
    }
  },
);

test.each([
  ["up", 0.01],
  ["nearest", 0],
])("payments that start as specks round %s at each rework", (rounding, payment) => {
  const rates = list(5, (at) => [START + 40 + 31 * at, 0.001]);
  const table = LOAN.XSCHEDULE(0.001, 2000, 1000, START, { dayCount: "ACT/365", growth: 1, rounding, rates });
  expect(column(table, "Payment").slice(0, 1000)).toEqual(list(1000, () => payment));
});

test("a table is refused before its roots would block for seconds", () => {
  const [, args, options] = WORST_CASES["dated, compounded, a new rate each day"];
  expect(() => LOAN.XSCHEDULE(...args, options)).toThrow(/rates has too many changes.*compounding/);
});

test("a repaid account earns nothing through 50,000 new rates", () => {
  const [, args, options] = WORST_CASES["LEDGER, new rates after it is repaid"];
  expect(LOAN.LEDGER(...args, { ...options, columns: "Accrued" }).at(-1)).toEqual([0]);
});

test("an account that carries fractions needs no 70 digits for a half cent, which it never rounds", () => {
  // It earns 100.005 a day. After one day and then two at a time, what is owed always ends in half a cent.
  const start = day("2026-01-01");
  const payments = Array.from({ length: 1000 }, (_, at) => [start + 1 + 2 * at, 0]);
  const before = Real.slowSteps;
  const ledger = LOAN.LEDGER(0.0360018, 1_000_000, start, payments, {
    dayCount: "ACT/360",
    interestRounding: "carry",
  });
  expect(column(ledger, "Accrued")).toEqual([100, ...Array(999).fill(200.01)]);
  expect(Real.slowSteps).toBe(before);
});
