import { postDatedLoan, type PostedLoan, postLoan } from "./post-loan";
import type { DatedLoanTerms, LoanTerms } from "./terms";

export interface ScheduleRow {
  period: number;
  /** Interest plus principal, prepayments included. */
  payment: number;
  interest: number;
  /** Negative where interest is left unpaid, or in a drawdown. */
  principal: number;
  balance: number;
  /** Charged on top of the payment. */
  fee: number;
  /** The part of the principal that was prepaid. */
  extra: number;
}

export interface DatedScheduleRow extends Omit<ScheduleRow, "period"> {
  /** Null in the row of a drawdown, or of a prepayment between due dates. */
  period: number | null;
  /** An Excel serial day. */
  date: number;
}

function rowsOf({ ledger, money, fees }: PostedLoan): ScheduleRow[] {
  return Array.from({ length: ledger.rows }, (_, row) => ({
    period: ledger.period(row),
    payment: money.figure(ledger.payment(row)),
    interest: money.figure(ledger.interest(row)),
    principal: money.figure(ledger.principal(row)),
    balance: money.figure(ledger.balance(row)),
    fee: money.figure(fees?.[row] ?? 0),
    extra: money.figure(ledger.extra(row)),
  }));
}

/** The rows of LOAN.SCHEDULE. */
export function schedule(terms: LoanTerms): ScheduleRow[] {
  return rowsOf(postLoan(terms));
}

/** The rows of LOAN.XSCHEDULE. */
export function datedSchedule(terms: DatedLoanTerms): DatedScheduleRow[] {
  const posted = postDatedLoan(terms);
  return rowsOf(posted).map((row, at) => ({
    ...row,
    period: posted.ledger.eventDate(at) ? null : row.period,
    date: posted.dateOf(at),
  }));
}
