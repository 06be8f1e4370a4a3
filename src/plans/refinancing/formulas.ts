import { MERGELOANS_LINES, REFINANCE_LINES } from "../../cells/worksheet/decisions";
import { applying } from "../../engine/lists";
import type { Refinancing } from "../../engine/valuation/refinance";
import { above, bottom, cell, f, type Formula, here, opening, range } from "../../workbook/formula";
import { counter, fault, inUse, withFormulas, working, workingColumn } from "../../workbook/formula-kit";
import type { Line, Table } from "../../workbook/spec";
import { functionFault, loanCall, option, optionArguments } from "../sheet/function-call";
import { roomFault, roomFor } from "../sheet/limits";
import { extended, type LiveSheet } from "../sheet/live-sheet";
import { annuityFormula } from "../sheet/rates";
import { roundCompounded, roundSum } from "../sheet/rounding";
import { gainFormulas } from "./break-even";
import { penaltyShare, type PenaltyGiven } from "./costs";
import { isShare } from "../form/questions";
import { firstLoan, loansFormulas } from "./old-loans";
import { refinancingProofs } from "./proofs";
import { NEW_RATE, newPeriods, OLD_RATE, periodsLeft, type Replacement } from "./tables";

function levelPayment({ cells }: Replacement): Formula {
  return f`PMT(${OLD_RATE},${cells.periods},-${cells.amount})`;
}

/** The lines of LOAN.REFINANCE's block, each in a formula of Excel's own. */
function workingsOf(replacement: Replacement): Record<keyof Refinancing, Line> {
  const summed = (id: string, alone: Formula): Formula =>
    replacement.loans.length > 1 ? f`SUM(${range(id)})` : alone;
  const line = (id: keyof Refinancing, name: string, formula: Formula): Line =>
    working(name, REFINANCE_LINES[id], id === "breakEvenPayments" ? "number" : "money", formula);
  const worthAt = (rate: Formula): Formula => f`OldPayment*${annuityFormula(rate, periodsLeft(replacement))}`;
  const newPayment = f`PMT(${NEW_RATE},${newPeriods(replacement)},-(Owed+PenaltyDue))`;
  const breakEven = f`${summed("atNewRate", worthAt(NEW_RATE))}-Owed`;
  return {
    balance: line("balance", "Owed", summed("exactBalance", worthAt(OLD_RATE))),
    penalty: line("penalty", "PenaltyDue", replacement.penalty ?? f`0`),
    oldPayment: line("oldPayment", "OldPayment", summed("exactPayment", levelPayment(replacement))),
    newPayment: line("newPayment", "NewPayment", newPayment),
    breakEvenPenalty: line("breakEvenPenalty", "BreakEven", breakEven),
    breakEvenPayments: line("breakEvenPayments", "BreakEvenPayments", f`BreakEven/OldPayment`),
    saving: line("saving", "Saving", f`BreakEven-PenaltyDue`),
  };
}

export function refinancingFormulas(replacement: Replacement, tables: Table[]): LiveSheet {
  const [table, several] = [tables[tables.length - 1], tables.length > 1];
  const room = roomFor(table.room);
  const [period, left] = [here("period"), periodsLeft(replacement)];
  const rows = f`MAX(${several ? range("left") : left},${replacement.hasNewTerm && f`NewPeriods`})`;
  const old = (id: string): Formula =>
    several ? f`SUMIF(${range("left")},">="&${period},${range(id)})` : f`IF(${period}<=${left},OldPayment,0)`;
  const fresh = f`IF(${period}<=${newPeriods(replacement)},NewPayment,0)`;
  const saved = f`${above("saved")}+(${old("exactPayment")}-${fresh})/${here("grown")}`;
  const gross = roundCompounded(here("saved"), {});
  const gains = gainFormulas(replacement);
  const formulas = {
    ...gains.formulas,
    period: counter("period", f`${above("period")}<${rows}`),
    oldPayment: inUse(roundSum(old("itsPayment"))),
    newPayment: inUse(roundSum(fresh)),
    difference: inUse(roundSum(f`${here("oldPayment")}-${here("newPayment")}`)),
    presentValue: inUse(roundSum(f`${here("soFar")}-${above("soFar")}`)),
    soFar: inUse(replacement.closing ? roundSum(f`${gross}+${opening("soFar")}`) : gross),
  };
  const added = [
    workingColumn("grown", "Growth of 1", "number", inUse(f`(1+${NEW_RATE})^${period}`)),
    workingColumn("saved", "Saved, unrounded", "number", inUse(saved), { value: 0 }),
    ...gains.columns,
  ];
  return {
    constants: { LoanFields: [4, "Numbers in each row of the other loans"] },
    workings: Object.values(workingsOf(replacement)),
    tables: [
      ...(several ? [loansFormulas(replacement, tables[0], gains.loanColumns)] : []),
      withFormulas(table, room, formulas, added),
    ],
    proofs: [...refinancingProofs(replacement), ...gains.proofs],
    faults: applying(
      { when: f`${left}<=0`, message: "the old loan is already paid off." },
      several &&
        fault(
          f`OR(COUNT(OtherLoans)<>LoanFields*(COUNT(${range("loan")})-1),MIN(${range("left")},${range("old pv")})<=0)`,
          "each of the other loans needs four numbers, an amount above 0 and a payment left.",
        ),
      roomFault(rows, room),
    ),
  };
}

/** The same sheet, whose workings come from LOAN.REFINANCE or LOAN.MERGELOANS. */
export function refinancingFunction(
  replacement: Replacement,
  penalty: PenaltyGiven,
  tables: Table[],
): LiveSheet {
  const sheet = extended({ faults: [functionFault(f`Saving`)] }, refinancingFormulas(replacement, tables));
  // The function gives Owed, so a share of that must be worked out without it.
  const owed =
    replacement.loans.length > 1
      ? f`SUM(${range("exactBalance")})`
      : f`${levelPayment(replacement)}*${annuityFormula(OLD_RATE, periodsLeft(replacement))}`;
  const options = optionArguments(penalty, isShare(penalty.penalty) ? { penalty: penaltyShare(owed) } : {});
  if (replacement.loans.length === 1) {
    if (replacement.hasNewTerm) options.push(...option("newNper", f`NewPeriods`));
    const [, ...terms] = firstLoan(replacement);
    return { ...sheet, workingsSpill: loanCall("REFINANCE", OLD_RATE, ...terms, NEW_RATE, ...options) };
  }
  const lines = workingsOf(replacement);
  const loans = f`${cell("old rate", 0)}:${bottom("old period")}`;
  return {
    ...sheet,
    workings: Object.keys(MERGELOANS_LINES).map((id) => lines[id as keyof Refinancing]),
    workingsSpill: loanCall("MERGELOANS", loans, NEW_RATE, newPeriods(replacement), ...options),
  };
}
