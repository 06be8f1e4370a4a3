import type { Content, Style } from "../model";
import { area, columnLetters } from "../address";
import { atAddress, chain, f, type Formula } from "../formula";
import type { Canvas } from "./canvas";
import { type PlacedTable, printedColumns } from "./places";
import type { Column, Value } from "../spec";
import { COLORS, INDENTED, padded, RIGHT_PADDED, STYLES } from "../theme";

export function drawTable(canvas: Canvas, placed: PlacedTable): void {
  const { table, headerRow, firstRow } = placed;
  if (table.isBeside) drawTotals(canvas, placed);
  else canvas.head(area(headerRow - 1, placed.left), table.title, STYLES.caption);

  for (const { column, at } of placed.columns) {
    const { opening, display } = column;
    const top: Content[] = [column.label];
    if (firstRow > headerRow + 1) top.push(canvas.content(opening?.value, display, opening?.formula));
    if (!column.spilled) canvas.writeDown(headerRow, at, top.concat(bodyOf(canvas, placed, column)));
    else if (!table.spill?.withHeadings) canvas.writeDown(headerRow, at, top);
    styleColumn(canvas, placed, column, at);
    const name = column.input ?? column.name;
    if (name) canvas.name(name, area(firstRow, at, table.room));
    const above = Number(table.namesOpening ?? 0);
    if (column.result) canvas.name(column.result, area(firstRow - above, at, table.room + above));
    canvas.validate(area(firstRow, at, table.room), column.validation);
  }

  const anchor = placed.columns.find(({ column }) => column.spilled);
  if (table.spill && anchor) {
    const row = table.spill.withHeadings ? headerRow : firstRow;
    canvas.model.spill = { row, column: anchor.at, formula: canvas.places.text(table.spill.formula) };
  }
  bandUsedRows(canvas, placed);
}

/** Above the headings, where it stays in view however long the table grows. */
function drawTotals(canvas: Canvas, { table, headerRow, left }: PlacedTable): void {
  const columns = printedColumns(table);
  if (!columns.some(({ total }) => total)) return;
  canvas.style(area(headerRow - 1, left, 1, columns.length), { ...STYLES.total, align: "center" });
  columns.forEach(({ total, display, decimals }, index) => {
    const cell = area(headerRow - 1, left + index);
    if (total) canvas.style(cell, { align: "right", numberFormat: padded(canvas.format(display, decimals)) });
    const content = total ? canvas.content(total.value, display, total.formula) : index === 0 && "Total";
    if (content !== false) canvas.write(cell.row, cell.column, [[content]]);
  });
}

function bodyOf(canvas: Canvas, { table, firstRow }: PlacedTable, column: Column): Content[] {
  const { formula, values = [], display } = column;
  if (!formula || !canvas.settings.live)
    return values.map((value, at) => canvas.content(value, display, column.linked?.[at]));
  if (Array.isArray(formula)) return formula.map((each, at) => canvas.content("", display, each, at));
  const textIn = canvas.places.filledDown(formula);
  return Array.from({ length: table.room }, (_, at) => ({ formula: textIn(firstRow + at), fill: column.id }));
}

function styleColumn(canvas: Canvas, placed: PlacedTable, column: Column, at: number): void {
  const { headerRow, firstRow, table, left } = placed;
  // A year is displayed as text, to have no thousands separator.
  const isText = column.display === "text" && at === left && typeof column.values?.[0] !== "number";
  const align: Style["align"] = isText ? "left" : at === left ? "center" : "right";
  const format = isText ? INDENTED : canvas.formatAmong(column.values ?? [], column.display, column.decimals);
  canvas.style(area(headerRow, at), {
    ...(column.working ? STYLES.quietHeader : STYLES.header),
    align,
    numberFormat: isText ? INDENTED : RIGHT_PADDED,
  });
  canvas.style(area(headerRow + 1, at, firstRow - headerRow - 1 + table.room), {
    align,
    numberFormat: isText || format === "General" || format.includes(";") ? format : padded(format),
    ...(column.working && { color: COLORS.grey }),
  });
  if (column.input && canvas.settings.live)
    canvas.style(area(firstRow, at, table.room), { fill: COLORS.inputFill, color: COLORS.inputInk });
  const size = (value: Value): number => (typeof value === "number" ? Math.abs(value) : String(value).length);
  const widest = column.values?.reduce(
    (most, value) => (size(value) > size(most) ? value : most),
    column.total?.value ?? "",
  );
  canvas.widen(at, Math.max(12, canvas.widthOf(widest, column.display) + (column.decimals ?? 0) / 2));
  canvas.widen(at, headingWidth(column.label, table.isBeside ? canvas.model.columnWidths[at] : Infinity));
}

/**
 * A frozen heading has two lines, and Excel fills the first as far as it can. So a column is made wide enough
 * for the words that nearly fit `width`, with a gap to the heading on its left.
 */
function headingWidth(label: string, width: number): number {
  const ends = [...label.matchAll(/\S(?=\s|$)/g)].map(({ index }) => index + 1);
  const first = ends.filter((end) => end <= Math.max(width + 2, label.length / 2 + 2)).pop() ?? label.length;
  return Math.max(first, label.length - first) + 4;
}

/** Conditional, so that the bands, and the shading of the columns to type in, end where the plan does. */
function bandUsedRows(canvas: Canvas, { columns, firstRow, table, left }: PlacedTable): void {
  const printed = columns.filter(({ column }) => !column.working);
  const firstInput = printed.findIndex(({ column }) => column.input);
  const banded = firstInput > 0 ? firstInput : printed.length;
  const plain = firstInput === 0 ? printed.findIndex(({ column }) => !column.input) : 0;
  const inFirstRow = (at: number): Formula => atAddress(`$${columnLetters(at)}${firstRow + 1}`);
  const filled = f`COUNT(${inFirstRow(left)}:${inFirstRow(left + banded - 1)})`;
  // Hosts differ on which of two rules wins, so a marked row has no band.
  const marking = columns.filter(({ column }) => table.marks?.includes(column.id));
  const mark = marking.length > 0 && chain("+", ...marking.map(({ at }) => f`ABS(N(${inFirstRow(at)}))`));
  const inBand = f`AND(${filled}>0,MOD(ROW(),2)=${(firstRow + 1) % 2},${mark && f`${mark}=0`})`;
  canvas.highlight(area(firstRow, left + plain, table.room, banded - plain), inBand, { fill: COLORS.band });
  if (mark) canvas.highlight(area(firstRow, left, table.room, banded), f`${mark}<>0`, STYLES.bad);
  for (const { at } of printed.filter(({ column }) => column.input && canvas.settings.live)) {
    const cells = area(firstRow, at, table.room);
    canvas.highlight(cells, inBand, { fill: COLORS.inputBand });
    // Where typing starts a row, the spare rows stay shaded.
    if (firstInput > 0) canvas.highlight(cells, f`${filled}=0`, { fill: COLORS.white });
  }
}
