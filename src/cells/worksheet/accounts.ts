import { phrase } from "../../engine/errors";
import { refuseAlone } from "../../engine/limits";
import * as accounts from "../../engine/servicing/account";
import { applying } from "../../engine/lists";
import type { AccountOptions, LedgerTerms } from "../../engine/servicing/terms";
import { solvedLedger, unknownsIn, withoutUnknown } from "../../engine/servicing/unknown";
import type { ColumnId } from "../columns";
import { LOAN, orUnknown } from "../loan-terms";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import { readDate } from "../read/date";
import { readAnnualRate } from "../read/number";
import type { ReadingOptions } from "../tables/kind";
import { proofOf } from "../tables/report";
import { readSeries } from "../tables/series";
import { readTransactions, type RowChoice } from "../tables/transactions";
import { blockOf, orEmptyCell, spillOf, type SpillTable, tableOf, type TableOptions } from "../table";
import type { Range, Spill } from "../values";

type Options = AccountOptions &
  Pick<LedgerTerms, "rounding"> & { series?: Range } & ReadingOptions &
  RowChoice &
  TableOptions;
type LedgerColumn = ColumnId & keyof accounts.LedgerRow;

const COLUMNS: LedgerColumn[] = [
  "date",
  "payment",
  "accrued",
  "interest",
  "principal",
  "balance",
  "unpaidInterest",
];
const FEE_COLUMNS: LedgerColumn[] = ["fee", "feePaid", "unpaidFees"];
const ARREARS_COLUMNS: LedgerColumn[] = ["arrears", "daysPastDue"];

const OWED_LINES = {
  principal: "Principal",
  interest: "Interest",
  fees: "Fees",
  payoff: "Payoff",
  perDiem: "Per diem",
};
export const PAYOFF_LINES = { ...OWED_LINES, arrears: "Arrears", daysPastDue: "Days past due" };

export function ledgerColumns(hasFees: boolean, { payment }: AccountOptions): LedgerColumn[] {
  return applying(COLUMNS, hasFees && FEE_COLUMNS, payment && ARREARS_COLUMNS);
}

/** A late fee in the terms brings the fees' columns at once, so that they do not move on the day it is charged. */
export function ledgerTable(rows: accounts.LedgerRow[], options: AccountOptions): SpillTable {
  const hasFees = Boolean(options.lateFee) || rows.some(({ kind }) => kind === "fee");
  const columns = ledgerColumns(hasFees, options);
  return tableOf(rows, rows[0]?.rate === undefined ? columns : [...columns, "rate"]);
}

/** What `work` spills for the account in the first four arguments, or with `proof` how its rows were read. */
function* spillOfAccount(
  [annualRate, pv, start, range]: unknown[],
  options: Options,
  work: (terms: LedgerTerms) => Job<Spill>,
): Job<Spill> {
  const startDate = readDate("startDate", start, { date1904: options.date1904 });
  const { transactions, rows, report } = yield* readTransactions((range ?? []) as Range, startDate, options);
  if (options.proof) {
    const byRow = new Map(rows.map((row, at) => [row, transactions[at]]));
    return orEmptyCell(spillOf(proofOf(report, ["date", "amount", "kind"], byRow), options));
  }
  return yield* work({
    ...options,
    annualRate: orUnknown(readAnnualRate)("annualRate", annualRate),
    pv: LOAN.pv("pv", pv),
    startDate,
    transactions,
    series: options.series && (yield* readSeries(options.series, startDate, options)),
  });
}

export function* ledger(...args: unknown[]): Job<Spill> {
  const options = readOptions<Options>("LEDGER", args[4] as OptionArguments);
  return yield* spillOfAccount(args, options, function* (terms) {
    if (options.rounding && unknownsIn(terms).length === 0)
      refuseAlone("rounding", phrase`a figure to find ("?")`);
    return orEmptyCell(spillOf(ledgerTable(yield* solvedLedger(terms), options), options));
  });
}

export function* payoff(...args: unknown[]): Job<Spill> {
  const [day, optionArguments] = args.slice(4) as [unknown, OptionArguments];
  const options = readOptions<Options>("PAYOFF", optionArguments);
  return yield* spillOfAccount(args, options, function* (terms) {
    const known = withoutUnknown(terms);
    const date = readDate("date", day, { date1904: options.date1904 });
    return blockOf(yield* accounts.payoff({ ...known, date }), options.payment ? PAYOFF_LINES : OWED_LINES);
  });
}
