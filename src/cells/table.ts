import { invalid, listed, noAnswer, type MessagePart, shown } from "../engine/errors";
import { Money } from "../engine/exact/money";
import { type ColumnId, COLUMNS, isDate, type SpillTable } from "./columns";
import { grouped, type GroupTerms, totalOf } from "./groups";
import { DAYS_TO_1904 } from "./read/date";
import { type Spill, wordKey } from "./values";

export type { SpillTable };

export interface TableOptions extends GroupTerms {
  header?: boolean;
  totals?: boolean;
  columns?: string[];
  date1904?: boolean;
}

/** These fields of the engine's rows, in order. */
export function tableOf<Id extends ColumnId>(
  rows: readonly Partial<Record<Id, string | number>>[],
  columns: Id[],
): SpillTable {
  const fit = (cell: string | number, id: Id): string | number =>
    typeof cell === "number" ? fitForCell(cell, COLUMNS[id].label) : cell;
  return { columns, rows: rows.map((row) => columns.map((id) => fit(row[id] ?? "", id))) };
}

/** A table as the options ask a function to spill it. */
export function spillOf(byRow: SpillTable, options: TableOptions = {}): Spill {
  const table = grouped(byRow, options);
  const { header = true, totals, columns, date1904 } = options;
  const headings: Spill = [table.columns.map((id) => COLUMNS[id].label)];
  const whole = headings.concat(date1904 ? in1904(table) : table.rows);
  if (totals) whole.push(totalsOf(table, new Money(options)));
  const chosen = columns?.length ? chooseColumns(whole, columns) : whole;
  if (totals && chosen[chosen.length - 1][0] === "") chosen[chosen.length - 1][0] = "Total";
  return header ? chosen : chosen.slice(1);
}

/** A function cannot spill nothing, as a table with no rows and no header would. */
export const orEmptyCell = (spill: Spill): Spill => (spill.length > 0 ? spill : [[""]]);

function in1904({ columns, rows }: SpillTable): Spill {
  const areDates = columns.map((id) => isDate(COLUMNS[id].display));
  return rows.map((row) =>
    row.map((cell, at) => (areDates[at] && cell !== "" ? Number(cell) - DAYS_TO_1904 : cell)),
  );
}

function totalsOf({ columns, rows }: SpillTable, money: Money): Spill[number] {
  const figuresAt = (at: number): number[] => rows.map((row) => Number(row[at]));
  const totals = columns.map((id, at) => (COLUMNS[id].kind === "flow" ? totalOf(figuresAt(at), money) : NaN));
  return totals.map((total) => (isNaN(total) ? "" : total));
}

function chooseColumns(table: Spill, wanted: string[]): Spill {
  const headings = table[0] as string[];
  if (wanted.length > headings.length * 2) {
    throw invalid("tooManyColumns")`{columns} names ${wanted.length} columns,
      but the table has ${headings.length}. Name fewer.`;
  }
  const places = wanted.map((name) => {
    const place = headings.findIndex((heading) => wordKey(heading) === wordKey(name));
    if (place < 0)
      throw invalid("unknownColumn")`{columns} has ${shown(name.trim())}, which this table has not.
        Use ${listed(headings)}.`;
    return place;
  });
  return table.map((row) => places.map((place) => row[place]));
}

/** Excel would show a NaN or an infinity in a spill as 0. */
export function fitForCell(figure: number, label: string | MessagePart[] = "The result"): number {
  if (Number.isFinite(figure)) return figure + 0;
  throw noAnswer("beyondCell")`${label} is beyond what a cell can hold.
    Use a shorter term, or rates nearer to 0.`;
}

/** Two columns: a label and a figure. */
export function blockOf<Figures>(figures: Figures, labels: { [Field in keyof Figures]?: string }): Spill {
  const entries = Object.entries(labels) as [keyof Figures, string][];
  return entries.map(([field, label]) => [label, fitForCell(figures[field] as number, label)]);
}
