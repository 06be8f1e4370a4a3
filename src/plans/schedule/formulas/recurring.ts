import { countsWeeks, TIMES_A_YEAR } from "../../../engine/dates/frequencies";
import { listOf } from "../../../engine/lists";
import type { Prepayment } from "../../../engine/loan/terms";
import { cell, f, here, named, range } from "../../../workbook/formula";
import { fault, inUse, joined, type Part, working, workingColumn } from "../../../workbook/formula-kit";
import { type InputList, SPARE_LIST_ROWS } from "../../../workbook/spec";
import { recurringColumns } from "../../form/ranges";
import { DAYS_IN_YEAR } from "../../sheet/due-dates";
import { roundSum } from "../../sheet/rounding";
import type { Shape } from "../shape";
import type { Repayment } from "../shape/repayment";
import { column, TERM_PERIOD } from "./columns";
import { principalDue } from "./posting";
import { isLastPeriod } from "./rate-effect";
import { mayRunPast } from "./valuation";

/** The payments from one prepayment to the next. It is not whole where a word leaves the due dates. */
function paymentsBetween([, , every = 0]: Prepayment, perYear: number): number {
  if (typeof every === "number") return every;
  return countsWeeks(perYear) === countsWeeks(TIMES_A_YEAR[every]) ? perYear / TIMES_A_YEAR[every] : NaN;
}

export function fallsOnDueDates({ recurring }: Repayment, perYear: number): boolean {
  return recurring.every((row) => Number.isInteger(paymentsBetween(row, perYear)));
}

export function recurringList({ loan, repayment, dates }: Shape): InputList {
  return {
    name: "Recurring",
    label: "Recurring prepayments, once in every so many payments",
    columns: recurringColumns(dates.isDated, "count"),
    rows: repayment.recurring.map((row) => [
      row[0],
      row[1],
      paymentsBetween(row, loan.given.perYear),
      row[3],
    ]),
  };
}

/** A column for each row of the list, their sum, and on the page the part of it that the debt takes. */
export function recurringPrepayments(shape: Shape): Part {
  const { options, repayment } = shape;
  const count = repayment.recurring.length + SPARE_LIST_ROWS;
  const room = roundSum(f`${here("principal")}-(${principalDue(shape)})`, options);
  const part = f`MAX(0,MIN(${here("recurring")},${room}))`;
  const formula = inUse(repayment.termIsOpen ? part : f`IF(${isLastPeriod(shape)},0,${part})`);
  const when = f`OR(COUNTA(Recurring)>COUNT(Recurring),MIN(Recurring)<0)`;
  return joined(
    { id: "recurringTaken", label: "Recurring extra", display: "money", kind: "flow", formula },
    fault(when, "recurring prepayments take figures of 0 or more. Every is a number of payments."),
    ...listOf(count, (at) => listRow(shape, at + 1)),
    column("recurring", f`SUM(${here("recurring 1")}:${here(`recurring ${count}`)})`, "termPeriod"),
  );
}

/** What one row of the list offers in each period. */
function listRow(shape: Shape, place: number): Part {
  const { isDated, rolls } = shape.dates;
  const [first, amount, every, last] = [1, 2, 3, 4].map((part) => f`INDEX(Recurring,${place},${part})`);
  const [from, when] = [`From_${place}`, isDated ? "due" : "termPeriod"];
  // Looking the date up would be circular where prepayments decide how many dates there are.
  const byDate = f`1+ROUND((${first}-${cell(rolls ? "unrolled" : "due", 0)})*PerYear/${DAYS_IN_YEAR},0)`;
  const firstPeriod = f`IF(${first}=0,0,${isDated ? byDate : first})`;
  const since = f`${TERM_PERIOD}-${named(from)}`;
  // A roll must not push the last one out.
  const day = rolls ? f`MIN(${here("due")},${here("unrolled")})` : here(when);
  const isDue = f`AND(${since}>=0,IF(${every}>0,MOD(${since},${every}),${since})=0,OR(${last}=0,${day}<=${last}))`;
  const offered = inUse(f`IF(${isDue},${roundSum(amount, shape.options)},0)`, "termPeriod");
  const misses = f`IFERROR(INDEX(${range(when)},MAX(1,${named(from)}))<>${first},TRUE)`;
  const isStray = mayRunPast(shape)
    ? [f`${first}<=MAX(${range(when)})`, misses]
    : f`OR(${named(from)}>Periods,${misses})`;
  return joined(
    workingColumn(`recurring ${place}`, `Recurring ${place}`, "money", offered),
    working(from, `Recurring ${place} starts in period`, "count", firstPeriod),
    fault(
      f`AND(${amount}>0,${isStray})`,
      `recurring prepayment ${place} starts ${isDated ? "on a due date" : "in a period"} of the loan.`,
    ),
    fault(
      f`AND(${amount}>0,OR(MOD(${every},1)>0,AND(${last}>0,OR(${every}=0,${last}<${first}))))`,
      `recurring prepayment ${place} comes once in a whole number of payments, and ends no sooner than it starts.`,
    ),
  );
}
