export type Display = "money" | "percent" | "count" | "number" | "date" | "month" | "text";

export const isDate = (display?: Display): boolean => display === "date" || display === "month";

export interface ColumnDescription {
  /** Formulas pick columns by their headings, so one that a function spills never changes. */
  label: string;
  display: Display;
  /** A flow adds up over time, a balance stands at a moment, and a key says which row this is. */
  kind: "flow" | "balance" | "key";
}

const key = (label: string, display: Display): ColumnDescription => ({ label, display, kind: "key" });
const flow = (label: string): ColumnDescription => ({ label, display: "money", kind: "flow" });
const balance = (label: string): ColumnDescription => ({ label, display: "money", kind: "balance" });

/** Every column that a function spills. Its id is the field of the engine's rows. */
export const COLUMNS = {
  period: key("Period", "count"),
  date: key("Date", "date"),
  month: key("Month", "month"),
  row: key("Row", "count"),
  rate: key("Rate", "percent"),
  index: key("Index", "percent"),
  days: { ...flow("Days"), display: "count" } satisfies ColumnDescription,
  term: key("Term", "count"),
  remainingTerm: key("Remaining term", "count"),
  age: key("Age", "count"),
  start: key("Start", "date"),
  problem: key("Problem", "text"),
  columns: key("Columns", "text"),
  kind: key("Kind", "text"),
  facility: key("Facility", "text"),
  account: key("Account", "text"),
  indexName: key("Index name", "text"),
  maturity: key("Maturity", "date"),
  perYear: key("Payments a year", "count"),
  dayCount: key("Day count", "text"),
  method: key("Method", "text"),
  time: key("Time", "number"),
  payment: flow("Payment"),
  interest: flow("Interest"),
  principal: flow("Principal"),
  balance: balance("Balance"),
  fee: flow("Fee"),
  total: flow("Total"),
  extra: flow("Extra"),
  capitalised: flow("Capitalised"),
  drawdown: flow("Drawdown"),
  accrued: flow("Accrued"),
  unpaidInterest: balance("Unpaid interest"),
  feePaid: flow("Fee paid"),
  unpaidFees: balance("Unpaid fees"),
  arrears: balance("Arrears"),
  daysPastDue: { ...balance("Days past due"), display: "count" } satisfies ColumnDescription,
  prepayment: flow("Prepayment"),
  defaulted: flow("Default"),
  recovery: flow("Recovery"),
  loss: flow("Loss"),
  cashFlow: flow("Cash flow"),
  inDefault: balance("In default"),
  deposit: flow("Deposit"),
  fundInterest: flow("Fund interest"),
  fund: balance("Fund"),
  outlay: flow("Outlay"),
  rebate: balance("Rebate"),
  depreciation: flow("Depreciation"),
  bookValue: balance("Book value"),
  capitalPart: flow("Capital part"),
  interestPart: flow("Interest part"),
  effectiveInterest: flow("Effective interest"),
  amortisation: flow("Amortisation"),
  carryingAmount: balance("Carrying amount"),
  currentPortion: balance("Current portion"),
  opening: balance("Opening"),
  drawn: flow("Drawn"),
  repaid: flow("Repaid"),
  closing: balance("Closing"),
  interestPaid: flow("Interest paid"),
  fees: flow("Fees"),
  feesPaid: flow("Fees paid"),
  accruedInterest: balance("Accrued"),
  current: balance("Current"),
  nonCurrent: balance("Non-current"),
  costsPaid: flow("Costs paid"),
  costsAmortised: flow("Costs amortised"),
  unamortisedCosts: balance("Unamortised costs"),
  debit: flow("Debit"),
  credit: flow("Credit"),
  amount: flow("Amount"),
  presentValue: flow("Present value"),
  stated: flow("Stated"),
  calculated: flow("Calculated"),
  difference: flow("Difference"),
  unexplained: flow("Unexplained"),
  firstPayment: flow("First payment"),
  lastPayment: flow("Last payment"),
  totalPaid: flow("Total paid"),
  overAnnuity: flow("Over annuity"),
  valueAtMaturity: balance("Value at maturity"),
};

export type ColumnId = keyof typeof COLUMNS;

/** A function's table before it is given headings and totals. Dates are serials of the 1900 system. */
export interface SpillTable {
  columns: ColumnId[];
  rows: (string | number)[][];
}

/** How to show a column of a spill, of which only the heading is known. */
export function displayUnder(heading: unknown): Display | undefined {
  return Object.values(COLUMNS).find(({ label }) => label === heading)?.display;
}
