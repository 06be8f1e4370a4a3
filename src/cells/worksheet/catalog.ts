import type { FunctionId } from "../options/accepted";
import { finish, type Job } from "../pacing";
import type { Spill } from "../values";
import * as accounts from "./accounts";
import * as annualRates from "./annual-rates";
import { amortcost } from "./books";
import { debt, rollforward } from "./debt";
import * as decisions from "./decisions";
import * as funds from "./funds";
import { portfolio } from "./portfolio";
import * as prices from "./prices";
import { resets } from "./resets";
import * as projections from "./projections";
import * as schedules from "./schedules";
import * as simpleInterest from "./simple-interest";
import { reconcile } from "./statement";
import { withSecondNames } from "../second-names";

type Entry = [work: (...args: never[]) => Spill | Job<Spill>, parameters: string];

/** Each function's work, and its parameters in order: one value, a range, or the options, which take all that follow. */
export const CATALOG: Record<FunctionId, Entry> = withSecondNames({
  ADDONRATE: [simpleInterest.addonRate, "range range options"],
  ALOANDJ: [funds.aloandj, "range range range"],
  AMORTCOST: [amortcost, "value value value value options"],
  APR: [annualRates.apr, "range range range range options"],
  BALANCE: [schedules.balance, "range range range range options"],
  COMPARE: [decisions.compare, "value value value value"],
  DEBT: [debt, "range range options"],
  GRANT: [prices.grant, "value value value value options"],
  KURSYIELD: [prices.kursyield, "range range range range options"],
  KURSZAJMA: [prices.kurszajma, "range range range range options"],
  LEDGER: [accounts.ledger, "value value value range options"],
  MERGELOANS: [decisions.mergeLoans, "range value value options"],
  PAYOFF: [accounts.payoff, "value value value range value options"],
  PERIODRATE: [annualRates.periodRate, "range range range"],
  POOL: [projections.pool, "range options"],
  PORTFOLIO: [portfolio, "range options"],
  RECONCILE: [reconcile, "range options"],
  REFINANCE: [decisions.refinance, "value value value value value options"],
  RESETS: [resets, "range value value value options"],
  ROLLFORWARD: [rollforward, "value value value value range options"],
  RULE78: [simpleInterest.rule78, "value value value options"],
  RUNOFF: [projections.runoff, "range options"],
  SCHEDULE: [schedules.schedule, "value value value options"],
  SFDEPR: [funds.sfdepr, "value value value value options"],
  SFUND: [funds.sfund, "value value value value options"],
  SIMPLEPLAN: [simpleInterest.simplePlan, "value value value options"],
  SINKPMT: [funds.sinkpmt, "range range range range"],
  SOLVE: [schedules.solve, "range range range options"],
  XAPR: [annualRates.xapr, "range range options"],
  XSCHEDULE: [schedules.xschedule, "value value value value options"],
});

function call(id: string, [work, parameters]: Entry, args: unknown[][][]): Spill {
  const kinds = parameters.split(" ");
  if (args.length > kinds.length && !kinds.includes("options")) {
    throw new TypeError(`${id} takes at most ${kinds.length} arguments.`);
  }
  const passed = kinds.map((kind, at) => {
    if (kind === "options") return args.slice(at);
    if (kind === "range" || !args[at]) return args[at] ?? null;
    if (args[at].flat().length > 1) throw new TypeError(`Argument ${at + 1} of ${id} takes one value.`);
    return args[at][0][0];
  });
  const result = work(...(passed as never[]));
  return Array.isArray(result) ? result : finish(result);
}

/** The worksheet functions for a formula that is worked out outside Excel. Each argument is a rectangle. */
export const LOAN_FUNCTIONS: Record<string, (args: unknown[][][]) => Spill> = Object.fromEntries(
  Object.entries(CATALOG).map(([id, entry]) => [`LOAN.${id}`, (args) => call(id, entry, args)]),
);
