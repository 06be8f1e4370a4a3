import { invalid } from "../../engine/errors";
import { checkSize, MAX_PERIODS } from "../../engine/limits";
import type { Prepayment } from "../../engine/loan/terms";
import { finish } from "../pacing";
import { type NumberReader, readCount, separatorsOfColumn } from "../read/number";
import { isLabel } from "../read/rows";
import { isBlank, isBlankOrZero, type Range } from "../values";
import { days } from "./dates";
import { NAMES_A_NOTE } from "./heading-words";
import type { ColumnKind, Header, ReadingOptions, Style, TableKind } from "./kind";
import type { ListHints } from "./lists";
import { headingRow, isData, isSumOf, isTotalRow, type Layout, upright } from "./places";
import { OpenTable } from "./reader";
import { placeRepeats, repeatOf } from "./recurring";
import { amounts, cellByCell, text } from "./styles";

export interface EventLayout extends ListHints {
  /** For a form, which shows how the list was read and lets its columns be chosen. */
  form?: Pick<ReadingOptions, "map" | "onReport">;
  /** Whether rows start with a date or a period number. */
  dated?: boolean;
  /** Reads the second column, which is a rate if this is given and an amount if not. */
  readRate?: NumberReader;
}

const NAMES_A_TIME = /date|period|month|term|when|from|day|^number\b/;
const NAMES_A_VALUE = /amount|rate|extra|prepay|drawdown|value/;

/** Rows of (period or date, value). */
export function readEvents(name: string, given: Range, layout: EventLayout): [number, number][] {
  return readRows(name, given, layout, false) as [number, number][];
}

/** Rows of (period or date, amount), each with an optional `every` and `last`. */
export function readPrepayments(name: string, given: Range, layout: EventLayout): Prepayment[] {
  return readRows(name, given, layout, true);
}

/** A list has no proof, so a column of figures that would be left out is refused. */
function listKind(
  name: string,
  { dated, readRate, separators }: EventLayout,
  mayRecur: boolean,
): TableKind<Record<string, ColumnKind>> {
  const [when, value] = [dated ? "date" : "period", readRate ? "rate" : "amount"];
  const times = dated ? days : cellByCell(readCount);
  const rates: Style<unknown> = ({ cells }) => {
    const hint = separatorsOfColumn(cells, separators);
    return (cell) => readRate?.(value, cell, hint);
  };

  function byPlace(header: Header, layout: Layout): void {
    const { says } = layout;
    const { chosen } = header;
    checkSize(name, layout.rows.length, MAX_PERIODS, "rows", "Give fewer");
    const figures = layout.figureColumns(2).filter((at, nth) => nth < 2 || !says(at, NAMES_A_NOTE));
    // Headings that name every column may put them in any order.
    const namesAll = [when, value, "every"].every((each) => each in header.columns);
    if (namesAll && !figures.some(layout.isFree)) return;
    const { pair, ...repeats } = mayRecur ? placeRepeats(name, header, layout, figures) : { pair: figures };
    if (pair.length !== 2 && !(value in chosen)) {
      header.refusal = invalid("columnCount")`{${name}} has figures in ${pair.length} of its columns.
        Give two: the ${when}, then the ${value}${mayRecur ? ". To repeat it, add every and last" : ""}.`;
      return void delete header.columns[value];
    }
    const [left, right] = pair;
    if (says(right, NAMES_A_TIME) && !says(left, NAMES_A_TIME) && says(left, NAMES_A_VALUE)) pair.reverse();
    const first = pair.length === 2 ? pair[0] : header.columns[when];
    const placed = Object.entries({ [when]: first, [value]: pair[1], ...repeats });
    for (const [column, at] of placed)
      if (at !== undefined && !(column in chosen)) header.columns[column] = at;
    header.rivals = {};
  }

  const columns = {
    [when]: { names: [`${when} payment|prepayment|effective?`], holds: times },
    [value]: {
      names: [`${value} new|annual|interest|extra|prepayment? currency|percent?`],
      holds: readRate ? rates : amounts,
    },
    ...(mayRecur && {
      every: { names: ["every|frequency|repeat|repeats|interval|recurrence"], holds: text },
      last: { names: ["last|until|end date|period?"], holds: times },
    }),
  };
  return { name, columns, needs: [[when], [value]], asks: `${when} and ${value}`, byPlace };
}

function readRows(name: string, given: Range, layout: EventLayout, mayRecur: boolean): Prepayment[] {
  const range = upright(given);
  const [heading, last] = [headingRow(range), range.map(isData).lastIndexOf(true)];
  if (last <= heading && (heading < 0 || range[0].length > 1)) return [];
  const { readRate, separators, date1904, localOrder, form } = layout;
  const kind = listKind(name, layout, mayRecur);
  const table = new OpenTable(range, kind, { ...form, separators, date1904, localOrder });
  const { keys, header } = table;

  const events: Prepayment[] = [];
  const job = table.eachRow((row) => {
    const [when, cell] = [row.cell(keys[0]), row.cell(keys[1])];
    if ((isBlankOrZero(when) && isBlankOrZero(cell)) || isTotalRow(row.cells)) return;
    const value = !readRate && isBlank(cell) ? 0 : (row.need(keys[1]) as number);
    const isNote = value === 0 && !readRate && isLabel(when);
    const mayBeTotal = row.row === last && isBlankOrZero(when) && events.length > 1;
    if (isNote || (mayBeTotal && isSumOf(value, events, (event) => event[1]))) return;
    // A row with no amount is read too: "12 5000" typed into its first cell must be refused.
    const moment = row.need(keys[0]) as number;
    const repeat: ReturnType<typeof repeatOf> = mayRecur ? repeatOf(row, header) : [];
    if (readRate || value !== 0) events.push([moment, value, ...repeat]);
  });
  finish(job);
  return events;
}
