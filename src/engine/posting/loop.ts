import type { Real } from "../exact/real";
import { type Contract, instalmentDue, type Instalments, type Standing } from "./contract";
import { postEvents } from "./events";
import type { Ledger } from "./ledger";

/**
 * The one posting loop: accrue, take the instalment, settle the last row. A method says only what the
 * instalments are, and a calendar only how long each period is. Returns the instalments last in force.
 */
export function post(contract: Contract, ledger: Ledger): Instalments {
  const { money, periods, events, extras, grace } = contract;
  const { limit, isRounded, clearingShare } = money;
  const { regularFrom } = contract.rates.calendar;
  const openUntil = events.reduce((last, event) => (event.kind === "drawdown" ? event.period : last), 0);
  let { amount: balance, rates } = contract;
  let rate = rates.quoted;
  let nextEvent = 0;
  let eventPeriod = events.length > 0 ? events[0].period : 0;
  let reworkPeriod = 1;
  let plan!: Instalments;
  ledger.open(periods + events.length);

  for (let period = 1; ; period++) {
    let accrued: Real | undefined;
    let unprepaid: Standing | undefined;
    if (period === eventPeriod) {
      const after = postEvents(contract, ledger, nextEvent, balance, rates);
      if (after.needsRework) reworkPeriod = period;
      ({ balance, rates, accrued, unprepaid, nextEvent } = after);
      eventPeriod = nextEvent < events.length ? events[nextEvent].period : 0;
    }
    if (period <= regularFrom || accrued) rate = rates.of(period);
    if (period === reworkPeriod || period === grace + 1) {
      plan = contract.plan(unprepaid ?? { period, balance, rates, accrued });
    }

    const interest = accrued ? money.nearest(accrued) : money.interest(balance, rate);
    const due = instalmentDue(plan, period);
    const regular = plan.coversInterest ? due - interest : due;
    const asked = extras ? extras[period] : 0;
    const closes = period === periods || regular + asked >= balance * clearingShare;
    const principal = closes ? balance : regular + asked;
    const extra = closes ? prepaidAtClose(contract, period, asked, balance - regular) : asked;

    if (extra > 0 || unprepaid) plan.balances = undefined;
    if (extra > 0 && contract.prepaymentReworks) reworkPeriod = period + 1;
    balance = plan.balances && !closes ? plan.balances[period - plan.first] : balance - principal;
    if (!(balance < limit && Math.abs(interest) < limit && interest + principal < limit))
      throw money.tooLarge();
    ledger.post(period, interest, principal, balance, extra, 0);
    if (!isRounded && !closes && plan.coversInterest) ledger.restatePayment(due + extra);
    if (closes && period >= openUntil) return plan;
  }
}

/** What falls due at the end of the term is no prepayment. */
function prepaidAtClose(
  { periods, hasFixedTerm }: Contract,
  period: number,
  asked: number,
  left: number,
): number {
  return hasFixedTerm && period === periods ? 0 : Math.min(asked, Math.max(left, 0));
}
