import { readFileSync } from "node:fs";
import path from "node:path";
import { exampleFormula } from "../cells/examples";
import type { FunctionId } from "../cells/options/accepted";
import { LOAN_FUNCTIONS } from "../cells/worksheet/catalog";
import { evaluateFormula } from "../workbook/evaluator/calculate";
import { frame } from "./frame";
import { type Example, functionPage } from "./function-page";
import { indexPage, OPTIONS_EXAMPLE } from "./index-page";
import { NAMESPACE, readMetadata } from "./metadata";
import { privacyPage } from "./privacy-page";
import { supportPage } from "./support-page";

/** The help's files by their path in the built site. Every result in them is calculated here. */
export async function helpFiles(): Promise<Map<string, string>> {
  const { functions, returns } = await readMetadata();
  const worked = (formula: string): Example => ({
    formula,
    result: evaluateFormula(formula, LOAN_FUNCTIONS),
  });
  const ids = functions.map(({ id }) => id).sort();

  const index = indexPage(functions, worked(OPTIONS_EXAMPLE));
  const files = new Map([
    ["help/help.css", readFileSync(path.join(__dirname, "help.css"), "utf8")],
    ["help/index.html", frame("Worksheet functions", index, ids).markup],
    ["help/privacy.html", frame("Privacy", privacyPage(), ids).markup],
    ["help/support.html", frame("Support", supportPage(), ids).markup],
  ]);
  for (const described of functions) {
    const id = described.id as FunctionId;
    const page = functionPage(described, returns[id], worked(exampleFormula(id)));
    files.set(`help/${id}.html`, frame(`${NAMESPACE}.${described.name}`, page, ids, id).markup);
  }
  return files;
}
