import type { DayCountName } from "../../engine/dates/day-counts";
import type { RollName } from "../../engine/dates/rolls";
import { capitalised } from "../../engine/errors";
import type { FixingName } from "../../engine/interest/index-history";
import type { InterestRoundingName } from "../../engine/interest/interest-rounding";
import type { MethodName } from "../../engine/methods/catalog";
import { PAYMENT_ORDERS } from "../../engine/servicing/terms";
import type { OptionKind } from "./kinds";

/**
 * The one description of an option. It drives the parser, its messages, the pane's fields and the help pages.
 * The build leaves `help`, `helpInForm` and `default` out of functions.js.
 */
export interface OptionDescription {
  label: string;
  kind: OptionKind;
  help: string;
  /** For the pane, where `help` speaks of what is typed in a formula. */
  helpInForm?: string;
  /** In words. */
  default?: string;
  choices?: readonly { value: string; label: string }[];
  /** Some builds of Excel pass an empty cell as 0, so 0 means "not given" unless it is a value of the option. */
  zeroCounts?: boolean;
  /** The list whose effect it sets. A range that is kept for that list may then be empty. */
  qualifies?: string;
}

/** The first choice is the default. */
export function choice<T extends string>(
  label: string,
  help: string,
  labels: Record<T, string>,
): OptionDescription {
  const choices = Object.entries<string>(labels).map(([value, label]) => ({ value, label }));
  return { label, kind: "choice", help, default: choices[0].value, choices };
}

function option(kind: OptionKind, label: string, help: string, usual?: string): OptionDescription {
  return { label, kind, help, default: usual };
}

/** An option of which 0 is a value. */
function figure(kind: OptionKind, label: string, help: string, usual = "0"): OptionDescription {
  return { ...option(kind, label, help, usual), zeroCounts: true };
}

function flag(label: string, help: string, usual = "FALSE"): OptionDescription {
  return figure("flag", label, help, usual);
}

/** A figure that has no default, and does nothing unless it is set. */
function ifSet(kind: OptionKind, label: string, help: string): OptionDescription {
  return figure(kind, label, help, "none");
}

export const METHOD_LABELS: Record<MethodName, string> = {
  annuity: "Level payments",
  linear: "Level principal",
  bullet: "Interest only, principal at the end",
  zero: "One payment at the end",
  digitsUp: "Rising principal (sum of digits)",
  digitsDown: "Falling principal (sum of digits)",
};

export const DAY_COUNT_LABELS: Record<DayCountName, string> = {
  "30/360": "30/360",
  "30E/360": "30E/360",
  "ACT/360": "Actual/360",
  "ACT/365": "Actual/365",
  "ACT/ACT": "Actual/Actual (ISDA)",
  "ACT/ACT END": "Actual/Actual, counting the last day",
  "ACT/365.25": "Actual/365.25",
  "ACT/364": "Actual/364",
};

// A function takes whole groups, so an option that joins a group needs no listing anywhere else.
type Group = Record<string, OptionDescription>;

/** How a table is laid out. */
export const TABLE = {
  header: flag("Header row", "FALSE leaves out the row of headings.", "TRUE"),
  totals: flag("Totals row", "TRUE adds a last row with the sums."),
  columns: option(
    "headings",
    "Columns",
    'The columns to show, in order, such as "Interest, Balance".',
    "all",
  ),
  by: option(
    "grouping",
    "Group by",
    'Sums the rows into groups: a number of periods, or on a dated table "month", "quarter" or "year".',
  ),
  yearEnd: option("count", "Year ends in month", "The last month of the fiscal year, 1 to 12.", "12"),
} satisfies Group;

/** How any table of money is rounded. */
export const ROUNDING = {
  decimals: figure(
    "decimals",
    "Decimals",
    'Digits after the point, 0 to 4, or "none" for unrounded figures.',
    "2",
  ),
  rounding: choice("Round the instalment", "Which way the instalment or deposit is rounded.", {
    nearest: "To nearest",
    up: "Up",
    down: "Down",
  }),
  ties: choice("Half cents", "Where exactly half a cent goes.", {
    away: "Away from zero",
    even: "To even (banker's rounding)",
  }),
} satisfies Group;

/** How a lender posts a loan. */
export const POSTING = {
  ...ROUNDING,
  interestRounding: choice<InterestRoundingName>(
    "Round the interest",
    "How the lender rounds each row's interest.",
    {
      nearest: "To nearest",
      down: "Down",
      carry: "Down, with the fraction carried forward",
      stretch: "Each stretch between events to nearest",
    },
  ),
  paymentUnit: option(
    "amount",
    "Instalment in multiples of",
    "The instalment is rounded to a multiple of this, such as 1, 100 or 0.05. Interest keeps its cents.",
    "the last decimal",
  ),
} satisfies Group;

/** What decides an unknown rate, term or amount. */
export const EQUATION = {
  method: choice("Method", "How the debt is repaid.", METHOD_LABELS),
  step: figure(
    "amount",
    "Rise by an amount",
    "Each instalment exceeds the one before by this amount. It may be negative.",
  ),
  growth: figure(
    "rate",
    "Rise by a percentage",
    "Each instalment exceeds the one before by this fraction. It may be negative.",
  ),
  every: option("count", "Periods between rises", "The rise comes once in this many periods.", "1"),
  payments: option(
    "list",
    "Given payments",
    "Every payment, in order. The last may be left out, and is then what clears the debt.",
  ),
  principals: option(
    "list",
    "Given principal parts",
    "Every principal part, in order. The last may be left out, and is then what clears the debt.",
  ),
  payment: option(
    "amount",
    "Payment",
    "A fixed payment. The last one takes whatever is left. With method zero and an unknown, the one final sum.",
  ),
  firstPrincipal: option(
    "amount",
    "First principal part",
    "A fixed instalment, given as the principal that the first one repays.",
  ),
  grace: figure(
    "count",
    "Grace periods",
    "Opening periods in which no principal is repaid. They count in the term.",
  ),
  graceType: choice("Interest during grace", "Whether interest is paid during grace or added to the debt.", {
    interest: "Paid",
    capitalized: "Added to the debt",
  }),
  type: {
    ...figure("timing", "Payments in advance", "1 for payments at the start of each period, as in PMT.", "0"),
    helpInForm: "Each payment falls at the start of its period.",
  },
  balloon: {
    ...figure(
      "amountOrShare",
      "Balloon",
      'An amount left for the last payment, on top of its instalment. Text such as "30%" is that share of the loan.',
    ),
    helpInForm:
      "What is left for the last payment, on top of its instalment: an amount, or a share such as 30%.",
  },
  amortizeOver: option(
    "count",
    "Amortise over",
    "Pay the instalment of this longer term, in periods; the rest falls due with the last payment.",
  ),
  extra: ifSet(
    "prepayments",
    "Prepayments",
    "One amount for every period, or rows of period and amount. To repeat one, add the periods between and, if it stops, the last period.",
  ),
  rates: option(
    "rateEvents",
    "Rate changes",
    "Rows of first period and new rate. The instalment is worked out anew each time.",
  ),
  rateEffect: {
    ...choice(
      "A new rate changes",
      "The instalment, to the end of the term; the term; or the instalment, to the end that prepayments have brought forward.",
      {
        payment: "The payment, to the original end",
        term: "The term",
        shortened: "The payment, to the shortened end",
      },
    ),
    qualifies: "rates",
  },
  smallSums: {
    ...flag(
      "Sums under 1 are money",
      "TRUE takes a tiny balloon, fee, prepayment, drawdown or salvage value as money, not as a mistyped percentage.",
    ),
    helpInForm: "Otherwise an amount such as 0.5 is refused as a mistyped 50%.",
  },
} satisfies Group;

/** What changes the rows of a loan, but never the value of an unknown. */
export const SETTLING = {
  extraEffect: choice("Prepayments reduce", "Whether prepayments shorten the term or lower the payment.", {
    term: "The term",
    payment: "The payment",
  }),
  paymentCap: {
    ...ifSet(
      "rate",
      "Payment cap",
      "At a new rate the instalment rises by at most this fraction. Interest left unpaid joins the balance.",
    ),
    qualifies: "rates",
    helpInForm: "At a new rate the instalment rises by at most this. Interest left unpaid joins the balance.",
  },
  remainder: choice("Odd part of the term", "How an unknown term that is not whole is settled.", {
    after: "One smaller payment more",
    last: "A larger last payment",
    first: "A larger first payment",
    level: "A new level payment",
  }),
  interestAt: option(
    "count",
    "All interest with payment",
    "The number of the payment that carries all the interest, at its value then.",
  ),
} satisfies Group;

/** Charges that come with each payment. */
export const FEES = {
  fee: figure("amount", "Fee each period", "A flat charge with every payment."),
  feeOnPrincipal: figure(
    "rate",
    "Fee on principal repaid",
    "A charge each period, as a share of the principal repaid.",
  ),
  feeOnBalance: figure(
    "rate",
    "Fee on the balance",
    "A charge each period, as a share of the opening balance.",
  ),
  feeInPayment: flag(
    "Fees within the instalment",
    "The total is level, as where an instalment includes insurance or tax. Principal is what interest and fees leave of it.",
  ),
} satisfies Group;

/** What a loan with dates adds. */
export const DATES = {
  perYear: option(
    "frequency",
    "Payments a year",
    "1, 2, 3, 4, 6, 12, 13, 24, 26 or 52, or a word such as monthly, biweekly or quarterly.",
    "12",
  ),
  firstDate: option(
    "date",
    "First due date",
    "For a short or long first period. Later due dates are counted from it.",
    "one period after the start",
  ),
  maturity: {
    label: "Maturity",
    kind: "date",
    help: "The last due date, in place of nper. Due dates are counted back from it, or forward from firstDate. A stub of under 7 days joins its neighbour.",
    helpInForm: "The last due date. Earlier ones are counted back from it, unless a first due date is given.",
  },
  dayCount: choice<DayCountName>(
    "Day count",
    "How the days of a period become a fraction of a year.",
    DAY_COUNT_LABELS,
  ),
  compounding: option(
    "count",
    "Rate compounds, times a year",
    "2 for a Canadian mortgage, 1 for an effective annual rate, 365 for daily.",
    "none",
  ),
  endOfMonth: flag(
    "Due at month ends",
    "Every due date is a month's last day.",
    "FALSE, unless they are counted back from a month's last day",
  ),
  oddDays: choice("Odd days", "How the days by which the first period is long or short are paid for.", {
    spread: "Spread over the payments",
    first: "With the first payment",
    prepaid: "Prepaid at closing",
  }),
  oddDayCount: {
    ...choice("Day count of the odd days", "How the odd days become a fraction of a year.", DAY_COUNT_LABELS),
    default: "the loan's",
  },
  paymentRule: choice(
    "Payment rule",
    "Whether the level payment is set on the real periods, or by PMT on even ones.",
    {
      exact: "On the real periods",
      nominal: "As PMT",
    },
  ),
  drawdowns: option(
    "amountEvents",
    "Later drawdowns",
    "Rows of date and amount. The instalment is worked out anew after each.",
  ),
  amortRate: ifSet(
    "rateList",
    "Repaid each year",
    "The share of all that has been lent that is repaid in a year, in equal parts rounded to nearest: one share, or a list by loan year whose last holds. The rest falls due at the end.",
  ),
  pik: ifSet(
    "annualRate",
    "PIK rate",
    "A further annual rate, paid in kind: it joins the balance on each due date. For a bullet loan, or one with a share or a list of principal to repay.",
  ),
  commitment: option(
    "amount",
    "Commitment",
    "The limit of a revolver or a delayed-draw loan. The amount lent may be 0, and the loan runs to its end even with nothing drawn.",
  ),
  commitmentFee: ifSet(
    "annualRate",
    "Commitment fee",
    "An annual rate on what is undrawn, paid on each due date. On a revolver that is the limit less the balance.",
  ),
  drawUntil: option(
    "date",
    "Delayed draw until",
    "The last day to draw a delayed-draw loan, when its commitment fee stops. What it repays cannot be drawn again, and bears no fee.",
    "none: a revolver",
  ),
  roll: choice<RollName>("Due on a closed day", "Where a due date goes from a weekend or a holiday.", {
    none: "Stays",
    following: "Next business day",
    modifiedFollowing: "Next business day in the month",
    preceding: "Business day before",
  }),
  holidays: option("dates", "Holidays", "Dates that are no business days, besides weekends."),
  calendar: option(
    "calendar",
    "Business days",
    'TARGET, London, New York (the Federal Reserve) or SOFR (US government securities), or several, as "London+TARGET". Its holidays add to yours.',
    "weekdays",
  ),
  date1904: flag("1904 dates", "TRUE in a workbook on the 1904 date system."),
} satisfies Group;

/** A floating rate, as a credit agreement words it. */
export const FLOATING = {
  index: ifSet(
    "fixings",
    "Index",
    "Rows of date and fixing, as their publisher exports them, or one rate. The last fixing holds. annualRate and rates are then the margin.",
  ),
  fixing: choice<FixingName>(
    "Fixing",
    "One fixing a period, as for Euribor or Term SOFR, or an overnight rate such as SOFR or SONIA, averaged in arrears.",
    { advance: "In advance", simple: "Daily simple, in arrears", compounded: "Compounded, in arrears" },
  ),
  lookback: figure("count", "Look-back days", "Each fixing is the one of this many business days earlier."),
  shift: flag("Observation shift", "TRUE weights each overnight fixing by the days of its own date."),
  lockout: figure(
    "count",
    "Lockout days",
    "A period's last so many business days repeat the fixing of the one before them.",
  ),
  indexFloor: ifSet("rate", "Index floor", "The least that each fixing counts for, before the margin."),
  roundTo: option(
    "rate",
    "Round the rate to",
    "The annual index rate, before the margin, goes to the nearest multiple of this, such as 0.00001%.",
    "none",
  ),
} satisfies Group;

/** How debt is reported at the ends of periods. */
export const REPORTING = {
  from: option(
    "date",
    "From",
    "The end of the period before the first. A running facility owes its Balance on that day.",
    "as long before the first date as the second is after it, or 12 months",
  ),
  inclusive: flag(
    "Count the reporting day",
    "TRUE counts the reporting day's own interest, fees and costs too.",
  ),
  costs: figure(
    "amountOrShare",
    "Issue costs",
    'Fees, costs and discount at the start, to be amortised; negative for a premium. Text such as "2%" is that share of the commitment, or else of the loan.',
  ),
  journal: flag("Journal", "TRUE spills each period's entries instead: Date, Account, Debit, Credit."),
} satisfies Group;

/** What goes with a register of facilities. */
export const REGISTER = {
  events: option(
    "cells",
    "Events",
    "Rows of facility, date, amount and kind: draw, prepay, instalment (on a due date of a bullet loan) or rate.",
  ),
  facility: option("text", "Facility", "The name of the one facility to report.", "all"),
  detail: flag("Each facility", "TRUE gives a block for each facility, and then one named Total."),
} satisfies Group;

/** How a loan tape is read. */
export const TAPE = {
  map: {
    label: "Columns",
    kind: "cells",
    help: 'Rows of our name for a column and the table\'s heading for it, or "none" to leave a column out.',
    default: "found by their headings",
  },
  rateUnit: choice("Rates are", "What a rate without a % sign is.", {
    auto: "As the column shows",
    percent: "Percentages, such as 6.5",
    fraction: "Fractions, such as 0.065",
  }),
  badRows: choice("Bad rows", "Whether a row that cannot be read is an error, or is left out.", {
    error: "Are an error",
    skip: "Are left out",
  }),
} satisfies Group;

/** Which rows of a bank's export count. */
export const ROW_CHOICE = {
  direction: choice(
    "Payments are",
    "Which way the loan's payments go, where an export has money in and out.",
    {
      either: "All the rows",
      in: "Money in",
      out: "Money out",
    },
  ),
  containing: option(
    "text",
    "Rows containing",
    "Only the rows that have this text count, such as a payee or a reference.",
    "all rows",
  ),
} satisfies Group;

/** How a pool of loans is expected to behave. */
export const ASSUMPTIONS = {
  asOf: option(
    "date",
    "As of",
    "A day in the month of the balances. It gives each loan's age and remaining term, and dates the rows.",
  ),
  cpr: ifSet(
    "rateList",
    "CPR",
    "The share that prepays in a year: one rate, or a list by month whose last holds.",
  ),
  smm: ifSet("rateList", "SMM", "The share that prepays in a month: one rate, or a list by month."),
  psa: ifSet("number", "PSA speed", "Prepayments on the PSA curve, by each loan's age. 150 is 150%."),
  abs: ifSet("rate", "ABS speed", "The share of the original loans that prepays each month, such as 1.5%."),
  cdr: ifSet(
    "rateList",
    "CDR",
    "The share that defaults in a year: one rate, or a list by month whose last holds.",
  ),
  mdr: ifSet("rateList", "MDR", "The share that defaults in a month: one rate, or a list by month."),
  sda: ifSet("number", "SDA speed", "Defaults on the SDA curve, by each loan's age. 100 is 100%."),
  severity: figure("rate", "Loss severity", "The share of a default that is lost."),
  lag: figure("count", "Months to liquidation", "The months from a default to its recovery and loss."),
  advanced: flag("Servicer advances", "TRUE if the servicer keeps paying for loans in default."),
  servicing: figure(
    "rate",
    "Servicing fee",
    "The annual rate that the servicer keeps out of the interest. At most the loans' average rate.",
  ),
} satisfies Group;

/** The cost of repaying early. */
export const PENALTIES = {
  penalty: figure("amount", "Penalty", "A charge for repaying early. It is added to the new debt."),
  penaltyPayments: figure("number", "Penalty in payments", "A penalty as a multiple of the old payment."),
} satisfies Group;

const DESCRIPTIONS = {
  ...TABLE,
  ...POSTING,
  ...EQUATION,
  ...SETTLING,
  ...FEES,
  ...DATES,
  ...FLOATING,
  ...REPORTING,
  ...REGISTER,
  ...TAPE,
  ...ROW_CHOICE,
  ...ASSUMPTIONS,
  ...PENALTIES,

  fixedSteps: {
    ...flag(
      "Rate changes are fixed steps",
      "TRUE if the new rates are steps fixed in the contract, which take one effective rate.",
    ),
    helpInForm: "The contract fixes the new rates from the start, so one effective rate runs throughout.",
  },
  initialRate: ifSet("rate", "Initial rate", "The rate before the first reset, from which the caps count."),
  firstCap: figure(
    "rate",
    "First cap",
    "The most that the rate moves at the first reset, up or down.",
    "the periodic cap",
  ),
  periodicCap: ifSet("rate", "Periodic cap", "The most that the rate moves at a reset, up or down."),
  floor: ifSet("rate", "Lowest rate", "The rate is never below this."),
  ceiling: option("rate", "Highest rate", "The rate is never above this.", "none"),

  annualRate: figure(
    "annualRate",
    "Annual rate",
    "The rate that the statement opens with.",
    "found from the statement",
  ),
  startDate: option(
    "date",
    "Start date",
    "The day from which the first row's interest runs.",
    "the first row opens the statement",
  ),
  pv: option("amount", "Opening balance", "The balance before the statement's first row."),

  delay: figure("count", "Periods before the first deposit", "Opening periods with no deposit."),
  interest: choice(
    "The loan's interest",
    "Whether it is paid each period, or added to the debt that the fund must reach.",
    {
      paid: "Paid",
      capitalized: "Added to the debt",
    },
  ),
  deposits: option(
    "count",
    "Deposits per period",
    "Each has a row, and the fund earns the equivalent compound rate.",
    "1",
  ),

  order: choice(
    "A payment goes to",
    "The order in which a payment meets what is owed. Principal first is the merchant's rule.",
    Object.fromEntries(PAYMENT_ORDERS.map((order) => [order, capitalised(order)])),
  ),
  unpaidInterest: choice(
    "Unpaid interest",
    "Whether interest that a payment leaves unpaid waits and earns nothing (the United States Rule), or joins the balance (the actuarial method).",
    { held: "Waits", capitalized: "Joins the balance" },
  ),
  nper: option(
    "count",
    "Number of instalments",
    "With the last of them, all that is owed falls due.",
    "until repaid",
  ),
  lateFee: option(
    "amountOrShare",
    "Late fee",
    'Charged once for each instalment that stays unmet. Text such as "5%" is that share of the instalment.',
    "none",
  ),
  series: option(
    "cells",
    "Repeating transactions",
    "Rows of first date, amount, count, frequency (a word; default monthly) and kind. They follow the transactions of the same day.",
  ),
  endBalance: {
    label: "Owed at the end",
    kind: "amount",
    help: 'What the figure marked "?" is to leave owing after the last transaction, unpaid interest and fees included.',
    helpInForm:
      "What the figure to be found is to leave owing after the last transaction, interest and fees included.",
    default: "0",
  },
  lateAfter: figure("count", "Days of grace", "The late fee is charged on the day after these.", "15"),

  focal: figure(
    "number",
    "Valuation moment",
    "The period, whole or half, at which debt and payments are made equal.",
    "nper",
  ),
  discount: choice("Discount", "How payments after the valuation moment are discounted.", {
    rational: "Rational",
    commercial: "Commercial",
  }),

  result: choice("Price as", "Whether the price is per 100 outstanding or an amount of money.", {
    price: "Per 100",
    amount: "An amount",
  }),
  at: figure("count", "After payment", "Value the loan just after this payment, per 100 then outstanding."),

  price: option("number", "Price per 100", "The clean price, from which the yield is found.", "none"),
  yield: ifSet("rate", "Yield", "The annual yield, compounded monthly, from which the price is found."),
  paymentDelay: figure("count", "Payment delay, days", "The days from a month's end until its cash arrives."),
  settleDays: figure("count", "Days accrued", "The days of the first month that have passed at settlement."),

  newNper: option("count", "New term", "The periods of the new loan.", "the periods left"),

  upfrontFee: figure(
    "amountOrShare",
    "Up-front fee",
    'A charge paid at the start, or kept back from the amount. Text such as "2%" is that share of the loan.',
  ),
  rule: choice("APR rule", "EU gives the effective annual rate (APRC, RRSO, TAEG), US the nominal one.", {
    EU: "EU (effective)",
    US: "US (nominal)",
  }),
  proof: flag("Proof", "TRUE spills each flow's time and present value instead of the rate."),
} satisfies Group;

export type OptionName = keyof typeof DESCRIPTIONS;

/** Each option as SCHEDULE, or the one function that has it, means it. `optionsOf` gives a function's own wording. */
export const OPTIONS: Readonly<Record<OptionName, OptionDescription>> = DESCRIPTIONS;

/** An option, or a whole group of them. */
export type Listed = OptionName | Group;

export function namesIn(list: readonly Listed[]): OptionName[] {
  return list.flatMap((each) => (typeof each === "string" ? each : (Object.keys(each) as OptionName[])));
}
