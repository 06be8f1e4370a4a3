import type { LoneFormula } from "../plans/links/lone-formula";
import { addressOf, area, relative } from "../workbook/address";
import { inWorkbook, WorkbookError } from "./failure";
import { applyTouches } from "./finishing";
import { styleTouch } from "./format-steps";
import { BOUNDS, rangeOf } from "./ranges";
import { readArea } from "./read-area";
import { formulaWarnings } from "./warnings";
import type { Written } from "./write-sheet";

/** Enters the formula in the selected cell, if all that it spills into is empty. `name` is the cell's address. */
export function insertFormula({ formula, cells, styles }: LoneFormula): Promise<Written> {
  return inWorkbook(async (context) => {
    const selected = context.workbook.getSelectedRange().load(BOUNDS);
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
    await context.sync();
    const spill = area(selected.rowIndex, selected.columnIndex, cells.length, cells[0].length);
    const { row, column } = spill;
    // A formula that shows nothing fills its cell, and so does another formula's spill.
    for (const what of ["formulas", "values"] as const) {
      const at = (await readArea(sheet, spill, what)).flat().findIndex((cell) => cell !== "");
      if (at < 0) continue;
      const filled = relative(row + Math.floor(at / spill.columns), column + (at % spill.columns));
      throw new WorkbookError(
        `The formula needs ${addressOf(spill, relative)}, and ${filled} is filled. Select another cell.`,
      );
    }
    rangeOf(sheet, area(row, column)).formulas = [[formula]];
    await context.sync();

    const name = relative(row, column);
    const touches = styles.map(({ area: part, style }) =>
      styleTouch(sheet, { ...part, row: row + part.row, column: column + part.column }, style),
    );
    try {
      const warnings = await applyTouches(sheet, touches);
      return { name, warnings: [...(await formulaWarnings(sheet, spill)), ...warnings] };
    } catch {
      return { name, warnings: ["Excel stopped answering once the formula was in. Look at what it shows."] };
    }
  });
}
