import { above, bottom, call, chain, f, type Formula, here, named, range } from "../../../workbook/formula";
import { anyOf, fault, joined, lastOf, type Part, working } from "../../../workbook/formula-kit";
import type { Column, Line } from "../../../workbook/spec";
import { roundInstalment, roundSum } from "../../sheet/rounding";
import type { Shape } from "../shape";
import { column, TERM_PERIOD, type WorkingId } from "./columns";
import { postedInterest } from "./interest";
import { unpaidRate, withUnpaidOddDays } from "./odd-days";
import { regularPrincipal } from "./posting";
import { addsInterest, afterGrace, risen } from "./progression";
import { rowRate } from "./rates";
import { listedAmount } from "./typed-columns";

/** An unknown term, found by a trial run of the loan beside the table. */
interface SolvedTerm extends Part {
  /** Whether the trial goes on into a row. */
  continues: Formula;
}

const EXACT_TERM = working("ExactTerm", "Exact term", "number", f`ROUND(SUM(${range("share")}),9)`);
const [OWED, LEFT] = [above("trialBalance"), here("trialBalance")];
const SETTLES = { after: "ROUNDUP", last: "ROUNDDOWN", first: "ROUNDDOWN", level: "ROUND" };

function trialColumn(id: WorkingId, formula: Formula, first?: Column["opening"]): Column {
  return column(id, formula, "termPeriod", first);
}

function termFound(formula: Formula): Line {
  return working("Periods", "Term in payments", "count", formula);
}

function trialBalance({ options }: Shape, formula: Formula): Column {
  return trialColumn("trialBalance", formula, { formula: roundSum(f`Amount`, options) });
}

export function solvedTerm(shape: Shape): SolvedTerm {
  const { method, list } = shape.repayment;
  if (method === "zero") return termOfOneSum(shape);
  return list ? termOfList(shape, named(list)) : termOfInstalment(shape);
}

/** The trial is unrounded, and its last period counts in part. Prepayments and new rates move only an open term. */
function termOfInstalment(shape: Shape): SolvedTerm {
  const { options, rates, repayment } = shape;
  const { termIsOpen, grace, first, fixed = "Payment" } = repayment;
  const end = repayment.balloon ? f`Balloon` : 0;
  const rate = rowRate(shape, termIsOpen ? rates.inForce : rates.initial);
  const [interest, extra] = [f`${OWED}*${rate}`, termIsOpen && repayment.prepaid];
  const base = f`IF(${TERM_PERIOD}=${first},FirstPrincipal+${interest},N(${above("trialBase")}))`;
  const exact = risen(shape, addsInterest(repayment) ? here("trialBase") : named(fixed));
  const instalment = options.paymentUnit ? roundInstalment(exact, options) : exact;
  const unpaid = withUnpaidOddDays(shape, interest, f`${OWED}*AnnualRate*OddYears`);
  const repaid = regularPrincipal(repayment, TERM_PERIOD, here("trialInstalment"), interest, unpaid);
  const due = f`(${here("trialInstalment")}+${extra})`;
  const isWhole = anyOf(f`${LEFT}>${end}`, grace && f`${TERM_PERIOD}<=Grace`, grace && f`${OWED}<=${end}`);
  const part = repayment.coversInterest
    ? f`NPER(${rate},-${due},${OWED},-${end})`
    : f`(${OWED}-${end})/${due}`;
  const message =
    "the instalment does not repay the loan within the rows of this sheet. Pay more, or build it again.";
  const trial = joined(
    addsInterest(repayment) && trialColumn("trialBase", base),
    trialColumn("trialInstalment", afterGrace(repayment, instalment, TERM_PERIOD)),
    trialBalance(shape, f`${OWED}-(${repaid}+${extra})`),
    trialColumn("share", f`IF(${isWhole},1,${part})`),
    EXACT_TERM,
    termFound(f`MAX(${first},${call(SETTLES[options.remainder ?? "after"], f`ExactTerm`, 0)})`),
    fault(f`N(${bottom("trialBalance")})>${end}`, message),
  );
  return { ...trial, continues: anyOf(f`${OWED}>${end}`, grace && f`${above("termPeriod")}<=Grace`) };
}

/** The debt grows, unrounded, until it comes to the final sum. At a negative rate it shrinks to it. */
function termOfOneSum(shape: Shape): SolvedTerm {
  const { options, repayment } = shape;
  const lent = roundSum(f`Amount`, options);
  const fallsShort = (debt: Formula): Formula => f`(Payment-${debt})*(Payment-${lent})>0`;
  const balance = f`${OWED}*(1+${afterGrace(repayment, unpaidRate(shape), TERM_PERIOD)})`;
  const share = f`IF(${fallsShort(LEFT)},1,LN(Payment/${OWED})/LN(${LEFT}/${OWED}))`;
  const message =
    "the debt does not come to the payment within the rows of this sheet. Build it again for more.";
  return {
    continues: fallsShort(f`N(${OWED})`),
    columns: [trialBalance(shape, balance), trialColumn("share", share)],
    workings: [EXACT_TERM, termFound(f`MAX(${repayment.first},ROUNDUP(ExactTerm,0))`)],
    faults: [{ when: f`IF(Payment=${lent},TRUE,${fallsShort(lastOf("trialBalance"))})`, message }],
  };
}

/** A list's term is its length, and one period more if it leaves more unpaid than rounding explains. */
function termOfList(shape: Shape, list: Formula): SolvedTerm {
  const { options, repayment } = shape;
  const charged = here("trialInterest");
  const unpaid = withUnpaidOddDays(shape, charged, f`OddInterest`);
  const repaid = regularPrincipal(repayment, TERM_PERIOD, listedAmount(options), charged, unpaid);
  const interest = postedInterest(shape, {
    key: "termPeriod",
    balance: "trialBalance",
    interest: "trialInterest",
    carried: "trialCarried",
  });
  const allowance = f`${above("allowance")}*${repayment.coversInterest && f`1+${rowRate(shape)}`}+${repayment.unit}`;
  const message = "the list fills every row of this sheet. Build it again for a longer one.";
  const periods = f`MIN(COUNT(${range("trialBalance")}),Listed+IF(${lastOf("trialBalance")}>${lastOf("allowance")},1,0))`;
  const trial = joined(
    trialColumn("trialInterest", interest.formula),
    interest.columns,
    trialBalance(shape, roundSum(f`${OWED}-(${repaid})`, options)),
    trialColumn("allowance", allowance, { value: 0 }),
    working("Listed", "Last listed period", "count", chain("+", repayment.grace, f`COUNT(${list})`)),
    termFound(periods),
    fault(f`AND(N(${bottom("termPeriod")})=Listed,N(${bottom("trialBalance")})>0)`, message),
  );
  return { ...trial, continues: f`AND(${OWED}>0,${above("termPeriod")}<=Listed)` };
}
