import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { EVERYDAY_LOANS } from "../../plans/loan/everyday-loans";
import { work } from "../../plans/working";
import { XlsxSheet } from "../../workbook/xlsx/read-xlsx";
import { recalculate } from "../libreoffice/recalculate";
import { staleCell } from "./compare";

// `npm test` holds the saved values to the known figures.
test("everyday loans recalculate to their saved values", async () => {
  const files = await Promise.all(
    EVERYDAY_LOANS.map(([, entries]) => writeXlsx(work("loan", entries).sheet("formulas"))),
  );
  const sheets = await recalculate(files.map((file) => ({ file })));
  const faults = sheets.flatMap((sheet, at) => {
    const stale = staleCell(new XlsxSheet(files[at]), sheet);
    return stale ? `${EVERYDAY_LOANS[at][0]}: ${stale}` : [];
  });
  expect(faults).toEqual([]);
});
