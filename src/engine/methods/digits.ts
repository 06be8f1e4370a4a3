import { Real } from "../exact/real";
import { lessBalloon } from "./amortising";
import { clearing, instalments, lastNeeded, type Method, type Repayment } from "./method";

/** Principal parts as 1, 2 … n. */
export const digitsUp = byDigits((period, { opening }) => period - opening + 1);

/** Principal parts as n … 2, 1. */
export const digitsDown = byDigits((period, { horizon }) => horizon - period + 1);

function byDigits(digit: (period: number, repayment: Repayment) => number): Method {
  return (position, repayment) => {
    const { money, horizon } = repayment;
    const { period: first, balance } = position;
    const debt = lessBalloon(money.held(balance), Real.ONE, position, repayment);
    if (!debt) return instalments(false, first, 0);
    const due = new Float64Array(horizon - first + 1);
    const allDigits = (due.length * (digit(first, repayment) + digit(horizon, repayment))) / 2;
    const perDigit = debt.over(Real.whole(allDigits));
    for (let period = lastNeeded(position, repayment); period >= first; period--) {
      due[period - first] = money.instalment(perDigit.times(Real.whole(digit(period, repayment))));
    }
    return clearing(instalments(false, first, due), position, repayment);
  };
}
