import type { Money } from "../exact/money";
import type { PeriodLengths } from "../periods/period";
import { dueIn, type Instalments, type LoanPosition, type PeriodFee } from "../posting/contract";
import { PeriodRates } from "../posting/period-rates";
import type { Progression } from "./progression";

/** The terms that shape a method's instalments. Amounts are in the money's units. */
export interface Repayment {
  money: Money;
  /** What is lent at the start. */
  amount: number;
  /** The first period after grace. */
  opening: number;
  /** The period by which the instalments would clear the debt: the term, or a longer one. */
  horizon: number;
  /** Where a new rate may lengthen the loan, the period to which a progression goes on. */
  reach?: number;
  /** A trial runs past the end, so its late instalments may be negative. */
  isTrial?: boolean;
  balloon: number;
  progression: Progression | undefined;
  /** Even periods to plan on, for a lender that sets the payment without looking at the dates. */
  nominal: PeriodLengths | undefined;
  /** The fee that comes out of each instalment, where one does. */
  feeInPayment: PeriodFee | undefined;
}

export type Method = (position: LoanPosition, repayment: Repayment) => Instalments;

/** Every field is set, since the posting loop is quickest when all instalments have one shape. */
export function instalments(coversInterest: boolean, first: number, due: Instalments["due"]): Instalments {
  return { coversInterest, first, due, balances: undefined, last: undefined, balloon: 0, isCapped: false };
}

/** The last period whose instalment must be found. An unrounded plan takes its balances from them all. */
export function lastNeeded({ until }: LoanPosition, repayment: Repayment): number {
  return (repayment.money.isRounded ? until : undefined) ?? lastTerm(repayment);
}

/** The last period to which a progression runs. */
export function lastTerm({ horizon, reach = 0 }: Pick<Repayment, "horizon" | "reach">): number {
  return Math.max(horizon, reach);
}

/** The rates at which instalments of this kind are valued. */
export function planningRates(
  coversInterest: boolean,
  rates: PeriodRates,
  { nominal, feeInPayment }: Repayment,
): PeriodRates {
  if (!coversInterest) return PeriodRates.INTEREST_FREE;
  const planned = nominal ? new PeriodRates(rates.quoted, nominal) : rates;
  return feeInPayment ? planned.plusFee(feeInPayment.onBalance) : planned;
}

/** For unrounded instalments that clear the debt exactly, adds the balances, worked backwards from the last one. */
export function clearing(plan: Instalments, position: LoanPosition, repayment: Repayment): Instalments {
  const { rates, accrued } = position;
  const { money, horizon, balloon, nominal } = repayment;
  const { coversInterest, first } = plan;
  // A payment set on even periods clears the debt only if the real ones are even too.
  const leavesRemainder =
    nominal && (accrued || rates.lengths.regularFrom > Math.max(first, nominal.regularFrom));
  const { flat, onBalance } = repayment.feeInPayment ?? {};
  // Working forwards is accurate enough unless positive interest magnifies its errors.
  const magnifies = rates.quoted.value + (onBalance?.value ?? 0) > 0;
  if (money.roundsInstalments || (coversInterest && (leavesRemainder || !magnifies))) return plan;
  const valuing = planningRates(coversInterest, rates, repayment);
  const balances = new Float64Array(horizon - first + 1);
  let balance = balloon;
  let rate = valuing.of(horizon).value;
  for (let period = horizon; period >= first; period--) {
    if (period < valuing.lengths.regularFrom) rate = valuing.of(period).value;
    balances[period - first] = balance;
    balance = (balance + (dueIn(plan, period) - (flat?.value ?? 0))) / (1 + rate);
  }
  return { ...plan, balances };
}
