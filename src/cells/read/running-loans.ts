import { invalid } from "../../engine/errors";
import type { RunningLoan } from "../../engine/valuation/refinance";
import { isBlank, type Range } from "../values";
import { readAmount, readCount, readRate, separatorsOfColumn } from "./number";
import { belowHeading, columnOf, dataRows, figureColumns, inRow } from "./rows";

/** Rows of (rate, nper, pv, payments made). */
export function readRunningLoans(name: string, range: Range): RunningLoan[] {
  const { heading, first } = belowHeading(range);
  const rows = dataRows(range, first);
  const columns = figureColumns(rows, heading, 4);
  if (rows.length > 0 && columns.length !== 4) {
    throw invalid(
      `{${name}} has figures in ${columns.length} columns. Give four: rate, nper, pv and payments made.`,
    );
  }
  const [rate, nper, pv, made] = columns;
  const settling = separatorsOfColumn(() => columnOf(rows, pv));
  return rows.map(({ cells, place }) =>
    inRow(name, place, () => ({
      rate: readRate("rate", cells[rate]),
      nper: readCount("nper", cells[nper]),
      pv: readAmount("pv", cells[pv], settling),
      period: isBlank(cells[made]) ? 0 : readCount("payments made", cells[made]),
    })),
  );
}
