import { invalid } from "../errors";
import { checkListLength } from "../limits";
import { ratesInForce } from "../posting/events";
import { Postings } from "../posting/postings";
import { post } from "../posting/loop";
import { type Agreement, givenList, type KnownTerms } from "./agreement";
import { givenOption } from "./conflicts";
import { draftContract } from "./draft";

/** How a list of payments or principal parts fares against the debt, prepayments aside. */
interface Trial {
  /** The period in which the debt is cleared. */
  period: number;
  /** What that period must pay, in units. */
  needed: number;
  /** How far rounding alone can take a listed amount from that. */
  slack: number;
}

function tryList(loan: Agreement, known: KnownTerms): Trial {
  const { terms, money } = loan;
  const bare = { ...terms, extra: undefined, interestAt: undefined, commitment: undefined };
  const contract = draftContract({ ...loan, terms: bare }, known);
  const postings = new Postings();
  post(contract, postings);
  const last = postings.rows - 1;
  const period = postings.period(last);
  // Rounding can put each row a unit off, and what a payment is off by earns interest until the end.
  const unit = money.isRounded ? 1 : 0.01;
  const slack = ratesInForce(contract, period)
    .slice(1)
    .reduce((sum, rate) => sum * (terms.payments ? 1 + rate.value : 1) + unit, 0);
  const repaid = postings.principal(last) + (contract.pik?.posted[period] ?? 0);
  return { period, needed: terms.payments ? postings.payment(last) : repaid, slack };
}

/** Refuses a list of the wrong length, and a full one that does not repay the debt. */
export function checkList(loan: Agreement, known: KnownTerms): void {
  const list = givenList(loan);
  if (!list) return;
  const { terms, money } = loan;
  const option = givenOption(terms);
  const grace = terms.grace ?? 0;
  checkListLength(option, list.length, known.periods, grace);
  if (list.length < known.periods - grace) return;

  const { period, needed, slack } = tryList(loan, known);
  const listed = list.slice(period - grace - 1).reduce((sum, amount) => sum + amount, 0);
  if (Math.abs(listed - needed) <= slack) return;
  // A list may repay just what was lent, and leave the interest in kind to fall due at the end.
  if (terms.pik && listed < needed) return checkList({ ...loan, terms: { ...terms, pik: undefined } }, known);
  const right = Number(money.figure(needed).toFixed(money.isRounded ? 4 : 2));
  throw period === known.periods
    ? invalid("listMissesDebt")`{${option}} ends with ${money.figure(listed)}, but ${right} clears the debt.
      Use that, or leave the last amount out.`
    : invalid("listOverpays")`{${option}} repays more than is owed:
      ${right} in period ${period} clears the debt. End the list there.`;
}

/** A list's term is its length, and one period more if it leaves something to pay. */
export function termOfList(loan: Agreement, rate: number, amount: number): number {
  const listed = (loan.terms.grace ?? 0) + (givenList(loan)?.length ?? 0);
  const { period, needed, slack } = tryList(loan, { quotedRate: rate, amount, periods: listed + 1 });
  return period > listed && needed > slack ? period : Math.min(period, listed);
}
