import { invalid, shown, shownPercent } from "../../engine/errors";
import { listOf } from "../../engine/lists";
import type { RepaymentTerms } from "../../engine/loan/terms";
import { pricedLoan, type PricedTerms } from "../../engine/valuation/price";
import { f } from "../../workbook/formula";
import { definePlan } from "../define-plan";
import { chart, figure, inRow, numbersIn, rounded } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, annualRate, ask, type Credit, inPeriods, optional, term } from "../form/questions";
import type { Note } from "../plan";
import { whyNoLoanBlock } from "../schedule/block";
import { paymentsChart } from "../schedule/chart";
import { effectsOf } from "../schedule/effects";
import { withPresentValues } from "../schedule/present-values";
import { IN_SHAPE, LOAN_SHAPE } from "../schedule/questions";
import { secondLook } from "../schedule/second-look";
import { unroundedLoan, withPeriodRates } from "../schedule/work-loan";
import { improbableRate } from "../second-look";
import type { Live } from "../sheet/live-sheet";
import { perpetualFormulas, priceFormulas, priceFunction } from "./formulas";
import { quotesTable, tieOutOf } from "./quotes";

interface Given extends Omit<Credit, "term"> {
  term?: number;
  marketYield?: number;
  price?: number;
  yieldStep: number;
}

const OPTIONS = optionQuestions("KURSZAJMA", { ...LOAN_SHAPE, Valuation: ["at"] }, IN_SHAPE);
/** The rows of the table on each side of the market's yield. */
const STEPS = 5;

const BY_YIELD = chart("Price against yield", "line", "yield", "price");
const PREMIUM = chart("Premium or discount", "column", "yield", "premium");

export const pricePlan = definePlan<Given>({
  id: "price",
  summary: "What a loan is worth at a yield, or yields at a price.",
  title: "Loan price",
  questions: [
    amount({ label: "Nominal amount", initial: "1000000" }),
    annualRate({ initial: "6" }),
    ...term(
      { term: "10", unit: "years", perYear: "1" },
      { required: false, help: "The whole term, any grace included. A perpetual loan has none." },
    ),
    optional(
      "marketYield",
      "percent",
      "Annual yield",
      "What the buyer wants to earn, nominal. Leave it empty to find it from the price.",
      { argument: "yield", placeholder: "From the price", initial: "8" },
    ),
    optional("price", "number", "Price per 100", "Give this or the yield.", {
      placeholder: "From the yield",
    }),
    ...OPTIONS,
    ask("yieldStep", "percent", "Yield step", "The gap between the rows of the price table.", {
      group: "Valuation",
      bounds: "positive",
      initial: "0.5",
    }),
  ],
  draft(given) {
    const { perYear, yieldStep } = given;
    const options = givenOptions<PricedTerms>(OPTIONS, given);
    const { at, ...shape } = options;
    const isPerpetual = options.method === "perpetual";
    refuseGaps(given, isPerpetual);
    const credit = { ...given, term: given.term ?? 1 };
    const priced = pricedLoan({ ...withPeriodRates(options, perYear), ...inPeriods(credit) });
    const annualYield = given.marketYield ?? priced.yieldAt(given.price as number) * perYear;
    // A yield with no price is refused here, under its own name.
    priced.priceAt(annualYield / perYear);
    const unrounded = isPerpetual ? undefined : unroundedLoan(credit, shape as RepaymentTerms);
    const loan = unrounded && withPresentValues(unrounded, annualYield / perYear, "MarketYield", at);
    const outstanding = loan && at ? numbersIn(loan.table, "balance")[at - 1] : given.amount;

    // Endless interest has no price at a yield of 0.
    const market = isPerpetual ? Math.min(STEPS, Math.ceil(annualYield / yieldStep - 1e-9) - 1) : STEPS;
    const steps = listOf(2 * STEPS + 1, (row) => row - market);
    const yields = steps.map((step) => annualYield + step * yieldStep);
    if (yields.some((each) => each <= -perYear || each > perYear)) {
      throw invalid("yieldStepTooLarge")`{yieldStep} is ${shownPercent(yieldStep)},
        which takes the table past 100% a period. Give a smaller step.`;
    }
    const table = quotesTable({
      steps,
      yields,
      prices: yields.map((each) => priced.priceAt(each / perYear)),
      outstanding,
    });
    const formulas: Live = loan
      ? (whyNoLoanBlock(loan) ?? (() => priceFormulas(table, loan, at !== undefined)))
      : () => perpetualFormulas(table);
    return {
      conventions: [
        isPerpetual
          ? "The loan pays interest for ever, so its price per 100 is 100 times its rate over the yield."
          : "A price is the payments still due, fees included, discounted at the yield, per 100 outstanding. No interest has accrued.",
        loan && effectsOf(loan),
        "Rates and yields are nominal: each is divided by the payments a year.",
      ],
      notes: [improbableYield(given, annualYield), loan && secondLook(loan)],
      figures: [
        given.price === undefined
          ? figure("price", "Price per 100", inRow(table, "price", market), "number")
          : figure("yield", "Annual yield", inRow(table, "yield", market), "percent"),
        figure("amount", "Effective amount", inRow(table, "amount", market)),
        figure("outstanding", "Outstanding", { value: outstanding, formula: f`Outstanding` }),
        figure("premium", "Premium over par", inRow(table, "premium", market)),
      ],
      tables: loan ? [table, loan.table] : [table],
      charts: [BY_YIELD, loan ? paymentsChart(loan.table) : PREMIUM],
      tieOut: tieOutOf(table, market, loan?.table),
      formulas:
        given.price === undefined
          ? formulas
          : "Finding a yield from a price takes a search, which formulas cannot do to the cent.",
      function: () => ({
        ...priceFunction(table, options, given),
        charts: [BY_YIELD, PREMIUM],
        tieOut: tieOutOf(table, market),
      }),
    };
  },
});

function improbableYield({ price, amount }: Given, annualYield: number): Note[] {
  if (price === undefined) return [];
  const perHundred = shown(rounded((100 * price) / amount));
  const slip =
    annualYield < 0 && price > amount / 10
      ? `The price is per 100 of the debt: if ${shown(price)} is the sum paid, that is about ${perHundred}.`
      : "The price is per 100 of the debt, such as 98.5.";
  return improbableRate("The yield found", annualYield, slip);
}

function refuseGaps({ term, marketYield, price, yieldStep }: Given, isPerpetual: boolean): void {
  if (term === undefined && !isPerpetual) throw invalid("missing")`{term} is empty. Fill it in.`;
  if ((marketYield === undefined) === (price === undefined)) {
    const state = price === undefined ? "empty. Fill in one" : "given. Leave one empty";
    throw invalid("yieldOrPrice")`{marketYield} and {price} are both ${state}, and the other is found.`;
  }
  if (yieldStep <= 0)
    throw invalid("notPositive")`{yieldStep} is ${shownPercent(yieldStep)}. Give a step above 0.`;
}
