import { type Token, tokenize } from "@borgar/fx";
import { isBlank } from "../../cells/values";
import { linkIn } from "../../plans/links/link";
import type { Entries, Field } from "../../plans/plan";
import { fieldOf } from "../../plans/read-back/input-names";
import { MARKER_NAME, readMarker } from "../../plans/sheet/marker";
import { PERIODS_OF_YEARS } from "../../plans/sheet/sheet-spec";
import { area, contains, relative } from "../../workbook/address";
import { written } from "../../workbook/formula/text";
import { referenceOf } from "../../workbook/formula/tokens";
import type { SheetModel } from "../../workbook/model";
import { isFormula } from "../read-area";
import { type Survey, surveyOfModel } from "./survey";

const RECORD_NAME = "LoanplanRecord";
/** Later rows share the checksums of these, so that the record fits a cell. */
const MOST_ROWS = 3_000;

/** What a sheet remembers of its making, to tell its own cells from its user's. */
export interface BuildRecord {
  names: string[];
  charts: number;
  /** A checksum for each, without the inputs that load back into the form. */
  rows: number[];
  columns: number[];
}

/** A form, and so which of a sheet's cells are its inputs. */
export interface Form {
  fields: readonly Field[];
  entries: Entries;
}

/** The sheet with its record, in an unseen cell to the right of all others. */
export function withRecord(model: SheetModel, form: Form): SheetModel {
  const survey = surveyOfModel(model);
  const width = survey.formulas.reduce((most, row) => Math.max(most, row.length), model.columnWidths.length);
  const cell = area(0, width);
  const names = [...model.names, { name: RECORD_NAME, area: cell }];
  const record = {
    names: names.map(({ name }) => name),
    charts: model.charts.length,
    ...checksums(survey, form),
  };
  return {
    ...model,
    names,
    blocks: [...model.blocks, { ...cell, cells: [[JSON.stringify(record)]] }],
    styles: [...model.styles, { area: cell, style: { numberFormat: ";;;" } }],
  };
}

function valueOf({ names, values }: Survey, wanted: string): unknown {
  const found = names.find(({ name }) => name === wanted)?.area;
  return found && values[found.row]?.[found.column];
}

/** None for a sheet that an earlier version built. */
export function recordOf(survey: Survey): BuildRecord | undefined {
  try {
    return JSON.parse(String(valueOf(survey, RECORD_NAME)));
  } catch {
    return undefined;
  }
}

/** The filled cells in which a changed row meets a changed column. Every cell that the user has written is among them. */
export function usersCells(survey: Survey, record: BuildRecord, form: Form): string[] {
  const now = checksums(survey, form);
  const differs = (way: "rows" | "columns", at: number): boolean =>
    (now[way][at] || 0) !== (record[way][at] || 0);
  const dates = survey.names.find(({ name }) => name === "DateByRow")?.area;
  const shaded = survey.names.filter(({ name }) => name === "ExtraByRow" || name === "RateByRow");
  const isUsers = (row: number, column: number): boolean =>
    // A prepayment or a rate in a row without a date does not load back.
    shaded.some(
      ({ area }) => dates && contains(area, row, column) && isBlank(survey.values[row][dates.column]),
    ) ||
    (differs("rows", row % MOST_ROWS) && differs("columns", column));
  return survey.formulas.flatMap((line, row) =>
    line.flatMap((cell, column) => (!isBlank(cell) && isUsers(row, column) ? relative(row, column) : [])),
  );
}

function checksums(survey: Survey, { fields, entries }: Form): Pick<BuildRecord, "rows" | "columns"> {
  const stored = [...(readMarker(valueOf(survey, MARKER_NAME))?.inputs ?? []), "Years", RECORD_NAME];
  const inputs = survey.names.filter(({ name }) => stored.includes(name));
  function isLoaded({ name, area: cells }: Survey["names"][number], cell: unknown): boolean {
    const field = fieldOf(fields, name);
    if (!field) return name === RECORD_NAME;
    const isLinked = linkIn(field, entries[field.key]) !== undefined;
    if (field.kind === "text") return !isFormula(cell, valueOf(survey, name));
    if (!isFormula(cell)) return !isLinked || name === "Years";
    return (isLinked && cells.rows * cells.columns === 1) || cell === written(PERIODS_OF_YEARS);
  }
  const [rows, columns]: number[][] = [[], []];
  survey.formulas.forEach((line, row) =>
    line.forEach((cell, column) => {
      if (isBlank(cell) || inputs.some((input) => contains(input.area, row, column) && isLoaded(input, cell)))
        return;
      const sum = hashOf(`${row} ${column} ${asExcelKeepsIt(cell)}`);
      rows[row % MOST_ROWS] ^= sum;
      columns[column] ^= sum;
    }),
  );
  return { rows, columns };
}

/** Excel respells a formula's numbers and names, and rewrites its references when other sheets change. */
function asExcelKeepsIt(cell: unknown): string {
  const digits = (figure: unknown): string => Number(figure).toPrecision(13);
  if (!isFormula(cell)) return typeof cell === "number" ? digits(cell) : String(cell);
  const inside = (token: Token): string => (referenceOf(token)?.context?.length ? "!" : token.value);
  // Splitting into tokens is slow, and few formulas name a sheet.
  return (cell.includes("!") ? tokenize(cell).map(inside).join("") : cell)
    .replace(/\b\d[\d.]*(E[+-]\d+)?/gi, digits)
    .replace(/[@\s]/g, "")
    .toUpperCase();
}

/** FNV-1a, cut to 24 bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return ((hash >>> 24) ^ hash) & 0xffffff;
}
