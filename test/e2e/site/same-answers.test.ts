import fc from "fast-check";
import type { FunctionId } from "../../../src/cells/options/accepted";
import { CATALOG } from "../../../src/cells/worksheet/catalog";
import { MAX_PERIODS } from "../../../src/engine/limits";
import { CUSTOM_FUNCTIONS } from "../../../src/functions/answer";
import { readSite } from "../../../src/serve/site";
import { callsOf } from "../../cells/edges/draws";
import { SITE } from "../../office-host/library";
import { trials } from "../../trials";

const built = {};
Object.assign(globalThis, {
  CustomFunctions: {
    associate: (id, body) => (built[id] = body),
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: class extends Error {
      constructor(code, message) {
        super(`${code} ${message}`);
      }
    },
  },
});
new Function(String(readSite(SITE).get("functions.js")))();

async function outcomeOf(body, id: FunctionId, args: unknown[][][]) {
  const passed = CATALOG[id][1]
    .split(" ")
    .map((kind, at) => ({ options: args.slice(at), range: args[at], value: args[at]?.[0][0] })[kind]);
  try {
    return JSON.stringify(await body(...passed, {}));
  } catch (error) {
    return String(error);
  }
}

const isQuick = (args: unknown[][][]) =>
  !args.flat(2).some((cell) => [MAX_PERIODS, MAX_PERIODS - 1].includes(cell as number));

// The build rewrites the code to make it small, and the other tests of results run the source.
test.each(Object.keys(CATALOG) as FunctionId[])(
  "the built %s answers and refuses as its source does",
  async (id) => {
    for (const args of fc.sample(callsOf(id).filter(isQuick), { seed: 1, numRuns: trials(15, 300) })) {
      expect([args, await outcomeOf(built[id], id, args)]).toEqual([
        args,
        await outcomeOf(CUSTOM_FUNCTIONS[id], id, args),
      ]);
    }
  },
);
