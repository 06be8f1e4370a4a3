import { Real } from "../exact/real";
import { InterestRounding } from "../interest/interest-rounding";
import { checkShare } from "../limits";
import type { Contract, LoanEvent, SideRate } from "../posting/contract";
import { accrueThrough } from "../posting/events";
import { PeriodRates } from "../posting/period-rates";
import type { Agreement } from "./agreement";
import { lapseOf, lentAtStart } from "./commitment";

type Accrued = SideRate["accrued"];
type Lending = Pick<Contract, "amount" | "periods" | "events">;

/** One serves a single walk. The loan's own new rates do not touch it. */
export function sideRateOf(
  loan: Agreement,
  option: "pik" | "commitmentFee",
  lending: Lending,
): SideRate | undefined {
  const { terms, timeline, money } = loan;
  if (terms[option] === undefined) return undefined;
  const rates = new PeriodRates(Real.rate(checkShare(option, terms[option])), timeline.lengths);
  const rounding = new InterestRounding(money, terms.interestRounding);
  const limit = money.posted("commitment", terms.commitment ?? 0);
  const bearing = (balance: number): number => (option === "pik" ? balance : Math.max(limit - balance, 0));
  const onBalance: Accrued = ({ period, balance }, events, until) => {
    const moves = events.filter(({ kind }) => kind !== "rate");
    return accrueThrough({ money, rounding, bearing, until }, { period, balance, rates }, moves).charged;
  };
  const accrued = option === "pik" || !terms.drawUntil ? onBalance : untilLapse(loan, lending, onBalance);
  const posted: number[] = [];
  return { posted, accrued, post: (at, events) => (posted[at.period] = rounding.post(accrued(at, events))) };
}

/** A delayed-draw loan's fee is that of a revolver which repays nothing, and it stops when the rest lapses. */
function untilLapse(loan: Agreement, { amount, periods, events }: Lending, fee: Accrued): Accrued {
  const lapse = lapseOf(loan, periods);
  return ({ period }, within, until) => {
    if (period > lapse.period) return Real.ZERO;
    if (period === lapse.period && lapse.elapsed < (until?.elapsed ?? Infinity)) until = lapse;
    let balance = lentAtStart(loan, amount);
    for (const each of events) if (each.kind === "drawdown" && each.period < period) balance += each.amount;
    const moves = within
      .filter(({ elapsed }) => !until || elapsed <= until.elapsed)
      .map((event): LoanEvent => (event.kind === "prepayment" ? { ...event, amount: 0 } : event));
    return fee({ period, balance }, moves, until);
  };
}
