import { ifAny, inCellDigits, invalid, noAnswer, phrase } from "../errors";
import { Real } from "../exact/real";
import { checkCount, checkSum, refuseAlone } from "../limits";
import { forecast, type PostedLoan, postLoan } from "../loan/post-loan";
import type { LoanTerms } from "../loan/terms";
import { cashFlowsOf, yieldOf } from "./cash-flows";

export interface AmortisedCostTerms extends LoanTerms {
  /** The first carrying amount: the proceeds less costs, or the price paid. */
  net: number;
  /** The periods over which the current portion falls due. Default 12. */
  perYear?: number;
  /** Whether `rates` are steps fixed in the contract, which take one effective rate. */
  fixedSteps?: boolean;
}

export interface AmortisedCostRow {
  period: number;
  /** Fees included. */
  payment: number;
  interest: number;
  effectiveInterest: number;
  /** Effective interest less interest and fees. */
  amortisation: number;
  carryingAmount: number;
  /** The fall in the carrying amount over the next year. */
  currentPortion: number;
  fee: number;
  /** Per period, unrounded. */
  effectiveRate: number;
}

/**
 * The effective interest method of IFRS 9 and ASC 835-30. It yields after each working of
 * the effective rate, since that takes the whole schedule.
 */
export function* amortisedCost(terms: AmortisedCostTerms): Generator<void, AmortisedCostRow[], void> {
  const perYear = checkCount("perYear", terms.perYear ?? 12, 1, 366);
  const posted = postLoan(terms);
  const { postings, money, fees } = posted;
  if (terms.fixedSteps && !terms.rates) refuseAlone("fixedSteps", phrase`{rates}`);
  const resets = new Set(terms.fixedSteps ? [] : terms.rates?.map(([from]) => from));
  const carried = [money.postedPositive("net", terms.net)];
  checkNet(terms.net, money.figure(posted.known.amount));
  const rows: Omit<AmortisedCostRow, "currentPortion">[] = [];
  let rate = 0;

  for (let row = 0; row < postings.rows; row++) {
    const [period, opening] = [row + 1, carried[row]];
    const isInAdvance = row === 0 && Boolean(terms.type);
    const isLast = period === postings.rows;
    if (!isLast && (row === 0 || resets.has(period))) {
      const expected = resets.size > 0 ? expectedAt(period, posted) : posted;
      rate = effectiveRate(expected, row, money.figure(opening));
      yield;
    }
    const fee = fees?.[row] ?? 0;
    const payment = postings.payment(row) + fee;
    const earned = isLast ? payment - opening : isInAdvance ? 0 : money.interest(opening, Real.rate(rate));
    // With one payment left, that payment alone sets the rate.
    if (isLast && (row === 0 || resets.has(period))) rate = isInAdvance ? 0 : earned / opening;
    carried.push(isLast ? 0 : opening + earned - payment);
    rows.push({
      period,
      payment: money.checkedFigure(payment),
      interest: money.figure(postings.interest(row)),
      effectiveInterest: money.checkedFigure(earned),
      amortisation: money.checkedFigure(earned - postings.interest(row) - fee),
      carryingAmount: money.checkedFigure(carried[period]),
      fee: money.figure(fee),
      effectiveRate: rate,
    });
  }
  return rows.map((row) => {
    const fall = carried[row.period] - (carried[row.period + perYear] ?? 0);
    return { ...row, currentPortion: money.figure(Math.max(fall, 0)) };
  });
}

function checkNet(net: number, pv: number): void {
  if (checkSum("net", net, pv) >= pv / 100) return;
  throw invalid("looksLikePrice")`{net} is ${net}, under a hundredth of {pv}, but it is an amount of money.
    For a price of ${net} per 100, give ${inCellDigits((net * pv) / 100)}.`;
}

/** The payments expected before the later rates are known. If those would never repay the loan, the posted ones serve. */
function expectedAt(period: number, posted: PostedLoan): PostedLoan {
  const { loan, known } = posted;
  const terms = { ...loan.terms, rates: loan.terms.rates?.filter(([from]) => from <= period) };
  return ifAny(() => forecast({ ...loan, terms }, known), ["neverRepaid", "termTooLong"]) ?? posted;
}

function effectiveRate(expected: PostedLoan, after: number, carrying: number): number {
  const rate = yieldOf(cashFlowsOf(expected, after), carrying);
  if (rate !== undefined) return rate;
  throw noAnswer("noRate")`{net} leaves a carrying amount of ${carrying} before period ${after + 1},
    and at no rate are the payments worth that. Check it against {pv}.`;
}
