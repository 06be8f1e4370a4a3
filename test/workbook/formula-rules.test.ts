import { isFormulaCell } from "../../src/workbook/blocks";
import type { SheetModel } from "../../src/workbook/model";
import { layOut } from "../../src/workbook/layout/lay-out";
import { finish } from "../../src/cells/pacing";
import { PLANS } from "../../src/plans/catalog";
import { brokenRules } from "./formula-rules";
import { loanSheet } from "../plans/loan/loan-sheet";
import { randomLoans } from "../plans/loan/random-loans";
import { sampleModel } from "./xlsx/sample-model";
import { trials } from "../trials";

/** Each plan as its form opens, and with each other answer to each of its choices. */
const sheets = PLANS.flatMap((plan) => {
  const initial = Object.fromEntries(plan.fields.map(({ key, initial }) => [key, initial]));
  const changes = plan.fields.flatMap(({ key, choices = [] }) =>
    choices.filter(({ value }) => value !== initial[key]).map(({ value }) => ({ [key]: value })),
  );
  const worked = [{}, ...changes].flatMap((change) => {
    const outcome = finish(plan.work({ ...initial, ...("term" in initial && { term: "3" }), ...change }, {}));
    return "worked" in outcome && !outcome.worked.unavailable.formulas ? outcome.worked : [];
  });
  return worked.length > 0 ? { name: plan.name, worked } : [];
});

/** Many choices change a sheet's values alone. */
function whatTheRulesRead({ blocks, names, print, frozenColumns }: SheetModel): string {
  const formulas = blocks.map(({ row, column, cells }) => [
    row,
    column,
    cells.map((line) => line.map((cell) => isFormulaCell(cell) && cell.formula)),
  ]);
  return JSON.stringify([formulas, names, print.headerRow, frozenColumns]);
}

test("most plans have formulas to hold to the rules", () => {
  expect(sheets.length).toBeGreaterThanOrEqual(5);
});

test.each(sheets)("the formulas of $name keep the rules", ({ worked }) => {
  const models = worked.map((each) => layOut(each.spec("formulas")));
  const distinct = new Map(models.map((model) => [whatTheRulesRead(model), model]));
  expect([...distinct.values()].flatMap(brokenRules).slice(0, 5)).toEqual([]);
});

test("so do those of a loan with any options", () => {
  expect(
    randomLoans(trials(8, 60))
      .flatMap(({ built }) => brokenRules(loanSheet(built.request)))
      .slice(0, 5),
  ).toEqual([]);
});

test.each([
  ["=TODAY()", "calls TODAY"],
  ["=XLOOKUP(1,A1:A2,A1:A2)", "calls XLOOKUP"],
  [`=1${"+1".repeat(150)}`, "is too long"],
  ["=Amuont", "has no name Amuont"],
  ["=A8*2", "a column changes"],
  ["=IF(TRUE,0,SUM(B5:B9))", "depends on itself"],
])("the rules catch %s", (formula, fault) => {
  const model = sampleModel();
  expect(brokenRules(model)).toEqual([]);
  model.blocks.push({ row: 7, column: 1, cells: [[{ formula, cached: 0 }]] });
  expect(brokenRules(model).join()).toContain(fault);
});
