import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { CUMIPMT } from "@formulajs/formulajs";
import { LOAN_FUNCTIONS } from "../../src/cells/worksheet/catalog";
import { LoanError } from "../../src/engine/errors";
import { evaluateFormula } from "../../src/workbook/evaluator/calculate";
import { helpFiles } from "../../src/help/site";
import { asShown } from "./as-shown";
import { type Shown, shownInHelp, shownInMarkdown } from "./shown";

const ROOT = path.join(__dirname, "..", "..");
const manual = ["README.md", ...readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .flatMap((page) =>
    shownInMarkdown(readFileSync(path.join(ROOT, page), "utf8")).map(
      (shown) => [page, shown.formula, shown] as const,
    ),
  );

/** The manual sets some results beside Excel's CUMIPMT, which no sheet uses. */
const functions = { ...LOAN_FUNCTIONS, CUMIPMT: (args) => [[Reflect.apply(CUMIPMT, null, args.flat(2))]] };

function resultOf({ formula, result: shown }: Shown) {
  try {
    const result = evaluateFormula(formula, functions);
    expect(result.flat().filter((value) => /^(#|Error)/.test(String(value)))).toEqual([]);
    return result;
  } catch (error) {
    if (error instanceof LoanError && shown?.[0][0].startsWith("#"))
      return [[error.kind === "invalid" ? "#VALUE!" : "#N/A"]];
    // A formula that reads the user's own cells can only be parsed, so it may not claim a result.
    if (error.name === "ReferenceError" && /\b[A-Z]{1,3}\$?\d+\b/.test(error.message) && !shown) return [];
    throw error;
  }
}

function check({ formula, result: shown }: Shown) {
  const result = resultOf({ formula, result: shown });
  if (shown) expect([formula, asShown(result, shown)]).toEqual([formula, shown]);
}

it.each(manual)("%s: %s", (_page, _formula, shown) => check(shown));

it("finds the README's formulas and their results", () => {
  expect(
    manual.filter(([page, , { result }]) => page === "README.md" && result).length,
  ).toBeGreaterThanOrEqual(3);
});

it("gives the result that each help page shows", async () => {
  const pages = [...(await helpFiles())].filter(([name]) => name.endsWith(".html"));
  for (const [name, html] of pages) {
    const examples = shownInHelp(html);
    expect([name, examples.length]).toEqual([name, /privacy|support/.test(name) ? 0 : 1]);
    for (const example of examples) check(example);
  }
});

it("shows a rate with all its digits, a count as whole, and money in cents", async () => {
  const files = await helpFiles();
  const rowsOf = (id: string) => shownInHelp(files.get(`help/${id}.html`)!)[0].result;
  expect(rowsOf("RESETS")).toContainEqual(["2030-01-01", "7.75%"]);
  expect(rowsOf("POOL")).toEqual(
    expect.arrayContaining([
      ["Loans", "1"],
      ["WAC", "6.50%"],
      ["WAM", "348"],
    ]),
  );
  expect(rowsOf("PAYOFF")).toEqual(
    expect.arrayContaining([
      ["Arrears", "377.00"],
      ["Days past due", "19"],
    ]),
  );
  expect(rowsOf("RECONCILE")).toEqual(
    expect.arrayContaining([
      ["Rows", "3"],
      ["Annual rate", "7.99%"],
    ]),
  );
});
