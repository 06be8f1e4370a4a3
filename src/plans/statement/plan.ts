import type { Job } from "../../cells/pacing";
import type { DateOrder } from "../../cells/read/date";
import { readStatement, STATEMENT } from "../../cells/tables/statement";
import type { Range } from "../../cells/values";
import { proofTable } from "../../cells/worksheet/statement";
import { applying } from "../../engine/lists";
import { explain, type Explained, type StatementTerms } from "../../engine/statement/reconcile";
import { f, range } from "../../workbook/formula";
import type { InputList, Table, Value } from "../../workbook/spec";
import { definePlan, type Draft } from "../define-plan";
import { chart, figure, headed, headedList, planTable, sum, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, annualRate, ask, optional } from "../form/questions";
import { AS_CELLS } from "../form/tables";
import type { Figure } from "../plan";
import { roundSum } from "../sheet/rounding";
import { statementFormulas, statementFunction } from "./formulas";
import { fitsPoorly, notesOn } from "./notes";

const OPTIONS = optionQuestions(
  "RECONCILE",
  {},
  {
    decimals: {
      choices: ["auto", "0", "1", "2", "3", "4"].map((value) => ({
        value,
        label: value === "auto" ? "As the statement shows" : value,
      })),
      initial: "auto",
      unless: "auto",
    },
  },
);
const OPENING = { required: false, group: "Opening balance", placeholder: "The first row's" };

const SAMPLE = `Date;Interest;Balance
2025-01-15;;18000.00
2025-02-14;118.21;17678.21
2025-03-17;119.96;17358.17
2025-04-15;110.19;17028.36
2025-05-15;111.83;16700.19
2025-06-16;116.98;16377.17
2025-07-15;116.47;16053.64
2025-08-15;108.94;15722.58
2025-09-15;106.69;15389.27
2025-10-15;101.06;15050.33`;

interface Given extends Pick<StatementTerms, "annualRate" | "startDate"> {
  statement: Range;
  amount?: number;
  dateOrder?: DateOrder;
}

export const statementPlan = definePlan<Given>({
  id: "statement",
  summary: "How a lender works out its interest, and which rows are wrong.",
  title: "Statement check",
  questions: [
    {
      ...AS_CELLS,
      key: "statement",
      label: "Statement",
      help: "As the bank exports it, with its headings: Date, Interest and Balance, or Payment and Principal in place of either.",
      kind: "range",
      required: true,
      initial: SAMPLE,
      table: { kind: STATEMENT, clears: ["annualRate", "dateOrder", "startDate", "amount"] },
    },
    annualRate({
      required: false,
      bounds: "signed",
      placeholder: "To be found",
      help: "The rate that the statement opens with, if you know it.",
    }),
    optional(
      "dateOrder",
      "choice",
      "Order of a date such as 03/04/2026",
      "For dates that read two ways, where no other date settles it.",
      {
        cell: false,
        choices: [
          { value: "auto", label: "As the other dates show" },
          { value: "dmy", label: "Day first" },
          { value: "mdy", label: "Month first" },
        ],
        initial: "auto",
        unless: "auto",
      },
    ),
    ask("startDate", "date", "Start date", "The day from which the first row's interest runs.", OPENING),
    amount({ ...OPENING, help: "The balance on the start date." }),
    ...OPTIONS,
  ],
  *draft(given, conventions, form): Job<Draft> {
    const options = givenOptions<StatementTerms>(OPTIONS, given);
    const opening = { startDate: given.startDate, pv: given.amount };
    const statement = yield* readStatement(given.statement, opening, {
      ...form.reading("statement"),
      dateOrder: given.dateOrder,
    });
    const explained = yield* explain({ ...options, ...statement, annualRate: given.annualRate });
    const { answer } = explained;
    const table: Table = {
      ...planTable("Rows checked", proofTable(answer)),
      marks: ["difference", "unexplained"],
    };
    const rounding = { decimals: answer.decimals, ties: explained.ties };
    const unjudged = explained.reading.unjudged?.row;
    const [copy, rates] = listsOf(explained);
    return {
      rounding,
      isRecord: true,
      conventions: [
        "Each row's interest is worked out from the statement's own balances, so one wrong row does not spoil the next.",
        "A difference above 0 is what the lender charged beyond the conventions found.",
        answer.unexplained !== undefined &&
          "Unexplained is the stated balance, less the one above it, plus the principal repaid.",
      ],
      lists: [copy, rates],
      notes: notesOn(explained, given.annualRate !== undefined, rounding, conventions),
      figures: figuresOf(explained, table),
      tables: [table],
      charts: [
        chart("Interest", "line", "date", "stated", "calculated"),
        chart(
          "Stated less calculated",
          "columnStacked",
          "date",
          "difference",
          ...applying(answer.unexplained !== undefined && "unexplained"),
        ),
      ],
      tieOut: {
        holds: `all the interest after the statement's ${unjudged ? "first charge" : "opening"} is checked. Rows that differ are marked`,
        found: total(table, "stated"),
        expected: {
          value: sum(copy.rows.slice((unjudged ?? 0) + 1).map(([, interest]) => Number(interest))),
          formula: f`SUM(INDEX(Statement,0,2))-N(INDEX(Statement,2,2))-${unjudged && f`INDEX(Statement,${unjudged + 2},2)`}`,
        },
      },
      formulas: statementFormulas(explained, table, rounding),
      function: () => statementFunction(table, { ...options, annualRate: given.annualRate }, conventions),
    };
  },
});

function figuresOf({ answer }: Explained, table: Table): Figure[] {
  const { decimals, unexplained } = answer;
  const summed = (id: string, label: string, value: number, column = id): Figure =>
    figure(id, label, { value, formula: roundSum(total(table, column).formula, { decimals }) });
  const differences = range("difference");
  const matched =
    unexplained === undefined
      ? f`COUNTIF(${differences},0)`
      : f`SUMPRODUCT(ISNUMBER(${differences})*(${differences}=0)*(${range("unexplained")}=0))`;
  const interest = fitsPoorly(answer) ? "Unexplained interest" : "Overcharge";
  const sums = [
    summed("overcharge", interest, answer.overcharge, "difference"),
    ...(unexplained === undefined ? [] : [summed("unexplained", "Unexplained balance", unexplained)]),
  ];
  return [
    // The first figure is the headline, where an overcharge of 0 would hide a payment that was lost.
    ...(Math.abs(unexplained ?? 0) > Math.abs(answer.overcharge) ? sums.reverse() : sums),
    figure("rowsMatched", "Rows matched", { value: answer.rowsMatched, formula: matched }, "count"),
    figure("rows", "Rows checked", { value: answer.rows, formula: f`COUNT(${differences})` }, "count"),
    figure("annualRate", answer.rateChanges ? "First rate" : "Annual rate", answer.annualRate, "percent"),
    figure("rateChanges", "Rate changes", answer.rateChanges, "count"),
    figure("dayCount", "Day count", answer.dayCount, "text"),
    figure("interestRounding", "Interest rounding", answer.interestRounding, "text"),
    figure("compounding", "Compounding a year", answer.compounding, "count"),
  ];
}

/** The statement as it was read, for the sheet: its reader then sees what the figures rest on. */
function listsOf({ answer, rows, reading, money }: Explained): InputList[] {
  const columns = headed({ Date: "date", Interest: "money", Balance: "money", Principal: "money" });
  if (answer.unexplained === undefined) columns.pop();
  const cell = (amount?: number): Value =>
    amount === undefined ? "" : money.figure(money.posted("statement", amount));
  const copied = rows.map(({ date, interest, balance, repaid }) =>
    [date, ...[interest, balance, repaid].map(cell)].slice(0, columns.length),
  );
  const rateColumns = headed({ From: "date", "Annual rate": "percent" });
  return [
    headedList("Statement", "The statement", columns, copied),
    { name: "Rates", label: "Rates found", columns: rateColumns, rows: reading.rates },
  ];
}
