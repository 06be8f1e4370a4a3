import Papa from "papaparse";
import { type Range, tidyText } from "../values";
import { isDateText } from "./date";
import type { Separators } from "./number";
import { parseNumberText } from "./number-text";

/** Text typed or pasted into a field, as the cells that it would be in a sheet. */
export function pastedRange(text: string, separators?: Separators): Range {
  const body = text.replace(/^\ufeff?(?:sep=.\r?\n)?/, "").replace(/\r\n?/g, "\n");
  const lines = body.split("\n");
  const delimiter = delimiterOf(lines.slice(0, 200), separators);
  const rows = delimiter
    ? Papa.parse<string[]>(body, { delimiter, newline: "\n" }).data
    : lines.map((line) => splitAtSpaces(tidyText(line).replace(/^"(.*)"$/, "$1")));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return rows.map((row) =>
    row.length === width ? row : [...row, ...new Array<string>(width - row.length).fill("")],
  );
}

function delimiterOf(lines: string[], separators: Separators | undefined): string | undefined {
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '""'));
  const linesWith = (mark: string): string[] => unquoted.filter((line) => line.includes(mark));
  // A comma that is part of a figure, a date or a title divides nothing.
  const divided = linesWith(",")
    .map(tidyText)
    .filter((line) => /^[^\p{L}]|,\S|\d,/u.test(line) && !isOneValue(line, separators))
    .filter((line) => splitAtSpaces(line).length === 1);
  const other = ["\t", ";", "|"].find((mark) => linesWith(mark).length * 2 > divided.length);
  return other ?? (divided.length > 0 ? "," : undefined);
}

function isOneValue(text: string, separators?: Separators): boolean {
  const number = parseNumberText(text);
  if (!number) return isDateText(text);
  // Where the decimal mark is a point, "12,5000" is period 12 and 5,000; but "12,50" is still a figure.
  return number.withPoint !== undefined || separators?.decimal === "," || !/^\d+,\d{4,}$/.test(text);
}

/** "12 10000" is two figures, where "12 000" is one. */
function splitAtSpaces(line: string): string[] {
  const parts = line.split(" ");
  const arePlain = parts.every((part) => !part.endsWith(",") && isOneValue(part));
  return parts.length > 1 && !isOneValue(line) && arePlain ? parts : [line];
}
