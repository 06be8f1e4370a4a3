import { annuityFactor } from "../../engine/factors";
import { positionOf } from "../../engine/valuation/refinance";
import { above, constant, f, type Formula, here, opening, range } from "../../workbook/formula";
import { inUse, lastOf, proof, workingColumn } from "../../workbook/formula-kit";
import type { Column, Proof, Table } from "../../workbook/spec";
import { hasColumn, numbersIn, rounded, sum } from "../figures";
import type { Figure } from "../plan";
import { gapIn, gauge, inAllRows } from "../sheet/proofs";
import { annuityFormula } from "../sheet/rates";
import { nudgeCompounded, roundCompounded, roundSum } from "../sheet/rounding";
import { money, NEW_RATE, newPeriods, OLD_RATE, paidOut, periodsLeft, type Replacement } from "./tables";

const [NEVER, THE_END] = ["never", "the end"];

/** The running totals that start below 0 by the costs, and what each one goes by. */
const MEASURES = { cashAhead: "by payments", interestAhead: "by interest" };

export type Gains = Record<keyof typeof MEASURES, number[]>;

/** Where the gain in interest starts, if there are closing costs or a penalty. */
function behind({ closing, penalty }: Replacement): Formula | undefined {
  const charged = penalty && f`(${penalty})`;
  return closing ? f`-${closing.formula}-${charged}` : charged && f`-${charged}`;
}

/**
 * What the borrower is ahead by after each payment: in payments, against the closing costs; and in interest, against
 * the penalty too. A longer term lowers the payment without saving anything, which only the second shows.
 */
export function gainsOf(table: Table, { loans, result, newRate, newNper, closing }: Replacement): Gains {
  const positions = loans.map(positionOf);
  const interestIn = (period: number, rate: number, payment: number, periods: number): number =>
    period > periods ? 0 : rate * payment * annuityFactor(rate, periods - period + 1);
  let cash = -(closing?.value ?? 0);
  let saved = cash - result.penalty;
  const interestAhead = numbersIn(table, "period").map((period) => {
    const old = positions.map((position, at) =>
      interestIn(period, loans[at].rate, position.payment, position.periodsLeft),
    );
    saved += sum(old) - interestIn(period, newRate, result.newPayment, newNper);
    return rounded(nudgeCompounded(saved));
  });
  const cashAhead = numbersIn(table, "difference").map((each) => (cash = rounded(cash + each)));
  return { cashAhead, interestAhead };
}

/** The table with the gains that have a cost to make up for. */
export function withRunningGains(table: Table, replacement: Replacement, ahead: Gains): Table {
  const { result, closing } = replacement;
  const costs = behind(replacement);
  if (!costs) return table;
  const start = {
    value: rounded(nudgeCompounded(-(closing?.value ?? 0) - result.penalty)),
    formula: roundCompounded(costs, {}),
  };
  const gains: Column[] = [
    {
      ...money("cashAhead", "Ahead in payments", ahead.cashAhead, "balance"),
      opening: closing && paidOut(closing),
    },
    { ...money("interestAhead", "Ahead in interest", ahead.interestAhead, "balance"), opening: start },
  ];
  return { ...table, columns: [...table.columns, ...gains.filter((column) => column.opening)] };
}

/** For each of those totals that the table has: the month in which it first reaches 0, and the last of its first run above 0. */
export function breakEvenFigures(table: Table, perYear: number): Figure[] {
  const monthOf = (period: Formula): Formula => f`ROUNDUP((${period})*12/PerYear,0)`;
  const firstPeriod = (holds: Formula): Formula =>
    f`RowsInUse-SUMPRODUCT(MAX(${holds}*(RowsInUse-${here("period")})))`;
  return Object.entries(MEASURES).flatMap(([id, measure]): Figure[] => {
    if (!hasColumn(table, id)) return [];
    const month = (key: string, words: string, row: number, otherwise: string, formula: Formula): Figure => ({
      id: id + key,
      label: `${words}, ${measure}`,
      display: "count",
      value: row < 0 ? otherwise : Math.ceil(((row + 1) * 12) / perYear),
      formula: inAllRows(formula),
    });
    const gains = numbersIn(table, id);
    const even = gains.findIndex((gain) => gain >= 0);
    const last = gains.findIndex((gain, row) => gain > 0 && gains[row + 1] <= 0);
    const lasting = gains.some((gain) => gain > 0) ? THE_END : NEVER;

    const evenFormula = f`IF(MAX(${range(id)})<0,${constant(NEVER)},${monthOf(firstPeriod(f`${here(id)}>=0`))})`;
    const ends = range(`${id} ends`);
    const lastingFormula = f`IF(MAX(${range(id)})>0,${constant(THE_END)},${constant(NEVER)})`;
    const lastFormula = f`IF(COUNT(${ends})=0,${lastingFormula},${monthOf(f`MIN(${ends})`)})`;
    return [
      month("Month", "Break-even month", even, NEVER, evenFormula),
      month("Until", "Ahead until month", last, lasting, lastFormula),
    ];
  });
}

/** Holds the last period of a run ahead, in the row in which that run is over. */
function runEnds(id: keyof Gains): Column {
  const formula = inUse(f`IF(AND(${above(id)}>0,${here(id)}<=0),${above("period")},"")`);
  return workingColumn(`${id} ends`, `Last ahead ${MEASURES[id]}`, "count", formula);
}

/** The old loans' columns that a SUMPRODUCT reads, which need a 0 in the spare rows. */
const FILLED = { "old rate": "Rate or 0", left: "Left or 0", exactPayment: "Payment or 0" };
const filled = (id: string): string => `filled ${id}`;

interface GainFormulas {
  formulas: Record<string, Formula>;
  columns: Column[];
  loanColumns: Column[];
  proofs: Proof[];
}

export function gainFormulas(replacement: Replacement): GainFormulas {
  const { loans, closing } = replacement;
  const costs = behind(replacement);
  if (!costs) return { formulas: {}, columns: [], loanColumns: [], proofs: [] };
  const [several, period] = [loans.length > 1, here("period")];
  const interest = (rate: Formula, periods: Formula, payment: Formula): Formula =>
    f`${rate}*${payment}*${annuityFormula(rate, f`(${periods}-${period}+1)*(${periods}>=${period})`)}`;
  const [rates, left, payments] = Object.keys(FILLED).map((id) => range(filled(id)));
  const oldInterest = several
    ? f`SUMPRODUCT(${interest(rates, left, payments)})`
    : interest(OLD_RATE, periodsLeft(replacement), f`OldPayment`);
  const newInterest = interest(NEW_RATE, newPeriods(replacement), f`NewPayment`);
  const saved = f`${above("interestSaved")}+${here("oldInterest")}-${here("newInterest")}`;

  const { inRows, apart } = gauge({}, f`Owed`);
  const oldInAll = several
    ? f`SUMPRODUCT(${range("exactPayment")},${range("left")})`
    : f`OldPayment*${periodsLeft(replacement)}`;
  const gapInAll = f`${lastOf("interestSaved")}-${oldInAll}+NewPayment*${newPeriods(replacement)}-${closing && opening("soFar")}`;
  const miscopied = (id: string): Formula =>
    gauge({ decimals: "none" }, f`Owed`).apart(f`SUM(${range(filled(id))})-SUM(${range(id)})`);
  return {
    formulas: {
      cashAhead: inUse(roundSum(f`${above("cashAhead")}+${here("difference")}`)),
      interestAhead: inUse(roundCompounded(here("interestSaved"), {})),
    },
    columns: [
      workingColumn("oldInterest", "Old interest", "number", inUse(oldInterest)),
      workingColumn("newInterest", "New interest", "number", inUse(newInterest)),
      workingColumn("interestSaved", "Interest saved, unrounded", "number", inUse(saved), { formula: costs }),
      ...(closing ? [runEnds("cashAhead")] : []),
      runEnds("interestAhead"),
    ],
    loanColumns: Object.entries(FILLED).map(([id, label]) =>
      workingColumn(filled(id), label, "number", f`N(${here(id)})`),
    ),
    proofs: [
      proof(
        "the gains roll forward, and the interest saved is the old payments less the new ones",
        closing && inRows(gapIn("cashAhead", above("cashAhead"), here("difference"))),
        inRows(gapIn("interestAhead", here("interestSaved")), { units: "half" }),
        apart(gapInAll, { times: f`RowsInUse` }),
        ...(several ? Object.keys(FILLED).map(miscopied) : []),
      ),
    ],
  };
}
