import { COLUMNS } from "../../cells/columns";
import type { Job } from "../../cells/pacing";
import type { ReadingOptions } from "../../cells/tables/kind";
import {
  AS_LENT_LOANS,
  TAPE_COLUMN_NAMES,
  type TapeColumn,
  runningLoans,
} from "../../cells/tables/tape/columns";
import { findHeader } from "../../cells/tables/header";
import type { Range } from "../../cells/values";
import { openRunningTape, POOL_LINES, project, runoffTable } from "../../cells/worksheet/projections";
import { invalid, shown } from "../../engine/errors";
import { measurePool, type PoolMeasures, type Quote } from "../../engine/projection/measures";
import type { Assumptions } from "../../engine/projection/projection";
import { DEFAULT_SPEEDS, PREPAYMENT_SPEEDS } from "../../engine/projection/speeds";
import type { PortfolioTerms } from "../../engine/tables/portfolio";
import { f, type Formula } from "../../workbook/formula";
import type { Display } from "../../workbook/spec";
import type { Draft } from "../define-plan";
import { type Amount, chart, figure, planTable, plus, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import type { Conventions, Figure } from "../plan";
import { improbableRate, notesOf } from "../second-look";
import { columnsOption, in1904, loanCall, optionArguments } from "../sheet/function-call";
import { statements } from "./assumptions";
import { shapeWarning } from "./shape-warning";
import { stratification } from "./stratification";
import { TapeCopy } from "./tape-copy";

/** Lists are for the annual rates, which keeps the form short. */
const MONTHLY = {
  kind: "percent",
  readRange: undefined,
  placeholder: "None",
  help: "The rate for a month.",
} as const;

const ASSUMPTIONS = optionQuestions(
  "RUNOFF",
  {
    "Project: date and prepayments": ["asOf", "cpr", "psa", "smm", "abs"],
    "Project: defaults": ["cdr", "sda", "mdr", "severity", "lag", "advanced"],
    "Project: price and yield": ["servicing"],
  },
  {
    smm: MONTHLY,
    mdr: MONTHLY,
    advanced: { help: "The servicer keeps paying for loans in default.", placeholder: undefined, unless: 0 },
  },
);
const QUOTE = optionQuestions(
  "POOL",
  { "Project: price and yield": ["price", "yield", "paymentDelay", "settleDays"] },
  { yield: { bounds: "signed" } },
);
export const PROJECTION = [...ASSUMPTIONS, ...QUOTE];

const MEASURES: Record<keyof PoolMeasures, [Display, unit?: string]> = {
  loans: ["count"],
  balance: ["money"],
  wac: ["percent"],
  wam: ["number", "months"],
  wal: ["number", "years"],
  cumulativeDefault: ["percent"],
  cumulativeLoss: ["percent"],
  price: ["number", "per 100"],
  yield: ["percent"],
  bondEquivalentYield: ["percent"],
  duration: ["number", "years"],
  modifiedDuration: ["number"],
  convexity: ["number"],
};

const TOTALS = {
  interest: "Total interest",
  principal: "Total scheduled principal",
  prepayment: "Total prepayments",
  recovery: "Total recoveries",
  loss: "Total losses",
  cashFlow: "Total cash flow",
};

const SCHEDULED =
  "The tape has no Balance, so these balances are scheduled and not its own. They take every loan to have been paid on time, with no prepayment.";

/** What the portfolio plan has read of its form. */
export interface TapeAnswers {
  given: { tape: Range; stratifyBy?: string };
  /** The options to read the tape with, given the columns that count. */
  how(used?: readonly TapeColumn[]): ReadingOptions;
  /** Those that schedule a loan from its start. */
  terms: PortfolioTerms;
}

/** Any assumption asks for a projection, and so does a tape that has only running loans. */
export function isProjected({ given, how }: TapeAnswers): boolean {
  if (Object.keys(givenOptions(PROJECTION, given)).length > 0) return true;
  const { missing, columns, rivals } = findHeader(given.tape, AS_LENT_LOANS, how().map);
  const found = { ...columns, ...rivals };
  return missing.length > 0 && "Balance" in found && "Remaining term" in found;
}

export function* projectionDraft({ given, how, terms }: TapeAnswers, conventions: Conventions): Job<Draft> {
  const assumptions = givenOptions<Assumptions>(ASSUMPTIONS, given);
  const quote = givenOptions<Quote>(QUOTE, given);
  const hasAsOf = assumptions.asOf !== undefined;
  const header = findHeader(given.tape, runningLoans(hasAsOf), how().map);
  const unused: TapeColumn[] = hasAsOf ? [] : ["Start", "First payment", "Maturity"];
  if ("Balance" in header.columns) unused.push("Amount", "Status");
  unused.push("Day count");
  const used = TAPE_COLUMN_NAMES.filter((column) => !unused.includes(column));
  const options = { ...how(used), ...assumptions, ...quote };
  const tape = openRunningTape(given.tape, options);
  const idle = Object.keys(terms).find((name) => name !== "decimals");
  if (idle)
    throw invalid(
      "cannotApply",
    )`{${idle}} cannot apply to a projection, which has equal months and no rounding. Leave it out.`;

  const copied = TAPE_COLUMN_NAMES.filter((column) => !["Day count", "Status"].includes(column));
  const strata = stratification(tape.header, copied, given.stratifyBy, conventions);
  const copy = new TapeCopy(tape.header, copied, strata?.ownColumn);
  const projection = yield* project(tape, options, (row, loan) => {
    copy.add(row, { Age: loan.age });
    strata?.add(row, loan);
  });
  const { columns, ...rest } = planTable("Projection by month", runoffTable(projection));
  // The function has its Month last, where a later version could only append it.
  const table = { ...rest, columns: hasAsOf ? [...columns.slice(-1), ...columns.slice(0, -1)] : columns };
  const ordered = hasAsOf ? columnsOption(table.columns) : [];
  const above = strata ? [yield* strata.table()] : [];
  const values = [...copy.arguments(), ...optionArguments(assumptions), ...in1904(conventions)];
  const measures = measurePool(projection, quote);
  const figures = measureFigures(measures, loanCall("POOL", ...values, ...optionArguments(quote)));
  const byId = (id: string): Figure => figures.find((each) => each.id === id) as Figure;
  const answer = byId(quote.price ? "yield" : quote.yield === undefined ? "balance" : "price");
  const belowFee = projection.loansBelowFee;
  const category = hasAsOf ? "month" : "period";
  return {
    rounding: terms,
    notes: [
      improbableRate("The loans' average rate", measures.wac, "Check the tape's rate column, and its unit."),
      improbableRate(
        "The yield",
        measures.yield,
        quote.price ? "The price is per 100 of the balance." : "It is in per cent a year.",
      ),
      shapeWarning(given.tape, header, used),
      ...notesOf(
        !("Balance" in header.columns) && SCHEDULED,
        belowFee > 0 &&
          `Loans whose rate is under the servicing fee: ${shown(belowFee)}. The fee on them comes out of the pool's other cash.`,
      ),
    ],
    lists: [copy.lists(), statements(given.tape, tape, copy, assumed(options))],
    figures: [
      answer,
      figures.filter((each) => each !== answer),
      Object.entries(TOTALS).map(([id, label]) => figure(`total ${id}`, label, total(table, id))),
    ],
    tables: [...above, table],
    charts: [
      chart("Run-off", "area", category, "balance"),
      chart(
        COLUMNS.cashFlow.label,
        "columnStacked",
        category,
        "principal",
        "interest",
        "prepayment",
        "recovery",
      ),
    ],
    tieOut: {
      holds: "principal, prepayments, recoveries and losses add up to the balance",
      found: plus(...["principal", "prepayment", "recovery", "loss"].map((id) => total(table, id))),
      expected: byId("balance") as Amount,
    },
    formulas: "A projection is not written in formulas: it would need a schedule for every loan.",
    function: copy.live("RUNOFF", table, [...values, ...ordered], above),
  };
}

function measureFigures(measures: PoolMeasures, block: Formula): Figure[] {
  return (Object.keys(POOL_LINES) as (keyof PoolMeasures)[]).flatMap((id, at) => {
    const [value, [display, unit]] = [measures[id], MEASURES[id]];
    const label = unit ? `${POOL_LINES[id]}, ${unit}` : POOL_LINES[id];
    return value === undefined
      ? []
      : figure(id, label, { value, formula: f`INDEX(${block},${at + 1},2)` }, display);
  });
}

/** The assumptions that were given have cells of their own, so these are the rest. */
function assumed(options: Assumptions & Quote): string[] {
  const lacks = (...names: (keyof typeof options)[]): boolean =>
    names.every((name) => options[name] === undefined);
  const defaults = !lacks(...DEFAULT_SPEEDS);
  const usual = [
    lacks(...PREPAYMENT_SPEEDS) && "no prepayments",
    !defaults && "no defaults",
    defaults && lacks("severity") && "defaults recovered in full",
    defaults && lacks("lag") && "defaults liquidated at once",
    defaults && lacks("advanced") && "no advances by the servicer",
    lacks("servicing") && "no servicing fee",
    lacks("paymentDelay") && "no payment delay",
    lacks("settleDays") && "no accrued interest",
  ].filter(Boolean);
  return [
    "Projected by the Bond Market Association's Standard Formulas (1999), unrounded, on months of 30 days.",
    "Each loan has a fixed rate, and level monthly payments over its remaining term unless its row says otherwise.",
    lacks("asOf")
      ? "A loan whose age the tape does not give is taken to be new."
      : "Ages, remaining terms and balances that the tape does not give are the scheduled ones at the As of date.",
    ...(usual.length > 0 ? [`Also assumed: ${usual.join("; ")}.`] : []),
  ];
}
