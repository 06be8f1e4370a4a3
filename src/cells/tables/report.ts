import { firstFew } from "../../engine/errors";
import { applying, ascending } from "../../engine/lists";
import type { ColumnId, SpillTable } from "../columns";
import type { TableReport } from "./kind";

/** More would not fit a cell, or a printed page. */
const MOST_COLUMNS_NAMED = 30;

/** Sentences that say which columns were taken under another heading, and which were left out. */
export function columnsInWords(
  { header, leftOut }: Pick<TableReport, "header" | "leftOut">,
  used = Object.keys(header.columns),
): string[] {
  const taken = used.flatMap((column) => {
    const heading = header.headings[header.columns[column] ?? -1];
    return !heading || heading === column ? [] : `${column} from "${heading}"`;
  });
  const named = firstFew(leftOut, MOST_COLUMNS_NAMED);
  return applying(
    taken.length > 0 && `Columns taken: ${taken.join("; ")}.`,
    named.length > 0 && `Columns left out: ${named.join("; ")}.`,
  );
}

/** A table as it was read: Row, the `figures` of each row that counts by its index, and Problem. */
export function proofOf(
  report: TableReport,
  columns: ColumnId[],
  figures: ReadonlyMap<number, readonly (string | number)[]>,
): SpillTable {
  const { badRows, passedOver, warnings } = report;
  const problems = new Map(
    [...warnings, ...passedOver, ...badRows].map(({ row, problem }) => [row, problem]),
  );
  const blanks = columns.map(() => "");
  const places = ascending(new Set([...figures.keys(), ...problems.keys()]));
  const rows = places.map((row) => [row + 1, ...(figures.get(row) ?? blanks), problems.get(row) ?? ""]);
  return withColumnsLeftOut({ columns: ["row", ...columns, "problem"], rows }, report);
}

/** Where columns were left out, a last column says so in its first cell. */
export function withColumnsLeftOut(table: SpillTable, report: TableReport): SpillTable {
  if (report.leftOut.length === 0) return table;
  const words = columnsInWords(report).join(" ").slice(0, 32_767);
  table.rows.forEach((cells, at) => cells.push(at === 0 ? words : ""));
  return { ...table, columns: [...table.columns, "columns"] };
}
