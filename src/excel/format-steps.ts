import { area, lastColumn, lastRow } from "../workbook/address";
import type { Area, Highlight, SheetModel, Style } from "../workbook/model";
import { FONT } from "../workbook/theme";
import { columnPixels } from "../workbook/xlsx/geometry";
import { attempt, type Touch, touch } from "./finishing";
import { rangeOf } from "./ranges";

/** What stands on a sheet, without its name and its page set-up. */
export type Contents = Omit<SheetModel, "name" | "frozenRows" | "print">;

const STYLE_SIZE = 4_000;
const CELL_FORMAT = "a cell format";
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

/** Sent after the cells, because Excel gives a formula that it is handed a number format of its own choosing. */
export function formatSteps(sheet: Excel.Worksheet, model: Contents): Touch[] {
  const base = (): void => {
    const whole = rangeOf(sheet, extent(model));
    whole.format.font.name = FONT;
    whole.format.verticalAlignment = "Center";
    whole.numberFormat = [["General"]];
  };
  const formatAt = (row: number, column: number): Excel.RangeFormat =>
    rangeOf(sheet, area(row, column)).format;
  return [
    touch(CELL_FORMAT, base, STYLE_SIZE),
    ...model.styles.map(({ area, style }) => styleTouch(sheet, area, style)),
    ...model.columnWidths.map((characters, column) =>
      touch("a column width", () => (formatAt(0, column).columnWidth = inPoints(characters))),
    ),
    ...model.rowHeights.map(({ row, height }) =>
      touch("a row height", () => (formatAt(row, 0).rowHeight = height)),
    ),
  ];
}

function inPoints(characters: number): number {
  return columnPixels(characters) * 0.75;
}

/** From A1 to the last cell that is filled or styled. */
function extent({ blocks, styles }: Contents): Area {
  const filled = blocks.map(({ row, column, cells }) =>
    area(row, column, cells.length, cells[0]?.length ?? 0),
  );
  const all = [...filled, ...styles.map((styled) => styled.area)];
  return area(0, 0, Math.max(0, ...all.map(lastRow)) + 1, Math.max(0, ...all.map(lastColumn)) + 1);
}

export function styleTouch(sheet: Excel.Worksheet, area: Area, style: Style): Touch {
  return touch(CELL_FORMAT, () => applyStyle(sheet, area, style), STYLE_SIZE);
}

function applyStyle(sheet: Excel.Worksheet, area: Area, style: Style): void {
  const range = rangeOf(sheet, area);
  const { format } = range;
  // Excel repeats a single format over the whole range.
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.fontSize !== undefined) format.font.size = style.fontSize;
  if (style.color !== undefined) format.font.color = style.color;
  if (style.fill !== undefined) format.fill.color = style.fill;
  if (style.align !== undefined) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.ruleBelow !== undefined) {
    rule(format.borders.getItem("EdgeBottom"), style.ruleBelow);
    if (area.rows > 1) rule(format.borders.getItem("InsideHorizontal"), style.ruleBelow);
  }
}

/** Gives the warnings. A rule that was sent twice would stand twice, so each has a request of its own. */
export async function addHighlights(
  sheet: Excel.Worksheet,
  highlights: readonly Highlight[],
): Promise<string[]> {
  const warnings: string[] = [];
  // Each new rule goes to the top, and the model's first must end there.
  for (const highlight of [...highlights].reverse()) {
    warnings.push(...(await attempt(sheet, "a conditional format", () => addHighlight(sheet, highlight))));
  }
  return [...new Set(warnings)];
}

function addHighlight(sheet: Excel.Worksheet, { area, when, color, fill }: Highlight): void {
  const { custom } = rangeOf(sheet, area).conditionalFormats.add("Custom");
  custom.rule.formula = when;
  if (color !== undefined) custom.format.font.color = color;
  if (fill !== undefined) custom.format.fill.color = fill;
}

function rule(border: Excel.RangeBorder, color: string): void {
  border.style = "Continuous";
  border.weight = "Thin";
  border.color = color;
}
