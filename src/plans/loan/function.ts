import { type ColumnId, COLUMNS } from "../../cells/columns";
import { ACCEPTED } from "../../cells/options/accepted";
import { cell, constant, f, type Formula, named, type Operand, range } from "../../workbook/formula";
import { fault, joined, working } from "../../workbook/formula-kit";
import type { Line } from "../../workbook/spec";
import { givenOptions } from "../form/options";
import { isShare } from "../form/questions";
import { capitalised } from "../../engine/errors";
import type { Conventions } from "../plan";
import {
  type Floating,
  isCapped,
  monthEndsLine,
  OPEN_YEARS,
  RESET_FIELDS,
  rollOf,
  WORST_INDEX,
} from "../schedule/floating";
import { fixedAmount } from "../schedule/formulas/progression";
import { idleTermFault } from "../schedule/idle-term";
import type { Loan, LoanOptions } from "../schedule/loan";
import { awaitingRoll, rateFromList } from "../schedule/rate-in-force";
import { repaymentOf } from "../schedule/shape/repayment";
import { withoutPrepayments } from "../schedule/work-loan";
import {
  in1904,
  loanCall,
  option,
  optionArguments,
  spilling,
  undatedArguments,
  UNKNOWN,
} from "../sheet/function-call";
import type { LiveSheet } from "../sheet/live-sheet";
import { copiesOf, copiesProof } from "../sheet/proofs";
import { perPeriod } from "../sheet/rates";
import { roundSum } from "../sheet/rounding";

/** The amounts that a schedule rounds first, and LOAN.SOLVE would take as they are. */
const POSTED = ["Amount", "Balloon"];

const NEVER_REPAID =
  "without its prepayments the loan is now never repaid, so they have no savings to show. Build it again.";

export function whyNoLoanFunction({ given, options }: Loan): string | undefined {
  const rates = [given.annualRate ?? 0, ...(options.rates ?? []).map(([, rate]) => rate)];
  if (given.startDate === undefined || rates.every((rate) => rate <= 1)) return undefined;
  return "LOAN.XSCHEDULE takes an annual rate above 100% only as text, not from an input cell.";
}

/** LOAN.RESETS on the floating rate's input cells. `system` are the arguments for the workbook's date system. */
function resetsCall(floating: Floating, dates: LoanOptions, years: Operand, system: Formula[]): Formula {
  const index = floating.worstCase
    ? [WORST_INDEX, 0]
    : [f`IndexRate`, floating.margin === undefined ? 0 : f`Margin`];
  const options = Object.entries(RESET_FIELDS).flatMap(([name, key]) =>
    floating[key] === undefined ? [] : option(name, named(capitalised(key))),
  );
  const initial = isCapped(floating) ? option("initialRate", f`AnnualRate`) : [];
  const span = [f`FirstReset`, dates.maturity ? f`Maturity` : f`FirstReset+366*${years}`];
  const moves = [...optionArguments(rollOf(dates)), ...option("endOfMonth", f`AtMonthEnds`)];
  return loanCall("RESETS", ...index, ...span, ...options, ...initial, ...moves, ...system);
}

/** The rows of any loan on these dates. `dated` are the arguments that place it in the calendar. */
function paymentsToMaturity(options: LoanOptions, dated: Formula[]): Line {
  const dueDates = optionArguments(givenOptions(["maturity", "firstDate", "endOfMonth"], options));
  const periods = [...option("method", "bullet"), ...option("columns", "Period")];
  const rows = loanCall("XSCHEDULE", 0, constant(UNKNOWN), 1, ...dated, ...dueDates, ...periods);
  return working("Periods", "Payments to maturity", "count", f`MAX(${rows})`);
}

export function loanFunction(loan: Loan, conventions: Conventions): LiveSheet {
  const { given, floating, unknown } = loan;
  // With no new rates in the form, this sheet has none to apply these to.
  const { rateEffect: _, paymentCap: __, ...atOneRate } = loan.options;
  const options: LoanOptions = loan.options.rates || given.benchmark ? loan.options : atOneRate;
  const years =
    unknown === "term" || options.rateEffect === "term" ? OPEN_YEARS : f`ROUNDUP(Periods/PerYear,0)`;
  const instead = {
    index: f`IndexRate`,
    // The form's default has no cell, and an index asks for it outright.
    ...(options.dayCount === "30/360" && { dayCount: constant("30/360") }),
    ...(floating && { rates: resetsCall(floating, options, years, in1904(conventions)) }),
    // The balloon's amount would follow from the very schedule that it shapes.
    ...(unknown === "amount" && isShare(options.balloon) && { balloon: f`BalloonShare*100&"%"` }),
  };
  const isDated = given.startDate !== undefined;
  const name = isDated ? "XSCHEDULE" : "SCHEDULE";
  const credit = [
    unknown === "annualRate"
      ? constant(UNKNOWN)
      : isDated
        ? named(given.benchmark ? "Margin" : "AnnualRate")
        : perPeriod("AnnualRate"),
    unknown === "term" || options.maturity ? constant(UNKNOWN) : f`Periods`,
    unknown === "amount" ? constant(UNKNOWN) : f`Amount`,
  ];
  const dated = [f`StartDate`, ...option("perYear", f`PerYear`), ...in1904(conventions)];
  const withOptions = (chosen: object): Formula[] =>
    isDated
      ? [...credit, ...dated, ...optionArguments(chosen, instead)]
      : [...credit, ...undatedArguments(chosen, instead)];
  const { extra, ...bare } = options;
  const zeroExtra = options.extraEffect ? option("extra", 0) : [];
  const unaided = (id: ColumnId): Formula =>
    loanCall(name, ...withOptions(bare), ...zeroExtra, ...option("columns", COLUMNS[id].label));
  const count = f`MAX(${unaided("period")})`;
  const paymentsSaved = f`${count}-MAX(${range("period")})`;

  // The rate is the contract's, so prepayments have no part in finding it.
  const deciding = Object.entries(bare).filter(([key]) => ACCEPTED.SOLVE.some((each) => each === key));
  const asPosted = (value: Formula): Formula => {
    if (value.kind !== "name") return value;
    if (value.name === "Payment") return fixedAmount(repaymentOf(loan, {}), options);
    return POSTED.includes(value.name) ? roundSum(value, options) : value;
  };
  const rate = f`${loanCall("SOLVE", ...withOptions(Object.fromEntries(deciding)).map(asPosted))}*PerYear`;
  const charges = givenOptions(["upfrontFee", "rule"], given);
  const apr = [...undatedArguments({ ...bare, ...charges }, instead), ...zeroExtra];
  if (!("decimals" in options)) apr.push(...option("decimals", 2));
  // Only a list of new rates on the sheet can be looked up beside the spill.
  const columns = loan.table.columns.flatMap((column) => {
    if (column.id !== "annualRate") return column;
    return floating || unknown === "annualRate" || awaitingRoll(loan).length > 0
      ? []
      : { ...column, formula: rateFromList(isDated) };
  });
  const values = [...withOptions(options), ...(extra === undefined ? zeroExtra : [])];
  const lent = f`${cell("balance", 0)}+${cell("principal", 0)}`;
  const sheet = spilling({ ...loan.table, columns: [...columns, ...copiesOf(columns)] }, name, values);
  return {
    ...sheet,
    ...joined(
      sheet.faults,
      extra !== undefined && withoutPrepayments(loan) && fault(f`ISERROR(${count})`, NEVER_REPAID),
      idleTermFault(loan, count),
      copiesProof(columns),
      unknown === "amount" && working("Amount", "Amount found", "money", lent),
      options.maturity && paymentsToMaturity(options, dated),
      floating && monthEndsLine(options),
    ),
    figures: {
      highestPayment: { formula: f`MAX(${extra === undefined ? range("payment") : unaided("payment")})` },
      interestSaved: { formula: f`SUM(${unaided("interest")})-SUM(${range("interest")})` },
      paymentsSaved: { formula: paymentsSaved },
      yearsSaved: { formula: f`${paymentsSaved}/PerYear` },
      // No function solves a dated loan, or gives its APR.
      ...(!isDated && {
        annualRate: { formula: options.rates ? undefined : rate },
        // The rule's cell can be changed, so the label does not name it.
        apr: { formula: loanCall("APR", ...credit, f`PerYear`, ...apr), ...(given.rule && { label: "APR" }) },
      }),
    },
  };
}
