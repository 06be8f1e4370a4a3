import { CATALOG, LOAN_FUNCTIONS } from "../../src/cells/worksheet/catalog";
import { exampleFormula, EXAMPLES } from "../../src/cells/examples";
import type { FunctionId } from "../../src/cells/options/accepted";
import { CUSTOM_FUNCTIONS } from "../../src/functions/answer";
import { type Metadata, readMetadata } from "../../src/help/metadata";
import { evaluateFormula } from "../../src/workbook/evaluator/calculate";

let metadata: Metadata;
beforeAll(async () => {
  metadata = await readMetadata();
});

const kindOf = ({ repeating, dimensionality }: any) =>
  repeating ? "options" : dimensionality === "matrix" ? "range" : "value";

test("the catalog has the functions and parameters that Excel is told of", () => {
  const declared = metadata.functions.map(({ id, parameters }) => [id, parameters.map(kindOf).join(" ")]);
  const listed = Object.entries(CATALOG).map(([id, [, parameters]]) => [id, parameters]);
  expect(listed.sort()).toEqual(declared.sort());
});

test.each(Object.keys(EXAMPLES) as FunctionId[])(
  "%s gives what the registered function gives",
  async (id) => {
    let args: unknown[][][] = [];
    evaluateFormula(exampleFormula(id), { [`LOAN.${id}`]: (given) => ((args = given), [[0]]) });
    const { parameters, options } = metadata.functions.find((described) => described.id === id)!;
    const passed = parameters.map(
      (parameter, at) =>
        ({ options: args.slice(at), range: args[at], value: args[at]?.[0][0] })[kindOf(parameter)] ?? null,
    );
    const answer = CUSTOM_FUNCTIONS[id](...passed, {});
    expect(answer instanceof Promise).toBe(Boolean(options?.cancelable));
    expect(LOAN_FUNCTIONS[`LOAN.${id}`](args)).toEqual(await answer);
  },
);

test("a skipped optional argument is as good as none", () => {
  for (const call of ["SINKPMT(5%,10,1000", "PERIODRATE(6%,12", "COMPARE(8%,20,1000"]) {
    expect(evaluateFormula(`=LOAN.${call},)`, LOAN_FUNCTIONS)).toEqual(
      evaluateFormula(`=LOAN.${call})`, LOAN_FUNCTIONS),
    );
  }
});

test.each([
  ["=LOAN.ALOANDJ(5%,20,8%,1)", "at most 3 arguments"],
  ["=LOAN.SCHEDULE({0.05,0.06},12,1000)", "takes one value"],
  ["=LOAN.SCHEDULE(5%,12)", "pv"],
])("%s is refused", (formula, reason) => {
  expect(() => evaluateFormula(formula, LOAN_FUNCTIONS)).toThrow(reason);
});
