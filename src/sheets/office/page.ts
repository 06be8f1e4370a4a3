import type { SheetModel } from "../model";
import { cellAt, rangeOf } from "./ranges";

/** Queues how the sheet shows on screen and on paper. */
export function setUpPage(sheet: Excel.Worksheet, { frozenRows, print }: SheetModel): void {
  sheet.showGridlines = false;
  if (frozenRows > 0) sheet.freezePanes.freezeRows(frozenRows);
  const layout = sheet.pageLayout;
  layout.orientation = print.landscape ? "Landscape" : "Portrait";
  // 0 is "as many pages as it takes".
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  layout.setPrintArea(rangeOf(sheet, print.area));
  if (print.headerRow !== undefined) {
    layout.setPrintTitleRows(rangeOf(sheet, cellAt(print.headerRow, 0)).getEntireRow());
  }
  layout.centerHorizontally = true;
  layout.setPrintMargins("Inches", { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7 });
  const everyPage = layout.headersFooters.defaultForAllPages;
  everyPage.leftFooter = "&8&A";
  everyPage.rightFooter = "&8Page &P of &N";
}
