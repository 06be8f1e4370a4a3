import { Money } from "../exact/money";
import { Real } from "../exact/real";
import { Accrual } from "../interest/accrual";
import type { InterestRounding } from "../interest/interest-rounding";
import type { Day } from "../interest/rate-source";
import { firstWhere } from "../lookups";
import type { Contract, LoanEvent, LoanPosition } from "./contract";
import type { Postings } from "./postings";

type LoanEvents = readonly LoanEvent[];
const NONE: LoanEvents = [];

/** Those of one period, from events in order of time. A caller that knows where they start spares the search. */
export function eventsIn(events: LoanEvents, period: number, start = startOf(events, period)): LoanEvents {
  let end = start;
  while (end < events.length && events[end].period === period) end++;
  return end > start ? events.slice(start, end) : NONE;
}

function startOf(events: LoanEvents, period: number): number {
  return firstWhere(0, events.length, (at) => events[at].period >= period);
}

interface Accruing {
  money: Money;
  rounding?: InterestRounding;
  /** What bears the rate, where that is not the balance itself. */
  bearing?: (balance: number) => number;
  /** The day to stop on, where that is not the period's end. */
  until?: Day;
}

/** Where a loan stands on a due date after these events of its period. With `postings`, they are posted too. */
export function accrueThrough(
  { money, rounding, bearing, until }: Accruing,
  { period, balance, rates }: LoanPosition,
  events: LoanEvents,
  postings?: Postings,
): LoanPosition & { accrued: Real; charged: Real } {
  const { lengths } = rates;
  const dates = lengths.dates?.(period);
  const first = { date: dates?.start ?? period, elapsed: 0 };
  const exact = new Accrual(first);
  // Instalments are planned on the exact interest, even where the lender charges each stretch rounded.
  const rounded = rounding?.roundsStretches ? new Accrual(first, rounding) : undefined;
  const runTo = (day: Day): void => {
    const held = money.held(bearing ? bearing(balance) : balance);
    exact.runTo(day, held, rates.sourceIn(period));
    rounded?.runTo(day, held, rates.sourceIn(period));
  };
  for (const event of events) {
    runTo(event);
    if (event.kind === "rate") {
      rates = rates.at(event.rate);
      continue;
    }
    const repaid = event.amount >= balance * money.clearingShare ? balance : event.amount;
    const principal = event.kind === "drawdown" ? -event.amount : repaid;
    balance -= principal;
    if (!postings) continue;
    if (balance >= money.limit) throw money.tooLarge();
    if (principal !== 0) postings.post(period, 0, principal, balance, Math.max(principal, 0), event.date);
  }
  runTo(until ?? { date: dates?.end ?? period, elapsed: lengths.length(period) });
  return { period, balance, rates, accrued: exact.total, charged: (rounded ?? exact).total };
}

/** What one unit earns in each period under the rate changes, by period from 1. */
export function ratesInForce({ rates, events }: Pick<Contract, "rates" | "events">, periods: number): Real[] {
  const changes = events.filter((event) => event.kind === "rate");
  const inForce: Real[] = [Real.ZERO];
  for (let period = 1; period <= periods; period++) {
    const within = eventsIn(changes, period);
    const split =
      within.length > 0 && accrueThrough({ money: Money.UNROUNDED }, { period, balance: 1, rates }, within);
    if (split) rates = split.rates;
    inForce.push(split ? split.accrued : rates.of(period));
  }
  return inForce;
}
