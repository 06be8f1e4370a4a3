import type { ReadingOptions, RowNote } from "../../cells/tables/kind";
import { columnsInWords } from "../../cells/tables/report";
import { isBlank, type Range } from "../../cells/values";
import { counted, firstFew } from "../../engine/errors";
import { applying } from "../../engine/lists";
import type { Value } from "../../workbook/spec";
import type { Entries, Entry, Field, Note, Readings } from "../plan";
import type { Question } from "./questions";

/** For a table that the plan reads itself, with `form.reading`. */
export const AS_CELLS: Partial<Question> = { cell: false, readRange: (cells) => cells as Value[][] };

/** The key of the field that holds a table's choices of headings. */
export const mapKey = ({ key, table }: Field): string => table?.map ?? `${key}Map`;

/** A question and, if it takes a table, the one that asks for its headings. */
export function withColumns(question: Question): Question[] {
  if (!question.table) return [question];
  const { key: ofTable, group } = question;
  const help = "The heading that each column is taken from.";
  const columns = { key: mapKey(question), argument: "map", label: "Columns", help, ofTable, group };
  return [question, { ...columns, ...AS_CELLS, kind: "range" }];
}

/** Choices of headings as rows of our name and theirs. A form keeps them as text, where digits are a place. */
export function choicesIn(entry: Entry | undefined): [column: string, heading: string | number][] {
  const rows: Range = typeof entry !== "object" ? [] : "rows" in entry ? entry.rows : entry;
  return rows
    .filter(([column]) => !isBlank(column))
    .map(([column, heading]) => [
      String(column),
      /^\d+$/.test(`${heading}`) ? Number(heading) : `${heading}`,
    ]);
}

/** How a field's table is to be read. Its report goes into `readings`. `counting` names the columns that count, if not all do. */
export function readingOptions(
  field: Field,
  entries: Entries,
  readings: Readings,
  counting?: readonly string[],
): ReadingOptions {
  return {
    map: choicesIn(entries[mapKey(field)]),
    isTyped: !Array.isArray(entries[field.key]),
    onReport(report) {
      const { columns, headings, row } = report.header;
      const used = counting ?? report.known;
      const taken = used.map((column) => columns[column]);
      const names =
        row < 0 ? report.firstRow.map((cell, at) => (isBlank(cell) ? "" : `column ${at + 1}`)) : headings;
      const leftOut = names.filter((heading, at) => heading && !taken.includes(at));
      readings[field.key] = { ...report, leftOut, used };
    },
  };
}

/** What a reader of the figures must know of the rows behind them. */
export function readingNotes(fields: readonly Field[], readings: Readings): Note[] {
  return fields.flatMap(({ key, label }) => {
    const { badRows = [], warnings = [], passedOver = [] } = readings[key] ?? {};
    const bad = `${counted(badRows.length, "bad row is", "bad rows are")} left out of these figures.`;
    return applying<Note>(
      badRows.length > 0 && { tone: "warning", text: bad },
      warnings.length > 0 && rowsNote("warning", `${label} to check`, warnings),
      passedOver.length > 0 && rowsNote("info", `Left out of ${label}`, passedOver),
    );
  });
}

/** Rows with the same problem share a line. */
function rowsNote(tone: Note["tone"], subject: string, rows: readonly RowNote[]): Note {
  const byProblem = new Map<string, number[]>();
  for (const { row, problem } of rows) {
    if (!byProblem.has(problem)) byProblem.set(problem, []);
    byProblem.get(problem)?.push(row + 1);
  }
  const lines = [...byProblem].map(([problem, places]) => {
    return `${places.length > 1 ? "Each of rows" : "Row"} ${firstFew(places).join(", ")}: ${problem}`;
  });
  return { tone, text: `${subject}: ${counted(rows.length, "row")}.`, details: firstFew(lines) };
}

/** For the sheet: the headings that were taken for our columns, and those that were left out. */
export function columnSentences(fields: readonly Field[], readings: Readings): string[] {
  return fields.flatMap(({ key, label }) => {
    const reading = readings[key];
    const sentences = reading ? columnsInWords(reading, [...reading.used]) : [];
    return sentences.length > 0 ? `${label}. ${sentences.join(" ")}` : [];
  });
}
