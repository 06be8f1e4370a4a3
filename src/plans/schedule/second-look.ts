import { civilDate, isMonthEnd, isoDate } from "../../engine/dates/civil";
import { shownPercent } from "../../engine/errors";
import { listOf } from "../../engine/lists";
import type { Figure, Note } from "../plan";
import { improbableRate, isProbable, notesOf } from "../second-look";
import { amortises, graceLowersInstalment } from "./effects";
import { annualRateOf, lastPeriod, type Loan } from "./loan";
import { undisturbed } from "./work-loan";

/** A last payment this many times the one before, or this fraction of it, is far from the rest. */
const FAR = 1.5;
/** A roll or a short month moves a date by up to this many days. */
const NEAR_DAYS = 4;
const HIGH_COMMITMENT_FEE = 0.05;

/** What a reader might not expect of the terms that were typed. */
export function secondLook(loan: Loan): Note[] {
  const checks = [
    tightCeiling,
    prepaidInGrace,
    replacedInstalment,
    growingBalance,
    movedTerm,
    oddLastPayment,
    strayResets,
    missedMonthEnds,
    doubtfulCommitmentFee,
  ];
  return notesOf(...checks.map((check) => check(loan)));
}

/** Warnings on the rate that was found, or else on an APR that the rate does not explain. */
export function improbableFindings(loan: Loan, figures: readonly Figure[]): Note[] {
  const rate = annualRateOf(loan);
  if (loan.unknown === "annualRate" && rate < -1e-9)
    return notesOf("The rate found is below 0: the payments add up to less than the amount. Check the term.");
  if (!isProbable(rate)) {
    const found = loan.unknown === "annualRate" ? rate : undefined;
    return improbableRate("The rate found", found, "Check the amount, the payment and the payments a year.");
  }
  const valueOf = (wanted: string): number => Number(figures.find(({ id }) => id === wanted)?.value ?? 0);
  if (!valueOf("totalFees")) return [];
  const slip = "Check the fees, and which of them are charged every period.";
  return improbableRate("The APR", valueOf("apr"), slip);
}

function tightCeiling(loan: Loan): string | undefined {
  if (!loan.floating) return undefined;
  const { rateCeiling = Infinity, lifetimeCap, periodicCap = 0, firstCap = periodicCap } = loan.floating;
  if (lifetimeCap !== undefined || rateCeiling >= annualRateOf(loan) + firstCap - 1e-12) return undefined;
  return `The highest rate of ${shownPercent(rateCeiling)} is less than the first reset's cap allows. If it is the most that the rate may rise, give it as Lifetime cap.`;
}

/** Resets that miss the due dates by a few days were most likely meant to fall on them. */
function strayResets({ floating, posted: { contract } }: Loan): string | undefined {
  const stray =
    floating &&
    contract.events.find(({ kind, date, period, elapsed }) => {
      const { start = 0, end = 0 } = contract.rates.lengths.dates?.(period) ?? {};
      return kind === "rate" && elapsed > 0 && Math.min(date - start, end - date) <= NEAR_DAYS;
    });
  if (!stray) return undefined;
  return `The reset of ${isoDate(stray.date)} just misses a due date, so its period has two rates. Resets are counted from First reset: give that as it was agreed, before any roll.`;
}

/** An agreement that first pays on 30 June seldom goes on to 30 December. */
function missedMonthEnds({ options, given }: Loan): string | undefined {
  const { firstDate, endOfMonth, maturity, index } = options;
  if (!firstDate || endOfMonth || (maturity ?? index) === undefined || 12 % given.perYear) return undefined;
  const first = civilDate(firstDate);
  if (!isMonthEnd(first) || first.day === 31) return undefined;
  return `Due dates stay on day ${first.day} of the month. If each is a month's last day, tick Due at month ends.`;
}

function doubtfulCommitmentFee(loan: Loan): string | undefined {
  const { commitmentFee = 0, drawUntil, amortRate } = loan.options;
  if (commitmentFee > HIGH_COMMITMENT_FEE)
    return `The commitment fee is ${shownPercent(commitmentFee)} a year, which is unusually high. Check for basis points, or a share of the margin.`;
  if (!commitmentFee || drawUntil || !(amortises(loan) || amortRate)) return undefined;
  return "The commitment fee also runs on what has been repaid, as on a revolver. For a term loan, give Delayed draw until.";
}

function prepaidInGrace(loan: Loan): string | undefined {
  const { options } = loan;
  const { postings } = loan.posted;
  const lowers = graceLowersInstalment(loan);
  if (!amortises(loan) || lowers === (options.extraEffect === "payment")) return undefined;
  for (let row = 0; row < postings.rows && postings.period(row) <= (options.grace ?? 0); row++) {
    if (postings.extra(row) === 0 || postings.balance(row) === 0) continue;
    return lowers
      ? "A prepayment during grace lowers the payments after it. Only one made later shortens the term."
      : "A prepayment during grace does not lower the payment, because that is given.";
  }
  return undefined;
}

/** An instalment that does not fit the term is replaced, at the first recast, by one that does. */
function replacedInstalment(loan: Loan): string | undefined {
  const { rates, rateEffect = "payment", extra, extraEffect } = loan.options;
  const byPrepayment = extra !== undefined && extraEffect === "payment";
  const alone = (byPrepayment || (rates && rateEffect !== "term")) && undisturbed(loan);
  if (!alone) return undefined;
  const recast = `${byPrepayment ? "A prepayment" : "A new rate"} sets it anew to the end of the term`;
  const count = lastPeriod(alone);
  if (count < Number(loan.given.term)) {
    if (!byPrepayment && rateEffect === "shortened") return undefined;
    return `The payment given would repay the loan in ${count} payments. ${recast}, which gives up the time saved.`;
  }
  const last = alone.postings.rows - 1;
  if (last < 1 || alone.postings.payment(last) < FAR * alone.postings.payment(last - 1)) return undefined;
  return `The payment given does not repay the loan within its term. ${recast}, so it may rise sharply.`;
}

/** Interest in kind is meant to make it grow. */
function growingBalance({ posted: { postings, contract }, options }: Loan): string | undefined {
  const growing = listOf(postings.rows, (row) => row).filter(
    (row) =>
      !postings.eventDate(row) &&
      postings.principal(row) < -(contract.pik?.posted[postings.period(row)] ?? 0),
  );
  if (growing.length === 0 || options.method === "zero") return undefined;
  const first = postings.period(growing[0]);
  const when =
    growing.length === 1 ? `in period ${first}` : `in ${growing.length} periods, from period ${first}`;
  const isLongFirst = growing.length === 1 && first === 1 && options.firstDate && !options.oddDays;
  const mend = isLongFirst ? " If the lender collects the odd days separately, say so under Odd days." : "";
  return `The balance grows ${when}: the interest is more than the payment.${mend}`;
}

function movedTerm({ given: { term, accelerated }, posted, options }: Loan): string | undefined {
  const count = lastPeriod(posted);
  if (term === undefined || count === term) return undefined;
  if (count > term) return `The loan runs past its term: ${count} payments, not ${term}.`;
  if (accelerated || options.extra !== undefined) return undefined;
  return `The loan is repaid before its term: ${count} payments, not ${term}.`;
}

function oddLastPayment({ given, posted: { postings }, options, unknown }: Loan): string | undefined {
  const { method, balloon, amortizeOver, interestAt, payments, principals } = options;
  const isAskedFor = balloon ?? amortizeOver ?? given.amortisation ?? given.initialRepayment ?? interestAt;
  const isListed = payments ?? principals ?? options.amortRate ?? options.commitment;
  if (options.maturity && options.firstDate) return undefined;
  const last = postings.rows - 1;
  const count = postings.period(last);
  if (isAskedFor || isListed || count < (options.grace ?? 0) + 3) return undefined;
  if (method && method !== "annuity" && method !== "linear") return undefined;
  let before = last - 1;
  while (postings.eventDate(before)) before--;
  const regular = (row: number): number => postings.payment(row) - postings.extra(row);
  const times = regular(last) / regular(before);
  if (times >= FAR && Number.isFinite(times))
    return `The last payment is ${Math.round(times * 100)}% of the one before: the others do not repay the loan.`;
  // A loan that ends when it is repaid is expected to end on a remnant.
  const endsOnTerm = unknown !== "term" && count === given.term && options.extra === undefined;
  if (endsOnTerm && times > 0 && times < 1 / FAR)
    return `The last payment is only ${Math.round(times * 100)}% of the one before: the others pay a little too much.`;
  return undefined;
}
