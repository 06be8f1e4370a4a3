import { displayUnder } from "../cells/columns";
import { exampleFormula, EXAMPLES } from "../cells/examples";
import { ACCEPTED, type FunctionId } from "../cells/options/accepted";
import type { Range } from "../cells/values";
import { area } from "../workbook/address";
import { COLORS, numberFormat, STYLES } from "../workbook/theme";
import { readConventions } from "./conventions";
import { applyTouches, type Touch } from "./finishing";
import { type Contents, styleTouch } from "./format-steps";
import { onNewSheet } from "./new-sheet";
import { showStep } from "./page";
import { readSpills } from "./results";
import { fillSheet, type Written } from "./write-sheet";

const ANCHOR = { row: 3, column: 0 };
const COLUMNS = 9;

/** Enters a function's example on a new sheet, under its name and its text. */
export async function insertExample(id: FunctionId, args = EXAMPLES[id]): Promise<Written> {
  // Excel does not tell a function the workbook's date system.
  const needs1904 = ACCEPTED[id].includes("date1904") && (await readConventions()).date1904;
  const formula = exampleFormula(id, needs1904 ? `${args},"date1904",TRUE` : args);
  const title = `LOAN.${id}`;
  return onNewSheet(title, async (added) => {
    const { sheet, name } = added;
    const warnings = await fillSheet(added, exampleContents(title, formula));
    const [result] = await readSpills(sheet, [ANCHOR]);
    warnings.push(...(await applyTouches(sheet, [...tableFormats(sheet, result), showStep(sheet)])));
    return { name, warnings };
  });
}

function exampleContents(title: string, formula: string): Contents {
  return {
    blocks: [{ row: 0, column: 0, cells: [[title], [`Cell A${ANCHOR.row + 1} holds ${formula}`]] }],
    spill: { ...ANCHOR, formula },
    styles: [
      { area: area(0, 0, 1, COLUMNS), style: { color: COLORS.navy, bold: true, fontSize: 16 } },
      { area: area(1, 0, 1, COLUMNS), style: { color: COLORS.grey } },
    ],
    names: [],
    columnWidths: [22, ...Array<number>(COLUMNS - 1).fill(16)],
    rowHeights: [],
    charts: [],
  };
}

/** A function cannot format its result, and a date would show as a number. Grids and blocks stay unrounded. */
function tableFormats(sheet: Excel.Worksheet, [headings, ...rows]: Range): Touch[] {
  if (rows.length === 0 || !headings.every((heading) => typeof heading === "string")) return [];
  return headings.flatMap((heading, column) => {
    const align = typeof rows[0][column] === "string" ? "left" : "right";
    const format = numberFormat(displayUnder(heading) ?? "money", 2);
    return [
      styleTouch(sheet, area(ANCHOR.row, column), { ...STYLES.header, align }),
      styleTouch(sheet, area(ANCHOR.row + 1, column, rows.length), { numberFormat: format }),
    ];
  });
}
