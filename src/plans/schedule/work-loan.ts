import { isoDate } from "../../engine/dates/civil";
import { ifAny, invalid, phrase } from "../../engine/errors";
import { Money } from "../../engine/exact/money";
import { refuseAlone } from "../../engine/limits";
import { postDatedLoan, type PostedLoan, postLoan } from "../../engine/loan/post-loan";
import { mayOutrunTerm } from "../../engine/loan/rate-effects";
import { scheduleTable } from "../../engine/loan/schedule";
import type { RepaymentTerms } from "../../engine/loan/terms";
import { f } from "../../workbook/formula";
import { TEXTBOOK_DECIMALS } from "../define-plan";
import { type Accruing, interestExpense } from "../expense";
import { planTable, posted as postedAmount } from "../figures";
import { type Credit, inPeriods } from "../form/questions";
import { type Floating, floatingOf, floatingRates, OPEN_YEARS } from "./floating";
import { type GivenLoan, hasSetInstalment, type Loan, type LoanOptions } from "./loan";
import { DATE_OPTIONS, FACILITY } from "./questions";

function post(terms: Loan["terms"]): PostedLoan {
  return "startDate" in terms ? postDatedLoan(terms) : postLoan(terms);
}

/** The form's new rates are annual; an undated loan's are per period. */
export function withPeriodRates<Terms extends Pick<RepaymentTerms, "rates">>(
  options: Terms,
  perYear: number,
): Terms {
  const { rates } = options;
  return rates ? { ...options, rates: rates.map(([when, rate]) => [when, rate / perYear]) } : options;
}

export function workLoan(given: GivenLoan, chosen: LoanOptions): Loan {
  const { amount, annualRate, term, perYear, startDate } = given;
  const unknown = unknownOf(given, chosen);
  const stray = startDate === undefined && [...DATE_OPTIONS, ...FACILITY].find((name) => name in chosen);
  if (stray) refuseAlone(stray, phrase`a {startDate}`);
  const floating = given.benchmark ? undefined : floatingOf(given, chosen.rates);
  const years = term === undefined || chosen.rateEffect === "term" ? OPEN_YEARS : Math.ceil(term / perYear);
  const options = floating
    ? { ...chosen, rates: floatingRates(floating, annualRate as number, years, { ...chosen, startDate }) }
    : chosen;

  // What prepayments and new rates do may be chosen before any is typed into the sheet.
  const awaitsRates =
    !options.rates && options.index === undefined && (options.rateEffect ?? options.paymentCap) !== undefined;
  const shared = {
    nper: chosen.maturity ? "?" : (term ?? "?"),
    pv: amount ?? "?",
    extra: options.extra ?? (options.extraEffect && []),
    ...(awaitsRates && { rates: [] }),
  } as const;
  const rate = annualRate === undefined ? "?" : annualRate / perYear;
  const terms: Loan["terms"] =
    startDate === undefined
      ? { ...withPeriodRates(options, perYear), ...shared, rate }
      : { ...options, ...shared, annualRate: annualRate ?? "?", perYear, startDate };
  const posted = post(terms);
  if (term !== undefined && !mayOutrunTerm(options))
    refuseLateRates(floating, chosen, posted.dueDate?.(term));
  const lent = postedAmount("Amount", posted.money.figure(posted.known.amount), options);
  const openings = { balance: lent, date: { value: startDate, formula: f`StartDate` } };
  const startsWithOddDays = posted.postings.eventDate(0) === startDate && posted.postings.principal(0) === 0;
  // A row of prepaid interest stands on the start date, in place of period 0.
  const hasClosingRow = options.oddDays === "prepaid" && startsWithOddDays;
  const table = planTable("Schedule", scheduleTable(posted), hasClosingRow ? undefined : openings);
  // Days that were summed by the year of payment would read as the length of that year.
  const columns = table.columns.map((each) => (each.id === "days" ? { ...each, kind: undefined } : each));
  const expense: Accruing["expense"] = posted.dueDate && ((yearEnd) => interestExpense(posted, yearEnd));
  return { given, options, floating, terms, posted, unknown, lent, table: { ...table, columns, expense } };
}

/** The functions pass over a rate that comes too late. In a form it is a slip, and would vanish from the sheet. */
function refuseLateRates(floating: Floating | undefined, { rates = [] }: LoanOptions, end = Infinity): void {
  const late = (floating ? [floating.firstReset] : rates.map(([date]) => date)).find((date) => date >= end);
  if (late === undefined) return;
  throw invalid(
    "outsideLoan",
  )`{${floating ? "firstReset" : "rates"}} has ${isoDate(late)}, on or after the loan's end.
    Give a day before ${isoDate(end)}.`;
}

const SOLVABLE = ["amount", "annualRate", "term"] as const;

function unknownOf(given: GivenLoan, options: LoanOptions): Loan["unknown"] {
  const { payment, firstPrincipal, payments, principals } = options;
  const [unknown, second] = SOLVABLE.filter((key) => given[key] === undefined);
  const other = second ?? ((payment ?? firstPrincipal ?? payments ?? principals) === undefined && "payment");
  if (unknown && other)
    throw invalid("twoUnknowns")`{${unknown}} and {${other}} are both empty.
      Fill in one, and the other is found.`;
  return unknown;
}

/** The schedule that a price or a grant element rests on. */
export function unroundedLoan(given: Credit, options: RepaymentTerms): Loan {
  const terms = { ...withPeriodRates(options, given.perYear), ...inPeriods(given) };
  const posted = postLoan(terms, undefined, Money.UNROUNDED);
  const lent = { value: given.amount, formula: f`Amount` };
  const { columns, ...rest } = planTable("Schedule, unrounded", scheduleTable(posted), { balance: lent });
  const shown = columns.map((column) =>
    column.display === "money" ? { ...column, decimals: TEXTBOOK_DECIMALS } : column,
  );
  const table = { ...rest, columns: shown };
  return { given, options: { ...options, decimals: "none" }, terms, posted, lent, table };
}

/** The same loan with no prepayments. A fixed payment may never clear that one. */
export function withoutPrepayments({ terms }: Loan): PostedLoan | undefined {
  return ifAny(() => post({ ...terms, extra: terms.extraEffect && [] }));
}

/** The loan on an instalment and a term that are both given, if no prepayment or new rate ever disturbed it. */
export function undisturbed({ terms, options, unknown }: Loan): PostedLoan | undefined {
  if (unknown || !hasSetInstalment(options)) return undefined;
  const noPrepayments = { extra: undefined, extraEffect: undefined };
  const oneRate = { rates: undefined, rateEffect: undefined, paymentCap: undefined };
  return ifAny(() => post({ ...terms, ...noPrepayments, ...oneRate }));
}
