import { type Fraction, orZero, ZERO } from "./fraction";
import { periodRates } from "./periods";
import { growthOver, presentValue } from "./progression";
import { Refusal, type Rounder } from "./rounder";
import type { Loan, Row } from "./terms";
import { amountRepaid, withTerm } from "./unknowns";
import { type Entry, paysLump, walk } from "./walk";

/** Moves all interest to payment `interestAt`, at its value then. */
function withInterestInOneSum(entries: Entry[], loan: Loan, round: Rounder) {
  // The limit of 15 digits holds for the payments before their interest is moved, too.
  for (const { interest, principal } of entries) round.held(interest.plus(principal));
  const due = Math.min(loan.interestAt!, entries.length);
  const rates = periodRates(loan, entries.length);
  const accrued = entries.map(({ opening }, at) => opening.times(rates[at]));
  const lump = round.nearest(presentValue(accrued, rates).times(growthOver(rates.slice(0, due))));
  return entries.map((entry) => ({ ...entry, interest: entry.period === due ? lump : ZERO }));
}

function feeOf({ period, opening, principal }: Entry, loan: Loan, round: Rounder) {
  const { fee = ZERO, feeOnPrincipal = ZERO, feeOnBalance = ZERO } = loan;
  const periodic = period === "" ? ZERO : fee.plus(feeOnBalance.times(opening));
  return round.nearest(periodic.plus(feeOnPrincipal.times(orZero(principal))));
}

function entriesOf(loan: Loan, round: Rounder) {
  const pv: Fraction =
    loan.pv === "?" ? amountRepaid(loan, loan.nper as number, round) : round.given(loan.pv);
  if (round.held(pv).sign <= 0) throw new Refusal("nothing is lent");
  if (loan.nper === "?") return walk(...withTerm(loan, pv, round), round);
  const entries = walk(loan, { pv, nper: loan.nper }, round);
  return loan.interestAt && !paysLump(loan) ? withInterestInOneSum(entries, loan, round) : entries;
}

/** SCHEDULE, or XSCHEDULE when the loan has a start date. */
export function loanTable(loan: Loan, round: Rounder): Row[] {
  return entriesOf(loan, round).map((entry) => {
    const payment = entry.interest.plus(entry.principal);
    const row: Row = { Period: entry.period };
    if (entry.date) row.Date = entry.date;
    row.Payment = payment;
    row.Interest = entry.interest;
    row.Principal = entry.principal;
    row.Balance = entry.opening.minus(entry.principal);
    if (loan.fee || loan.feeOnPrincipal || loan.feeOnBalance) {
      row.Fee = feeOf(entry, loan, round);
      row.Total = payment.plus(row.Fee);
    }
    if (loan.extra) row.Extra = entry.extra;
    return row;
  });
}
