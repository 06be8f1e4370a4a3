import { ifAny, invalid, noAnswer, shown } from "../errors";
import { Money, type RoundingTerms } from "../exact/money";
import type { Real } from "../exact/real";
import { compoundFactor, periodsToRepay } from "../factors";
import { MAX_PERIODS } from "../limits";
import { dueIn } from "../posting/contract";
import { ratesInForce } from "../posting/events";
import { Postings } from "../posting/postings";
import { post } from "../posting/loop";
import { type Agreement, fixedAmountOf, fixedOption, type KnownTerms } from "./agreement";
import { draftContract } from "./draft";
import { unpaidOddDays } from "./odd-days";
import { postedPart } from "./shares";

/** Ever longer terms to try. Most loans end within the first, which spares laying out 50,000 instalments. */
export function horizonsPast(periods: number): number[] {
  return [600, 5000].filter((horizon) => horizon > periods).concat(MAX_PERIODS);
}

/** Whether the instalment stays as given while prepayments and new rates move the last payment. */
export function isTermOpen({ terms }: Agreement): boolean {
  const { method, remainder = "after", extraEffect, rateEffect = "term", paymentCap } = terms;
  return (
    method !== "zero" &&
    remainder === "after" &&
    extraEffect !== "payment" &&
    rateEffect === "term" &&
    paymentCap === undefined
  );
}

/** An unknown is found unrounded, but from the instalment as `paymentUnit` leaves it. */
export function unroundedMoney({ paymentUnit, rounding, ties }: RoundingTerms): Money {
  if (paymentUnit === undefined) return Money.UNROUNDED;
  return new Money({ decimals: "none", paymentUnit, rounding, ties }, Money.UNROUNDED.limit);
}

/** What is known of a loan whose term is sought. */
type Lent = Omit<KnownTerms, "periods">;

/** The term, seldom whole, in which a fixed instalment repays `pv`. */
export function findTerm(loan: Agreement, quotedRate: number, pv: number): number {
  const later = isTermOpen(loan) ? {} : { extra: undefined, rates: undefined };
  const { grace = 0 } = loan.terms;
  const money = unroundedMoney(loan.terms);
  const balloon = postedPart("balloon", loan.terms.balloon ?? 0, pv, money);
  const terms = { ...loan.terms, ...later, remainder: undefined, interestAt: undefined };
  const unrounded: Agreement = { terms, timeline: loan.timeline, money };
  if (balloon >= pv) {
    throw invalid("notBelow")`{balloon} is ${balloon}.
      To find the term, give less than {pv}, which is ${pv}.`;
  }
  const lent = { quotedRate, amount: pv, hasOpenTerm: true };
  const term =
    terms.method === "zero"
      ? termOfOneSum({ ...loan, money }, lent)
      : (isLevel(unrounded) ? levelTerm : walkedTerm)(unrounded, lent, balloon);
  const whole = Math.round(term);
  return whole > grace && Math.abs(term - whole) < 1e-9 ? whole : term;
}

function isLevel({ terms, timeline }: Agreement): boolean {
  if (unpaidOddDays(terms, timeline)) return false;
  return !terms.step && !terms.growth && !terms.extra && !terms.rates && timeline.lengths.regularFrom === 1;
}

function levelTerm(loan: Agreement, lent: Lent, balloon: number): number {
  const { grace = 0, graceType, firstPrincipal } = loan.terms;
  const contract = draftContract(loan, { ...lent, periods: Math.min(grace + 1, MAX_PERIODS) });
  const rate = contract.rates.of(1).value;
  const balance = lent.amount * (graceType === "capitalized" ? compoundFactor(rate, grace) : 1);
  if (!(balance < contract.money.limit)) throw contract.money.tooLarge();
  const plan = contract.plan({ period: grace + 1, balance, rates: contract.rates });
  const level = dueIn(plan, grace + 1);
  // A payment that just meets the interest can exceed it in the last bit.
  const repays = firstPrincipal !== undefined || level > balance * rate * (1 + 1e-14);
  const term = repays ? periodsToRepay(plan.coversInterest ? rate : 0, balance, level, balloon) : NaN;
  if (term > 0 && term < Infinity) return grace + term;
  throw noAnswer("neverRepaid")`{${firstPrincipal ? "firstPrincipal" : "payment"}} of
    ${firstPrincipal ?? level} never repays the loan:
    the interest is ${Number((balance * rate).toPrecision(12))} a period. Pay more than the interest.`;
}

/** The term in which a debt that pays nothing comes to the final sum. Prepayments have no part in it. */
function termOfOneSum(loan: Agreement, lent: Lent): number {
  const { grace = 0, payment } = loan.terms;
  const pv = lent.amount;
  const bare = { ...loan, terms: { ...loan.terms, extra: undefined } };
  const growth = Math.log((fixedAmountOf(loan) as Real).value / pv);
  const isEven = isLevel(bare);
  for (const periods of horizonsPast(grace)) {
    const contract = draftContract(bare, { ...lent, periods });
    const rates = ratesInForce(contract, isEven ? 1 : periods);
    let left = growth;
    for (let period = grace + 1; period <= periods; period++) {
      const oddRate = period === 1 ? contract.oddInterest / pv : 0;
      const step = Math.log1p(rates[isEven ? 1 : period].value + oddRate);
      const part = left / step;
      if (part > 0 && part <= (isEven ? MAX_PERIODS : 1 + 1e-9)) return period - 1 + part;
      if (isEven) break;
      left -= step;
    }
  }
  throw noAnswer("termTooLong")`{payment} is ${shown(payment)}, which a {pv} of ${pv} does not come to at this
    {rate} within ${MAX_PERIODS} periods. Give the whole final sum, interest included.`;
}

/** Posts the loan unrounded until the balance is down to the balloon; the last period counts in part. */
function walkedTerm(loan: Agreement, lent: Lent, balloon: number): number {
  const { grace = 0 } = loan.terms;
  const postings = new Postings();
  for (const periods of horizonsPast(grace)) {
    const contract = draftContract(loan, { ...lent, periods, isTrial: true });
    const plan = ifAny(() => post(contract, postings));
    // The debt outgrew every number.
    if (!plan) break;
    let row = 0;
    while (postings.eventDate(row) !== 0 || postings.balance(row) > balloon) row++;
    const period = postings.period(row);
    const opening = postings.opening(row);
    if (period <= grace || opening <= balloon) return period;
    const due = dueIn(plan, period) + (contract.extras?.[period] ?? 0);
    const rate = plan.coversInterest ? postings.interest(row) / opening : 0;
    const part = periodsToRepay(rate, opening, due, balloon);
    if (part <= 1 + 1e-9) return period - 1 + Math.min(part, 1);
    if (period < periods) return period;
  }
  const option = fixedOption(loan.terms);
  throw noAnswer("termTooLong")`{${option}} of ${shown(loan.terms[option])} does not repay the loan and its
    interest within ${MAX_PERIODS} periods. Pay more.`;
}
