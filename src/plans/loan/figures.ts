import { ifAny } from "../../engine/errors";
import { applying } from "../../engine/lists";
import { scheduleTable } from "../../engine/loan/schedule";
import { apr, netAdvance } from "../../engine/valuation/annual-rates";
import { datedApr } from "../../engine/valuation/dated-apr";
import { f, range } from "../../workbook/formula";
import type { Table } from "../../workbook/spec";
import {
  extreme,
  figure,
  last,
  minus,
  numbersIn,
  planTable,
  plus,
  posted,
  rounded,
  sum,
  total,
} from "../figures";
import { APR_NAMES } from "../markets";
import type { Figure } from "../plan";
import { balloonFigure } from "../schedule/balloon";
import { annualRateOf, type Loan, paidColumn, regularPart, upfrontFeeOf } from "../schedule/loan";
import { withoutPrepayments } from "../schedule/work-loan";
import { roundSum } from "../sheet/rounding";

/** A loan's key figures, the answer first. Those with no formula here get one from each live output. */
export function loanFigures(loan: Loan, region = ""): Figure[] {
  const { options, table, unknown } = loan;
  // The APR and the highest payment are the contract's, so voluntary prepayments have no part in them.
  // A facility has no such figures: what it costs depends on how it is drawn and repaid.
  const isFacility = options.commitment !== undefined;
  const unaided = options.extra === undefined || isFacility ? undefined : withoutPrepayments(loan);
  const contract = options.extra === undefined ? table : unaided && planTable("", scheduleTable(unaided));
  const count = figure("count", "Number of payments", extreme("MAX", table, "period"), "count");
  const upfrontFee = upfrontFeeOf(loan);
  const upfront = upfrontFee !== undefined && posted("UpfrontFee", upfrontFee, options);
  const fees = applying(loan.posted.fees && total(table, "fee"), upfront);
  // A drawdown stands in the column as a negative payment, and is no part of what is paid.
  const drawn = options.drawdowns && {
    value: sum(options.drawdowns.map(([, amount]) => rounded(amount, options))),
    formula: f`SUMPRODUCT(${roundSum(f`INDEX(Drawdowns,0,2)`, options)})`,
  };
  return applying(
    unknown === "amount" && figure("amount", "Amount", loan.lent),
    unknown === "annualRate" && figure("annualRate", "Annual rate", { value: annualRateOf(loan) }, "percent"),
    unknown === "term" && count,
    options.method !== "zero" && firstPayment(loan),
    options.oddDays === "prepaid" && prepaidInterest(loan),
    loan.floating &&
      contract &&
      figure("highestPayment", "Highest payment", { value: extreme("MAX", contract, "payment").value }),
    figure("lastPayment", "Last payment", last(table, "payment")),
    balloonFigure(loan),
    unknown !== "term" && count,
    loan.posted.dueDate && figure("payoffDate", "Payoff date", last(table, "date"), "date"),
    figure("totalInterest", "Total interest", total(table, "interest")),
    options.pik !== undefined &&
      figure("totalCapitalised", "Of which paid in kind", total(table, "capitalised")),
    fees.length > 0 && figure("totalFees", "Total fees", plus(...fees)),
    figure("totalPaid", "Total paid", plus(...applying(total(table, paidColumn(loan)), upfront, drawn))),
    contract &&
      !isFacility &&
      annualCost(loan, contract, APR_NAMES[options.compounding === 2 ? "CA" : region]),
    yearsSooner(loan),
    unaided && contract && savings(loan, contract),
  );
}

const VARY_THE_PAYMENT = [
  "method",
  "step",
  "growth",
  "rates",
  "payments",
  "principals",
  "interestAt",
  "extraEffect",
  "drawdowns",
  "amortRate",
  "index",
];

/** The first payment after grace, without any prepayment. */
function firstPayment(loan: Loan): Figure {
  const { options, table } = loan;
  const { postings, money, fees } = loan.posted;
  const { grace = 0, remainder } = options;
  const isLevel =
    remainder !== "first" && options.oddDays !== "first" && !VARY_THE_PAYMENT.some((name) => name in options);
  const label = isLevel ? "Regular payment" : grace ? "First payment after grace" : "First payment";
  const row = numbersIn(table, "period").indexOf(grace + 1);
  // A grace of 0 has a cell, which a sheet may follow.
  const period = options.grace === undefined ? f`1` : f`Grace+1`;
  const fee = (options.feeInPayment && fees?.[row]) || 0;
  return figure("firstPayment", options.feeInPayment ? `${label}, with fees` : label, {
    value: row < 0 ? 0 : money.figure(postings.payment(row) + fee - postings.extra(row)),
    formula: regularPart(loan, period, options.feeInPayment ? "total" : "payment"),
  });
}

function prepaidInterest({ table, given }: Loan): Figure {
  const dates = numbersIn(table, "date");
  return figure("prepaidInterest", "Prepaid interest", {
    value: sum(numbersIn(table, "interest").filter((_, row) => dates[row] === given.startDate)),
    formula: f`SUMIF(${range("date")},StartDate,${range("interest")})`,
  });
}

function annualCost(loan: Loan, table: Table, localName = "EU, effective"): Figure | undefined {
  const { given, terms, lent } = loan;
  const { perYear, rule } = given;
  const upfrontFee = upfrontFeeOf(loan);
  const received = netAdvance(lent.value, upfrontFee, terms);
  const value = ifAny(() => {
    if (!("startDate" in terms))
      return apr({ decimals: 2, ...terms, extra: terms.extraEffect && [], perYear, rule, upfrontFee });
    const dates = numbersIn(table, "date");
    const payments = numbersIn(table, paidColumn(loan)).map((amount, row) => ({ date: dates[row], amount }));
    return datedApr({ flows: [{ date: terms.startDate, amount: -received }, ...payments], rule, perYear })
      .rate;
  });
  const label = rule === "US" ? "APR (US, nominal)" : `APR (${localName})`;
  return value === undefined
    ? undefined
    : figure("apr", loan.floating?.worstCase ? `${label}, worst case` : label, { value }, "percent");
}

function savings(loan: Loan, bare: Table): Figure[] {
  const { table, options } = loan;
  const interest = minus(total(bare, "interest"), total(table, "interest"), options).value;
  const payments = extreme("MAX", bare, "period").value - extreme("MAX", table, "period").value;
  return [
    figure("interestSaved", "Interest saved", { value: interest }),
    figure("paymentsSaved", "Payments saved", { value: payments }, "count"),
    figure("yearsSaved", "Years saved", { value: payments / loan.given.perYear }, "years"),
  ];
}

function yearsSooner({ given, table }: Loan): Figure | undefined {
  const { accelerated, amortisation, term, perYear } = given;
  const agreed = term ?? amortisation;
  if (!accelerated || !agreed || (term && amortisation)) return undefined;
  const count = extreme("MAX", table, "period");
  const value = (agreed - count.value) / perYear;
  const formula = f`(${term ? f`Periods` : f`Amortisation`}-${count.formula})/PerYear`;
  return figure("yearsSooner", "Years sooner than the term", { value, formula }, "years");
}
