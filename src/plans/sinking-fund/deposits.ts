import type { RoundingTerms } from "../../engine/exact/money";
import { compoundFactor } from "../../engine/factors";
import { applying } from "../../engine/lists";
import type { SinkingFundTerms } from "../../engine/tables/sinking-fund";
import { above, below, f, type Formula, here, range } from "../../workbook/formula";
import {
  counter,
  fault,
  inUse,
  type Part,
  proof,
  termRows,
  working,
  workingColumn,
} from "../../workbook/formula-kit";
import type { Column } from "../../workbook/spec";
import {
  beforeLast,
  drift,
  gapIn,
  type Gauge,
  gauge,
  interestMisses,
  prospectiveProof,
} from "../sheet/proofs";
import { roundInstalment, roundProduct, roundSum } from "../sheet/rounding";

type Saving = RoundingTerms & Pick<SinkingFundTerms, "delay" | "step" | "growth">;

/** Why a fund has no formulas: what its first deposit grows to must fit in a cell. */
export function whyNoFundFormulas(rate: number, periods: number): string | undefined {
  if (compoundFactor(rate, periods) < 1e290) return undefined;
  return "At this rate and term the fund's growth is past what a cell holds.";
}

export const FUND_ROLLS = gapIn("fund", above("fund"), here("deposit"), here("fundInterest"));

interface Fund extends Required<Part> {
  formulas: Record<string, Formula>;
  measure: Gauge;
  /** For the caller's line on interest, which may cover a loan's too. */
  interestMisses: Formula;
}

/**
 * The deposits that bring a fund to Target in RowCount rows at DepositRate, after Skipped rows if there is a
 * delay. The caller defines those names. For rising deposits, summing what each grows to needs no special
 * case for a rate of 0, or for growth equal to the rate.
 */
export function fundDeposits(terms: Saving, largest = f`Target`): Fund {
  const [hasStep, grows] = [terms.step !== undefined, terms.growth !== undefined];
  const isLevel = !hasStep && !grows;
  const isRounded = terms.decimals !== "none";
  const row = here("row");
  const skipped = terms.delay !== undefined && f`Skipped`;
  const stepsTo = (place: Formula): Formula => f`(${place}-${skipped}-1)`;
  const afterDelay = (formula: Formula): Formula => (skipped ? f`IF(${row}<=Skipped,0,${formula})` : formula);
  const growth = grows && f`(1+Growth)^${stepsTo(row)}`;

  const growsTo = afterDelay(f`(1+DepositRate)^(RowCount-${row})*${growth}`);
  const base = isLevel
    ? f`Target/FV(DepositRate,RowCount-${skipped},-1)`
    : f`${hasStep ? f`Target-Step*SUM(${range("stepsGrowTo")})` : f`Target`}/SUM(${range("growsTo")})`;
  const planned = afterDelay(hasStep ? f`BaseDeposit+Step*${stepsTo(row)}` : f`BaseDeposit*${growth}`);
  const needed = f`IF(${row}=RowCount,Target,(N(${below("prospective")})-N(${below("planned")}))/(1+DepositRate))`;
  const due = roundInstalment(here("planned"), terms);
  const lacking = roundSum(f`Target-${above("fund")}-${here("fundInterest")}`, terms);
  const regular = isRounded ? f`MIN(${due},${lacking})` : due;
  const hasRows = f`${above("period")}<RowCount`;
  const measure = gauge(terms, largest);
  const overTerm = (id: string, label: string, formula: Formula): Column =>
    workingColumn(id, label, "number", inUse(formula, "row"));
  return {
    workings: [working("BaseDeposit", `${isLevel ? "Level" : "First"} deposit, unrounded`, "number", base)],
    columns: [
      termRows(f`RowCount`),
      ...(isLevel ? [] : [overTerm("growsTo", "Grows to", growsTo)]),
      ...(hasStep ? [overTerm("stepsGrowTo", "Steps grow to", f`${here("growsTo")}*${stepsTo(row)}`)] : []),
      overTerm("planned", "Planned deposit", planned),
      overTerm("prospective", "Prospective fund", needed),
    ],
    measure,
    interestMisses: interestMisses(measure, "fundInterest", "fund", f`DepositRate`),
    proofs: [
      proof(
        "every deposit but the last is the planned one",
        measure.inRows(gapIn("row", here("period"))),
        measure.inRows(beforeLast(gapIn("deposit", here("planned"))), { units: 1 }),
      ),
      prospectiveProof(
        "fund",
        measure.inRows(gapIn("fund", here("prospective")), drift(f`ABS(DepositRate)`, f`RowCount`)),
      ),
    ],
    faults: applying(
      hasStep &&
        fault(
          f`MIN(BaseDeposit,BaseDeposit+Step*${stepsTo(f`RowCount`)})<0`,
          "the step is so large that a deposit is negative.",
        ),
    ),
    formulas: {
      period: counter("period", isRounded ? f`AND(${hasRows},${above("fund")}<Target)` : hasRows),
      deposit: inUse(f`IF(${here("period")}=RowCount,${lacking},${regular})`),
      fundInterest: inUse(roundProduct(f`${above("fund")}*DepositRate`, terms)),
      fund: inUse(roundSum(f`${above("fund")}+${here("deposit")}+${here("fundInterest")}`, terms)),
    },
  };
}
