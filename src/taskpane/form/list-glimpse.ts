import type { Separators } from "../../cells/read/number";
import type { Range } from "../../cells/values";
import { typedText } from "../shared/number-text";

const ROWS_SHOWN = 4;

/** The top of a list that is not edited in the form, so that the user can see that it is the right one. */
export function glimpse(list: Range | string, separators?: Separators): { text: string; rows: number } {
  const cellText = (cell: unknown): string =>
    typeof cell === "number" ? typedText(cell, separators) : String(cell ?? "");
  const rows = typeof list === "string" ? list.trimEnd().split(/\r?\n/) : list;
  const lines = rows
    .slice(0, ROWS_SHOWN)
    .map((row) => (typeof row === "string" ? row : row.map(cellText).join("\t")));
  if (rows.length > ROWS_SHOWN) lines.push("…");
  return { text: lines.join("\n"), rows: rows.length };
}
