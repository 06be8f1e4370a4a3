import type { Area, Chart, Content } from "../model";
import { area, relative } from "./address";
import type { Canvas } from "./canvas";
import type { PlacedColumn, Places } from "./places";
import type { ChartSpec, Value } from "./spec";
import { SERIES_COLORS, STYLES } from "./theme";

export const CHART_ROWS = 14;

/** Draws the charts side by side across the page. Their data, if they need any, starts at `feedColumn`. */
export function drawCharts(
  canvas: Canvas,
  places: Places,
  charts: readonly ChartSpec[],
  band: { row: number; columns: number; feedColumn: number },
): void {
  const split = charts.length > 1 ? middleColumn(canvas, band.columns) : band.columns;
  const feeds = new Map<string, number>();
  const feedOf = (source: PlacedColumn): number => {
    const at = feeds.get(source.column.heading) ?? band.feedColumn + feeds.size;
    if (!feeds.has(source.column.heading)) drawFeed(canvas, source, at);
    feeds.set(source.column.heading, at);
    return at;
  };

  charts.forEach((chart, index) => {
    const category = places.find(chart.category);
    const series = chart.series.map((heading) => places.find(heading));
    const { firstRow, table } = category.placed;
    const hasRoom = table.room > category.column.values.length;
    const follows = hasRoom && category.column.display === "count";
    const opening = series.some(({ column }) => column.opening) ? 1 : 0;
    const cells = (source: PlacedColumn): Area =>
      area(firstRow - opening, follows ? feedOf(source) : source.at, table.room + opening);
    canvas.model.charts.push({
      title: chart.title,
      type: follows ? "scatter" : chart.type,
      categories: cells(category),
      categoryTitle: chart.category,
      categoryFormat: category.column.format ?? canvas.format(category.column.display),
      valueFormat: axisFormat(series),
      series: series.map((source, place) => ({
        name: source.column.heading,
        values: cells(source),
        color: SERIES_COLORS[place % SERIES_COLORS.length] as string,
      })),
      place:
        index === 0
          ? area(band.row, 0, CHART_ROWS, split)
          : area(band.row, split, CHART_ROWS, band.columns - split),
    } satisfies Chart);
  });
}

/**
 * Excel plots "" as 0, and a chart cannot be bound to a name that shrinks. So a table with unused rows
 * is plotted from a copy in which those rows repeat the last point: on a scatter chart they fall on
 * top of it, and the axis ends with the plan.
 */
function drawFeed(canvas: Canvas, { placed, column, at: source }: PlacedColumn, at: number): void {
  const { headerRow, firstRow, table } = placed;
  const cells: Content[][] = [[`Chart: ${column.heading.toLowerCase()}`]];
  let last: Value = 0;
  for (let row = headerRow + 1; row < firstRow + table.room; row++) {
    const value = row < firstRow ? column.opening?.value : column.values[row - firstRow];
    if (typeof value === "number") last = value;
    const cell = relative(row, source);
    cells.push([{ formula: `=IF(ISNUMBER(${cell}),${cell},N(${relative(row - 1, at)}))`, cached: last }]);
  }
  canvas.write(headerRow, at, cells);
  canvas.style(area(headerRow, at), { ...STYLES.note, align: "right" });
  canvas.style(area(headerRow + 1, at, cells.length - 1), { numberFormat: ";;;" });
  canvas.widen(at, column.heading.length + 7);
}

function axisFormat(series: readonly PlacedColumn[]): string {
  if (series[0]?.column.display === "percent") return "0%";
  const isLarge = (value: Value): boolean => typeof value === "number" && Math.abs(value) >= 20;
  return series.some(({ column }) => column.values.some(isLarge)) ? "#,##0" : "#,##0.00";
}

/** The column edge nearest to the middle of the page. */
function middleColumn(canvas: Canvas, columns: number): number {
  const widths = canvas.model.columnWidths.slice(0, columns);
  const half = widths.reduce((sum, width) => sum + width, 0) / 2;
  let left = 0;
  return Math.max(
    1,
    widths.findIndex((width) => (left += width) - width / 2 > half),
  );
}
