import type { TapeRow, TapeColumn, TapeHeader } from "../../cells/tables/tape/columns";
import { plain } from "../../cells/values";
import { ifAny } from "../../engine/errors";
import { applying } from "../../engine/lists";
import { f, type Formula } from "../../workbook/formula";
import type { Display, InputList, Table, Value } from "../../workbook/spec";
import { headed, headedList } from "../figures";
import { option, spilling } from "../sheet/function-call";
import { extended, type Live } from "../sheet/live-sheet";
import { percentText, wordForFrequency } from "../wording";

/** A larger copy would outgrow what the pane reads back from a sheet. */
const MOST_CELLS = 349_000;
/** The charts run by date, so every spare row shows in them. */
const SPARE_MONTHS = 12;

export const DISPLAYS: Record<TapeColumn, Display> = {
  ID: "text",
  Amount: "money",
  Balance: "money",
  Rate: "percent",
  Term: "count",
  "Remaining term": "count",
  Age: "count",
  Start: "date",
  "First payment": "date",
  Maturity: "date",
  Method: "text",
  Frequency: "text",
  Balloon: "money",
  "Interest only": "count",
  "Amortization term": "count",
  Payment: "money",
  "Day count": "text",
  Status: "text",
};

/** A column that the reader does not know, to be copied as it stands. */
export interface OwnColumn {
  heading: string;
  place: number;
}

/** The loans as they were read, under our own headings: a sheet's reader then sees what the figures rest on. */
export class TapeCopy {
  loans = 0;
  private readonly columns: TapeColumn[];
  private readonly rows: Value[][] = [];
  private readonly ownCells: unknown[] = [];

  constructor(
    header: TapeHeader,
    used: readonly TapeColumn[],
    private readonly own?: OwnColumn,
  ) {
    this.columns = used.filter((column) => column in header.columns || column === "Method");
  }

  /** `read` has figures that stand in for the row's own. */
  add(row: TapeRow, read: Partial<Record<TapeColumn, number>> = {}): void {
    this.loans++;
    if (!this.isWhole) return;
    this.rows.push(this.columns.map((column) => read[column] ?? copied(row, column)));
    if (this.own) this.ownCells.push(plain(row.cells[this.own.place]));
  }

  get isWhole(): boolean {
    return this.loans * (this.columns.length + (this.own ? 1 : 0)) <= MOST_CELLS;
  }

  /** The tape, and the `map` without which its Payment would not be read again. None if the tape is too long. */
  lists(): InputList[] {
    if (!this.isWhole) return [];
    const kept = this.keptColumns();
    const rows: unknown[][] = this.rows.map((cells) =>
      kept.map((column) => cells[this.columns.indexOf(column)]),
    );
    const columns: InputList["columns"] = kept.map((heading) => ({ heading, display: DISPLAYS[heading] }));
    if (this.own) columns.push({ heading: this.own.heading, display: "text" });
    this.ownCells.forEach((cell, at) => rows[at].push(cell));
    const named = headed({ Column: "text", Heading: "text" });
    const map = { name: "Map", label: "Columns asked for", columns: named, rows: [["Payment", "Payment"]] };
    return applying(headedList("Tape", "Loan tape", columns, rows), kept.includes("Payment") && map);
  }

  /** The tape and the options that read it, as a formula gives them. */
  arguments(): Formula[] {
    return [f`Tape`, ...(this.keptColumns().includes("Payment") ? option("map", f`Map`) : [])];
  }

  /** The sheet on which a function fills `table` from this copy. The tables `above` it stay as they were built. */
  live(name: string, table: Table, values: Formula[], above: Table[]): Live {
    if (!this.isWhole)
      return `This tape is too long to copy to the new sheet. For a live result, enter =LOAN.${name}( ) beside the tape itself.`;
    const tables = above.map((each) => ({ ...each, title: `${each.title}, as built` }));
    return () => extended({ tables }, spilling(table, name, values, table.room + SPARE_MONTHS));
  }

  /** Counts the loans on a sheet by their rates, which every loan has, as numbers or as text. */
  countFormula(): Formula {
    return f`COUNTA(INDEX(Tape,0,${this.keptColumns().indexOf("Rate") + 1}))-1`;
  }

  private keptColumns(): TapeColumn[] {
    return this.columns.filter((_, at) => this.rows.some((cells) => cells[at] !== ""));
  }
}

export function copied(row: TapeRow, column: TapeColumn): Value {
  if (column === "Rate") {
    const rate = row.need("Rate");
    return Math.abs(rate) < 1 ? rate : percentText(rate);
  }
  if (column === "Method") return row.get("Method") ?? "annuity";
  if (column === "Frequency") return wordForFrequency(row.get("Frequency") ?? 12) ?? "";
  if (column === "Maturity" && row.get("Term")) return "";
  // The loan may have been taken without this cell, as it is without a balloon beside an amortization term.
  return ifAny(() => row.get(column)) ?? "";
}
