import type { Job } from "../../cells/pacing";
import type { ReadingOptions } from "../../cells/tables/kind";
import { TRANSACTIONS } from "../../cells/tables/transaction-columns";
import { readSeries } from "../../cells/tables/series";
import { readTransactions, type RowChoice } from "../../cells/tables/transactions";
import { isBlank, type Range } from "../../cells/values";
import { isoDate } from "../../engine/dates/civil";
import { capitalised, shown } from "../../engine/errors";
import { inOrder } from "../../engine/lists";
import { type LedgerTerms, type Transaction, TRANSACTION_KINDS } from "../../engine/servicing/terms";
import type { Formula } from "../../workbook/formula";
import type { InputList, Value } from "../../workbook/spec";
import { headed } from "../figures";
import { givenOptions, optionQuestion, optionQuestions } from "../form/options";
import { amount, annualRate, type Answers, ask, optional, type Question } from "../form/questions";
import { rangeQuestion } from "../form/ranges";
import { AMOUNT_FIELD, DATE_FIELD, FREQUENCY_CHOICES, rowField } from "../form/row-layouts";
import type { Entries } from "../plan";

export interface AccountAnswers extends Partial<
  Pick<LedgerTerms, "transactions" | "series" | "endBalance" | "rounding">
> {
  amount?: number;
  annualRate?: number;
  startDate: number;
  payoffDate?: number;
}

const TO_FIND = { required: false, mayBeFound: true, placeholder: "To be found" };

function hasUnknown({ amount, annualRate, transactions, series }: Entries): boolean {
  return (
    [amount, annualRate].some(isBlank) ||
    JSON.stringify([amount, annualRate, transactions, series]).includes("?")
  );
}

const RATE_CHANGES = rangeQuestion("rates", "rateEvents", true);

export const ACCOUNT_OPTIONS = optionQuestions(
  "LEDGER",
  {
    "": ["nper", "payment"],
    "Instalments and late fees": ["perYear", "firstDate", "lateFee", "lateAfter"],
    "Day count and rate changes": ["dayCount", "compounding", "rates"],
    "Where payments go": ["order", "unpaidInterest"],
  },
  {
    nper: {
      label: "Term in instalments",
      help: "Such as 36, or 3 years. It gives the instalment, and so the arrears. With the last one, all that is owed falls due.",
      isTerm: true,
      usualPerYear: 12,
      cell: { name: "Nper", label: "Number of instalments" },
    },
    payment: { placeholder: "From the term" },
    rounding: {
      label: "Round what is found",
      help: "Which way an amount found, or the instalment from the term, is rounded.",
    },
    rates: {
      ...RATE_CHANGES,
      readRange: (...given) => inOrder(RATE_CHANGES.readRange!(...given) as [number, number][]),
    },
    lateFee: {
      bounds: "lumpSum",
      shareOf: "Payment",
      help: "For each instalment that stays unmet: an amount, or a share of the instalment such as 5%.",
    },
  },
);

const AMOUNT_OR_UNKNOWN = { ...AMOUNT_FIELD, mayBeFound: true };
const KIND_FIELD = rowField("kind", "choice", "Kind", {
  required: false,
  initial: "payment",
  choices: TRANSACTION_KINDS.map((value) => ({ value, label: capitalised(value) })),
});

const SERIES_FIELDS = [
  { ...DATE_FIELD, label: "First date" },
  AMOUNT_OR_UNKNOWN,
  rowField("count", "count", "Times"),
  rowField("frequency", "choice", "Repeat", {
    required: false,
    initial: "monthly",
    choices: FREQUENCY_CHOICES,
  }),
  KIND_FIELD,
];

const SAMPLE = `2026-02-15; 450
2026-03-12; 450
2026-04-28; 450
2026-05-15; 200
2026-06-01; 2000; principal
2026-06-15; 700`;

/** The sheet holds only the rows that count, so these have no cells there. */
const ROW_CHOICE = optionQuestions(
  "LEDGER",
  { "": ["direction", "containing"] },
  { direction: { label: "Direction of the payments" }, containing: { kind: "text" } },
)
  .filter(({ group }) => !group)
  .map((question): Question => ({ ...question, ofTable: "transactions", cell: false }));

function* readRange(cells: Range, answers: Answers, how: ReadingOptions): Job<Value[][]> {
  const options = { ...how, ...givenOptions<RowChoice>(ROW_CHOICE, answers) };
  const { transactions, rows, report } = yield* readTransactions(cells, Number(answers.startDate), options);
  const listed = inOrder(transactions);
  for (const warning of report.warnings) {
    const transaction = transactions[rows.indexOf(warning.row)];
    warning.listedAt = listed.indexOf(transaction);
    // The sheet lists the rows by date, where the export's row number would not find it.
    warning.problem += ` Check the kind of the ${shown(transaction[1])} on ${isoDate(transaction[0])}.`;
  }
  return listed.map((row) => [...row]);
}

function* readRepeating(cells: Range, answers: Answers, how: ReadingOptions): Job<Value[][]> {
  return (yield* readSeries(cells, Number(answers.startDate), how)).map((row) => [...row]) as Value[][];
}

export const ACCOUNT_QUESTIONS: Question[] = [
  amount({ ...TO_FIND, initial: "20000", help: "The amount lent. Leave it empty, and it is found." }),
  annualRate({
    ...TO_FIND,
    initial: "6",
    argument: undefined,
    bounds: "signed",
    help: "The nominal rate for a year, at the start. Leave it empty, and it is found.",
  }),
  ask("startDate", "date", "Start date", "The day on which the money was lent.", { initial: "2026-01-15" }),
  optional(
    "payoffDate",
    "date",
    "Payoff date",
    "The day to quote for. Later transactions are left out of the quote.",
    { argument: "date", initial: "2026-07-10", placeholder: "Last transaction" },
  ),
  ...ACCOUNT_OPTIONS.filter(({ group }) => !group),
  {
    key: "transactions",
    kind: "range",
    label: "Transactions",
    help: "What was really paid, and anything lent or charged later. Type it, or give the bank's export. An amount of ? is found.",
    rows: () => ({ noun: "transaction", fields: [DATE_FIELD, AMOUNT_OR_UNKNOWN, KIND_FIELD] }),
    initial: SAMPLE,
    cell: false,
    table: { kind: TRANSACTIONS, clears: ROW_CHOICE.map(({ key }) => key) },
    readRange,
  },
  ...ROW_CHOICE,
  // The sheet has these two written out, among its transactions.
  {
    key: "series",
    kind: "range",
    label: "Repeating transactions",
    help: "The same amount, so many times. An amount of ? is found, and 2? is twice that.",
    rows: () => ({ noun: "repeating row", fields: SERIES_FIELDS }),
    cell: false,
    readRange: readRepeating,
  },
  optionQuestion("endBalance", { applies: hasUnknown, cell: false }),
  ...ACCOUNT_OPTIONS.filter(({ group }) => group),
];

/** An account with no transactions yet has the list too, to type them in. */
export function transactionList(rows: readonly Transaction[], linked?: (Formula | undefined)[]): InputList {
  const [date, amount, kind] = headed({ On: "date", Amount: "money", Kind: "text" });
  const columns = [date, { ...amount, linked }, kind];
  return { name: "Transactions", label: "Transactions", columns, rows };
}
