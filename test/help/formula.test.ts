import { evaluate } from "../../src/help/formula/evaluate";

const functions = { "LOAN.ARGS": async (...args) => JSON.stringify(args) };

it.each([
  ["=1+2*3-4/8", [[6.5]]],
  ["=10-3-2", [[5]]],
  ["=(1+2)*3", [[9]]],
  ["=-2^2", [[4]]],
  ["=2^3^2", [[64]]],
  ["=2^-1", [[0.5]]],
  ["=50%/4", [[0.125]]],
  ["=1.5E3+.5", [[1500.5]]],
  ['="say ""a, b"""', [['say "a, b"']]],
  [
    '={1,-2;"x",TRUE}',
    [
      [1, -2],
      ["x", true],
    ],
  ],
  [
    "={1,2}*{10;100}",
    [
      [10, 20],
      [100, 200],
    ],
  ],
  ["=DATE(2000,1,1)", [[36526]]],
  ["=DATE(2000,{1;14},1)", [[36526], [36526 + 366 + 31]]],
  ['=loan.args(1,,"",{2},false)', [['[1,null,"",[[2]],false]']]],
])("%s is %j", async (formula, result) => {
  expect(await evaluate(formula, functions)).toEqual(result);
});

it.each([
  ["1+1", "Expected ="],
  ["=(1+1", "Expected )"],
  ["=1 1", "Expected the end"],
  ['="open', "Expected a value"],
  ["={5%,6%}", "Expected }"],
  ["={DATE(2026,1,1),5}", "Expected a constant"],
  ["={1,2;3}", "rows of one length"],
  ["={1,2}+{1,2,3}", "Cannot calculate"],
  ["=LOAN.NOPE(1)", "no function LOAN.NOPE"],
  ["=LOAN.ARGS(F2:G9)", "F2:G9"],
])("refuses %s", async (formula, reason) => {
  await expect(evaluate(formula, functions)).rejects.toThrow(reason);
});
