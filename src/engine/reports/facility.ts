import { civilDate, isoDate } from "../dates/civil";
import { countsWeeks, periodsFrom } from "../dates/frequencies";
import { invalid, phrase } from "../errors";
import { checkNotNegative, refuseAlone } from "../limits";
import { inOrder } from "../lists";
import { datedTimeline } from "../loan/dated-timeline";
import type { DatedLoanTerms, Events, Share } from "../loan/terms";
import { firstWhere } from "../lookups";
import type { LoanPast } from "../methods/share-a-year";
import { DatedPeriods } from "../periods/dated-periods";

/** A dated loan, with what its books need besides. */
export interface Facility extends DatedLoanTerms {
  /** Fees, costs and discount at the start. Negative for a premium. */
  costs?: number | Share;
  /** Whether a reporting day's own interest, fees and costs count. */
  inclusive?: boolean;
  /** Rows of (due date, scheduled principal), on a bullet loan. */
  instalments?: Events;
  /** For a loan that already runs: the day on which `pv` is owed, and `costs` are unamortised. */
  owedAt?: number;
  past?: LoanPast;
}

/** The terms to post. Instalments make a list of principal parts, and the rest falls due at the end. */
export function agreedTerms(facility: Facility): DatedLoanTerms {
  const { instalments = [], drawdowns = [], method, amortRate, grace = 0 } = facility;
  if (instalments.length === 0) return facility;
  if (method !== "bullet" || amortRate !== undefined)
    refuseAlone("instalments", phrase`{method} {method=bullet} and no {amortRate}`);
  const { lengths, dueDate } = datedTimeline(facility);
  const term = lengths.term ?? Number(facility.nper);
  const parts = new Array<number>(term + 1).fill(0);
  for (const [date, amount] of instalments) {
    const days = (period: number): number[] => [dueDate(period), lengths.dates(period).unrolledEnd];
    const period = firstWhere(grace + 1, term, (each) => Math.max(...days(each)) >= date);
    if (!days(period).includes(date)) {
      throw invalid("notADueDate")`{instalments} is dated ${isoDate(date)}, which is no due date of principal.
        Give one such as ${isoDate(dueDate(period))}, or make it a prepayment.`;
    }
    parts[period] += checkNotNegative("instalments", amount);
  }
  const [due, drawn] = [instalments, drawdowns].map((rows) => rows.reduce((sum, row) => sum + row[1], 0));
  const lent = Number(facility.pv) + drawn;
  if (!facility.pik && due > lent * (1 + 1e-14)) {
    throw invalid("listOverpays")`{instalments} repays ${due}, but only ${lent} is owed. Lower one.`;
  }
  return { ...facility, method: "linear", principals: parts.slice(grace + 1, term) };
}

/**
 * A facility that owes `balance` on a day, as a loan that starts on its last day of payment. `hasStart` is false
 * where `startDate` is only some day before that, and nothing can be counted from it.
 */
export function takenUp(agreed: Facility, balance: number, owedAt: number, hasStart: boolean): Facility {
  const periods = new DatedPeriods(agreed);
  const term = periods.term ?? Number(agreed.nper);
  const paid = firstWhere(1, term + 1, (period) => periods.dueDate(period) > owedAt) - 1;
  if (paid === term) {
    throw invalid("pastMaturity")`{maturity} is ${isoDate(periods.dueDate(term))}, but the facility still
      runs on ${isoDate(owedAt)}. Correct it, or give an earlier {from}.`;
  }
  const startDate = paid === 0 ? agreed.startDate : periods.dates(paid).end;
  const later = <Row extends readonly unknown[]>(rows: readonly Row[] | undefined): Row[] | undefined =>
    rows?.filter(([date]) => Number(date) > owedAt);
  const rates = agreed.rates && inOrder(agreed.rates);
  const { balloon, perYear = 12 } = agreed;
  const lent = Number(agreed.pv);
  const running: Facility = {
    ...agreed,
    pv: balance,
    startDate,
    owedAt,
    past: { lent, periods: hasStart ? paid : 0 },
    balloon: typeof balloon === "object" ? balloon.share * lent : balloon,
    annualRate: rates?.filter(([date]) => date <= startDate).pop()?.[1] ?? agreed.annualRate,
    rates: rates?.filter(([date]) => date > startDate),
    drawdowns: later(agreed.drawdowns),
    extra: typeof agreed.extra === "number" ? agreed.extra : later(agreed.extra),
    instalments: later(agreed.instalments),
  };
  if (paid === 0) return running;

  const [next, maturity] = [paid + 1, term].map((period) => periods.dates(period).unrolledEnd);
  const anchor = agreed.firstDate ?? (agreed.maturity ? undefined : agreed.startDate);
  const endOfMonth =
    agreed.endOfMonth ?? (anchor ? civilDate(anchor).day === 31 && perYear <= 12 : undefined);
  // Counted back, a short last period would move to the front, and a week that a roll cuts short would join the next.
  const isOffBeat =
    periods.lastStub || (anchor && periodsFrom(maturity, perYear, endOfMonth)(paid + 1 - term) !== next);
  const left = (count?: number): number | undefined =>
    hasStart ? count && Math.max(count - paid, 0) : count;
  return {
    ...running,
    nper: undefined,
    maturity,
    endOfMonth,
    firstDate: isOffBeat || countsWeeks(perYear) ? next : undefined,
    grace: left(agreed.grace),
    amortizeOver: left(agreed.amortizeOver),
    interestAt: left(agreed.interestAt),
    type: undefined,
    oddDays: undefined,
    oddDayCount: undefined,
  };
}
