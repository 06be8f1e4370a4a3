import { Portfolio, type PortfolioTerms } from "../../engine/tables/portfolio";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import type { ReadingOptions } from "../tables/kind";
import { proofOf } from "../tables/report";
import { Tape } from "../tables/tape/tape";
import { AS_LENT_LOANS, type TapeRow } from "../tables/tape/columns";
import { lentLoan } from "../tables/tape/loans";
import { spillOf, type SpillTable, tableOf, type TableOptions } from "../table";
import type { Range, Spill } from "../values";

export type PortfolioOptions = PortfolioTerms & ReadingOptions;

export function* portfolio(range: Range, args: OptionArguments): Job<Spill> {
  const options = readOptions<PortfolioOptions & TableOptions>("PORTFOLIO", args);
  return spillOf(yield* portfolioTable(range, options), options);
}

export function* portfolioTable(range: Range, options: PortfolioOptions): Job<SpillTable> {
  const tape = new Tape(range, AS_LENT_LOANS, options);
  return options.proof ? yield* proofTable(tape, options) : yield* monthsTable(tape, options);
}

export function* monthsTable(
  tape: Tape,
  terms: PortfolioTerms,
  onLoan?: (row: TapeRow) => void,
): Job<SpillTable> {
  const book = new Portfolio(terms);
  yield* tape.eachLoan((row) => {
    const loan = lentLoan(row);
    book.add(loan);
    onLoan?.(row);
    return loan.nper;
  });
  return tableOf(book.rows(), ["month", "drawdown", "payment", "interest", "principal", "balance"]);
}

/** Each loan as it was read. A bad row has only its number and its problem. */
function* proofTable(tape: Tape, terms: PortfolioTerms): Job<SpillTable> {
  const book = new Portfolio(terms);
  const figures = new Map<number, number[]>();
  yield* tape.eachLoan((row) => {
    const loan = lentLoan(row);
    const months = row.get("Term") ?? Math.round((loan.nper * 12) / (loan.perYear ?? 12));
    figures.set(row.row, [loan.pv, loan.annualRate + 0, months, loan.startDate, book.add(loan)]);
    return loan.nper;
  });
  return proofOf(tape.report, ["amount", "rate", "term", "start", "payment"], figures);
}
