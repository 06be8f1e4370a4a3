import { invalid, noAnswer } from "../errors";
import { Money } from "../exact/money";
import { checkSum, checkRate } from "../limits";
import { postLoan } from "../loan/post-loan";
import { postedPart } from "../loan/shares";
import type { LoanTerms, Share } from "../loan/terms";
import type { Postings } from "../posting/postings";
import { cashFlowsOf, yieldOf } from "./cash-flows";

export function checkTimesAYear(name: string, times: number): number {
  if (!(times > 0 && times <= 1e6))
    throw invalid("notAFrequency")`{${name}} is ${times}. Give the times a year, such as 12.`;
  return times;
}

/** The rate per payment period, for an annual rate that compounds so many times a year. */
export function periodRate(annualRate: number, perYear: number, compoundsPerYear = perYear): number {
  checkTimesAYear("perYear", perYear);
  checkTimesAYear("compoundsPerYear", compoundsPerYear);
  checkRate("annualRate", annualRate, annualRate < 0 ? compoundsPerYear : Math.max(perYear, 1));
  if (compoundsPerYear === perYear) return annualRate / perYear;
  return Math.expm1((compoundsPerYear / perYear) * Math.log1p(annualRate / compoundsPerYear));
}

export interface AprTerms extends LoanTerms {
  perYear: number;
  /** Paid at the start, or kept back from the amount. */
  upfrontFee?: number | Share;
  /** "EU" (default) is effective, "US" nominal. */
  rule?: "EU" | "US";
}

/** What the borrower receives. */
export function netAdvance(
  lent: number,
  fee: number | Share = 0,
  { smallSums }: Pick<LoanTerms, "smallSums"> = {},
  money = Money.UNROUNDED,
): number {
  const upfrontFee =
    typeof fee === "number"
      ? checkSum("upfrontFee", fee, lent, smallSums ? 0 : 1)
      : money.figure(postedPart("upfrontFee", fee, money.posted("pv", lent), money));
  if (upfrontFee < lent) return lent - upfrontFee;
  throw invalid("notBelow")`{upfrontFee} is ${upfrontFee}. Give less than {pv}, which is ${lent}.`;
}

/** The annual cost of a loan's payments and fees. They are unrounded unless the terms say how to round. */
export function apr(terms: AprTerms, postings?: Postings, lendersCredit = 0): number {
  const perYear = checkTimesAYear("perYear", terms.perYear);

  const isPosted =
    (terms.decimals ?? terms.rounding ?? terms.ties ?? terms.interestRounding ?? terms.paymentUnit) !==
    undefined;
  const posted = postLoan(terms, postings, isPosted ? new Money(terms) : Money.UNROUNDED);
  const lent = posted.money.figure(posted.known.amount);
  const flows = cashFlowsOf(posted);
  const rate = yieldOf(flows, netAdvance(lent, terms.upfrontFee, terms, posted.money) + lendersCredit);
  if (rate === undefined) {
    throw noAnswer("repaidAtOnce")`{pv} of ${lent} is all paid back on the first day,
      so it has no annual cost. Check {nper} and the fees.`;
  }
  return terms.rule === "US" ? rate * perYear : Math.expm1(perYear * Math.log1p(rate));
}
