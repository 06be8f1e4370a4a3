import type { Real } from "../exact/real";
import type { Contract } from "../posting/contract";
import { accrueThrough } from "../posting/events";
import { PeriodRates } from "../posting/period-rates";
import type { Postings } from "../posting/postings";
import type { RepaymentTerms } from "./terms";
import type { OddDays, Timeline } from "./timeline";

/** The odd days accrue as a period of their own: at simple interest, and under their own day count. */
export function oddInterest(
  { start, regularStart, ticks, dayCount }: OddDays,
  { money, amount, rates, events }: Pick<Contract, "money" | "amount" | "rates" | "events">,
): Real {
  const lengths = { basis: dayCount.year, compounding: 0, regularFrom: 1, length: () => ticks };
  const within = events
    .filter(({ date }) => date < regularStart)
    .map((event) => ({ ...event, elapsed: dayCount.ticks(start, event.date) }));
  const opening = { period: 1, balance: amount, rates: new PeriodRates(rates.quoted, lengths) };
  return accrueThrough({ money }, opening, within).accrued;
}

export function paysNothingAtFirst({ grace, graceType, method }: RepaymentTerms): boolean {
  return grace ? graceType === "capitalized" : method === "zero";
}

/** The odd days whose interest joins the balance, because there is no first payment to bear it. */
export function unpaidOddDays(terms: RepaymentTerms, { oddDays }: Timeline): OddDays | undefined {
  return paysNothingAtFirst(terms) && !oddDays?.isPrepaid ? oddDays : undefined;
}

/** Adds the odd days' interest to a posted loan: in a row of its own, or to the first payment. */
export function chargeOddDays(odd: OddDays, contract: Contract, postings: Postings): void {
  const { money, rounding } = contract;
  const interest = rounding.alone(oddInterest(odd, contract));
  let row = 0;
  if (odd.isPrepaid) postings.postFirst(interest, contract.amount, odd.start);
  else {
    while (postings.eventDate(row) !== 0) row++;
    postings.setInterest(row, postings.interest(row) + interest);
  }
  money.checkedFigure(postings.interest(row));
  money.checkedFigure(postings.payment(row));
}
