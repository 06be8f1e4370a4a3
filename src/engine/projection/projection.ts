import { checkDate, civilDate, dayOfMonth, LAST_DATE, monthNumber } from "../dates/civil";
import { invalid, listed, noAnswer, phrase, shownPercent } from "../errors";
import { checkCount, checkShare, MAX_PERIODS, refuseAlone } from "../limits";
import { Amortisation } from "./amortisation";
import { LoanTally } from "./loan-tally";
import { checkPoolLoan, type PoolLoan } from "./pool-loan";
import { DEFAULT_SPEEDS, PREPAYMENT_SPEEDS, Speed, type SpeedTerms } from "./speeds";

export interface Assumptions extends SpeedTerms {
  /** The share of a default that is lost. Default 0. */
  severity?: number;
  /** The months from a default to its liquidation. Default 0. */
  lag?: number;
  /** Whether the servicer keeps paying for loans in default. */
  advanced?: boolean;
  /** The annual fee that is kept out of the interest. */
  servicing?: number;
  /** A day in the month at which the balances stand. */
  asOf?: number;
}

export interface RunoffRow {
  period: number;
  interest: number;
  /** As scheduled. */
  principal: number;
  prepayment: number;
  defaulted: number;
  recovery: number;
  loss: number;
  cashFlow: number;
  /** Of the loans that perform. */
  balance: number;
  inDefault: number;
  /** The month's first day, with `asOf`. */
  month?: number;
}

/** Loans of one age that end in one month. The same share of each survives, so they are worked once. */
interface Cohort {
  age: number;
  /** Their scheduled balances, now and after each month. */
  balances: Float64Array;
  /** A month's interest on those, after servicing. */
  earnings: Float64Array;
}

/** Cohorts are run off once their months add up to this. That bounds the memory, and the time between pauses. */
const MOST_MONTHS_HELD = 1_000_000;

const byMonth = (): Float64Array => new Float64Array(MAX_PERIODS + 1);

/**
 * Runs loans off by the Bond Market Association's Standard Formulas. It takes them one at a time, and holds none.
 * Prepayments and defaults take whole loans, so a balance is the scheduled one times the share that survives.
 */
export class Projection {
  readonly tally = new LoanTally();
  /** How many loans earn less than the servicing fee. The others' interest makes it up. */
  loansBelowFee = 0;
  private readonly prepaying: Speed;
  private readonly defaulting: Speed;
  private readonly severity: number;
  private readonly lag: number;
  private readonly servicing: number;
  private months = 0;
  private readonly cohorts = new Map<number, Cohort>();
  private monthsHeld = 0;

  /** Of the loan in hand: its scheduled balances, and the share of it that has defaulted so far. */
  private readonly scheduled = byMonth();
  private readonly failedSoFar = byMonth();

  private readonly interest = byMonth();
  private readonly principal = byMonth();
  private readonly prepayment = byMonth();
  private readonly defaulted = byMonth();
  private readonly balance = byMonth();
  /** These three are kept only where the servicer advances payments. Otherwise they follow from the pool's defaults. */
  private readonly advances: Record<"recovery" | "loss" | "inDefault", Float64Array> | undefined;

  constructor(readonly assumptions: Assumptions) {
    const { severity = 0, lag = 0, servicing = 0, advanced, asOf } = assumptions;
    this.prepaying = new Speed(assumptions, PREPAYMENT_SPEEDS);
    this.defaulting = new Speed(assumptions, DEFAULT_SPEEDS);
    this.severity = checkShare("severity", severity);
    this.lag = checkCount("lag", lag, 0);
    this.servicing = checkShare("servicing", servicing);
    if (asOf !== undefined) checkDate("asOf", asOf);
    const idle = (["severity", "lag", "advanced"] as const).find((name) => assumptions[name]);
    if (idle && DEFAULT_SPEEDS.every((name) => assumptions[name] === undefined))
      refuseAlone(idle, phrase([listed(DEFAULT_SPEEDS.map((name) => `{${name}}`))]));
    this.advances = advanced ? { recovery: byMonth(), loss: byMonth(), inDefault: byMonth() } : undefined;
  }

  add(loan: PoolLoan): void {
    checkPoolLoan(loan);
    const { scheduled, advances } = this;
    const months = new Amortisation(loan).writeTo(scheduled);
    const netRate = (loan.annualRate - this.servicing) / 12;
    if (this.servicing > 0 && netRate < 0) this.loansBelowFee++;
    const { balances, earnings } = this.cohortOf(loan.age ?? 0, months);
    for (let month = 0; month < months; month++) {
      const balance = scheduled[month];
      balances[month] += balance;
      earnings[month] += balance * netRate;
    }
    // With advances a loss is capped by what is left of the loan itself, so each is run off alone.
    if (advances || this.monthsHeld > MOST_MONTHS_HELD) this.runCohortsOff();
    if (advances) this.addAdvances(advances, months, netRate);
    this.months = Math.max(this.months, months);
    this.tally.add(loan);
  }

  private cohortOf(age: number, months: number): Cohort {
    const key = age * (MAX_PERIODS + 1) + months;
    let cohort = this.cohorts.get(key);
    if (!cohort) {
      cohort = { age, balances: new Float64Array(months + 1), earnings: new Float64Array(months) };
      this.cohorts.set(key, cohort);
      this.monthsHeld += months;
    }
    return cohort;
  }

  private runCohortsOff(): void {
    for (const cohort of this.cohorts.values()) this.addPerforming(cohort);
    this.cohorts.clear();
    this.monthsHeld = 0;
  }

  private addPerforming({ age, balances, earnings }: Cohort): void {
    const { failedSoFar, interest, principal, prepayment, defaulted, balance } = this;
    const months = earnings.length;
    const [smms, mdrs] = [this.prepaying.ahead(age, months), this.defaulting.ahead(age, months)];
    const lastDefault = months - this.lag;
    let surviving = 1;
    let failed = 0;
    let opening = balances[0];
    for (let month = 1; month <= months; month++) {
      const closing = balances[month];
      const mdr = month <= lastDefault ? mdrs[month] : 0;
      const left = 1 - mdr;
      const smm = smms[month] < left ? smms[month] : left;
      const paying = surviving * left;
      const failing = surviving * mdr;
      interest[month] += paying * earnings[month - 1];
      principal[month] += paying * (opening - closing);
      prepayment[month] += surviving * smm * closing;
      defaulted[month] += failing * opening;
      failedSoFar[month] = failed += failing;
      surviving *= left - smm;
      balance[month] += surviving * closing;
      opening = closing;
    }
  }

  /** Loans in default go on earning and amortising until they are liquidated. */
  private addAdvances(sums: NonNullable<Projection["advances"]>, months: number, netRate: number): void {
    const { scheduled, failedSoFar, interest, principal, lag, severity } = this;
    for (let month = 1; month <= months; month++) {
      const opening = scheduled[month - 1];
      const since = Math.max(month - lag, 0);
      const waiting = failedSoFar[month] - failedSoFar[since];
      const sold = since && failedSoFar[since] - failedSoFar[since - 1];
      const loss = since && sold * Math.min(severity * scheduled[since - 1], opening);
      interest[month] += (waiting + sold) * opening * netRate;
      principal[month] += waiting * (opening - scheduled[month]);
      sums.loss[month] += loss;
      sums.recovery[month] += sold * opening - loss;
      sums.inDefault[month] += waiting * scheduled[month];
    }
  }

  /** A few loans may earn less than the fee, but the pool as a whole must not. */
  private checkServicing(): void {
    const { servicing, tally } = this;
    if (this.loansBelowFee === 0 || servicing <= tally.wac + 1e-12) return;
    throw invalid("feeAboveRate")`{servicing} is ${shownPercent(servicing)}, more than the loans' average
      rate of ${shownPercent(Number(tally.wac.toFixed(6)))}.
      Give the annual fee that is kept out of their interest, such as 0.25%.`;
  }

  /** A row for each month, until nothing is left. */
  rows(): RunoffRow[] {
    const { advances, lag, severity, defaulted } = this;
    this.checkServicing();
    this.runCohortsOff();
    const rows: RunoffRow[] = [];
    const defaultedSoFar = [0];
    for (let period = 1; period <= this.months; period++) {
      const since = Math.max(period - lag, 0);
      defaultedSoFar[period] = defaultedSoFar[period - 1] + defaulted[period];
      const loss = advances?.loss[period] ?? severity * defaulted[since];
      const recovery = advances?.recovery[period] ?? defaulted[since] - loss;
      const inDefault = advances?.inDefault[period] ?? defaultedSoFar[period] - defaultedSoFar[since];
      const [interest, principal] = [this.interest[period], this.principal[period]];
      const [prepayment, balance] = [this.prepayment[period], this.balance[period]];
      const cashFlow = interest + principal + prepayment + recovery;
      if (!Number.isFinite(cashFlow + balance))
        throw noAnswer("beyondCell")`The balances grow beyond what a cell can hold.
          Use shorter terms, or rates nearer to 0.`;
      const flows = { interest, principal, prepayment, defaulted: defaulted[period], recovery, loss };
      rows.push({ period, ...flows, cashFlow, balance, inDefault });
      if (balance === 0 && inDefault === 0) break;
    }
    const { asOf } = this.assumptions;
    return asOf === undefined ? rows : withMonths(rows, asOf);
  }
}

function withMonths(rows: RunoffRow[], asOf: number): RunoffRow[] {
  const now = monthNumber(civilDate(asOf));
  if (dayOfMonth(now + rows.length, 1) > LAST_DATE)
    throw invalid("pastCalendar")`{asOf} puts the last month past the year 9999. Give an earlier date.`;
  return rows.map((row) => ({ ...row, month: dayOfMonth(now + row.period, 1) }));
}
