import { Cancelled, paced } from "../../src/cells/pacing";
import { portfolio } from "../../src/cells/worksheet/portfolio";
import { kurszajma } from "../../src/cells/worksheet/prices";
import { LOAN } from "./calls";

const HEADER = ["Amount", "Rate", "Term", "Start"];
const tapeOf = (loans) => [HEADER, ...Array(loans).fill([1000, 0.05, 360, 46_000])];

test.each([
  ["rate", () => LOAN.SCHEDULE(6, 360, 1000), /rate is 6.*write 6%/],
  ["rate", () => LOAN.SCHEDULE(-1, 360, 1000), /above -100%/],
  ["periods", () => LOAN.SCHEDULE(0.01, 1e9, 1000), /nper is 1,000,000,000.*50,000/],
  ["rows of a fund", () => LOAN.SFUND(0.01, 5000, 1000, 0, { deposits: 12 }), /deposits is 12.*50,000 rows/],
  ["a solved term", () => LOAN.SCHEDULE(0, "?", 1e6, { payment: 1 }), /1,000,000 periods.*50,000/],
  ["amount", () => LOAN.SCHEDULE(0.01, 12, 1e13), /pv has 10,000,000,000,000.*15 digits/],
  ["a growing debt", () => LOAN.SCHEDULE(1, 100, 1000, { method: "zero" }), /15 digits/],
  ["a total", () => LOAN.SCHEDULE(0.5, 100, 1e12, { totals: true }), /15 digits/],
  ["the last date", () => LOAN.XSCHEDULE(0.05, 9000, 1000, 46_000, { perYear: 1 }), /9999/],
  ["cells", () => LOAN.SINKPMT(Array(1001).fill(0.1), [Array(1000).fill(5)], 1), /1,001 by 1,000.*1,000,000/],
  [
    "work in a grid",
    () => LOAN.KURSZAJMA(Array(1000).fill(0.1), 50_000, 1, [Array(1000).fill(0.1)]),
    /schedule rows/,
  ],
  [
    "reworking",
    () => LOAN.SCHEDULE(0, 50_000, 1e9, { growth: 1e-5, extra: 1, extraEffect: "payment" }),
    /anew/,
  ],
  ["loans", () => LOAN.PORTFOLIO(tapeOf(500_001)), /500,001 loans.*500,000/],
])("past the limit on %s", (_, call, message) => expect(call).toThrow(message));

test("the largest amount that a cell holds is posted whole", () => {
  expect(LOAN.SCHEDULE(0, 3, 9_999_999_999_999.99)[3]).toEqual([
    3, 3_333_333_333_333.33, 0, 3_333_333_333_333.33, 0,
  ]);
});

test("long work offers a pause at least every 20,000 rows", () => {
  const pauses = (job) => [...job].length;
  expect(pauses(portfolio(tapeOf(1000), []))).toBeGreaterThanOrEqual(18);
  expect(pauses(kurszajma(Array(1000).fill([0.01]), [[360]], [[1]], [[0.02]], []))).toBeGreaterThanOrEqual(
    18,
  );
});

test("paced work lets timers run, and stops once it is cancelled", async () => {
  let isCancelled = false;
  setTimeout(() => (isCancelled = true));
  function* endless() {
    for (;;) yield;
  }
  await expect(paced(endless(), () => isCancelled)).rejects.toBeInstanceOf(Cancelled);
});
