import { readField } from "../../cells/options/kinds";
import { finish, type Job } from "../../cells/pacing";
import { frequencyWord } from "../../cells/read/frequency";
import { pastedRange } from "../../cells/read/pasted";
import { inRow } from "../../cells/read/rows";
import { readUnknown } from "../../cells/read/unknown";
import type { RowNote } from "../../cells/tables/kind";
import { isBlank, type Range } from "../../cells/values";
import { FIRST_DATE } from "../../engine/dates/civil";
import { ifAny } from "../../engine/errors";
import type { Conventions, Entries, Entry, Readings, RowLayout, TypedRows } from "../plan";
import type { Answer, Answers, Question } from "./questions";
import { hasDates } from "./row-layouts";
import { readingOptions } from "./tables";

export function isTypedRows(entry: Entry | undefined): entry is TypedRows {
  return typeof entry === "object" && "rows" in entry;
}

export function* cellsOf(key: string, entry: Entry, { separators }: Conventions): Job<Range> {
  if (typeof entry === "object") return isTypedRows(entry) ? entry.rows : entry;
  return typeof entry === "string" ? yield* pastedRange(key, entry, separators) : [[entry]];
}

/** The answer to a question that takes a range. */
export function* readRangeEntry(
  question: Question,
  entries: Entries,
  answers: Answers,
  conventions: Conventions,
  readings: Readings,
): Job<Answer> {
  const { key, rows, table, readRange } = question;
  const entry = entries[key] ?? "";
  const layout = isTypedRows(entry) && rows?.(entries);
  const cells = layout ? valuesOf(key, entry, layout, conventions) : yield* cellsOf(key, entry, conventions);
  const options = table && readingOptions(question, entries, readings);
  const how = { ...conventions, ...options, ...(layout && { date1904: false, map: [], isInFields: true }) };
  const read = readRange!(cells, answers, how, Boolean(layout) || typeof entry === "string");
  const answer = typeof read === "object" && "next" in read ? yield* read : read;
  if (layout) readings[key]?.warnings.push(...warningsIn(entry, layout));
  return answer;
}

function warningsIn({ rows }: TypedRows, { fields }: RowLayout): RowNote[] {
  return rows.flatMap((texts, row) => texts.slice(fields.length).map((problem) => ({ row, problem })));
}

/** Each box is read first, because a range's reader would pass over a slip as a heading, a note or a half-filled row. */
function valuesOf(key: string, typed: TypedRows, layout: RowLayout, conventions: Conventions): Range {
  const lone = loneRow(typed, layout);
  const values = typed.rows.map((row, at) =>
    layout.fields.map((field, column) =>
      row.every(isBlank) || (row === lone && layout.lone?.[column] !== null)
        ? ""
        : inRow(key, at + 1, () => readRowField(field, row[column], conventions)),
    ),
  );
  return lone ? [values.flat().filter((value) => value !== "")] : values;
}

/** The only row that is filled in, if it stands for a single figure. */
function loneRow({ rows }: TypedRows, { lone }: RowLayout): readonly string[] | undefined {
  const [only, second] = rows.filter((row) => !row.every(isBlank));
  const fits =
    only && !second && lone?.every((text, at) => text === null || text === (only[at] ?? "").trim());
  return fits ? only : undefined;
}

export function readRowField(
  { key, kind, label, required, mayBeFound }: RowLayout["fields"][number],
  text: string | undefined,
  conventions: Conventions,
): string | number {
  if (isBlank(text) && !required) return "";
  if (kind === "text" || kind === "range" || kind === "choice") return text ?? "";
  const unknown = mayBeFound && readUnknown(label, text);
  if (unknown) return unknown;
  return (key === "every" && frequencyWord(text)) || (readField(kind, label, text, conventions) as number);
}

/** A pasted or selected list as the plan reads it, in the order of its fields. None if the plan refuses it. */
export function rowsAsRead(
  question: Question,
  entries: Entries,
  conventions: Conventions,
  readings: Readings,
): Range | undefined {
  // These may choose which of its rows count.
  const choices = Object.fromEntries(
    (question.table?.clears ?? []).map((key) => [key, String(entries[key] ?? "").trim() || undefined]),
  );
  // The start date only has to say that there are dates: it may be half typed.
  const answers = { ...choices, startDate: hasDates(entries) ? FIRST_DATE : undefined };
  return ifAny(() => {
    const answer = finish(readRangeEntry(question, entries, answers, conventions, readings));
    if (Array.isArray(answer)) return answer.map((row) => (Array.isArray(row) ? row : [row]));
    return [(question.rows?.(entries).lone ?? [null]).map((text) => text ?? answer)];
  });
}
