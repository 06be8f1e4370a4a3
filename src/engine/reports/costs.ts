import { invalid, noAnswer } from "../errors";
import { Real } from "../exact/real";
import { checkSum } from "../limits";
import { methodOf } from "../loan/conflicts";
import { forecast } from "../loan/post-loan";
import { postedPart } from "../loan/shares";
import type { Share } from "../loan/terms";
import { findRate } from "../root-finder";
import { Movements } from "./movements";

/** What is left of the costs once a date's flows have happened, and time has run up to `day`. Not yet rounded. */
type Unamortised = (date: number, day: number) => number;

/** In units. A premium is negative. */
export function postedCosts(costs: number | Share, { posted: { loan, known, money } }: Movements): number {
  const { commitment, smallSums, drawdowns = [] } = loan.terms;
  const base = commitment === undefined ? known.amount : money.posted("commitment", commitment);
  const given = typeof costs === "number" ? costs : costs.share;
  const size = Math.abs(given);
  if (typeof costs === "number" && !smallSums) checkSum("costs", size, money.figure(base));
  const units = postedPart("costs", typeof costs === "number" ? size : { share: size }, base, money);
  if (given < 0 || units < base || drawdowns.length > 0) return given < 0 ? -units : units;
  throw invalid("notBelow")`{costs} comes to ${money.figure(units)}, which leaves nothing of
    ${money.figure(base)}. Give the fees and the discount, not what was received.`;
}

/** `costs` is what is unamortised on the day `since`. */
export function amortising(loan: Movements, costs: number, since: number): Unamortised {
  const { commitment, drawdowns } = loan.posted.loan.terms;
  const isDrawnLater = commitment !== undefined || Boolean(drawdowns?.length);
  return (isDrawnLater ? inStraightLine : atEffectiveRate)(loan, costs, since);
}

function inStraightLine(loan: Movements, costs: number, since: number): Unamortised {
  const { rows, posted, timeline } = loan;
  const end = timeline.dueDate(posted.known.periods);
  // What is prepaid of a revolver may be drawn again.
  const writesOff = posted.loan.terms.commitment === undefined || Boolean(posted.loan.terms.drawUntil);
  const kept = [costs];
  for (const [at, { balance, prepaid }] of rows.entries())
    kept.push(writesOff && prepaid > 0 ? (kept[at] * balance) / (balance + prepaid) : kept[at]);
  return (date, day) => {
    const past = loan.countBy(date);
    return past === rows.length || day >= end ? 0 : (kept[past] * (end - day)) / (end - since);
  };
}

/** With no prepayment, and the starting rate throughout. */
function asSigned({ posted: { loan, known }, timeline }: Movements): Movements {
  const { terms, index } = loan;
  const start = timeline.dueDate(0);
  const quoted = terms.rates?.find(([date]) => date === start)?.[1] ?? known.quotedRate;
  const rate = index ? index.fixingFor(start).plus(Real.rate(quoted)).value : quoted;
  // Interest that is paid in one sum is still earned period by period.
  const interestAt = methodOf(terms) === "annuity" ? terms.interestAt : undefined;
  const signed = { ...terms, rate, rates: [], extra: [], index: undefined, interestAt };
  return new Movements(
    forecast({ ...loan, terms: signed, index: undefined }, { ...known, quotedRate: rate }),
  );
}

function atEffectiveRate(loan: Movements, costs: number, since: number): Unamortised {
  const signed = asSigned(loan);
  const { timeline, lastPeriod, interestIn, principalIn } = signed;
  const { lengths, oddDays: odd } = timeline;
  const yearsInto = (period: number, day: number): number => {
    const years = timeline.elapsedIn(period, day) / lengths.basis;
    if (!odd || period > 1) return years;
    const oddTicks = day < odd.regularStart ? odd.dayCount.ticks(odd.start, day) : odd.ticks;
    return years + oddTicks / odd.dayCount.year;
  };
  const [years, opening] = [[0], [0, signed.posted.known.amount]];
  for (let period = 1; period <= lastPeriod; period++) {
    years.push(yearsInto(period, Infinity));
    opening.push(opening[period] - principalIn[period]);
  }

  // What is unamortised as each period opens. It is found backwards, where an error in the last bit cannot grow.
  const left = new Float64Array(lastPeriod + 2);
  const leftOn = (day: number): number => {
    const period = signed.periodOn(day);
    if (period > lastPeriod) return 0;
    const passed = years[period] > 0 ? yearsInto(period, day) / years[period] : 0;
    return left[period] + (left[period + 1] - left[period]) * passed;
  };
  const longest = years.reduce((most, each) => Math.max(most, each));
  const gapAt = (force: number): number => {
    const spread = Math.expm1(force) / longest;
    for (let period = lastPeriod; period >= 1; period--) {
      const [charge, owed] = [spread * years[period], opening[period]];
      left[period] = (left[period + 1] + charge * owed) / (1 + charge + interestIn[period] / owed);
    }
    return leftOn(since) - costs;
  };
  // A loan whose interest has stopped running has nothing to spread the costs over.
  if (!(longest > 0) || signed.periodOn(since) > lastPeriod) return inStraightLine(loan, costs, since);
  const found = findRate(gapAt);
  if (found === undefined) throw noAnswer("noRate")`No effective rate amortises {costs}. Check that amount.`;
  gapAt(Math.log1p(found));
  return (date, day) => {
    const planned = signed.balanceOn(date);
    return planned > 0 ? (leftOn(day) * loan.balanceOn(date)) / planned : 0;
  };
}
