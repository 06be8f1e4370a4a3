import { f, type Formula } from "../../../workbook/formula";
import { countsActualDays, lastPeriod, type Loan } from "../loan";
import type { Wants } from "../wants";
import type { RateEffects } from "./rates";
import type { Repayment } from "./repayment";

/** When the payments fall, and how long the periods are. */
export interface Dates {
  isDated: boolean;
  isTwiceMonthly: boolean;
  rolls: boolean;
  inAdvance: boolean;
  /** Whether interest runs on actual days, so that periods differ in length. */
  countsDays: boolean;
  /** Whether the payment is set on those days too. */
  plansOnDays: boolean;
  /** Whether the sheet has discount factors over those days. */
  discountsDays: boolean;
  /** How the odd days are paid for, where the loan is scheduled as if lent one period before its first date. */
  oddDays: "first" | "prepaid" | undefined;
  /** The first period's length in periods, where that may not be 1 while the others are even. */
  firstLength: Formula | undefined;
  /** The same for the periods that a payment is set on: the nominal rule does not look at dates. */
  plannedFirstLength: Formula | undefined;
  /** Whether some column must run to the end of the term, even if the debt is cleared sooner. */
  looksAhead: boolean;
  /** Whether the printed rows serve for that, with one cell for the payment: a lean, level loan that runs to its term. */
  isPared: boolean;
  /** The column that numbers the rows in which dates and rates are needed. */
  key: "period" | "termPeriod";
  /** The column of dates between which the periods run. */
  due: "date" | "due";
}

export function datesOf(loan: Loan, repayment: Repayment, effects: RateEffects, { isLean }: Wants): Dates {
  const { given, options, unknown, posted } = loan;
  const { method, list, fixed, rise, grace, termIsOpen, prepaid } = repayment;
  const isDated = given.startDate !== undefined;
  const inAdvance = Boolean(options.type);
  const isNominal = options.paymentRule === "nominal";
  const countsDays = countsActualDays(loan);
  const plansOnDays = countsDays && method === "annuity" && !list && !isNominal;
  const discountsDays =
    (plansOnDays && !termIsOpen) || (effects.shortens && countsDays && method === "annuity");
  const looksAhead =
    Boolean(plansOnDays || discountsDays || rise || unknown || prepaid) || options.extra !== undefined;
  const varies = fixed ?? rise ?? grace ?? prepaid ?? unknown ?? options.interestAt ?? options.remainder;
  const runsToTerm = lastPeriod(posted) >= (options.amortizeOver || posted.known.periods);
  const isPared = Boolean(isLean) && plansOnDays && runsToTerm && !varies && !effects.canChange;
  const key = looksAhead && !isPared ? "termPeriod" : "period";
  const oddDays = options.oddDays === "spread" ? undefined : options.oddDays;
  const hasOddFirst = !oddDays && (options.firstDate ?? options.endOfMonth);
  const firstLength = inAdvance ? f`0` : hasOddFirst ? f`FirstLength` : undefined;
  return {
    isDated,
    isTwiceMonthly: isDated && given.perYear === 24,
    rolls: (options.roll ?? "none") !== "none",
    inAdvance,
    countsDays,
    plansOnDays,
    discountsDays,
    oddDays,
    firstLength,
    plannedFirstLength: isNominal && !inAdvance ? undefined : firstLength,
    looksAhead,
    isPared,
    key,
    due: key === "termPeriod" || oddDays ? "due" : "date",
  };
}
