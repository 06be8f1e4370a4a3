import type { AddOnTerms } from "../../engine/tables/rule-of-78";
import { above, f, type Formula, here, opening } from "../../workbook/formula";
import { counter, inUse, proof, withFormulas, working } from "../../workbook/formula-kit";
import type { Proof, Table } from "../../workbook/spec";
import { rowGaps, rowSums } from "../schedule/formulas/sums";
import { roomFault, roomFor } from "../sheet/limits";
import type { LiveSheet } from "../sheet/live-sheet";
import { beforeLast, footingProof, gapIn, gauge, interestProof, prospectiveProof } from "../sheet/proofs";
import { roundInstalment, roundProduct, roundSum } from "../sheet/rounding";

/** The charge is a sum of money in the contract, so it is rounded before anything is taken from it. */
export function chargeFormula(terms: AddOnTerms): Formula {
  return roundProduct(f`${roundSum(f`Amount`, terms)}*AnnualRate*Periods/PerYear`, terms);
}

/** Each rebate is rounded, and a row's interest is its fall, so every settlement quote is right. */
export function ruleOf78Formulas(terms: AddOnTerms, table: Table): LiveSheet {
  const room = roomFor(terms.nper);
  const levelPrincipal = terms.method === "principal";
  const left = f`(Periods-${here("period")})`;
  const share = terms.method === "flat" ? f`${left}/Periods` : f`${left}*(${left}+1)/(Periods*(Periods+1))`;
  const instalment = roundInstalment(levelPrincipal ? f`Lent/Periods` : f`(Lent+Charge)/Periods`, terms);
  const due = levelPrincipal ? f`Instalment` : roundSum(f`Instalment-${here("interest")}`, terms);
  const { payment, balance } = rowSums(terms);
  const formulas = {
    period: counter("period", f`${above("balance")}>0`),
    payment: inUse(payment),
    interest: inUse(roundSum(f`${above("rebate")}-${here("rebate")}`, terms)),
    principal: inUse(f`IF(${here("period")}=Periods,${above("balance")},MIN(${above("balance")},${due}))`),
    balance: inUse(balance),
    rebate: inUse(roundProduct(f`Charge*${share}`, terms)),
  };
  return {
    workings: [
      working("Lent", "Amount lent", "money", roundSum(f`Amount`, terms)),
      working("Charge", "Charge", "money", opening("rebate")),
      working("Instalment", levelPrincipal ? "Level principal" : "Level payment", "money", instalment),
    ],
    tables: [withFormulas(table, room, formulas)],
    faults: [roomFault(f`Periods`, room)],
    proofs: ruleOf78Proofs(terms),
  };
}

function ruleOf78Proofs(terms: AddOnTerms): Proof[] {
  const measure = gauge(terms, f`Lent+ABS(Charge)`);
  const { inRows } = measure;
  const levelPrincipal = terms.method === "principal";
  const share =
    terms.method === "flat" ? f`1/Periods` : f`(Periods+1-${here("period")})/(Periods*(Periods+1)/2)`;
  const left = f`1-${here("period")}/Periods`;
  const stillDue = levelPrincipal ? f`Lent*${left}` : f`(Lent+Charge)*${left}-${here("rebate")}`;
  return [
    // A row's interest lies between two rounded rebates, so it may miss its share by a whole unit.
    interestProof(inRows(gapIn("interest", f`Charge*${share}`), { units: 1 })),
    footingProof(measure, ...rowGaps(false), gapIn("rebate", above("rebate"), f`-${here("interest")}`)),
    proof(
      `every ${levelPrincipal ? "principal part" : "payment"} but the last is level`,
      inRows(beforeLast(gapIn(levelPrincipal ? "principal" : "payment", f`Instalment`))),
    ),
    prospectiveProof("balance", inRows(gapIn("balance", f`(${stillDue})`), { units: 1, times: f`Periods` })),
  ];
}
