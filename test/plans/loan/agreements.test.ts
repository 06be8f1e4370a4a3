import { isoDate, serialDate } from "../../../src/engine/dates/civil";
import { numbersIn } from "../../../src/plans/figures";
import type { Entries } from "../../../src/plans/plan";
import { readBack } from "../../../src/plans/read-back";
import { trials } from "../../trials";
import { brokenRules } from "../../workbook/formula-rules";
import { checkOf, departures, isPlainSheet } from "../departures";
import { shadedInputs, typedOver } from "../typing";
import { figuresOf, ModelCells, problemsOf, work } from "../working";
import { randomAgreements } from "./random-agreements";
import { FIRST_INTEREST, SONIA_EXPORT, SONIA_LOAN } from "./term-sheets";

const notesOf = (entries: Entries) =>
  work("loan", entries)
    .notes!.map(({ text }) => text)
    .join("\n");

test.each(randomAgreements(trials(12, 400)))(
  "every output agrees with the engine, and loads back: %#",
  (entries) => {
    const worked = work("loan", entries);
    for (const output of ["formulas", "function", "values"] as const) {
      const sheet = worked.sheet(output);
      expect([
        ...departures(sheet, worked, output),
        ...(output === "formulas" ? brokenRules(sheet) : []),
      ]).toEqual([]);
      const loaded = readBack(new ModelCells(sheet).named()) as { entries: Entries; isPlain?: true };
      expect(work("loan", { rounding: undefined, ...loaded.entries }).table).toEqual(worked.table);
      expect(loaded.isPlain).toBe(output === "formulas" || undefined);
    }
  },
);

describe("a term sheet on SONIA", () => {
  test("gives the interest that is compounded by hand, and repays its share", () => {
    const [schedule] = work("loan", SONIA_LOAN).tables;
    expect(numbersIn(schedule, "date").slice(0, 3).map(isoDate)).toEqual([
      "2024-06-28",
      "2024-09-30",
      "2024-12-31",
    ]);
    expect(numbersIn(schedule, "interest")[0]).toBe(FIRST_INTEREST);
    expect(numbersIn(schedule, "principal")).toEqual([...Array(11).fill(1_250_000), 86_250_000]);
  });

  test("says what it assumed, and warns of nothing", () => {
    expect(notesOf(SONIA_LOAN)).toMatch(
      /105 fixings were read, from 5.18% on 2024-03-01.*held from 2024-08-01.*due from 2024-09-30/,
    );
    expect(notesOf(SONIA_LOAN)).toContain("has the usual terms of SONIA");
    expect(notesOf({ ...SONIA_LOAN, lookback: "2" })).toMatch(/departs .* Look-back days: 5\.$/);
    expect(work("loan", { ...SONIA_LOAN, pik: "8" }).notes!.filter(({ tone }) => tone === "warning")).toEqual(
      [],
    );
  });

  test("does not read the rate and the term that are out of view", () => {
    expect(work("loan", { ...SONIA_LOAN, annualRate: "x", term: "x" }).table).toEqual(
      work("loan", SONIA_LOAN).table,
    );
  });

  test("a revolver pays 35% of the margin on what is undrawn, and has no APR or savings", () => {
    const revolver = {
      ...SONIA_LOAN,
      amount: "0",
      amortRate: "",
      method: "bullet",
      commitment: "50000000",
      feeOfMargin: "35",
    };
    const worked = work("loan", {
      ...revolver,
      drawdowns: "2024-07-01; 1000000",
      extra: "2024-07-15; 1000000",
    });
    // 50,000,000 × 0.7% × 92 / 365
    expect(numbersIn(worked.tables[0], "fee")[0]).toBe(88_219.18);
    expect(Object.keys(figuresOf(worked)).filter((label) => /APR|saved/.test(label))).toEqual([]);
    expect(notesOf({ ...revolver, amortRate: "5", method: "linear" })).toContain(
      "also runs on what has been repaid",
    );
    expect(notesOf({ ...revolver, amortRate: "5", drawUntil: "2024-12-31" })).not.toContain("been repaid");
    expect(notesOf({ ...revolver, feeOfMargin: "", commitmentFee: "35" })).toContain("unusually high");
  });

  test("takes basis points as they are written", () => {
    const tableOf = (margin, indexFloor) => work("loan", { ...SONIA_LOAN, margin, indexFloor }).table;
    expect(tableOf("187.5 bps", "525bp")).toEqual(tableOf("1.875", "5.25"));
    expect(problemsOf("loan", { ...SONIA_LOAN, margin: "1,200 bps" })).toHaveLength(1);
  });

  test.each<[Entries, string]>([
    [{ indexFloor: "50" }, "Index floor is 50%"],
    [{ pik: "0.12" }, "was 12% meant"],
    [{ firstDate: "2024-06-30" }, "stay on day 30"],
    [
      { indexRate: SONIA_EXPORT.replace(/"15 May 24".*\n/, "") },
      "2024-05-15 is a business day with no fixing",
    ],
  ])("warns of a slip: %#", (change, words) => {
    expect(notesOf({ ...SONIA_LOAN, ...change })).toContain(words);
  });

  test("does not warn of month ends that are kept", () => {
    expect(notesOf({ ...SONIA_LOAN, firstDate: "2024-06-30", endOfMonth: true })).not.toContain(
      "stay on day",
    );
  });

  test.each<[Entries, string, string]>([
    [{ margin: "" }, "margin", "margin over SONIA"],
    [{ indexRate: "" }, "indexRate", "fixings of SONIA"],
    [{ startDate: "2024-03-04" }, "indexRate", "2024-02-26"],
    [{ periodicCap: "2" }, "periodicCap", "Benchmark"],
    [{ startDate: "" }, "maturity", "Start date"],
    [{ commitment: "100000000", drawdowns: "2024-04-15; 5000" }, "drawdowns", "2024-04-15"],
  ])("refuses %j", (change, field, words) => {
    expect(problemsOf("loan", { ...SONIA_LOAN, ...change })).toEqual([
      { field, message: expect.stringContaining(words) },
    ]);
  });
});

test("a level loan on a benchmark keeps the time that a prepayment saves, as at a fixed rate", () => {
  const loan = {
    startDate: "2026-01-15",
    termUnit: "date",
    maturity: "2031-01-15",
    extra: "2026-06-15; 30000",
  };
  const count = (more: Entries) => figuresOf(work("loan", { ...loan, ...more }))["Number of payments"];
  expect(count({})).toBeLessThan(45);
  expect(count({ benchmark: "Another index", indexRate: "4", margin: "2" })).toBe(count({}));
});

describe("the plain sheet", () => {
  const entries = {
    term: "1",
    perYear: "4",
    startDate: "2026-01-15",
    dayCount: "ACT/360",
    method: "linear",
    drawdowns: "2026-02-14; 20000",
  };
  const sheet = work("loan", entries).sheet("formulas");

  test("shades only the inputs that it follows", () => {
    expect(shadedInputs(sheet)).toEqual([]);
    expect(shadedInputs(work("loan", { ...entries, method: "bullet", fee: "9" }).sheet("formulas"))).toEqual([
      "Amount",
      "Fee",
    ]);
  });

  test.each<[number[], string]>([
    [[30_001, 0, 0, 0, 0], "more is drawn"],
    [[20_000, 0, 5000, 0, 0], "after the last day to draw"],
  ])("objects to a delayed-draw loan's draws of %j", (RowDrawn, words) => {
    const delayed = work("loan", { ...entries, commitment: "130000", drawUntil: "2026-06-30" });
    expect(checkOf(typedOver(delayed.sheet("formulas"), { RowDrawn }))).toContain(words);
  });

  test.each<[Parameters<typeof typedOver>[1], string]>([
    [{ AnnualRate: 0.07 }, "does not follow"],
    [{ RowAnnualRate: [6, 6, 6, 6, 6] }, "annual rates"],
    [{ RowScheduled: [0, 30_000] }, "a number in every row"],
    [{ RowDays: [30, 61, 91, 92, 92] }, "Change both"],
    [{ RowScheduled: [0, 120_000, 0, 0, 0] }, "repaid before its last row"],
  ])("objects to %j", (typed, words) => {
    expect(checkOf(typedOver(sheet, typed))).toContain(words);
  });

  test.each<Entries>([
    { term: "1", perYear: "52", startDate: "2026-01-15", extra: "2026-03-01; 100; monthly" },
    { term: "2", annualRate: "", payment: "4500", startDate: "2026-01-15", dayCount: "ACT/365" },
    { term: "2", perYear: "2", startDate: "2026-08-31", rates: "2026-10-30; 4" },
    { term: "3", type: true, growth: "1", extra: "5; 9000", rates: "9; 7", rateEffect: "shortened" },
    {
      term: "3",
      amount: "",
      payment: "3000",
      balloon: "10%",
      startDate: "2026-01-15",
      extra: "2026-05-01; 900",
    },
  ])("takes the place of values for %j", (other) => {
    const worked = work("loan", other);
    expect(isPlainSheet(worked.sheet("formulas"))).toBe(true);
    expect(departures(worked.sheet("formulas"), worked, "formulas")).toEqual([]);
  });
});

describe("a mortgage's resets", () => {
  const floating = {
    term: "2",
    perYear: "4",
    dayCount: "ACT/360",
    resetEvery: "3",
    margin: "1",
    periodicCap: "0.5",
    annualRate: "3",
    indexRate: "9",
  };

  test.each<Entries>([
    { startDate: "2026-03-31", firstReset: "2026-06-30" },
    { startDate: "2026-03-30", firstReset: "2026-06-30" },
    { startDate: "2026-05-15", firstReset: "2026-08-15", roll: "following" },
    { startDate: "2026-02-28", firstReset: "2026-05-31", endOfMonth: true, roll: "modifiedFollowing" },
  ])("fall on its due dates with %j", (dates) => {
    const worked = work("loan", { ...floating, ...dates });
    const [days, balance, interest] = ["date", "balance", "interest"].map((id) =>
      numbersIn(worked.tables[0], id),
    );
    for (let row = 1; row < 8; row++)
      expect(interest[row]).toBeCloseTo(
        (balance[row - 1] * (0.03 + 0.005 * row) * (days[row] - days[row - 1])) / 360,
        2,
      );
    expect(isPlainSheet(worked.sheet("formulas"))).toBe(false);
    for (const output of ["formulas", "function"] as const)
      expect(departures(worked.sheet(output), worked, output)).toEqual([]);
  });

  test("get a warning where they just miss them", () => {
    const rolled = {
      ...floating,
      startDate: "2026-05-15",
      firstReset: serialDate(2026, 8, 17),
      roll: "following",
    };
    expect(notesOf(rolled)).toContain("reset of 2026-11-17 just misses a due date");
  });
});

test("Amortise over, which stored sheets and forms may hold, still counts the grace", () => {
  const loan = { amount: "5000000", annualRate: "7", term: "10", grace: "24", rounding: "nearest" };
  const payment = (more: Entries) => figuresOf(work("loan", { ...loan, ...more }))["Regular payment"];
  expect([payment({ amortisation: "25" }), payment({ amortizeOver: "300" })]).toEqual([35_338.96, 36_495.96]);
  const loaded = readBack(
    new ModelCells(work("loan", { ...loan, amortizeOver: "300" }).sheet("formulas")).named(),
  );
  expect(payment((loaded as { entries: Entries }).entries)).toBe(36_495.96);
});

test("a sheet says why its payments add up to less than Total paid", () => {
  const loan = { amount: "1000", annualRate: "0", term: "1", method: "bullet", startDate: "2026-01-01" };
  const worked = work("loan", { ...loan, drawdowns: "2026-03-10; 400" });
  expect(figuresOf(worked)["Total paid"]).toBe(1400);
  expect(numbersIn(worked.tables[0], "payment").reduce((sum, each) => sum + each)).toBe(1000);
  expect(worked.spec("values").notes.join()).toContain("totals are net of it");
  expect(work("loan", loan).spec("values").notes.join()).not.toContain("totals are net of it");
});

test("the plain sheet's APR rests on the amount as it is posted", () => {
  // 1,000.40 is posted as 1,000, and 1,100 is repaid a year later.
  const loan = { amount: "1000.40", annualRate: "10", decimals: "0", perYear: "1", startDate: "2026-03-02" };
  const sheet = work("loan", { ...loan, termUnit: "date", maturity: "2027-03-02" }).sheet("formulas");
  expect(isPlainSheet(sheet)).toBe(true);
  expect(new ModelCells(sheet).named().APR[0][0]).toBeCloseTo(0.1, 9);
});
