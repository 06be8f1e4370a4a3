/** A sheet as plain data. Both writers take it, so what the tests recalculate is what Excel is sent. */

/** A cell's place, counted from 0. */
export interface Position {
  row: number;
  column: number;
}

/** A rectangle, from its top left cell. */
export interface Area extends Position {
  rows: number;
  columns: number;
}

export type Value = string | number | boolean;

/** An A1 formula in US English, with its leading "=", and its value once the sheet is calculated. */
export interface FormulaCell {
  formula: string;
  /** The same for all the cells of one formula that is filled down, so that it need be parsed only once. */
  fill?: string;
  cached?: Value;
}

/** A string is always text, whatever it looks like. `null` leaves the cell empty. */
export type Content = Value | FormulaCell | null;

/** A rectangle of contents, from its top left cell. */
export interface Block extends Position {
  cells: Content[][];
}

/** One LOAN formula and the table that it spills. Only the anchor is written in Excel. */
export interface SpillingFormula extends Position {
  formula: string;
  cached?: (string | number)[][];
}

/** Colours are "#RRGGBB". */
export interface Style {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  fontSize?: number;
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  wrap?: boolean;
  /** The colour of a thin line under every row of the area. */
  ruleBelow?: string;
}

export type Styled = { area: Area; style: Style };

export interface Chart {
  title: string;
  /** `scatter` is straight lines without markers, whose categories are numbers on a value axis. */
  type: "line" | "columnStacked" | "column" | "area" | "scatter";
  categories: Area;
  /** Spaces the categories, which are dates, by time. A column is one `unit` wide. */
  dateAxis?: { unit: "Days" | "Months"; monthsPerLabel: number };
  categoryTitle: string;
  categoryFormat: string;
  valueFormat: string;
  series: { name: string; values: Area; color: string }[];
  /** The cells that the chart covers. */
  place: Area;
}

/** A conditional format. `when` is a formula, with its "=", as written for the area's top left cell. */
export interface Highlight extends Pick<Style, "color" | "fill"> {
  area: Area;
  when: string;
}

/** What may be typed into a cell: a number from `least` to `most`, or one of some words, which `cells` may hold. */
export type Validation =
  | { type: "whole" | "decimal" | "date"; least: number; most: number; message: string }
  | { type: "list"; choices: readonly string[]; cells?: Area; message: string };

/** A cell whose value the engine knows, to hold Excel's against. A date is the workbook's own serial. */
export interface Expected extends Position {
  label: string;
  value: Value;
  /** The digits after the point that must agree. */
  decimals: number;
  isPercent?: boolean;
  /** For a date: what makes the cell's number a serial of the 1900 system. */
  daysToAdd?: number;
}

/** The 1904 system's serials are this much smaller. */
export const DAYS_TO_1904 = 1462;

export interface SheetModel {
  /** The wanted name; a writer makes it legal and unique. */
  name: string;
  /** Whether its dates count from 1904. */
  date1904?: boolean;
  blocks: Block[];
  spill?: SpillingFormula;
  /** Later entries add to, and win over, earlier ones. */
  styles: Styled[];
  highlights?: Highlight[];
  validations?: { area: Area; rule: Validation }[];
  /** The check and the summary. */
  expected?: Expected[];
  /** Sheet-scoped names, each of one plain area. */
  names: { name: string; area: Area }[];
  /** In characters, from column A. */
  columnWidths: number[];
  /** In points, by row. */
  rowHeights: { row: number; height: number }[];
  frozenRows: number;
  /** These repeat on every printed page too. */
  frozenColumns?: number;
  charts: Chart[];
  /** Each area starts a page. The heading row repeats on those that follow. */
  print: { areas: Area[]; landscape: boolean; headerRow?: number; breaks?: number[]; pagesWide?: number };
}
