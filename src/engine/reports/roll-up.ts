import { ascending } from "../lists";

/** A column of a table that runs over time. */
export interface TimeColumn {
  /** A flow is summed over a period. Anything else is reported as it stands when the period closes. */
  isFlow: boolean;
  /** One for each row. Outside a flow, NaN stands for an empty cell. */
  values: readonly number[];
}

/**
 * A table with a row for each period that it has rows in. `ends` has the end of each row's period. Whole minor
 * units and unrounded figures are added in different ways, so `total` adds up a period's flows.
 */
export function rolledUp(
  ends: readonly number[],
  table: readonly TimeColumn[],
  total: (flows: number[]) => number,
): { end: number; figures: number[] }[] {
  const rowsIn = new Map(ascending(new Set(ends)).map((end): [number, number[]] => [end, []]));
  ends.forEach((end, row) => rowsIn.get(end)?.push(row));
  return [...rowsIn].map(([end, rows]) => ({
    end,
    figures: table.map(({ isFlow, values }) => {
      const within = rows.map((row) => values[row]);
      return isFlow ? total(within) : (within.filter((value) => !isNaN(value)).pop() ?? NaN);
    }),
  }));
}
