import { PLANS } from "../../src/plans/catalog";
import type { Entries } from "../../src/plans/plan";
import type { SheetModel } from "../../src/workbook/model";
import { CASES } from "./cases";
import { checkOf, departures } from "./departures";
import { Dice } from "./dice";
import { fieldsOf, randomEntries, entriesIn, varied } from "./random-entries";
import { shadedInputs, typedOver } from "./typing";
import { ModelCells, outcomeOf, work } from "./working";
import { trials } from "../trials";

const DRAWS = trials(4, 16);

function liveSheets(planId: string, entries: Entries) {
  const worked = work(planId, entries);
  return (["formulas", "function"] as const)
    .filter((output) => !worked.unavailable[output])
    .map((output) => ({ worked, output, model: worked.sheet(output) }));
}

/** Another number in every shaded cell that holds one. */
function otherInputs(planId: string, model: SheetModel, dice: Dice) {
  const named = new ModelCells(model).named();
  const keyOf = (name: string) =>
    name
      .replace("Periods", "Term")
      .replace(/Share$/, "")
      .toLowerCase();
  const typed = shadedInputs(model).flatMap((name) => {
    const field = fieldsOf(planId).find(({ key }) => key.toLowerCase() === keyOf(name))!;
    const [[value]] = named[name];
    const isNumber = typeof value === "number" && !field.choices && field.kind !== "flag";
    const isRate = name.endsWith("Share") || name === "IndexRate";
    return isNumber ? [[name, varied(isRate ? { ...field, kind: "percent" } : field, value, dice)]] : [];
  });
  return Object.fromEntries(typed);
}

describe.each(PLANS.map(({ id }) => id))("the %s plan's live sheets", (planId) => {
  let sheets: (ReturnType<typeof liveSheets>[number] & { entries: Entries })[];
  beforeAll(() => {
    sheets = randomEntries(planId, DRAWS).flatMap((entries) =>
      liveSheets(planId, entries).map((sheet) => ({ ...sheet, entries })),
    );
  });
  afterAll(() => {
    sheets = [];
  });
  const told = (faults: string[], ...about: unknown[]) =>
    faults.length > 0
      ? `${faults.join("; ")} ${JSON.stringify(about, (_, value) => (value === "" ? undefined : value))}`
      : [];

  test("have cases to start from", () => {
    expect(CASES.map(([id]) => id)).toContain(planId);
    expect(sheets.length).toBeGreaterThanOrEqual(DRAWS);
  });

  test("calculate to its result on random inputs", () => {
    expect(
      sheets.flatMap(({ model, worked, output, entries }) =>
        told(departures(model, worked, output), output, entries),
      ),
    ).toEqual([]);
  });

  test.each<Entries>([
    { term: "1", termUnit: "payments", paymentsMade: "0" },
    { term: "3", termUnit: "payments", paymentsMade: "1", annualRate: "0", fundRate: "0", newRate: "0" },
  ])("calculate to its result at the edge %j", (entries) => {
    const faults = liveSheets(planId, entries).map(({ model, worked, output }) =>
      departures(model, worked, output),
    );
    expect(new Set(faults.map(String))).toEqual(new Set([""]));
  });

  test("follow their inputs when these are typed over, or turn red where the form would refuse them", () => {
    let compared = 0;
    const faults = sheets.flatMap(({ model, worked, output, entries }, seed) => {
      const inputs = otherInputs(planId, model, new Dice(-seed));
      const typed = typedOver(model, inputs);
      const [outcome, check] = [outcomeOf(planId, entriesIn(typed)), checkOf(typed)];
      if ("problems" in outcome)
        return told(
          check.startsWith("Check: ") ? [] : [check, outcome.problems[0].message],
          output,
          entries,
          inputs,
        );
      if (/Build it again|build the sheet again/.test(check)) return [];
      compared++;
      // A loan that only its prepayments repay is built with no lines for the contract's figures or the savings.
      const figures = outcome.worked.figures.filter(
        ({ id }) =>
          !/^(apr|highestPayment|\w+Saved)$/.test(id) || worked.figures.some((each) => each.id === id),
      );
      return told(departures(typed, { ...outcome.worked, figures }, output, true), output, entries, inputs);
    });
    expect(faults).toEqual([]);
    expect(compared).toBeGreaterThan(sheets.length * 0.7);
  });
});

test.each<[string, Entries, string, number, RegExp]>([
  ["loan", { balloon: "30000" }, "Balloon", 0.3, /is an amount of money, not a percentage/],
  ["loan", { upfrontFee: "500" }, "UpfrontFee", 0.02, /is an amount of money, not a percentage/],
  ["loan", { upfrontFee: "500", startDate: "2026-01-31" }, "UpfrontFee", 0.02, /not a percentage/],
  ["price", { balloon: "30000" }, "Balloon", 0.3, /not a percentage/],
  ["grant", { balloon: "30000" }, "Balloon", 0.3, /not a percentage/],
  ["refinancing", { term: "7", penalty: "1000" }, "Penalty", 0.02, /not a percentage/],
  ["depreciation", {}, "Salvage", 0.1, /not a percentage/],
  ["loan", { startDate: "2026-01-31" }, "StartDate", 2026, /Start date must be a date/],
  ["loan", {}, "AnnualRate", 6, /For 6 percent, write 6%/],
  ["loan", {}, "Periods", 12.5, /must be a whole number/],
])("%s with %j turns red when %s is typed over with %d", (planId, entries, name, value, message) => {
  const sheets = liveSheets(planId, { term: "2", ...entries });
  expect(sheets).toHaveLength(2);
  for (const { model } of sheets) {
    expect(checkOf(model)).toMatch(/^OK: /);
    const check = checkOf(typedOver(model, { [name]: value }));
    expect(check).toMatch(/^Check: /);
    expect(check).toMatch(message);
  }
});

test("a loan that only its prepayments repaid gains no lines when it is typed over, and those it has are right", () => {
  // 400 a month is less than the first interest of 500, and 900 is more.
  const entries = { amount: "100000", annualRate: "6", term: "", payment: "400", extra: "600" };
  const sheets = liveSheets("loan", entries);
  const { figures, ...rest } = work("loan", { ...entries, payment: "900" });
  const asBuilt = figures.filter(({ id }) => !/^(apr|\w+Saved)$/.test(id));
  expect([sheets.length, figures.length - asBuilt.length]).toEqual([2, 4]);
  for (const { model, output } of sheets)
    expect(
      departures(typedOver(model, { Payment: 900 }), { ...rest, figures: asBuilt }, output, true),
    ).toEqual([]);
});

test.each<[string, Entries, Record<string, number>, RegExp]>([
  [
    "only its prepayments repay it",
    { term: "", payment: "600", extra: "600" },
    { Payment: 450 },
    /never repaid/,
  ],
  ["it outgrows its rows", { term: "1" }, { Periods: 60 }, /outgrown the 18 rows/],
  ["the function refuses it", { term: "1", grace: "2" }, { Grace: 12 }, /the LOAN function gives an error/],
])("a loan's function sheet says so when, typed over, %s", (_, entries, inputs, message) => {
  const model = work("loan", { amount: "100000", annualRate: "6", ...entries }).sheet("function");
  expect(checkOf(model)).toMatch(/^OK: /);
  expect(checkOf(typedOver(model, inputs))).toMatch(message);
});

test("a formula that is typed over turns the check red", () => {
  const model = work("loan", { term: "1" }).sheet("formulas");
  const area = {
    row: model.print.headerRow! + 6,
    column: model.print.areas[1].column + 4,
    rows: 1,
    columns: 1,
  };
  const named = { ...model, names: [...model.names, { name: "FifthBalance", area }] };
  expect(checkOf(typedOver(named, { FifthBalance: 8000 }))).toMatch(/^Check: a formula in .* was typed over/);
});
