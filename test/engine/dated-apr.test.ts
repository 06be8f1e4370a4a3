import { column, day, expectNear, LOAN, only, sum } from "../cells/calls";

const everyMonths = (first, months, count) =>
  Array.from({ length: count }, (_, at) => {
    const date = new Date(`${first}T00:00:00Z`);
    date.setUTCMonth(date.getUTCMonth() + at * months);
    return day(date.toISOString().slice(0, 10));
  });
const everyDays = (first, days, count) => Array.from({ length: count }, (_, at) => day(first) + at * days);
const twiceMonthly = (first, count) => everyMonths(first, 1, count / 2).flatMap((date) => [date, date + 15]);

/** Level payments on the dates, but for the first and the last where those are given. */
function loan(start, amount, dates, payment, first = payment, last = payment) {
  const payments = dates.map((_, at) => (at === 0 ? first : at === dates.length - 1 ? last : payment));
  return [
    [-amount, ...payments],
    [day(start), ...dates],
  ];
}

describe("12 CFR 1026, appendix J", () => {
  test.each([
    ["(c)(1)(i)", 12, 9.69, loan("1978-01-10", 5000, everyMonths("1978-02-10", 1, 24), 230)],
    ["(c)(1)(ii)", 12, 11.82, loan("1978-02-10", 6000, everyMonths("1978-04-01", 1, 36), 200)],
    ["(c)(1)(iii)", 24, 10.34, loan("1978-02-23", 5000, twiceMonthly("1978-03-01", 24), 219.17)],
    ["(c)(1)(iv)", 4, 8.97, loan("1978-05-23", 10_000, everyMonths("1978-10-01", 3, 40), 385)],
    ["(c)(1)(v)", 52, 14.96, loan("1978-03-20", 500, everyDays("1978-04-21", 7, 30), 17.6)],
    ["(c)(2)(i)", 12, 10.08, loan("1978-01-10", 5000, everyMonths("1978-02-10", 1, 24), 230, 250)],
    ["(c)(2)(ii)", 13, 28.5, loan("1978-03-18", 400, everyDays("1978-04-20", 28, 12), 38.31, 39.5)],
    ["(c)(3)(i)", 12, 10.5, loan("1978-01-10", 5000, everyMonths("1978-02-10", 1, 24), 230, 230, 280)],
    ["(c)(3)(ii)", 26, 12.22, loan("1978-04-03", 200, everyDays("1978-04-11", 14, 20), 9.5, 9.5, 30)],
    ["(c)(4)(i)", 12, 10.9, loan("1978-01-10", 5000, everyMonths("1978-02-10", 1, 24), 230, 250, 280)],
    ["(c)(4)(ii)", 6, 7.3, loan("1978-01-10", 8000, everyMonths("1978-03-01", 2, 20), 465, 449.36, 200)],
  ])("%s, with its unit period given and found", (_, perYear, percent, [values, dates]) => {
    expect(only(LOAN.XAPR(values, dates, { rule: "US", perYear })) * 100).toBeCloseTo(percent, 2);
    expect(only(LOAN.XAPR(values, dates, { rule: "US" })) * 100).toBeCloseTo(percent, 2);
  });

  // Worked from (b)(4)(ii) and (b)(5)(v) to (vii).
  test.each([
    ["255 days", "1978-01-03", "1978-09-15", 1080, (0.08 * 365) / 255],
    ["6 months", "1978-07-15", "1979-01-15", 1044, 0.088],
    ["14 days", "2026-03-02", "2026-03-16", 1150, (0.15 * 365) / 14],
    ["18 months", "1978-07-17", "1980-01-17", 1000 * 1.1 * 1.05, 0.1],
    ["2 years", "1978-01-03", "1980-01-03", 1210, 0.1],
  ])("one advance and one payment after %s", (_, from, to, payment, rate) => {
    expectNear(only(LOAN.XAPR([-1000, payment], [from, to], { rule: "US" })), rate);
  });

  test.each([
    ["month ends", ["2026-01-31", "2026-02-28", "2026-03-31", "2026-04-30"], [0, 1, 2, 3]],
    ["the 30th", ["2025-12-30", "2026-01-30", "2026-02-28", "2026-03-30"], [0, 1, 2, 3]],
    [
      "month ends after odd days",
      ["2026-01-16", "2026-02-28", "2026-03-31", "2026-04-30"],
      [0, 1.5, 2.5, 3.5],
    ],
    ["the 28th", ["2026-01-28", "2026-02-28", "2026-03-28", "2026-04-28"], [0, 1, 2, 3]],
  ])("a series due on %s is measured in equal months", (_, dates, months) => {
    const times = column(LOAN.XAPR([-900, 310, 310, 310], dates, { rule: "US", proof: true }), "Time");
    times.forEach((time, at) => expect(time * 12).toBeCloseTo(months[at], 12));
  });
});

describe("the EU directives", () => {
  // European Commission, APRC examples for Directive 2014/17/EU (2015), example 2.
  test.each([
    [0.06434185, loan("2012-01-12", 196_000, everyMonths("2012-02-15", 1, 240), 1433.57)],
    [0.0628207, loan("2012-01-12", 196_000, everyMonths("2012-02-15", 12, 20), 16_541.86)],
  ])("the Commission's %p", (rate, [values, dates]) => {
    expect(only(LOAN.XAPR(values, dates))).toBeCloseTo(rate, 8);
  });

  // The first five are from the Commission's guidelines on Directive 2008/48/EC, SWD(2012) 128, 4.1.1.
  test.each([
    ["2012-01-12", "2012-03-15", 12, 3 / 365 + 2 / 12],
    ["2013-01-12", "2013-02-15", 12, 3 / 366 + 1 / 12],
    ["2012-01-12", "2012-02-15", 1, 34 / 365],
    ["2012-01-12", "2014-02-15", 1, 34 / 365 + 2],
    ["2013-02-25", "2013-03-28", 12, 1 / 12 + 3 / 366],
    ["2026-01-31", "2026-02-28", 12, 1 / 12],
    ["2026-01-01", "2026-01-18", 52, 2 / 52 + 3 / 365],
  ])("%s to %s at %p a year", (from, to, perYear, years) => {
    expect(column(LOAN.XAPR([100, -101], [from, to], { perYear, proof: true }), "Time")[1]).toBeCloseTo(
      years,
      14,
    );
  });

  test.each([1, -1])("a fee before the drawdown has a negative time, with signs times %p", (sign) => {
    const flows = [
      [-1100, -20, 1000].map((amount) => amount * sign),
      ["2027-03-01", "2026-02-01", "2026-03-01"],
    ];
    const rate = only(LOAN.XAPR(...flows));
    expectNear(20 * (1 + rate) ** (1 / 12) + 1100 / (1 + rate), 1000);
    const proof = LOAN.XAPR(...flows, { proof: true });
    expect(column(proof, "Time")).toEqual([-1 / 12, 0, 1]);
    expect(sum(column(proof, "Present value"))).toBeCloseTo(0, 9);
  });
});

describe("where XIRR gives up", () => {
  const xirr = (values, days) =>
    only(
      LOAN.XAPR(
        values,
        days.map((after) => 46_000 + after),
        { rule: "ACT/365" },
      ),
    );

  test.each([
    [130, 1],
    [130, 14],
    [97, 3],
    [0.01, 3650],
  ])("100 that returns %p after %p days", (back, days) => {
    expectNear(xirr([-100, back], [0, days]), (back / 100) ** (365 / days) - 1);
  });

  test("of several rates, the one nearest to 0", () => {
    expectNear(xirr([-100, 230, -132], [0, 365, 730]), 0.1);
    expectNear(xirr([-10_000, 22_010, -12_111], [0, 365, 730]), 0.1, 1e-8);
    expectNear(xirr([-100, 245, -142.5], [0, 365, 730]), -0.05);
  });

  test("flows with no answer", () => {
    const noAnswer = expect.objectContaining({ kind: "noAnswer" });
    expect(() => xirr([100, 100], [0, 30])).toThrow(noAnswer);
    expect(() => xirr([-100, 100], [0, 0])).toThrow(noAnswer);
    expect(() => xirr([-100, 230, -140], [0, 365, 730])).toThrow(noAnswer);
  });
});
