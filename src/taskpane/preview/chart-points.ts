import { timeColumn } from "../../plans/by-year";
import { columnOf } from "../../plans/figures";
import type { ChartSpec, Column, Table, Value } from "../../workbook/spec";

/** More points than a chart has pixels only cost time. */
const MOST_POINTS = 600;

interface ChartPoints {
  category: Column;
  series: Column[];
  categories: Value[];
  /** By series. `null` is a gap. */
  values: (number | null)[][];
  /** Where the value axis ends, if a few rows would otherwise flatten all the rest. */
  ceiling?: number;
}

/** The rows that a chart draws. A long table gives the largest row of each stretch, so a balloon still shows. */
export function chartPoints(tables: readonly Table[], chart: ChartSpec): ChartPoints {
  const table = tables.find(({ columns }) => columns.some(({ id }) => id === chart.category)) ?? tables[0];
  const along = (chart.category === "period" && timeColumn(table)?.id) || chart.category;
  const [category, ...series] = [along, ...chart.series].map((id) => columnOf(table, id));
  const size = (row: number): number =>
    series.reduce((sum, { values }) => sum + Math.abs(Number(values?.[row]) || 0), 0);

  const stretch = Math.ceil(table.room / MOST_POINTS);
  const drawn: number[] = [];
  for (let row = 0; row < table.room; row++) {
    if (row % stretch === 0) drawn.push(row);
    else if (size(row) > size(drawn[drawn.length - 1])) drawn[drawn.length - 1] = row;
  }
  if (drawn.at(-1) !== table.room - 1) drawn.push(table.room - 1);

  return {
    category,
    series,
    ceiling: chart.type === "columnStacked" ? ceilingOf(drawn.map(size)) : undefined,
    categories: drawn.map((row) => category.values?.[row] ?? ""),
    values: series.map(({ values = [] }) =>
      drawn.map((row) => (typeof values[row] === "number" ? values[row] : null)),
    ),
  };
}

/** A prepayment or a balloon can be a hundred times the regular payment. */
function ceilingOf(sizes: number[]): number | undefined {
  const sorted = [...sizes].sort((one, other) => one - other);
  const usual = sorted[Math.floor(sorted.length * 0.9)];
  if (!(usual > 0 && sorted[sorted.length - 1] > 5 * usual)) return undefined;
  const unit = 10 ** Math.floor(Math.log10(usual));
  return Math.ceil((1.5 * usual) / unit) * unit;
}
