import { applying } from "../../engine/lists";
import type { Absent, Formula } from "../../workbook/formula";
import type { ChartSpec, Fault, InputList, Line, Proof, Table } from "../../workbook/spec";
import type { Result } from "../plan";

/** What a live output adds to a plan's result. An input is live if one of these formulas names it. */
export interface LiveSheet extends Partial<Pick<Result, "tieOut">> {
  charts?: ChartSpec[];
  /** The result's tables, with formulas attached to their columns. */
  tables: Table[];
  /** Whether they have rows that the result lacks, which may lie in a year of their own. */
  addsRows?: boolean;
  /** By figure id, where the figure's own formula will not do. */
  figures?: Record<string, Partial<Pick<Line, "formula" | "label">>>;
  /** What the sheet says of itself, where the usual words would promise too much. */
  subtitle?: string;
  /** Holds while its lists are as built, for a sheet that knows this better than a sum of its amounts. */
  areListsAsBuilt?: Formula;
  workings?: Line[];
  /** One formula that spills the labels and figures of all the workings. */
  workingsSpill?: Formula;
  /** Inputs that a formula names, but that shaped the sheet when it was built. */
  fixed?: string[];
  /** The lists that a column of the table stands in for. */
  replaces?: string[];
  /** Lists that only this output has. */
  lists?: InputList[];
  faults?: Fault[];
  /** What the sheet proves of its own rows, a line of the check list each. */
  proofs?: Proof[];
  /** Numbers of its own that its formulas name, beside those of every sheet. */
  constants?: Record<string, [value: number, why: string]>;
}

/** A live output, built when it is asked for; or the reason, in the user's words, why there is none. */
export type Live = string | ((isLean?: boolean) => LiveSheet);

/** One sheet from its parts. Their lists are joined in order, and the first fault that is found is the one told. */
export function extended(...parts: (Partial<LiveSheet> | Absent)[]): LiveSheet {
  return applying(...parts).reduce<LiveSheet>(
    (sheet, part) => ({
      ...sheet,
      ...part,
      tables: applying(sheet.tables, part.tables),
      workings: applying(sheet.workings, part.workings),
      faults: applying(sheet.faults, part.faults),
      proofs: applying(sheet.proofs, part.proofs),
      fixed: applying(sheet.fixed, part.fixed),
      figures: { ...sheet.figures, ...part.figures },
      constants: { ...sheet.constants, ...part.constants },
    }),
    { tables: [] },
  );
}
