import { mapValues } from "../../engine/lists";
import {
  ASSUMPTIONS,
  choice,
  DATES,
  DAY_COUNT_LABELS,
  EQUATION,
  FEES,
  FLOATING,
  METHOD_LABELS,
  type Listed,
  namesIn,
  type OptionDescription,
  type OptionName,
  OPTIONS,
  PENALTIES,
  POSTING,
  REGISTER,
  REPORTING,
  ROUNDING,
  ROW_CHOICE,
  SETTLING,
  TABLE,
  TAPE,
} from "./descriptions";
import { withSecondNames } from "../second-names";

const REPAYMENT = { ...EQUATION, ...SETTLING, ...FEES };
const ACCOUNT: Listed[] = [
  "series",
  "dayCount",
  "rates",
  "compounding",
  "order",
  "unpaidInterest",
  "payment",
  "firstDate",
  "perYear",
  "nper",
  "lateFee",
  "lateAfter",
  "interestRounding",
  "decimals",
  "ties",
  "date1904",
  "map",
  ROW_CHOICE,
  "proof",
];

const DATED_LOAN: Listed[] = [DATES, REPAYMENT, POSTING, FLOATING];
/** A register has these in its events, or not at all. */
const LISTS: OptionName[] = ["drawdowns", "extra", "rates", "payments", "principals"];
/** What a register's row may say, and the formula for its empty cells. */
export const FACILITY_OPTIONS = namesIn([...DATED_LOAN, "inclusive", "costs"]).filter(
  (name) => !LISTS.includes(name) && name !== "index" && name !== "date1904",
);

const BY_FUNCTION = withSecondNames({
  SINKPMT: [],
  SFUND: ["step", "growth", "delay", "interest", "deposits", ROUNDING, TABLE],
  RULE78: ["method", ROUNDING, TABLE],
  ALOANDJ: [],
  KURSZAJMA: ["result", "at", REPAYMENT],
  SCHEDULE: [REPAYMENT, POSTING, TABLE],
  BALANCE: [REPAYMENT, POSTING],
  SOLVE: [EQUATION],
  SIMPLEPLAN: ["focal", "discount", "payments", ROUNDING, TABLE],
  SFDEPR: [ROUNDING, TABLE, "smallSums"],
  ADDONRATE: ["method"],
  KURSYIELD: ["result", "at", REPAYMENT],
  GRANT: [REPAYMENT],
  AMORTCOST: ["perYear", "fixedSteps", REPAYMENT, POSTING, TABLE],
  REFINANCE: [PENALTIES, "newNper"],
  MERGELOANS: [PENALTIES],
  COMPARE: [],
  RECONCILE: ["annualRate", "startDate", "pv", "map", "proof", "decimals", "ties", "date1904", TABLE],
  PERIODRATE: [],
  APR: ["upfrontFee", "rule", REPAYMENT, POSTING],
  XSCHEDULE: [...DATED_LOAN, "map", "rateUnit", TABLE],
  ROLLFORWARD: [REPORTING, ...DATED_LOAN, "map", "rateUnit", TABLE],
  DEBT: ["from", "journal", REGISTER, "index", TAPE, "proof", ...FACILITY_OPTIONS, "date1904", TABLE],
  LEDGER: [...ACCOUNT, "endBalance", "rounding", TABLE],
  PAYOFF: ACCOUNT,
  XAPR: ["rule", "perYear", "proof", "date1904"],
  PORTFOLIO: ["dayCount", "paymentRule", "date1904", TAPE, "proof", POSTING, TABLE],
  RESETS: [
    "every",
    "roll",
    "holidays",
    "calendar",
    "endOfMonth",
    "lookback",
    "indexFloor",
    "roundTo",
    "initialRate",
    "firstCap",
    "periodicCap",
    "floor",
    "ceiling",
    "map",
    "rateUnit",
    "date1904",
    TABLE,
  ],
  RUNOFF: [ASSUMPTIONS, "date1904", TAPE, "proof", TABLE],
  POOL: ["price", "yield", "paymentDelay", "settleDays", ASSUMPTIONS, "date1904", TAPE],
} satisfies Record<string, Listed[]>);

export type FunctionId = keyof typeof BY_FUNCTION;

export const ACCEPTED: Record<FunctionId, OptionName[]> = mapValues(BY_FUNCTION, namesIn);

/** What differs from each option's usual description. */
type Meanings = Partial<Record<OptionName, Partial<OptionDescription>>>;

const ADD_ON: Meanings = {
  method: choice("Method", "What stays level, and how the charge is spread.", {
    payment: "Level payments, interest by the digits",
    principal: "Level principal, interest by the digits",
    flat: "Level payments, level interest",
  }),
};

const PRICED: Meanings = {
  method: choice("Method", "How the debt is repaid. A perpetual loan never is.", {
    ...METHOD_LABELS,
    perpetual: "Interest for ever",
  }),
};

const { "ACT/365": ACTUAL_DAYS, ...OTHER_DAY_COUNTS } = DAY_COUNT_LABELS;

const AS_PAID: Meanings = {
  proof: { help: "TRUE spills each transaction as it was read, and each other row with the reason." },
  dayCount: choice("Day count", "How the days between payments become a fraction of a year.", {
    "ACT/365": ACTUAL_DAYS,
    ...OTHER_DAY_COUNTS,
  }),
  rates: { help: "Rows of date and new annual rate. Each runs from its date." },
  rounding: {
    help: 'Which way an amount found for "?" is rounded, before any multiple.',
    label: "Round the amount found",
  },
  payment: {
    help: "What falls due each period. It adds the arrears and the days past due.",
    label: "Instalment due",
  },
};

const DATED: Meanings = {
  extra: {
    help: "One amount for every due date, or rows of date and amount. To repeat one, add the periods between or a word such as yearly and, if it stops, the last date.",
  },
  rates: {
    help: "Rows of date and new annual rate, or new margin over an index. The instalment is worked out anew each time.",
  },
};

const REPORTED_BY = { help: 'Keeps only the last of the dates in each "month", "quarter" or "year".' };

/** Where a function means something of its own by an option's name. */
const OWN_MEANINGS: Partial<Record<FunctionId, Meanings>> = withSecondNames({
  SFUND: {
    step: { help: "Each deposit exceeds the one before by this amount. It may be negative." },
    growth: { help: "Each deposit exceeds the one before by this fraction. It may be negative." },
  },
  AMORTCOST: { perYear: { help: "The periods in a year, over which the current portion falls due." } },
  RECONCILE: {
    proof: { help: "TRUE spills each row's stated and calculated interest instead of the summary." },
    decimals: { help: "The digits to which interest is rounded, 0 to 4.", default: "as the statement shows" },
  },
  RULE78: ADD_ON,
  ADDONRATE: ADD_ON,
  KURSZAJMA: PRICED,
  KURSYIELD: PRICED,
  LEDGER: AS_PAID,
  PAYOFF: AS_PAID,
  APR: { decimals: { help: "0 to 4, to use the payments as they are posted.", default: "none" } },
  XSCHEDULE: DATED,
  ROLLFORWARD: { ...DATED, by: REPORTED_BY },
  DEBT: {
    by: REPORTED_BY,
    index: { help: "A column of dates, and one of fixings for each index that the register names." },
    proof: { help: "TRUE spills each facility as it was read, and each bad row with its problem." },
  },
  RESETS: {
    every: { help: "The months from one reset to the next.", label: "Months between resets", default: "12" },
    lookback: {
      help: "A reset takes the latest fixing at least this many days before it. Unlike XSCHEDULE's, they are calendar days, unless a calendar is given.",
    },
    roundTo: {
      help: "Index plus margin goes to the nearest multiple of this, such as 0.125%. XSCHEDULE's rounds the index alone.",
    },
    roll: { help: "Where a reset goes from a weekend or a holiday." },
    endOfMonth: { help: "Every reset is on a month's last day, before any roll." },
  },
  PORTFOLIO: { proof: { help: "TRUE spills each loan as it was read, and each bad row with its problem." } },
  RUNOFF: { proof: { help: "TRUE spills each loan as it was read, and each row left out with the reason." } },
  XAPR: {
    rule: choice("APR rule", "The EU directives' effective rate, Regulation Z's nominal one, or XIRR's.", {
      EU: "EU (effective)",
      US: "US Regulation Z (nominal)",
      "ACT/365": "Actual/365, as XIRR",
    }),
    perYear: { help: "The unit period, as times a year.", default: "the commonest gap" },
  },
});

export type NamedOption = OptionDescription & { name: OptionName };

/** The options that a function takes, as it means them. */
export function optionsOf(id: FunctionId): NamedOption[] {
  return ACCEPTED[id].map((name) => ({ ...OPTIONS[name], ...OWN_MEANINGS[id]?.[name], name }));
}
