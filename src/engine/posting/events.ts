import { Real } from "../exact/real";
import type { Contract, Standing } from "./contract";
import type { Ledger } from "./ledger";
import { PeriodRates } from "./period-rates";

/** A period after the events within it. */
export interface Aftermath {
  standing: Standing;
  needsRework: boolean;
  /** The loan as it would stand without the latest prepayments, if they are to shorten the term and leave the instalment. */
  unprepaid: Standing | undefined;
  nextEvent: number;
}

/** Posts the events from `index` on that fall in one period, accruing stretch by stretch. */
export function postEvents(
  contract: Contract,
  ledger: Ledger,
  index: number,
  { period, balance, rates }: Standing,
): Aftermath {
  const { events, money } = contract;

  let accrued = Real.ZERO;
  let reached = 0;
  let needsRework = false;
  let [prepaid, forgone] = [0, Real.ZERO];
  const accrueTo = (elapsed: number): void => {
    const rate = rates.during(elapsed - reached);
    accrued = accrued.plus(money.held(balance).times(rate));
    if (prepaid > 0) forgone = forgone.plus(money.held(prepaid).times(rate));
    reached = elapsed;
  };
  for (; events[index]?.period === period; index++) {
    const event = events[index];
    accrueTo(event.elapsed);
    needsRework ||= event.kind === "prepayment" ? contract.prepaymentReworks : contract.reworks;
    if (event.kind !== "prepayment") [prepaid, forgone] = [0, Real.ZERO];
    if (event.kind === "rate") {
      rates = new PeriodRates(event.rate, rates.calendar);
      continue;
    }
    const repaid = event.amount >= balance * money.clearingShare ? balance : event.amount;
    const principal = event.kind === "drawdown" ? -event.amount : repaid;
    if (principal > 0 && !contract.prepaymentReworks) prepaid += principal;
    balance -= principal;
    if (balance >= money.limit) throw money.tooLarge();
    if (principal !== 0) ledger.post(period, 0, principal, balance, Math.max(principal, 0), event.date);
  }
  accrueTo(rates.calendar.length(period));
  const unprepaid =
    prepaid > 0 ? { period, balance: balance + prepaid, rates, accrued: accrued.plus(forgone) } : undefined;
  return { standing: { period, balance, rates, accrued }, needsRework, unprepaid, nextEvent: index };
}

/** The rate that each period bears under the rate changes, by period from 1. */
export function ratesInForce({ rates, events }: Pick<Contract, "rates" | "events">, periods: number): Real[] {
  const changes = events.filter((event) => event.kind === "rate");
  const inForce: Real[] = [Real.ZERO];
  for (let period = 1, next = 0; period <= periods; period++) {
    let earlier: Real | undefined;
    let reached = 0;
    for (; changes[next]?.period === period; next++) {
      earlier = (earlier ?? Real.ZERO).plus(rates.during(changes[next].elapsed - reached));
      reached = changes[next].elapsed;
      rates = new PeriodRates(changes[next].rate, rates.calendar);
    }
    inForce.push(earlier?.plus(rates.during(rates.calendar.length(period) - reached)) ?? rates.of(period));
  }
  return inForce;
}
