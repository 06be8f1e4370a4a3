import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { work } from "../../plans/working";
import { XlsxSheet } from "../../workbook/xlsx/read-xlsx";
import { withInputs } from "../libreoffice/edit";
import { convert } from "../libreoffice/soffice";

const ACCOUNT = { payment: "450", nper: "48", lateFee: "15", lateAfter: "10" };
/** On several threads, LibreOffice 7.4 leaves cells stale after each of these. */
const CHANGES = [
  [{ AnnualRate: 0.11 }, { annualRate: "11" }],
  [{ Payment: 600 }, { payment: "600" }],
  [{ Amount: 30_000 }, { amount: "30000" }],
];

test("an account that is recalculated on several threads has the right payoff, or a red check", async () => {
  const file = await writeXlsx(work("account", ACCOUNT).sheet("formulas"));
  const files = CHANGES.map(([inputs]) => withInputs(file, inputs));
  const sheets = (await convert(files, "xlsx", "threaded")).map((each) => new XlsxSheet(each));
  const wrongUnderOk = sheets.filter((sheet, at) => {
    const payoff = work("account", { ...ACCOUNT, ...CHANGES[at][1] }).figures[0].value;
    return sheet.value("Payoff") !== payoff && String(sheet.value("Check")).startsWith("OK");
  });
  expect(wrongUnderOk).toHaveLength(0);
});
