import type { Job } from "../../cells/pacing";
import { Money } from "../../engine/exact/money";
import { checkCount } from "../../engine/limits";
import { earnedBy, type LedgerRow, type PayoffTerms } from "../../engine/servicing/account";
import { type ExpenseLine, type Accruing, expenseTable, yearEnds } from "../expense";

/** The interest earned in each year, up to the last transaction or the payoff, whichever is later. */
export function* accountExpense(
  terms: PayoffTerms,
  rows: LedgerRow[],
  yearEnd = 12,
): Job<Accruing["expense"]> {
  const end = Math.max(terms.date, rows.at(-1)?.date ?? terms.startDate);
  const ends = yearEnds([terms.startDate, end], checkCount("yearEnd", yearEnd, 1, 12));
  const earned = yield* earnedBy(terms, [...ends.slice(0, -1), end]);
  const interest: ExpenseLine = ["Interest expense", "flow", (_, year) => earned[year]];
  return () => expenseTable([terms.startDate, end], yearEnd, { money: new Money(terms) }, [interest]);
}
