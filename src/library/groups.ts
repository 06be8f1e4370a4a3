import { type ColumnId, COLUMNS, type SpillTable } from "../cells/columns";
import { grouped, type GroupTerms } from "../cells/groups";
import { checked } from "./checked";

export type Grouping = Pick<GroupTerms, "by" | "yearEnd">;

/** Rows summed as `by` asks. A field that is no column, such as `kind`, is that of the group's last row. */
export function groupedRows<Row extends object>(rows: Row[], terms: GroupTerms): Row[] {
  if (rows.length === 0 || (terms.by ?? terms.yearEnd) === undefined) return rows;
  const columns = Object.keys(rows[0]).filter((id) => id in COLUMNS) as (ColumnId & keyof Row)[];
  // An added column numbers the rows, so that each group can tell which row was its last.
  const cells = rows.map((row, at) => [...columns.map((id) => (row[id] ?? "") as number | ""), at]);
  const groups = grouped({ columns: [...columns, "row"], rows: cells }, terms);
  return asObjects(groups).map(({ row, ...figures }) => ({ ...rows[Number(row)], ...figures }));
}

/** Each row by the ids of its columns. An empty cell is null. */
export function asObjects({ columns, rows }: SpillTable): Record<string, unknown>[] {
  return rows.map((cells) =>
    Object.fromEntries(columns.map((id, at) => [id, cells[at] === "" ? null : cells[at]])),
  );
}

/** `checked`, for a table that runs over time. */
export function checkedTable<Terms extends object, Row extends object>(
  ...[id, needs, work, alsoTakes]: Parameters<typeof checked<Terms, Row[]>>
): ReturnType<typeof checked<Terms & Grouping, Row[]>> {
  return checked(id, needs, (terms: Terms & Grouping) => groupedRows(work(terms), terms), alsoTakes);
}
