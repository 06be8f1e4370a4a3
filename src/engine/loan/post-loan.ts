import { invalid, LoanError, noAnswer, renaming } from "../errors";
import { inOnePiece } from "../exact/digits";
import { Money } from "../exact/money";
import { refuseTogether } from "../limits";
import { listOf } from "../lists";
import { gatherInterest } from "../methods/interest-in-one-sum";
import type { Contract } from "../posting/contract";
import { Postings } from "../posting/postings";
import { post } from "../posting/loop";
import type { Agreement, KnownTerms } from "./agreement";
import { checkCommitment } from "./commitment";
import { followsFixings, methodOf } from "./conflicts";
import { checkMaturity, type DatedTimeline, datedTimeline, termOf } from "./dated-timeline";
import { draftContract } from "./draft";
import { chargeFees } from "./fees";
import { indexOf, rateNotices } from "./floating";
import { placeEvents } from "./loan-events";
import { chargeOddDays, unpaidOddDays } from "./odd-days";
import { mayOutrunTerm } from "./rate-effects";
import { findUnknown, resolveTerms } from "./resolve-terms";
import type { DatedLoanTerms, LoanTerms } from "./terms";
import { numberedTimeline } from "./timeline";
import { horizonsPast, unroundedMoney } from "./unknown-term";

/** A loan as it stands in the books. The postings and the fees are in the money's units. */
export interface PostedLoan {
  loan: Agreement;
  money: Money;
  known: KnownTerms;
  /** Its events and rates, with the `pik` and the commitment fee of each period. */
  contract: Contract;
  postings: Postings;
  fees: Float64Array | undefined;
  hasExtra: boolean;
  /** Of a dated loan. Period 0 gives the start. */
  dueDate?: (period: number) => number;
  /** Of a loan with an index: each period's days, index rate and whole rate. */
  notices?: () => (number | "")[][];
}

function postToTerm(loan: Agreement, known: KnownTerms, postings: Postings): Contract {
  const contract = draftContract(loan, known);
  post(contract, postings);
  return contract;
}

/** Lays out ever more periods, until the kept instalment clears the debt within them. */
function postUntilRepaid(loan: Agreement, known: KnownTerms, postings: Postings): Contract {
  for (const reach of horizonsPast(known.periods)) {
    try {
      const contract = postToTerm(loan, { ...known, reach }, postings);
      const last = postings.lastPeriod;
      if (last === reach && last > known.periods) continue;
      const end = Math.max(last, known.periods);
      // Only now is it known which rows lie outside the loan.
      if (loan.terms.nper !== "?" && !known.isForecast) placeEvents(loan, end);
      return contract;
    } catch (error) {
      const code = error instanceof LoanError && error.code;
      if (code === "growsTooLarge") break;
      if (code !== "pastReach") throw error;
    }
  }
  throw noAnswer("neverRepaid")`{rates} raises the interest so far that the instalment, which {rateEffect}
    {rateEffect=term} keeps, never repays the loan. Use {rateEffect=payment}, or prepay.`;
}

function postKnown(loan: Agreement, known: KnownTerms, postings: Postings): PostedLoan {
  const { terms, timeline, money, index } = loan;
  const isOpen = !known.hasOpenTerm && mayOutrunTerm(terms);
  const contract = (isOpen ? postUntilRepaid : postToTerm)(loan, known, postings);
  checkCommitment(loan, known.amount, postings);
  if (terms.interestAt && methodOf(terms) !== "annuity") gatherInterest(terms.interestAt, contract, postings);
  if (timeline.oddDays && !unpaidOddDays(terms, timeline))
    chargeOddDays(timeline.oddDays, contract, postings);
  return {
    loan,
    money,
    known,
    contract,
    postings,
    fees: chargeFees(terms, postings, contract),
    hasExtra: terms.extra !== undefined,
    notices: index && (() => rateNotices(index, contract, postings.lastPeriod)),
  };
}

/** A caller that is done with one loan before it posts the next may pass the same `postings` again, to save memory. */
export function postLoan(terms: LoanTerms, postings = new Postings(), money = new Money(terms)): PostedLoan {
  const loan = { terms, timeline: numberedTimeline(terms.type), money };
  return postKnown(loan, resolveTerms(loan), postings);
}

/** A loan that has been posted, as it would run with other events. */
export function forecast(loan: Agreement, known: KnownTerms): PostedLoan {
  // What was lent, and at what rate, is settled. Only an open term follows the rates.
  const expected = known.hasOpenTerm ? resolveTerms(loan) : { ...known, isBalanced: false };
  return postKnown(loan, { ...expected, isForecast: true }, new Postings());
}

/** A program may take as long as it needs, and so passes a `within` that sets no limit. */
export function postDatedLoan(
  terms: DatedLoanTerms,
  postings = new Postings(),
  within = inOnePiece,
): PostedLoan {
  const rates = followsFixings(terms) && !terms.rates ? "index" : "rates";
  return renaming({ rate: "annualRate", rates }, () => {
    const timeline = datedTimeline(terms);
    const agreed = { ...terms, rate: terms.annualRate, nper: termOf(terms, timeline) };
    const loan = { terms: agreed, timeline, money: new Money(terms), index: indexOf(agreed, timeline) };
    const posted = within(() => {
      const known = resolveTerms(loan);
      checkMaturity(timeline, known.periods);
      return postKnown(loan, known, postings);
    });
    checkMaturity(timeline, postings.lastPeriod);
    if (terms.roll && terms.drawdowns) putInDateOrder(posted, timeline);
    return { ...posted, dueDate: timeline.dueDate };
  });
}

/** A drawdown that starts with the next period is posted after this one's payment, which may be rolled past it. */
function putInDateOrder({ postings, fees, money }: PostedLoan, { dueDate }: DatedTimeline): void {
  const dates = listOf(postings.rows, (row) => postings.eventDate(row) || dueDate(postings.period(row)));
  const order = [...dates.keys()].sort((one, other) => dates[one] - dates[other]);
  postings.reorder(order);
  for (const row of order) money.checkedFigure(postings.balance(row));
  fees?.set(order.map((row) => fees[row]));
}

/** The value of whichever of rate, nper and pv is "?", unrounded. A term may be fractional. */
export function solve(terms: LoanTerms): number {
  const { nper } = terms;
  const unknown = (["rate", "pv", "nper"] as const).find((name) => terms[name] === "?");
  if (!unknown) {
    throw invalid("noUnknown")`None of {rate}, {nper} and {pv} is unknown. Write "?" for the one to find.`;
  }
  const isOneSum = terms.method === "zero";
  const followsRates = terms.payments ?? isOneSum;
  const ignored =
    (nper !== "?" || isOneSum) && (terms.extra ? "extra" : terms.rates?.length && !followsRates && "rates");
  if (ignored) throw invalid("cannotApply")`{${ignored}} has no part in finding {${unknown}}. Leave it out.`;
  if (nper === "?" && terms.rateEffect === "shortened")
    refuseTogether("rateEffect", "nper", "the term to be found is that of an instalment that stays");
  // Only level instalments have a closed form between whole periods.
  const isLevel =
    !(terms.payments ?? terms.principals ?? terms.step ?? terms.growth) &&
    !terms.rates?.length &&
    Number(nper) > (terms.grace ?? 0) + 1;
  const loan = { terms, timeline: numberedTimeline(terms.type), money: unroundedMoney(terms) };
  const { quotedRate, periods, amount } = findUnknown(loan, isLevel);
  return { rate: quotedRate, nper: periods, pv: amount }[unknown];
}
