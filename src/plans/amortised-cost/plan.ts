import { amortisedCostTable } from "../../cells/worksheet/books";
import { shownPercent } from "../../engine/errors";
import { applying } from "../../engine/lists";
import { amortisedCost, type AmortisedCostTerms } from "../../engine/valuation/amortised-cost";
import { netAdvance } from "../../engine/valuation/annual-rates";
import { f } from "../../workbook/formula";
import { working } from "../../workbook/formula-kit";
import { definePlan } from "../define-plan";
import { byPeriod, figure, hasColumn, inRow, minus, planTable, posted, rounded, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, annualRate, ask, type Credit, inPeriods, term } from "../form/questions";
import { statedAs } from "../form/ways";
import { CHANGES, IN_SHAPE, LOAN_SHAPE } from "../schedule/questions";
import { whyNoLoanBlock } from "../schedule/block";
import { type GivenLoan, type LoanOptions, paidColumn, upfrontFeeOf } from "../schedule/loan";
import { withPeriodRates, workLoan } from "../schedule/work-loan";
import type { Note } from "../plan";
import { improbableRate, isProbable, notesOf } from "../second-look";
import { extended } from "../sheet/live-sheet";
import { roundSum } from "../sheet/rounding";
import { ACCRUAL_NOTE, CARRIED_FROM, withDates } from "./dates";
import { amortisedCostFormulas, amortisedCostFunction, BOOKS_BLOCK } from "./formulas";

const OPTIONS = optionQuestions(
  "AMORTCOST",
  { ...LOAN_SHAPE, [CHANGES]: [...LOAN_SHAPE[CHANGES], "fixedSteps"] },
  { grace: IN_SHAPE.grace },
);

/** An effective rate this far from the contract's is more than costs or a discount usually explain. */
const FAR_FROM_CONTRACT = 0.1;

function secondLook(
  label: string,
  effective: number,
  { annualRate, rates = [] }: { annualRate: number } & LoanOptions,
): Note[] {
  const slip = "Check the first carrying amount against the amount lent.";
  if (!isProbable(effective)) return improbableRate(label, effective, slip);
  const contractual = [annualRate, ...rates.map(([, rate]) => rate)];
  const isFar = [1, -1].some((side) =>
    contractual.every((rate) => side * (effective - rate) > FAR_FROM_CONTRACT),
  );
  return notesOf(
    isFar &&
      `${label} is ${shownPercent(Number(effective.toFixed(4)))}, far from the loan's own rate. ${slip}`,
  );
}

interface Given extends Credit, Pick<GivenLoan, "upfrontFee"> {
  netAmount?: number;
  carriedFrom?: number;
}

export const amortisedCostPlan = definePlan<Given>({
  id: "amortised-cost",
  summary: "A loan in the books, by the effective interest method.",
  title: "Amortised cost",
  questions: [
    amount({ initial: "1000000" }),
    annualRate({ initial: "7" }),
    ...term({ term: "5", unit: "years", perYear: "4" }),
    ...statedAs("Costs given as", {
      carryingAmount: [
        "First carrying amount",
        ask("netAmount", "amount", "First carrying amount", "The proceeds less costs, or the price paid.", {
          initial: "980000",
          argument: "net",
        }),
      ],
      upfrontFee: [
        "Up-front fee",
        ask(
          "upfrontFee",
          "amount",
          "Up-front fee",
          "Fees, costs and discount at the start: an amount, or a share such as 2%.",
          { bounds: "lumpSum", mayBeShare: true },
        ),
      ],
    }),
    CARRIED_FROM,
    ...OPTIONS,
  ],
  *draft(given) {
    const { netAmount, perYear, carriedFrom } = given;
    const options = givenOptions<LoanOptions & Pick<AmortisedCostTerms, "fixedSteps">>(OPTIONS, given);
    const loan = workLoan(given, options);
    const fee = rounded(upfrontFeeOf(loan) ?? 0, options);
    const net = netAmount ?? rounded(netAdvance(loan.lent.value, fee, options), options);
    const rows = yield* amortisedCost({
      ...withPeriodRates(options, perYear),
      ...inPeriods(given),
      net,
      perYear,
    });
    const carried = posted("NetAmount", net, options);
    const { columns, ...rest } = planTable("Amortised cost", amortisedCostTable(rows), {
      carryingAmount: carried,
    });
    // This table's Payment includes the fees, so it is the schedule's Total where there are any.
    const paid = paidColumn(loan);
    const undated = {
      ...rest,
      columns: columns.map((each) => (each.id === "payment" ? { ...each, id: paid } : each)),
    };
    const table = carriedFrom === undefined ? undated : withDates(undated, loan, carriedFrom, carried.value);
    const lessFee = roundSum(f`${loan.lent.formula}-${roundSum(f`UpfrontFee`, options)}`, options);
    const added = {
      workings: applying(
        netAmount === undefined && working("NetAmount", "Amount less the fee", "money", lessFee),
      ),
      // Half-months have their own dates.
      fixed: applying(carriedFrom && perYear === 24 && "PerYear"),
    };
    const isReset = Boolean(options.rates) && !options.fixedSteps;
    const effective = rows[0].effectiveRate * perYear;
    const rateLabel = isReset ? "First effective rate, nominal" : "Effective rate, nominal";
    return {
      rounding: options,
      notes: secondLook("The effective rate", effective, { ...given, ...options }),
      conventions: [
        "The effective rate discounts the posted payments, fees included, to the first carrying amount. It is shown as the rate per period times the payments a year.",
        "Amortisation is effective interest less interest and fees. The current portion is the fall in the carrying amount over the next year. There is no allowance for credit losses.",
        isReset && "At each new rate the effective rate is worked out anew, on the payments then expected.",
        options.fixedSteps &&
          "The new rates are steps fixed in the contract, so one effective rate runs throughout.",
        options.extra !== undefined && "Prepayments are expected from the start.",
        carriedFrom !== undefined && ACCRUAL_NOTE,
      ],
      figures: [
        figure("effectiveRate", rateLabel, effective, "percent"),
        netAmount === undefined && figure("firstCarried", "First carrying amount", carried),
        figure("firstCharge", "First effective interest", inRow(table, "effectiveInterest")),
        figure("totalInterest", "Contractual interest", total(table, "interest")),
        hasColumn(table, "fee") && figure("totalFees", "Total fees", total(table, "fee")),
        figure("totalAmortisation", "Total amortisation", total(table, "amortisation")),
        figure("totalEffective", "Total effective interest", total(table, "effectiveInterest")),
        figure("totalPaid", "Total paid", total(table, paid)),
      ],
      tables: [table],
      charts: [
        byPeriod("Payment and interest", "line", paid, "effectiveInterest", "interest"),
        byPeriod("Carrying amount", "line", "carryingAmount", "currentPortion"),
      ],
      tieOut: {
        holds: "the amortisation adds up to the amount less the first carrying amount",
        found: total(table, "amortisation"),
        expected: minus(loan.lent, carried, options),
      },
      formulas: isReset
        ? "Each new rate takes a new effective rate, on a schedule of its own, which a formula sheet does not have."
        : (whyNoLoanBlock(loan, BOOKS_BLOCK) ?? (() => extended(added, amortisedCostFormulas(loan, table)))),
      function: () => extended(added, amortisedCostFunction(loan, table, isReset)),
    };
  },
});
