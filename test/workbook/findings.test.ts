import type { Output } from "../../src/plans/plan";
import { withSavedValues } from "../../src/plans/saved-values";
import { layOut } from "../../src/workbook/layout/lay-out";
import { inLines } from "../../src/workbook/layout/prose";
import type { SheetModel } from "../../src/workbook/model";
import { COLORS } from "../../src/workbook/theme";
import { findingsOn, HEADING_ROW } from "../plans/findings-on";
import { holds, shadedInputs, typedOver } from "../plans/typing";
import { ModelCells, work } from "../plans/working";

const OUTPUTS: Output[] = ["formulas", "function", "values"];

const fillAt = ({ styles }: SheetModel, row: number) =>
  styles.findLast(({ area, style }) => style.fill && holds(area, row, 0))?.style.fill;

test.each([
  ["offers", "formulas"],
  ["rule-of-78", "formulas"],
  ["rule-of-78", "function"],
] as const)("%s as %s: a change to any input puts the findings out of date", (planId, output) => {
  const model = work(planId).sheet(output);
  const named = new ModelCells(model).named();
  const numbers = shadedInputs(model).filter((name) => typeof named[name][0][0] === "number");
  expect(numbers.length).toBeGreaterThan(0);
  for (const name of numbers) {
    const changed = typedOver(model, { [name]: Number(named[name][0][0]) + 1 });
    expect([name, findingsOn(changed)[0]]).toEqual([name, expect.stringMatching(/^Out of date/)]);
  }
});

test.each(OUTPUTS)(
  "as %s, a check above a warning is not green, and claims the arithmetic only",
  (output) => {
    const doubtful = work("loan", { term: "2", annualRate: "0.06%" }).sheet(output);
    expect(new ModelCells(doubtful).named().Check[0][0]).toMatch(/^OK: the arithmetic only/);
    expect(fillAt(doubtful, 2)).not.toBe(COLORS.goodFill);
    expect(fillAt(doubtful, HEADING_ROW + 1)).toBe(COLORS.warningFill);
    expect(fillAt(work("loan", { term: "2" }).sheet(output), 2)).toBe(COLORS.goodFill);
  },
);

test("a finding that looks like a formula stays text", () => {
  const findings = [{ tone: "info" as const, text: '=1+1 "is" cheapest' }];
  const model = withSavedValues(layOut({ ...work("offers").spec("formulas"), findings }));
  expect(model.blocks.flatMap(({ cells }) => cells.flat())).toContain(findings[0].text);
});

test("lines break between words, inside a word that is too long, and sooner in wide scripts", () => {
  expect(inLines("one two three\nfour", 9)).toEqual(["one two", "three", "four"]);
  expect(inLines("a abcdefghijkl b", 5)).toEqual(["a", "abcde", "fghij", "kl b"]);
  expect(inLines("住宅ローン", 6)).toEqual(["住宅ロ", "ーン"]);
});

test("a new rate puts a statement's findings out of date, though it only moves amounts between columns", () => {
  const model = work("statement").sheet("formulas");
  const named = new ModelCells(model).named();
  const rates = Object.keys(named).find((name) => name.startsWith("Rates"))!;
  const [[from, rate]] = named[rates];
  const withRate = (typed: number) =>
    findingsOn(typedOver(model, { [rates]: [[[from, typed]]].flat() as never }))[0];
  expect(withRate(Number(rate))).toMatch(/^Findings/);
  expect(withRate(Number(rate) + 0.001)).toMatch(/^Out of date/);
});
