import fc from "fast-check";
import { optionsOf } from "../../src/cells/options/accepted";
import { LoanError } from "../../src/engine/errors";
import { LOAN } from "./calls";
import { trials } from "../trials";

const RUNS = trials(120, 1000);

const junk = fc.oneof(
  fc.double(),
  fc.string({ unit: "binary", maxLength: 300 }),
  fc.constantFrom(
    null,
    undefined,
    "",
    0,
    -0,
    true,
    false,
    "?",
    "#N/A",
    "1,234",
    "03/04/2026",
    "constructor",
    "__proto__",
  ),
  fc.constantFrom(
    {},
    { basicValue: 3 },
    { type: "Entity", basicValue: "#VALUE!" },
    1,
    -1,
    1e15,
    1e-300,
    1e300,
    50_001,
  ),
);
const mostly = (usual) => fc.oneof({ arbitrary: usual, weight: 14 }, { arbitrary: junk, weight: 1 });
const rate = mostly(fc.constantFrom(0, 1e-12, 0.005, 0.05, 0.3, 1, -0.02, -0.9, -0.999999, "6%"));
const count = mostly(fc.oneof(fc.integer({ min: 1, max: 6 }), fc.constantFrom(12, 24, 400)));
const amount = mostly(fc.constantFrom(0.01, 1, 30, 250, 1000, 123_456.78, 9e12));
const date = mostly(fc.integer({ min: 46_000, max: 46_200 }));
const rows = (...cells) => fc.array(fc.tuple(...cells), { minLength: 1, maxLength: 4 });
const unknown = (known) =>
  fc.oneof({ arbitrary: known, weight: 6 }, { arbitrary: fc.constant("?"), weight: 1 });
const loan = [rate, count, amount].map(unknown);
const kind = mostly(fc.constantFrom("", "principal", "advance", "fee"));
const account = [rate, amount, mostly(fc.constant(46_000)), rows(date, amount, kind)];

const running = rows(amount, rate, count, count).map((loans) => [
  ["Balance", "Rate", "Remaining term", "Age"],
  ...loans,
]);

const ARGUMENTS = {
  SINKPMT: [rows(rate), count, amount, rate],
  SFUND: [rate, count, amount, rate],
  RULE78: [rate, count, amount],
  ALOANDJ: [rate, count, rate],
  KURSZAJMA: [...loan, rate],
  SCHEDULE: loan,
  BALANCE: [...loan, count],
  SOLVE: loan,
  SIMPLEPLAN: [rate, count, amount],
  SFDEPR: [amount, amount, count, rate],
  ADDONRATE: [rate, count],
  KURSYIELD: [...loan, amount],
  GRANT: [...loan, rate],
  AMORTCOST: [...loan, amount],
  REFINANCE: [rate, count, amount, count, rate],
  MERGELOANS: [rows(rate, count, amount, count), rate, count],
  COMPARE: [rate, count, amount, rate],
  PERIODRATE: [rate, count, count],
  APR: [...loan, count],
  XSCHEDULE: [...loan, mostly(fc.constant(46_000))],
  // Random rows seldom fit any convention, so some statements are true ones, at 1% a month.
  RECONCILE: [
    fc
      .oneof(
        rows(date, amount, amount),
        fc.constant([46_037, 46_068, 46_096, 46_127].map((on) => [on, 10, 1000])),
      )
      .map((entries) => [["Date", "Interest", "Balance"], ...entries]),
  ],
  RESETS: [fc.oneof(rate, rows(date, rate)), rate, date, date],
  LEDGER: account,
  PAYOFF: [...account, date],
  XAPR: [fc.tuple(mostly(fc.constant(-500)), amount, amount), fc.tuple(date, date, date)],
  RUNOFF: [running],
  POOL: [running],
  ROLLFORWARD: [rate, count, amount, date, fc.tuple(date)],
  DEBT: [
    rows(amount, rate, count, date, mostly(fc.constant("linear"))).map((loans) => [
      ["Amount", "Rate", "Term", "Start", "Method"],
      ...loans,
    ]),
    fc.tuple(date),
  ],
  PORTFOLIO: [
    rows(amount, rate, count, date).map((loans) => [["Amount", "Rate", "Term", "Start"], ...loans]),
  ],
};

function valueOf({ kind, choices }, when) {
  const byKind = {
    amount: fc.oneof(amount, fc.constant(-5)),
    amountOrShare: fc.oneof(amount, fc.constantFrom(-5, "30%", "100%")),
    frequency: fc.oneof(count, fc.constant("quarterly")),
    rate,
    count,
    number: count,
    choice: mostly(fc.constantFrom("", ...(choices ?? []).map(({ value }) => value))),
    flag: mostly(fc.boolean()),
    date,
    dates: rows(date),
    calendar: mostly(fc.constantFrom("SOFR", "London+TARGET")),
    list: rows(amount),
    amountEvents: fc.oneof(amount, rows(when, amount), rows(when, amount, count, when)),
    rateList: fc.oneof(rate, rows(rate)),
    fixings: fc.oneof(rate, rows(date, rate)),
    rateEvents: rows(when, rate),
    decimals: mostly(fc.constantFrom(0, 2, 4, "none")),
    cells: rows(
      mostly(fc.constantFrom("Payment", "Balloon", "ID")),
      mostly(fc.constantFrom("Term", "none", 1)),
    ),
    grouping: fc.oneof(count, fc.constantFrom("month", "quarter", "year")),
    text: mostly(fc.constantFrom("fee", "460")),
    headings: mostly(fc.constant("Balance")),
  };
  const drawnAs = { annualRate: "rate", timing: "flag", prepayments: "amountEvents" };
  return byKind[drawnAs[kind] ?? kind];
}

test.each(Object.keys(LOAN))(
  "%s gives a clean rectangle or one of our own errors, whatever the cells hold",
  (id: any) => {
    const each = optionsOf(id).map((option) =>
      fc.tuple(fc.constant(option.name), valueOf(option, id === "XSCHEDULE" ? date : count)),
    );
    const options = each.length
      ? fc.array(fc.oneof(...each), { maxLength: 4 }).map(Object.fromEntries)
      : fc.constant({});
    let results = 0;
    const property = fc.property(fc.tuple(...ARGUMENTS[id]), options, (args, given) => {
      let result;
      try {
        result = LOAN[id](...args, given);
      } catch (error) {
        if (!(error instanceof LoanError)) throw error;
        expect(error.message).toMatch(/^.{20,255}$/su);
        return;
      }
      results++;
      const fits = (cell) => typeof cell === "string" || (Number.isFinite(cell) && !Object.is(cell, -0));
      expect(result[0].length).toBeGreaterThan(0);
      expect(result.filter((row) => row.length !== result[0].length || !row.every(fits))).toEqual([]);
    });
    fc.assert(property, { seed: 78, numRuns: id === "SOLVE" ? RUNS * 4 : RUNS });
    expect(results).toBeGreaterThan(0);
  },
);
