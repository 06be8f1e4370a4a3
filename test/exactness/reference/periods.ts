import { periodsAfter, rolled, yearsBetween } from "./calendar";
import { Fraction, least, ONE, ratio, span, ZERO } from "./fraction";
import type { Events, Loan } from "./terms";

interface Change {
  kind: "rate" | "prepayment" | "drawdown";
  figure: Fraction;
  date: number;
  /** How much of the period's length has passed. */
  elapsed: Fraction;
}

export interface Period {
  date?: number;
  /** What the rate is multiplied by: 1 without dates, else a fraction of a year. */
  length: Fraction;
  /** The length that the instalment is worked out on. */
  plannedLength: Fraction;
  /** What happens before the payment, in order. */
  changes: Change[];
  /** Prepayments made with the payment. */
  extras: Fraction[];
}

const listed = (events: Loan["extra"]): Events => (Array.isArray(events) ? events : []);

function extrasAt({ extra }: Loan, when: number) {
  if (extra instanceof Fraction) return [extra];
  return listed(extra).flatMap(([at, amount]) => (at === when ? [amount] : []));
}

function undatedPeriod(loan: Loan, k: number): Period {
  const length = loan.type === 1 && k === 1 ? ZERO : ONE;
  const changes = listed(loan.rates)
    .filter(([first]) => first === k)
    .map(([, figure]): Change => ({ kind: "rate", figure, date: k, elapsed: ZERO }));
  return { length, plannedLength: length, changes, extras: extrasAt(loan, k) };
}

function unrolledDueDate({ startDate, firstDate, perYear = 12, type = 0 }: Loan, k: number) {
  if (k === 0) return startDate!;
  return firstDate ? periodsAfter(firstDate, k - 1, perYear) : periodsAfter(startDate!, k - type, perYear);
}

export function dueDate(loan: Loan, k: number) {
  const date = unrolledDueDate(loan, k);
  return date === loan.startDate ? date : rolled(date, loan);
}

function datedPeriod(loan: Loan, k: number): Period {
  const { startDate, firstDate, perYear = 12, dayCount = "30/360" } = loan;
  const [opens, date] = [dueDate(loan, k - 1), dueDate(loan, k)];
  const inAdvance = loan.type === 1 && k === 1;
  const regular =
    k > 1 ||
    !firstDate ||
    periodsAfter(startDate!, 1, perYear) === firstDate ||
    periodsAfter(firstDate, -1, perYear) === startDate;
  const nominal = inAdvance ? ZERO : ratio(1, perYear);
  let length = yearsBetween(opens, date, dayCount);
  if (dayCount.startsWith("30")) length = regular ? nominal : yearsBetween(opens, firstDate!, dayCount);

  const within = (kind: Change["kind"], events: Events, first: number) =>
    events
      .filter(([day]) => day >= first && day < date)
      .map(([day, figure]): Change => {
        return { kind, figure, date: day, elapsed: least(yearsBetween(opens, day, dayCount), length) };
      });
  const changes = [
    ...within("rate", listed(loan.rates), opens),
    ...within("drawdown", listed(loan.drawdowns), opens),
    ...within("prepayment", listed(loan.extra), opens + 1),
  ].sort((a, b) => a.date - b.date);
  const plannedLength = loan.paymentRule === "nominal" ? nominal : length;
  return { date, length, plannedLength, changes, extras: extrasAt(loan, date) };
}

/** The loan's periods by number, from 1. */
export function periodsOf(loan: Loan) {
  const known: Period[] = [];
  return (k: number) => (known[k] ??= loan.startDate ? datedPeriod(loan, k) : undatedPeriod(loan, k));
}

/** The rate that each of the first `count` periods bears, stretch by stretch. */
export function periodRates(loan: Loan, count: number) {
  const period = periodsOf(loan);
  let rate = loan.rate;
  return span(1, count).map((k) => {
    const { length, changes } = period(k);
    let borne = rate.times(length);
    for (const { figure, elapsed } of changes.filter(({ kind }) => kind === "rate")) {
      borne = borne.plus(figure.minus(rate).times(length.minus(elapsed)));
      rate = figure;
    }
    return borne;
  });
}
