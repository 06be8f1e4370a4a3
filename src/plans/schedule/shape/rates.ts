import { mayOutrunTerm } from "../../../engine/loan/rate-effects";
import type { Events } from "../../../engine/loan/terms";
import { f, type Formula, here } from "../../../workbook/formula";
import { roomFor } from "../../sheet/limits";
import { countsActualDays, type Loan } from "../loan";
import { shortensUsually } from "../rate-effect";
import type { Wants } from "../wants";
import type { Repayment } from "./repayment";

/** Each takes a column of its own where discount factors follow actual days. */
export const MOST_DATED_RATES = 60;

/** Whether a sheet takes new rates, and what they change. */
export interface RateEffects {
  canChange: boolean;
  /** Whether a new rate leaves the instalment as it is. */
  keepsInstalment: boolean;
  /** Whether the loan can then run past its term. */
  outruns: boolean;
  /** Whether a new rate sets the instalment to the end that prepayments have brought forward. */
  shortens: boolean;
  /** Whether it should, but no formula can find that end. */
  cannotShorten: boolean;
}

/** The rates that the loan bears. */
export interface Rates extends RateEffects {
  /** The new rates that fall within the loan. */
  changes: Events;
  /** How many of them the columns should have room for. */
  room: number;
  floating: Loan["floating"];
  /** Whether new rates are typed into a column. */
  areTyped: boolean;
  /** Or else the formula of the plan that gives them. */
  given: Formula | undefined;
  compounds: boolean;
  /** A rate is held by the year where simple interest runs on days, and else by the period. */
  isYearly: boolean;
  /** The column of the rate in force, held in that way. */
  held: "rateInForce" | "periodRate";
  initial: Formula;
  inForce: Formula;
}

export function rateEffectsOf(loan: Loan, repayment: Repayment, { typedColumns }: Wants): RateEffects {
  const { options, unknown } = loan;
  const { method, list, capitalizes, rise, termIsOpen, prepaid } = repayment;
  // A later rate would be part of finding the first one, or would have nothing to change.
  const barsRates =
    (unknown === "annualRate" && (list || capitalizes || method === "zero")) ||
    (method === "annuity" && options.interestAt);
  const canChange = Boolean(options.rates?.length || (typedColumns && !barsRates));
  const keepsInstalment = options.rateEffect === "term" && canChange && !termIsOpen;
  const isAsked = options.rateEffect
    ? options.rateEffect === "shortened" && options.extraEffect !== "payment"
    : Boolean(prepaid) && shortensUsually(options, unknown !== "term");
  const hasColumns =
    !countsActualDays(loan) || ratesWithin(loan, loan.posted.known.periods).length <= MOST_DATED_RATES;
  const canShorten = !rise && (method === "linear" || (method === "annuity" && hasColumns));
  return {
    canChange,
    keepsInstalment,
    // A rate may be typed in later.
    outruns: keepsInstalment && mayOutrunTerm({ ...options, rates: [[1, 0]] }),
    shortens: canChange && isAsked && canShorten,
    cannotShorten: canChange && isAsked && !canShorten,
  };
}

/** `periods` is the term, or the later period to which new rates have moved the end. */
export function ratesOf(loan: Loan, effects: RateEffects, periods: number, { newRates }: Wants): Rates {
  const { floating, options } = loan;
  const isYearly = countsActualDays(loan) && !options.compounding;
  const held = isYearly ? "rateInForce" : "periodRate";
  const given = newRates === "typed" ? undefined : newRates;
  const initial = isYearly ? f`AnnualRate` : f`PeriodRate`;
  return {
    ...effects,
    changes: ratesWithin(loan, periods),
    room: ratesWithin(loan, effects.outruns ? roomFor(periods) : periods).length,
    floating,
    areTyped: effects.canChange && !floating && !given,
    given,
    compounds: Boolean(options.compounding),
    isYearly,
    held,
    initial,
    inForce: effects.canChange ? here(held) : initial,
  };
}

function ratesWithin({ options, floating, posted }: Loan, periods: number): Events {
  return (options.rates ?? []).filter(([date]) => !floating || date < (posted.dueDate?.(periods) ?? 0));
}
