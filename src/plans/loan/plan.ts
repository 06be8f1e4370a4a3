import { ifAny, phrase, renaming } from "../../engine/errors";
import { refuseAlone } from "../../engine/limits";
import { DatedPeriods } from "../../engine/periods/dated-periods";
import { joined, type Part } from "../../workbook/formula-kit";
import { definePlan } from "../define-plan";
import { byPeriod, repaysAmount } from "../figures";
import { givenOptions } from "../form/options";
import { whyNoLoanBlock } from "../schedule/availability";
import { paymentsChart } from "../schedule/chart";
import { ceilingOnSheet } from "../schedule/floating";
import { keptEnd, withoutIdleTerm } from "../schedule/idle-term";
import { type GivenLoan, type Loan, type LoanOptions, upfrontFeeOf } from "../schedule/loan";
import { whyNoPlainSheet } from "../schedule/plain/sheet";
import { withRateInForce } from "../schedule/rate-in-force";
import { improbableFindings, secondLook } from "../schedule/second-look";
import { workLoan } from "../schedule/work-loan";
import { extended } from "../sheet/live-sheet";
import { fixingsInUse, fixingsNote, onBenchmark, usualTermsNote } from "./benchmarks";
import { loanFigures } from "./figures";
import { LOAN_OPTIONS, LOAN_QUESTIONS } from "./form";
import { loanFormulas, plainFormulas, TO_TYPE_IN } from "./formulas";
import { loanFunction, whyNoLoanFunction } from "./function";
import { conventionsOf } from "./notes";
import { workTermSheet } from "./term-sheet";

export const loanPlan = definePlan<GivenLoan>({
  id: "loan",
  summary: "A repayment schedule. Leave one of amount, rate, term and payment empty to find it.",
  title: "Amortisation schedule",
  questions: LOAN_QUESTIONS,
  draft(given, conventions) {
    const asked = loanOf(given);
    const restated = withoutIdleTerm(asked.loan);
    const { loan, part } = (restated && ifAny(() => loanOf({ ...given, ...restated }))) ?? asked;
    const isRestated = loan !== asked.loan;
    const { index } = loan.options;
    const figures = loanFigures(loan, conventions.region);
    const isPlain = whyNoLoanBlock(loan, TO_TYPE_IN) !== undefined;
    return {
      restated: {
        ...(isRestated && restated),
        ...(Array.isArray(index) && { indexRate: fixingsInUse(loan, index) }),
      },
      rounding: loan.options,
      conventions: conventionsOf(loan, figures),
      figures,
      notes: [
        improbableFindings(loan, figures),
        secondLook(loan),
        fixingsNote(loan),
        usualTermsNote(loan),
        isRestated && keptEnd(loan, Number(given.term)),
      ],
      tables: [loan.table],
      charts: [paymentsChart(loan.table), byPeriod("Balance", "area", "balance")],
      loan: { posted: loan.posted, upfrontFee: upfrontFeeOf(loan) },
      tieOut: repaysAmount(loan.table, loan.lent),
      formulas: isPlain
        ? (whyNoPlainSheet(loan) ?? (() => plainFormulas(loan, figures)))
        : (isLean) => extended(part, loanFormulas(loan, figures, isLean)),
      aboutFormulas: isPlain
        ? "On these terms the dates, rates and principal are columns to type in."
        : undefined,
      function: whyNoLoanFunction(loan) ?? (() => extended(part, loanFunction(loan, conventions))),
    };
  },
});

/** The loan, and what its terms add to a live sheet. */
function loanOf(asked: GivenLoan): { loan: Loan; part: Part } {
  const [given, chosen] = onBenchmark(...toMaturity(asked, givenOptions(LOAN_OPTIONS, asked)));
  const { options, fields, ...terms } = workTermSheet(given, chosen);
  const names = { ...fields, ...(given.benchmark && { annualRate: "margin" }) };
  const loan = renaming(names, () => workLoan(given, options));
  const part = joined(terms, ceilingOnSheet(loan.floating));
  return { loan: loan.options.rates && !given.benchmark ? withRateInForce(loan) : loan, part };
}

/** A maturity gives the loan its term. */
function toMaturity(given: GivenLoan, options: LoanOptions): [GivenLoan, LoanOptions] {
  const { maturity, startDate, perYear } = given;
  if (maturity === undefined) return [given, options];
  if (startDate === undefined) refuseAlone("maturity", phrase`a {startDate}`);
  const { firstDate, endOfMonth } = options;
  const { term } = new DatedPeriods({ maturity, startDate, perYear, firstDate, endOfMonth });
  return [
    { ...given, term },
    { ...options, maturity },
  ];
}
