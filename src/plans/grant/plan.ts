import type { LoanTerms } from "../../engine/loan/terms";
import { grant } from "../../engine/valuation/grant";
import { f, range } from "../../workbook/formula";
import { proof } from "../../workbook/formula-kit";
import { definePlan } from "../define-plan";
import { byPeriod, figure, last, repaysAmount, rounded, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, annualRate, ask, type Credit, term } from "../form/questions";
import { loanBlockOrWhyNot } from "../schedule/block";
import { effectsOf } from "../schedule/effects";
import { paidColumn } from "../schedule/loan";
import { withPresentValues } from "../schedule/present-values";
import { IN_SHAPE, LOAN_SHAPE } from "../schedule/questions";
import { secondLook } from "../schedule/second-look";
import { unroundedLoan } from "../schedule/work-loan";
import { CREDIT, spilling, undatedArguments } from "../sheet/function-call";
import { gauge } from "../sheet/proofs";
import { annuityFormula, perPeriod } from "../sheet/rates";

const OPTIONS = optionQuestions("GRANT", LOAN_SHAPE, IN_SHAPE);

export const grantPlan = definePlan<Credit & { marketRate: number }>({
  id: "grant",
  summary: "The subsidy in a loan below the market's rate.",
  title: "Grant element",
  questions: [
    amount({ initial: "1000000" }),
    annualRate({ initial: "2" }),
    ...term({ term: "20", unit: "years", perYear: "1" }),
    ask("marketRate", "percent", "Annual market rate", "What the borrower would otherwise pay.", {
      initial: "5",
    }),
    ...OPTIONS,
  ],
  draft(given) {
    const marketRate = given.marketRate / given.perYear;
    const loan = withPresentValues(
      unroundedLoan(given, givenOptions(OPTIONS, given)),
      marketRate,
      "MarketRate",
    );
    const { table } = loan;
    const { grantElement, subsidy, lossPerPeriod, accumulatedLoss } = grant(
      loan.terms as LoanTerms,
      marketRate,
    );
    const worth = total(table, "presentValue");
    const [market, formula] = [perPeriod("MarketRate"), f`(Amount-${worth.formula})`];
    const element = { value: grantElement, formula: f`${formula}/Amount` };
    const loss = { value: lossPerPeriod, formula: f`${formula}/${annuityFormula(market, f`Periods`)}` };
    const accumulated = { value: accumulatedLoss, formula: f`${formula}*(1+${market})^Periods` };
    const { type, balloon, amortizeOver } = loan.options;
    const again = f`NPV(${market},${range(paidColumn(loan))})*${Boolean(type) && f`(1+${market})^Type`}`;
    const { apart } = gauge(loan.options, f`MAX(Amount,${worth.formula})`);
    const proofs = [
      proof("the present values, worked out again, are the same", apart(f`${worth.formula}-${again}`)),
    ];
    const values = [...CREDIT, ...undatedArguments(loan.options, { decimals: f`"none"` })];
    return {
      conventions: [
        "The subsidy is the amount less the payments, fees included, discounted at the market rate. The grant element is its share of the amount.",
        "Loss per period spreads the subsidy over the term at the market rate, and accumulated loss carries it to the end. A rate per period is the annual rate divided by the payments a year.",
        effectsOf(loan),
      ],
      notes: [
        rounded(subsidy) < 0 &&
          "There is no subsidy: with its fees, this loan costs more than the market's rate. Check that the two rates are not swapped.",
        secondLook(loan),
      ],
      figures: [
        figure("grantElement", "Grant element", element, "percent"),
        figure("subsidy", "Subsidy", { value: subsidy, formula }),
        figure("lossPerPeriod", "Loss per period", loss),
        figure("accumulatedLoss", "Accumulated loss", accumulated),
        figure("totalPaid", "Total paid", total(table, paidColumn(loan))),
        figure("presentValue", "Present value of the payments", worth),
        (balloon ?? amortizeOver) &&
          figure("remainingDebt", "Debt left for the last payment", last(table, "principal")),
      ],
      tables: [table],
      charts: [
        byPeriod("Payments and their present value", "line", paidColumn(loan), "presentValue"),
        byPeriod("Balance", "area", "balance"),
      ],
      tieOut: repaysAmount(table, loan.lent),
      formulas: loanBlockOrWhyNot(loan, { adds: { proofs } }),
      function: () => ({ ...spilling(table, "SCHEDULE", values), proofs }),
    };
  },
});
