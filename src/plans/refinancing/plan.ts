import { readRunningLoans } from "../../cells/tables/running-loans";
import { renaming } from "../../engine/errors";
import {
  consolidate,
  type PenaltyTerms,
  positionOf,
  refinance,
  type Refinancing,
  type RunningLoan,
} from "../../engine/valuation/refinance";
import { f } from "../../workbook/formula";
import { definePlan } from "../define-plan";
import {
  type Amount,
  byPeriod,
  figure,
  headed,
  inRow,
  minus,
  plus,
  posted,
  rounded,
  total,
} from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, annualRate, ask, type Credit, optional, type Question, term } from "../form/questions";
import { rateReader } from "../form/ranges";
import { RATE_FIELD, rowField } from "../form/row-layouts";
import { statedAs } from "../form/ways";
import { afterSlips, improbableEntries } from "../second-look";
import { roundSum } from "../sheet/rounding";
import { breakEvenFigures, gainsOf, withRunningGains } from "./break-even";
import {
  CLOSING_QUESTIONS,
  closingCostsOf,
  type ClosingTerms,
  penaltyFormula,
  type PenaltyGiven,
  penaltyOn,
} from "./costs";
import { refinancingFormulas, refinancingFunction } from "./formulas";
import { loansTable } from "./old-loans";
import { AS_FIRST_LENT, AS_OWED_NOW, savingsTable } from "./tables";
import { verdictOf } from "./verdict";

interface Given extends Credit, ClosingTerms {
  paymentsMade?: number;
  /** With these two, there is no `amount` or `term`. */
  balanceNow?: number;
  termLeft?: number;
  newRate: number;
  newTerm?: number;
  otherLoans?: [annualRate: number, payments: number, amount: number, made: number][];
}

const OPTIONS = optionQuestions(
  "REFINANCE",
  { Penalty: ["penalty", "penaltyPayments"] },
  {
    penalty: {
      help: "Added to the debt: an amount, or a share of what is owed now, such as 2%.",
      mayBeShare: true,
      shareOf: false,
    },
  },
);

const [TERM, TERM_UNIT, PER_YEAR] = term(
  { term: "25", unit: "years", perYear: "12" },
  { help: "The old loan's whole term." },
);
const [STATED, LENT, MADE, WHOLE_TERM, BALANCE, TERM_LEFT] = statedAs("Old loan given by", {
  originalTerms: [
    "Its original terms",
    amount({
      label: "Amount first lent",
      help: "The old loan's amount at its start.",
      initial: "250000",
    }),
    ask("paymentsMade", "count", "Payments made", "On the old loan, so far.", {
      argument: "period",
      bounds: undefined,
      initial: "60",
    }),
    TERM,
  ],
  owedNow: [
    "What is owed now",
    ask("balanceNow", "amount", "Balance now", "What is owed just after the last payment made."),
    ask("termLeft", "number", "Term left", "The time that the old loan still has to run.", {
      isTerm: true,
      cell: { name: "TermLeft", label: "Payments left" },
    }),
  ],
});

const OTHER_LOANS: Question = {
  key: "otherLoans",
  argument: "loans",
  label: "Other loans",
  help: "To be merged with the one above. What is owed now and the payments left will do, with none made.",
  kind: "range",
  group: "Consolidation",
  rows: () => ({
    noun: "loan",
    fields: [
      RATE_FIELD,
      rowField("nper", "count", "Payments in all"),
      rowField("pv", "amount", "Amount first lent"),
      rowField("made", "count", "Payments made", { required: false, placeholder: "0" }),
    ],
  }),
  readRange: (cells, _answers, { separators }, isTyped) =>
    readRunningLoans("otherLoans", cells, rateReader(isTyped), separators).map((loan) => [
      loan.rate,
      loan.nper,
      loan.pv,
      loan.period,
    ]),
  list: () => ({
    columns: headed({
      "Annual rate": "percent",
      "Payments in all": "count",
      Amount: "money",
      "Payments made": "count",
    }),
  }),
};

const BY_PAYMENTS =
  "By payments, it breaks even in the first month in which the payments saved so far cover the closing costs.";
const BY_INTEREST =
  "By interest, it breaks even in the first month in which the interest saved so far covers the closing costs and any penalty. That counts what is still owed.";
const UNTIL =
  "Ahead until is the last month of the first run in which the change is ahead. It may fall behind after that, and draw ahead again.";

export const refinancingPlan = definePlan<Given>({
  id: "refinancing",
  summary: "What a new loan in place of one or more old ones saves, and from when to when it is ahead.",
  title: "Refinancing",
  questions: [
    ...[STATED, LENT, BALANCE, annualRate({ label: "Old annual rate", initial: "7" })],
    ...[WHOLE_TERM, TERM_LEFT, TERM_UNIT, PER_YEAR, MADE],
    ask("newRate", "percent", "New annual rate", "The new loan's nominal rate for a year.", { initial: "5" }),
    optional("newTerm", "number", "New term", "Counted from now, in the same unit as the old term.", {
      argument: "newNper",
      placeholder: "What is left",
      isTerm: true,
      cell: { name: "NewPeriods", label: "New number of payments" },
    }),
    ...CLOSING_QUESTIONS,
    ...OPTIONS,
    OTHER_LOANS,
  ],
  draft(given) {
    const { perYear, balanceNow, termLeft, paymentsMade = 0, otherLoans = [] } = given;
    const options = givenOptions<PenaltyGiven>(OPTIONS, given);
    const newRate = given.newRate / perYear;
    const first = [given.annualRate, termLeft ?? given.term, balanceNow ?? given.amount, paymentsMade];
    const loans = [first, ...otherLoans].map(([annual, nper, pv, period]): RunningLoan => ({
      rate: annual / perYear,
      nper,
      pv,
      period,
    }));
    // Alone first, so that a fault in the first loan stands beside its own field.
    renaming(termLeft ? { pv: "balanceNow", nper: "termLeft" } : {}, () => positionOf(loans[0]));
    const newNper = given.newTerm ?? Math.max(...loans.map(({ nper, period }) => nper - period));
    const replaced = (penalty: PenaltyTerms): Refinancing =>
      loans.length > 1
        ? consolidate(loans, newRate, newNper, penalty)
        : refinance(loans[0], newRate, { ...penalty, newNper });
    const result = replaced(penaltyOn(replaced({}).balance, options));
    const cells = termLeft ? AS_OWED_NOW : AS_FIRST_LENT;
    const closing = closingCostsOf(given, result.balance);
    const hasNewTerm = given.newTerm !== undefined;
    const charged = penaltyFormula(options);
    const replacement = { loans, cells, result, newRate, newNper, hasNewTerm, closing, penalty: charged };
    const payments = savingsTable(replacement);
    const gains = gainsOf(payments, replacement);
    const table = withRunningGains(payments, replacement, gains);
    const old = loans.length > 1 ? loansTable(loans) : undefined;
    const tables = old ? [old, table] : [table];
    const net = (amount: Amount): Amount => (closing ? minus(amount, closing) : amount);
    const saving = net(posted("Saving", result.saving));
    const penalty = charged && { value: rounded(result.penalty), formula: roundSum(charged) };
    const undiscounted = net(total(table, "difference"));
    const otherRates = { otherLoans: otherLoans.map(([rate]) => rate) };
    const slips = improbableEntries([{ ...OTHER_LOANS, bounds: "annual" }], otherRates);
    const savings = { presentValue: saving.value, inCents: undiscounted.value, gains };
    return {
      conventions: [
        "Every loan has level payments at the end of each period. The new one lends what is owed now, plus any penalty.",
        `The saving in present value is the old payments less the new ones, unrounded and discounted at the new rate${closing ? ", less the closing costs, which are paid now" : ""}. A rate per period is the annual rate divided by the payments a year.`,
        "The undiscounted saving adds up payments that are rounded to the cent. The penalty that breaks even leaves no saving in present value; where it is below 0, there is none even without a penalty.",
        closing && BY_PAYMENTS,
        (closing ?? penalty) && [BY_INTEREST, UNTIL],
      ],
      notes: afterSlips(slips, [verdictOf(old ? "Consolidation" : "Refinancing", savings, perYear)]),
      figures: [
        figure("saving", "Saving, in present value", saving),
        figure("undiscounted", "Saving, undiscounted", undiscounted),
        figure("paymentSaving", "Saving per payment", inRow(table, "difference")),
        breakEvenFigures(table, perYear),
        figure("owed", "Owed now", old ? total(old, "itsBalance") : posted("Owed", result.balance)),
        closing && figure("closingCosts", "Closing costs in all", closing),
        penalty && figure("penalty", "Penalty, added to the debt", penalty),
        figure("oldPayment", "Payment now", inRow(table, "oldPayment")),
        figure("newPayment", "Payment afterwards", inRow(table, "newPayment")),
        figure("breakEven", "Penalty that breaks even", penalty ? plus(saving, penalty) : saving),
      ],
      tables,
      charts: [
        byPeriod("Saved so far, in present value", "area", "soFar"),
        {
          ...byPeriod("Old and new payment", "line", "oldPayment", "newPayment"),
          runningTitle: "Paid from now on",
        },
      ],
      tieOut: {
        holds: `the present values of the differences add up to the saving${closing ? " before closing costs" : ""}`,
        found: total(table, "presentValue"),
        expected: { value: result.saving, formula: f`Saving` },
        slack: "Cent",
      },
      formulas: () => refinancingFormulas(replacement, tables),
      function: () => refinancingFunction(replacement, options, tables),
    };
  },
});
