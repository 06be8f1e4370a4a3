// How the cells of a column are read. Dates and rates have files of their own.

import {
  readAmount,
  readCount,
  readNumber,
  type Separators,
  separatorsOfColumn,
  splitTerm,
} from "../read/number";
import { remembering } from "../../engine/lookups";
import { readChoice } from "../read/words";
import { plain } from "../values";
import type { ColumnView, Style } from "./kind";

/** A column has few different rates, terms and dates, so each is read once. */
export const REMEMBERED = 20_000;
/** So many amounts nearly always show the separators, which spares a pass over the rest. */
const SAMPLED_ROWS = 5000;
const PLAIN_AMOUNT = /^\d{1,15}(?:\.\d\d?)?$/;
const DEBIT_OR_CREDIT = /^(.*[\d)]) ?(dr?|cr?|s|h)\.?$/i;

/** A number is read in less time than it is looked up. */
export function rememberingTexts<Value>(read: (cell: unknown) => Value): typeof read {
  const recall = remembering(read, REMEMBERED);
  return (cell) => (typeof cell === "number" ? read(cell) : recall(cell));
}

/** For cells that are read alike in any column. */
export function cellByCell<Value>(read: (name: string, cell: unknown) => Value): Style<Value> {
  return (column) => (cell) => read(column.name, cell);
}

export const text: Style<string> = () => (cell) => String(plain(cell));

export const oneOf = <Choice extends string>(choices: readonly Choice[]): Style<Choice> =>
  cellByCell((name, cell) => readChoice(name, cell, choices));

/** A length of time, which its heading or its cell may give in years. */
export const months: Style<number> = (column) => (cell) => {
  const { figure, unit = column.says("years") ? "years" : "months" } = splitTerm(cell);
  return readCount(column.name, unit === "years" ? readNumber(column.name, figure) * 12 : figure);
};

export function amounts(
  { name, cells, alike, beside, options }: ColumnView,
  figureOf = plain,
): (cell: unknown) => number {
  const sample = separatorsOfColumn(() => cells(SAMPLED_ROWS).map(figureOf));
  const ofOthers = separatorsOfColumn(() => alike(SAMPLED_ROWS).map(figureOf));
  const ofRates = separatorsOfColumn(() => beside("Rate")?.cells(SAMPLED_ROWS) ?? []);
  const whole = separatorsOfColumn(() => cells().map(figureOf), options.separators);
  // A file may come from another country than the workbook: beside rates such as 5,5, "250.000" is thousands.
  const asThousands = (cell: unknown): Separators | undefined =>
    String(cell).includes(ofRates()?.decimal ?? "") ? undefined : ofRates();
  return (cell) => {
    if (typeof cell === "number") return readAmount(name, cell);
    if (typeof cell === "string" && PLAIN_AMOUNT.test(cell)) return +cell;
    return readAmount(name, figureOf(cell), () => sample() ?? ofOthers() ?? asThousands(cell) ?? whole());
  };
}

/** A bank's amounts: DR, or the German S, is negative. Where only CR is marked, so are the figures with no mark. */
export const bankAmounts: Style<number> = (column) => {
  const partsOf = (cell: unknown): string[] | null =>
    typeof cell === "number" ? null : DEBIT_OR_CREDIT.exec(String(plain(cell)));
  const sideOf = (cell: unknown): string | undefined =>
    partsOf(cell)?.[2][0].toLowerCase().replace("s", "d").replace("h", "c");
  const sides = new Set(column.cells().map(sideOf).filter(Boolean));
  const unmarked = sides.has("c") && !sides.has("d") ? "d" : "c";
  const read = amounts(column, (cell) => partsOf(cell)?.[1] ?? cell);
  return (cell) => ((sideOf(cell) ?? unmarked) === "d" ? 0 - read(cell) : read(cell));
};
