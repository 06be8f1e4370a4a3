import { FREQUENCIES } from "../../../engine/dates/frequencies";
import { listed } from "../../../engine/errors";
import { applying } from "../../../engine/lists";
import { above, bottom, f, type Formula, here, named, present, range } from "../../../workbook/formula";
import { anyOf, atRow, fault, lastOf } from "../../../workbook/formula-kit";
import type { Fault } from "../../../workbook/spec";
import { roundSum } from "../../sheet/rounding";
import type { Shape } from "../shape";
import { PERIOD } from "./columns";
import { instalmentCell } from "./posting";
import { evenRate } from "./rates";
import { GIVEN } from "./typed-columns";
import { mayRunPast } from "./valuation";

/** Half-months have dates of their own, which a sheet built for other frequencies lacks. */
const WHOLE_FREQUENCIES = FREQUENCIES.filter((perYear) => perYear !== 24);

export function roundsPaymentUp({ repayment: { method, list, fixed, rise }, options }: Shape): boolean {
  return method === "annuity" && options.rounding === "up" && !list && !fixed && !rise;
}

/** Inputs that contradict each other. They come first, because they break the formulas that later faults read. */
export function termFaults({ options, dates }: Shape): Fault[] {
  const firstDue = options.firstDate ? f`FirstDate` : f`StartDate`;
  return applying(
    dates.isDated &&
      !dates.isTwiceMonthly &&
      fault(
        f`AND(MOD(12,PerYear)>0,MOD(52,PerYear)>0)`,
        `payments a year must be ${listed(WHOLE_FREQUENCIES)}.`,
      ),
    options.grace && fault(f`Grace>=Periods`, "grace must be less than the term."),
    options.amortizeOver && fault(f`AmortizeOver<Periods`, "amortise over no fewer periods than the term."),
    options.interestAt &&
      fault(f`InterestAt>Periods`, "the interest must fall on a payment within the term."),
    options.firstDate &&
      fault(f`FirstDate<=StartDate`, "the first due date must be a later day than the start."),
    options.endOfMonth && fault(f`PerYear>12`, "more than 12 due dates a year cannot all be month ends."),
    options.endOfMonth &&
      (options.firstDate || dates.inAdvance) &&
      fault(f`${firstDue}<>EOMONTH(${firstDue},0)`, "the first payment must fall on a month's last day."),
    options.paymentUnit &&
      options.decimals !== "none" &&
      fault(
        f`PaymentUnit<>${roundSum(f`PaymentUnit`, options)}`,
        `the instalment's unit must be a multiple of ${1 / 10 ** Number(options.decimals ?? 2)}.`,
      ),
  );
}

/** Inputs that do not fit together, and a table that does not tie out. */
export function planFaults(shape: Shape): Fault[] {
  const { options, unknown, rates, repayment } = shape;
  const { balloon, coversInterest, horizon } = repayment;
  const first = (cell: Formula): Formula => atRow(cell, repayment.first);
  const instalment = first(instalmentCell(shape));
  const balloonTooLarge = coversInterest
    ? f`AND(${first(PERIOD)}<>"",N(${instalment})<=0)`
    : f`Balloon>${first(above("balance"))}`;
  const typed = present([repayment.prepaid && f`ExtraByRow`, rates.areTyped && f`RateByRow`]);
  const isLate = (column: Formula): Formula => f`IFERROR(MATCH(HugeNumber,${column}),0)>Periods`;
  const tolerance = options.decimals === "none" ? f`Amount*Residue` : f`Slack`;
  const gap = f`SUM(${range("payment")})-SUM(${range("interest")},${range("principal")})`;
  return applying(
    balloon &&
      (!repayment.fixed || unknown === "term") &&
      fault(
        unknown === "term" ? f`Balloon>=Amount` : balloonTooLarge,
        "the balloon is more than can be owed at the end.",
      ),
    (options.step || (options.interestAt && coversInterest)) &&
      fault(f`MIN(${range("instalment")})<0`, "an instalment would be negative."),
    roundsPaymentUp(shape) &&
      fault(
        f`AND(${horizon}*LN(1+AnnualRate/PerYear)>SteepestGrowth,${instalment}<=${first(here("interest"))})`,
        "at this rate and term the payment is too close to the interest for formulas to round it up.",
      ),
    !mayRunPast(shape) &&
      typed.length > 0 &&
      fault(anyOf(...typed.map(isLate)), "an extra or a rate stands after the last payment of the term."),
    listFaults(shape),
    // The sums come first: with a solved term, LibreOffice fills the table with errors if it starts at the balance.
    fault(
      f`OR(ABS(${gap})>${tolerance},${lastOf("balance")}<>0)`,
      "the rows do not add up. Look for a formula that was typed over.",
    ),
  );
}

/** The last row takes what is owed, so a list that says otherwise must not pass in silence. */
function listFaults({ unknown, rates, repayment }: Shape): Fault[] {
  const { list, unit, grace, first, prepaid, prepaidInAll } = repayment;
  if (!list) return [];
  const id = list === "Payments" ? "payment" : "principal";
  const [count, wanted] = [f`COUNT(${named(list)})`, f`Periods-${grace}`];
  const isWrongLength = unknown ? f`${count}<>${wanted}` : f`OR(${count}>${wanted},${count}<${wanted}-1)`;
  const highest = f`MAX(0,${rates.canChange ? range(rates.held) : rates.initial})`;
  const allowance = f`2*${unit}*Periods*(1+${evenRate(rates, highest)})^Periods`;
  const gap = f`ABS(SUM(${range("listed")})-SUM(INDEX(${range(id)},${first}):${bottom(id)}))`;
  const misses = f`AND(${count}=${wanted},${prepaid && f`${prepaidInAll}=0`},${gap}>${allowance})`;
  const isIncomplete = unknown === "term" ? f`${count}=0` : isWrongLength;
  return applying(
    fault(isIncomplete, `the ${GIVEN[list]} column must have an amount for each payment.`),
    !unknown &&
      fault(misses, "the listed amounts do not repay the loan. Clear the last one to have it worked out."),
  );
}
