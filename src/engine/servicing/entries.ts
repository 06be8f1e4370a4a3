import { checkDate } from "../dates/civil";
import { periodsFrom, TIMES_A_YEAR } from "../dates/frequencies";
import { rewording } from "../errors";
import type { Money } from "../exact/money";
import { checkSize, MAX_PERIODS } from "../limits";
import { listOf } from "../lists";
import {
  checkTransaction,
  type LedgerTerms,
  multipleIn,
  type Series,
  type Transaction,
  type TransactionKind,
  type Unknown,
} from "./terms";

/** A transaction as the walk takes it, in the money's units. */
export interface Entry {
  date: number;
  /** 0 while it is unknown. */
  amount: number;
  kind: TransactionKind;
  /** How many times it holds the unknown. */
  multiple: number;
  /** What counts towards the instalments, where the amount is not yet rounded. */
  counted?: number;
}

/** The transactions and every series written out, checked and in order of date. */
export function entriesOf({ transactions, series = [], startDate }: LedgerTerms, money: Money): Entry[] {
  const checkRows = (name: string, rows: number): void =>
    checkSize(name, rows, MAX_PERIODS, "rows", "Carry the balance into a new account");
  checkRows("transactions", transactions.length);
  const inAll = series.reduce((rows, [, , count]) => rows + count, transactions.length);
  checkRows("series", inAll);

  function entryOf(transaction: Transaction<number | Unknown>): Entry {
    checkTransaction(transaction, startDate);
    const [date, given, kind] = transaction;
    const amount = typeof given === "number" ? money.posted("amount", given) : 0;
    return { date, amount, kind: kind ?? "payment", multiple: multipleIn(given) };
  }
  function writtenOut(row: Series<number | Unknown>): Entry[] {
    const [first, amount, count, frequency = "monthly", kind] = row;
    const entry = entryOf([first, amount, kind]);
    const after = periodsFrom(first, TIMES_A_YEAR[frequency]);
    checkDate("the last date", after(count - 1));
    return listOf(count, (periods) => ({ ...entry, date: after(periods) }));
  }
  const inRow = <Made>(name: string, at: number, make: () => Made): Made =>
    rewording(make, (error) => error.within(name, `row ${at + 1}`, {}));

  // The sort is stable, so those of one day keep their order.
  return transactions
    .map((row, at) => inRow("transactions", at, () => entryOf(row)))
    .concat(series.flatMap((row, at) => inRow("series", at, () => writtenOut(row))))
    .sort((one, other) => one.date - other.date);
}
