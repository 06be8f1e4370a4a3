import { invalid } from "../errors";
import { Real } from "../exact/real";
import { checkShare } from "../limits";
import type { Postings } from "../posting/postings";
import { instalments, type Method } from "./method";

/** Of a loan that is taken up part-way: the amount first lent, and the periods already paid. */
export interface LoanPast {
  lent: number;
  periods: number;
}

/** Each payment repays an equal part of its loan year's share of what has been lent. One serves a single walk. */
export function shareAYear(
  amortRate: number | readonly number[],
  perYear: number,
  lowers: boolean,
  past?: LoanPast,
): Method {
  const shares = [amortRate].flat().map((share) => Real.rate(checkShare("amortRate", share)));
  if (shares.length === 0) throw invalid("missing")`{amortRate} lists no share. Give one, such as 5%.`;
  let lent: Real | undefined;
  let row = 0;
  const paid = past?.periods ?? 0;

  return ({ period: first, posted }, { money, horizon, amount }) => {
    lent ??= money.held(past ? money.posted("pv", past.lent) : amount);
    // A drawdown adds to what the share is of. A prepayment that lowers the instalments scales it.
    for (const rows = posted as Postings; row < rows.rows; row++) {
      const [left, extra] = [rows.balance(row), rows.extra(row)];
      if (extra > 0 && lowers) lent = lent.times(money.held(left)).over(money.held(left + extra));
      if (rows.eventDate(row) && !extra) lent = lent.minus(money.held(rows.principal(row)));
    }
    const parts = new Float64Array(horizon - first + 1);
    for (let period = first; period <= horizon;) {
      const year = Math.ceil((paid + period) / perYear);
      const last = year < shares.length ? year * perYear - paid : horizon;
      const share = shares[Math.min(year, shares.length) - 1];
      const part = money.nearest(lent.times(share).over(Real.whole(perYear)));
      parts.fill(part, period - first, last - first + 1);
      period = last + 1;
    }
    return instalments(false, first, parts);
  };
}
