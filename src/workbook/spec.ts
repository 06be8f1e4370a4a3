import type { Formula } from "./formula";
import { type Chart, DAYS_TO_1904, type Validation, type Value } from "./model";

/*
 * What a sheet holds, with no word of where.
 * Dates are serials of the 1900 system; the layout shifts them for a 1904 workbook.
 */

export type { Value };
export type Display = "money" | "percent" | "count" | "number" | "years" | "flag" | "date" | "month" | "text";

/** Its formula is what the cell holds on a live sheet until it is typed over. */
export interface Input extends Line {
  name: string;
  value: Value;
  validation?: Validation;
  /** The sheet does not follow it: it is not shaded, and the check objects if it is changed. */
  fixed?: boolean;
}

export interface InputList {
  name: string;
  label: string;
  columns: ({ heading: string } & Pick<Column, "display" | "validation" | "linked">)[];
  rows: readonly (readonly unknown[])[];
  /** Whether the name takes in the headings too, as a loan tape's must. */
  withHeadings?: boolean;
  /** One column of sentences, which is no input and is not read back. */
  isStatement?: boolean;
  isUnprinted?: boolean;
  fixed?: boolean;
}

/** A line of the summary or of the workings. In a live summary, one with no formula goes blank when the inputs change. */
export interface Line {
  label: string;
  labelFormula?: Formula;
  display: Display;
  value?: Value;
  formula?: Formula;
  name?: string;
}

export interface Column {
  /** Unique on the sheet. */
  id: string;
  label: string;
  /** These two are for a line that runs across. A sum stands out from the lines above it. */
  labelFormula?: Formula;
  isSum?: boolean;
  display: Display;
  /** A flow adds up over time, a balance stands at a moment, and a key says which row this is. */
  kind?: "flow" | "balance" | "key";
  /** Digits after the point, in place of the display's own. */
  decimals?: number;
  /** Its figures in the used rows. A column that only serves formulas has none. */
  values?: readonly Value[];
  /** One that is filled down or, where the rows differ in kind, one for each. */
  formula?: Formula | Formula[];
  /** Its cell in the period-0 row, which a table has if any column has one. */
  opening?: Pick<Line, "value" | "formula">;
  /** Its cell in the totals row. */
  total?: Pick<Line, "value" | "formula">;
  /** Filled by the table's spilling formula. */
  spilled?: boolean;
  /** Makes it a shaded column to type in, with this sheet-scoped name. */
  input?: string;
  /** For a column to type in: the formulas that some of its cells hold until they are typed over. */
  linked?: readonly (Formula | undefined)[];
  validation?: Validation;
  /** A name for a column that is not typed in but is needed to read the sheet back. */
  name?: string;
  /** The name by which a model refers to it. */
  result?: string;
  /** Stands to the right of the printed page. */
  working?: boolean;
}

export interface Table {
  title: string;
  /** What its reader must know. It stands under the check. */
  hint?: string;
  columns: Column[];
  /** Whether its results' names take in the period-0 row, as they must when something is paid in it. */
  namesOpening?: boolean;
  /** How many rows are laid out, used or not. */
  room: number;
  /** Stands beside the front page, under the frozen headings, and prints on pages of its own. */
  isBeside?: boolean;
  isUnprinted?: boolean;
  /** Turns its columns into lines: the one in the frozen row, a block under that, or one below the printed pages. */
  across?: "timeline" | "block" | "workings";
  titleFormula?: Formula;
  /** A row is marked as wrong where a column with one of these ids holds a number other than 0. */
  marks?: string[];
  /** One formula that fills the spilled columns, and their headings too if there is no period-0 row. */
  spill?: { formula: Formula; withHeadings?: boolean };
}

export interface ChartSpec {
  title: string;
  type: Exclude<Chart["type"], "scatter">;
  category: string;
  series: string[];
  /** The column that the series add up to. A sheet draws it with them, as lines. */
  total?: string;
  /** Plots running totals under this title: a level payment says little, and a lump sum flattens the rest. */
  runningTitle?: string;
}

export interface Fault {
  when: Formula;
  /** The number of the sheet's row at fault, which is then the subject of the message. */
  row?: Formula;
  message: string;
}

/** A line of the check list: what holds while none of its faults is found. */
export interface Proof {
  holds: string;
  faults: Fault[];
}

/** The verdict is the first fault that is found; with none, `passed`. */
export interface Check {
  proofs: Proof[];
  passed: string;
  /** A fault that the figures have as they stand. */
  failed?: string;
  /** Whether a warning stands under it. It is then not green, which would read as approval. */
  isQualified?: boolean;
  /** Whether the verdict stands alone, with no list of what holds. */
  isUnlisted?: boolean;
}

/** A sentence that the reader should see before the figures. */
export interface Finding {
  tone: "info" | "success" | "warning";
  text: string;
  details?: string[];
}

export interface SheetSpec {
  /** A small note beside the page, in a named cell. */
  marker: { name: string; text: string };
  title: string;
  subtitle: string;
  /** False for a sheet of values, which then holds no formula and shades no input. */
  live: boolean;
  decimals: number;
  date1904: boolean;
  currency?: string;
  inputs: Input[];
  lists: InputList[];
  summary: Line[];
  workings: Line[];
  workingsSpill?: Formula;
  /** Under the workings: ranges of two columns, each under a name, whose labels are read too. */
  optionRanges?: { name: string; lines: Line[] }[];
  /** Named cells that are no part of the plan's arithmetic. Each label says why it is there. */
  constants: Line[];
  /** Holds while the tables are as built. Only for a sheet with findings, or with a figure that has no formula. */
  areTablesAsBuilt?: Formula;
  check: Check;
  findings: Finding[];
  /** The conventions that the figures follow, a sentence each. */
  notes: string[];
  tables: Table[];
  charts: ChartSpec[];
}

/** A value as the workbook stores it. */
export function stored<T>(value: T, display: Display, { date1904 }: Pick<SheetSpec, "date1904">): T | number {
  const shifts = date1904 && (display === "date" || display === "month");
  return shifts && typeof value === "number" ? value - DAYS_TO_1904 : value;
}

/** The empty rows at the foot of a live list, to add to. */
export const SPARE_LIST_ROWS = 2;

/** The cells before a line's first period, as rows of its room. A spill starts in the second of them. */
export const ACROSS = { label: -3, total: -2, opening: -1 };
