import { COLUMNS } from "../../cells/columns";
import { simplePlanTable } from "../../cells/worksheet/simple-interest";
import type { SimplePlanTerms } from "../../engine/tables/simple-interest";
import { f } from "../../workbook/formula";
import { definePlan } from "../define-plan";
import { byPeriod, figure, inRow, last, minus, planTable, posted, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, annualRate, type Credit, inPeriods, term } from "../form/questions";
import { notesOf } from "../second-look";
import { columnsOption, CREDIT, optionArguments, spilling } from "../sheet/function-call";
import { simpleInterestFormulas } from "./formulas";

const OPTIONS = optionQuestions("SIMPLEPLAN", {
  "Valuation and payments": ["focal", "discount", "payments"],
});

export const simpleInterestPlan = definePlan<Credit>({
  id: "simple-interest",
  summary: "Short-term debt repaid in instalments at simple interest.",
  title: "Simple-interest plan",
  questions: [
    amount({ initial: "12000" }),
    annualRate({ initial: "15" }),
    ...term({ term: "12", unit: "months", perYear: "12" }),
    ...OPTIONS,
  ],
  draft(given) {
    const options = givenOptions<SimplePlanTerms>(OPTIONS, given);
    const terms = { ...options, ...inPeriods(given) };
    const lent = posted("Amount", given.amount, terms);
    // The function's interest parts do not add up to the interest that is paid, and would belie the total.
    const rows = simplePlanTable(terms, false);
    const columns = terms.payments ? [] : columnsOption(rows.columns.map((id) => COLUMNS[id]));
    const table = planTable("Schedule", rows, { balance: lent });
    const paid = total(table, "payment");
    return {
      rounding: terms,
      conventions: [
        `Interest is simple. The debt and the payments, each at the end of its period, have the same worth at ${terms.focal === undefined ? "the last payment" : "the valuation moment"}.`,
        "Balance is what is still owed at that moment, moved to the row's own period at simple interest.",
      ],
      notes: notesOf(
        terms.discount &&
          (terms.focal ?? terms.nper) === terms.nper &&
          "Discount changes nothing here, because no payment falls after the valuation moment.",
      ),
      figures: [
        figure("firstPayment", "First payment", inRow(table, "payment")),
        figure("lastPayment", "Last payment", last(table, "payment")),
        figure("totalInterest", "Total interest", minus(paid, lent, terms)),
        figure("totalPaid", "Total paid", paid),
      ],
      tables: [table],
      charts: [
        byPeriod("Balance", "column", "balance"),
        { ...byPeriod("Payments", "column", "payment"), runningTitle: "Paid so far" },
      ],
      tieOut: {
        holds: "the payments clear the debt",
        found: last(table, "balance"),
        expected: { value: 0, formula: f`0` },
      },
      formulas: terms.payments
        ? "A simple-interest plan with listed payments is not written in formulas."
        : () => simpleInterestFormulas(terms, table),
      function: () => spilling(table, "SIMPLEPLAN", [...CREDIT, ...columns, ...optionArguments(options)]),
    };
  },
});
