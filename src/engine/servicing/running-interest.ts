import { DAY_COUNTS, type DayCount, ticksBetween } from "../dates/day-counts";
import type { Money } from "../exact/money";
import { Real } from "../exact/real";
import { needsDigits } from "../exact/rounding";
import { Accrual } from "../interest/accrual";
import { InterestRounding } from "../interest/interest-rounding";
import { FixedRate } from "../interest/rate-source";
import { checkCount } from "../limits";
import { distinctRates } from "../loan/loan-events";
import { type AccountTerms, checkAnnualRate, checkNotBeforeStart } from "./terms";

/** The interest that builds up on an account between one payment and the next. Amounts are in the money's units. */
export class RunningInterest {
  private readonly dayCount: DayCount;
  private rounding: InterestRounding;
  /** The new rates still to come, the next one last. */
  private readonly changes: { date: number; rate: FixedRate }[];
  private rate: FixedRate;
  private postedOn: number;
  private accrual: Accrual;

  constructor(
    terms: AccountTerms,
    private readonly money: Money,
  ) {
    const { startDate, compounding, rates = [] } = terms;
    if (compounding !== undefined) checkCount("compounding", compounding, 1, 366);
    this.dayCount = DAY_COUNTS[terms.dayCount ?? "ACT/365"];
    const quotation = { basis: this.dayCount.year, compounding: compounding ?? 0 };
    const fixed = (name: string, rate: number): FixedRate =>
      new FixedRate(Real.rate(checkAnnualRate(name, rate)), quotation);
    this.rounding = new InterestRounding(money, terms.interestRounding);
    this.rate = fixed("annualRate", terms.annualRate);
    this.changes = [...distinctRates(rates)]
      .map(([date, rate]) => ({
        date: checkNotBeforeStart("rates", date, startDate),
        rate: fixed("rates", rate),
      }))
      .sort((one, other) => other.date - one.date);
    this.postedOn = startDate;
    this.accrual = new Accrual({ date: startDate, elapsed: 0 }, this.rounding);
  }

  /** Takes in the next new rate, if it starts by `date`. There may be thousands, so the caller can pause between them. */
  passesRate(date: number, balance: number): boolean {
    const change = this.changes[this.changes.length - 1];
    if (!change || change.date > date) return false;
    this.accrueTo(change.date, balance);
    this.changes.pop();
    this.rate = change.rate;
    return true;
  }

  /** Ends a stretch. Time is counted from the last posting, so that under 30/360 a month's stretches add up to a month. */
  accrueTo(date: number, balance: number): void {
    const day = { date, elapsed: ticksBetween(this.dayCount, this.postedOn, date) };
    this.accrual.runTo(day, this.money.held(Math.max(balance, 0)), this.rate);
  }

  /**
   * Rounds what has built up by `date`, and starts again from there. It goes in steps, so that Excel stays
   * responsive: to round a near tie may take the 70 digits of thousands of rates.
   */
  *post(date: number, balance: number): Generator<void, number, void> {
    this.accrueTo(date, balance);
    const { total } = this.accrual;
    const owed = this.rounding.owed(total);
    const mode = this.rounding.roundsDown ? "down" : "away";
    if (this.money.isRounded ? needsDigits(owed, mode) : !owed.isSharp) yield* owed.findDigits();
    this.postedOn = date;
    this.accrual = new Accrual({ date, elapsed: 0 }, this.rounding);
    return this.rounding.post(total);
  }

  /** A copy to post on trial. To end a stretch here would change what a lender that rounds each one charges. */
  copy(): RunningInterest {
    const copy: RunningInterest = Object.assign(Object.create(RunningInterest.prototype), this);
    [copy.accrual, copy.rounding] = [this.accrual.copy(), this.rounding.copy()];
    return copy;
  }

  perDiem(date: number, balance: number): number {
    const { dayCount, money } = this;
    const ticks = dayCount.hasEqualPeriods ? dayCount.year / 360 : dayCount.ticks(date, date + 1);
    return money.nearest(money.held(Math.max(balance, 0)).times(this.rate.during(ticks)));
  }
}
