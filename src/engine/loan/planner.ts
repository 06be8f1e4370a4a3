import type { Real } from "../exact/real";
import type { InterestRounding } from "../interest/interest-rounding";
import { METHODS } from "../methods/catalog";
import { bullet, zero } from "../methods/deferred";
import { fixedInstalments, listedInstalments } from "../methods/given";
import { annuityWithInterestAt } from "../methods/interest-in-one-sum";
import { clearing, type Method } from "../methods/method";
import { shareAYear } from "../methods/share-a-year";
import type { LoanPosition } from "../posting/contract";
import { type Agreement, fixedAmountOf, givenList } from "./agreement";
import { methodOf } from "./conflicts";

/**
 * Chooses who sets the instalments: grace first, then any that the terms give, and the method at each recast.
 * `clearsDebt` says that the given ones clear the debt exactly, with no event to disturb them.
 */
export function plannerOf(loan: Agreement, rounding: InterestRounding, clearsDebt: boolean): Method {
  const { terms, money } = loan;
  const { amortRate, perYear = 12 } = terms;
  const name = methodOf(terms);
  const method =
    amortRate === undefined
      ? METHODS[name]
      : shareAYear(amortRate, perYear, terms.extraEffect === "payment", terms.past);
  const inGrace = terms.graceType === "capitalized" ? zero : bullet;
  const computed = terms.interestAt && name === "annuity" ? annuityWithInterestAt(terms.interestAt) : method;
  const given = terms.remainder === "level" || name === "zero" ? undefined : givenMethod(loan, rounding);
  return (found, repayment) => {
    const position = money.roundsInstalments && !money.isRounded ? withoutNoise(found) : found;
    if (position.period < repayment.opening) return inGrace(position, repayment);
    if (!given || position.period > repayment.opening) return computed(position, repayment);
    const plan = given(position, repayment);
    return clearsDebt ? clearing(plan, position, repayment) : plan;
  };
}

function givenMethod(loan: Agreement, rounding: InterestRounding): Method | undefined {
  const { terms, money } = loan;
  const coversInterest = methodOf(terms) === "annuity";
  const list = givenList(loan);
  if (list) return listedInstalments(coversInterest, list);
  const fixed = fixedAmountOf(loan);
  if (!fixed) return undefined;
  const withInterest = ({ charged, balance, rates, period }: LoanPosition): Real =>
    fixed.plus(money.held(rounding.copy().post(charged ?? money.held(balance).times(rates.of(period)))));
  const firstTerm = coversInterest && terms.payment === undefined ? withInterest : (): Real => fixed;
  return fixedInstalments(coversInterest, firstTerm, terms.remainder === "first");
}

/** The last bits of an unrounded balance must not decide how an instalment is rounded. */
function withoutNoise(position: LoanPosition): LoanPosition {
  return position.period === 1
    ? position
    : { ...position, balance: Number(position.balance.toPrecision(13)) };
}
