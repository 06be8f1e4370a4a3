import { Fraction, span, ZERO } from "./fraction";
import { baseFor, term } from "./progression";
import { Refusal, type Rounder } from "./rounder";
import type { Asset, Fund, Progression, Row } from "./terms";

const ROOT_SCALE = 10n ** 45n;

/** The rate that compounds to `rate` in `parts` steps: exact if it ends within 45 decimals, else cut there. */
function equivalentRate(rate: Fraction, parts: number) {
  if (parts === 1 || rate.sign === 0) return rate;
  const degree = BigInt(parts);
  const { top, bottom } = rate.plus(1);
  const power = (top * ROOT_SCALE ** degree) / bottom;
  // Newton's method on integers, from above.
  let root = 2n * ROOT_SCALE;
  for (;;) {
    const next = ((degree - 1n) * root + power / root ** (degree - 1n)) / degree;
    if (next >= root) return new Fraction(root - ROOT_SCALE, ROOT_SCALE);
    root = next;
  }
}

function save(target: Fraction, rate: Fraction, count: number, progression: Progression, round: Rounder) {
  const grown = (amounts: Fraction[]) =>
    amounts.reduce((fund, amount) => fund.times(rate.plus(1)).plus(amount), ZERO);
  const base = baseFor(target, span(0, count - 1), progression, grown);
  const rows = [];
  for (let place = 0, fund = ZERO; ; place++) {
    const earned = round.nearest(fund.times(rate));
    const missing = target.minus(fund).minus(earned);
    const due = place === count - 1 ? missing : round.instalment(term(base, place, progression));
    const closes = due.atLeast(missing);
    const deposit = closes ? missing : due;
    fund = fund.plus(earned).plus(deposit);
    rows.push({ deposit, earned, fund });
    if (closes) return rows;
  }
}

export function fundTable(terms: Fund, round: Rounder): Row[] {
  const { nper, loanRate, delay = 0, deposits = 1 } = terms;
  const capitalized = terms.interest === "capitalized";
  const debts = [round.held(round.given(terms.pv))];
  if (debts[0].sign <= 0) throw new Refusal("nothing is lent");
  for (const k of span(0, nper - 1)) {
    debts.push(round.held(debts[k].plus(capitalized ? round.nearest(debts[k].times(loanRate)) : 0)));
  }
  const rate = equivalentRate(terms.fundRate, deposits);
  const saved = save(debts[nper], rate, (nper - delay) * deposits, terms, round);
  const idle = span(1, delay * deposits).map(() => ({ deposit: ZERO, earned: ZERO, fund: ZERO }));
  return [...idle, ...saved].map(({ deposit, earned, fund }, at) => {
    const closes = at === idle.length + saved.length - 1;
    const debt = debts[closes ? nper : Math.floor((at + 1) / deposits)];
    const interest = !capitalized && (at + 1) % deposits === 0 ? round.nearest(debt.times(loanRate)) : ZERO;
    return {
      Period: at + 1,
      Interest: interest,
      Deposit: deposit,
      "Fund interest": earned,
      Fund: fund,
      Balance: debt.minus(fund),
      Outlay: interest.plus(deposit),
    };
  });
}

export function depreciationTable({ life, rate, ...asset }: Asset, round: Rounder): Row[] {
  const cost = round.held(round.given(asset.cost));
  const loss = cost.minus(round.given(asset.salvage));
  if (loss.sign <= 0) throw new Refusal("nothing to write off");
  return save(loss, rate, life, {}, round).map(({ deposit, earned, fund }, at) => ({
    Period: at + 1,
    Deposit: deposit,
    "Fund interest": earned,
    Depreciation: deposit.plus(earned),
    "Book value": cost.minus(fund),
  }));
}
