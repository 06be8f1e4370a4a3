import { invalid, listed, noAnswer, shown } from "../engine/errors";
import { Money, type RoundingTerms } from "../engine/exact/money";
import { type Spill, wordKey } from "./values";

export interface TableOptions extends RoundingTerms {
  header?: boolean;
  totals?: boolean;
  columns?: string[];
}

/** What stands at a moment has no sum; every other column is a flow. */
const NOT_SUMMED = ["Period", "Date", "Month", "Balance", "Fund", "Rebate", "Book value"];

/** Finishes a table, whose first row is its headings, as the options ask. */
export function finishTable(table: Spill, options: TableOptions): Spill {
  const { header = true, totals, columns } = options;
  if (totals) table.push(totalsOf(table, new Money(options)));
  const chosen = columns?.length ? chooseColumns(table, columns) : table;
  if (totals && chosen[chosen.length - 1][0] === "") chosen[chosen.length - 1][0] = "Total";
  return header ? chosen : chosen.slice(1);
}

function totalsOf(table: Spill, money: Money): Spill[number] {
  return table[0].map((heading, column) => {
    if (NOT_SUMMED.includes(heading as string)) return "";
    let units = 0;
    for (let row = 1; row < table.length; row++)
      units += money.posted("totals", table[row][column] as number);
    return money.checkedFigure(units);
  });
}

function chooseColumns(table: Spill, wanted: string[]): Spill {
  const headings = table[0] as string[];
  if (wanted.length > headings.length * 2) {
    throw invalid(
      `{columns} names ${shown(wanted.length)} columns, but the table has ${headings.length}. Name fewer.`,
    );
  }
  const places = wanted.map((name) => {
    const place = headings.findIndex((heading) => wordKey(heading) === wordKey(name));
    if (place < 0)
      throw invalid(
        `{columns} has ${shown(name.trim())}, which this table has not. Use ${listed(headings)}.`,
      );
    return place;
  });
  return table.map((row) => places.map((place) => row[place]));
}

/** A table from the engine's rows. `columns` gives each field's heading, in order. */
export function tableOf<Row>(rows: readonly Row[], columns: { [Field in keyof Row]?: string }): Spill {
  const fields = Object.keys(columns) as (keyof Row)[];
  return [
    Object.values(columns) as string[],
    ...rows.map((row) => fields.map((field) => row[field] as string | number)),
  ];
}

/** Excel would show a NaN or an infinity in a spill as 0. */
export function fitForCell(figure: number, label = "The result"): number {
  if (Number.isFinite(figure)) return figure + 0;
  throw noAnswer(`${label} is beyond what a cell can hold. Use a shorter term, or rates nearer to 0.`);
}

/** Two columns: a label and a figure. */
export function blockOf<Figures>(figures: Figures, labels: { [Field in keyof Figures]?: string }): Spill {
  const entries = Object.entries(labels) as [keyof Figures, string][];
  return entries.map(([field, label]) => [label, fitForCell(figures[field] as number, label)]);
}
