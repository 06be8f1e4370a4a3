import { isoDate } from "../../src/engine/dates/civil";
import type { YearTable } from "../../src/plans/by-year";
import type { Entries } from "../../src/plans/plan";
import { day } from "../cells/calls";
import { figuresOf, ModelCells, problemsOf, work } from "./working";

function expenseOf(planId: string, entries: Entries) {
  const { columns, room } = (work(planId, entries).byYear as YearTable).beside!;
  return Array.from({ length: room }, (_, row) => columns.map(({ values }) => values![row]));
}

const BOND = { amount: "1000000", annualRate: "6", term: "2", perYear: "1", method: "bullet", yearEnd: "6" };

test("a year with no payment still has its expense", () => {
  // Three of the twelve months fall before 30 June.
  expect(expenseOf("loan", { ...BOND, startDate: "2026-03-31" })).toEqual([
    [2026, 15000, 0, 15000],
    [2027, 60000, 60000, 15000],
    [2028, 45000, 60000, 0],
  ]);
});

test.each([
  ["formulas", "Expense by year, as built"],
  ["function", "Expense by year, as built"],
  ["values", "Expense by year"],
] as const)("as %s, the expense stands beside the cash", (output, title) => {
  const cells = new ModelCells(work("loan", { ...BOND, startDate: "2026-03-31" }).sheet(output));
  expect(cells.table(title)[1]).toEqual([2026, 15000, 0, 15000]);
  expect(cells.table("By year, cash basis")[1][0]).toBe(2027);
});

describe("amortised cost from a fee and a start date", () => {
  const entries = { ...BOND, stated: "upfrontFee", upfrontFee: "2%", carriedFrom: "2026-03-31" };

  test("accrues the effective interest to 30 June", () => {
    // 980 g² = 60 g + 1060 gives the growth g in a year.
    const first = 980000 * ((60 + Math.sqrt(60 ** 2 + 4 * 980 * 1060)) / 1960 - 1);
    const second = 140000 - first;
    const rows = [
      [2026, first / 4, 15000, 0, 980000 + first / 4],
      [2027, first * 0.75 + second / 4, 60000, 60000, 920000 + first + second / 4],
      [2028, second * 0.75, 45000, 1060000, 0],
    ];
    expect(expenseOf("amortised-cost", entries)).toEqual(
      rows.map((row) => row.map((each) => expect.closeTo(each, 1))),
    );
    expect(figuresOf(work("amortised-cost", entries))["First carrying amount"]).toBe(980000);
  });

  test.each([
    [{ upfrontFee: "100%" }, "upfrontFee"],
    [{ carriedFrom: "" }, "yearEnd"],
    [{ perYear: "5" }, "perYear"],
  ])("refuses %j", (slip, field) => {
    expect(problemsOf("amortised-cost", { ...entries, ...slip })).toMatchObject([{ field }]);
  });
});

test.each(["held", "capitalized"])(
  "an account's expense is by the day, with unpaid interest %s",
  (unpaidInterest) => {
    // 36,500 at 10% earns 10 a day: 30 days to the year's end, and 32 more to the payment.
    const terms = { amount: "36500", annualRate: "10", startDate: "2026-12-01", payoffDate: "", nper: "" };
    expect(expenseOf("account", { ...terms, transactions: "2027-02-01; 500", unpaidInterest })).toEqual([
      [2026, 300],
      [2027, 320],
    ]);
  },
);

describe("an account's expense", () => {
  const terms = { amount: "36500", annualRate: "10", payoffDate: "", nper: "" };

  test("is given however many rows and years it has", () => {
    // Each week's 70 pays that week's interest, so every day earns 10.
    const first = day("2001-01-01");
    const weeks = Array.from({ length: 5000 }, (_, week) => `${isoDate(first + 7 * (week + 1))}; 70`);
    const rows = expenseOf("account", { ...terms, startDate: "2001-01-01", transactions: weeks.join("\n") });
    const end = (year: number) => Math.min(Math.max(day(`${year}-12-31`), first), first + 35_000);
    const years = Array.from({ length: 96 }, (_, at) => 2001 + at);
    expect(rows).toEqual(years.map((year) => [year, 10 * (end(year) - end(year - 1))]));
  });

  // 1,000 at 10% earns 4.383562 in 16 days, and 8.767123 in 32. Each half rounded apart would make 8.76.
  test.each([
    ["stretch", 4.38, 4.39],
    ["down", 4.38, 4.38],
  ])("ends no stretch at the year's end, under %s", (interestRounding, first, second) => {
    const account = { ...terms, amount: "1000", startDate: "2026-06-14", transactions: "2026-07-16; 500" };
    expect(expenseOf("account", { ...account, interestRounding, yearEnd: "6" })).toEqual([
      [2026, first],
      [2027, second],
    ]);
  });

  test("carries no fraction from the year's end", () => {
    // 1,000 at 10% earns 2.739726 in 10 days, and 5.479452 in 20. Carried twice, the fraction would add a cent.
    const account = { ...terms, amount: "1000", startDate: "2026-12-21", transactions: "2027-01-10; 500" };
    expect(expenseOf("account", { ...account, interestRounding: "carry" })).toEqual([
      [2026, 2.73],
      [2027, 2.74],
    ]);
  });

  test("refuses a year that ends in no month", () => {
    expect(problemsOf("account", { yearEnd: "13" })).toMatchObject([{ field: "yearEnd" }]);
  });
});
