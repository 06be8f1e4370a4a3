import { comparisonTable } from "../../cells/worksheet/decisions";
import { compoundFactor } from "../../engine/factors";
import { cell, f } from "../../workbook/formula";
import type { Column, Table } from "../../workbook/spec";
import { definePlan } from "../define-plan";
import { chart, extreme, figure, inRow, numbersIn, planTable, rounded, sum } from "../figures";
import { amount, annualRate, type Credit, inPeriods, optional, term } from "../form/questions";
import { capitalised } from "../../engine/errors";
import { comparisonFormulas, comparisonFunction } from "./formulas";

/** The methods before the sinking fund, which alone earns another rate. */
const AT_THE_LOAN_RATE = 4;

/** In cents, so that each excess is the difference of the totals as they are shown. */
function inCents(table: Table): Table {
  const totals = numbersIn(table, "totalPaid").map((each) => rounded(each));
  const shownIn = ({ id, values }: Column): Column["values"] =>
    id === "overAnnuity"
      ? totals.map((each) => rounded(each - totals[0]))
      : values?.map((value) => (typeof value === "number" ? rounded(value) : capitalised(String(value))));
  return { ...table, columns: table.columns.map((each) => ({ ...each, values: shownIn(each) })) };
}

export const comparisonPlan = definePlan<Credit & { fundRate?: number }>({
  id: "comparison",
  summary: "One loan under each classic way of repaying it.",
  title: "Repayment methods compared",
  questions: [
    amount({ initial: "100000" }),
    annualRate({ initial: "8" }),
    ...term({ term: "20", unit: "years", perYear: "1" }),
    optional("fundRate", "percent", "Annual fund rate", "Adds a sinking fund that earns this rate.", {
      placeholder: "No fund",
      initial: "5",
    }),
  ],
  draft(given) {
    const { rate, nper, pv } = inPeriods(given);
    const hasFund = given.fundRate !== undefined;
    const table = inCents(
      planTable("Methods", comparisonTable(rate, nper, pv, given.fundRate && given.fundRate / given.perYear)),
    );
    return {
      conventions: [
        "Payments fall at the end of each period, and are compared before rounding. Value at maturity carries them to the end at the loan's rate.",
        "Over annuity is a method's total paid less that of level payments, undiscounted.",
        hasFund &&
          "Extra cost of the fund is that figure for the sinking fund: its interest and deposits, less the level payments.",
      ],
      figures: [
        figure("levelPayment", "Level payment", inRow(table, "firstPayment")),
        figure("leastPaid", "Least paid in all", extreme("MIN", table, "totalPaid")),
        figure("mostPaid", "Most paid in all", extreme("MAX", table, "totalPaid")),
        hasFund &&
          figure("fundCost", "Extra cost of the fund", inRow(table, "overAnnuity", AT_THE_LOAN_RATE)),
      ],
      tables: [table],
      charts: [
        chart("Total paid", "column", "method", "totalPaid"),
        chart("First payment", "column", "method", "firstPayment"),
      ],
      tieOut: {
        holds: "at the loan's rate, the four methods without a fund have the same value at maturity",
        found: {
          value: sum(numbersIn(table, "valueAtMaturity").slice(0, AT_THE_LOAN_RATE)) / AT_THE_LOAN_RATE,
          formula: f`AVERAGE(${cell("valueAtMaturity", 0)}:${cell("valueAtMaturity", AT_THE_LOAN_RATE - 1)})`,
        },
        expected: {
          value: pv * compoundFactor(rate, nper),
          formula: f`Amount*(1+AnnualRate/PerYear)^Periods`,
        },
        slack: "Cent",
      },
      formulas: () => comparisonFormulas(table),
      function: () => comparisonFunction(table, hasFund),
    };
  },
});
