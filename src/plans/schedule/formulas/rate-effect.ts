import { above, bottom, f, type Formula, here, range, withNearCells } from "../../../workbook/formula";
import { anyOf, fault, joined, type Part } from "../../../workbook/formula-kit";
import type { Column, Fault } from "../../../workbook/spec";
import type { Shape } from "../shape";
import type { Rates } from "../shape/rates";
import type { Repayment } from "../shape/repayment";
import { column, PERIOD } from "./columns";
import { afterGrace } from "./progression";
import { evenRate, rowRate } from "./rates";
import { owedAfter } from "./valuation";

/** A row's formula as it would stand without the row's new rate. */
export function atOldRate({ held }: Rates, formula: Formula): Formula {
  const setByRate = [held, "rateNumber", "plannedEnd"];
  return withNearCells(formula, (id, row) => row === "here" && setByRate.includes(id) && above(id));
}

/** Whether a row takes all that is owed, whatever its instalment. */
export function isLastPeriod({ rates, options }: Shape): Formula {
  if (rates.outruns) return f`AND(${PERIOD}=Periods,${here("termMoves")}=0)`;
  if (!rates.shortens) return f`${PERIOD}=Periods`;
  return f`${PERIOD}=${options.amortizeOver ? f`MIN(Periods,${here("plannedEnd")})` : here("plannedEnd")}`;
}

/** From the first new rate that the instalment does not follow, the loan runs until it is repaid. */
export function movingTerm({ dates, repayment, showsSavings }: Shape): Part {
  const counted = afterGrace(repayment, f`${above("termMoves")}+COUNT(${here("newRate")})`, here(dates.key));
  const when = anyOf(f`N(${bottom("balance")})>0`, showsSavings && f`N(${bottom("bare balance")})>0`);
  const message =
    "at these rates the instalment does not repay the loan within the rows of this sheet. Build it again.";
  return joined(column("termMoves", counted, dates.key, { value: 0 }), fault(when, message));
}

/**
 * The period to which instalments are planned. At a new rate it moves up to the one in which the old instalment
 * would have cleared the debt. `instalment` is that one, and `from` the first period that has one.
 */
export function plannedEnd(shape: Shape, instalment: Formula, from: Formula): Column[] {
  const { options, dates, rates, repayment } = shape;
  const isAsked = options.rateEffect ?? options.extra;
  const moves = f`AND(${here("newRate")}<>"",${PERIOD}>=${from},${!isAsked && f`${repayment.prepaidInAll}>0`})`;
  const periodsFor = (debt: Formula): Formula => {
    if (!repayment.coversInterest) return f`${debt}/${instalment}`;
    const old = atOldRate(rates, evenRate(rates));
    const rate = options.dayCount === "ACT/360" ? f`${old}*365/360` : old;
    // Interest that is cut off saves half a unit a period, on average.
    const saved = options.interestRounding === "down" && f`IF(${old}>0,${repayment.unit}/2,0)`;
    return f`NPER(${rate},-${instalment}-${saved},${debt})`;
  };
  const within = (period: Formula): Formula =>
    f`IFERROR(MAX(${PERIOD},MIN(${above("plannedEnd")},${period})),${above("plannedEnd")})`;
  const end = (when: Formula, after: Formula, debt: Formula): Column => {
    const moved = within(f`${after}-INT(-ROUND(${periodsFor(debt)},9))`);
    const first = { formula: repayment.horizon };
    return column("plannedEnd", f`IF(${when},${moved},${above("plannedEnd")})`, "period", first);
  };
  if (!(dates.countsDays && repayment.coversInterest)) return [end(moves, f`${PERIOD}-1`, evenDebt(shape))];

  // NPER knows only even periods. So it guesses, and then settles what the real periods leave at the guess.
  const guess = within(f`${PERIOD}-1+ROUND(${periodsFor(above("balance"))},0)`);
  const guessed = here("guessedEnd");
  return [
    column("guessedEnd", f`IF(${moves},${guess},"")`),
    column("leftAtGuess", atOldRate(rates, owedAfter(rates, instalment, guessed)), "guessedEnd"),
    end(f`${guessed}<>""`, guessed, here("leftAtGuess")),
  ];
}

/** The debt that a regular period at the old rate would bring to the same as the opening balance. */
function evenDebt(shape: Shape): Formula {
  const { dates, rates, repayment } = shape;
  if (!repayment.coversInterest || !dates.firstLength) return above("balance");
  return atOldRate(rates, f`${above("balance")}*(1+${rowRate(shape)})/(1+${rates.inForce})`);
}

/** What the pane would work out otherwise than this sheet, once it is typed in. */
export function unfollowedRates({ prepaidInAll }: Repayment): Fault {
  const message =
    "this sheet cannot keep the time that prepayments save when the rate changes. Load it into the pane, and build it again.";
  return fault(f`AND(COUNT(${range("newRate")})>0,${prepaidInAll}>0)`, message);
}
