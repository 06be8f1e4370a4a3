import type { Range } from "../cells/values";
import { shown } from "../engine/errors";
import type { Area } from "../workbook/model";
import { inWorkbook, WorkbookError } from "./failure";
import type { Progress } from "./progress";
import { areaOf, BOUNDS, rangeOf } from "./ranges";
import { readArea } from "./read-area";

export interface Selection {
  address: string;
  cells: Range;
}

/** The longest loan tape, 50 columns wide. */
const MOST_CELLS = 26_000_000;

/** The selected cells, as far as they are in use, so that whole columns may be selected. */
export function readSelection(onProgress?: Progress): Promise<Selection> {
  return inWorkbook(async (context) => {
    const selected = context.workbook.getSelectedRange();
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
    const used = selected.getUsedRangeOrNullObject(true).load(BOUNDS);
    selected.load("rowIndex,columnIndex,isEntireColumn,isEntireRow");
    await context.sync();
    if (used.isNullObject) {
      throw new WorkbookError(
        "The selected cells are empty. Select the cells that hold the data and try again.",
      );
    }
    const area = partToRead(selected, areaOf(used));
    if (area.rows * area.columns > MOST_CELLS) {
      throw new WorkbookError(
        `The selection holds ${shown(area.rows)} rows of ${shown(area.columns)} columns, ` +
          "which is more than 26 million cells. Select only the columns that are needed.",
      );
    }
    const whole = rangeOf(sheet, area).load("address");
    await context.sync();
    return { address: whole.address, cells: await readArea(sheet, area, "values", onProgress) };
  });
}

/** Blanks at the start of a block that was picked out are kept: in a list they hold a period's place. */
function partToRead(selected: Excel.Range, used: Area): Area {
  const row = selected.isEntireColumn ? used.row : selected.rowIndex;
  const column = selected.isEntireRow ? used.column : selected.columnIndex;
  return { row, column, rows: used.row + used.rows - row, columns: used.column + used.columns - column };
}
