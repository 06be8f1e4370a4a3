import { area, corners, relative } from "../address";
import { atAddress, constant, f } from "../formula";
import type { Area, SheetModel } from "../model";
import { namedResults } from "../named-results";
import type { Line, Proof, SheetSpec, Table } from "../spec";
import { DEEPLY_INDENTED, INDENTED, STYLES } from "../theme";
import { drawAcross, FIRST_PERIOD, inWholePages, placeAcross, printedAcross } from "./across";
import { type AsBuilt, asBuilt } from "./as-built";
import { Canvas } from "./canvas";
import { CHART_ROWS, drawCharts } from "./charts";
import { drawCheck, typedOverFaults } from "./check";
import { drawChoices } from "./choices";
import { drawInputs, drawList, drawResults, listHeight, type Spot } from "./lines";
import { withPageBreaks } from "./pages";
import { type PlacedTable, placeTable, printedColumns } from "./places";
import { drawFindings, drawNotes, inLines } from "./prose";
import { drawTable } from "./table";

const CHECK_ROW = 2;
/** The last frozen row. */
const HEADER_ROW = 3;
const SECTIONS_ROW = 4;
const LEAST_COLUMNS = 5;
const LEAST_PAGE_WIDTH = 100;
const WIDEST_PORTRAIT = 150;
const TALLEST_PRINTED_LIST = 16;
/** A turned page holds twelve periods, or a register of a few more columns, and its inputs are worth more rows. */
const TURNED = { columns: FIRST_PERIOD + 12, widestList: 18, tallestList: 60, summary: 3, table: 7 };
/** The workings, then the constants and faults: a label, a figure and a gap each. */
const WORKINGS_WIDTH = 6;
/** The headings of the checks and the notes, the layout's own checks, and gaps. */
const ROWS_AROUND_PROSE = 8;

/**
 * Left to right: the front page; each long table, with its headings in the frozen rows; and, not printed, the
 * workings, the long lists, the working columns and the charts' data. Down the front page: the title, the
 * check, the findings, the inputs beside the summary, short lists, two charts, short tables, what was checked
 * and the notes. Tables that run across stand under the charts, and a short table then beside the summary.
 */
export function layOut(spec: SheetSpec): SheetModel {
  const canvas = new Canvas(spec.title, spec);
  const widthOf = (table: Table): number => printedColumns(table).length;
  const beside = spec.tables.filter(({ isBeside }) => isBeside);
  const lying = (place: Table["across"]): Table[] => spec.tables.filter(({ across }) => across === place);
  const [timeline] = lying("timeline");
  const listed = spec.lists
    .map(({ columns }) => columns.length)
    .filter((count) => count <= TURNED.widestList);
  const page = timeline
    ? Math.max(TURNED.columns, ...listed)
    : Math.max(LEAST_COLUMNS, ...spec.tables.filter(({ isBeside }) => !isBeside).map(widthOf));
  const right = timeline ? inWholePages(timeline.room, page) : page;
  const side = beside.reduce((column, table) => column + widthOf(table) + 1, right + 1);
  const inputsRow = drawFindings(canvas, spec.findings, area(SECTIONS_ROW, 0, 1, page));
  let row = inputsRow + Math.max(spec.inputs.length, spec.summary.length) + (timeline ? 3 : 2);
  let free = side + WORKINGS_WIDTH;

  for (const list of spec.lists) {
    const height = listHeight(list, spec.live);
    const tallest = timeline ? TURNED.tallestList : TALLEST_PRINTED_LIST * (list.isStatement ? 2 : 1);
    const isPrinted = !list.isUnprinted && height <= tallest && list.columns.length <= page;
    drawList(canvas, list, isPrinted ? row : SECTIONS_ROW, isPrinted ? 0 : free);
    if (isPrinted) row += height + 1;
    else free += list.columns.length + 1;
  }
  const chartRow = row;
  row += spec.charts.length > 0 ? CHART_ROWS : -1;
  let left = page + 1;
  const tables = lying(undefined).map((table) => {
    const onPage = timeline ? [inputsRow + 1, TURNED.table] : [row + 2, 0];
    const [top, column] = table.isBeside ? [HEADER_ROW, left] : onPage;
    const placed = placeTable(table, top, column, free);
    if (table.isBeside) left += widthOf(table) + 1;
    else if (!timeline) row = placed.firstRow + table.room;
    free += table.columns.length - widthOf(table);
    canvas.places.add(placed);
    return placed;
  });
  const scheduleRow = row;
  placeAcross(canvas, lying("timeline"), HEADER_ROW - 1);
  row = placeAcross(canvas, lying("block"), row);
  const schedule = area(scheduleRow, 0, row - scheduleRow, right);
  const prose = spec.check.proofs.length + spec.notes.flatMap((note) => inLines(note)).length;
  placeAcross(canvas, lying("workings"), row + prose + ROWS_AROUND_PROSE);

  const spotAt = (top: number, column: number): Spot => ({ row: top, label: column, value: column + 1 });
  const builtSpot = spotAt(SECTIONS_ROW + (spec.constants.length && spec.constants.length + 2), side + 3);
  const built = asBuilt(spec, inputsRow + 1, builtSpot);
  const label = timeline ? TURNED.summary : spec.inputs.length > 0 ? page - 3 : 0;
  const summarySpot = { row: inputsRow, label, value: label + 2 };
  const hints = spec.tables.flatMap(({ hint }) => hint ?? []).join(" ");
  if (hints) canvas.head(area(HEADER_ROW, 0), hints, { ...STYLES.note, numberFormat: INDENTED });
  drawInputs(canvas, spec.inputs, inputsRow);
  drawSummary(canvas, built.summary, summarySpot);
  drawResults(canvas, "Workings", spec.workings, spotAt(SECTIONS_ROW, side), spec.workingsSpill);
  let below = SECTIONS_ROW + (spec.workings.length && spec.workings.length + 2);
  for (const { name, lines } of spec.optionRanges ?? []) {
    drawResults(canvas, name, lines, spotAt(below, side));
    canvas.name(name, area(below + 1, side, lines.length, 2));
    below += lines.length + 2;
  }
  const names = namedResults(spec).map(({ name, holds }): Line => ({
    label: name,
    value: holds,
    display: "text",
  }));
  drawResults(canvas, "Named results", names, spotAt(below, side));
  below += names.length + 2;
  drawResults(canvas, "Constants", spec.constants, spotAt(SECTIONS_ROW, side + 3));
  drawResults(canvas, "As built", built.lines, builtSpot);
  for (const placed of tables) drawTable(canvas, placed);
  for (const { across, columns } of spec.tables)
    if (across) drawAcross(canvas, canvas.places.find(columns[0].id).placed);
  drawChoices(canvas, below, side);
  canvas.head(area(1, side), spec.marker.text, STYLES.note);
  canvas.name(spec.marker.name, area(1, side));
  const { width, split } = fillPage(canvas, page);
  drawCharts(canvas, spec.charts, { row: chartRow, columns: page, split, feedColumn: free });

  const proofs = withOwnProofs(canvas, spec, built, area(inputsRow + 1, 0));
  const spot = spotAt(builtSpot.row + built.lines.length + 2, side + 3);
  const verdict = area(CHECK_ROW, 0, 1, page);
  drawCheck(canvas, { ...spec.check, proofs }, { verdict, listRow: row + 1, spot });
  if (!spec.check.isUnlisted) row += proofs.length + 2;
  row = drawNotes(canvas, spec.notes, area(row + 1, 0, 1, page), width);
  drawTitle(canvas, spec, page, width);

  const pages = tables.filter(({ table }) => table.isBeside).flatMap((placed) => drawBanner(canvas, placed));
  const widest = Math.max(
    width,
    ...pages.map(({ column, columns }) => canvas.width(column, column + columns)),
  );
  const model = {
    ...canvas.model,
    expected: canvas.model.expected.sort((one, other) => one.row - other.row),
    frozenRows: HEADER_ROW + 1,
    print: {
      areas: [area(0, 0, row, page), ...pages],
      landscape: widest > WIDEST_PORTRAIT,
      headerRow: HEADER_ROW,
    },
  };
  return timeline ? printedAcross(model, schedule, lying("block")) : withPageBreaks(model);
}

/** The plan's checks, with those that only the layout can make: an input's comes first, since it explains the rest. */
function withOwnProofs(canvas: Canvas, { check, live }: SheetSpec, built: AsBuilt, inputs: Area): Proof[] {
  const [first, ...others] = check.proofs;
  const typedOver = live ? typedOverFaults(canvas, inputs) : [];
  const own = [
    { holds: "no fixed term was changed", faults: built.faults },
    { holds: "no formula was typed over", faults: typedOver },
  ];
  return [first, ...own, ...others].filter(({ faults }) => faults.length > 0);
}

function drawTitle(canvas: Canvas, spec: SheetSpec, page: number, width: number): void {
  // Widths count characters of 11 points, and a long title is set smaller to stay on the page.
  const fitting = Math.floor((11 * width) / spec.title.length);
  const fontSize = Math.max(10, Math.min(STYLES.title.fontSize, fitting));
  canvas.writeDown(0, 0, [spec.title, spec.subtitle]);
  drawBand(canvas, area(0, 0, 2, page), fontSize);
  canvas.name("Title", area(0, 0));
  const has = (what: "isBeside" | "across"): boolean => spec.tables.some((table) => table[what]);
  const headings = has("isBeside") ? 32 : has("across") ? 18 : 12;
  canvas.model.rowHeights = [36, 18, 18, headings].map((height, row) => ({ row, height }));
}

function drawBand(canvas: Canvas, { column, columns }: Area, fontSize: number): void {
  canvas.style(area(0, column, 1, columns), { ...STYLES.title, fontSize });
  canvas.style(area(1, column, 1, columns), STYLES.subtitle);
  canvas.style(area(0, column, 2), { numberFormat: INDENTED });
}

/** Heads a long table, and gives the area that it prints in. That ends with the rows in use, so no page is empty. */
function drawBanner(canvas: Canvas, { table, left, firstRow }: PlacedTable): Area[] {
  const columns = printedColumns(table);
  const used = Math.max(...columns.map(({ values }) => values?.length ?? 0));
  const printed = area(0, left, firstRow + used, columns.length);
  const spare = corners(area(printed.rows, left, table.room - used, 2), relative);
  const currency = canvas.settings.currency ? `Amounts in ${canvas.settings.currency}` : "";
  const warning = f`IF(COUNT(${atAddress(spare)})>0,"The rows now run past the print area. Set it anew before printing.",${constant(currency)})`;
  const mayOverrun = used < table.room && !table.isUnprinted;
  canvas.writeDown(0, left, [
    table.title,
    canvas.content(currency, "text", mayOverrun ? warning : undefined),
  ]);
  drawBand(canvas, printed, 14);
  // A narrow table would cut its title off, whose letters are larger than those that widths count.
  const last = left + columns.length - 1;
  canvas.widen(last, table.title.length * 1.5 - canvas.width(left, last));
  return table.isUnprinted ? [] : [printed];
}

function drawSummary(canvas: Canvas, summary: Line[], spot: Spot): void {
  drawResults(canvas, "Summary", summary, spot);
  summary.forEach((line, at) => canvas.expect(spot.row + 1 + at, spot.value, line));
  // On a narrow page the labels adjoin the input cells and need a gutter.
  canvas.style(area(spot.row, spot.label, summary.length + 1), {
    numberFormat: spot.label > 0 ? DEEPLY_INDENTED : INDENTED,
  });
  canvas.style(area(spot.row + 1, spot.value, summary.length), { bold: true });
  canvas.style(area(spot.row + 1, spot.label, 1, 3), STYLES.total);
}

/** Widens the page's columns until its halves are equal and have room for a chart each. */
function fillPage(canvas: Canvas, page: number): { width: number; split: number } {
  canvas.widen(0, 24);
  for (let column = 1; column < page; column++) canvas.widen(column, 14);
  const widths = canvas.model.columnWidths;
  const halfAt = (split: number): number => Math.max(canvas.width(0, split), canvas.width(split, page));
  let split = 1;
  while (halfAt(split + 1) < halfAt(split)) split++;

  const half = Math.max(halfAt(split), LEAST_PAGE_WIDTH / 2);
  for (const [from, to] of [
    [0, split],
    [split, page],
  ]) {
    for (let more = half - canvas.width(from, to); more > 0; more--) {
      const own = widths.slice(from, to);
      widths[from + own.indexOf(Math.min(...own))]++;
    }
  }
  return { width: 2 * half, split };
}
