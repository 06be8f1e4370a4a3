import { COLUMNS } from "../../../cells/columns";
import type { PostedLoan } from "../../../engine/loan/post-loan";
import type { Events, Prepayment } from "../../../engine/loan/terms";
import { f, type Formula, here, named } from "../../../workbook/formula";
import { fault, joined, type Part } from "../../../workbook/formula-kit";
import type { Column, Value } from "../../../workbook/spec";
import { highestRate } from "../../sheet/input-faults";
import { roundSum } from "../../sheet/rounding";
import { annualRateOf, type Loan, type LoanOptions } from "../loan";
import type { Shape } from "../shape";
import type { Rates } from "../shape/rates";
import { NEW_RATE } from "./columns";

export const GIVEN = { Payments: "Given payment", Principals: "Given principal" };

/** The period that each event falls due with, or with `opens` starts; undefined if it lies between due dates. */
export function periodsOf(
  events: Events | readonly Prepayment[],
  { dueDate }: PostedLoan,
  opens: boolean,
): (number | undefined)[] {
  const days = events.map(([when]) => when);
  if (!dueDate) return days;
  const last = days.reduce((latest, date) => Math.max(latest, date), 0);
  const byDate = new Map<number, number>();
  for (let period = opens ? 0 : 1; dueDate(period) <= last; period++) {
    if (opens) byDate.set(dueDate(period), period + 1);
    else if (!byDate.has(dueDate(period))) byDate.set(dueDate(period), period);
  }
  return days.map((date) => byDate.get(date));
}

export function listedAmount(options: LoanOptions): Formula {
  return roundSum(here("listed"), options);
}

/** The columns to type in: the given amounts, the prepayments and the new rates. */
export function typedColumns({ loan, rates, repayment }: Shape): Part {
  const { grace = 0, payments, principals = [] } = loan.options;
  const { list, prepaid } = repayment;
  const values = [...new Array<Value>(grace).fill(""), ...(payments ?? principals)];
  return joined(
    list && typed(list, { id: "listed", label: GIVEN[list], display: "money", values }),
    prepaid && typed("ExtraByRow", { ...COLUMNS.extra, id: "prepayment", values: singlePrepayments(loan) }),
    rates.areTyped && rateColumn(rates, loan),
  );
}

/** The prepayments that are made once, by period. */
function singlePrepayments(loan: Loan): Value[] {
  const { extra } = loan.options;
  const { money } = loan.posted;
  const once = typeof extra === "object" ? extra.filter(([, , every]) => !every) : [];
  const extras: number[] = [];
  periodsOf(once, loan.posted, false).forEach((period, at) => {
    if (period) extras[period - 1] = (extras[period - 1] ?? 0) + money.posted("extra", once[at][1]);
  });
  return Array.from(extras, (units) => (units ? money.figure(units) : ""));
}

function rateColumn({ changes }: Rates, loan: Loan): Part {
  const byPeriod: Value[] = [];
  periodsOf(changes, loan.posted, true).forEach((period, at) => {
    if (period) byPeriod[period - 1] = changes[at][1];
  });
  const values = Array.from(byPeriod, (rate) => rate ?? "");
  const highest = highestRate(annualRateOf(loan), ...changes.map(([, rate]) => rate));
  const outOfRange = [f`MIN(RateByRow)<=-PerYear`, f`MAX(RateByRow)>${highest}`];
  return typed("RateByRow", { ...NEW_RATE, label: "Rate", values }, outOfRange, "annual rates, such as 6%");
}

function typed(
  input: string,
  entries: Column,
  outOfRange = [f`MIN(${named(input)})<0`],
  takes = "amounts of 0 or more",
): Part {
  const when = f`OR(COUNTA(${named(input)})>COUNT(${named(input)}),${outOfRange})`;
  return joined({ ...entries, input }, fault(when, `the ${entries.label} column takes ${takes}.`));
}
