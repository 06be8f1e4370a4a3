import { f, type Formula, here, range, withNearCells } from "../../workbook/formula";
import { atRow } from "../../workbook/formula-kit";
import type { Figure } from "../plan";
import { leftAtEnd } from "../schedule/balloon";
import { knowsContract, loanBlock } from "../schedule/block";
import { annualCost } from "../schedule/formulas/annual-cost";
import { instalmentCell, principalDue } from "../schedule/formulas/posting";
import { isLastPeriod } from "../schedule/formulas/rate-effect";
import { agreed } from "../schedule/formulas/savings";
import type { Loan } from "../schedule/loan";
import { plainSheet } from "../schedule/plain/sheet";
import { type Shape, shapeOf } from "../schedule/shape";
import type { Wants } from "../schedule/wants";
import { extended, type LiveSheet } from "../sheet/live-sheet";
import { roundSum } from "../sheet/rounding";

export const TO_TYPE_IN: Wants = { typedColumns: true, showsCost: true };
/** The figures that a table's rows give by themselves. */
const FROM_ROWS = [
  "count",
  "firstPayment",
  "lastPayment",
  "payoffDate",
  "totalInterest",
  "totalCapitalised",
  "totalFees",
];

/** The loan's block, with the formulas of the summary's figures. */
export function loanFormulas(loan: Loan, figures: readonly Figure[], isLean = false): LiveSheet {
  const { extra, rates } = loan.options;
  const wants = { ...TO_TYPE_IN, isLean, typedColumns: !isLean || (extra ?? rates) !== undefined };
  const shape = shapeOf(loan, wants);
  const { dates, showsSavings } = shape;
  const highest = f`MAX(${range(agreed("payment", showsSavings))})`;
  const balloon = leftAtEnd(loan, (period) =>
    dates.isPared ? instalmentCell(shape) : f`INDEX(${range("instalment")},${period})`,
  );
  return extended(loanBlock(loan, wants), {
    figures: {
      annualRate: { formula: f`AnnualRate` },
      firstPayment: { formula: firstPayment(shape) },
      apr: { formula: ofContract(shape, annualCost(loan, shape).formula) },
      highestPayment: { formula: ofContract(shape, highest) },
      ...(balloon && { balloon: { formula: balloon } }),
      ...(showsSavings && savings(loan)),
      ...(dates.oddDays === "prepaid" && closingFigures(figures)),
    },
  });
}

/** The plain sheet. A figure that rests on terms which it does not follow has no formula. */
export function plainFormulas(loan: Loan, figures: readonly Figure[]): LiveSheet {
  const asBuilt = figures
    .filter(({ id }) => !FROM_ROWS.includes(id))
    .map(({ id }) => [id, { formula: undefined }]);
  const isContract = loan.given.startDate !== undefined && !loan.posted.hasExtra;
  const showsCost = isContract && figures.some(({ id }) => id === "apr");
  return extended({ figures: Object.fromEntries(asBuilt) }, plainSheet(loan, showsCost));
}

/** The first payment after grace, less what was prepaid with it. What falls due at the end of the term is no prepayment. */
function firstPayment(shape: Shape): Formula {
  const { options, dates, repayment } = shape;
  const { first, coversInterest, hasInstalments } = repayment;
  const [paid, place] = [here("payment"), repayment.grace && first];
  if (!repayment.prepaid) return atRow(f`N(${paid})`, place);
  const due =
    coversInterest && hasInstalments
      ? f`${here("instalment")}+${dates.oddDays === "first" && f`IF(${first}=1,OddInterest,0)`}`
      : f`${here("interest")}+${principalDue({ ...shape, repayment: { ...repayment, grace: undefined } })}`;
  const least = f`MIN(${paid},${roundSum(due, options)})`;
  const isLast = withNearCells(isLastPeriod(shape), (id) => id === "period" && first);
  return atRow(
    f`IF(${paid}="",0,${repayment.termIsOpen ? least : f`IF(${isLast},${paid},${least})`})`,
    place,
  );
}

/** A sheet that does not run the loan without prepayments has the contract's figures only while there are none. */
function ofContract(shape: Shape, formula: Formula): Formula | undefined {
  const { prepaid, prepaidInAll } = shape.repayment;
  if (!knowsContract(shape)) return undefined;
  return shape.showsSavings || !prepaid ? formula : f`IF(${prepaidInAll}>0,"build again",${formula})`;
}

function savings({ options }: Loan): LiveSheet["figures"] {
  const interest = f`SUM(${range("bare interest")})-SUM(${range("interest")})`;
  const payments = f`COUNT(${range("bare period")})-COUNT(${range("period")})`;
  return {
    interestSaved: { formula: roundSum(interest, options) },
    paymentsSaved: { formula: payments },
    yearsSaved: { formula: f`${payments}/PerYear` },
  };
}

/** The totals run over the periods, and must take in the row of prepaid interest too. */
function closingFigures(figures: readonly Figure[]): LiveSheet["figures"] {
  const totals = figures.filter(({ id }) => id === "totalInterest" || id === "totalPaid");
  return {
    prepaidInterest: { formula: f`OddInterest` },
    ...Object.fromEntries(totals.map(({ id, formula }) => [id, { formula: f`OddInterest+${formula}` }])),
  };
}
