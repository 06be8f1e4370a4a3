import { parseA1Ref } from "@borgar/fx";
import type { Range } from "../../cells/values";
import { area } from "../../workbook/address";
import { enteredBlocks, inRows, shownBlocks } from "../../workbook/blocks";
import type { SheetModel } from "../../workbook/model";
import { callsAddIn } from "../../workbook/xlsx/stored-formulas";
import { areaOf, BOUNDS, rangeOf } from "../ranges";
import { isFormula, readArea } from "../read-area";

/** What stands on a sheet, from A1. A spill has values only. */
export interface Survey {
  formulas: unknown[][];
  values: unknown[][];
  names: SheetModel["names"];
}

export function surveyOfModel(model: SheetModel): Survey {
  const formulas = inRows(enteredBlocks(model), "formula");
  return { formulas, values: inRows(shownBlocks(model), "cached"), names: model.names };
}

/** From A1 to the last cell that is filled. */
export async function readUsed(sheet: Excel.Worksheet, what: "values" | "formulas"): Promise<Range> {
  const used = sheet.getUsedRangeOrNullObject(true).load(BOUNDS);
  await sheet.context.sync();
  if (used.isNullObject) return [];
  const whole = area(0, 0, used.rowIndex + used.rowCount, used.columnIndex + used.columnCount);
  return readArea(sheet, whole, what);
}

/** The sheet's names must be loaded, with their formulas. */
export async function surveyOfSheet(sheet: Excel.Worksheet): Promise<Survey> {
  const formulas = (await readUsed(sheet, "formulas")) as unknown[][];
  const values = (await readUsed(sheet, "values")) as unknown[][];
  const spills = formulas.flatMap((line, row) =>
    line.flatMap((formula, column) =>
      isFormula(formula, values[row][column]) && callsAddIn(formula)
        ? rangeOf(sheet, area(row, column)).getSpillingToRangeOrNullObject().load(BOUNDS)
        : [],
    ),
  );
  await sheet.context.sync();
  for (const { row, column, rows, columns } of spills.filter((each) => !each.isNullObject).map(areaOf)) {
    for (let down = 0; down < rows; down++)
      formulas[row + down].fill("", column + (down ? 0 : 1), column + columns);
  }
  const names = sheet.names.items.flatMap(({ name, formula }) => {
    const reference = parseA1Ref(String(formula).slice(1));
    if (!reference || !("range" in reference) || reference.context?.[0] !== sheet.name) return [];
    const { top, left, bottom, right } = reference.range;
    return top == null || left == null
      ? []
      : { name, area: area(top, left, bottom! - top + 1, right! - left + 1) };
  });
  return { formulas, values, names };
}
