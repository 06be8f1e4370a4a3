import { column, LOAN } from "../cells/calls";

test("a first principal part is posted as given, however the payment is rounded", () => {
  for (const rounding of ["up", "down"]) {
    expect(LOAN.SCHEDULE(0.01, 3, 1000.3, { firstPrincipal: 300, rounding })[1]).toEqual([
      1, 310, 10, 300, 700.3,
    ]);
  }
});

test("a rate typed as a subtraction is the rate meant", () => {
  // 1,224 × 0.25%/12 is 0.255, and 2,100 at 10% over 2 periods is 1,210 exactly.
  expect(LOAN.SCHEDULE((0.0525 - 0.05) / 12, 12, 1224)[1][2]).toBe(0.26);
  expect(column(LOAN.SCHEDULE(1.1 - 1, 2, 2100, { rounding: "up" }), "Payment")).toEqual([1210, 1210]);
});

test("every term of a long progression that lies a hair above a whole cent is rounded up", () => {
  // For ever, a first payment x rising by 1 is worth x/i + 1/i², so x is 900. A finite term needs a hair more.
  const payments = column(LOAN.SCHEDULE(0.01, 20_000, 100_000, { step: 1, rounding: "up" }), "Payment");
  expect(payments.slice(0, 3)).toEqual([900.01, 901.01, 902.01]);
});

test("a prepayment that ends an open term is shown as one", () => {
  // 460 is owed with 4.60 of interest, and the fixed payment is 300.
  expect(LOAN.SCHEDULE(0.01, "?", 1000, { payment: 300, extra: 250 })[2]).toEqual([
    2, 464.6, 4.6, 460, 0, 164.6,
  ]);
});

test("under 30/360 a rolled first due date adds no days of interest", () => {
  const table = LOAN.XSCHEDULE(0.06, 3, 90_000, "2026-01-15", { firstDate: "2026-01-31", roll: "following" });
  expect(table[1][3]).toBe((90_000 * 6 * 16) / 36_000);
});

test.each([{ firstPrincipal: 100 }, { payment: 110 }, { firstPrincipal: 100, method: "linear" }])(
  "a progression from %j that goes negative is refused",
  (given) => expect(() => LOAN.SCHEDULE(0.01, 4, 1000, { ...given, step: -80 })).toThrow(/step is -80/),
);

test("interest in one sum works at a negative rate, until its payment would be negative", () => {
  // s(2, -10%) is 1.9, and the one sum is 190 × (0.81 - 1).
  expect(column(LOAN.SCHEDULE(-0.1, 2, 190, { interestAt: 2 }), "Payment")).toEqual([100, 63.9]);
  expect(() => LOAN.SCHEDULE(-0.1, 9, 190, { interestAt: 1 })).toThrow(/below 0/);
});

test("an unrounded nominal payment on even periods clears a long, dear loan", () => {
  const table = LOAN.XSCHEDULE(0.8, 240, 100_000, "2026-01-15", {
    perYear: 4,
    paymentRule: "nominal",
    decimals: "none",
  });
  expect(table[240][2]).toBeCloseTo(20_000, 6);
});

test("payments that hold the interest and grow as fast would repay any amount", () => {
  for (const grace of [{}, { grace: 1, graceType: "capitalized" }]) {
    const options = { firstPrincipal: 100, growth: 0.25, ...grace };
    expect(() => LOAN.SCHEDULE(0.25, grace.grace ? 6 : 5, "?", options)).toThrow(/pv cannot be found/);
  }
});

test("a prepayment between due dates that just clears an open term is posted", () => {
  const extra = [
    ["2024-02-15", 0.35],
    ["2024-04-14", 0.09],
  ];
  const table = LOAN.XSCHEDULE(0, "?", 0.88, "2024-01-15", { method: "linear", firstPrincipal: 0.22, extra });
  expect(column(table, "Payment")).toEqual([0.57, 0.22, 0.09, 0]);
});

test.each([
  ["2026-01-01", {}],
  ["2026-02-10", { rates: [["2026-02-01", 0]] }],
])("a prepayment on %s, in a period that sets the instalment, still shortens the term", (date, options) => {
  const table = LOAN.XSCHEDULE(0, 4, 400, "2026-01-01", { ...options, extra: [[date, 200]] });
  expect(
    table
      .slice(1)
      .filter(([period]) => period !== "")
      .map((row) => row[2]),
  ).toEqual([100, 100]);
});

test("a progression may start at exactly 0, but not a hair below", () => {
  expect(column(LOAN.SCHEDULE(0, 2, 0.01, { step: 0.01 }), "Payment")).toEqual([0, 0.01]);
  expect(() => LOAN.SCHEDULE(-1e-12, 2, 0.01, { step: 0.01, rounding: "up" })).toThrow(/none is negative/);
});
