import fc from "fast-check";
import { column, expectNear, LOAN, only, sum } from "../cells/calls";

const holds = (...args) => fc.assert((fc.property as any)(...args), { seed: 78, numRuns: 150 });

const rate = fc.integer({ min: 1, max: 2500 }).map((points) => points / 10_000);
const anyRate = fc.oneof(rate, fc.constantFrom(0, 1e-12, -0.004, -0.03));
const nper = fc.integer({ min: 1, max: 60 });
const longer = fc.integer({ min: 8, max: 60 });
const pv = fc.integer({ min: 1000, max: 5_000_000 });
const shape = fc.constantFrom(
  {},
  ...["linear", "bullet", "zero", "digitsUp", "digitsDown"].map((method) => ({ method })),
  { growth: 0.03, every: 2, grace: 3 },
  { method: "linear", growth: -0.05, grace: 2, graceType: "capitalized" },
  { method: "linear", step: 0.25, balloon: 100 },
  { method: "linear", interestAt: 4 },
  { amortizeOver: 90, extra: [[2, 50]] },
  { extra: 10, extraEffect: "payment" },
);

const discounted = (payments, at) => sum(payments.map((payment, k) => payment / (1 + at) ** (k + 1)));
const a = (n, i) => discounted(Array(n).fill(1), i);
const unrounded = (i, n, amount, options = {}) =>
  LOAN.SCHEDULE(i, n, amount, { ...options, decimals: "none" });

test("the prospective balance equals the retrospective", () => {
  holds(anyRate, nper, pv, fc.nat(), (i, n, amount, pick) => {
    const k = pick % (n + 1);
    const payment = amount / a(n, i);
    const balance = only(LOAN.BALANCE(i, n, amount, k, { decimals: "none" }));
    expectNear(balance, payment * a(n - k, i), 1e-10, amount);
    expectNear(balance, (amount - payment * a(k, i)) * (1 + i) ** k, 1e-8, amount);
  });
});

test("a(n; i&i) equals a(n, i), and a fund at the loan's own rate costs what the annuity does", () => {
  holds(anyRate, nper, pv, (i, n, amount) => {
    expectNear(only(LOAN.ALOANDJ(i, n, i)), a(n, i));
    expectNear(only(LOAN.SINKPMT(i, n, amount, i)), amount / a(n, i));
    expectNear(
      sum(column(LOAN.SFUND(i, n, amount, i, { decimals: "none" }), "Outlay")),
      (n * amount) / a(n, i),
      1e-9,
    );
  });
});

test("a loan priced at its own rate is 100, and gives nothing away", () => {
  holds(anyRate, longer, pv, shape, (i, n, amount, options) => {
    expectNear(only(LOAN.KURSZAJMA(i, n, amount, i, options)), 100);
    expectNear(LOAN.GRANT(i, n, amount, i, options)[0][1], 0, 1e-10, 1);
  });
});

test("every plan has the same value at maturity", () => {
  holds(anyRate, longer, pv, shape, (i, n, amount, options) => {
    expectNear(discounted(column(unrounded(i, n, amount, options), "Payment"), i), amount);
    for (const value of column(LOAN.COMPARE(i, n, amount), "Value at maturity"))
      expectNear(value, amount * (1 + i) ** n);
  });
});

describe("Krčmar's closed forms equal direct discounting", () => {
  test("principal in arithmetic progression", () => {
    holds(rate, rate, longer, pv, fc.integer({ min: -90, max: 90 }), (i, y, n, amount, tilt) => {
      const d = ((tilt / 100) * 2 * amount) / (n * (n - 1));
      const first = amount / n - (d * (n - 1)) / 2;
      const slope = (a(n, y) - n / (1 + y) ** n) * (1 - i / y) + (i * n * (n - 1)) / 2;
      const closed = first * (a(n, y) + (i * (n - a(n, y))) / y) + (d / y) * slope;
      expectNear(
        only(LOAN.KURSZAJMA(i, n, amount, y, { method: "linear", step: d, result: "amount" })),
        closed,
        1e-6,
      );
    });
  });

  test("principal in geometric progression, after grace", () => {
    holds(rate, rate, longer, pv, fc.constantFrom(0.7, 0.95, 1.3), fc.nat(5), (i, y, n, amount, q, grace) => {
      const r = 1 + y;
      const first = (amount * (q - 1)) / (q ** n - 1);
      const interest = i * ((q ** n * (r ** n - 1)) / y - (r ** n * (q ** n - 1)) / (q - 1));
      const closed = (first / (r ** n * (q - r))) * (q ** n - r ** n + interest);
      const options = { method: "linear", growth: q - 1, grace, result: "amount" };
      expectNear(
        only(LOAN.KURSZAJMA(i, n + grace, amount, y, options)),
        amount * i * a(grace, y) + closed / r ** grace,
        1e-8,
      );
    });
  });
});

describe("each solver inverts its function", () => {
  const given = fc.constantFrom(
    {},
    { type: 1 },
    { balloon: 300 },
    { growth: 0.02, every: 3 },
    { step: 0.5 },
    { grace: 2 },
    { grace: 3, graceType: "capitalized", growth: -0.01 },
  );

  test("SOLVE, from the payment or from its first principal part", () => {
    holds(anyRate, longer, pv, given, (i, n, amount, options: any) => {
      const [, payment, , firstPrincipal] = unrounded(i, n, amount, options)[(options.grace ?? 0) + 1];
      const isPlain = firstPrincipal > 0.01 && !options.growth && !options.step;
      for (const known of isPlain ? [{ payment }, { firstPrincipal }] : [{ payment }]) {
        expectNear(only(LOAN.SOLVE("?", n, amount, { ...options, ...known })), i, 1e-7, 1);
        expectNear(only(LOAN.SOLVE(i, n, "?", { ...options, ...known })), amount, 1e-7);
        expectNear(only(LOAN.SOLVE(i, "?", amount, { ...options, ...known })), n, 1e-6);
      }
    });
  });

  test("KURSYIELD", () => {
    holds(rate, longer, pv, anyRate, shape, (i, n, amount, y, options) => {
      const price = only(LOAN.KURSZAJMA(i, n, amount, y, options));
      expectNear(only(LOAN.KURSYIELD(i, n, amount, price, options)), y, 1e-11, 1);
    });
  });

  test("ADDONRATE", () => {
    holds(rate, nper, fc.constantFrom("payment", "principal", "flat"), (i, n, method) => {
      const payments = column(LOAN.RULE78(i, n, 1000, { method, decimals: "none" }), "Payment");
      expectNear(discounted(payments, only(LOAN.ADDONRATE(i, n, { method }))), 1000);
    });
  });

  test("APR", () => {
    holds(rate, longer, pv, shape, (i, n, amount, options) => {
      const charged = { ...options, fee: 3, feeOnBalance: 0.001 };
      const monthly = only(LOAN.APR(i, n, amount, 12, { ...charged, upfrontFee: 20, rule: "US" })) / 12;
      expectNear(discounted(column(unrounded(i, n, amount, charged), "Total"), monthly), amount - 20);
    });
  });
});

describe("the edges", () => {
  test.each([0, 1e-12])("at a rate of %p the payment is the amount over the term", (i) => {
    for (const n of [1, 360, 50_000]) {
      expectNear(unrounded(i, n, 1e6)[1][1], (1e6 / n) * (1 + (i * (n + 1)) / 2), 1e-13);
      expectNear(only(LOAN.SINKPMT(i, n, 1e6)), (1e6 / n) * (1 - (i * (n - 1)) / 2), 1e-13);
    }
  });

  test("with growth equal to the rate, every payment is worth the same", () => {
    expect(LOAN.SCHEDULE(0.05, 4, 4000, { growth: 0.05 })[1][1]).toBe(1050);
    expect(LOAN.SCHEDULE(0.0001, 50_000, 5e8, { growth: 0.0001, rounding: "up" })[1][1]).toBe(10_001);
    expect(LOAN.SFUND(0.1, 3, 3630, 0, { growth: 0.1 })[1][2]).toBe(1000);
  });

  test("over 50,000 periods an annuity is a perpetuity", () => {
    expectNear(only(LOAN.KURSZAJMA(0.04, 50_000, 100, 0.05)), 80);
    expectNear(only(LOAN.KURSZAJMA(0.04, 50_000, 100, 0.05, { method: "linear", growth: 0.05 })), 80);
    expectNear(only(LOAN.ALOANDJ(0.05, 50_000, 0.08)), 12.5);
    expectNear(only(LOAN.SOLVE("?", 50_000, 1000, { payment: 70 })), 0.07, 1e-14);
    expectNear(unrounded(0.04, 50_000, 100)[49_999][4], 4 / 1.04);
  });

  test("an unrounded fund too long for its first deposit to be a double still fills by interest", () => {
    expectNear(LOAN.SFUND(0.05, 50_000, 1050, 0, { decimals: "none" })[49_999][4], 1000);
  });

  test.each([
    [1, 100, 1e6, 9999],
    [1, 100, 1e-4, -0.999999],
    [2, 100, 25, (1 + Math.sqrt(17)) / 8 - 1],
    [360, 360, 1, 0],
  ])("%p payments on %p of %p each yield %p", (n, amount, payment, wanted) => {
    expectNear(only(LOAN.SOLVE("?", n, amount, { payment })), wanted, 1e-12);
  });

  test("tiny and negative rates are found on a term of 50,000", () => {
    for (const i of [1e-9, -1e-9, -0.001]) {
      const payment = (1e6 * i) / -Math.expm1(-50_000 * Math.log1p(i));
      expectNear(only(LOAN.SOLVE("?", 50_000, 1e6, { payment })), i, 1e-9);
    }
  });

  test("a question with no answer says why", () => {
    expect(() => LOAN.SOLVE("?", 12, 100, { payment: 100, type: 1 })).toThrow(/rate cannot be found/);
    expect(() => LOAN.SOLVE(0.01, "?", 1000, { payment: 10 })).toThrow(/never repays.*interest is 10 /);
    expect(() => LOAN.SOLVE(0.01, "?", 1000, { payment: 50, growth: -0.2 })).toThrow(/does not repay/);
    expect(() => LOAN.KURSZAJMA(0.04, 0, 100, 0, { method: "perpetual" })).toThrow(/no finite price/);
  });
});
