import { Real } from "../exact/real";
import { InterestRounding } from "../interest/interest-rounding";
import { checkCount, MAX_PERIODS } from "../limits";
import type { Contract } from "../posting/contract";
import { PeriodRates } from "../posting/period-rates";
import { type Agreement, checkRepayment, type KnownTerms, repaymentOf } from "./agreement";
import { withIndex } from "./floating";
import { placeEvents } from "./loan-events";
import { oddInterest, unpaidOddDays } from "./odd-days";
import { plannerOf } from "./planner";
import { planWithRateEffect } from "./rate-effects";
import { checkRecasts, countingLargeRecasts } from "./recast-limits";
import { sideRateOf } from "./side-rates";

/** Turns known terms into what the posting loop walks, or refuses them. */
export function draftContract(loan: Agreement, known: KnownTerms): Contract {
  const { terms, timeline, money } = loan;
  const { periods, amount, hasOpenTerm, reach } = known;
  checkRepayment(loan, periods);
  if (terms.interestAt !== undefined) checkCount("interestAt", terms.interestAt, 1, periods);
  const repayment = repaymentOf(loan, known);
  const lastNamed = terms.nper === "?" || reach || known.isForecast ? MAX_PERIODS : periods;
  const { events: placed, extras } = placeEvents(loan, periods, reach, lastNamed);
  const quoted = new PeriodRates(Real.rate(known.quotedRate), timeline.lengths);
  const { rates, events } = withIndex(loan, { rates: quoted, events: placed }, reach ?? periods);
  const rounding = new InterestRounding(money, terms.interestRounding);
  const clearsDebt = Boolean(known.isBalanced) && events.length === 0 && !extras;
  const planner = countingLargeRecasts(loan, plannerOf(loan, rounding, clearsDebt));
  const recasts = !hasOpenTerm && !terms.payments && !terms.principals;
  const contract: Contract = {
    money,
    amount,
    periods,
    reach: reach ?? periods,
    rounding,
    rates,
    grace: repayment.opening - 1,
    oddInterest: 0,
    events,
    extras,
    staysOpen: terms.commitment !== undefined,
    pik: sideRateOf(loan, "pik", { amount, periods, events }),
    commitmentFee: sideRateOf(loan, "commitmentFee", { amount, periods, events }),
    feeInPayment: repayment.feeInPayment,
    hasFixedTerm: !hasOpenTerm,
    recasts,
    prepaymentRecasts: recasts && terms.extraEffect === "payment",
    plan: (position) => planner(position, repayment),
  };
  const unpaid = unpaidOddDays(terms, timeline);
  if (unpaid) contract.oddInterest = rounding.alone(oddInterest(unpaid, contract));
  const hasRateEffect = (terms.rateEffect ?? "payment") !== "payment" || terms.paymentCap !== undefined;
  if (recasts && (terms.rates || loan.index) && hasRateEffect)
    contract.plan = planWithRateEffect(terms, contract, repayment, planner);
  checkRecasts(loan, contract);
  return contract;
}
