import { decimal, percent } from "./cases/typed";
import { compare } from "./compare";
import type { Loan } from "./reference/terms";

// Edges that a short random run seldom meets.

const tableOf = (terms: Loan) => compare({ name: "SCHEDULE", terms }).table;
const tenth = percent(10, 0);

test.each<[string, Partial<Loan>]>([
  ["exactly cancels it", { nper: 11 }],
  ["outweighs it, after capitalized grace", { nper: 14, grace: 1, graceType: "capitalized" }],
])("no amount is found when the interest in a growing first payment %s", (_, terms) => {
  const loan: Loan = { rate: tenth, nper: 1, pv: "?", firstPrincipal: decimal(100, 0), growth: tenth };
  expect(tableOf({ ...loan, ...terms })).toBeUndefined();
});

test("a term of exactly five and a half is levelled to six", () => {
  const [pv, firstPrincipal] = [decimal(11, 2), decimal(2, 2)];
  const loan: Loan = { rate: tenth, nper: "?", pv, method: "linear", firstPrincipal, remainder: "level" };
  expect(tableOf(loan)!.at(-1)![0]).toBe(6);
});

test("stepped payments that all lie a hair above a whole cent are all rounded up", () => {
  const [pv, step] = [decimal(100_000, 0), decimal(1, 0)];
  const table = tableOf({ rate: tenth, nper: 1000, pv, step, rounding: "up" })!;
  expect(table.slice(1, 3).map(([, payment]) => payment)).toEqual([9990.01, 9991.01]);
});
