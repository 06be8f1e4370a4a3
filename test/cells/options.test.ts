import { ACCEPTED } from "../../src/cells/options/accepted";
import { OPTIONS } from "../../src/cells/options/descriptions";
import { schedule } from "../../src/cells/worksheet/schedules";
import { asRange, column, LOAN } from "./calls";

const withArguments = (...args) => schedule(0.1, 3, 300, args.map(asRange));
const LINEAR = [
  ["Period", "Payment", "Interest", "Principal", "Balance"],
  [1, 130, 30, 100, 200],
  [2, 120, 20, 100, 100],
  [3, 110, 10, 100, 0],
];

test.each([
  [["method", "linear"]],
  [[" ME_THOD: ", "Line-ar "]],
  [
    [
      [
        ["Option", "Value"],
        ["method", "linear"],
        [null, null],
        [0, 0],
        ["balloon", ""],
        ["graceType", 0],
      ],
    ],
  ],
  [[[["method", "linear", null]], null, "grace", null, "every", 0]],
  [["principals", [100, 100]]],
  [[[["principals", 100, 100, 100]]]],
])("options as %j", (args) => expect(withArguments(...args)).toEqual(LINEAR));

test.each([
  [["metod", "linear"], /"metod".*nearest is "method"/],
  [["delay", 1], /delay .*cannot apply to SCHEDULE/],
  [["grace", 1, [["GRACE", 1]]], /grace is given twice/],
  [["grace"], /grace has no value/],
  [[5, 5], /5 where a name should be/],
  [["method", "flat"], /method is "flat"\. Use "annuity", "linear"/],
  [["grace", [1, 2]], /grace is a range/],
  [["grace", 3], /grace is 3.*0 to 2/],
  [["totals", "perhaps"], /TRUE or FALSE/],
  [["columns", "Fee"], /"Fee".*Period, Payment/],
  [["decimals", 5], /decimals is 5.*0 to 4/],
])("%j is refused", (args, message) => expect(() => withArguments(...args)).toThrow(message));

test.each([
  [{ step: 1, growth: 0.1 }, "step", "growth"],
  [{ every: 2 }, "every", "growth"],
  [{ method: "bullet", growth: 0.1 }, "growth", "method"],
  [{ method: "zero", balloon: 5 }, "balloon", "method"],
  [{ method: "linear", payment: 120 }, "payment", "method"],
  [{ payments: [1, 2], principals: [1, 2] }, "payments", "principals"],
  [{ payments: [1, 2], step: 1 }, "payments", "step"],
  [{ payment: 120, firstPrincipal: 90 }, "payment", "firstPrincipal"],
  [{ payment: 120, balloon: 10 }, "balloon", "payment"],
  [{ balloon: 5, amortizeOver: 9 }, "balloon", "amortizeOver"],
  [{ interestAt: 1, extra: 5 }, "interestAt", "extra"],
  [{ graceType: "capitalized" }, "graceType", "grace"],
  [{ extraEffect: "payment" }, "extraEffect", "extra"],
  [{ remainder: "last", payment: 120 }, "remainder", "nper"],
  [{ decimals: "none", rounding: "up" }, "rounding", "decimals"],
])("%j has no meaning, and the message names both", (options, one, other) => {
  expect(() => LOAN.SCHEDULE(0.1, 3, 300, options)).toThrow(new RegExp(`${one}\\b.*\\b${other}`));
});

test("header, totals and columns", () => {
  const table = (options) => LOAN.SCHEDULE(0.1, 3, 300, { method: "linear", ...options });
  expect(table({ header: false })).toEqual(LINEAR.slice(1));
  expect(table({ totals: true })).toEqual([...LINEAR, ["Total", 360, 60, 300, ""]]);
  expect(table({ columns: "balance, Interest", totals: true, header: false })).toEqual([
    [200, 30],
    [100, 20],
    [0, 10],
    ["Total", 60],
  ]);
  expect(table({ fee: 1, extra: 0 })[0].slice(5)).toEqual(["Fee", "Total", "Extra"]);
});

test("totals are summed in cents, so that they carry no floating-point dust", () => {
  expect(column(LOAN.SCHEDULE(0.005, 360, 200_000.1, { totals: true }), "Principal").pop()).toBe(200_000.1);
});

test("every described option is taken by some function", () => {
  expect([...new Set(Object.values(ACCEPTED).flat())].sort()).toEqual(Object.keys(OPTIONS).sort());
});

test("a grid broadcasts a row against a column, and refuses ranges that do not fit", () => {
  expect(LOAN.BALANCE(0, [[2, 4]], 100, [0, 1, 2])).toEqual([
    [100, 100],
    [50, 75],
    [0, 50],
  ]);
  expect(LOAN.BALANCE(0, [2, 4], 100, [[0, 1, 2]])).toEqual([
    [100, 50, 0],
    [100, 75, 50],
  ]);
  expect(() => LOAN.SINKPMT([0.1, 0.2], [1, 2, 3], 100)).toThrow(/nper has 3 rows but fundRate has 2/);
});

test("a 0 in a range of options counts where it is a value", () => {
  expect(
    withArguments([
      ["decimals", 0],
      ["header", 0],
    ])[0],
  ).toEqual([1, 121, 30, 91, 209]);
});

test("an account with no rows and no header spills one empty cell, also as a proof", () => {
  for (const proof of [false, true]) {
    expect(LOAN.LEDGER(0.1, 1000, 46000, [[null]], { proof, header: false })).toEqual([[""]]);
  }
});
