import { invalid, phrase, shownPercent } from "../errors";
import { Money, type RoundingTerms } from "../exact/money";
import { Real } from "../exact/real";
import { earning } from "../interest/rate-source";
import { checkCount, checkNotNegative, checkShare, LARGE_LOAN, refuseAlone } from "../limits";
import { DatedPeriods } from "../periods/dated-periods";
import { type AccountTerms, checkAnnualRate } from "./terms";

export const USUAL_DAYS_OF_GRACE = 15;

/** What an account owes, in the money's units. */
export interface Owing {
  total: number;
  /** Whether principal and interest are paid. Fees never count, so one late fee cannot cause the next. */
  isCleared: boolean;
}

/** Both are 0 in an account with no instalment. */
export type Standing = Record<"arrears" | "daysPastDue", number>;

/** The instalments that fall due on an account, how far they are met, and the late fees that follow. */
export class Dues {
  /** 0 if there is none. */
  readonly lateFee: number;
  private readonly instalment: number;
  private readonly last: number;
  private readonly lateAfter: number;
  private readonly periods: DatedPeriods;
  /** A shortfall up to this counts as none, because unrounded figures can leave a trace in their last bits. */
  private readonly dust: number;
  /** The instalments whose day has come, and those whose days of grace are over. */
  private fallen = 0;
  private judged = 0;
  /** Negative while the borrower is ahead. */
  private shortfall = 0;

  private constructor(terms: AccountTerms, payment: number, money: Money) {
    const { startDate, firstDate, perYear, nper, lateAfter = USUAL_DAYS_OF_GRACE } = terms;
    this.instalment = money.postedPositive("payment", payment);
    this.last = nper === undefined ? Infinity : checkCount("nper", nper);
    this.lateAfter = checkCount("lateAfter", lateAfter, 0);
    this.lateFee = lateFeeOf(terms, this.instalment, money);
    this.periods = new DatedPeriods({ startDate, firstDate, perYear });
    this.dust = this.instalment * (1 - money.clearingShare);
  }

  /** Undefined for an account with no instalment. */
  static of(terms: AccountTerms, money: Money): Dues | undefined {
    if (terms.lateAfter !== undefined && terms.lateFee === undefined)
      refuseAlone("lateAfter", phrase`a {lateFee}`);
    if (terms.payment !== undefined) return new Dues(terms, terms.payment, money);
    const stray = (["firstDate", "perYear", "nper", "lateFee"] as const).find(
      (name) => terms[name] !== undefined,
    );
    return stray && refuseAlone(stray, phrase`a {payment}`);
  }

  /** Lets instalments fall due up to `date`. If a late fee arises on the way, it stops there and returns that day. */
  nextLateFee(date: number, { isCleared }: Owing): number | undefined {
    while (this.lateFee > 0 && this.judged < this.last) {
      const day = this.periods.dueDate(this.judged + 1) + this.lateAfter + 1;
      if (day > date) break;
      this.fallDue(day, isCleared);
      if (++this.judged > this.met() && !isCleared) return day;
    }
    this.fallDue(date, isCleared);
    return undefined;
  }

  /** Counts what a row paid towards the instalments, and says where the account then stands. */
  standing(date: number, paid: number, { total, isCleared }: Owing): Standing {
    this.shortfall -= paid;
    // Missed instalments must not come back with a later advance.
    if (isCleared) this.shortfall = Math.min(this.shortfall, 0);
    const met = this.met();
    if (isCleared || met >= this.fallen) return { arrears: 0, daysPastDue: 0 };
    return {
      arrears: this.fallen === this.last ? total : Math.min(this.shortfall, total),
      daysPastDue: date - this.periods.dueDate(met + 1),
    };
  }

  private fallDue(date: number, isCleared: boolean): void {
    for (; this.fallen < this.last && this.periods.dueDate(this.fallen + 1) <= date; this.fallen++) {
      if (!isCleared) this.shortfall += this.instalment;
    }
  }

  /** The last instalment is all that is owed, so only clearing the debt meets it. */
  private met(): number {
    return Math.min(this.fallen - Math.ceil((this.shortfall - this.dust) / this.instalment), this.last - 1);
  }
}

/** The instalment that repays the amount lent in `nper` equal periods, as PMT gives it. */
export function levelInstalment(terms: AccountTerms & RoundingTerms, nper: number): number {
  const { annualRate, pv, perYear = 12, compounding = 0 } = terms;
  const money = new Money(terms);
  const quoted = Real.rate(checkAnnualRate("annualRate", annualRate));
  const rate = earning(quoted, 1, { basis: perYear, compounding });
  const lent = money.held(money.postedPositive("pv", pv));
  return money.figure(money.instalment(lent.over(rate.annuity(nper))));
}

function lateFeeOf({ lateFee = 0, pv }: AccountTerms, instalment: number, money: Money): number {
  if (typeof lateFee === "object")
    return money.nearest(money.held(instalment).times(Real.rate(checkShare("lateFee", lateFee.share))));
  // A cell that shows 5% holds 0.05, which as a sum of money would pass unseen.
  if (checkNotNegative("lateFee", lateFee) > 0 && lateFee < 1 && pv >= LARGE_LOAN) {
    throw invalid("looksLikePercent")`{lateFee} is ${lateFee}, but a number is an amount of money.
      For a share of the instalment, give the text "${shownPercent(lateFee)}".`;
  }
  return money.posted("lateFee", lateFee);
}
