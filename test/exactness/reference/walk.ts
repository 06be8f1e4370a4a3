import { type Fraction, least, orZero, sum, ZERO } from "./fraction";
import { givenPlan, lumpPlan, type Plan, workedOutPlan } from "./instalments";
import { periodsOf } from "./periods";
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

export function walk(loan: Loan, { pv, nper, firstInstalment }: Contract, round: Rounder) {
  const { grace = 0 } = loan;
  const period = periodsOf(loan);
  const neverChanges = loan.payments || loan.principals || (loan.nper === "?" && loan.remainder !== "level");
  const entries: Entry[] = [];
  let balance = pv;
  let rate = loan.rate;
  let plan: Plan | undefined = paysLump(loan) ? lumpPlan(loan, pv, nper, round) : undefined;
  let changed = false;

  const post = (entry: Omit<Entry, "opening">) => {
    entries.push({ ...entry, opening: balance });
    balance = round.held(balance.minus(entry.principal));
    if (entry.extra.sign > 0 && loan.extraEffect === "payment") changed = true;
  };

  for (let k = 1; ; k++) {
    if (k > 50_000) throw new Refusal("the debt is never paid");
    const { date, length, changes, extras } = period(k);
    let accrued = ZERO;
    let passed = ZERO;
    // A prepayment that shortens the term is not seen by an instalment that was due to be set before it.
    let seen = { balance, accrued };
    for (const { kind, figure, date, elapsed } of changes) {
      accrued = accrued.plus(balance.times(rate).times(elapsed.minus(passed)));
      seen.accrued = seen.accrued.plus(seen.balance.times(rate).times(elapsed.minus(passed)));
      passed = elapsed;
      if (kind === "prepayment") {
        const extra = least(round.given(figure), balance);
        if (extra.sign > 0) post({ period: "", date, interest: ZERO, principal: extra, extra });
        if (loan.extraEffect === "payment") seen = { balance, accrued };
        continue;
      }
      changed = true;
      if (kind === "rate") rate = figure;
      else post({ period: "", date, interest: ZERO, principal: round.given(figure).negated(), extra: ZERO });
      seen = { balance, accrued };
    }
    accrued = accrued.plus(balance.times(rate).times(length.minus(passed)));
    seen.accrued = seen.accrued.plus(seen.balance.times(rate).times(length.minus(passed)));
    const interest = round.nearest(accrued);

    let regular: Fraction;
    if (k <= grace) regular = loan.graceType === "capitalized" ? interest.negated() : ZERO;
    else {
      if (!plan) plan = givenPlan(loan, nper, round.nearest(seen.accrued), round);
      else if (changed && !neverChanges) plan = undefined;
      plan ??= workedOutPlan(loan, { k, ...seen, rate }, loan.amortizeOver ?? nper, period, round);
      changed = false;
      regular =
        firstInstalment && k === grace + 1
          ? firstInstalment.minus(loan.method === "linear" ? 0 : interest)
          : plan(k, interest);
    }
    const asked = k === loan.nper ? ZERO : sum(extras.map((amount) => round.given(amount)));
    const extra = least(asked, orZero(balance.minus(regular)));
    const principal = k === nper ? balance : least(regular.plus(extra), balance);
    post({ period: k, date, interest, principal, extra });
    const drawsLater = loan.drawdowns?.some(([day]) => day >= date!);
    if (balance.sign === 0 && !drawsLater) return entries;
  }
}
