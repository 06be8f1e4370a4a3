import { checkDate } from "../dates/civil";
import { invalid, LoanError } from "../errors";
import { Money } from "../exact/money";
import { Dues, type Owing, type Standing } from "./dues";
import { entriesOf, type Entry } from "./entries";
import { RunningInterest } from "./running-interest";
import {
  type AccountTerms,
  checkNotBeforeStart,
  type Debt,
  debtsInOrder,
  type TransactionKind,
} from "./terms";

export interface LedgerRow extends Standing {
  date: number;
  /** "lateFee" for a row that the terms add. */
  kind: TransactionKind | "lateFee";
  /** Interest + principal + feePaid. Negative in an advance. */
  payment: number;
  /** The interest posted in this row. */
  accrued: number;
  /** The part of the payment that went to interest, and any interest that joined the balance. */
  interest: number;
  principal: number;
  /** Negative when more was paid than was owed. */
  balance: number;
  unpaidInterest: number;
  /** Charged in this row. */
  fee: number;
  feePaid: number;
  unpaidFees: number;
  /** Only where the rate was found: the annual rate that runs from the row above. */
  rate?: number;
}

export interface Payoff extends Standing {
  principal: number;
  /** Unpaid, and accrued up to the day. */
  interest: number;
  fees: number;
  payoff: number;
  /** What each further day adds. */
  perDiem: number;
}

export interface PayoffTerms extends AccountTerms {
  /** Later transactions are left out. */
  date: number;
}

/** Work that yields after each step, where its caller may pause. */
export type Steps<Result> = Generator<void, Result, void>;

/** `entries` are those of the terms, for a caller that has them already. */
export function* ledger(terms: AccountTerms, entries?: Entry[]): Steps<LedgerRow[]> {
  const rows: LedgerRow[] = [];
  yield* new Account(terms, { entries, onRow: (row) => rows.push(row) }).postUpTo(Infinity);
  return rows;
}

export function* payoff(terms: PayoffTerms): Steps<Payoff> {
  const account = new Account(terms);
  return yield* account.quote(checkNotBeforeStart("date", terms.date, terms.startDate));
}

/** The interest earned from the start to each of the rising `dates`, in the money's units. It takes one walk. */
export function* earnedBy(terms: AccountTerms, dates: readonly number[]): Steps<number[]> {
  const account = new Account(terms);
  const earned: number[] = [];
  for (const date of dates) earned.push(yield* account.earnedBy(date));
  return earned;
}

/** What one walk takes in place of the terms' own figures, in the money's units. In a trial they need not be whole. */
interface Walk {
  /** Only a trial has this. */
  lent?: number;
  entries?: Entry[];
  /** Whether interest is left unrounded. */
  isUnrounded?: boolean;
  onRow?(row: LedgerRow): void;
}

/** All that is owed after the last entry, in the money's units. Infinite once it outgrows a cell. */
export function* owedAfter(terms: AccountTerms, trial: Walk): Steps<number> {
  const account = new Account(terms, trial);
  try {
    yield* account.postUpTo(Infinity);
    return account.owing().total;
  } catch (error) {
    if (!(error instanceof LoanError) || error.code !== "growsTooLarge") throw error;
    return account.owing().total < 0 ? -Infinity : Infinity;
  }
}

/** One walk through an account. It holds amounts in the money's units, and its rows hold figures. */
class Account {
  private readonly money: Money;
  private readonly interest: RunningInterest;
  private readonly dues: Dues | undefined;
  private readonly order: Debt[];
  private readonly owed: Record<Debt, number>;
  /** A debt up to this counts as cleared, because unrounded figures can leave a trace. */
  private readonly dust: number;
  /** How many of the entries are posted, and the interest that they posted. */
  private posted = 0;
  private earned = 0;

  constructor(
    private readonly terms: AccountTerms,
    private readonly walk: Walk = {},
  ) {
    checkDate("startDate", terms.startDate);
    this.money = new Money(terms);
    this.owed = { principal: walk.lent ?? this.money.postedPositive("pv", terms.pv), interest: 0, fees: 0 };
    this.dust = this.money.isRounded ? 0.5 : this.owed.principal * (1 - this.money.clearingShare);
    this.interest = new RunningInterest(terms, walk.isUnrounded ? Money.UNROUNDED : this.money);
    // Instalments change what is owed only through late fees.
    this.dues = walk.lent !== undefined && !terms.lateFee ? undefined : Dues.of(terms, this.money);
    this.order = debtsInOrder(terms);
  }

  /** Goes on from where the walk stands. */
  *postUpTo(last: number): Steps<void> {
    const entries = (this.walk.entries ??= entriesOf(this.terms, this.money));
    while (entries[this.posted]?.date <= last) {
      const { date, amount, kind, counted } = entries[this.posted++];
      yield* this.passTo(date);
      const accrued = kind === "payment" ? yield* this.interest.post(date, this.owed.principal) : 0;
      this.post(date, kind, amount, accrued, counted);
      yield;
    }
  }

  /** All that was posted, and what a payment on the day would post. */
  *earnedBy(date: number): Steps<number> {
    yield* this.postUpTo(date);
    yield* this.passTo(date);
    const running = yield* this.interest.copy().post(date, this.owed.principal);
    // Refuses what no cell could hold.
    this.figure(this.owing().total + running);
    return this.earned + running;
  }

  /** A payment of 0 posts the interest, and shows what is left owing. */
  *quote(date: number): Steps<Payoff> {
    yield* this.postUpTo(date);
    yield* this.passTo(date);
    const { principal, interest, fees } = this.owed;
    const accrued = yield* this.interest.post(date, principal);
    const { arrears, daysPastDue } = this.post(date, "payment", 0, accrued);
    return {
      principal: this.figure(principal),
      interest: this.figure(interest + accrued),
      fees: this.figure(fees),
      payoff: this.figure(this.owing().total),
      perDiem: this.figure(this.interest.perDiem(date, principal)),
      arrears,
      daysPastDue,
    };
  }

  /** What happens before a day's transactions: new rates start, instalments fall due, and late fees are charged. */
  private *passTo(date: number): Steps<void> {
    const { dues } = this;
    while (this.interest.passesRate(date, this.owed.principal)) yield;
    while (dues) {
      const day = dues.nextLateFee(date, this.owing());
      if (day === undefined) return;
      this.post(day, "lateFee", dues.lateFee);
      yield;
    }
  }

  private post(
    date: number,
    kind: LedgerRow["kind"],
    amount: number,
    accrued = 0,
    counted = amount,
  ): LedgerRow {
    const { owed } = this;
    const isFee = kind === "fee" || kind === "lateFee";
    const fee = isFee ? amount : 0;
    const payment = kind === "advance" ? -amount : amount - fee;
    if (kind === "principal" || kind === "advance") this.interest.accrueTo(date, owed.principal);
    this.earned += accrued;
    owed.interest += accrued;
    owed.fees += fee;
    const { interest, fees } = kind === "payment" ? this.shareOut(payment) : { interest: 0, fees: 0 };
    const principal = payment - interest - fees;
    owed.principal -= principal;
    owed.interest -= interest;
    owed.fees -= fees;
    const standing = this.dues?.standing(date, kind === "payment" ? counted : 0, this.owing());
    const row = {
      date,
      kind,
      payment: this.figure(payment),
      accrued: this.figure(accrued),
      interest: this.figure(interest),
      principal: this.figure(principal),
      balance: this.figure(owed.principal),
      unpaidInterest: this.figure(owed.interest),
      fee: this.figure(fee),
      feePaid: this.figure(fees),
      unpaidFees: this.figure(owed.fees),
      arrears: this.figure(standing?.arrears ?? 0),
      daysPastDue: standing?.daysPastDue ?? 0,
    };
    this.walk.onRow?.(row);
    return row;
  }

  /** What a payment gives to interest and to fees. The rest is principal, however much or little. */
  private shareOut(payment: number): Omit<Record<Debt, number>, "principal"> {
    const { owed } = this;
    const shares = { fees: 0, interest: 0, principal: 0 };
    for (const debt of this.order) {
      shares[debt] = Math.min(payment, debt === "principal" ? Math.max(owed.principal, 0) : owed[debt]);
      payment -= shares[debt];
    }
    if (this.terms.unpaidInterest === "capitalized") shares.interest = owed.interest;
    return shares;
  }

  owing(): Owing {
    const { principal, interest, fees } = this.owed;
    return { total: principal + interest + fees, isCleared: principal + interest <= this.dust };
  }

  private figure(units: number): number {
    if (Math.abs(units) < this.money.limit) return this.money.figure(units);
    throw invalid("growsTooLarge")`{pv} grows to more than the 15 digits that a cell holds, decimals included.
      Check {annualRate} and the dates in {transactions}, or use fewer {decimals}.`;
  }
}
