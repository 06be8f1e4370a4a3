import { isoDate } from "../../engine/dates/civil";
import { invalid, listed, shown, shownPercent } from "../../engine/errors";
import { checkSize, MAX_PERIODS } from "../../engine/limits";
import { inOrder } from "../../engine/lists";
import { finish } from "../pacing";
import { isDateText, lastCenturyOf } from "../read/date";
import { isLabel } from "../read/rows";
import { isOneCell, plain, type Range } from "../values";
import { days } from "./dates";
import { placesOf } from "./header";
import { nameKey } from "./heading-words";
import type { ColumnKind, Header, ReadingOptions, Style, TableKind } from "./kind";
import { cellsUnder, holdsNoFigure, isTotalRow, type Layout, placesIn, upright } from "./places";
import { bareRate, givenUnit, readInUnit, SURE_FRACTION } from "./rates";
import { OpenTable, saysNothing } from "./reader";
import { text } from "./styles";

/** Their headings, with a bar after each. All of them publish percentages. */
const NEW_YORK_FED = /Rate Type\|Rate \(%\)/i;
const PUBLISHERS = [
  NEW_YORK_FED,
  // FRED has a series' code, not a name that a person would type.
  /observation_date\||(?:^|\|)DATE\|(?!(?:RATE|FIXING|INDEX|VALUE|[A-Z]*IBOR|SONIA|ESTR|PRIME)\|)[A-Z][A-Z\d_]+\|/,
  // The Bank of England.
  /\bIU[DMQA][A-Z\d]{4}\b/,
  // The ECB.
  /TIME[ _]PERIOD\|/,
];
const headingsOf = ({ headings }: Header): string => `${headings.join("|")}|`;

const fixingDays: Style<number> = (column) =>
  days(column, {
    lastCenturyFrom: lastCenturyOf(column.cells()),
    ...(NEW_YORK_FED.test(headingsOf(column.report.header)) && { localOrder: "mdy" }),
  });

const fixings: Style<number> = (column) => (cell) => readInUnit(column.name, cell, column.report.rateUnit);

const COLUMNS = {
  Date: {
    names: ["effective|observation|fixing|value? date", "time period, day"],
    takesFirst: true,
    holds: fixingDays,
  },
  Rate: {
    names: ["interest|index? rate|fixing", "obs? value", "close|closing"],
    units: "percent annual",
    holds: fixings,
  },
  // One file may have several indexes, one under the other.
  Name: { names: ["rate type"], holds: text },
} satisfies Record<string, ColumnKind>;

export const INDEX_HISTORY: TableKind<typeof COLUMNS> = {
  name: "index",
  columns: COLUMNS,
  needs: [["Date"], ["Rate"]],
  asks: "Date and Rate",
};

/** A date is none, nor is a period such as the ECB's "2026Jan". */
function isRate(value: unknown): boolean {
  const written = String(plain(value));
  return !holdsNoFigure(value) && !isDateText(written) && !/^\d{4}/.test(written);
}

function ratePlaces(range: Range, { row, columns }: Header): number[] {
  return placesIn(range).filter((at) => at !== columns.Date && cellsUnder(range, row, at).some(isRate));
}

function placeColumns(name: string, header: Header, layout: Layout, series?: string): void {
  const { headings, columns, rivals, chosen } = header;
  const [range, figures] = [layout.range, layout.figureColumns(2)];
  const rates = ratePlaces(range, header);
  columns.Date ??= figures.find((at) => !rates.includes(at)) ?? figures[0];
  if (series !== undefined && columns.Name === undefined) {
    const whole = placesOf(series, headings, range);
    const named =
      whole.length > 0 ? whole : rates.filter((at) => nameKey(headings[at] ?? "").includes(nameKey(series)));
    if (named.length === 1)
      return void Object.assign(header, { columns: { ...columns, Rate: named[0] }, rivals: {} });
    throw invalid("unknownHeading")`{${name}} has ${named.length > 1 ? "more than one" : "no"} column
      for ${shown(series)}. Head one column so, or give its whole heading.`;
  }
  if (columns.Rate !== undefined || rivals.Rate || chosen.Rate) return;
  const [only = columns.Date + 1, ...others] = rates.filter((at) => at !== columns.Date);
  columns.Rate = only;
  if (others.length === 0) return;
  const rivalHeadings = listed([only, others[0]].map((at) => shown(headings[at] || at + 1)));
  throw invalid("columnCount")`{${name}} has rates under ${rivalHeadings}.
    Give the dates and one of them, or say in {map} which is the Rate.`;
}

/** One rate for every day, or rows of (date, fixing) in order of date. `series` names one index among several. */
export function readIndex(
  name: string,
  given: Range,
  options: ReadingOptions = {},
  series?: string,
): number | [number, number][] {
  if (given.length === 0 || isOneCell(given)) return readInUnit(name, given[0]?.[0], givenUnit(options));
  const range = upright(given);
  const byPlace = (header: Header, layout: Layout): void => placeColumns(name, header, layout, series);
  const table = new OpenTable(range, { ...INDEX_HISTORY, name, byPlace }, options);
  const { header, report, column } = table;

  // Under a heading with %, a cell that shows 3.5% still holds 0.035.
  const least = column("Rate")?.says("percent") ? SURE_FRACTION : 1;
  const isPercent =
    options.isTyped ||
    PUBLISHERS.some((headings) => headings.test(headingsOf(header))) ||
    ratePlaces(range, header).some((at) =>
      cellsUnder(range, header.row, at).some((cell) => Math.abs(bareRate(cell) ?? 0) > least),
    );
  report.rateUnit = givenUnit(options) ?? (isPercent ? "percent" : "fraction");

  const byDay = new Map<number, { fixing: number; row: number }>();
  const job = table.eachRow((row) => {
    const cell = plain(row.cell("Rate"));
    const isHoliday =
      !row.has("Rate") ||
      /^(?:nd|#?n\/?a)$/i.test(String(cell)) ||
      (cell === 0 && (saysNothing(row.cell("Date")) || isLabel(row.cell("Date"))));
    const isPreface = byDay.size === 0 && isLabel(row.cell("Date")) && !isRate(cell);
    if (isHoliday || isPreface) return;
    if (isTotalRow(row.cells) || (series && row.has("Name") && nameKey(row.need("Name")) !== nameKey(series)))
      return;
    const [date, fixing] = [row.need("Date"), row.need("Rate")];
    const twin = byDay.get(date) ?? { fixing, row: row.row };
    if (twin.fixing === fixing) return void byDay.set(date, twin);
    throw invalid("twoRates")`${isoDate(date)} has both ${shownPercent(twin.fixing)},
      in row ${String(twin.row + 1)}, and ${shownPercent(fixing)}. Keep one.`;
  });
  finish(job);
  checkSize(name, byDay.size, MAX_PERIODS, "rows", "Give fewer");
  if (byDay.size > 0)
    return inOrder([...byDay].map(([date, { fixing }]): [number, number] => [date, fixing]));
  const heading = shown(header.headings[header.columns.Rate ?? -1] || "Rate");
  throw invalid("noFixing")`{${name}} has no fixing${series ? ` of ${series}` : ""} under ${heading}.
    Give rows of date and fixing, or say in {map} which column is the Rate.`;
}
