import { comesAfter } from "./due-dates";
import { accruing, commitmentFees, equalPart, refuseDraws, refuseOverLimit } from "./facility";
import { fixesLevelPayment, indexEarned, indexRate } from "./floating";
import { type Fraction, least, orZero, sum, ZERO } from "./fraction";
import { givenPlan, type LoanPosition, lumpPlan, type Plan, workedOutPlan } from "./instalments";
import { interestOn } from "./interest";
import { leavesOddDaysUnpaid, oddInterest } from "./odd-days";
import { type Change, periodsOf } from "./periods";
import { Refusal, type Rounder } from "./rounder";
import type { Loan } from "./terms";

export interface Entry {
  period: number | "";
  date?: number;
  opening: Fraction;
  interest: Fraction;
  /** With the prepayment. */
  principal: Fraction;
  extra: Fraction;
  capitalised?: Fraction;
  commitmentFee?: Fraction;
}

export interface Contract {
  pv: Fraction;
  /** Infinity: until the debt is paid. */
  nper: number;
  /** In place of the given one. */
  firstInstalment?: Fraction;
}

export const paysLump = (loan: Loan) =>
  loan.interestAt !== undefined && (loan.method ?? "annuity") === "annuity" && !loan.principals;

const MOST_PERIODS = 50_000;
const LAST_DAY = 2_958_465;

export function walk(loan: Loan, { pv, nper, firstInstalment }: Contract, round: Rounder) {
  const { grace = 0, rateEffect, paymentCap, amortizeOver, method = "annuity" } = loan;
  const period = periodsOf(loan, round);
  const neverChanges = loan.payments || loan.principals || (loan.nper === "?" && loan.remainder !== "level");
  const lowersPayment = loan.extraEffect === "payment";
  const balloon = round.given(loan.balloon ?? ZERO);
  const agreed = { horizon: amortizeOver ?? nper, balloon };
  const entries: Entry[] = [];
  let [balance, rate, carried] = [pv, loan.rate, ZERO];
  if (fixesLevelPayment(loan)) rate = rate.plus(indexRate(loan, 1, ZERO));
  const indexBy = (k: number, elapsed: Fraction) =>
    loan.index && !fixesLevelPayment(loan) ? indexEarned(loan, k, elapsed) : ZERO;
  let plan: Plan | undefined = paysLump(loan) ? lumpPlan(loan, pv, nper, round) : undefined;
  /** What instalments are worked out to, and the period that takes the remainder. */
  let [target, end] = [agreed, nper];
  let wasPrepaid = false;
  /** What `amortRate` is a share of. */
  let lent = pv;
  const inKind = accruing(loan, loan.pik, round);
  const onUndrawn = commitmentFees(loan, pv, round);
  const feeWithin = (owed: Fraction) =>
    loan.feeInPayment ? round.nearest(owed.times(loan.feeOnBalance ?? 0).plus(loan.fee ?? 0)) : ZERO;
  refuseOverLimit(loan, pv, round);
  refuseDraws(loan, pv, round);

  const post = (entry: Omit<Entry, "opening">) => {
    entries.push({ ...entry, opening: balance });
    balance = round.held(balance.minus(entry.principal));
    if (!loan.amortRate) return;
    if (entry.period === "" && entry.principal.sign < 0) lent = lent.minus(entry.principal);
    if (lowersPayment && entry.extra.sign > 0) lent = lent.times(balance).over(balance.plus(entry.extra));
  };

  /** Where a balance stands at the end of period k, after these changes. */
  function through(k: number, opening: Fraction, openingRate: Fraction, changes: Change[]): LoanPosition {
    const at = { k, balance: opening, rate: openingRate, accrued: ZERO, charged: ZERO };
    let passed = ZERO;
    for (const { kind, figure, elapsed } of [...changes, { elapsed: period(k).length } as Change]) {
      const onIndex = at.balance.times(indexBy(k, elapsed).minus(indexBy(k, passed)));
      const over = (earlier: Fraction) =>
        interestOn(loan, at.balance, earlier, at.rate, elapsed.minus(passed)).plus(onIndex);
      at.accrued = at.accrued.plus(over(at.accrued));
      at.charged =
        loan.interestRounding === "stretch" ? at.charged.plus(round.nearest(over(at.charged))) : at.accrued;
      passed = elapsed;
      if (kind === "rate") at.rate = figure;
      if (kind === "drawdown") at.balance = at.balance.plus(round.given(figure));
      if (kind === "prepayment") at.balance = orZero(at.balance.minus(figure));
    }
    return at;
  }

  /** The period in which the plan would clear the debt with nothing more happening, or `last`. */
  function payoff(from: LoanPosition, last: number, leaving = ZERO) {
    let fraction = carried;
    for (let at = from; ;) {
      const interest = round.interest(at.charged.plus(fraction));
      if (loan.interestRounding === "carry") fraction = fraction.plus(at.charged).minus(interest);
      if (at.k >= last) return last;
      const left = at.balance.minus(plan!(at.k, interest)).plus(feeWithin(at.balance));
      if (left.atLeast(1e15)) return last;
      if (leaving.atLeast(left)) return at.k;
      at = through(at.k + 1, left, at.rate, []);
    }
  }

  function recast(at: LoanPosition, most?: Fraction) {
    const interest = round.interest(at.charged.plus(carried));
    plan =
      (at.k === grace + 1 && givenPlan(loan, nper, interest, round)) ||
      workedOutPlan({ ...loan, balloon: target.balloon }, at, target.horizon, period, round, most);
    end = amortizeOver ? Math.min(target.horizon, nper) : target.horizon;
  }

  /** Sets the instalments for period k, whose `changes` come before any prepayment that shortens the term. */
  function replan(k: number, opening: Fraction, changes: Change[]) {
    const [isFirst, now] = [k === grace + 1, through(k, opening, rate, changes)];
    const others = changes.filter(({ kind }) => kind !== "rate");
    const isCleared = rateEffect === "shortened" && k > target.horizon;
    const afresh = isFirst || isCleared || others.some(({ kind }) => kind === "drawdown");
    const isLowered = lowersPayment && (wasPrepaid || others.length > 0);
    if (afresh) target = agreed;
    if (others.length === changes.length) {
      if (afresh) recast(now);
      else if (isLowered && target.horizon < MOST_PERIODS)
        recast(now, plan!.isCapped ? plan!(k, ZERO) : undefined);
      return;
    }
    if ((rateEffect ?? "payment") === "payment" && !paymentCap) return recast(now);
    const atOldRate = through(k, opening, rate, others);
    if (afresh || (rateEffect === "term" && isLowered && target.horizon < MOST_PERIODS)) recast(atOldRate);
    if (rateEffect === "term") {
      if (method !== "annuity" || amortizeOver) return;
      end = Infinity;
      if (lowersPayment) target = { balloon, horizon: payoff(now, MOST_PERIODS, balloon) };
      return;
    }
    const horizon =
      rateEffect === "shortened" && !lowersPayment ? payoff(atOldRate, target.horizon) : Infinity;
    if (horizon < target.horizon) target = { horizon, balloon: ZERO };
    recast(now, paymentCap && plan!(afresh ? k : k - 1, ZERO).times(paymentCap.plus(1)));
  }

  for (let k = 1; ; k++) {
    const { date, changes, extras } = period(k);
    if ((k >= MOST_PERIODS && k !== nper) || date! > LAST_DAY) throw new Refusal("the debt is never paid");
    const opening = balance;
    for (const [at, { kind, figure, date }] of changes.entries()) {
      const extra = kind === "prepayment" ? least(figure, balance) : ZERO;
      const principal = kind === "drawdown" ? round.given(figure).negated() : extra;
      if (principal.sign !== 0) post({ period: "", date, interest: ZERO, principal, extra });
      const isDrawn = changes.some((change) => change.kind === "drawdown" && change.date === date);
      if (isDrawn && !loan.drawUntil && changes[at + 1]?.date !== date) refuseOverLimit(loan, balance, round);
    }
    if (k > grace && !loan.amortRate && (!plan || !neverChanges) && !paysLump(loan)) {
      // A prepayment that shortens the term is not seen by an instalment that was due to be set before it.
      const seen = [...changes];
      while (!lowersPayment && seen.at(-1)?.kind === "prepayment") seen.pop();
      if (neverChanges) recast(through(k, opening, rate, seen));
      else if (!plan || seen.length > 0 || wasPrepaid) replan(k, opening, seen);
    }
    const closing = through(k, opening, rate, changes);
    let interest = round.interest(closing.charged.plus(carried));
    if (loan.interestRounding === "carry") carried = carried.plus(closing.charged).minus(interest);
    if (k === 1 && leavesOddDaysUnpaid(loan))
      interest = interest.plus(round.interest(oddInterest(loan, pv, entries) ?? ZERO));
    rate = closing.rate;

    let regular: Fraction;
    if (k <= grace) regular = loan.graceType === "capitalized" ? interest.negated() : ZERO;
    else if (firstInstalment && k === grace + 1)
      regular = firstInstalment.minus(method === "linear" ? 0 : interest);
    else if (loan.amortRate) regular = equalPart(loan, k, lent, round);
    else regular = plan!(Math.min(k, end), interest).minus(feeWithin(balance));
    const [capitalised, commitmentFee] = [inKind(period(k), opening), onUndrawn(period(k), opening)];
    [interest, regular] = [interest.plus(capitalised), regular.minus(capitalised)];
    const asked = k >= end && loan.nper !== "?" ? ZERO : sum(extras);
    const extra = least(asked, orZero(balance.minus(regular)));
    const paid = regular.plus(extra);
    const closes = k >= end || paid.plus(end === Infinity ? balloon : 0).atLeast(balance);
    post({
      period: k,
      date,
      interest,
      principal: closes ? balance : paid,
      extra,
      capitalised,
      commitmentFee,
    });
    wasPrepaid = extra.sign > 0;
    const drawsLater = loan.drawdowns?.some(([day]) => k !== nper && comesAfter(loan, k, day));
    if (balance.sign === 0 && !drawsLater && !(loan.commitment && k < nper)) return entries;
  }
}
