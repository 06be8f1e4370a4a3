import { exampleSheet } from "../../examples/examples";
import { brokenRules } from "../workbook/formula-rules";
import { CASES } from "./cases";
import { departures } from "./departures";
import { entriesIn } from "./random-entries";
import { typedOver } from "./typing";
import { figuresOf, ModelCells, work } from "./working";

const LEVEL = {
  amount: "100000",
  annualRate: "9",
  term: "120",
  termUnit: "payments",
  startDate: "2027-01-15",
};
const checkOf = (model) => new ModelCells(model).named().Check[0][0];

test.each(CASES)("lean, %s, %s has its figures and reads back", (planId, _, entries) => {
  const worked = work(planId, entries);
  const output = (["formulas", "function", "values"] as const).find((each) => !worked.unavailable[each])!;
  const model = worked.sheet(output, true);
  expect(departures(model, worked, output)).toEqual([]);
  expect(model.charts).toEqual([]);
  expect(work(planId, entriesIn(model)).table).toEqual(worked.table);
});

test.each([
  {},
  { dayCount: "ACT/360" },
  { dayCount: "ACT/ACT", balloon: "20000" },
  { dayCount: "ACT/365", firstDate: "2027-03-01", rule: "US", upfrontFee: "2000" },
  { roll: "following", firstDate: "2027-03-01" },
])("a lean level loan with %j has at most 12 formulas a payment, and follows its inputs", (terms) => {
  const model = work("loan", { ...LEVEL, ...terms }).sheet("formulas", true);
  const cells = new ModelCells(model);
  expect(cells.formulas().length).toBeLessThanOrEqual(12 * 120);
  expect(cells.formulas().filter(({ cached }) => String(cached).startsWith("OK"))).toHaveLength(1);
  expect(brokenRules(model)).toEqual([]);
  const changed = work("loan", { ...LEVEL, ...terms, amount: "73500", annualRate: "4.2", term: "50" });
  const typed = typedOver(model, { Amount: 73_500, AnnualRate: 0.042, Periods: 50 });
  expect(departures(typed, changed, "formulas")).toEqual([]);
});

test.each([{ firstDate: "2027-03-01", oddDays: "prepaid" }, { amortisation: "120" }])(
  "a lean level loan on actual days with %j has one cell for its payment",
  (terms) => {
    const worked = work("loan", { ...LEVEL, dayCount: "ACT/360", ...terms });
    const model = worked.sheet("formulas", true);
    const cells = new ModelCells(model);
    expect(checkOf(model)).toMatch(/^OK/);
    expect(cells.named().TotalInterest[0][0]).toBeCloseTo(Number(figuresOf(worked)["Total interest"]), 4);
    expect(cells.named().Instalment).toEqual([[figuresOf(worked)["Regular payment"]]]);
    expect(cells.all.filter(({ content }) => content === "Instalment")).toHaveLength(1);
  },
);

test.each(["EU", "US"])("the %s APR is found for a long loan at a high rate", (rule) => {
  const worked = work("loan", { ...LEVEL, annualRate: "95", term: "360", firstDate: "2027-01-25", rule });
  expect(departures(worked.sheet("formulas", true), worked, "formulas")).toEqual([]);
});

test("its one check finds a longer term, a number over a formula, and an early end", () => {
  const model = exampleSheet("lean-loan");
  expect(checkOf(typedOver(model, { Years: 11 }))).toMatch(/^Check: this sheet has room for 120 periods/);
  expect(checkOf(typedOver(model, { TotalInterest: 1 }))).toMatch(/^Check: .* was typed over/);
  expect(checkOf(typedOver(model, { Amount: 0.7, AnnualRate: 0 }))).toMatch(/^Check: .* before its term/);
});
