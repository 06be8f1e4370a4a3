import type { FrequencyWord } from "../../engine/dates/frequencies";
import { invalid, shown } from "../../engine/errors";
import { frequencyWord, isNearFrequency } from "../read/frequency";
import { readCount } from "../read/number";
import { isLabel } from "../read/rows";
import { plain } from "../values";
import { inEnglish, NAMES_A_NOTE } from "./heading-words";
import type { ColumnKinds, Header } from "./kind";
import { holdsNoFigure, type Layout } from "./places";
import { type Row, saysNothing } from "./reader";

const NAMES_A_REPEAT =
  /\b(?:every|frequency|repeat\w*|interval|often|recur\w*|periodicity|periods|months|between|gap|step|spacing|cycle|cadence)\b/;
const ONCE = /\b(?:once|one|single|lump|never)\b/i;
const SPEAKS_OF_TIME = /\d|\b(?:every|each|per|twice)\b|\bda(?:y|ily)|week|month|quarter|year|annual/;
const NAMES_MONEY = /amount|balance|total|sum|fee|penalty|extra|prepay|value|rate/;

const saysHowOften = (cell: unknown): boolean =>
  isNearFrequency(cell) || saysNothing(cell) || ONCE.test(String(cell));

/** Where `every` and `last` stand among the columns of `figures`. `pair` is the others: there should be two. */
export function placeRepeats(
  name: string,
  { headings }: Header,
  { rows, places, says, entriesAt }: Layout,
  figures: number[],
): { pair: number[]; every?: number; last?: number } {
  const isUnknown = (column: number): boolean =>
    Boolean(headings[column]) && !says(column, /^(?:type|kind|scheduled)$/);
  const mayRepeat = (column: number): boolean => {
    if (says(column, NAMES_A_REPEAT)) return true;
    const texts = says(column, NAMES_A_NOTE) ? [] : entriesAt(column).filter(isLabel);
    // Under a heading that is not understood, other words show that the column holds notes.
    return texts.some(frequencyWord) && (!isUnknown(column) || texts.every(saysHowOften));
  };
  const named = places.findIndex((column) => column > figures[0] + 1 && mayRepeat(column));
  const isNamed = named > 0 && figures.filter((column) => column < named).length <= 2;
  if (!isNamed && (figures.length <= 2 || figures.slice(2).some((column) => says(column, NAMES_MONEY))))
    return { pair: figures };

  // Amounts that are all 0 make no column of figures, but they keep their place.
  const hasZeros = rows.some((cells) => plain(cells[figures[0] + 1]) === 0);
  const every = isNamed ? named : (hasZeros ? figures[0] + 1 : figures[1]) + 1;
  const before = figures.filter((column) => column < every);
  const [last, ...surplus] = figures.filter((column) => column > every);
  if (surplus.length > 0) return { pair: figures };
  if (isUnknown(every) && !mayRepeat(every)) {
    throw invalid("unknownHeading")`{${name}} has a column ${shown(headings[every])},
      which may say how often a row is paid. Head it "Every" if it does, and "Note" if not.`;
  }
  const pair = before.length === 2 ? before : [figures[0], figures[0] + 1];
  return { pair, every, ...(last && { last }) };
}

/** A row's `every` and `last`, as far as it has them. Any other text is a note, as is all under another heading. */
export function repeatOf(
  row: Row<ColumnKinds>,
  { headings, columns }: Header,
): [every?: number | FrequencyWord, last?: number] {
  if (row.cells.length <= 2) return [];
  const [count, last] = [row.cell("every"), row.cell("last")];
  const words = row.cells.filter((_, at) => at === columns.every || !headings[at]);
  const every = holdsNoFigure(count) ? words.map(frequencyWord).find(Boolean) : readCount("every", count);
  if (every === undefined) {
    const typed = headings[columns.every ?? -1] ? row.get("every") : undefined;
    const isUnclear = typeof typed === "string" && !ONCE.test(typed) && SPEAKS_OF_TIME.test(inEnglish(typed));
    const unread = isUnclear ? typed : words.find(isNearFrequency);
    if (unread) {
      throw invalid("notAFrequency")`{every} is ${shown(plain(unread))}. Give a number of periods,
        or a word such as monthly, quarterly or yearly. If it is a note, head its column "Note".`;
    }
  }
  if (holdsNoFigure(last)) return every === undefined ? [] : [every];
  if (every !== undefined) return [every, row.need("last") as number];
  throw invalid("needsAnother")`The row has an end, but does not say how often it is paid.
    Put a number of periods, or a word such as monthly, before the end.`;
}
