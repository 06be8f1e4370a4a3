import { invalid, noAnswer } from "../errors";
import { Real } from "../exact/real";
import type { IndexTerms } from "../interest/index-history";
import { checkShare, MAX_PERIODS } from "../limits";
import type { Method, Repayment } from "../methods/method";
import { type Contract, dueIn, type Instalments, type LoanPosition } from "../posting/contract";
import { accrueThrough } from "../posting/events";
import { aheadOfPlan, periodOfPayoff } from "../posting/loop";
import type { RepaymentTerms } from "./terms";

const MOST_PAST_TERM = 500_000;

/** A contract's plan where `rateEffect` or `paymentCap` says what a new rate changes. */
export function planWithRateEffect(
  terms: RepaymentTerms,
  contract: Contract,
  agreed: Repayment,
  planner: Method,
): Contract["plan"] {
  const { money, periods, reach, prepaymentRecasts } = contract;
  const { rateEffect, paymentCap } = terms;
  const rise = paymentCap === undefined ? undefined : Real.rate(checkShare("paymentCap", paymentCap));
  /** The agreed terms, with the end to which new rates have moved them. */
  let repayment = agreed;

  let periodsPastTerm = 0;

  /** `checkRecasts` counts only the agreed term, so recasts over a term that new rates have lengthened are limited here. */
  function countPass(): void {
    periodsPastTerm += Math.max(repayment.horizon - agreed.horizon, 0);
    if (periodsPastTerm <= MOST_PAST_TERM) return;
    throw invalid("tooManyChanges")`{rateEffect} {rateEffect=term} takes the loan to
      ${repayment.horizon} periods, too many to lower the instalment so often.
      Use fewer prepayments, or leave {extraEffect} out.`;
  }

  // The instalments are found to the very end, because a later rate may keep them, or look ahead with them.
  const planned = (position: LoanPosition, most?: Real): Instalments => {
    countPass();
    const last = terms.amortizeOver ? Math.min(repayment.horizon, periods) : repayment.horizon;
    return { ...planner({ ...position, until: undefined, most }, repayment), last };
  };

  function kept(old: Instalments, position: LoanPosition): Instalments {
    if (!agreed.reach) return aheadOfPlan(old);
    const open = { ...aheadOfPlan(old), last: reach, balloon: agreed.balloon };
    if (!prepaymentRecasts) return open;
    // A later prepayment lowers the instalment, and must leave the end where this rate has put it.
    repayment = { ...repayment, horizon: periodOfPayoff(contract, open, position) };
    countPass();
    return open;
  }

  function shorten(old: Instalments, atOldRate: LoanPosition): void {
    const isOnPlan = old.balances?.[atOldRate.period - old.first - 1] === atOldRate.balance;
    const toHorizon = { ...(isOnPlan ? old : aheadOfPlan(old)), last: repayment.horizon };
    const horizon = periodOfPayoff(contract, toHorizon, atOldRate);
    // Instalments that clear the debt early have paid the balloon too.
    if (horizon < repayment.horizon) repayment = { ...repayment, horizon, balloon: 0 };
  }

  return (position, recast) => {
    const { period } = position;
    if (!recast || period < agreed.opening) return planner(position, agreed);
    const { before, opening, events } = recast;
    const others = events.filter(({ kind }) => kind !== "rate");
    // A loan that was cleared at its shortened end stays open for a later drawdown.
    const isCleared = rateEffect === "shortened" && period > repayment.horizon;
    const startsAfresh =
      period === agreed.opening || isCleared || others.some(({ kind }) => kind === "drawdown");
    if (startsAfresh) repayment = agreed;
    if (others.length === events.length) {
      if (!startsAfresh && repayment.horizon === agreed.reach) {
        // The kept instalment never repays the loan, so there is no end to work a lower one out to.
        if (reach === MAX_PERIODS) return before;
        throw noAnswer("pastReach")`{rates} keeps the loan running for more than ${reach} periods.`;
      }
      // A prepayment is no reason to lift a capped instalment.
      const staysCapped = !startsAfresh && before.isCapped;
      return planned(position, staysCapped ? money.held(dueIn(before, period)) : undefined);
    }

    // Drawdowns and prepayments set the instalment first, at the old rate. Then the new rate has its effect on that.
    const atOldRate = accrueThrough(contract, opening, others);
    const wasPrepaid = prepaymentRecasts && (recast.wasPrepaid || others.length > 0);
    if (rateEffect === "term")
      return kept(startsAfresh || wasPrepaid ? planned(atOldRate) : before, position);
    const old = startsAfresh ? planned(atOldRate) : before;
    if (rateEffect === "shortened" && !prepaymentRecasts) shorten(old, atOldRate);
    const most = rise && money.held(dueIn(old, Math.max(period - 1, old.first))).times(Real.ONE.plus(rise));
    return planned(position, most);
  };
}

/** Whether a new rate can keep the loan running past its term. With `amortizeOver`, the rest is due then. */
export function mayOutrunTerm(terms: RepaymentTerms & IndexTerms): boolean {
  const { rateEffect, method, rates, index, amortizeOver } = terms;
  const hasNewRates = !!rates?.length || index !== undefined;
  return rateEffect === "term" && (method ?? "annuity") === "annuity" && hasNewRates && !amortizeOver;
}
