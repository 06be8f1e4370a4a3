import { invalid } from "../errors";
import { Money, type RoundingTerms } from "../exact/money";
import { Real } from "../exact/real";
import { accumulationFactor } from "../factors";
import { checkCount, checkPositive, checkRate, checkTerm, MAX_PERIODS } from "../limits";
import { firstTermOf, progressionOf, type ProgressionTerms, valueSeries } from "../methods/progression";
import { asList, dueFrom } from "../methods/progression-terms";
import { evenLengths } from "../periods/period";
import { PeriodRates } from "../posting/period-rates";

export interface SinkingFundTerms extends RoundingTerms, Omit<ProgressionTerms, "every"> {
  /** What the fund earns per period. */
  fundRate: number;
  nper: number;
  pv: number;
  /** What the loan costs per period. 0 gives a savings plan. */
  loanRate: number;
  /** Periods before the first deposit. */
  delay?: number;
  /** Whether the loan's interest is "paid" (default) or added to the debt. */
  interest?: "paid" | "capitalized";
  /** Deposits per period, a row each. Default 1. */
  deposits?: number;
}

export interface SinkingFundRow {
  period: number;
  /** The loan's interest that is paid. */
  interest: number;
  deposit: number;
  fundInterest: number;
  fund: number;
  /** The debt less the fund. */
  balance: number;
  /** Interest plus deposit. */
  outlay: number;
}

/** The level deposit that grows to `pv`, plus the loan's interest. */
export function sinkingFundPayment(fundRate: number, nper: number, pv: number, loanRate: number): number {
  const factor = accumulationFactor(checkRate("fundRate", fundRate), checkTerm("nper", nper));
  return checkPositive("pv", pv) / factor + pv * checkRate("loanRate", loanRate);
}

/** a(n; i&j): the loan that an outlay of 1 a period serves, through interest and a fund. */
export function twoRateAnnuityFactor(fundRate: number, nper: number, loanRate: number): number {
  return 1 / sinkingFundPayment(fundRate, nper, 1, loanRate);
}

/** The rows of LOAN.SFUND. */
export function sinkingFund(terms: SinkingFundTerms): SinkingFundRow[] {
  const money = new Money(terms);
  const nper = checkCount("nper", terms.nper);
  const perPeriod = checkCount("deposits", terms.deposits ?? 1);
  if (perPeriod * nper > MAX_PERIODS) {
    throw invalid("tooManyDeposits")`{deposits} is ${perPeriod},
      which over {nper} of ${nper} makes more than the limit of ${MAX_PERIODS} rows. Use fewer.`;
  }
  const fundRate = Real.rate(checkRate("fundRate", terms.fundRate)).splitInto(perPeriod);
  const loanRate = Real.rate(checkRate("loanRate", terms.loanRate));
  const isPaid = (terms.interest ?? "paid") === "paid";
  const first = checkCount("delay", terms.delay ?? 0, 0, nper - 1) * perPeriod + 1;
  const last = nper * perPeriod;

  const debts = [money.postedPositive("pv", terms.pv)];
  for (let period = 1; period <= nper; period++) {
    const debt = debts[period - 1];
    debts.push(isPaid ? debt : debt + money.interest(debt, loanRate));
    if (debts[period] >= money.limit) throw money.tooLarge();
  }
  const target = debts[nper];
  const deposits = planDeposits(terms, money, fundRate, target, first, last);
  const funds = money.isRounded ? undefined : fundsFromEnd(target, deposits, first, fundRate.value);
  const paidInterest = isPaid ? money.interest(target, loanRate) : 0;

  const rows: SinkingFundRow[] = [];
  for (let period = 1, fund = 0, closes = false; !closes; period++) {
    const fundInterest = money.interest(fund, fundRate);
    const due = period < first ? 0 : deposits[period - first];
    const lacking = target - fund - fundInterest;
    closes = period === last || (money.isRounded && due >= lacking);
    const deposit = closes ? lacking : due;
    const interest = period % perPeriod === 0 ? paidInterest : 0;
    fund = closes ? target : (funds?.[period] ?? fund + fundInterest + deposit);
    const debt = closes ? target : debts[Math.floor(period / perPeriod)];
    rows.push({
      period,
      interest: money.figure(interest),
      deposit: money.checkedFigure(deposit),
      fundInterest: money.figure(fundInterest),
      fund: money.checkedFigure(fund),
      balance: money.figure(debt - fund),
      outlay: money.checkedFigure(interest + deposit),
    });
  }
  return rows;
}

/** Over a very long term an unrounded deposit underflows, and a fund built forwards would never start. */
const TOO_SMALL = 1e-290;

function fundsFromEnd(
  target: number,
  deposits: Float64Array,
  first: number,
  rate: number,
): Float64Array | undefined {
  if (deposits[0] > TOO_SMALL || rate <= 0) return undefined;
  const funds = new Float64Array(first + deposits.length).fill(target, -1);
  for (let period = funds.length - 1; period > first; period--) {
    funds[period - 1] = Math.max(funds[period] - deposits[period - first], 0) / (1 + rate);
  }
  return funds;
}

function planDeposits(
  { step, growth }: SinkingFundTerms,
  money: Money,
  fundRate: Real,
  target: number,
  first: number,
  last: number,
): Float64Array {
  const rising = progressionOf({ step, growth }, money, first);
  const series = valueSeries(new PeriodRates(fundRate, evenLengths(1)), first, last, rising);
  const firstTerm = firstTermOf(series, money.held(target).times(series.discount), rising);
  return asList(dueFrom(firstTerm, first, { money, horizon: last, progression: rising }), last - first + 1);
}
