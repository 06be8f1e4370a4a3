import { area } from "../address";
import type { Formula } from "../formula";
import type { Area, Content, SheetModel } from "../model";
import { ACROSS, type Column, type Table } from "../spec";
import { INDENTED, padded, STYLES } from "../theme";
import type { Canvas } from "./canvas";
import type { PlacedTable } from "./places";

/** The sheet's column of the first period. */
export const FIRST_PERIOD = -ACROSS.label;
const LABEL_WIDTH = 36;
/** A width has a margin for figures that grow a hundredfold, which twelve columns to a page cannot spare. */
const MARGIN = 2;
/** At the largest scale that a turned page gets. No block is split. */
const ROWS_ON_A_PAGE = 48;

/** Stacks tables that run across, each under its title, from `row` down. Gives the row after the last. */
export function placeAcross({ places }: Canvas, tables: readonly Table[], row: number): number {
  for (const table of tables) {
    const columns = table.columns.map((column, index) => ({ column, at: row + 1 + index }));
    places.add({ table, headerRow: row, left: 0, firstRow: FIRST_PERIOD, columns });
    row += columns.length + 2;
  }
  return row;
}

/** Each of its columns is a line: a label, a total, an opening figure, and one formula in every period. */
export function drawAcross(canvas: Canvas, { table, headerRow, columns }: PlacedTable): void {
  const [{ room, spill, across }, top] = [table, headerRow + 1];
  const whole = (row: number): Area => area(row, 0, 1, FIRST_PERIOD + room);
  const title = canvas.content(table.title, "text", table.titleFormula);
  if (across !== "timeline")
    canvas.head(whole(headerRow), title, { ...STYLES.section, numberFormat: INDENTED });
  for (const { column, at } of columns) {
    const format = canvas.format(column.display);
    const numberFormat = column.display === "money" ? `${format}_);(${format});"–"_);@_)` : padded(format);
    const style = across === "timeline" ? STYLES.header : column.isSum && STYLES.total;
    canvas.style(whole(at), { ...style, align: "right", numberFormat });
    canvas.style(area(at, 0), { align: "left", numberFormat: INDENTED });
    if (column.result) canvas.name(column.result, area(at, FIRST_PERIOD, 1, room));
  }
  if (spill)
    return void (canvas.model.spill = { row: top, column: 1, formula: canvas.places.text(spill.formula) });

  const write = (left: number, cell: (line: Column) => Content): void =>
    canvas.writeDown(top, left, table.columns.map(cell));
  write(0, ({ label, labelFormula }) => canvas.content(label, "text", labelFormula));
  write(1, ({ total, display }) => canvas.content(total?.value, display, total?.formula));
  write(2, ({ opening, display }) => canvas.content(opening?.value, display, opening?.formula));
  const periods = table.columns.map(({ values = [], formula, display }) =>
    values.map((value, period) => canvas.content(value, display, formula as Formula, period)),
  );
  canvas.write(top, FIRST_PERIOD, periods);
  const widest = table.columns
    .flatMap(({ values = [], total, display }) =>
      [...values, total?.value].map((each) => canvas.widthOf(each, display)),
    )
    .reduce((most, width) => Math.max(most, width));
  canvas.widen(0, LABEL_WIDTH);
  for (let column = 1; column < FIRST_PERIOD + room; column++) canvas.widen(column, widest - MARGIN);
}

/** The columns of so many periods, filled up to whole pages, each of which repeats the labels. */
export function inWholePages(periods: number, page: number): number {
  return 1 + Math.ceil((FIRST_PERIOD + periods - 1) / (page - 1)) * (page - 1);
}

/** The front page, the `schedule` and what follows it each start a page. All print at the front page's scale. */
export function printedAcross(model: SheetModel, schedule: Area, blocks: readonly Table[]): SheetModel {
  const [front] = model.print.areas;
  const end = schedule.row + schedule.rows;
  // An area that is narrower than the rest would be stretched over as many pages, and so split.
  const areas = [
    { ...schedule, row: 0, rows: schedule.row },
    schedule,
    { ...schedule, row: end, rows: front.rows - end },
  ];
  const breaks: number[] = [];
  let row = schedule.row;
  for (const { columns } of blocks) {
    if (row + columns.length >= (breaks.at(-1) ?? schedule.row) + ROWS_ON_A_PAGE) breaks.push(row);
    row += columns.length + 2;
  }
  const pagesWide = (schedule.columns - 1) / (front.columns - 1);
  const period = model.columnWidths[FIRST_PERIOD];
  const columnWidths = model.columnWidths.map((width, at) =>
    at >= front.columns && at < schedule.columns ? Math.max(width, period) : width,
  );
  return {
    ...model,
    columnWidths,
    frozenColumns: 1,
    print: { ...model.print, areas, landscape: true, pagesWide, breaks },
  };
}
