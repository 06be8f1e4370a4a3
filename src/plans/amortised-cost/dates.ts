import { COLUMNS } from "../../cells/columns";
import { renaming } from "../../engine/errors";
import { datedTimeline } from "../../engine/loan/dated-timeline";
import { Real } from "../../engine/exact/real";
import { firstWhere } from "../../engine/lookups";
import { f, here } from "../../workbook/formula";
import { inUse } from "../../workbook/formula-kit";
import type { Column, Table } from "../../workbook/spec";
import { type Accruing, expenseTable } from "../expense";
import { numbersIn } from "../figures";
import { optional } from "../form/questions";
import { type Loan, paidColumn } from "../schedule/loan";
import { periodsAfter } from "../sheet/due-dates";

/** Its key is not startDate, which would turn the lists' periods into dates. */
export const CARRIED_FROM = optional(
  "carriedFrom",
  "date",
  "Start date",
  "The day on which the loan enters the books. It gives the expense by fiscal year, whose last month is set under The sheet.",
);

export const ACCRUAL_NOTE =
  "The dates do not change the equal periods. Expense by year shares a period's interest between two years by 30/360 days, and its amortised cost includes the accrued interest.";

/** The books' table with a date for each row, and its effective interest accrued to each year's end. */
export function withDates(table: Table, loan: Loan, startDate: number, carried: number): Accruing {
  const { posted, given, options } = loan;
  const { money } = posted;
  const { lengths, dueDate, elapsedIn } = renaming({ startDate: CARRIED_FROM.key }, () =>
    datedTimeline({ startDate, perYear: given.perYear }),
  );
  // In advance, a row is paid at the start of its period, with the interest of the one before.
  const early = options.type ? 1 : 0;
  const dates = numbersIn(table, "period").map((period) => dueDate(period - early));
  const date: Column = {
    id: "date",
    ...COLUMNS.date,
    values: dates,
    opening: { value: startDate, formula: f`CarriedFrom` },
    formula: inUse(
      periodsAfter(f`CarriedFrom`, f`(${here("period")}-${early > 0 && 1})`, given.perYear === 24),
    ),
  };
  const summed = (id: string, accrues = false): ((day: number) => number) => {
    const units = numbersIn(table, id).map((amount) => money.posted("pv", amount));
    return (day) => {
      const due = firstWhere(0, dates.length, (row) => dates[row] > day);
      const period = due + 1 - early;
      const share = accrues && due < dates.length ? elapsedIn(period, day) / lengths.length(period) : 0;
      const running = share && money.nearest(Real.double(units[due] * share));
      return units.slice(0, due).reduce((sum, each) => sum + each, running);
    };
  };
  const [earned, paid] = [summed("effectiveInterest", true), summed(paidColumn(loan))];
  return {
    ...table,
    // It stands first, since a function's spill fills the other columns in one piece.
    columns: [date, ...table.columns],
    expense: (yearEnd) =>
      expenseTable([startDate, dates[dates.length - 1]], yearEnd, posted, [
        ["Interest expense", "flow", earned],
        ["Of which contractual", "flow", summed("interest", true)],
        ["Paid in cash", "flow", paid],
        [
          "Amortised cost at year end",
          "balance",
          (day) => money.posted("pv", carried) + earned(day) - paid(day),
        ],
      ]),
  };
}
