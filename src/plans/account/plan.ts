import type { Job } from "../../cells/pacing";
import { ledgerTable, PAYOFF_LINES } from "../../cells/worksheet/accounts";
import { isoDate } from "../../engine/dates/civil";
import { invalid, shown } from "../../engine/errors";
import type { RoundingTerms } from "../../engine/exact/money";
import { ledger, payoff, type Payoff } from "../../engine/servicing/account";
import { levelInstalment } from "../../engine/servicing/dues";
import {
  type AccountOptions,
  type AccountTerms,
  debtsInOrder,
  type LedgerTerms,
} from "../../engine/servicing/terms";
import { type Found, solved } from "../../engine/servicing/unknown";
import { f } from "../../workbook/formula";
import type { YearTerms } from "../by-year";
import { definePlan, type Draft } from "../define-plan";
import { chart, figure, planTable, posted } from "../figures";
import { givenOptions } from "../form/options";
import type { Figure } from "../plan";
import { interestNote } from "../sheet/notes";
import { type Account, accountsForEveryCent } from "./account";
import { accountExpense } from "./expense";
import { ACCOUNT_OPTIONS, ACCOUNT_QUESTIONS, type AccountAnswers, transactionList } from "./form";
import { dayCountOf } from "./formulas/interest";
import { accountFormulas } from "./formulas/sheet";
import { foundFigures, foundNotes, linksTo } from "./found";
import { accountFunction } from "./function";

export const accountPlan = definePlan<AccountAnswers & Pick<YearTerms, "yearEnd">>({
  id: "account",
  summary: "A loan as it was really paid, its payoff, or any one figure that is missing.",
  title: "Loan account and payoff",
  questions: ACCOUNT_QUESTIONS,
  *draft(given, conventions): Job<Draft> {
    const { startDate, payoffDate } = given;
    const { terms: known, options, found, instalment } = yield* completed(given);
    const { pv: amount, annualRate, transactions } = known;
    const date = payoffDate ?? transactions[transactions.length - 1]?.[0] ?? startDate;
    const terms = { ...known, date };
    const rows = yield* ledger(terms);
    const quote = yield* payoff(terms);

    const openings = {
      date: { value: startDate, formula: f`StartDate` },
      balance: posted("Amount", amount, options),
    };
    // A sheet cannot lay out a table of no rows.
    const table = {
      ...planTable("Ledger", ledgerTable(rows, options), openings),
      room: Math.max(rows.length, 1),
      expense: yield* accountExpense(terms, rows, given.yearEnd),
    };
    const linked = linksTo(found, terms);
    const worked = foundFigures(found, instalment);
    const account: Account = { terms, options, table, linked, hasPayoffDate: payoffDate !== undefined };
    const later = transactions.filter(([day]) => day > date).length;
    const line = (id: keyof Payoff): Figure =>
      figure(id, PAYOFF_LINES[id], quote[id], id === "daysPastDue" ? "count" : "money");
    const tooHigh = [annualRate, ...(options.rates ?? []).map(([, rate]) => rate)].some((rate) => rate > 1)
      ? "A live sheet takes a rate above 100% for a slip."
      : undefined;
    return {
      rounding: options,
      isRecord: true,
      conventions: [
        interestNote({ ...options, dayCount: dayCountOf(options) }),
        `A payment goes to ${debtsInOrder(options).join(", then ")}.`,
        options.unpaidInterest === "capitalized"
          ? "Interest that a payment does not cover is added to the balance."
          : "Interest that a payment does not cover stays owed, and bears none itself.",
        instalment &&
          "The instalment found repays the amount over the term in equal periods, at the opening rate.",
        worked.cells.length > 0 &&
          "A figure found is an input: the sheet does not find it again when others change.",
      ],
      lists: [transactionList(transactions, linked)],
      found: worked.cells,
      notes: [
        foundNotes(found, terms, given.endBalance),
        later > 0 &&
          `${later === 1 ? "One transaction is" : `${shown(later)} transactions are`} dated after ${isoDate(date)}, and left out of the payoff.`,
        quote.payoff < 0 && {
          tone: "info",
          text: "More was paid than was owed. The payoff is what the lender owes.",
        },
      ],
      figures: [
        worked.figures.slice(0, found ? 1 : 0),
        line("payoff"),
        figure("quotedFor", "If paid on", date, "date"),
        line("perDiem"),
        options.payment && [line("arrears"), line("daysPastDue")],
        worked.figures.slice(found ? 1 : 0),
        line("principal"),
        line("interest"),
        line("fees"),
        account.hasPayoffDate && figure("later", "Later rows, left out", later, "count"),
      ],
      tables: [table],
      charts: [
        chart("Balance", "line", "date", "balance"),
        chart("Principal and interest", "columnStacked", "date", "principal", "interest"),
      ],
      tieOut: accountsForEveryCent(table, openings.balance),
      formulas: tooHigh ?? accountFormulas(account),
      function: tooHigh ?? (() => accountFunction(account, conventions)),
    };
  },
});

/** The account with every figure: its unknown found, and its instalment worked out if only the term is given. */
function* completed(
  given: AccountAnswers,
): Job<{ terms: AccountTerms; options: AccountOptions; found?: Found; instalment?: number }> {
  const { amount: pv = "?", annualRate = "?", startDate, transactions = [], series, endBalance } = given;
  const { rounding, ...options } = givenOptions<AccountOptions & RoundingTerms>(ACCOUNT_OPTIONS, given);
  const loan = { ...options, annualRate, pv, startDate, transactions, rounding } as const;
  const fromTerm = (figures: LedgerTerms): number | undefined =>
    options.payment === undefined && options.nper && figures.annualRate !== "?" && figures.pv !== "?"
      ? levelInstalment({ ...(figures as AccountTerms), rounding }, options.nper)
      : undefined;
  const payment = options.payment ?? fromTerm(loan);
  if (options.lateFee && options.nper && payment === undefined) {
    throw invalid("needsAnother")`{payment} cannot come from the term here, because the figure to be found
      depends on it through the {lateFee}. Fill it in.`;
  }
  const { terms, found } = yield* solved({ ...loan, payment, series, endBalance });
  const instalment = fromTerm(terms);
  if (instalment !== undefined) options.payment = terms.payment = instalment;
  return { terms, options, found, instalment };
}
