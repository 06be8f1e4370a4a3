import { invalid, shown } from "../../engine/errors";
import { Portfolio, type PortfolioTerms } from "../../engine/plans/portfolio";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import { type Job, MAX_WORK, WORK_PER_STEP } from "../pacing";
import { DAYS_TO_1904 } from "../read/date";
import type { Separators } from "../read/number";
import { readTape } from "../read/tape";
import { finishTable, tableOf, type TableOptions } from "../table";
import type { Range, Spill } from "../values";

export function* portfolio(range: Range, args: OptionArguments, separators?: Separators): Job<Spill> {
  const options = readOptions<PortfolioTerms & TableOptions & { date1904: boolean }>("PORTFOLIO", args);
  const tape = readTape("tape", range, { date1904: options.date1904, separators });
  const book = new Portfolio(options);
  for (let row = tape.firstRow, months = 0, pauseAt = 0; row < range.length; row++) {
    try {
      const loan = tape.loanAt(row);
      if (loan) book.add(loan);
      months += loan?.nper ?? 0;
    } catch (error) {
      throw tape.blame(row, error);
    }
    if (months > MAX_WORK) {
      throw invalid(
        `{tape} passes ${shown(MAX_WORK)} monthly payments, the limit, in row ${row + 1}. Split it, and add up the results.`,
      );
    }
    if (months + row < pauseAt) continue;
    pauseAt = months + row + WORK_PER_STEP;
    yield;
  }
  const offset = options.date1904 ? DAYS_TO_1904 : 0;
  const rows = book.rows().map((row) => ({ ...row, month: row.month - offset }));
  if (rows.length === 0) throw invalid("{tape} has no loans under its header. Select the loans' rows too.");
  const table = tableOf(rows, {
    month: "Month",
    drawdown: "Drawdown",
    payment: "Payment",
    interest: "Interest",
    principal: "Principal",
    balance: "Balance",
  });
  return finishTable(table, options);
}
