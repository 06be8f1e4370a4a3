import { area } from "../workbook/address";
import type { Area, Highlight, Style } from "../workbook/model";
import { FONT } from "../workbook/theme";
import { columnPixels } from "../workbook/xlsx/geometry";
import type { Contents } from "./contents";
import { attempt, type Touch } from "./finishing";
import { rangeOf } from "./ranges";

const STYLE_SIZE = 4_000;
const MEASURE_SIZE = 1_000;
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
  return [
    { what: CELL_FORMAT, size: STYLE_SIZE, queue: base },
    ...model.styles
      .filter(({ area }) => area.rows > 0 && area.columns > 0)
      .map(({ area, style }) => styleTouch(sheet, area, style)),
    ...model.columnWidths.map((characters, column) => ({
      what: "a column width",
      size: MEASURE_SIZE,
      queue: () => void (rangeOf(sheet, area(0, column)).format.columnWidth = inPoints(characters)),
    })),
    ...model.rowHeights.map(({ row, height }) => ({
      what: "a row height",
      size: MEASURE_SIZE,
      queue: () => void (rangeOf(sheet, area(row, 0)).format.rowHeight = height),
    })),
  ];
}

function inPoints(characters: number): number {
  return columnPixels(characters) * 0.75;
}

/** From A1 to the last cell that is filled or styled. */
function extent({ blocks, styles }: Contents): Area {
  const filled = blocks.map(({ row, column, cells }) => ({
    row,
    column,
    rows: cells.length,
    columns: cells[0]?.length ?? 0,
  }));
  return [...filled, ...styles.map(({ area }) => area)].reduce(
    (whole, area) => ({
      ...whole,
      rows: Math.max(whole.rows, area.row + area.rows),
      columns: Math.max(whole.columns, area.column + area.columns),
    }),
    area(0, 0),
  );
}

export function styleTouch(sheet: Excel.Worksheet, area: Area, style: Style): Touch {
  return { what: CELL_FORMAT, size: STYLE_SIZE, queue: () => applyStyle(sheet, area, style) };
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
