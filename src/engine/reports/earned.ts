import { Real } from "../exact/real";
import { methodOf } from "../loan/conflicts";
import { oddInterest } from "../loan/odd-days";
import { accrueThrough, eventsIn } from "../posting/events";
import type { Movements } from "./movements";

/** Since the start, in units. The fee is the commitment fee. */
interface Earned {
  interest: number;
  fee: number;
}

/**
 * What a loan has earned before a day: all that the ended periods posted, and the exact interest of the running
 * one. It walks forward, so the days must be asked for in rising order.
 */
export function earnings(loan: Movements): (day: number) => Earned {
  const { timeline, interestIn, principalIn, lastPeriod } = loan;
  const { contract, money, loan: agreement } = loan.posted;
  const { events, pik, commitmentFee } = contract;
  // Interest that is paid in one sum is still earned as time passes, and earns interest itself until it is paid.
  const isOneSum = agreement.terms.interestAt !== undefined && methodOf(agreement.terms) !== "annuity";
  const ended = { interest: 0, fee: 0 };
  const opening = { period: 1, balance: contract.amount, rates: contract.rates };
  let unpaid = 0;
  const bearing = isOneSum ? (balance: number): number => balance + unpaid : undefined;

  function endPeriod(): void {
    const { period } = opening;
    const within = eventsIn(events, period);
    let interest = interestIn[period];
    if (isOneSum && period === lastPeriod) interest -= unpaid;
    else if (isOneSum) interest = money.nearest(accrueThrough({ money, bearing }, opening, within).accrued);
    unpaid += interest - interestIn[period];
    ended.interest += interest;
    ended.fee += commitmentFee?.posted[period] ?? 0;
    for (const event of within) if (event.kind === "rate") opening.rates = opening.rates.at(event.rate);
    opening.balance -= principalIn[period];
    opening.period++;
  }

  function oddDaysBefore(day: number): Real {
    const odd = timeline.oddDays;
    if (!odd || opening.period > 1) return Real.ZERO;
    if (day < odd.regularStart)
      return oddInterest({ ...odd, regularStart: day, ticks: odd.dayCount.ticks(odd.start, day) }, contract);
    return odd.isPrepaid ? money.held(loan.posted.postings.interest(0)) : oddInterest(odd, contract);
  }

  return (day) => {
    if (day <= timeline.dueDate(0)) return { interest: 0, fee: 0 };
    while (opening.period <= lastPeriod && timeline.lengths.dates(opening.period).end <= day) endPeriod();
    if (opening.period > lastPeriod) return { ...ended };
    const until = { date: day, elapsed: timeline.elapsedIn(opening.period, day) };
    const past = eventsIn(events, opening.period).filter(({ elapsed }) => elapsed < until.elapsed);
    const { accrued } = accrueThrough({ money, bearing, until }, opening, past);
    const [inKind, fee] = [pik, commitmentFee].map((side) =>
      side ? money.nearest(side.accrued(opening, past, until)) : 0,
    );
    const running = money.nearest(accrued.plus(oddDaysBefore(day)));
    return { interest: ended.interest + running + inKind, fee: ended.fee + fee };
  };
}
