import { checkDate, isoDate } from "../dates/civil";
import type { DayCountName } from "../dates/day-counts";
import type { FrequencyWord } from "../dates/frequencies";
import { invalid } from "../errors";
import type { RoundingTerms } from "../exact/money";
import { checkChoice, checkNotNegative, checkPositive, checkRate } from "../limits";
import type { DateTerms, Events, LoanTerms, Share, Solvable } from "../loan/terms";

export const TRANSACTION_KINDS = ["payment", "principal", "advance", "fee"] as const;
export type TransactionKind = (typeof TRANSACTION_KINDS)[number];

/** An amount carries no sign: its kind, by default "payment", says which way it goes. */
export type Transaction<Amount = number> = readonly [date: number, amount: Amount, kind?: TransactionKind];

/** An amount to be found: "?" is the unknown, and "2?" twice the unknown. */
export type Unknown = "?" | `${number}?`;

/** A transaction that is made `count` times, by default monthly. */
export type Series<Amount = number> = readonly [
  first: number,
  amount: Amount,
  count: number,
  frequency?: FrequencyWord,
  kind?: TransactionKind,
];

export const PAYMENT_ORDERS = [
  "fees, interest, principal",
  "fees, principal, interest",
  "interest, fees, principal",
  "interest, principal, fees",
  "principal, fees, interest",
  "principal, interest, fees",
] as const;

export type Debt = "fees" | "interest" | "principal";

/** What falls due, and what paying it late costs. */
export interface DueTerms extends Pick<DateTerms, "perYear"> {
  /** The instalment due. The other terms here need it. */
  payment?: number;
  /** Default: one period after the start. */
  firstDate?: number;
  /** The instalment at which everything falls due. */
  nper?: number;
  /** An amount, or a share of the instalment. */
  lateFee?: number | Share;
  /** The days for which an instalment may stay unmet. Default 15. */
  lateAfter?: number;
}

/** The options of LEDGER and PAYOFF. */
export interface AccountOptions
  extends DueTerms, Pick<LoanTerms & DateTerms, "decimals" | "ties" | "compounding" | "interestRounding"> {
  /** Default "ACT/365". */
  dayCount?: DayCountName;
  /** New annual rates, and the day from which each runs. */
  rates?: Events;
  /** Default "fees, interest, principal". */
  order?: (typeof PAYMENT_ORDERS)[number];
  /** Default "held": it waits and earns nothing. */
  unpaidInterest?: "held" | "capitalized";
}

/** A loan as it was really paid. Dates are Excel's serial days. */
export interface AccountTerms<Figure = number, Amount = number> extends AccountOptions {
  annualRate: Figure;
  pv: Figure;
  startDate: number;
  /** In any order of dates. Those of one day keep their order. */
  transactions: readonly Transaction<Amount>[];
  /** They follow the transactions of the same day. */
  series?: readonly Series<Amount>[];
}

/** An account in which the rate, the amount lent or any number of amounts may be unknown. */
export interface LedgerTerms
  extends AccountTerms<Solvable, number | Unknown>, Pick<RoundingTerms, "rounding"> {
  /** What the unknown is to leave owing after the last transaction, interest and fees included. Default 0. */
  endBalance?: number;
}

/** How many times an amount holds the unknown. 0 for a figure. */
export function multipleIn(amount: unknown): number {
  return typeof amount === "string" && amount.endsWith("?") ? Number(amount.slice(0, -1) || 1) : 0;
}

export function debtsInOrder({ order = PAYMENT_ORDERS[0] }: AccountOptions): Debt[] {
  return order.split(", ") as Debt[];
}

/** An account has no period, so the limit on its rates is a monthly loan's. */
export const HIGHEST_RATE = 12;

export function checkAnnualRate(name: string, rate: number): number {
  return checkRate(name, rate, rate < 0 ? 1 : HIGHEST_RATE);
}

export function checkNotBeforeStart(name: string, date: number, startDate: number): number {
  if (checkDate(name, date) >= startDate) return date;
  throw invalid("beforeStart")`{${name}} has ${isoDate(date)}, before the loan starts.
    Give a day from ${isoDate(startDate)} on.`;
}

export function checkTransaction(transaction: Transaction<number | Unknown>, startDate: number): void {
  const [date, amount, kind] = transaction;
  checkNotBeforeStart("date", date, startDate);
  if (typeof amount === "number") checkNotNegative("amount", amount);
  else checkPositive("amount", multipleIn(amount));
  checkChoice("kind", kind ?? "payment", TRANSACTION_KINDS);
}
