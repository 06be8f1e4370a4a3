import { isoDate } from "../../engine/dates/civil";
import { inCellDigits } from "../../engine/errors";
import type { RoundingTerms } from "../../engine/exact/money";
import type { Explained } from "../../engine/statement/reconcile";
import { ACCOUNT_QUESTIONS } from "../account/form";
import { LOAN_QUESTIONS } from "../loan/form";
import type { Conventions, Entries, Field, Note } from "../plan";

/** These are the user's or the market's habits, and say nothing of any one loan. */
const KEPT = ["termUnit", "rounding", "rule"];

/** The entries over an empty form, so that nothing is left of the loan that it held before. */
function alone(fields: readonly Field[], entries: Entries): Entries {
  const emptied = fields
    .filter(({ key }) => !KEPT.includes(key))
    .map(({ key, kind, initial }) => [key, kind === "choice" || key === "perYear" ? initial : undefined]);
  return { ...Object.fromEntries(emptied), ...entries };
}

/** Buttons that carry what was found into the other forms. Dates go as text, which no date system can shift. */
export function actionsFor(
  explained: Explained,
  { decimals, ties = "away" }: RoundingTerms,
  { separators }: Conventions,
): Note["actions"] {
  const { answer, rows } = explained;
  const typed = (figure: number): string =>
    String(inCellDigits(figure)).replace(".", separators?.decimal ?? ".");
  const found: Entries = {
    amount: rows[0].balance,
    annualRate: answer.annualRate,
    startDate: isoDate(rows[0].date),
    dayCount: answer.dayCount,
    interestRounding: answer.interestRounding,
    compounding: answer.compounding || undefined,
    rates: answer.rates.map(([date, rate]) => `${isoDate(date)}; ${typed(rate * 100)}%`).join("\n"),
    decimals: String(decimals),
    ties,
  };
  const { perYear, oddDays, oddDayCount } = answer;
  const firstDate = answer.proof.find(({ date }) => date > rows[0].date)?.date ?? NaN;
  const periods = {
    ...(perYear && { perYear }),
    ...(oddDays && { oddDays, oddDayCount, firstDate: isoDate(firstDate) }),
  };
  const loan = {
    label: "Use in a loan",
    planId: "loan",
    entries: alone(LOAN_QUESTIONS, { ...found, ...periods }),
  };
  // An account counts the days between its dates, so it cannot follow equal periods or odd days.
  if (perYear || oddDays) return [loan];

  const { transactions, isCapitalized } = transactionsOf(explained);
  const account: Entries = {
    ...found,
    transactions: transactions
      .map(([date, paid, kind]) => `${isoDate(date)}; ${typed(paid)}; ${kind}`)
      .join("\n"),
    unpaidInterest: isCapitalized ? "capitalized" : "held",
    payoffDate: isoDate(rows[rows.length - 1].date),
  };
  return [
    loan,
    { label: "Use in an account", planId: "account", entries: alone(ACCOUNT_QUESTIONS, account) },
  ];
}

type Transaction = [date: number, amount: number, kind: "payment" | "principal" | "advance"];

/** What the statement shows as paid or drawn, or else what must have been for the balance to move as it did. */
function transactionsOf({ rows, money }: Explained): { transactions: Transaction[]; isCapitalized: boolean } {
  const units = (amount = 0): number => money.posted("statement", amount);
  const transactions: Transaction[] = [];
  let [owed, isCapitalized] = [units(rows[0].balance), false];
  for (const row of rows.slice(1)) {
    const interest = units(row.interest);
    const balance = row.balance === undefined ? owed : units(row.balance);
    const paid = interest + (row.repaid === undefined ? owed - balance : units(row.repaid));
    if (interest !== 0) transactions.push([row.date, money.figure(Math.max(paid, 0)), "payment"]);
    else if (paid > 0) transactions.push([row.date, money.figure(paid), "principal"]);
    if (paid < 0) transactions.push([row.date, money.figure(-paid), "advance"]);
    isCapitalized ||= interest > Math.max(paid, 0);
    owed = balance;
  }
  return { transactions, isCapitalized };
}
