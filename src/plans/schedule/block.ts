import { applying } from "../../engine/lists";
import { above, f, range } from "../../workbook/formula";
import { counter, fault, joined, type Part, withFormulas } from "../../workbook/formula-kit";
import type { Column, Table } from "../../workbook/spec";
import { roomFault, roomFor } from "../sheet/limits";
import type { Live, LiveSheet } from "../sheet/live-sheet";
import { whyNoLoanBlock } from "./availability";
import { annualCost } from "./formulas/annual-cost";
import { plainColumn } from "./formulas/columns";
import { dateFormula, periodDates } from "./formulas/dates";
import { planFaults, termFaults } from "./formulas/faults";
import { floatingRate } from "./formulas/floating";
import { instalments, oneInstalment } from "./formulas/instalments";
import { scheduleInterest } from "./formulas/interest";
import { oddInterest, withClosingRow } from "./formulas/odd-days";
import { debtFormulas, paidFormulas } from "./formulas/posting";
import { loanProofs } from "./formulas/proofs";
import { movingTerm, unfollowedRates } from "./formulas/rate-effect";
import { annualRateFormula, rateWorkings } from "./formulas/rates";
import { recurringList, recurringPrepayments } from "./formulas/recurring";
import { withoutExtras } from "./formulas/savings";
import { solvedAmount } from "./formulas/solved-amount";
import { SEARCH_ROWS, solvedRate } from "./formulas/solved-rate";
import { solvedTerm } from "./formulas/solved-term";
import { typedColumns } from "./formulas/typed-columns";
import { discountFactors } from "./formulas/valuation";
import { idleTermFault } from "./idle-term";
import type { Loan } from "./loan";
import { withRateInForce } from "./rate-in-force";
import { type Shape, shapeOf } from "./shape";
import type { Wants } from "./wants";

export { whyNoLoanBlock } from "./availability";
export type { Wants } from "./wants";

/** A loan's schedule in Excel's own formulas, for any plan that holds a loan. Ask `whyNoLoanBlock` first. */
export function loanBlock(loan: Loan, wants: Wants = {}): LiveSheet & Required<Omit<Part, "columns">> {
  const shape = shapeOf(loan, wants);
  const { unknown, dates, rates, repayment } = shape;
  const rated = rates.canChange && wants.typedColumns ? withRateInForce(loan) : loan;
  const table = dates.oddDays === "prepaid" ? withClosingRow(rated, dates) : rated.table;
  const { columns, workings, faults } = workingsOf(shape, table, wants);
  const room = Math.max(
    wants.isLean && !unknown && !rates.outruns ? shape.rows : roomFor(shape.rows),
    unknown === "annualRate" ? SEARCH_ROWS : 0,
    ...columns.map(({ values = [] }) => values.length),
  );
  const formulas = {
    ...debtFormulas(shape),
    ...paidFormulas(loan),
    date: dateFormula(dates, loan.options),
    annualRate: annualRateFormula(rates),
  };
  // The column to type prepayments in takes the place of the result's.
  const shown = table.columns
    .filter(({ id }) => id !== "extra")
    .map((each) => (each.id === "date" ? { ...each, name: "DateByRow" } : each));
  const schedule = withFormulas({ ...table, columns: shown }, room, formulas, columns).columns;
  const proven = loanProofs(shape, schedule);
  const all = [...schedule, ...proven.columns];
  const checksRoom = unknown !== "term" && !wants.sharesRoom;
  const { columns: placed, ...rest } = joined(
    wants.adds?.faults,
    checksRoom && roomFault(dates.looksAhead ? repayment.horizon : f`Periods`, room),
    termFaults(shape),
    { columns: wants.printed ? behind(wants.printed, all) : all, workings, faults, proofs: proven.proofs },
    planFaults(shape),
    shape.showsSavings && idleTermFault(loan, f`COUNT(${range("bare period")})`),
    dates.isPared && oneInstalment(shape),
    { ...wants.adds, faults: [] },
  );
  return {
    ...rest,
    tables: [{ ...(wants.printed?.table ?? table), room, columns: placed }],
    lists: repayment.recurring.length > 0 ? [recurringList(shape)] : [],
    // Half-months have their own dates, and a list starts where grace ends.
    fixed: applying(dates.isTwiceMonthly && "PerYear", repayment.list && "Grace"),
    replaces: ["Rates", "Payments", "Principals", "Extra"],
  };
}

export function loanBlockOrWhyNot(loan: Loan, wants: Wants = {}): Live {
  return whyNoLoanBlock(loan, wants) ?? (() => loanBlock(loan, wants));
}

/** Whether a sheet has the contract's figures. With prepayments they need the loan that runs alongside. */
export function knowsContract({ showsSavings, options }: Shape): boolean {
  return showsSavings || options.extra === undefined;
}

/** All that the printed columns are worked out from. */
function workingsOf(shape: Shape, table: Table, wants: Wants): Required<Part> {
  const { loan, options, unknown, dates, rates, repayment, showsSavings } = shape;
  const cost = wants.showsCost && knowsContract(shape) && annualCost(loan, shape);
  return joined(
    dates.key === "termPeriod" && termPeriods(shape),
    dates.isDated && periodDates(dates, options),
    dates.oddDays && oddInterest(rates, options),
    repayment.recurring.length > 0 && recurringPrepayments(shape),
    rates.floating && floatingRate(shape, rates.floating),
    typedColumns(shape),
    rateWorkings(rates, dates),
    // The unknown takes the name that its input cell would have had.
    unknown && { annualRate: solvedRate, term: solvedTerm, amount: solvedAmount }[unknown](shape),
    rates.outruns && movingTerm(shape),
    rates.cannotShorten && unfollowedRates(repayment),
    dates.discountsDays && discountFactors(shape),
    repayment.hasInstalments && !dates.isPared && instalments(shape),
    scheduleInterest(shape),
    showsSavings && withoutExtras(shape, table, cost || rates.floating ? paidFormulas(loan) : {}),
    cost,
    loan.given.upfrontFee !== undefined &&
      fault(f`UpfrontFee>=Amount`, "the up-front fee must be less than the amount."),
  );
}

/** A plan's own printed columns, and after them the loan's others as working columns. */
function behind({ table, formulas }: Required<Wants>["printed"], columns: readonly Column[]): Column[] {
  const ofLoan = Object.fromEntries(columns.map(({ id, formula }) => [id, formula]));
  const unprinted = columns
    .filter(({ id }) => !table.columns.some((printed) => printed.id === id))
    .map((each) => {
      const label = each.id === "payment" ? "Before fees" : each.label;
      return each.input ? each : { ...each, label, values: undefined, working: true };
    });
  return withFormulas(table, table.room, { ...ofLoan, ...formulas }, unprinted).columns;
}

/** Numbers the rows to the end of the term, for columns that must run on after the debt is cleared. */
function termPeriods(shape: Shape): Column {
  const { unknown, rates, repayment } = shape;
  const before = above("termPeriod");
  const goesOn = unknown === "term" ? solvedTerm(shape).continues : f`${before}<${repayment.horizon}`;
  const next = rates.outruns ? f`${before}+1` : counter("termPeriod", goesOn);
  return plainColumn("termPeriod", next, { value: 0 });
}
