import { invalid, shownPercent } from "../errors";
import { Money, type RoundingTerms } from "../exact/money";
import { Real } from "../exact/real";
import { checkCount, checkListLength, checkNotNegative, checkRate, refuseCancelledDebt } from "../limits";
import { remembering } from "../lookups";

export interface SimplePlanTerms extends RoundingTerms {
  rate: number;
  nper: number;
  pv: number;
  /** The moment at which debt and payments are made equal. Default `nper`; it may be a half. */
  focal?: number;
  /** How payments after the focal moment are discounted. Default "rational". */
  discount?: "rational" | "commercial";
  /** Every payment. The last may be left out. */
  payments?: readonly number[];
}

export interface SimplePlanRow {
  period: number;
  payment: number;
  balance: number;
  /** With level payments: the part that earns interest until the end. */
  capitalPart?: number;
  /** With level payments: the rest. */
  interestPart?: number;
}

/** The rows of LOAN.SIMPLEPLAN: short-term debt at simple interest. */
export function simplePlan(terms: SimplePlanTerms): SimplePlanRow[] {
  const money = new Money(terms);
  const nper = checkCount("nper", terms.nper);
  const rate = Real.rate(checkRate("rate", terms.rate));
  const grown = remembering((periods: number) => Real.ONE.plus(rate.times(Real.double(periods))));
  const { focal, worthOf } = focalValues(terms, grown);
  const lent = money.held(money.postedPositive("pv", terms.pv));
  const list = listedPayments(terms, money);

  let owed = lent.times(grown(focal));
  const level = list ? Real.ZERO : owed.over(sumByHalves(worthOf, 1, nper));
  const levelDue = money.instalment(level);
  const interestPart = list ? 0 : money.nearest(interestPartOf(level, lent, rate, nper));

  const fromFocal = Real.ONE.over(grown(focal));
  const rows: SimplePlanRow[] = [];
  for (let period = 1, closes = false; !closes; period++) {
    const due = list ? (list[period - 1] ?? 0) : levelDue;
    const rest = owed.over(worthOf(period));
    const clearing = period === nper || rest.value - rest.error <= due + 1 ? money.nearest(rest) : Infinity;
    closes = period === nper || due >= clearing;
    if (closes && list?.length === nper) checkLastListed(list, period, clearing, money, grown(nper).value);
    // Unrounded, level payments clear the debt to the last bit but one.
    const payment = closes && (list || money.isRounded) ? clearing : due;
    // A skipped payment would only lengthen the exact fraction.
    if (payment !== 0) owed = owed.minus(money.held(payment).times(worthOf(period)));
    const balance = closes ? 0 : money.nearest(owed.times(grown(period)).times(fromFocal));
    rows.push({
      period,
      payment: money.checkedFigure(payment),
      balance: money.checkedFigure(balance),
      ...(!list && {
        capitalPart: money.checkedFigure(payment - interestPart),
        interestPart: money.checkedFigure(interestPart),
      }),
    });
  }
  return rows;
}

/** What 1 paid in each period is worth at the focal moment. */
function focalValues(
  { rate, nper, focal = nper, discount = "rational" }: SimplePlanTerms,
  grown: (periods: number) => Real,
): { focal: number; worthOf: (period: number) => Real } {
  if (!Number.isInteger(focal * 2) || focal < 0 || focal > nper) {
    throw invalid("notAMoment")`{focal} is ${focal}.
      Give a whole or half period from 0 to {nper}, which is ${nper}.`;
  }
  const isCommercial = discount === "commercial";
  if (rate * nper <= -1 + 1e-12) refuseCancelledDebt(rate, nper);
  if (isCommercial && rate * (nper - focal) >= 1 - 1e-12) {
    throw invalid("worthNothing")`{discount} {discount=commercial} at ${shownPercent(rate)} leaves the last
      payment worth nothing at {focal} ${focal}. Use a later moment, or {discount=rational}.`;
  }
  const worthOf = remembering((period: number) =>
    period <= focal || isCommercial ? grown(focal - period) : Real.ONE.over(grown(period - focal)),
  );
  return { focal, worthOf };
}

function sumByHalves(term: (period: number) => Real, first: number, last: number): Real {
  const middle = (first + last) >> 1;
  return first === last
    ? term(first)
    : sumByHalves(term, first, middle).plus(sumByHalves(term, middle + 1, last));
}

/** The payments, with simple interest on their capital parts alone, come to the debt at the end. */
function interestPartOf(payment: Real, lent: Real, rate: Real, nper: number): Real {
  if (nper === 1 || rate === Real.ZERO) return Real.ZERO;
  const periods = Real.whole(nper);
  const uncovered = lent.times(Real.ONE.plus(rate.times(periods))).minus(payment.times(periods));
  const part = payment.minus(uncovered.over(rate.times(Real.whole((nper * (nper - 1)) / 2))));
  // Under the merchant's rule this part is exactly 0, but 70 digits leave a trace of it.
  return Math.abs(part.toNumber()) < payment.value * 1e-30 ? Real.ZERO : part;
}

function listedPayments({ payments, nper }: SimplePlanTerms, money: Money): number[] | undefined {
  if (payments) checkListLength("payments", payments.length, nper);
  return payments?.map((amount) => money.posted("payments", checkNotNegative("payments", amount)));
}

function checkLastListed(
  list: number[],
  period: number,
  clearing: number,
  money: Money,
  growth: number,
): void {
  const listed = list.slice(period - 1).reduce((sum, amount) => sum + amount, 0);
  if (Math.abs(listed - clearing) <= period * Math.max(growth, 1) * (money.isRounded ? 1 : 0.01)) return;
  const right = Number(money.figure(clearing).toFixed(money.isRounded ? 4 : 2));
  throw invalid("listMissesDebt")`{payments} has ${money.figure(listed)} from period ${period} on,
    but ${right} then clears the debt. Use that, or leave the last amount out.`;
}
