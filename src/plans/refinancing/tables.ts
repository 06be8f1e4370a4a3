import { COLUMNS } from "../../cells/columns";
import { REFINANCE_LINES } from "../../cells/worksheet/decisions";
import { compoundFactor } from "../../engine/factors";
import { listOf } from "../../engine/lists";
import { positionOf, type Refinancing, type RunningLoan } from "../../engine/valuation/refinance";
import { f, type Formula, range } from "../../workbook/formula";
import type { Column, Table } from "../../workbook/spec";
import { type Amount, rounded, sum } from "../figures";
import { perPeriod } from "../sheet/rates";
import { nudgeCompounded } from "../sheet/rounding";

/** What a refinancing is worked out from. The first loan is in the input cells, and the others in the list named OtherLoans. */
export interface Replacement {
  loans: RunningLoan[];
  /** The first loan's cells. One that is given as it stands now starts afresh, with no payments made. */
  cells: { amount: Formula; periods: Formula; made?: Formula };
  result: Refinancing;
  newRate: number;
  newNper: number;
  /** Whether the new term has a cell. Without one it is what is left of the longest old loan. */
  hasNewTerm: boolean;
  closing?: Amount;
  penalty?: Formula;
}

export const OLD_RATE = perPeriod("AnnualRate");
export const NEW_RATE = perPeriod("NewRate");
export const AS_FIRST_LENT = { amount: f`Amount`, periods: f`Periods`, made: f`PaymentsMade` };
export const AS_OWED_NOW = { amount: f`BalanceNow`, periods: f`TermLeft` };

export function periodsLeft({ cells }: Replacement): Formula {
  return f`(${cells.periods}-${cells.made})`;
}

export function newPeriods(replacement: Replacement): Formula {
  const { loans, hasNewTerm } = replacement;
  return hasNewTerm ? f`NewPeriods` : loans.length > 1 ? f`MAX(${range("left")})` : periodsLeft(replacement);
}

/** Where a running gain starts. */
export function paidOut(closing: Amount): Column["opening"] {
  return { value: 0 - closing.value, formula: f`-${closing.formula}` };
}

export function money(id: string, label: string, values: number[], kind: Column["kind"] = "flow"): Column {
  return { id, label, display: "money", kind, values };
}

/**
 * What is paid in each period from now, with and without the change, in cents that add up as they are shown.
 * The running total is what gets rounded, so that it ends at the saving.
 */
export function savingsTable({ loans, result, newRate, newNper, closing }: Replacement): Table {
  const positions = loans.map(positionOf);
  const inCents = positions.map(({ payment }) => rounded(payment));
  const room = positions.reduce((longest, { periodsLeft }) => Math.max(longest, periodsLeft), newNper);
  const periods = listOf(room, (row) => row + 1);
  const due = (payments: number[]): number[] =>
    periods.map((period) => sum(payments.filter((_, at) => period <= positions[at].periodsLeft)));
  const [old, exactOld] = [due(inCents), due(positions.map(({ payment }) => payment))];
  const fresh = periods.map((period) => (period <= newNper ? result.newPayment : 0));
  let saved = 0;
  const gross = periods.map((period, row) =>
    rounded(nudgeCompounded((saved += (exactOld[row] - fresh[row]) / compoundFactor(newRate, period)))),
  );
  const soFar = gross.map((each) => rounded(each - (closing?.value ?? 0)));
  const freshInCents = fresh.map((each) => rounded(each));
  const differences = old.map((each, row) => rounded(each - freshInCents[row]));
  const presentValues = gross.map((each, row) => rounded(each - (gross[row - 1] ?? 0)));
  const columns: Column[] = [
    { id: "period", ...COLUMNS.period, values: periods, opening: { value: 0 } },
    money("oldPayment", REFINANCE_LINES.oldPayment, old),
    money("newPayment", REFINANCE_LINES.newPayment, freshInCents),
    money("difference", "Difference", differences),
    money("presentValue", COLUMNS.presentValue.label, presentValues),
    {
      ...money("soFar", "Saved so far", soFar, "balance"),
      opening: closing ? paidOut(closing) : { value: 0 },
    },
  ];
  return { title: "Payments from now on", room, columns };
}
