import * as library from "wasm-xlsxwriter";
import { addressOf, lastColumn, lastRow } from "../address";
import type { SheetModel } from "../model";
import { legalSheetName } from "../sheet-name";
import { FONT, FOOTER, MARGINS } from "../theme";
import { writeCells } from "./cells";
import { insertChart } from "./charts";
import { asName, finishPackage } from "./finish-package";
import { columnPixels, DEFAULT_COLUMN_PIXELS, DEFAULT_ROW_PIXELS } from "./geometry";

/** An .xlsx file of one sheet. It brings 1.4 MB of WebAssembly, so import it on demand. */
export async function writeXlsx(model: SheetModel): Promise<Uint8Array> {
  await loadLibrary();
  const workbook = new library.Workbook();
  try {
    const normal = new library.Format().setFontName(FONT).setFontScheme(library.FontScheme.None);
    workbook.setDefaultFormat(normal, DEFAULT_ROW_PIXELS, DEFAULT_COLUMN_PIXELS);
    addSheet(workbook, model);
    return finishPackage(workbook.saveToBufferSync(), model);
  } finally {
    workbook.free();
  }
}

/** The browser's build fetches its WebAssembly from beside the script; Node's has read it already. */
async function loadLibrary(): Promise<void> {
  const load: unknown = Reflect.get(library, "default");
  if (typeof load === "function") await load();
}

function addSheet(workbook: library.Workbook, model: SheetModel): void {
  const name = asName(legalSheetName(model.name));
  const sheet = workbook.addWorksheet().setName(name).setScreenGridlines(false);
  model.columnWidths.forEach((width, column) => sheet.setColumnWidthPixels(column, columnPixels(width)));
  for (const { row, height } of model.rowHeights) sheet.setRowHeight(row, height);
  if (model.frozenRows > 0) sheet.setFreezePanes(model.frozenRows, model.frozenColumns ?? 0);
  writeCells(sheet, model);
  const prefix = `'${name.replace(/'/g, "''")}'!`;
  for (const named of model.names) {
    workbook.defineName(prefix + named.name, `=${prefix}${addressOf(named.area)}`);
  }
  for (const chart of model.charts) insertChart(sheet, chart, model);
  setUpPrinting(sheet, model);
}

function setUpPrinting(sheet: library.Worksheet, { print, frozenColumns }: SheetModel): void {
  const { areas, landscape, headerRow, pagesWide = 1 } = print;
  const [area] = areas;
  sheet
    .setPrintArea(area.row, area.column, lastRow(area), lastColumn(area))
    .setPrintFitToPages(pagesWide, 0)
    .setPrintCenterHorizontally(true)
    .setMargins(MARGINS.left, MARGINS.right, MARGINS.top, MARGINS.bottom, 0.3, 0.3)
    .setFooter(`&L${FOOTER.left}&R${FOOTER.right}`);
  if (frozenColumns) sheet.setRepeatColumns(0, frozenColumns - 1);
  if (landscape) sheet.setLandscape();
  if (headerRow !== undefined) sheet.setRepeatRows(headerRow, headerRow);
}
