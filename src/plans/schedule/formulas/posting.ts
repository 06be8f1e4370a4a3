import { mapValues } from "../../../engine/lists";
import { above, chain, f, type Formula, here } from "../../../workbook/formula";
import { anyOf, counter, inUse } from "../../../workbook/formula-kit";
import { roundProduct, roundSum } from "../../sheet/rounding";
import type { Loan } from "../loan";
import type { Shape } from "../shape";
import type { Repayment } from "../shape/repayment";
import { PERIOD } from "./columns";
import { interestColumn, scheduleInterest } from "./interest";
import { afterGrace } from "./progression";
import { isLastPeriod } from "./rate-effect";
import { charges, rowSums } from "./sums";
import { listedAmount } from "./typed-columns";

/** Period, Interest, Principal and Balance. The plan runs for as long as something is owed. */
export function debtFormulas(shape: Shape): Record<string, Formula> {
  const whileOwing = f`IF(N(${above("balance")})>0,${above("period")}+1,"")`;
  const toTerm = counter("period", f`${above("period")}<${shape.repayment.horizon}`);
  return {
    period: shape.dates.isPared ? toTerm : whileOwing,
    interest: inUse(scheduleInterest(shape).formula),
    principal: inUse(principal(shape)),
    balance: inUse(rowSums(shape.options).balance),
  };
}

/** Payment and, for a loan with fees, Fee and Total. */
export function paidFormulas({ options, posted }: Loan): Record<string, Formula> {
  const { payment, total } = mapValues(rowSums(options), (sum) => inUse(sum));
  if (!posted.fees) return { payment };
  return { payment, fee: inUse(roundProduct(chain("+", ...charges(options)), options)), total };
}

/** Where a row finds its instalment. */
export function instalmentCell({ dates }: Shape): Formula {
  return dates.isPared ? f`Instalment` : here("instalment");
}

/** What a row's instalment repays, before any prepayment. */
export function principalDue(shape: Shape): Formula {
  const { options, dates, repayment } = shape;
  const unlisted = repayment.hasInstalments ? instalmentCell(shape) : f`0`;
  const instalment = repayment.list ? listedAmount(options) : unlisted;
  return regularPrincipal(repayment, PERIOD, instalment, here(interestColumn(dates)), here("interest"));
}

/** What the terms ask a row to repay, prepayments included. */
export function principalAsked(shape: Shape): Formula {
  const [due, { prepaid }] = [principalDue(shape), shape.repayment];
  const isNothingDue = due.kind === "constant";
  return isNothingDue && prepaid ? prepaid : f`${due}+${prepaid}`;
}

/** The last row, and one that would overpay, take just the balance. */
function principal(shape: Shape): Formula {
  const { options, rates, repayment } = shape;
  const [asked, owed] = [principalAsked(shape), above("balance")];
  // Where rates move the term, it ends when no more than the balloon would be left.
  const isDown =
    rates.outruns &&
    repayment.balloon &&
    f`AND(${here("termMoves")}>0,${roundSum(f`${owed}-(${asked})`, options)}<=${repayment.balloon})`;
  const isLast = anyOf(isLastPeriod(shape), isDown);
  if (options.decimals === "none") return f`IF(OR(${isLast},${asked}>=${owed}*(1-Residue)),${owed},${asked})`;
  return f`IF(${isLast},${owed},MIN(${owed},${roundSum(asked, options)}))`;
}

/**
 * What an instalment repays. In grace that is nothing, or less than nothing if interest is added to the debt.
 * `unpaid` is the interest with that of any odd days, which a period that pays nothing leaves owing too.
 */
export function regularPrincipal(
  repayment: Repayment,
  period: Formula,
  instalment: Formula,
  interest: Formula,
  unpaid: Formula,
): Formula {
  const repaid = f`${instalment}-${repayment.coversInterest && (repayment.method === "zero" ? unpaid : interest)}`;
  return afterGrace(repayment, repaid, period, repayment.capitalizes ? f`-${unpaid}` : 0);
}
