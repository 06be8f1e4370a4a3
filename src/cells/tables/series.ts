import { invalid, shown } from "../../engine/errors";
import { checkCount } from "../../engine/limits";
import { checkTransaction, type Series, TRANSACTION_KINDS, type Unknown } from "../../engine/servicing/terms";
import type { Job } from "../pacing";
import { frequencyWord } from "../read/frequency";
import { readCount } from "../read/number";
import { readUnknown } from "../read/unknown";
import { isBlankOrZero, plain, type Range } from "../values";
import { DATE_COLUMN } from "./dates";
import { hasColumn } from "./header";
import { NAMES_A_NOTE } from "./heading-words";
import type { ColumnKind, ReadingOptions, TableKind } from "./kind";
import { OpenTable } from "./reader";
import { amounts, cellByCell, oneOf } from "./styles";

/** A number is refused, since 3 could be every three months or three times a year. */
function readEvery(cell: unknown): Series[3] {
  const word = frequencyWord(cell);
  if (word) return word;
  throw invalid("notAFrequency")`Frequency is ${shown(plain(cell))}.
    Give a word such as weekly, biweekly, monthly, quarterly or yearly.`;
}

const readTimes = (name: string, cell: unknown): number => checkCount(name, readCount(name, cell));

/** In the order that they have without headings. */
const COLUMNS = {
  Date: { ...DATE_COLUMN, names: ["first|start date?", ...DATE_COLUMN.names] },
  Amount: { names: ["amount|payment"], holds: amounts },
  Count: { names: ["count|number|times"], holds: cellByCell(readTimes) },
  Frequency: { names: ["frequency|every"], holds: () => readEvery },
  Kind: { names: ["kind"], holds: oneOf(TRANSACTION_KINDS) },
} satisfies Record<string, ColumnKind>;

const SERIES: TableKind<typeof COLUMNS> = {
  name: "series",
  columns: COLUMNS,
  needs: [["Date"], ["Amount"], ["Count"]],
  asks: "Date, Amount and Count",
  fields: { date: "Date", amount: "Amount" },
  byPlace(header, { says, isFree }) {
    for (const [at, column] of Object.keys(COLUMNS).entries())
      if (!hasColumn(header, column) && isFree(at) && !says(at, NAMES_A_NOTE)) header.columns[column] = at;
  },
};

/** Rows of first date, amount, count, frequency and kind. */
export function* readSeries(
  range: Range,
  startDate: number,
  options: ReadingOptions,
): Job<Series<number | Unknown>[]> {
  // A map names the headings of the transactions.
  const table = new OpenTable(range, SERIES, { ...options, map: [] });
  const { columns, words } = table.header;
  const isLeftOut = (at: number): boolean =>
    !Object.values(columns).includes(at) && !NAMES_A_NOTE.test(words[at] ?? "");
  const series: Series<number | Unknown>[] = [];
  yield* table.eachRow((row) => {
    const stray = row.cells.find((cell, at) => isLeftOut(at) && !isBlankOrZero(cell));
    if (stray !== undefined) {
      throw invalid("columnCount")`${shown(plain(stray))} would be left out.
        Give first date, amount, count, frequency and kind, or head its column "Note".`;
    }
    const first = row.need("Date");
    const amount = readUnknown("Amount", row.cell("Amount")) ?? row.need("Amount");
    const frequency = isBlankOrZero(row.cell("Frequency")) ? "monthly" : row.need("Frequency");
    const kind = isBlankOrZero(row.cell("Kind")) ? "payment" : row.need("Kind");
    checkTransaction([first, amount, kind], startDate);
    series.push([first, amount, row.need("Count"), frequency, kind]);
    return 0;
  });
  return series;
}
