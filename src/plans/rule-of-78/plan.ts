import { ruleOf78Table } from "../../cells/worksheet/simple-interest";
import { checkPositive } from "../../engine/limits";
import { addOnRate, type AddOnTerms } from "../../engine/tables/rule-of-78";
import { f } from "../../workbook/formula";
import { definePlan } from "../define-plan";
import { byPeriod, figure, inRow, last, planTable, posted, repaysAmount, rounded, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, inPeriods, term } from "../form/questions";
import { paymentsChart } from "../schedule/chart";
import { improbableRate } from "../second-look";
import { CREDIT, optionArguments, spilling } from "../sheet/function-call";
import { extended } from "../sheet/live-sheet";
import { CHARGE_QUESTIONS, type ChargeTerms, rateFound } from "./charge";
import { chargeFormula, ruleOf78Formulas } from "./formulas";
import { NET_OF_REBATE, SETTLE_AFTER, settlement } from "./settlement";

const OPTIONS = optionQuestions("RULE78", { "": ["method"] });

const RATE_OF_LEVEL_PAYMENTS = f`IFERROR(RATE(Periods,(1+AnnualRate/PerYear*Periods)/Periods,-1,0,0,2*AnnualRate/PerYear)*PerYear,"not found")`;
const RATE_OF_LEVEL_PRINCIPAL = f`2*AnnualRate*Periods/(Periods+1)`;

export const ruleOf78Plan = definePlan<ChargeTerms & { settleAfter?: number }>({
  id: "rule-of-78",
  summary: "Add-on credit, with the rebate and the price of settling early.",
  title: "Rule of 78 schedule",
  questions: [
    amount({ initial: "10000" }),
    ...CHARGE_QUESTIONS,
    ...term({ term: "36", unit: "months", perYear: "12" }),
    SETTLE_AFTER,
    ...OPTIONS,
  ],
  draft(given) {
    const options = givenOptions<AddOnTerms>(OPTIONS, given);
    const lent = posted("Amount", checkPositive("pv", given.amount), options);
    const { found, ...foundRate } = rateFound(given, lent, options);
    const terms = { ...options, ...inPeriods({ ...given, annualRate: found?.value ?? given.annualRate }) };
    const rows = ruleOf78Table(terms);
    const [interest, rebate] = (["interest", "rebate"] as const).map((id) =>
      Number(rows.rows[0][rows.columns.indexOf(id)]),
    );
    const charge = { value: rounded(interest + rebate, terms), formula: chargeFormula(terms) };
    const table = planTable("Schedule", rows, { balance: lent, rebate: charge });
    const { quote, ...settling } = settlement(table, given.term, given.settleAfter);
    const rate = terms.method
      ? f`IF(Method="Principal",${RATE_OF_LEVEL_PRINCIPAL},${RATE_OF_LEVEL_PAYMENTS})`
      : RATE_OF_LEVEL_PAYMENTS;
    const trueRate = { value: addOnRate(terms) * given.perYear, formula: f`IF(AnnualRate=0,0,${rate})` };
    return {
      rounding: terms,
      conventions: [
        "The charge is the add-on rate on the whole amount for the whole term. It is spread by the sum of the digits, or evenly under the flat method.",
        "Rebate is the charge not yet earned. Balance is the price of settling just after that row's payment.",
      ],
      notes: [
        improbableRate("The add-on rate found", found?.value, "Check the amounts and the term."),
        { tone: "info", text: NET_OF_REBATE },
      ],
      figures: [
        quote,
        figure("firstPayment", "First payment", inRow(table, "payment")),
        figure("lastPayment", "Last payment", last(table, "payment")),
        figure("totalInterest", "Total interest", total(table, "interest")),
        figure("totalPaid", "Total paid", total(table, "payment")),
        found && figure("addOnRate", "Annual add-on rate", found, "percent"),
        figure("trueRate", "True annual rate, nominal", trueRate, "percent"),
      ],
      tables: [table],
      charts: [paymentsChart(table), byPeriod("Settling early", "line", "balance", "rebate")],
      tieOut: repaysAmount(table, lent),
      formulas: () => extended(settling, foundRate, ruleOf78Formulas(terms, table)),
      function: () =>
        extended(settling, foundRate, spilling(table, "RULE78", [...CREDIT, ...optionArguments(options)])),
    };
  },
});
