import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { work } from "../../plans/working";
import { recalculate } from "../libreoffice/recalculate";

const serial = (date: string) => Date.parse(date) / 86_400_000 + 25_569;
const LOAN = { termUnit: "payments", term: "24", upfrontFee: "150", rounding: "nearest" };
const BUILT = { ...LOAN, amount: "9000", annualRate: "5", startDate: "2026-03-05", firstDate: "2026-04-05" };

/** What the sheet is built with, and the dates and the payments a year that are then typed over it. */
const CHANGES = [
  [{}, "2027-01-10", "2027-03-01", 12],
  [{}, "2027-12-31", "2028-01-30", 12],
  [{}, "2027-12-28", "2028-04-30", 6],
  [{}, "2027-01-10", "2027-06-30", 1],
  [{}, "2027-01-10", "2027-01-29", 26],
  [{ dayCount: "ACT/360", roll: "following" }, "2027-01-10", "2027-01-31", 12],
  [{ oddDays: "prepaid" }, "2027-01-10", "2027-03-01", 12],
  [{ perYear: "24" }, "2026-12-28", "2027-01-30", 24],
  [{ firstDate: "", dayCount: "ACT/365" }, "2027-01-31", "", 4],
] as const;

describe.each(["EU", "US"])("under the %s rule", (rule) => {
  test.concurrent.each(CHANGES)(
    "the APR of %j follows to %s, %s and %i a year, whatever is prepaid",
    async (terms, startDate, firstDate, perYear) => {
      const built = work("loan", { ...BUILT, ...terms, rule });
      const now = { amount: "5200", annualRate: "17.5", term: "20", startDate, firstDate, perYear };
      const { value } = work("loan", { ...BUILT, ...terms, ...now, rule }).figures.find(
        ({ id }) => id === "apr",
      )!;
      const inputs = {
        ...{ Amount: 5200, AnnualRate: 0.175, Periods: 20, StartDate: serial(startDate) },
        ...(firstDate && { FirstDate: serial(firstDate) }),
        ...(perYear !== 24 && { PerYear: perYear }),
      };
      const sheets = await recalculate([
        { file: await writeXlsx(built.sheet("formulas", true)), inputs },
        { file: await writeXlsx(built.sheet("formulas")), inputs: { ...inputs, ExtraByRow: [0, 2000] } },
      ]);
      for (const sheet of sheets) {
        expect(sheet.value("Check")).toMatch(/^OK/);
        expect(sheet.value("APR")).toBeCloseTo(Number(value), 7);
      }
    },
  );
});

test("it gives the 11.82% of Regulation Z's example of a long first period", async () => {
  // Appendix J (c)(1)(ii): 6,000 lent on 10 February 1978, and 36 payments of 200 from 1 April.
  const terms = { amount: "5000", annualRate: "0", term: "36", upfrontFee: "100", rule: "US" };
  const file = await writeXlsx(work("loan", { ...BUILT, ...terms }).sheet("formulas", true));
  const dates = { StartDate: serial("1978-02-10"), FirstDate: serial("1978-04-01") };
  const [sheet] = await recalculate([{ file, inputs: { Amount: 7200, UpfrontFee: 1200, ...dates } }]);
  expect(sheet.value("APR")).toBeCloseTo(0.1182, 4);
});
