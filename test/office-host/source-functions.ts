import { readFileSync } from "node:fs";
import { parseTree } from "custom-functions-metadata";
import { CUSTOM_FUNCTIONS } from "../../src/functions/answer";
import { completedMetadata } from "../../src/help/completed-metadata";
import type { FunctionMetadata } from "./custom-functions";
import type { NodeExcel } from "./node";

const SOURCE = require.resolve("../../src/functions/functions");
const { functions } = parseTree(readFileSync(SOURCE, "utf8"), SOURCE);

/** Registers the functions as the build would, for tests that have no build. `replaced` swaps bodies, by id. */
export function registerFunctions(excel: NodeExcel, replaced: Record<string, () => unknown> = {}): void {
  excel.workbook.functions.declared = JSON.parse(completedMetadata(JSON.stringify({ functions })))
    .functions as FunctionMetadata[];
  for (const [id, body] of Object.entries(CUSTOM_FUNCTIONS))
    CustomFunctions.associate(id, replaced[id] ?? body);
}
