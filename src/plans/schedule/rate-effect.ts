import { methodOf } from "../../engine/loan/conflicts";
import type { RepaymentTerms } from "../../engine/loan/terms";

/**
 * Whether a new rate keeps the shortened end when the form does not say. Prepayments that are to reduce the
 * term must not be undone by the next rate, as they are by default in the functions.
 */
export function shortensUsually(terms: RepaymentTerms, isTermKnown: boolean): boolean {
  const { extraEffect, payments, principals, remainder = "after", paymentCap } = terms;

  const isRecast =
    !payments && !principals && (isTermKnown || remainder !== "after" || paymentCap !== undefined);
  const amortises = !["bullet", "zero", "perpetual"].includes(methodOf(terms));
  return extraEffect !== "payment" && isRecast && amortises;
}
