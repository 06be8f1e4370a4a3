import { invalid } from "../../engine/errors";
import { checkQuote, measurePool, type PoolMeasures, type Quote } from "../../engine/projection/measures";
import { checkPoolLoan, type PoolLoan } from "../../engine/projection/pool-loan";
import { type Assumptions, Projection } from "../../engine/projection/projection";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import type { ReadingOptions } from "../tables/kind";
import { proofOf } from "../tables/report";
import { runningLoans, type TapeRow } from "../tables/tape/columns";
import { eachPoolLoan } from "../tables/tape/pool-loans";
import { Tape } from "../tables/tape/tape";
import { blockOf, spillOf, type SpillTable, tableOf, type TableOptions } from "../table";
import type { Range, Spill } from "../values";

export type ProjectionOptions = Assumptions & Quote & ReadingOptions;

export const POOL_LINES: Record<keyof PoolMeasures, string> = {
  loans: "Loans",
  balance: "Balance",
  wac: "WAC",
  wam: "WAM",
  wal: "WAL",
  cumulativeDefault: "Cumulative default",
  cumulativeLoss: "Cumulative loss",
  price: "Price",
  yield: "Yield",
  bondEquivalentYield: "Bond-equivalent yield",
  duration: "Duration",
  modifiedDuration: "Modified duration",
  convexity: "Convexity",
};

export function* runoff(range: Range, args: OptionArguments): Job<Spill> {
  const options = readOptions<ProjectionOptions & TableOptions>("RUNOFF", args);
  const table = options.proof
    ? yield* proofTable(range, options)
    : runoffTable(yield* projectTape(range, options));
  return spillOf(table, { ...options, decimals: "none" });
}

export function* pool(range: Range, args: OptionArguments): Job<Spill> {
  const options = readOptions<ProjectionOptions>("POOL", args);
  const measures = measurePool(yield* projectTape(range, options), options);
  return blockOf(measures, Object.fromEntries(Object.entries(POOL_LINES).filter(([id]) => id in measures)));
}

export function openRunningTape(range: Range, options: ProjectionOptions): Tape {
  const hasAsOf = options.asOf !== undefined;
  return new Tape(range, runningLoans(hasAsOf), options, hasAsOf);
}

export function* projectTape(range: Range, options: ProjectionOptions): Job<Projection> {
  return yield* project(openRunningTape(range, options), options);
}

export function* project(
  tape: Tape,
  options: ProjectionOptions,
  onLoan?: (row: TapeRow, loan: PoolLoan) => void,
): Job<Projection> {
  checkQuote(options);
  const projection = new Projection(options);
  yield* eachPoolLoan(tape, options.asOf, (row, loan) => {
    projection.add(loan);
    onLoan?.(row, loan);
  });
  if (projection.tally.loans > 0) return projection;
  throw options.asOf === undefined
    ? invalid("missing")`{tape} has no loan with a balance. Select loans that are still running.`
    : invalid("missing")`{tape} has no loan with a balance in the month of {asOf}. Give another date.`;
}

export function runoffTable(projection: Projection): SpillTable {
  return tableOf(projection.rows(), [
    "period",
    "interest",
    "principal",
    "prepayment",
    "defaulted",
    "recovery",
    "loss",
    "cashFlow",
    "balance",
    "inDefault",
    ...(projection.assumptions.asOf === undefined ? [] : (["month"] as const)),
  ]);
}

/** Each loan as it was read. A row that is bad, or passed over, has only its number and the reason. */
function* proofTable(range: Range, options: ProjectionOptions): Job<SpillTable> {
  const tape = openRunningTape(range, options);
  const figures = new Map<number, number[]>();
  yield* eachPoolLoan(tape, options.asOf, ({ row }, loan) => {
    checkPoolLoan(loan);
    figures.set(row, [loan.balance, loan.annualRate + 0, loan.remainingTerm, loan.age ?? 0]);
  });
  return proofOf(tape.report, ["balance", "rate", "remainingTerm", "age"], figures);
}
