import { below, f, here, opening, range } from "../../../workbook/formula";
import { joined, lastOf, type Part, proof } from "../../../workbook/formula-kit";
import type { Column, Proof } from "../../../workbook/spec";
import { cutsInterest } from "../../sheet/interest";
import {
  beforeLast,
  copiesOf,
  copiesProof,
  drift,
  footingProof,
  gapIn,
  gauge,
  type Gauge,
  inAllRows,
  interestMisses,
  interestProof,
  prospectiveColumn,
  prospectiveProof,
} from "../../sheet/proofs";
import { annuityFormula } from "../../sheet/rates";
import type { Shape } from "../shape";
import { column, PERIOD } from "./columns";
import { gathersInterest, interestColumn } from "./interest";
import { principalAsked } from "./posting";
import { rowRate } from "./rates";
import { rowGaps } from "./sums";

/** The columns that could be wrong while every sum still holds. */
const UNSUMMED = ["date", "annualRate", "recurringTaken", "fee", "instalment", "periodRate", "grown"];

/** What a loan's sheet proves of its rows. `columns` are all that it has, with their formulas. */
export function loanProofs(shape: Shape, columns: readonly Column[]): Required<Part> {
  const measure = gauge(shape.options, f`MAX(Amount,${range("balance")})`);
  const unsummed = columns.filter(({ id }) => UNSUMMED.includes(id));
  return joined(
    gathersInterest(shape) ? gatheredProof(measure) : interestProofs(shape, measure),
    footingProof(measure, ...rowGaps(columns.some(({ id }) => id === "fee"))),
    termsProof(shape, measure),
    copiesOf(unsummed),
    copiesProof(unsummed),
  );
}

function interestProofs(shape: Shape, measure: Gauge): Part {
  const { options, dates, rates } = shape;
  const isEven = !(rates.canChange || dates.countsDays || dates.firstLength);
  const [rate, nextRate, lowest] = isEven
    ? [f`PeriodRate`, f`PeriodRate`, f`PeriodRate`]
    : [here("rateBorne"), f`N(${below("rateBorne")})`, f`MIN(${range("rateBorne")})`];
  const odd = gapIn("interest", here("periodInterest"), f`OddInterest*(${PERIOD}=1)`);
  // Each later row's rounding is discounted, and least at the lowest rate.
  const times = f`(1+${annuityFormula(lowest, f`RowsInUse`)})`;
  return joined(
    !isEven && column("rateBorne", rowRate(shape)),
    prospectiveColumn("prospective", "Prospective balance", "payment", nextRate),
    interestProof(
      interestMisses(measure, interestColumn(dates), "balance", rate, cutsInterest(options) ? 1 : "half"),
      dates.oddDays === "first" && measure.inRows(odd),
    ),
    prospectiveProof("balance", measure.inRows(gapIn("balance", here("prospective")), { units: 1, times })),
  );
}

/** Interest in one sum is right if the payments are worth the amount lent. */
function gatheredProof({ inRows, apart }: Gauge): Proof {
  const worth = inAllRows(f`SUMPRODUCT(${here("payment")}/${here("grown")})-${opening("balance")}`);
  const misplaced = gapIn("interest", f`InterestSum*(${PERIOD}=InterestPeriod)`);
  const times = f`(1+1/MIN(${range("grown")}))`;
  return interestProof(inRows(misplaced), apart(worth, { units: 1, times }));
}

/** The last row takes whatever is left, so a wrong instalment would still add up. */
function termsProof(shape: Shape, { inRows, apart }: Gauge): Part {
  const { options, dates, rates, repayment } = shape;
  const endsAsPlanned =
    repayment.hasInstalments &&
    !(repayment.fixed || options.amortizeOver || repayment.prepaid || rates.canChange) &&
    !(dates.isDated || options.paymentUnit);
  const last = lastOf(repayment.coversInterest ? "payment" : "principal");
  const lastMisses = f`(${last}-INDEX(${range("instalment")},RowsInUse)-${repayment.balloon})*(RowsInUse=Periods)`;
  return joined(
    column("beyondTerms", f`${here("principal")}-(${principalAsked(shape)})`),
    proof(
      "every payment follows the loan's terms",
      inRows(beforeLast(here("beyondTerms"))),
      endsAsPlanned && apart(lastMisses, drift(f`ABS(PeriodRate)`)),
    ),
  );
}
