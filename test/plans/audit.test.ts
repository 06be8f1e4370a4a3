import { PLANS } from "../../src/plans/catalog";
import type { Entries } from "../../src/plans/plan";
import { withSavedValues } from "../../src/plans/saved-values";
import type { Block, Content, FormulaCell, SheetModel } from "../../src/workbook/model";
import { layOut } from "../../src/workbook/layout/lay-out";
import { LONGEST } from "../workbook/formula-rules";
import { CASES } from "./cases";
import { checkOf } from "./departures";
import { randomEntries } from "./random-entries";
import { outcomeOf } from "./working";
import { trials } from "../trials";

const DRAWS = trials(2, 16);
/** Each try calculates the whole sheet, so a short run tries only every fifth column of one with more formulas than this. */
const LARGE = trials(1500, Infinity);

/** Numbers that explain themselves: small counts, per cent, and the months, weeks and days of a year. */
const PLAIN = [0, 1, 2, 7, 12, 24, 52, 100, 15, 28, 30, 31, 360, 364, 365, 365.25, 366];

const isFormula = (cell: Content): cell is FormulaCell => typeof cell === "object" && cell !== null;

function liveSheets(planId: string, entries: Entries) {
  const outcome = outcomeOf(planId, entries);
  if ("problems" in outcome) throw new Error(outcome.problems[0].message);
  return (["formulas", "function"] as const)
    .filter((output) => !outcome.worked.unavailable[output])
    .map((output) => ({ output, entries, model: layOut(outcome.worked.spec(output)) }))
    .map((sheet) => ({ ...sheet, formulas: formulasIn(sheet.model) }));
}

/** A formula without its addresses, so that one which is filled down counts once. */
const patternOf = (formula: string) => formula.replace(/\$?\b[A-Z]{1,3}\$?\d+\b/g, "@");

function formulasIn({ blocks, spill }: SheetModel) {
  const cells = blocks.flatMap(({ cells }) => cells.flat()).filter(isFormula);
  return [...cells, ...(spill ? [spill] : [])].map(({ formula }) => formula);
}

/** The numbers in a pattern, but for those whose place says what they are. */
function bareNumbers(pattern: string) {
  const rest = pattern
    .replace(/"[^"]*"/g, "")
    // Decimals to round to, their unit, and a place in a list.
    .replace(/,\d+(?=[,)])/g, (end, at, text) => (/^(ROUND|INDEX)/.test(callAround(text, at)) ? "" : end))
    .replace(/\*10{1,4}\b/g, "")
    // The multiple that the user typed before a "?".
    .replace(/[\d.]+\*SumFound/g, "")
    .replace(/MATCH\(\d+,/g, "MATCH(");
  return (rest.match(/(?<![\w.])\d+\.?\d*(e[+-]?\d+)?/gi) ?? []).filter(
    (text) => !PLAIN.includes(Number(text)),
  );
}

/** The name of the function among whose arguments a place lies. */
function callAround(text: string, place: number) {
  let before = text.slice(0, place);
  while (/\([^()]*\)/.test(before)) before = before.replace(/\([^()]*\)/g, "");
  return /(\w*)\([^(]*$/.exec(before)?.[1] ?? "";
}

/** The columns of a sheet's tables that hold formulas: a heading, with cells below it. */
function formulaColumns({ blocks }: SheetModel) {
  return blocks.filter(({ cells: [[heading, beside], ...below] }) => {
    const isHeading = typeof heading === "string" && beside === undefined && !heading.startsWith("Chart: ");
    return isHeading && below.length > 1 && isFormula(below.at(-1)![0]);
  });
}

function overtyped(model: SheetModel, block: Block, down: number, content: Content) {
  const cells = block.cells.map((line, at) => (at === down ? [content] : line));
  return withSavedValues({
    ...model,
    blocks: model.blocks.map((each) => (each === block ? { ...block, cells } : each)),
  });
}

const isPrinted = ({ print }: SheetModel, { column }: Block) =>
  print.areas.some((area) => column >= area.column && column < area.column + area.columns);

describe.each(PLANS.map(({ id }) => id))("an audit of the %s plan's live sheets", (planId) => {
  let sheets: ReturnType<typeof liveSheets>;
  beforeAll(() => {
    const cases = CASES.filter(([id]) => id === planId).map(([, , entries]) => entries);
    sheets = [...randomEntries(planId, DRAWS), ...cases].flatMap((entries) => liveSheets(planId, entries));
    sheets.sort((one, other) => one.formulas.length - other.formulas.length);
  });
  afterAll(() => {
    sheets = [];
    calculated.clear();
  });
  const allFormulas = () => sheets.flatMap(({ formulas }) => formulas);

  test(`finds no formula of more than ${LONGEST} characters`, () => {
    expect(allFormulas().length).toBeGreaterThan(100);
    const long = allFormulas().filter(({ length }) => length > LONGEST);
    expect([...new Set(long.map(patternOf))]).toEqual([]);
  });

  test("finds no unexplained constant", () => {
    const patterns = [...new Set(allFormulas().map(patternOf))];
    expect(patterns.filter((pattern) => bareNumbers(pattern).length > 0)).toEqual([]);
  });

  const calculated = new Map<SheetModel, SheetModel>();

  /** Each column is tried on the smallest sheet that has it with that formula, in a row from the middle of those in use. */
  function unnoticed(typed: (value: unknown) => Content, isTried = (_: SheetModel, __: Block) => true) {
    const tried = new Set<string>();
    const missed = sheets.flatMap(({ model: bare, output, formulas }) => {
      const keyOf = ({ cells }: Block) =>
        `${output}, ${cells[0][0]}: ${patternOf((cells.at(-1)![0] as FormulaCell).formula).replace(/ROUND\w*|\w*Nudge|\d/g, "")}`;
      if (formulaColumns(bare).every((block) => tried.has(keyOf(block)))) return [];
      const model = calculated.get(bare) ?? withSavedValues(bare);
      calculated.set(bare, model);
      expect(checkOf(model)).toMatch(/^OK: /);
      return formulaColumns(model).flatMap((block) => {
        const used = block.cells.flatMap(([cell], at) =>
          isFormula(cell) && typeof cell.cached === "number" ? at : [],
        );
        if (tried.has(keyOf(block)) || used.length === 0) return [];
        tried.add(keyOf(block));
        if (!isTried(model, block) || (formulas.length > LARGE && tried.size % 5 > 0)) return [];
        const down = used[used.length >> 1];
        const content = typed((block.cells[down][0] as FormulaCell).cached);
        return checkOf(overtyped(model, block, down, content)).startsWith("Check: ")
          ? []
          : `${output}: ${block.cells[0][0]}`;
      });
    });
    expect(tried.size).toBeGreaterThan(2);
    return [...new Set(missed)];
  }

  test("sees the check turn red when a number, even the right one, is typed into any column", () => {
    expect(unnoticed((value) => value as number)).toEqual([]);
  });

  test("sees the check turn red when a wrong formula is typed into any printed column", () => {
    const wrong = (value: unknown) => ({ formula: Math.abs(Number(value)) < 1e-6 ? "=1" : "=0" });
    expect(unnoticed(wrong, isPrinted)).toEqual([]);
  });
});

test.each([
  ["=ROUND(A1*(1+2^-50),2)", ["50"]],
  ["=IF(A1>0.005,MAX(B1,3),ROUND(MAX(B1,1),4))", ["0.005", "3"]],
  ['=IF(Rate_3>1e-12,"7 days",12)', ["1e-12"]],
])("the audit finds the constants of %s", (formula, numbers) => {
  expect(bareNumbers(patternOf(formula))).toEqual(numbers);
});
