import { exampleSheet } from "../../../examples/examples";
import { serialDate } from "../../../src/library";
import { apr } from "../../../src/engine/valuation/annual-rates";
import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { engineTable, type LoanRequest, loanSheet } from "../../plans/loan/loan-sheet";
import type { XlsxSheet } from "../../workbook/xlsx/read-xlsx";
import type { Inputs } from "../libreoffice/edit";
import { recalculate } from "../libreoffice/recalculate";
import { departure } from "./compare";

const MONTHLY: LoanRequest = {
  amount: 100_000,
  annualRate: 0.06,
  periods: 240,
  perYear: 12,
  options: { rounding: "up" },
};

function inRow(period: number, value: number | string) {
  return [...new Array(period - 1).fill(null), value];
}

function withOptions(options: LoanRequest["options"], changes: Partial<LoanRequest> = {}): LoanRequest {
  return { ...MONTHLY, ...changes, options: { ...MONTHLY.options, ...options } };
}

async function typedInto(written: Promise<Uint8Array>, inputs: Inputs[]) {
  const file = await written;
  return recalculate(inputs.map((each) => ({ file, inputs: each })));
}

function besideLabel(sheet: XlsxSheet, label: string) {
  const { row, columns } = sheet.header(label);
  return sheet.at(row, columns.get(label)! + 2);
}

const example = writeXlsx(exampleSheet("amortization-monthly"));

test.concurrent("the 240-month example follows any amount, rate and term from 1 to 360", async () => {
  const loans = [
    ...[1, 2, 3, 11, 60, 239, 241, 359, 360].map((periods) => [187_654.32, 0.07125, periods]),
    ...[1, 7, 360].map((periods) => [100_000, 0, periods]),
    // Half-cent ties, a payment that is exact, a negative rate, a cent, and ten digits.
    ...[
      [1000, 0.0525, 12],
      [1001, 0.06, 24],
      [100_001, 0.06, 360],
      [2010, 0.12, 2],
      [3.3, 0, 3],
    ],
    ...[
      [250_000, -0.005, 120],
      [0.01, 0.06, 12],
      [98_765_432.1, 0.0399, 360],
    ],
  ];
  const sheets = await typedInto(
    example,
    loans.map(([Amount, AnnualRate, Periods]) => ({ Amount, AnnualRate, Periods })),
  );
  const faults = loans.map(([amount, annualRate, periods], at) =>
    departure(sheets[at], { ...MONTHLY, amount, annualRate, periods }),
  );
  expect(faults).toEqual(loans.map(() => undefined));
  // 1,000 at 5.25% earns 4.375 in a month, and 2,010 at 1% a month is repaid by twice 1,020.10.
  expect(sheets[12].table("Interest")[0]).toEqual([4.38]);
  expect(sheets[15].table("Payment")).toEqual([[1020.1], [1020.1]]);
  expect(departure(sheets[0], MONTHLY)).toMatch("should be");
});

test.concurrent(
  "the 240-month example shortens when a prepayment is typed in, and sets the payment anew at a typed rate",
  async () => {
    const [prepaid, cleared, dearer] = await typedInto(example, [
      { ExtraByRow: inRow(12, 10_000) },
      { ExtraByRow: inRow(3, 500_000) },
      { ExtraByRow: inRow(12, 10_000), RateByRow: inRow(61, 0.08) },
    ]);
    expect(departure(prepaid, withOptions({ extra: [[12, 10_000]] }))).toBeUndefined();
    expect(prepaid.table("Payment").length).toBeLessThan(240);
    expect(departure(cleared, withOptions({ extra: [[3, 500_000]] }))).toBeUndefined();
    expect(departure(dearer, withOptions({ extra: [[12, 10_000]], rates: [[61, 0.08]] }))).toBeUndefined();
  },
);

test.concurrent("the 240-month example says in its check cell what is wrong with an input", async () => {
  const cases: [Inputs, string][] = [
    [{ Periods: 361 }, "room for 360 periods"],
    [{ Periods: 0 }, "whole number"],
    [{ Periods: 12.5 }, "whole number"],
    [{ Amount: -5 }, "above 0"],
    [{ Amount: "lots" }, "not a number"],
    [{ Amount: 1e13 }, "too many digits"],
    [{ AnnualRate: null }, "empty"],
    [{ AnnualRate: 6 }, "write 6%"],
    [{ PerYear: 0 }, "Payments a year must be a whole number"],
    [{ AnnualRate: 0.12, PerYear: 1, Periods: 300 }, "too close to the interest"],
    [{ ExtraByRow: inRow(2, -1) }, "Extra column"],
    [{ ExtraByRow: inRow(2, "ten") }, "Extra column"],
    [{ RateByRow: inRow(2, 7) }, "Rate column"],
    [{ ExtraByRow: inRow(241, 100) }, "after the last payment"],
    [{ Rounding: "Down" }, "does not follow"],
  ];
  const sheets = await typedInto(
    example,
    cases.map(([inputs]) => inputs),
  );
  expect(sheets.map((sheet) => sheet.value("Check"))).toEqual(
    cases.map(([, words]) => expect.stringMatching(`^Check: .*${words}`)),
  );
});

test.concurrent("the summary follows the inputs: a lower payment, what it saves, and the APR", async () => {
  const built = withOptions({ extra: [[5, 100]], extraEffect: "payment", fee: 5 }, { upfrontFee: 100 });
  const typed = withOptions({ extra: [[12, 10_000]], extraEffect: "payment", fee: 7 }, { annualRate: 0.045 });
  const inputs = { ExtraByRow: inRow(12, 10_000), Fee: 7, AnnualRate: 0.045, UpfrontFee: 1500 };
  const [sheet] = await typedInto(writeXlsx(loanSheet(built)), [inputs]);
  const interestOf = (loan: LoanRequest) => engineTable(loan).rows.reduce((sum, row) => sum + row[2], 0);
  const unpaid = { ...typed, options: MONTHLY.options };

  expect(departure(sheet, typed)).toBeUndefined();
  const payments = sheet.table("Payment", "Period");
  expect(payments[12][0]).toBeLessThan(Number(payments[10][0]));
  expect(besideLabel(sheet, "Total interest")).toBeCloseTo(interestOf(typed), 4);
  expect(besideLabel(sheet, "Interest saved")).toBeCloseTo(interestOf(unpaid) - interestOf(typed), 4);
  // The APR is the contract's, so it leaves the prepayment out.
  const terms = { ...MONTHLY.options, fee: 7, rate: 0.045 / 12, nper: 240, pv: 100_000, decimals: 2 };
  expect(besideLabel(sheet, "APR (EU, effective)")).toBeCloseTo(
    apr({ ...terms, perYear: 12, upfrontFee: 1500 }),
    7,
  );
});

test.concurrent(
  "a 30-year dated sheet follows new dates, under each day count and payment rule",
  async () => {
    const [start, first] = [serialDate(2027, 12, 31), serialDate(2028, 2, 29)];
    const pairs = (["30/360", "ACT/360", "ACT/365"] as const).flatMap((dayCount) =>
      (["exact", "nominal"] as const).map((paymentRule) => ({
        built: withOptions({ dayCount, paymentRule, firstDate: 46_100 }, { startDate: 46_060 }),
        typed: withOptions(
          {
            dayCount,
            paymentRule,
            firstDate: first,
            extra: [[serialDate(2029, 1, 29), 10_000]],
            rates: [[serialDate(2030, 1, 29), 0.07]],
          },
          { startDate: start, periods: 360 },
        ),
      })),
    );
    const inputs = {
      StartDate: start,
      FirstDate: first,
      Periods: 360,
      ExtraByRow: inRow(12, 10_000),
      RateByRow: inRow(25, 0.07),
    };
    const sheets = await recalculate(
      await Promise.all(
        pairs.map(async ({ built }) => ({ file: await writeXlsx(loanSheet(built)), inputs })),
      ),
    );
    expect(pairs.map(({ typed }, at) => departure(sheets[at], typed))).toEqual(pairs.map(() => undefined));
  },
);

test.concurrent("an unknown is found anew, however long the term or odd the rate", async () => {
  const cases = [
    ...[
      [599.55, 360],
      [100, 360],
      [9000, 360],
      [100_000 / 250, 250],
      [10, 1],
      [180_000, 1],
    ].map(([payment, periods]) => withOptions({ payment }, { unknown: "annualRate", periods })),
    ...[600, 50_000, 200_000].map((payment) => withOptions({ payment }, { unknown: "periods" })),
    withOptions({ payment: 1000 }, { unknown: "periods", annualRate: 0 }),
    withOptions({ payment: 1234.56 }, { unknown: "amount", periods: 360 }),
  ];
  const runs = cases.map(async ({ unknown, options, periods, annualRate }) => ({
    file: await writeXlsx(loanSheet(withOptions({ payment: 716.44 }, { unknown }))),
    inputs: {
      Payment: options.payment!,
      ...(unknown === "periods" ? { AnnualRate: annualRate } : { Periods: periods }),
    },
  }));
  const sheets = await recalculate(await Promise.all(runs));
  expect(cases.map((loan, at) => departure(sheets[at], loan))).toEqual(cases.map(() => undefined));
});

test.concurrent("the check cell objects to terms that do not fit together", async () => {
  const short = { periods: 6, amount: 600 };
  const cases: [LoanRequest, Inputs, string][] = [
    [withOptions({ grace: 2 }, short), { Grace: 6 }, "grace"],
    [withOptions({ balloon: 100 }, short), { Balloon: 5000 }, "balloon"],
    [withOptions({ balloon: 100, method: "linear" }, short), { Balloon: 601 }, "balloon"],
    [withOptions({ step: 1 }, short), { Step: 100 }, "negative"],
    [withOptions({ amortizeOver: 9 }, short), { AmortizeOver: 5 }, "no fewer"],
    [withOptions({ interestAt: 2 }, short), { InterestAt: 7 }, "within the term"],
    [withOptions({ payment: 100 }, { ...short, unknown: "periods" }), { Payment: 2 }, "does not repay"],
    [withOptions({ principals: [100, 100, 100, 100, 100, 100] }, short), { Amount: 700 }, "do not repay"],
    [withOptions({ principals: [100, 100, 100, 100, 100] }, short), { Periods: 9 }, "for each payment"],
    [
      withOptions({ firstDate: 46_100 }, { ...short, startDate: 46_060 }),
      { FirstDate: 46_000 },
      "first due date",
    ],
    [withOptions({}, { ...short, startDate: 46_060 }), { PerYear: 5 }, "payments a year"],
    [
      withOptions({ dayCount: "ACT/360" }, { ...short, startDate: 46_060 }),
      { RateByRow: [0.1, 0.2, 0.1, 0.2, 0.1] },
      "4 new rates",
    ],
  ];
  const runs = cases.map(async ([loan, inputs]) => ({ file: await writeXlsx(loanSheet(loan)), inputs }));
  const sheets = await recalculate(await Promise.all(runs));
  expect(sheets.map((sheet) => sheet.value("Check"))).toEqual(
    cases.map(([, , words]) => expect.stringMatching(`^Check: .*${words}`)),
  );
});
