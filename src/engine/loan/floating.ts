import { invalid, phrase } from "../errors";
import { shownRate } from "../exact/meant";
import type { Real } from "../exact/real";
import { FloatingIndex } from "../interest/floating-index";
import { refuseAlone, refuseTogether } from "../limits";
import type { Contract, LoanEvent } from "../posting/contract";
import { eventsIn, ratesInForce } from "../posting/events";
import { PeriodRates } from "../posting/period-rates";
import type { Agreement } from "./agreement";
import { followsFixings } from "./conflicts";
import type { DatedTimeline } from "./dated-timeline";
import { checkQuotedRate } from "./loan-events";

type Terms = Agreement["terms"];

/** A loan's index, if it has one. Refuses the terms that cannot go with it. */
export function indexOf(terms: Terms, { lengths }: DatedTimeline): FloatingIndex | undefined {
  const { index, fixing = "advance" } = terms;
  const given = (...options: (keyof Terms)[]): string | undefined => options.find((option) => terms[option]);
  if (index === undefined) {
    const alone = given("fixing", "lookback", "shift", "lockout", "indexFloor", "roundTo");
    return alone ? refuseAlone(alone, phrase`an {index}`) : undefined;
  }
  if (!terms.dayCount) refuseAlone("index", phrase`a {dayCount}, such as {dayCount=ACT/360}`);
  if (terms.compounding) refuseTogether("compounding", "index", "a margin never compounds");
  if (terms.interestAt) refuseTogether("interestAt", "index", "the interest is not known in advance");
  if (lengths.paysOddDays) refuseTogether("oddDays", "index", "the odd days have no fixing of their own");
  const overnight = given("shift", "lockout");
  if (fixing !== "advance") checkArrears(terms);
  else if (overnight) refuseAlone(overnight, phrase`{fixing} {fixing=simple} or {fixing=compounded}`);
  return new FloatingIndex(index, terms, lengths);
}

function checkArrears(terms: Terms): void {
  if (!terms.calendar) {
    throw invalid("needsAnother")`{fixing} in arrears needs a {calendar},
      for the days on which the index is fixed. Give one, such as SOFR, London or TARGET.`;
  }
  if (terms.dayCount !== "ACT/360" && terms.dayCount !== "ACT/365") {
    throw invalid("conflict")`{fixing} in arrears needs {dayCount} {dayCount=ACT/360} or {dayCount=ACT/365}.
      Use the index's own.`;
  }
  if (followsFixings(terms)) {
    throw invalid("notWithMethod")`{fixing} in arrears cannot be used with {method} {method=annuity},
      whose payment needs the rate in advance. Use {method=bullet}, {method=linear} or {amortRate}.`;
  }
}

type Rates = Pick<Contract, "rates" | "events">;

/** Adds the index to a loan's margins, over so many periods. */
export function withIndex(loan: Agreement, margins: Rates, periods: number): Rates {
  const { terms, timeline, index } = loan;
  const { rates, events } = margins;
  if (!index) return margins;
  if (!followsFixings(terms)) return { rates: new PeriodRates(rates.quoted, rates.lengths, index), events };

  // A level payment is worked out anew at each fixing, so each is a new rate.
  let margin = rates.quoted;
  const rateIn = (period: number): Real => {
    const rate = index.rateOf(period).plus(margin);
    checkQuotedRate("index", rate.value, timeline, 1);
    return rate;
  };
  const opening = rates.at(rateIn(1));
  const changes: LoanEvent[] = [];
  for (let period = 1; period <= periods; period++) {
    const date = index.periods.dates(period).start;
    if (period > 1) changes.push({ kind: "rate", date, period, elapsed: 0, rate: rateIn(period) });
    for (const event of eventsIn(events, period)) {
      if (event.kind === "rate") margin = event.rate;
      changes.push(event.kind === "rate" ? { ...event, rate: rateIn(period) } : event);
    }
  }
  return { rates: opening, events: changes };
}

/** For each period from 1, what an agent's notice states: the days, the index rate, and that plus the margin. */
export function rateNotices(index: FloatingIndex, contract: Rates, periods: number): (number | "")[][] {
  return ratesInForce(contract, periods).map((earned, period) => {
    const dates = period > 0 && index.periods.dates(period);
    if (!dates || dates.ticks === 0) return [0, "", ""];
    const years = dates.ticks / index.periods.basis;
    const days = index.periods.dayCount.hasEqualPeriods ? Math.round(years * 360) : dates.end - dates.start;
    return [days, shownRate(index.rateOf(period).value), shownRate(earned.value / years)];
  });
}
