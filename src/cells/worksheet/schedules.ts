import { checkCount } from "../../engine/limits";
import { postDatedLoan, type PostedLoan, postLoan, solve as solveLoan } from "../../engine/loan/post-loan";
import type { DateTerms, LoanTerms, Solvable } from "../../engine/loan/terms";
import { Ledger } from "../../engine/posting/ledger";
import { grid, reusing } from "../grid";
import {
  fitted,
  loanArguments,
  loanTerms,
  orUnknown,
  readLoanAmount,
  readLoanRate,
  readLoanTerm,
  rowsOfLoan,
} from "../loan-terms";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import { DAYS_TO_1904, readDate } from "../read/date";
import { readAnnualRate, readCount, readTerm } from "../read/number";
import { finishTable, type TableOptions } from "../table";
import type { Range, Spill } from "../values";

/** A table is copied out of the ledger before the next is posted, so one serves them all. */
const ledger = new Ledger();

export function schedule(rate: unknown, nper: unknown, pv: unknown, args: OptionArguments): Spill {
  const options = readOptions<LoanTerms & TableOptions>("SCHEDULE", args);
  const terms = loanTerms(
    readLoanRate("rate", rate),
    readLoanTerm("nper", nper),
    readLoanAmount("pv", pv),
    options,
  );
  return finishTable(rowsOf(postLoan(terms, ledger)), options);
}

export function xschedule(
  annualRate: unknown,
  nper: unknown,
  pv: unknown,
  startDate: unknown,
  args: OptionArguments,
): Spill {
  const options = readOptions<LoanTerms & DateTerms & TableOptions & { date1904: boolean }>(
    "XSCHEDULE",
    args,
  );
  const term = readLoanTerm("nper", nper);
  const terms = {
    annualRate: orUnknown(readAnnualRate)("annualRate", annualRate),
    nper: term,
    pv: readLoanAmount("pv", pv),
    startDate: readDate("startDate", startDate, options),
    ...fitted(options, term),
  };
  const posted = postDatedLoan(terms, ledger);
  const [[, ...headings], ...rows] = rowsOf(posted);
  const offset = options.date1904 ? DAYS_TO_1904 : 0;
  const dated = rows.map(([period, ...figures], row) => [
    ledger.eventDate(row) ? "" : period,
    posted.dateOf(row) - offset,
    ...figures,
  ]);
  return finishTable([["Period", "Date", ...headings], ...dated], options);
}

function rowsOf({ ledger, money, fees, hasExtra }: PostedLoan): Spill {
  const headings = ["Period", "Payment", "Interest", "Principal", "Balance"];
  if (fees) headings.push("Fee", "Total");
  if (hasExtra) headings.push("Extra");
  const table: Spill = new Array(ledger.rows + 1);
  table[0] = headings;
  for (let row = 0; row < ledger.rows; row++) {
    const cells = [
      ledger.period(row),
      money.figure(ledger.payment(row)),
      money.figure(ledger.interest(row)),
      money.figure(ledger.principal(row)),
      money.figure(ledger.balance(row)),
    ];
    if (fees) cells.push(money.figure(fees[row]), money.figure(ledger.payment(row) + fees[row]));
    if (hasExtra) cells.push(money.figure(ledger.extra(row)));
    table[row + 1] = cells;
  }
  return table;
}

export function* balance(
  rate: Range,
  nper: Range,
  pv: Range,
  period: Range,
  args: OptionArguments,
): Job<Spill> {
  const options = readOptions<LoanTerms>("BALANCE", args);
  // This job may pause, and another call may post meanwhile.
  const own = new Ledger();
  const posted = reusing((r: Solvable, n: Solvable, amount: Solvable) =>
    postLoan(loanTerms(r, n, amount, options), own),
  );
  return yield* grid([...loanArguments(rate, nper, pv), { name: "period", range: period, read: readCount }], {
    rows: rowsOfLoan,
    loanArguments: 3,
    reuseIsFree: true,
    figure(r, n, amount, after) {
      const { money, settled } = posted(r, n, amount);
      checkCount("period", after, 0, n === "?" ? undefined : n);
      return money.figure(after === 0 ? settled.amount : own.balance(Math.min(after, own.rows) - 1));
    },
  });
}

export function* solve(rate: Range, nper: Range, pv: Range, args: OptionArguments): Job<Spill> {
  const options = readOptions<LoanTerms>("SOLVE", args);
  const isLevel = !(
    options.payments ??
    options.principals ??
    options.step ??
    options.growth ??
    options.extra ??
    options.rates
  );
  const loan = loanArguments(rate, nper, pv);
  loan[1].read = orUnknown(readTerm);
  return yield* grid(loan, {
    rows: isLevel ? (): number => 100 : (r, n): number => 10 * rowsOfLoan(r, n),
    figure: (r, n, amount) => solveLoan(loanTerms(r, n, amount, options)),
  });
}
