import { possibleOutput } from "../../src/taskpane/build/outputs";

test.each([
  ["formulas", {}, true, "formulas"],
  ["values", {}, true, "values"],
  ["function", {}, false, "function"],
  ["formulas", { formulas: "no" }, true, "function"],
  ["formulas", { formulas: "no" }, false, "values"],
  ["function", { function: "no" }, true, "formulas"],
  ["formulas", { formulas: "no", function: "no" }, true, "values"],
] as const)("wanting %s without %j, in Excel %p, gives %s", (wanted, unavailable, inExcel, output) => {
  expect(possibleOutput(wanted, unavailable, inExcel)).toBe(output);
});
