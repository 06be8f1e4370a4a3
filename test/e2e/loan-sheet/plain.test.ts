import { numbersIn } from "../../../src/plans/figures";
import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { randomAgreements } from "../../plans/loan/random-agreements";
import { SONIA_LOAN } from "../../plans/loan/term-sheets";
import { work } from "../../plans/working";
import { trials } from "../../trials";
import { XlsxSheet } from "../../workbook/xlsx/read-xlsx";
import { recalculate } from "../libreoffice/recalculate";
import { staleCell } from "./compare";

test("LibreOffice gives the plain sheet the engine's figures", async () => {
  const loans = [SONIA_LOAN, ...randomAgreements(trials(12, 150), 2)].map((entries) => work("loan", entries));
  const files = await Promise.all(loans.map((loan) => writeXlsx(loan.sheet("formulas"))));
  const sheets = await recalculate(files.map((file) => ({ file, inputs: {} })));
  sheets.forEach((sheet, at) => {
    expect(sheet.value("Check")).toMatch(/^OK/);
    expect(staleCell(new XlsxSheet(files[at]), sheet)).toBeUndefined();
    // A new rate between due dates has a row of its own, with no interest.
    const charged = (amounts: unknown[]) => amounts.filter((amount) => amount && amount !== "");
    const found = charged(sheet.table("Date", "Interest").map(([, interest]) => interest));
    const wanted = charged(numbersIn(loans[at].tables[0], "interest"));
    expect(found).toEqual(wanted.map((interest) => expect.closeTo(Number(interest), 4)));
  });
});

test("it follows an amount, rates, days, principal and a drawdown that are typed over", async () => {
  const entries = {
    term: "1",
    perYear: "2",
    startDate: "2026-01-15",
    dayCount: "ACT/360",
    method: "bullet",
    benchmark: "Another index",
    margin: "2",
    indexRate: "3",
    fee: "10",
    drawdowns: "2026-02-14; 20000",
  };
  const file = await writeXlsx(work("loan", entries).sheet("formulas"));
  const inputs = {
    Amount: 90_000,
    Fee: 25,
    RowDate: [46_073, 46_218, 46_402],
    RowDays: [36, 145, 184],
    RowIndex: [0.04, 0.04, 0.035],
    RowAnnualRate: [0.02, 0.02, 0.025],
    RowScheduled: [0, 18_000, 0],
    RowDrawn: [18_000, 0, 0],
  };
  const [sheet] = await recalculate([{ file, inputs }]);
  expect(sheet.value("Check")).toMatch(/^OK/);
  // 90,000 × 6% × 36/360 + 108,000 × 6% × 145/360, and then 90,000 × 6% × 184/360.
  expect(sheet.table("Period", "Interest", "Payment", "Fee", "Balance").slice(-2)).toEqual([
    [1, 3150, 21_150, 25, 90_000],
    [2, 2760, 92_760, 25, 0],
  ]);
});
