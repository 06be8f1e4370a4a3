import { addressOf, area } from "../workbook/address";
import type { SheetModel } from "../workbook/model";

import type { Touch } from "./finishing";
import { rangeOf } from "./ranges";

const SETTING_SIZE = 1_000;

function setting(what: string, queue: () => unknown): Touch {
  return { what, size: SETTING_SIZE, queue };
}

/** How the sheet shows on screen and on paper. */
export function pageSteps(sheet: Excel.Worksheet, { frozenRows, frozenColumns, print }: SheetModel): Touch[] {
  const setAreas = (separator: string) => (): void =>
    sheet.pageLayout.setPrintArea(
      sheet.getRanges(print.areas.map((each) => addressOf(each)).join(separator)),
    );
  const { headerRow, pagesWide = 1 } = print;
  const corner = (columns: number): Excel.Range => sheet.getRangeByIndexes(0, 0, frozenRows, columns);
  return [
    setting("to hide the gridlines", () => (sheet.showGridlines = false)),
    setting("to freeze the top rows", () =>
      frozenColumns
        ? sheet.freezePanes.freezeAt(corner(frozenColumns))
        : frozenRows > 0 && sheet.freezePanes.freezeRows(frozenRows),
    ),
    setting(
      "the page orientation",
      () => (sheet.pageLayout.orientation = print.landscape ? "Landscape" : "Portrait"),
    ),
    // 0 is "as many pages as it takes".
    setting(
      "to print one page wide",
      () => (sheet.pageLayout.zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: 0 }),
    ),
    // A desktop Excel may take only the list separator of its locale.
    { ...setting("the print area", setAreas(",")), otherwise: setAreas(";") },
    setting("to print the headings on every page", () => {
      if (headerRow !== undefined)
        sheet.pageLayout.setPrintTitleRows(rangeOf(sheet, area(headerRow, 0)).getEntireRow());
      if (frozenColumns) sheet.pageLayout.setPrintTitleColumns(corner(frozenColumns).getEntireColumn());
    }),
    setting("to centre the page", () => (sheet.pageLayout.centerHorizontally = true)),
    ...(print.breaks ?? []).map((row) =>
      setting("a page break", () => sheet.horizontalPageBreaks.add(rangeOf(sheet, area(row, 0)))),
    ),
    setting("the page margins", () =>
      sheet.pageLayout.setPrintMargins("Inches", { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7 }),
    ),
    setting("the page footer", () => {
      const everyPage = sheet.pageLayout.headersFooters.defaultForAllPages;
      everyPage.leftFooter = "&8&A";
      everyPage.rightFooter = "&8Page &P of &N";
    }),
  ];
}

export function showStep(sheet: Excel.Worksheet): Touch {
  return setting("to bring the new sheet to the front", () => sheet.activate());
}
