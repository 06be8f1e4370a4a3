import { finish } from "../../cells/pacing";
import { isBlank, type Range, withoutBlankEnd } from "../../cells/values";
import { cellsOf, isTypedRows, readRowField, rowsAsRead } from "../../plans/form/rows";
import { mapKey } from "../../plans/form/tables";
import { ifAny } from "../../engine/errors";
import type { Conventions, Entries, Entry, Field, Readings, RowLayout, TypedRows } from "../../plans/plan";
import { entryText } from "./entries";

/** More rows of fields than this are slow to type in, and are better kept in cells. */
const MOST_ROWS = 60;
const LONGEST_TEXT = 4_000;

/**
 * A list as the texts of its fields. One that was pasted or selected shows as the plan reads it or, if the plan
 * refuses it, cell by cell, to be mended. There are none for a list that is too long, or laid out in another way.
 */
export function rowsOf(
  field: Field,
  entries: Entries,
  conventions: Conventions,
): TypedRows["rows"] | undefined {
  const [entry = "", layout] = [entries[field.key], field.rows?.(entries)];
  if (!layout) return undefined;
  if (isTypedRows(entry)) return entry.rows;
  const cells = fewCells(entry, conventions);
  if (!cells) return undefined;
  if (cells.length === 0) return [];

  const readings: Readings = {};
  const read = rowsAsRead(field, entries, conventions, readings);
  if (read?.length) {
    const listed = rowTexts(read, layout, { ...conventions, date1904: false });
    for (const { listedAt = -1, problem } of readings[field.key]?.warnings ?? [])
      listed[listedAt]?.push(problem);
    return listed.length > MOST_ROWS ? undefined : listed;
  }
  const rows = rowTexts(cells, layout, conventions);
  const isNarrow = cells.every((row) => row.slice(layout.fields.length).every(isBlank));
  return !read && isNarrow && isInOrder(rows, layout, conventions) ? rows : undefined;
}

export function rowTexts(rows: Range, { fields }: RowLayout, conventions: Conventions): string[][] {
  return rows.map((row) => fields.map((field, at) => entryText(field, row[at] as Entry, conventions)));
}

/** Whether each column holds what its field asks for, but for one slip below its first entry. */
function isInOrder(rows: string[][], { fields }: RowLayout, conventions: Conventions): boolean {
  return fields.every((field, column) => {
    const fits = (text: string): boolean =>
      field.kind === "choice"
        ? field.choices!.some(({ value }) => value === text.trim())
        : ifAny(() => readRowField(field, text, conventions)) !== undefined;
    const filled = rows.map((row) => row[column]).filter((text) => !isBlank(text));
    return filled.length === 0 || (fits(filled[0]) && filled.filter((text) => !fits(text)).length < 2);
  });
}

/**
 * The list once a text is pasted into one of its rows. The other rows stay, unless a list is pasted over the first.
 * Nothing if the text does not fit among them.
 */
export function withPaste(
  field: Field,
  entries: Entries,
  conventions: Conventions,
  { text, at }: { text: string; at: number },
): Entry | undefined {
  const rows = rowsOf(field, entries, conventions) ?? [];
  const stale = [mapKey(field), ...(field.table?.clears ?? [])].map((key) => [key, undefined]);
  const pasted = rowsOf(field, { ...entries, ...Object.fromEntries(stale), [field.key]: text }, conventions);
  const isAlone = rows.every((row, place) => place === at || row.every(isBlank));
  if (isAlone || (at === 0 && !rows[0].every(isBlank) && (!pasted || pasted.length > 1))) return text;
  return pasted?.length ? { rows: [...rows.slice(0, at), ...pasted, ...rows.slice(at + 1)] } : undefined;
}

function fewCells(entry: Entry, conventions: Conventions): Range | undefined {
  if (typeof entry === "string" && entry.length > LONGEST_TEXT) return undefined;
  const cells = ifAny(() => withoutBlankEnd(finish(cellsOf("", entry, conventions))));
  return cells && cells.length <= MOST_ROWS ? cells : undefined;
}
