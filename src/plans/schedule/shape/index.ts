import { lastPeriod, type Loan } from "../loan";
import type { Wants } from "../wants";
import { withoutPrepayments } from "../work-loan";
import { type Dates, datesOf } from "./dates";
import { rateEffectsOf, type Rates, ratesOf } from "./rates";
import { type Repayment, repaymentOf } from "./repayment";

export interface Shape {
  loan: Loan;
  options: Loan["options"];
  unknown: Loan["unknown"];
  dates: Dates;
  rates: Rates;
  repayment: Repayment;
  /** Whether the same loan runs alongside without its prepayments, to show what they save. */
  showsSavings: boolean;
  /** The periods that the columns need now. */
  rows: number;
}

/** What decides which columns a loan's sheet has. It stays as built; the inputs do not. */
export function shapeOf(loan: Loan, wants: Wants): Shape {
  const { options, unknown } = loan;
  const prepays = options.extra !== undefined;
  const repayment = repaymentOf(loan, wants);
  const effects = rateEffectsOf(loan, repayment, wants);
  const dates = datesOf(loan, repayment, effects, wants);
  const bare = effects.outruns && prepays ? withoutPrepayments(loan) : loan.posted;
  const movedEnds = effects.outruns ? [loan.posted, bare ?? loan.posted].map(lastPeriod) : [];
  const periods = Math.max(loan.posted.known.periods, ...movedEnds);
  return {
    loan,
    options,
    unknown,
    dates,
    rates: ratesOf(loan, effects, periods, wants),
    repayment,
    showsSavings: (prepays || repayment.prepaid !== undefined) && !repayment.termIsOpen && bare !== undefined,
    rows: (dates.looksAhead && options.amortizeOver) || periods,
  };
}
