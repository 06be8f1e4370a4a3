import type { Money } from "../exact/money";
import type { Real } from "../exact/real";
import type { FloatingIndex } from "../interest/floating-index";
import { checkCount, checkNotNegative, checkPositive } from "../limits";
import type { Repayment } from "../methods/method";
import { progressionOf } from "../methods/progression";
import type { LoanPast } from "../methods/share-a-year";
import { givenOption, methodOf } from "./conflicts";
import { periodFeeOf } from "./fees";
import { postedPart } from "./shares";
import type { DateTerms, LoanTerms } from "./terms";
import type { Timeline } from "./timeline";

/** A loan's terms, with how they count time and money. */
export interface Agreement {
  terms: LoanTerms & DateTerms & { past?: LoanPast };
  timeline: Timeline;
  money: Money;
  index?: FloatingIndex;
}

/** The rate, term and amount once all three are known. */
export interface KnownTerms {
  /** As its timeline quotes rates: by the year on a dated loan, and by the period on any other. */
  quotedRate: number;
  periods: number;
  /** In the money's units. */
  amount: number;
  /** The term follows from the given instalment, which therefore never changes. */
  hasOpenTerm?: boolean;
  /** The given instalments repay exactly this amount, because the rate or the amount was found from them. */
  isBalanced?: boolean;
  /** The term is only an upper bound, while the true one is sought. */
  isTrial?: boolean;
  /** Later rates are left out. They might have lengthened the loan, so a prepayment past its end is no error. */
  isForecast?: boolean;
  /** Where a new rate may lengthen the loan, the last period to lay out. */
  reach?: number;
}

/** Refuses figures that the functions below cannot work with. */
export function checkRepayment({ terms, money }: Agreement, periods: number): void {
  checkCount("grace", terms.grace ?? 0, 0, periods - 1);
  if (terms.amortizeOver !== undefined) checkCount("amortizeOver", terms.amortizeOver, periods);
  const list = terms.payments ?? terms.principals;
  if (list) checkCount(givenOption(terms), list.length, 0);
  list?.forEach((amount) => checkNotNegative(givenOption(terms), amount));
  const [option, fixed] = [fixedOption(terms), terms.payment ?? terms.firstPrincipal];
  if (fixed !== undefined) money.posted(option, checkPositive(option, fixed));
}

export const fixedOption = ({ payment }: LoanTerms): "payment" | "firstPrincipal" =>
  payment === undefined ? "firstPrincipal" : "payment";

export function repaymentOf(loan: Agreement, known: Omit<KnownTerms, "quotedRate">): Repayment {
  const { terms, timeline, money } = loan;
  const { periods, amount, reach, isTrial } = known;
  const opening = (terms.grace ?? 0) + 1;
  return {
    money,
    amount,
    opening,
    horizon: terms.amortizeOver ?? periods,
    balloon: terms.balloon ? postedPart("balloon", terms.balloon, amount, money) : 0,
    reach,
    isTrial,
    progression: progressionOf(terms, money, opening),
    nominal: timeline.nominal,
    feeInPayment: terms.feeInPayment ? periodFeeOf(terms, money) : undefined,
  };
}

/** The listed payments or principal parts, in units. */
export function givenList({ terms, money }: Agreement): number[] | undefined {
  return (terms.payments ?? terms.principals)?.map((amount) => money.posted(givenOption(terms), amount));
}

/** `payment` or `firstPrincipal`, in units but not yet rounded. */
export function fixedAmountOf({ terms, money }: Agreement): Real | undefined {
  const amount = terms.payment ?? terms.firstPrincipal;
  if (amount === undefined) return undefined;
  // An unknown must be found from the instalment as it is paid, which `paymentUnit` may round.
  const isInstalment =
    !terms.step && !terms.growth && (terms.payment !== undefined || methodOf(terms) === "linear");
  return terms.paymentUnit && isInstalment
    ? money.held(money.instalment(money.given(amount)))
    : money.given(amount);
}
