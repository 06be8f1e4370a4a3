import { Formula, type Worksheet } from "wasm-xlsxwriter";
import { area, lastColumn, lastRow } from "../address";
import { eachCell } from "../blocks";
import type { Content, SheetModel, Value } from "../model";
import { asText } from "./finish-package";
import { cellFormats, formatOf } from "./formats";
import { callsAddIn, storedForm } from "./stored-formulas";

/** Every call hands back a new handle on the sheet, which holds WebAssembly memory until it is freed. */
export function writeCells(sheet: Worksheet, model: SheetModel): void {
  const [formats, plain] = [cellFormats(model), formatOf({})];

  function write(
    content: NonNullable<Content>,
    row: number,
    column: number,
    fills = area(row, column),
  ): void {
    const format = formats[row]?.[column] ?? plain;
    if (typeof content === "string") sheet.writeStringWithFormat(row, column, content, format).free();
    else if (typeof content === "number") sheet.writeNumberWithFormat(row, column, content, format).free();
    else if (typeof content === "boolean") sheet.writeBooleanWithFormat(row, column, content, format).free();
    else {
      const formula = formulaOf(content.formula, content.cached);
      // A LOAN function returns a table, of which a plain formula in a file would take only one cell.
      const handle = callsAddIn(content.formula)
        ? sheet.writeDynamicArrayFormulaWithFormat(
            row,
            column,
            lastRow(fills),
            lastColumn(fills),
            formula,
            format,
          )
        : sheet.writeFormulaWithFormat(row, column, formula, format);
      handle.free();
      formula.free();
    }
  }

  formats.forEach((inRow, row) =>
    inRow.forEach((format, column) => sheet.writeBlank(row, column, format).free()),
  );
  eachCell(model.blocks, write);
  if (!model.spill) return;
  const { row, column, formula, cached = [[""]] } = model.spill;
  write({ formula, cached: cached[0][0] }, row, column, area(row, column, cached.length, cached[0].length));
  // The library fills the rest of the spill with zeros.
  eachCell([{ row, column, cells: cached }], (value, down, across) => {
    if (down > row || across > column) write(value === "" ? asText("") : value, down, across);
  });
}

function formulaOf(text: string, cached: Value = ""): Formula {
  const bare = new Formula(storedForm(text));
  const formula = bare.setResult(typeof cached === "string" ? asText(cached) : String(cached).toUpperCase());
  bare.free();
  return formula;
}
