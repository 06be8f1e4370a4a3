import { invalid } from "../../engine/errors";
import type { RunningLoan } from "../../engine/valuation/refinance";
import { isBlank, plain, type Range } from "../values";
import {
  type NumberReader,
  readAmount,
  readCount,
  readRate,
  type Separators,
  separatorsOfColumn,
} from "../read/number";
import { inRow } from "../read/rows";
import { isData, Layout } from "./places";

const NAMES_THE_MADE = /made|paid|elapsed|so far/i;
/** Rate, nper and pv. */
const HEADINGS = [/rate|interest/i, /nper|term|periods|months|payments/i, /pv|amount|principal/i];

/** Headings that name all four columns may put them in any order. */
function inOrderOf(heading: readonly unknown[], columns: number[]): number[] {
  const headed = (words: RegExp, among: number[]): number[] =>
    among.filter((at) => words.test(String(plain(heading[at]))));
  const made = headed(NAMES_THE_MADE, columns);
  const others = columns.filter((at) => !made.includes(at));
  const named = [...HEADINGS.flatMap((words) => headed(words, others)), ...made];
  return named.length === 4 && new Set(named).size === 4 ? named : columns;
}

/** Rows of (rate, nper, pv, payments made). */
export function readRunningLoans(
  name: string,
  range: Range,
  readTheRate: NumberReader = readRate,
  separators?: Separators,
): RunningLoan[] {
  const layout = new Layout(range);
  const [rows, columns] = [layout.rows, layout.figureColumns(4)];
  if (rows.length > 0 && columns.length !== 4) {
    throw invalid("columnCount")`{${name}} has figures in ${columns.length} columns.
      Give four: rate, nper, pv and payments made.`;
  }
  const [rate, nper, pv, made] = inOrderOf(range[layout.row] ?? [], columns);
  const hint = separatorsOfColumn(() => layout.entriesAt(pv), separators);
  return range.flatMap((cells, at) => {
    if (at <= layout.row || !isData(cells)) return [];
    return inRow(name, at + 1, () => ({
      rate: readTheRate("rate", cells[rate], separators),
      nper: readCount("nper", cells[nper]),
      pv: readAmount("pv", cells[pv], hint),
      period: isBlank(cells[made]) ? 0 : readCount("payments made", cells[made]),
    }));
  });
}
