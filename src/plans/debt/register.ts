// A register, its events and its index under our own headings, as the form shows them and the sheet holds them.

import { type OptionName, OPTIONS } from "../../cells/options/descriptions";
import type { Job } from "../../cells/pacing";
import { readPercent } from "../../cells/read/number";
import { readIndex } from "../../cells/tables/index-history";
import type { ReadingOptions } from "../../cells/tables/kind";
import { isTotalRow } from "../../cells/tables/places";
import { readInUnit } from "../../cells/tables/rates";
import { OpenTable, saysNothing } from "../../cells/tables/reader";
import {
  currencyOf,
  indexNameOf,
  ONLY_THROUGH_MAP,
  OPTION_COLUMNS,
  registerKind,
  type RegisterRow,
} from "../../cells/tables/register/columns";
import { FACILITY_EVENTS } from "../../cells/tables/register/events";
import { ownOptions } from "../../cells/tables/register/facilities";
import { plain, type Range } from "../../cells/values";
import { TIMES_A_YEAR } from "../../engine/dates/frequencies";
import { capitalised, invalid } from "../../engine/errors";
import { ascending, listOf } from "../../engine/lists";
import type { Facility } from "../../engine/reports/facility";
import type { Display, InputList, Value } from "../../workbook/spec";
import { headed, headedList } from "../figures";
import { optionQuestion } from "../form/options";
import { isShare } from "../form/questions";
import { DATE_FIELD, rowField } from "../form/row-layouts";
import type { Field, RowLayout } from "../plan";
import { percentText, wordForFrequency } from "../wording";

type RowField = RowLayout["fields"][number];
export type Rows = readonly (readonly Value[])[];

const listed = (values: string[]): Field["choices"] =>
  values.map((value) => ({
    value,
    label: capitalised(value.replace(/[A-Z]/, (next) => `-${next.toLowerCase()}`)),
  }));

function optionField(name: OptionName, column: string): RowField {
  const { kind, label, choices, mayBeShare } = optionQuestion(name);
  const field = rowField(ONLY_THROUGH_MAP.includes(name) ? label : column, kind, label, {
    choices,
    required: false,
  });
  if (name === "perYear")
    return {
      ...field,
      label: column,
      kind: "choice",
      choices: listed(Object.keys(TIMES_A_YEAR)),
      placeholder: "Monthly",
    };
  if (kind === "flag") return { ...field, kind: "choice", choices: listed(["true", "false"]) };
  if (name === "amortRate") return { ...field, kind: "text", placeholder: "5%, or 5%; 10%" };
  return mayBeShare || (kind === "choice" && !choices) || name === "decimals"
    ? { ...field, kind: "text" }
    : field;
}

const own = (key: string, kind: Field["kind"], label = key): RowField =>
  rowField(key, kind, label, { required: key === "Facility" });
/** The columns that come first, in their order. The form opens with those that are usual. */
const LEADING: Record<string, "usual" | "rare"> = {
  Facility: "usual",
  Amount: "usual",
  Balance: "rare",
  Rate: "usual",
  Index: "rare",
  Margin: "rare",
  Start: "usual",
  Maturity: "usual",
  Term: "rare",
  Frequency: "usual",
  "Day count": "usual",
  Method: "usual",
  "Amort rate": "usual",
  Costs: "rare",
  PIK: "rare",
  Commitment: "rare",
  "Commitment fee": "rare",
};
const placeOf = ({ key }: RowField): number => [...Object.keys(LEADING), key].indexOf(key);

/** Every column that a register may have, by its heading. So a pasted one shows as forms with nothing lost. */
export const FACILITY_FIELDS: RowField[] = [
  ...["Facility", "Index", "Currency"].map((key) => own(key, "text")),
  ...["Amount", "Balance"].map((key) => own(key, "amount")),
  ...["Rate", "Margin"].map((key) => own(key, "percent")),
  own("Start", "date"),
  own("Term", "count", "Term in months"),
  ...[...OPTION_COLUMNS].map(([name, column]) => optionField(name, column)),
]
  .map((field) => ({ ...field, isRare: LEADING[field.key] !== "usual" }))
  .sort((one, other) => placeOf(one) - placeOf(other));

export const EVENT_FIELDS: RowField[] = [
  own("Facility", "text"),
  DATE_FIELD,
  rowField("amount", "text", "Amount, or rate with %"),
  rowField("kind", "choice", "Kind", {
    choices: listed(["draw", "prepay", "instalment", "rate"]),
    placeholder: "Choose",
  }),
];

/** A row of the register. `columns` has those that are no option, by their headings. */
export function facilityRow(columns: Record<string, Value | undefined>, options: Partial<Facility>): Value[] {
  const cells: Record<string, unknown> = { ...columns };
  for (const [name, column] of OPTION_COLUMNS) {
    const value: unknown = Reflect.get(options, name);
    cells[ONLY_THROUGH_MAP.includes(name) ? OPTIONS[name].label : column] = isShare(value)
      ? percentText(value.share)
      : name === "type" && value !== undefined
        ? Boolean(value)
        : value;
  }
  cells.Frequency = wordForFrequency(options.perYear) ?? options.perYear;
  cells["Amort rate"] = [options.amortRate ?? []].flat().map(percentText).join("; ");
  return FACILITY_FIELDS.map(({ key }) => (cells[key] ?? "") as Value);
}

/** Rows that were typed into the form have no header, and their rates are already fractions. */
function withHeader(typed: Range): Range {
  const at = FACILITY_FIELDS.findIndex(({ key }) => key === "Amort rate");
  const inPercent = (cell: unknown): string => String(cell).replace(/\d(?=\s*(?:;|$))/g, "$&%");
  return [
    FACILITY_FIELDS.map(({ key }) => key),
    ...typed.map((row) => row.map((cell, place) => (place === at ? inPercent(cell) : cell))),
  ];
}

export function* readFacilities(cells: Range, how: ReadingOptions & { isInFields?: boolean }): Job<Rows> {
  const table = how.isInFields
    ? new OpenTable(withHeader(cells), registerKind(), { separators: how.separators, rateUnit: "fraction" })
    : new OpenTable(cells, registerKind(), how);
  const figure = (row: RegisterRow, column: string): number | undefined =>
    row.has(column) && (!saysNothing(row.cell(column)) || String(plain(row.cell(column))) === "0")
      ? (row.need(column) as number)
      : undefined;
  const rows: Value[][] = [];
  yield* table.eachRow((row) => {
    const columns: Record<string, Value | undefined> = Object.fromEntries([
      ...["Facility", "Start", "Term"].map((column) => [column, row.get(column)]),
      ["Index", indexNameOf(row)],
      ["Currency", currencyOf(row)],
      ...["Amount", "Balance", "Rate", "Margin"].map((column) => [column, figure(row, column)]),
    ]);
    const terms = ownOptions(row);
    const isTitle =
      row.cells.filter((cell) => !saysNothing(cell)).length === 1 && columns.Facility && !how.isInFields;
    if (isTitle || (isTotalRow(row.cells) && !(columns.Start ?? terms.maturity ?? terms.method)))
      return row.passOver("A total or a title.");
    if (row.get("From"))
      throw invalid(
        "cannotApply",
      )`From dates one row's Balance, but here all are owed on one day. Leave that column out.`;
    if (columns.Index && !("Margin" in table.header.columns)) {
      row.warn(`Rate is taken as the margin over ${columns.Index}.`);
      Object.assign(columns, { Margin: columns.Rate, Rate: undefined });
    }
    return rows.push(facilityRow({ ...columns, Facility: columns.Facility ?? `Row ${row.row + 1}` }, terms));
  });
  return rows;
}

export function* readEventRows(cells: Range, how: ReadingOptions): Job<Rows> {
  const rows: Value[][] = [];
  yield* new OpenTable(cells, FACILITY_EVENTS, how).eachRow((row) => {
    const kind = row.need("Kind");
    const amount =
      kind === "rate"
        ? percentText(readInUnit("Amount", row.cell("Amount"), how.isTyped ? "percent" : undefined))
        : row.need("Amount");
    return rows.push([row.need("Facility"), row.need("Date"), amount, kind]);
  });
  return rows;
}

const DISPLAYS: Partial<Record<string, Display>> = {
  amount: "money",
  percent: "percent",
  date: "date",
  "Amort rate": "percent",
  Costs: "money",
  Balloon: "money",
};

/** The usual columns, and any other that is filled in. A lone share to repay is a number there. */
export function registerList(rows: Rows): InputList {
  const places = FACILITY_FIELDS.flatMap(({ isRare }, at) =>
    !isRare || rows.some((row) => row[at] !== "") ? at : [],
  );
  const fields = places.map((at) => FACILITY_FIELDS[at]);
  const onSheet = (cell: Value, { key }: RowField): Value =>
    key === "Amort rate" && /^[^;]+$/.test(String(cell)) ? readPercent(key, cell) : cell;
  const columns = fields.map(({ key, kind }) => ({
    heading: key,
    display: DISPLAYS[key] ?? DISPLAYS[kind] ?? "text",
  }));
  return headedList(
    "Facilities",
    "Register",
    columns,
    rows.map((row) => places.map((at) => onSheet(row[at], FACILITY_FIELDS[at]))),
  );
}

/** More spare rows than a list has, since a forecast is tried out here. */
const SPARE_EVENTS = 3;

export function eventList(rows: Rows): InputList {
  const columns = headed({ Facility: "text", Date: "date", Amount: "money", Kind: "text" });
  return headedList("Events", "Events", columns, [...rows, ...listOf(SPARE_EVENTS, () => [])]);
}

/** One rate for every day is a fixing on 1 January 1970. */
export const LONG_AGO = 25_569;

/** A column of fixings for each index that the register names. None if it names none. */
export function indexList(cells: Range, facilities: Rows, how: ReadingOptions): InputList | undefined {
  const at = FACILITY_FIELDS.findIndex(({ key }) => key === "Index");
  const names = [
    ...new Map(facilities.map((row) => [String(row[at]).toLowerCase(), String(row[at])])).values(),
  ].filter(Boolean);
  if (names.length === 0) return undefined;
  const series = names.map((name) => {
    const read = readIndex("index", cells, how, name);
    return new Map(typeof read === "number" ? [[LONG_AGO, read]] : read);
  });
  const dates = ascending(new Set(series.flatMap((each) => [...each.keys()])));
  const columns = [...headed({ Date: "date" }), ...names.flatMap((name) => headed({ [name]: "percent" }))];
  return headedList(
    "Fixings",
    "Index",
    columns,
    dates.map((date) => [date, ...series.map((each) => each.get(date) ?? "")]),
  );
}
