import type { PayoffTerms } from "../../engine/servicing/account";
import type { AccountOptions } from "../../engine/servicing/terms";
import { f, range } from "../../workbook/formula";
import { afterRow, working } from "../../workbook/formula-kit";
import type { Column, Line, Table } from "../../workbook/spec";
import { type Amount, hasColumn, numbersIn, plus, total } from "../figures";
import type { TieOut } from "../plan";

/** What both live sheets are built from. Transactions and rates are in order of date. */
export interface Account {
  terms: PayoffTerms;
  options: AccountOptions;
  table: Table;
  hasPayoffDate: boolean;
  /** The formulas of the transactions that follow an amount found. */
  linked?: Column["linked"];
}

/** With no payoff date, the quote follows the last transaction. */
export function quoteDay({ hasPayoffDate }: Account): Line {
  const day = hasPayoffDate ? f`PayoffDate` : f`MAX(StartDate,${range("date")})`;
  return working("QuoteDay", "Day of the payoff", "date", day);
}

export function accountsForEveryCent(table: Table, lent: Amount): TieOut {
  const present = (...ids: string[]): string[] => ids.filter((id) => hasColumn(table, id));
  const closing = (id: string): Amount => ({
    value: numbersIn(table, id).pop() ?? (id === "balance" ? lent.value : 0),
    formula: afterRow(id, f`COUNT(${range("date")})`),
  });
  const charged = plus(lent, ...present("accrued", "fee").map((id) => total(table, id)));
  const owed = present("balance", "unpaidInterest", "unpaidFees").map(closing);
  return {
    holds: "advances, interest and fees add up to what was paid and what is owed",
    found: plus(total(table, "payment"), ...owed),
    expected: charged,
  };
}
