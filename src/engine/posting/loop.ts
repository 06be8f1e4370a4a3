import { ifAny } from "../errors";
import { type Contract, dueIn, type Instalments, type LoanEvent, type LoanPosition } from "./contract";
import { accrueThrough, eventsIn } from "./events";
import { Postings } from "./postings";

/**
 * The one posting loop. Until the debt is cleared: post what happens within the period, recast the
 * instalment if that calls for it, and post the rows up to the next change. A method says only what the
 * instalments are, and the period lengths only how much time passes. Returns the instalments last in force.
 * It starts from the amount lent, or `from` where the loan stands.
 */
export function post(contract: Contract, postings: Postings, from?: LoanPosition): Instalments {
  const { reach, events, grace, pik, commitmentFee, recasts, prepaymentRecasts } = contract;
  const lastDrawdown = events.reduce((last, event) => (event.kind === "drawdown" ? event.period : last), 0);
  const openUntil = contract.staysOpen ? contract.periods : lastDrawdown;
  let opening: LoanPosition = from ?? { period: 1, balance: contract.amount, rates: contract.rates };
  let nextEvent = 0;
  let wasPrepaid = false;
  let plan!: Instalments;
  postings.open(reach + events.length);

  do {
    const { period } = opening;
    const within = eventsIn(events, period, nextEvent);
    nextEvent += within.length;
    const position = within.length > 0 ? accrueThrough(contract, opening, within, postings) : opening;
    commitmentFee?.post(opening, within);
    const inKind = pik?.post(opening, within) ?? 0;
    const counted = prepaymentRecasts ? within : beforeLastPrepayments(within);
    const isAhead = counted.length < within.length;
    const mustRecast = (recasts && counted.length > 0) || (prepaymentRecasts && wasPrepaid);
    if (!plan || mustRecast || period === grace + 1) {
      const planned = isAhead ? accrueThrough(contract, opening, counted) : position;
      const { balance, rates, accrued, charged } = planned;
      const until = lastBeforeRecast(contract, period, nextEvent);
      plan = contract.plan(
        { period, balance, rates, accrued, charged, until, posted: postings },
        { before: plan, wasPrepaid, opening, events: counted },
      );
    }
    if (isAhead) plan = aheadOfPlan(plan);
    wasPrepaid = postRun(contract, postings, plan, position, endOfRun(contract, position, nextEvent), inKind);
    if (wasPrepaid) plan = aheadOfPlan(plan);
    const balance = postings.balance(postings.rows - 1);
    opening = { period: postings.lastPeriod + 1, balance, rates: position.rates };
  } while (opening.balance !== 0 || opening.period <= openUntil);
  return plan;
}

/** A recast leaves out a period's last prepayments that are to shorten the term. They would lower the instalment. */
function beforeLastPrepayments(events: readonly LoanEvent[]): readonly LoanEvent[] {
  let count = events.length;
  while (count > 0 && events[count - 1].kind === "prepayment") count--;
  return count < events.length ? events.slice(0, count) : events;
}

/** The period in which these instalments would clear the debt, if nothing more happened. */
export function periodOfPayoff(contract: Contract, plan: Instalments, from: LoanPosition): number {
  const reach = plan.last ?? contract.periods;
  const [rounding, postings] = [contract.rounding.copy(), new Postings()];
  const undisturbed = { ...contract, reach, rounding, events: [], extras: undefined, staysOpen: false };
  const isPosted = ifAny(() => post({ ...undisturbed, plan: () => plan }, postings, from), ["growsTooLarge"]);
  // A debt that outgrows every cell is not cleared early.
  return isPosted ? postings.lastPeriod : reach;
}

/** After a prepayment the planned balances no longer hold. */
export function aheadOfPlan(plan: Instalments): Instalments {
  return plan.balances ? { ...plan, balances: undefined } : plan;
}

/** The last period that can be posted with this one's rate and instalments. */
function endOfRun(
  { events, grace, reach, pik, commitmentFee }: Contract,
  { period, rates, accrued }: LoanPosition,
  nextEvent: number,
): number {
  const hasOwnRate = accrued !== undefined || period < rates.lengths.regularFrom || rates.index;
  if (hasOwnRate || pik || commitmentFee) return period;
  const beforeEvent = nextEvent < events.length ? events[nextEvent].period - 1 : reach;
  return period <= grace ? Math.min(beforeEvent, grace) : beforeEvent;
}

/** Instalments past the next recast are never posted, so a method need not find them. */
function lastBeforeRecast(contract: Contract, period: number, nextEvent: number): number {
  const { events, extras, periods, recasts, prepaymentRecasts } = contract;
  if (!recasts) return periods;
  while (!prepaymentRecasts && events[nextEvent]?.kind === "prepayment") nextEvent++;
  const last = nextEvent < events.length ? events[nextEvent].period - 1 : periods;
  if (!extras || !prepaymentRecasts) return last;
  while (period < last && extras[period] === 0) period++;
  return period;
}

/**
 * Accrues and takes the instalment, row by row up to `last`. The row that clears the debt takes just the
 * balance and ends the run, as does a prepayment that calls for a recast. Returns whether anything was prepaid.
 */
function postRun(
  contract: Contract,
  postings: Postings,
  plan: Instalments,
  position: LoanPosition,
  last: number,
  // Every caller gives it, but without the default V8 compiles the rows up to half as slow again.
  inKind = 0,
): boolean {
  const { money, rounding, extras, prepaymentRecasts } = contract;
  const { limit, isRounded, clearingShare } = money;
  const { coversInterest, balances, first } = plan;
  const amounts = typeof plan.due === "number" ? undefined : plan.due;
  const { charged } = position;
  const fees = position.period > contract.grace ? contract.feeInPayment : undefined;
  const end = plan.last ?? contract.periods;
  const rate = position.rates.of(position.period);
  // Each unary plus tells the compiler that a value is a plain double, which keeps it off the heap.
  const level = +dueIn(plan, first);
  const balloon = +plan.balloon;
  let balance = +position.balance;
  let wasPrepaid = false;

  let period = position.period;
  // The fast path: while a level payment covers the interest and cannot clear the debt, a row needs no other check.
  const isLevel =
    isRounded && coversInterest && !(charged || amounts || balances || extras || fees || inKind);
  if (isLevel && rate.value >= 0 && balance * rate.value + 2 <= level && balance < limit) {
    const floor = level + balloon;
    for (const stop = Math.min(last, end); period < stop && balance > floor; period++) {
      const interest = rounding.postOn(balance, rate);
      balance = balance - level + interest;
      postings.post(period, interest, level - interest, balance, 0, 0);
    }
  }

  for (; period <= last; period++) {
    const accrued = charged === undefined ? rounding.postOn(balance, rate) : +rounding.post(charged);
    const interest = (period === 1 ? accrued + contract.oddInterest : accrued) + inKind;
    const fee = fees === undefined ? 0 : +money.nearest(fees.on(balance));
    const due = (amounts === undefined ? level : amounts[period - first]) - fee;
    const asked = extras === undefined ? 0 : extras[period];
    const regular = due - (coversInterest ? interest : inKind);
    const closes = period >= end || regular + asked + balloon >= balance * clearingShare;
    const principal = closes ? balance : regular + asked;
    const extra = closes ? +prepaidAtClose(contract, period >= end, asked, balance - regular) : asked;

    if (extra > 0) wasPrepaid = true;
    // This is balance - principal, ordered so that the next row waits on one addition after the interest.
    const left = balance - (due + asked) + (coversInterest ? interest : inKind);
    balance = closes ? 0 : balances === undefined || wasPrepaid ? left : balances[period - first];
    const fitsCells = balance < limit && Math.abs(interest) < limit && interest + principal < limit;
    if (!fitsCells) throw money.tooLarge();
    postings.post(period, interest, principal, balance, extra, 0);
    if (closes) break;
    if (!isRounded && coversInterest) postings.restatePayment(due + extra);
    if (wasPrepaid && prepaymentRecasts) break;
  }
  return wasPrepaid;
}

/** What falls due at the end of the term is no prepayment. */
function prepaidAtClose({ hasFixedTerm }: Contract, isEnd: boolean, asked: number, left: number): number {
  return hasFixedTerm && isEnd ? 0 : Math.min(asked, Math.max(left, 0));
}
