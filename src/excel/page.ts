import { addressOf, area } from "../workbook/address";
import type { SheetModel } from "../workbook/model";
import { FOOTER, MARGINS } from "../workbook/theme";
import { type Touch, touch } from "./finishing";
import { rangeOf } from "./ranges";

/** How the sheet shows on screen and on paper. */
export function pageSteps(sheet: Excel.Worksheet, { frozenRows, frozenColumns, print }: SheetModel): Touch[] {
  const page = (): Excel.PageLayout => sheet.pageLayout;
  const setAreas = (separator: string) => (): void =>
    page().setPrintArea(sheet.getRanges(print.areas.map((each) => addressOf(each)).join(separator)));
  const { headerRow, pagesWide = 1 } = print;
  // 0 is "as many pages as it takes".
  const zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: 0 };
  const corner = (columns: number): Excel.Range => sheet.getRangeByIndexes(0, 0, frozenRows, columns);
  return [
    touch("to hide the gridlines", () => (sheet.showGridlines = false)),
    touch("to freeze the top rows", () =>
      frozenColumns
        ? sheet.freezePanes.freezeAt(corner(frozenColumns))
        : frozenRows > 0 && sheet.freezePanes.freezeRows(frozenRows),
    ),
    touch("the page orientation", () => (page().orientation = print.landscape ? "Landscape" : "Portrait")),
    touch("to print one page wide", () => (page().zoom = zoom)),
    // A desktop Excel may take only the list separator of its locale.
    { ...touch("the print area", setAreas(",")), otherwise: setAreas(";") },
    touch("to print the headings on every page", () => {
      if (headerRow !== undefined)
        page().setPrintTitleRows(rangeOf(sheet, area(headerRow, 0)).getEntireRow());
      if (frozenColumns) page().setPrintTitleColumns(corner(frozenColumns).getEntireColumn());
    }),
    touch("to centre the page", () => (page().centerHorizontally = true)),
    ...(print.breaks ?? []).map((row) =>
      touch("a page break", () => sheet.horizontalPageBreaks.add(rangeOf(sheet, area(row, 0)))),
    ),
    touch("the page margins", () => page().setPrintMargins("Inches", MARGINS)),
    touch("the page footer", () => {
      const everyPage = page().headersFooters.defaultForAllPages;
      everyPage.leftFooter = FOOTER.left;
      everyPage.rightFooter = FOOTER.right;
    }),
  ];
}

export function showStep(sheet: Excel.Worksheet): Touch {
  return touch("to bring the new sheet to the front", () => sheet.activate());
}
