import type { LoanError } from "../../engine/errors";
import type { DateHints, DateOrder } from "../read/date";
import type { Separators } from "../read/number";
import type { Range } from "../values";
import type { Layout } from "./places";

/** What a kind of table declares. The reader does the rest. */
export interface TableKind<Columns extends ColumnKinds = ColumnKinds, Name = keyof Columns & string> {
  /** The argument that holds the table, for messages. */
  name: string;
  /** By the names that `map` knows. */
  columns: Columns;
  /** Each need lists columns, any of which will do. */
  needs: readonly (readonly Name[])[];
  /** The header row to ask for, in words. */
  asks: string;
  /** The columns that the engine's arguments come from, for its messages. */
  fields?: Record<string, string>;
  /** Whether its functions take `badRows`. */
  maySkip?: boolean;
  /** For a table that may have no header: places the columns that no heading names, by what they hold. */
  byPlace?(header: Header, layout: Layout): void;
}

export type ColumnKinds = Record<string, ColumnKind>;

/**
 * A name is English words in any order: "a|b" is either, and "a?" may be left out. Any other word makes a
 * heading miss, so "Amount (000s)" is no amount.
 */
export interface ColumnKind<Value = unknown> {
  /** Best first. Names that are as good as each other share an entry, with commas between them. */
  names: readonly string[];
  /** Words that any of the names may add. */
  units?: string;
  /** A name that says too little to win over the first two entries, such as "principal". It ties with them. */
  vague?: string;
  /** Whether a heading that fits means something else here. It gets the first filled cells, and English words. */
  unless?(cells: unknown[], heading: string, allHeadings: string[], asWritten: string): boolean;
  /** No figure hangs on it, so the first of two headings will do. */
  takesFirst?: boolean;
  holds: Style<Value>;
}

/** Looks at a whole column once, and gives the way to read each of its cells. Equal texts are read only once. */
export type Style<Value> = (column: ColumnView) => (cell: unknown) => Value;

export interface ColumnView {
  name: string;
  options: ReadingOptions;
  report: TableReport;
  /** Whether its heading, or the unit under it, has a word such as "years" or "percent". */
  says(word: string): boolean;
  cells(most?: number): unknown[];
  /** The cells of all the columns that have its style. */
  alike(most?: number): unknown[];
  beside(column: string): ColumnView | undefined;
}

export type RateUnit = "percent" | "fraction";

export interface ReadingOptions extends Pick<DateHints, "date1904" | "localOrder"> {
  /** By default each column of dates shows it. */
  dateOrder?: DateOrder;
  /** Rows of (our name, their heading). */
  map?: Range;
  rateUnit?: RateUnit | "auto";
  badRows?: "error" | "skip";
  /** The workbook's, where they are known. */
  separators?: Separators;
  /** A table that is typed into a form counts as having % in its rate heading, as the form's own rates do. */
  isTyped?: boolean;
  /** Bad rows are only reported, and none is refused. */
  proof?: boolean;
  /** Gets the report before anything is refused. It fills as the rows are read. */
  onReport?(report: TableReport): void;
}

export interface Header<Column extends string = string> {
  /** -1 where the table has none. */
  row: number;
  headings: string[];
  /** Each heading in English words. */
  words: string[];
  /** What `map` gave: a heading, a place from 1, or "none". */
  chosen: Partial<Record<Column, string | number>>;
  /** The places of the columns that were taken. */
  columns: Partial<Record<Column, number>>;
  /** Places that fit a column equally well, and disagree. Such a column is not in `columns`. */
  rivals: Partial<Record<Column, number[]>>;
  /** The needs that this row does not meet. If there are any, it is only the nearest thing to a header. */
  missing: (readonly Column[])[];
  /** Chosen columns whose headings the row has not. */
  unfound: Column[];
  /** Why the columns cannot be told by their places. */
  refusal?: LoanError;
}

export interface RowNote {
  /** Its index in the range. */
  row: number;
  problem: string;
  /** Its index among the rows that count, where a form lists those. */
  listedAt?: number;
}

export interface BadRow extends RowNote {
  /** False where the row shows that the whole table is misread. */
  maySkip: boolean;
}

/** How a table was read. */
export interface TableReport {
  header: Header;
  /** The columns that its kind can have. */
  known: string[];
  /** It shows what a column holds where there is no header. */
  firstRow: readonly unknown[];
  /** The headings of the columns that were not taken. */
  leftOut: string[];
  /** What the bare rates were taken to be, once one was read. */
  rateUnit?: RateUnit;
  badRows: BadRow[];
  /** Rows that rightly have no part in the figures, with the reason. */
  passedOver: RowNote[];
  /** Rows that count, but may not be what they were taken for. */
  warnings: RowNote[];
}
