import { cell, f, type Formula, opening } from "../../../workbook/formula";
import { fault, joined, type Part, working } from "../../../workbook/formula-kit";
import type { Column, Table } from "../../../workbook/spec";
import { numbersIn } from "../../figures";
import { roundInterest, yearFraction } from "../../sheet/interest";
import { annualRateOf, type Loan, type LoanOptions } from "../loan";
import type { Shape } from "../shape";
import type { Dates } from "../shape/dates";
import type { Rates } from "../shape/rates";
import { TERM_PERIOD } from "./columns";
import { rowRate } from "./rates";

/** The simple interest from the start to the day on which the first regular period begins. */
export function oddInterest({ areTyped }: Rates, options: LoanOptions): Part {
  const dayCount = options.oddDayCount ?? options.dayCount ?? "30/360";
  const years = f`IF(StartDate>BeforeFirst,-1,1)*${yearFraction(dayCount, f`OddFrom`, f`OddTo`)}`;
  const simple = { ...options, dayCount, compounding: undefined };
  const interest = roundInterest(f`${opening("balance")}*AnnualRate*OddYears`, simple);
  const message = "with odd days, the first period's rate is the annual rate. Change that instead.";
  return joined(
    working("OddFrom", "Odd days from", "date", f`MIN(StartDate,BeforeFirst)`),
    working("OddTo", "Odd days to", "date", f`MAX(StartDate,BeforeFirst)`),
    working("OddYears", "Odd days, in years", "number", years),
    working("OddInterest", "Interest on the odd days", "money", interest),
    areTyped && fault(f`${cell("newRate", 0)}<>""`, message),
  );
}

/** `formula`, and in the term's first period `odd` too if the odd days' interest can join the balance. */
export function withUnpaidOddDays({ dates, repayment }: Shape, formula: Formula, odd: Formula): Formula {
  const mayJoin = dates.oddDays === "first" && (repayment.capitalizes || repayment.method === "zero");
  return mayJoin ? f`(${formula}+IF(${TERM_PERIOD}=1,${odd},0))` : formula;
}

/** The rate at which the debt grows in a row that pays nothing. */
export function unpaidRate(shape: Shape): Formula {
  return withUnpaidOddDays(shape, rowRate(shape), f`AnnualRate*OddYears`);
}

/**
 * Prepaid interest stands in the row above period 1, where other sheets have period 0. So every formula
 * finds period n in the nth row, and the row stays when other dates leave no odd days.
 */
export function withClosingRow(loan: Loan, { isPared }: Dates): Table {
  const { table, lent, given } = loan;
  const hasRow = !table.columns[0].opening;
  const paid = { formula: f`OddInterest`, value: hasRow ? numbersIn(table, "interest")[0] : 0 };
  const openings: Record<string, Column["opening"]> = {
    // A pared sheet counts its rows on from this one.
    period: isPared ? { value: 0 } : undefined,
    date: { value: given.startDate, formula: f`StartDate` },
    payment: paid,
    interest: paid,
    principal: { value: 0 },
    balance: lent,
    fee: { value: 0 },
    total: paid,
    annualRate: { value: annualRateOf(loan), formula: f`AnnualRate` },
  };
  const columns = table.columns.map((each) => ({
    ...each,
    values: each.values?.slice(Number(hasRow)),
    opening: openings[each.id] ?? each.opening,
  }));
  return { ...table, columns };
}
