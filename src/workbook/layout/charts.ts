import type { Area, Chart, Content } from "../model";
import { area, relative } from "../address";
import { isFormulaCell } from "../blocks";
import { atAddress, f } from "../formula";
import { fifteenDigits } from "../evaluator/values";
import type { Canvas } from "./canvas";
import { cellsOf, type PlacedColumn } from "./places";
import type { ChartSpec, Column, Value } from "../spec";
import { COLORS, SERIES_COLORS, STYLES } from "../theme";

export const CHART_ROWS = 15;
const DAYS_IN_MONTH = 365.25 / 12;
/** How many labels fit side by side under a chart. */
const MOST_LABELS = { months: 4, years: 6 };

interface Strip {
  row: number;
  columns: number;
  /** The column at which the second chart starts. */
  split: number;
  /** Where the charts' own data starts, if they need any. */
  feedColumn: number;
}

export function drawCharts(canvas: Canvas, charts: readonly ChartSpec[], strip: Strip): void {
  const feeds = new Map<string, number>();
  const feedOf = (source: PlacedColumn, isRunning: boolean): number => {
    const heading = `Chart: ${source.column.label.toLowerCase()}${isRunning ? " so far" : ""}`;
    const at = feeds.get(heading) ?? strip.feedColumn + feeds.size;
    if (!feeds.has(heading)) drawFeed(canvas, source, { heading, at, isRunning });
    feeds.set(heading, at);
    return at;
  };

  charts.forEach((chart, index) => {
    const category = canvas.places.find(chart.category);
    const series = [chart.total ?? [], chart.series].flat().map((id) => canvas.places.find(id));
    const { table } = category.placed;
    const { label, display, values = [], opening } = category.column;
    const isRunning = chart.runningTitle !== undefined;
    const isDated = display === "date";
    const isFed = isRunning || (table.room > values.length && (display === "count" || isDated));
    const above = opening && (isRunning || series.some(({ column }) => column.opening)) ? 1 : 0;
    const type = isFed && !isDated ? "scatter" : isFed || chart.total ? "line" : chart.type;
    const cells = (source: PlacedColumn): Area =>
      cellsOf(
        isFed ? { ...source, at: feedOf(source, isRunning && source !== category) } : source,
        -above,
        table.room + above,
      );
    const isOnDays = isDated && (type === "line" || type === "area");
    const isOnMonths = display === "month" && table.room === values.length;
    const dateAxis = isOnDays || isOnMonths ? dateAxisOf(category.column) : undefined;
    const format = display === "percent" ? "0.0#%" : canvas.format(isDated ? "month" : display);
    canvas.model.charts.push({
      title: chart.runningTitle ?? chart.title,
      type,
      dateAxis,
      categories: cells(category),
      categoryTitle: label,
      categoryFormat: dateAxis && dateAxis.monthsPerLabel >= 12 ? "yyyy" : format,
      valueFormat: axisFormat(series),
      series: series.map((source, place) => ({
        name: source.column.label,
        values: cells(source),
        color: SERIES_COLORS[place % SERIES_COLORS.length],
      })),
      place:
        index === 0
          ? area(strip.row, 0, CHART_ROWS, strip.split)
          : area(strip.row, strip.split, CHART_ROWS, strip.columns - strip.split),
    });
  });
}

function dateAxisOf({ display, values = [] }: Column): Chart["dateAxis"] {
  const months = (Number(values[values.length - 1]) - Number(values[0])) / DAYS_IN_MONTH;
  const monthsPerLabel =
    [1, 2, 3, 6].find((step) => months <= step * MOST_LABELS.months) ??
    12 * Math.ceil(months / 12 / MOST_LABELS.years);
  return { unit: display === "month" ? "Months" : "Days", monthsPerLabel };
}

/**
 * Excel plots "" as 0, and a chart cannot be bound to a name that shrinks. So a table with unused rows
 * is plotted from a copy in which those rows repeat the last point: on an axis of numbers or dates they fall on
 * top of it, and the axis ends with the plan.
 */
function drawFeed(
  canvas: Canvas,
  { placed, column, at: source }: PlacedColumn,
  { heading, at, isRunning }: { heading: string; at: number; isRunning: boolean },
): void {
  const { headerRow, firstRow, table } = placed;
  const cells: Content[] = [heading];
  let last = 0;
  for (let row = headerRow + 1; row < firstRow + table.room; row++) {
    const value = row < firstRow ? column.opening?.value : column.values?.[row - firstRow];
    // A running total of cents stays cents.
    if (typeof value === "number") last = isRunning ? fifteenDigits(last + value) : value;
    const [cell, before] = [atAddress(relative(row, source)), f`N(${atAddress(relative(row - 1, at))})`];
    const formula = isRunning ? f`${before}+N(${cell})` : f`IF(ISNUMBER(${cell}),${cell},${before})`;
    const content = canvas.content(last, column.display, formula);
    cells.push(isFormulaCell(content) ? { ...content, fill: heading } : content);
  }
  canvas.writeDown(headerRow, at, cells);
  canvas.style(area(headerRow, at), { ...STYLES.quietHeader, align: "right" });
  canvas.style(area(headerRow + 1, at, cells.length - 1), {
    color: COLORS.grey,
    numberFormat: canvas.format(column.display),
  });
  canvas.widen(at, Math.max(16, heading.length));
}

function axisFormat(series: readonly PlacedColumn[]): string {
  const isLarge = (value: Value): boolean => typeof value === "number" && Math.abs(value) >= 20;
  const isMoney = series[0].column.display === "money";
  return isMoney && series.some(({ column }) => column.values?.some(isLarge)) ? "#,##0" : "#,##0.0#";
}
