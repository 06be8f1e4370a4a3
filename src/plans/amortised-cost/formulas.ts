import { above, f, type Formula, here, opening, range } from "../../workbook/formula";
import { fault, inUse, joined, proof, withFormulas, workingColumn } from "../../workbook/formula-kit";
import type { Proof, Table } from "../../workbook/spec";
import { loanBlock, type Wants } from "../schedule/block";
import { type Loan, paidColumn } from "../schedule/loan";
import { CREDIT, option, spilling, undatedArguments } from "../sheet/function-call";
import { extended, type LiveSheet } from "../sheet/live-sheet";
import { beforeLast, drift, gapIn, gauge, prospectiveColumn, prospectiveProof } from "../sheet/proofs";
import { roundCompounded, roundSum } from "../sheet/rounding";
import { effectiveRate, RATE_ON_SHEET } from "./effective-rate";

/** Steps that the contract fixes keep one effective rate, so they can be typed in. */
export const BOOKS_BLOCK: Wants = { newRates: "typed" };

/** The books' columns are printed, and the loan's block works behind them. */
export function amortisedCostFormulas(loan: Loan, table: Table): LiveSheet {
  const { options } = loan;
  const [period, paid, before] = [here("period"), paidColumn(loan), above("carryingAmount")];
  const round = (sum: Formula): Formula => roundSum(sum, options);
  const interest = roundCompounded(f`${before}*EffectiveRate`, options);
  const regular = options.type ? f`IF(${period}=1,0,${interest})` : interest;
  const carried = round(f`${before}+${here("effectiveInterest")}-${here(paid)}`);
  const amortised = f`${here("effectiveInterest")}-${here("interest")}-${loan.posted.fees && here("fee")}`;
  const formulas = {
    effectiveInterest: inUse(f`IF(${period}=RowsInUse,${round(f`${here(paid)}-${before}`)},${regular})`),
    amortisation: inUse(round(amortised)),
    carryingAmount: inUse(f`IF(${period}=RowsInUse,0,${carried})`),
    currentPortion: inUse(f`MAX(0,${round(f`${here("carryingAmount")}-${here("yearOn")}`)})`),
  };
  const yearOn = f`IF(${period}+PerYear>RowsInUse,0,INDEX(${range("carryingAmount")},${period}+PerYear))`;
  const adds = joined(effectiveRate(loan), {
    columns: [
      workingColumn("yearOn", "Carried a year on", "money", inUse(yearOn)),
      prospectiveColumn("stillToCarry", "Prospective carrying amount", paid, f`EffectiveRate`),
    ],
    faults: [
      fault(f`NetAmount*100<Amount`, "the first carrying amount is an amount of money, not a price per 100."),
    ],
    proofs: booksProofs(loan),
  });
  return { ...loanBlock(loan, { ...BOOKS_BLOCK, printed: { table, formulas }, adds }), ...RATE_ON_SHEET };
}

function booksProofs(loan: Loan): Proof[] {
  const { options } = loan;
  const { inRows, apart } = gauge(options, f`MAX(NetAmount,${range("carryingAmount")})`);
  const [before, now, later] = [above("carryingAmount"), here("carryingAmount"), here("yearOn")];
  const earned = f`${before}*EffectiveRate*${Boolean(options.type) && f`${here("period")}>1`}`;
  const [effective, fee] = [here("effectiveInterest"), loan.posted.fees && f`-${here("fee")}`];
  const afterFirstYear = f`SUMIF(${range("period")},">"&PerYear,${range("carryingAmount")})`;
  return [
    proof(
      "every row's effective interest, worked out again, is the same",
      inRows(beforeLast(gapIn("effectiveInterest", earned)), { units: "half" }),
    ),
    proof(
      "the carrying amount rolls forward, and gives the amortisation and the current portion",
      inRows(gapIn("carryingAmount", before, effective, f`-${here(paidColumn(loan))}`)),
      inRows(gapIn("amortisation", effective, f`-${here("interest")}`, fee)),
      inRows(gapIn("currentPortion", f`(${now}-${later})*(${now}>${later})`)),
      apart(f`SUM(${range("yearOn")})-${afterFirstYear}`, { times: f`RowsInUse` }),
    ),
    prospectiveProof(
      "carrying amount",
      inRows(gapIn("carryingAmount", here("stillToCarry")), drift(f`ABS(EffectiveRate)`)),
    ),
  ];
}

export function amortisedCostFunction(loan: Loan, table: Table, isReset: boolean): LiveSheet {
  const values = [
    ...CREDIT,
    f`NetAmount`,
    ...option("perYear", f`PerYear`),
    ...undatedArguments(loan.options),
  ];
  // The first effective rate rests on payments that a new rate has replaced in the table.
  if (isReset) return spilling(table, "AMORTCOST", values);
  const { columns, workings } = effectiveRate(loan);
  const sheet = spilling(withFormulas(table, table.room, {}, columns), "AMORTCOST", values);
  const isInAdvance = Boolean(loan.options.type);
  const worth = f`NPV(EffectiveRate,${range(paidColumn(loan))})*${isInAdvance && f`1+EffectiveRate`}`;
  const gap = f`(${worth}-${opening("carryingAmount")})*${isInAdvance && f`RowsInUse>1`}`;
  const misses = gauge({ decimals: "none" }, f`NetAmount`).apart(gap);
  const proofs = [proof("at the effective rate, the payments are worth the first carrying amount", misses)];
  return extended(sheet, RATE_ON_SHEET, { workings, fixed: ["Type"], proofs });
}
