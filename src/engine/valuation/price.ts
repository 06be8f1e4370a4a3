import { invalid, noAnswer, shownPercent } from "../errors";
import { Money } from "../exact/money";
import { checkCount, checkPositive, checkRate } from "../limits";
import { postLoan } from "../loan/post-loan";
import type { LoanTerms, RepaymentTerms } from "../loan/terms";
import type { Postings } from "../posting/postings";
import { cashFlowsOf, presentValue, yieldOf } from "./cash-flows";

export interface PricedTerms extends Omit<RepaymentTerms, "method">, Pick<LoanTerms, "rate" | "nper" | "pv"> {
  /** "perpetual" is interest for ever. */
  method?: RepaymentTerms["method"] | "perpetual";
  /** Whether a price is per 100 outstanding (default) or an amount of money. */
  result?: "price" | "amount";
  /** Valued just after this payment. */
  at?: number;
}

/** A loan that can be priced at many yields without being posted again. */
export interface PricedLoan {
  priceAt(marketYield: number): number;
  yieldAt(price: number): number;
}

export function pricedLoan(terms: PricedTerms, postings?: Postings): PricedLoan {
  const { method } = terms;
  const inMoney = terms.result === "amount";
  if (method === "perpetual") return perpetualLoan(terms, inMoney);

  const posted = postLoan({ ...terms, method }, postings, Money.UNROUNDED);
  const at = checkCount("at", terms.at ?? 0, 0, posted.postings.rows - 1);
  const flows = cashFlowsOf(posted, at);
  const outstanding = at === 0 ? posted.known.amount : posted.postings.balance(at - 1);
  const perPoint = inMoney ? 1 : outstanding / 100;
  return {
    priceAt: (marketYield) => presentValue(flows, checkRate("yield", marketYield)) / perPoint,
    yieldAt(price) {
      const found = yieldOf(flows, checkPositive("price", price) * perPoint);
      if (found !== undefined) return found;
      throw noAnswer("noYield")`{price} is ${price},
        and at no single yield are the loan's payments worth that. Check the price.`;
    },
  };
}

const PERPETUAL_TERMS = ["rate", "nper", "pv", "method", "result", "at"];

function perpetualLoan(terms: PricedTerms, inMoney: boolean): PricedLoan {
  const other = Object.entries(terms).find(([name, value]) => value && !PERPETUAL_TERMS.includes(name));
  if (other)
    throw invalid("notWithMethod")`{${other[0]}} cannot be used with {method} {method=perpetual},
      which only pays interest. Leave it out.`;
  const { rate, pv } = terms;
  if (rate === "?" || pv === "?") {
    throw invalid("unknownPerpetual")`{${rate === "?" ? "rate" : "pv"}} cannot be unknown with {method}
      {method=perpetual}. Give it.`;
  }
  checkCount("at", terms.at ?? 0, 0);
  checkPositive("pv", pv);
  if (checkRate("rate", rate) <= 0) {
    throw noAnswer("paysNothing")`{rate} is ${shownPercent(rate)}, so a perpetual loan pays nothing.
      Give a rate above 0.`;
  }
  const coupon = rate * (inMoney ? pv : 100);
  return {
    priceAt(marketYield) {
      if (checkRate("yield", marketYield) > 0) return coupon / marketYield;
      throw noAnswer("noPrice")`{yield} is ${shownPercent(marketYield)},
        at which endless interest has no finite price. Give a yield above 0.`;
    },
    yieldAt: (price) => coupon / checkPositive("price", price),
  };
}
