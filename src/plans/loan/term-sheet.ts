import { invalid, phrase } from "../../engine/errors";
import { Money } from "../../engine/exact/money";
import { Real } from "../../engine/exact/real";
import { checkPositive, refuseAlone, refuseTogether } from "../../engine/limits";
import { applying } from "../../engine/lists";
import { postDatedLoan, postLoan } from "../../engine/loan/post-loan";
import { f } from "../../workbook/formula";
import { fault, type Part, working } from "../../workbook/formula-kit";
import { optional, type Question } from "../form/questions";
import type { GivenLoan, LoanOptions, TermSheet } from "../schedule/loan";
import { stretchRate } from "../sheet/interest";
import { roundInstalment, roundSum } from "../sheet/rounding";

/** The engine's options with what those terms come to, and the same in formulas. */
interface WorkedTerms extends Part {
  options: LoanOptions;
  /** The field that each of those options came from, for the engine's messages. */
  fields: Record<string, keyof TermSheet>;
}

export const TERM_SHEET: Record<keyof TermSheet, Question> = {
  initialRepayment: optional(
    "initialRepayment",
    "percent",
    "Initial repayment",
    "A year's share of the amount, paid on top of the interest (anfängliche Tilgung). The term is then the years for which the rate is fixed.",
    { bounds: "positive" },
  ),
  accelerated: optional(
    "accelerated",
    "flag",
    "Accelerated",
    "Half the monthly payment every two weeks, or a quarter every week.",
    { unless: 0 },
  ),
  amortisation: optional(
    "amortisation",
    "number",
    "Amortisation",
    "The payment would clear the loan in this long after any grace, such as 25 years. What is left at the end of the term is the balloon.",
    { isTerm: true, cell: { name: "Amortisation", label: "Payments to amortise, after grace" } },
  ),
  feeOfMargin: optional(
    "feeOfMargin",
    "percent",
    "Or as a share of the margin",
    "For a commitment fee that is worded as 35% of the margin.",
    { bounds: undefined, cell: { name: "FeeOfMargin", label: "Commitment fee, as a share of the margin" } },
  ),
};

/** An accelerated plan pays this many monthly payments in a year. */
const MONTHS_PAID = 13;
const WEEKLY = [26, 52];

export function workTermSheet(given: GivenLoan, options: LoanOptions): WorkedTerms {
  const { feeOfMargin, benchmark, annualRate = 0 } = given;
  if (feeOfMargin === undefined) return withPayment(given, options);
  if (!benchmark) refuseAlone("feeOfMargin", phrase`a {benchmark}`);
  if (options.commitmentFee !== undefined) refuseTogether("feeOfMargin", "commitmentFee", "both set the fee");
  if (options.rates) refuseTogether("feeOfMargin", "rates", "the fee does not follow a new margin");
  const commitmentFee = Number((feeOfMargin * annualRate).toFixed(12));
  const { fields, workings = [], ...rest } = withPayment(given, { ...options, commitmentFee });
  const fee = working("CommitmentFee", "Commitment fee", "percent", f`ROUND(FeeOfMargin*Margin,12)`);
  return { ...rest, fields: { ...fields, commitmentFee: "feeOfMargin" }, workings: [...workings, fee] };
}

function withPayment(given: GivenLoan, options: LoanOptions): WorkedTerms {
  const { initialRepayment, accelerated, amortisation } = given;
  const field = accelerated ? "accelerated" : initialRepayment !== undefined && "initialRepayment";
  if (!field) return amortisation === undefined ? { options, fields: {} } : amortised(given, options);

  if (accelerated && initialRepayment !== undefined)
    refuseTogether("accelerated", "initialRepayment", "both set the payment");
  if (given.benchmark) refuseTogether(field, "benchmark", "both set the payment");
  if (accelerated && options.maturity)
    refuseTogether(field, "maturity", "it rests on a term of whole months");
  if (options.payment !== undefined) refuseTogether(field, "payment", "both set the payment");
  if (!accelerated && amortisation !== undefined)
    refuseTogether(field, "amortisation", "both set the payment");
  const { amount, annualRate, term } = given;
  if (amount === undefined || annualRate === undefined)
    refuseAlone(field, phrase`an {amount} and an {annualRate}`);
  // Setting the payment anew would squeeze what is meant to be left over into the term.
  const leavesDebt = term !== undefined && (!accelerated || amortisation !== undefined);
  const recast = options.rates
    ? "rates"
    : "firstReset" in given
      ? "firstReset"
      : options.extraEffect && "extraEffect";
  if (leavesDebt && recast)
    refuseTogether(accelerated ? "amortisation" : field, recast, "the payment is fixed for the term");

  const loan = { ...given, amount, annualRate };
  const { payment, ...part } = (accelerated ? acceleratedPayment : initialPayment)(loan, options);
  return { ...part, options: { ...options, payment }, fields: { payment: field } };
}

function amortised({ amortisation = 0, term }: GivenLoan, options: LoanOptions): WorkedTerms {
  if (options.amortizeOver) refuseTogether("amortisation", "amortizeOver", "both say the same");
  const amortizeOver = amortisation + (options.grace ?? 0);
  if (term !== undefined && amortizeOver < term) {
    throw invalid("amortisesTooSoon")`{amortisation} ends after ${amortizeOver} payments,
      before the {term} of ${term}. Give a longer one, or shorten the term.`;
  }
  const formula = options.grace === undefined ? f`Amortisation` : f`Grace+Amortisation`;
  return {
    options: { ...options, amortizeOver },
    fields: { amortizeOver: "amortisation" },
    workings: [working("AmortizeOver", "Payments to amortise, from the start", "count", formula)],
  };
}

type Known = GivenLoan & { amount: number; annualRate: number };
type Payment = Part & { payment: number };

function initialPayment(given: Known, options: LoanOptions): Payment {
  const { amount, annualRate, perYear, initialRepayment = 0 } = given;
  const money = new Money(options);
  const yearly = Real.rate(annualRate).plus(Real.rate(checkPositive("initialRepayment", initialRepayment)));
  const exact = money.held(money.posted("pv", amount)).times(yearly).over(Real.whole(perYear));
  const formula = f`${roundSum(f`Amount`, options)}*(AnnualRate+InitialRepayment)/PerYear`;
  return {
    payment: money.figure(money.instalment(exact)),
    workings: [working("Payment", "Payment", "money", roundInstalment(formula, options))],
  };
}

function acceleratedPayment(given: Known, options: LoanOptions): Payment {
  const { amount, annualRate, perYear, startDate, amortisation, term } = given;
  const other = (["grace", "type", "step", "growth", "amortizeOver"] as const).find((name) => options[name]);
  if (other) refuseTogether("accelerated", other, "it rests on a plain monthly payment");
  if (!WEEKLY.includes(perYear)) refuseAlone("accelerated", phrase`{perYear} of 26 or 52`);
  const payments = amortisation ?? term ?? refuseAlone("accelerated", phrase`a {term}`);
  const months = (payments * 12) / perYear;
  if (!Number.isInteger(months)) {
    throw invalid("termNotWhole")`{${amortisation ? "amortisation" : "term"}} is not a whole number of months,
      so it has no monthly payment to divide. Give it in years.`;
  }

  const { decimals, rounding, ties, paymentUnit, compounding } = options;
  const monthly = { decimals, rounding, ties, paymentUnit, nper: months, pv: amount };
  const { money, postings } =
    compounding && startDate !== undefined
      ? postDatedLoan({ ...monthly, annualRate, startDate, compounding })
      : postLoan({ ...monthly, rate: annualRate / 12 });
  const part = money.held(postings.payment(0)).over(Real.whole(perYear / MONTHS_PAID));

  const rate = compounding ? stretchRate(f`AnnualRate`, f`1/12`, f`Compounding`) : f`AnnualRate/12`;
  const span = f`${amortisation ? f`Amortisation` : f`Periods`}*12/PerYear`;
  const level = roundInstalment(f`PMT(${rate},${span},-${roundSum(f`Amount`, options)})`, options);
  const divided = roundInstalment(f`MonthlyPayment/IF(PerYear=52,4,2)`, options);
  return {
    payment: money.figure(money.instalment(part)),
    workings: [
      working("MonthlyPayment", "Monthly payment", "money", level),
      working("Payment", "Accelerated payment", "money", divided),
    ],
    faults: applying(
      fault(f`AND(PerYear<>26,PerYear<>52)`, "accelerated payments fall 26 or 52 times a year."),
      fault(f`MOD(${span},1)<>0`, "an accelerated loan must amortise over whole months."),
    ),
  };
}
