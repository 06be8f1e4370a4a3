import type { Worked } from "../../sheets/plans/plan";

/** More points than a chart has pixels only cost time. */
const MOST_POINTS = 600;

export interface ChartPoints {
  categories: (string | number)[];
  /** By series. `null` is a gap. */
  values: (number | null)[][];
}

/** The rows that a chart draws. A long table gives the largest row of each stretch, so a balloon still shows. */
export function chartPoints({ table, chart }: Pick<Worked, "table" | "chart">): ChartPoints {
  const category = table[0].indexOf(chart.category);
  const columns = chart.series.map((heading) => table[0].indexOf(heading));
  const rows = table.slice(1).filter((row) => row[0] !== "Total");
  const size = (row: (string | number)[]): number =>
    columns.reduce((sum, column) => sum + Math.abs(Number(row[column]) || 0), 0);

  const stretch = Math.ceil(rows.length / MOST_POINTS);
  const drawn: typeof rows = [];
  for (let start = 0; start < rows.length; start += stretch) {
    drawn.push(
      rows.slice(start, start + stretch).reduce((most, row) => (size(row) > size(most) ? row : most)),
    );
  }
  if (chart.type === "line" && drawn.at(-1) !== rows.at(-1)) drawn.push(rows[rows.length - 1]);

  return {
    categories: drawn.map((row) => row[category]),
    values: columns.map((column) =>
      drawn.map((row) => (typeof row[column] === "number" ? row[column] : null)),
    ),
  };
}
