import { CONSTANTS } from "../sheet/constants";
import { whyTooLong } from "../sheet/limits";
import { roundsPaymentUp } from "./formulas/faults";
import { fallsOnDueDates } from "./formulas/recurring";
import { canSolveRate } from "./formulas/solved-rate";
import { periodsOf } from "./formulas/typed-columns";
import { annualRateOf, type Loan } from "./loan";
import { FACILITY } from "./questions";
import { type Shape, shapeOf } from "./shape";
import { MOST_DATED_RATES } from "./shape/rates";
import type { Wants } from "./wants";

/** Each takes a column of its own. */
const MOST_RECURRING = 12;
/** The terms that only the plain sheet has. */
const PLAIN_ONLY = [...FACILITY, "maturity", "calendar", "index", "feeInPayment"] as const;

/** Why a loan cannot be written in formulas, as a sentence for the user; undefined if it can. */
export function whyNoLoanBlock(loan: Loan, wants: Wants = {}): string | undefined {
  if (PLAIN_ONLY.some((option) => loan.options[option] !== undefined))
    return "The terms of a credit agreement are not written in these formulas.";
  const shape = shapeOf(loan, wants);
  const { options, posted } = loan;
  const tooLong = whyTooLong(shape.rows);
  if (tooLong) return tooLong;
  if (!wants.typedColumns && (options.extra !== undefined || (options.rates && !wants.newRates))) {
    return "With prepayments or rate changes this plan is not written in formulas.";
  }
  if (!areEventsInRows(shape)) return "Formulas have one rate and one prepayment in each row.";
  if (!followsRates(shape))
    return "Formulas cannot follow what the new rates do to this loan's payment or term.";
  if (loan.unknown === "annualRate" && !canSolveRate(shape)) {
    return "Formulas cannot search for the rate on these terms. Enter the rate that was found to get formulas.";
  }
  const growth =
    (options.amortizeOver ?? posted.known.periods) * Math.log1p(annualRateOf(loan) / loan.given.perYear);
  if (roundsPaymentUp(shape) && growth > CONSTANTS.SteepestGrowth[0]) {
    return "At this rate and term the payment is too close to the interest for formulas to round it up. Round to nearest to get formulas.";
  }
  return undefined;
}

/** The block has a row for each payment, and none between them. */
function areEventsInRows({ loan: { posted, given }, options, dates, rates, repayment }: Shape): boolean {
  const prepayments = typeof options.extra === "object" ? options.extra : [];
  const periods = [...periodsOf(prepayments, posted, false), ...periodsOf(rates.changes, posted, true)];
  const splitsOddDays = dates.oddDays && rates.changes.some(([date]) => date === given.startDate);
  const recursInRows =
    fallsOnDueDates(repayment, given.perYear) && repayment.recurring.length <= MOST_RECURRING;
  return !options.drawdowns?.length && !periods.includes(undefined) && !splitsOddDays && recursInRows;
}

function followsRates({ options, unknown, dates, rates, repayment }: Shape): boolean {
  const areTooMany = dates.plansOnDays && !repayment.termIsOpen && rates.room > MOST_DATED_RATES;
  const movesUnknownEnd = rates.outruns && (options.extraEffect === "payment" || unknown === "term");
  return !areTooMany && !movesUnknownEnd && !(rates.cannotShorten && options.rateEffect);
}
