import { checkCount } from "../../engine/limits";
import { datedTimeline, termOf } from "../../engine/loan/dated-timeline";
import { postDatedLoan, postLoan, solve as solveLoan } from "../../engine/loan/post-loan";
import { scheduleTable } from "../../engine/loan/schedule";
import type { DatedLoanTerms, DateTerms, LoanTerms, Solvable } from "../../engine/loan/terms";
import { Postings } from "../../engine/posting/postings";
import { grid, reusing } from "../grid";
import {
  fitted,
  LOAN,
  type LoanCell,
  type LoanGrid,
  loanTerms,
  orUnknown,
  rowsOfLoan,
  withIndexRead,
} from "../loan-terms";
import type { FunctionId } from "../options/accepted";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import { readDate } from "../read/date";
import { readAnnualRate, readCount, readTerm } from "../read/number";
import { spillOf, type TableOptions } from "../table";
import { isBlankOrZero, type Range, type Spill } from "../values";

/** SCHEDULE and XSCHEDULE copy their rows out before they return, so all their calls can share one buffer. */
const postings = new Postings();

export function schedule(rate: unknown, nper: unknown, pv: unknown, args: OptionArguments): Spill {
  const options = readOptions<LoanTerms & TableOptions>("SCHEDULE", args);
  const terms = loanTerms(LOAN.rate("rate", rate), LOAN.nper("nper", nper), LOAN.pv("pv", pv), options);
  return spillOf(scheduleTable(postLoan(terms, postings)), options);
}

/** The first four arguments of a function that takes a dated loan, with its options. */
export function readDatedLoan<Options extends TableOptions>(
  id: FunctionId,
  [annualRate, nper, pv, startDate]: unknown[],
  args: OptionArguments,
): DatedLoanTerms & Partial<Options> {
  const options = withIndexRead(readOptions<LoanTerms & Omit<DateTerms, "index"> & TableOptions>(id, args));
  const hasMaturity = options.maturity !== undefined;
  const terms = {
    annualRate: orUnknown(readAnnualRate)("annualRate", annualRate),
    nper: hasMaturity && isBlankOrZero(nper) ? "?" : LOAN.nper("nper", nper),
    pv: LOAN.pv("pv", pv),
    startDate: readDate("startDate", startDate, options),
    ...options,
  };
  const term = hasMaturity && terms.nper === "?" ? termOf(terms, datedTimeline(terms)) : terms.nper;
  return fitted(terms, term) as DatedLoanTerms & Partial<Options>;
}

export function xschedule(...args: unknown[]): Spill {
  const terms = readDatedLoan("XSCHEDULE", args, args[4] as OptionArguments);
  return spillOf(scheduleTable(postDatedLoan(terms, postings)), terms);
}

export function* balance(...args: LoanGrid): Job<Spill> {
  const options = readOptions<LoanTerms>("BALANCE", args[4]);
  // BALANCE may pause while another call fills the shared buffer, so it needs its own.
  const own = new Postings();
  const posted = reusing((r: Solvable, n: Solvable, amount: Solvable) =>
    postLoan(loanTerms(r, n, amount, options), own),
  );
  const readers = { ...LOAN, period: readCount };
  return yield* grid<LoanCell>(args, readers, {
    rows: rowsOfLoan,
    loanArguments: 3,
    reuseIsFree: true,
    figure(r, n, amount, after) {
      const { money, known } = posted(r, n, amount);
      checkCount("period", after, 0, n === "?" || options.rateEffect === "term" ? undefined : n);
      return money.figure(after === 0 ? known.amount : own.balance(Math.min(after, own.rows) - 1));
    },
  });
}

export function* solve(rate: Range, nper: Range, pv: Range, args: OptionArguments): Job<Spill> {
  const options = readOptions<LoanTerms>("SOLVE", args);
  const isLevel = !["payments", "principals", "step", "growth", "extra", "rates"].some(
    (name) => name in options,
  );
  const readers = { ...LOAN, nper: orUnknown(readTerm) };
  return yield* grid<[Solvable, Solvable, Solvable]>([rate, nper, pv], readers, {
    rows: isLevel ? (): number => 100 : (r, n): number => 10 * rowsOfLoan(r, n),
    figure: (r, n, amount) => solveLoan(loanTerms(r, n, amount, options)),
  });
}
