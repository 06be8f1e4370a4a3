import { checkDate, civilDate, dayOfMonth, FIRST_DATE, LAST_DATE, monthNumber } from "../dates/civil";
import { periodsFrom } from "../dates/frequencies";
import { renaming } from "../errors";
import { Money, type RoundingTerms } from "../exact/money";
import type { InterestRoundingName } from "../interest/interest-rounding";
import { checkCount, checkRate, checkSum } from "../limits";
import { listOf, mapValues } from "../lists";
import { checkCombination } from "../loan/conflicts";
import { checkMaturity, type DatedTimeline, datedTimeline } from "../loan/dated-timeline";
import { draftContract } from "../loan/draft";
import type { DateTerms, RepaymentTerms } from "../loan/terms";
import { Postings } from "../posting/postings";
import { post } from "../posting/loop";

export interface TapeLoan
  extends
    Pick<RepaymentTerms, "method" | "grace" | "amortizeOver" | "payment">,
    Pick<DateTerms, "perYear" | "dayCount"> {
  pv: number;
  annualRate: number;
  /** In periods, as are `grace` and `amortizeOver`. */
  nper: number;
  startDate: number;
  /** The loan is scheduled as if lent one period before this, and `startDate` only places its drawdown. */
  firstDate?: number;
  balloon?: number;
}

export type PortfolioTerms = RoundingTerms &
  Pick<DateTerms, "dayCount" | "paymentRule"> & { interestRounding?: InterestRoundingName };

export interface PortfolioRow {
  /** The month's first day. */
  month: number;
  drawdown: number;
  payment: number;
  interest: number;
  principal: number;
  balance: number;
}

/** Every month that Excel has dates for has a place, since a tape's first and last are not known beforehand. */
const FIRST_MONTH = monthNumber(civilDate(FIRST_DATE));
const monthOf = (day: number): number => monthNumber(civilDate(day)) - FIRST_MONTH;
const MONTHS = monthOf(LAST_DATE) + 1;

/** Sums loans by calendar month. Each is posted by the same loop as XSCHEDULE's, into one reused buffer. */
export class Portfolio {
  private readonly money: Money;
  private readonly postings = new Postings();
  /** In units, by month: drawdowns, interest, principal and closing balances. */
  private readonly sums = Array.from({ length: 4 }, () => new Float64Array(MONTHS));
  /** With equal periods the dates do not touch the figures, so one timeline serves every monthly loan. */
  private readonly shared: DatedTimeline | undefined;
  private first = MONTHS;
  private last = -1;

  constructor(private readonly terms: PortfolioTerms = {}) {
    this.money = new Money(terms);
    const timeline = datedTimeline({ ...terms, startDate: FIRST_DATE });
    this.shared = timeline.lengths.regularFrom === 1 ? timeline : undefined;
  }

  /** Returns the loan's first payment after any grace. A loan that is refused leaves the sums as they were. */
  add(loan: TapeLoan): number {
    const { money, postings } = this;
    const { pv, annualRate, nper, startDate, firstDate, perYear = 12 } = loan;
    const { method = "annuity", grace, amortizeOver, balloon, payment } = loan;
    const opened = monthOf(checkDate("startDate", startDate));
    const periods = checkCount("nper", nper);
    const rate = checkRate("annualRate", annualRate, annualRate < 0 ? 1 : perYear);
    const amount = money.postedPositive("pv", pv);
    const { interestRounding, paymentUnit } = this.terms;
    const terms = {
      rate,
      nper,
      pv,
      method,
      grace,
      amortizeOver,
      balloon,
      payment,
      interestRounding,
      paymentUnit,
    };
    if (amortizeOver || balloon || payment) checkCombination(terms);
    if (balloon) checkSum("balloon", balloon, pv);

    const timeline = (perYear === 12 && !loan.dayCount && this.shared) || this.timelineOf(loan);
    const monthsApart = 12 / perYear;
    const firstDue = firstDate ? monthOf(firstDate) : opened + monthsApart;
    if (firstDue + periods * monthsApart >= MONTHS) checkMaturity(this.timelineOf(loan), periods);
    post(draftContract({ terms, timeline, money }, { quotedRate: rate, periods, amount }), postings);
    this.addPostings(opened, amount, firstDue, monthsApart, perYear > 12 ? timeline : undefined);
    return money.figure(postings.payment(Math.min(grace ?? 0, postings.rows - 1)));
  }

  private timelineOf(loan: TapeLoan): DatedTimeline {
    const { startDate, firstDate, perYear = 12, dayCount = this.terms.dayCount } = loan;
    const lent = firstDate ? periodsFrom(firstDate, perYear)(-1) : startDate;
    return datedTimeline({ ...this.terms, startDate: lent, firstDate, perYear, dayCount });
  }

  /** Payments that are not whole months apart are placed by their `dates`. */
  private addPostings(
    opened: number,
    amount: number,
    firstDue: number,
    monthsApart: number,
    dates?: DatedTimeline,
  ): void {
    const { postings } = this;
    const [drawdowns, interest, principal, balances] = this.sums;
    let month = opened;
    let balance = amount;
    drawdowns[opened] += amount;
    let row = 0;
    if (monthsApart === 1) {
      // Nearly every loan has one row in each month, so its rows need not be placed one by one.
      for (; month < firstDue; month++) balances[month] += amount;
      for (const { rows } = postings; row < rows; row++, month++) {
        interest[month] += postings.interest(row);
        principal[month] += postings.principal(row);
        balances[month] += postings.balance(row);
      }
      month--;
    }
    for (; row < postings.rows; row++) {
      const due = dates === undefined ? (firstDue + row * monthsApart) | 0 : monthOf(dates.dueDate(row + 1));
      for (; month < due; month++) balances[month] += balance;
      interest[due] += postings.interest(row);
      principal[due] += postings.principal(row);
      balance = postings.balance(row);
    }
    this.first = Math.min(this.first, opened);
    this.last = Math.max(this.last, month);
  }

  rows(): PortfolioRow[] {
    const { money, sums } = this;
    return listOf(Math.max(this.last - this.first + 1, 0), (row) => {
      const month = this.first + row;
      const [drawdown, interest, principal, balance] = sums.map((column) => column[month]);
      const units = { drawdown, payment: interest + principal, interest, principal, balance };
      const figures = renaming({ pv: "tape", rate: "Rate", nper: "Term" }, () =>
        mapValues(units, (sum) => money.checkedFigure(sum)),
      );
      return { month: dayOfMonth(FIRST_MONTH + month, 1), ...figures };
    });
  }
}
