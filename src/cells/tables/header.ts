import { invalid, listed, type LoanError, shown } from "../../engine/errors";
import { mapValues } from "../../engine/lists";
import { remembering } from "../../engine/lookups";
import { readChoice } from "../read/words";
import { isBlank, isBlankOrZero, plain, type Range } from "../values";
import { type HeadingWords, nameKey, wordsOfRow } from "./heading-words";
import type { ColumnKind, ColumnKinds, Header, TableKind } from "./kind";
import { cellsUnder, headingRow, isData, isWords, Layout } from "./places";

/** The header is looked for in this many rows, which leaves room for a title above it. */
const SEARCHED_ROWS = 200;
const LONGEST_HEADING = 100;

/**
 * The first row that meets every need, or the nearest thing to it. It refuses nothing but a faulty `map`, so
 * that a form can show it.
 */
export function findHeader<Columns extends ColumnKinds>(
  range: Range,
  kind: TableKind<Columns>,
  map: Range = [],
): Header<keyof Columns & string> {
  const chosen = readMap(map, kind);
  let best: Header | undefined;
  const merit = ({ row, missing }: Header): number =>
    range[row].filter(isWords).length - missing.length * 1e5;
  for (let row = 0; row < Math.min(range.length, SEARCHED_ROWS) && best?.missing.length !== 0; row++) {
    // A place in `map` fits any row, so a title must not pass for the header on places alone.
    if (range[row].filter(isWords).length < 2) continue;
    if (kind.byPlace && !range[row].every((cell) => isWords(cell) || isBlankOrZero(cell))) continue;
    const next = tryRow(range, row, kind, chosen);
    if (!best || merit(next) > merit(best)) best = next;
  }
  if (!best || (kind.byPlace && best.missing.length > 0)) {
    const row = kind.byPlace ? headingAboveFigures(range) : 0;
    // A heading such as "3M Euribor" looks like a figure, so it is the date beside it that shows the header.
    if (best?.row !== row + 1 || best.missing.includes(kind.needs[0]))
      best = tryRow(range, row, kind, chosen);
  }

  const { row, words, columns, rivals, unfound } = best;
  for (const [column, places = []] of Object.entries(rivals)) {
    const isSettled = places.length < 2 || kind.columns[column].takesFirst;
    const agreed = isSettled ? places[0] : fullestIfAgreed(range, row, places);
    if (agreed === undefined) continue;
    columns[column] = agreed;
    delete rivals[column];
  }
  if (unfound.length === 0) kind.byPlace?.(best, new Layout(range, row, words, columns));
  return withMissing(best, kind) as Header<keyof Columns & string>;
}

/** Words with nothing under them are a heading only if they head columns. */
function headingAboveFigures(range: Range): number {
  const row = headingRow(range);
  return row < 0 || range[row].filter(isWords).length > 1 || range.slice(row + 1).some(isData) ? row : -1;
}

function withMissing(header: Header, { needs }: TableKind): Header {
  return { ...header, missing: needs.filter((need) => !need.some((column) => hasColumn(header, column))) };
}

export const hasColumn = ({ columns, rivals }: Header, column: string): boolean =>
  columns[column] !== undefined || column in rivals;

/** A row as the header. No column is taken yet: all the places that fit it are its `rivals`. */
function tryRow(range: Range, row: number, kind: TableKind, chosen: Header["chosen"]): Header {
  const cells = range[row] ?? [];
  // Over columns that have no headings, a lone label is a title.
  const isTitle = kind.byPlace && cells.filter(isWords).length < 2;
  const headings = Array.from(cells, (cell) => (isTitle || isBlank(cell) ? "" : String(plain(cell))));
  const given = mapValues(chosen, (theirs) => placesOf(theirs, headings, range));
  const unfound = Object.keys(given).filter(
    (column) => !given[column].length && !/^none$/i.test(`${chosen[column]}`),
  );

  const columns = Object.entries(kind.columns);
  const said = wordsOfRow(
    headings.map((heading, at) =>
      heading.length > LONGEST_HEADING || typeof cells[at] === "number" ? "" : heading,
    ),
    new Set(wordsIn(columns.map(([, { names, units }]) => `${names} ${units}`).join())),
  );
  const words = said.map((heading) => heading.words.join(" "));
  const taken = Object.values(given).flat();
  const filledUnder = (at: number): unknown[] =>
    cellsUnder(range, row, at, SEARCHED_ROWS)
      .map(plain)
      .filter((cell) => !isBlankOrZero(cell));
  const rivals: Header["rivals"] = {};
  for (const [name, column] of columns) {
    const isFree = (at: number): boolean =>
      !taken.includes(at) && !column.unless?.(filledUnder(at), words[at], words, headings[at]);
    const places = given[name] ?? bestFits(column, said, isFree);
    if (places.length > 0) rivals[name] = places;
  }
  return withMissing({ row, headings, words, chosen, columns: {}, rivals, missing: [], unfound }, kind);
}

function readMap(map: Range, { name, columns }: TableKind): Header["chosen"] {
  const chosen: Header["chosen"] = {};
  for (const cells of map) {
    const [ours, theirs, more] = cells.filter((cell) => !isBlankOrZero(cell)).map(plain);
    if (ours === undefined) continue;
    if (more !== undefined) {
      throw invalid("columnCount")`{map} has more than two cells in a row.
        Give rows of our name and the heading in {${name}}.`;
    }
    const column = readChoice("map", String(ours).replace(/isation/i, "ization"), Object.keys(columns));
    if (column in chosen) throw invalid("givenTwice")`{map} has ${column} twice. Keep one.`;
    if (theirs !== undefined) chosen[column] = typeof theirs === "number" ? theirs : String(theirs);
  }
  return chosen;
}

export function placesOf(heading: string | number = "", headings: string[], range: Range): number[] {
  if (typeof heading === "number") return range.some((cells) => heading - 1 in cells) ? [heading - 1] : [];
  return headings.flatMap((each, at) => (nameKey(each) === nameKey(heading) ? [at] : []));
}

/** The kinds' names are few and never change, so each is taken apart once. */
const wordsIn = remembering((names: string) => [...new Set(names.split(/\W+/))]);
const namesIn = remembering((entry: string) =>
  entry.split(",").map((name) => ({
    allowed: wordsIn(name),
    needed: (name.match(/\S+/g) ?? []).filter((term) => !term.endsWith("?")).map(wordsIn),
  })),
);

/** The places of the headings that fit a column best. */
function bestFits(
  { names, units = "", vague }: ColumnKind,
  row: HeadingWords[],
  isFree: (at: number) => boolean,
): number[] {
  const placesNamed = (entry: string): number[] => {
    const fits = (words: string[]): boolean =>
      namesIn(entry).some(
        ({ allowed, needed }) =>
          words.every((word) => allowed.includes(word) || wordsIn(units).includes(word)) &&
          needed.every((either) => either.some((word) => words.includes(word))),
      );
    return [...row.keys()].filter((at) => fits(row[at].words) && isFree(at));
  };
  const ranked = names.map(placesNamed);
  const ranks = row.map(({ words, hasShortForm, isStray }, at) => {
    const rank = ranked.findIndex((places) => places.includes(at));
    // The best names are best only when they are written out, with any unit after them.
    const isPlain = !hasShortForm && !units.split(" ").includes(words[0]);
    return rank < 0 ? Infinity : (rank || Number(!isPlain)) + (isStray ? names.length : 0);
  });
  const vagues = vague ? placesNamed(vague) : [];
  const top = Math.min(...ranks);
  const mayWin = top < (vagues.length > 0 ? 2 : Infinity);
  return ranks.flatMap((rank, at) => (vagues.includes(at) || (rank === top && mayWin) ? [at] : []));
}

const dayOf = (cell: unknown): string => String(cell).replace(/[ T]\d\d?:\d\d.*/, "");

/** Columns agree if no row has different figures in them. A time of day does not count. */
function fullestIfAgreed(range: Range, headerRow: number, places: number[]): number | undefined {
  const filled = places.map(() => 0);
  for (let row = headerRow + 1; row < range.length; row++) {
    let first: unknown;
    for (let each = 0; each < places.length; each++) {
      const cell = plain(range[row][places[each]]);
      if (isBlank(cell) || cell === plain(range[headerRow][places[each]])) continue;
      first ??= cell;
      if (cell !== first && Number(cell) !== Number(first) && dayOf(cell) !== dayOf(first)) return undefined;
      filled[each]++;
    }
  }
  return places[filled.indexOf(Math.max(...filled))];
}

export function checkHeader({ missing, unfound, chosen, refusal }: Header, { name, asks }: TableKind): void {
  if (refusal) throw refusal;
  if (unfound.length > 0) {
    throw invalid("unknownHeading")`{map} gives ${shown(chosen[unfound[0]])} for ${unfound[0]},
      but the header of {${name}} has no such heading. Spell it as it stands there.`;
  }
  if (missing.length > 0) {
    const lacking = listed([...new Set(missing.map(([column]) => column))]);
    throw invalid("missingColumn")`{${name}} has no column headed ${lacking}.
      Include a header row with ${asks}, or name its own headings in {map}.`;
  }
}

export function rivalHeadings(name: string, { headings, rivals }: Header, column: string): LoanError {
  const [one, other] = (rivals[column] ?? []).map((at) => shown(headings[at]));
  return invalid("ambiguousHeading")`{${name}} has both ${one} and ${other}, which disagree,
    and either could be the ${column}. Say which in {map}.`;
}
