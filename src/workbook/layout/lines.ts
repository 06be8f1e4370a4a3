import type { Content, Style } from "../model";
import { area } from "../address";
import type { Canvas } from "./canvas";
import type { Formula } from "../formula";
import { type Display, type Input, type InputList, type Line, SPARE_LIST_ROWS, type Value } from "../spec";
import { INDENTED, padded, RIGHT_PADDED, STYLES } from "../theme";

/** Where a run of labelled figures stands: its heading's row, and the columns of its labels and figures. */
export interface Spot {
  row: number;
  label: number;
  value: number;
}

function figureStyle(display: Display, format = ""): Style {
  return { align: "right", numberFormat: display === "text" ? RIGHT_PADDED : padded(format) };
}

function drawSection(canvas: Canvas, title: string, lines: readonly Line[], spot: Spot): void {
  const { row, label, value } = spot;
  const columns = value - label + 1;
  canvas.head(area(row, label, 1, columns), title, STYLES.section);
  canvas.style(area(row + 1, label, lines.length, columns), STYLES.line);
  const rates = lines.map((line) => (line.display === "percent" ? line.value : undefined));
  lines.forEach((line, index) => {
    const cell = area(row + 1 + index, value);
    const currency = line.display === "money" && canvas.settings.currency;
    const format = (currency ? `"${currency} "` : "") + canvas.formatAmong(rates, line.display);
    canvas.style(cell, figureStyle(line.display, format));
    canvas.widen(value, canvas.widthOf(line.value, line.display) + (currency || "").length);
    if (line.name) canvas.name(line.name, cell);
    if (columns === 2) canvas.widen(label, line.label.length + 1);
  });
}

export function drawInputs(canvas: Canvas, inputs: readonly Input[], row: number): void {
  if (inputs.length === 0) return;
  drawSection(canvas, canvas.settings.live ? "Inputs" : "Terms", inputs, { row, label: 0, value: 1 });
  canvas.style(area(row, 0, inputs.length + 1), { numberFormat: INDENTED });
  const cells = inputs.map(({ label, labelFormula, value, display, formula }) => [
    canvas.content(label, "text", labelFormula),
    canvas.content(value, display, formula),
  ]);
  canvas.write(row + 1, 0, cells);
  inputs.forEach((input, index) => {
    if (!canvas.settings.live || input.fixed) return;
    canvas.style(area(row + 1 + index, 1), STYLES.input);
    canvas.validate(area(row + 1 + index, 1), input.validation);
  });
}

export function drawResults(
  canvas: Canvas,
  title: string,
  results: readonly Line[],
  spot: Spot,
  spill?: Formula,
): void {
  if (results.length === 0) return;
  drawSection(canvas, title, results, spot);
  if (spill) {
    canvas.model.spill = { row: spot.row + 1, column: spot.label, formula: canvas.places.text(spill) };
    return;
  }
  const labels = results.map(({ label, labelFormula }) => canvas.content(label, "text", labelFormula));
  const figures = results.map(({ value, display, formula }) => canvas.content(value, display, formula));
  canvas.writeDown(spot.row + 1, spot.label, labels);
  canvas.writeDown(spot.row + 1, spot.value, figures);
}

/** The rows that a list takes: its label, its headings, its entries and some to add to. */
export function listHeight(list: InputList, live: boolean): number {
  return 2 + list.rows.length + (live && !list.fixed ? SPARE_LIST_ROWS : 0);
}

const STATEMENT_WIDTH = 100;

export function drawList(canvas: Canvas, list: InputList, row: number, column: number): void {
  const width = list.columns.length;
  const entries = area(row + 2, column, listHeight(list, canvas.settings.live) - 2, width);
  const cells: Content[][] = list.rows.map((values, place) =>
    list.columns.map(({ display, linked }, at) =>
      canvas.content((values[at] ?? "") as Value, display, linked?.[place]),
    ),
  );
  canvas.head(area(row, column), list.label, STYLES.caption);
  canvas.write(row + 1, column, [list.columns.map(({ heading }) => heading), ...cells]);
  if (list.isStatement) {
    // On the page its lines run on into the empty cells beside them.
    if (column > 0) canvas.widen(column, STATEMENT_WIDTH);
    return canvas.style(area(row + 1, column), STYLES.note);
  }
  canvas.style(area(row + 1, column, 1, width), { ...STYLES.quietHeader, ...figureStyle("text") });
  canvas.style(entries, canvas.settings.live && !list.fixed ? STYLES.input : STYLES.line);
  list.columns.forEach(({ heading, display, validation }, at) => {
    const values = list.rows.map((each) => each[at] as Value);
    const own = area(row + 2, column + at, entries.rows);
    canvas.style(own, figureStyle(display, canvas.formatAmong(values, display)));
    if (!list.fixed) canvas.validate(own, validation);
    const longest =
      display === "text" ? cells.reduce((most, row) => Math.max(most, String(row[at]).length), 0) : 0;
    canvas.widen(column + at, Math.max(16, heading.length + 3, Math.min(longest, 40) + 3));
  });
  canvas.name(list.name, list.withHeadings ? area(row + 1, column, entries.rows + 1, width) : entries);
}
