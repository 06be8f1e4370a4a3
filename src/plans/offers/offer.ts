import { invalid, phrase, renaming, shown } from "../../engine/errors";
import type { RoundingTerms } from "../../engine/exact/money";
import { checkCount, checkShare, checkSum, refuseAlone, refuseTogether } from "../../engine/limits";
import { listOf } from "../../engine/lists";
import { postedPart } from "../../engine/loan/shares";
import { apr, periodRate } from "../../engine/valuation/annual-rates";
import type { LoanTerms } from "../../engine/loan/terms";
import { numbersIn, rounded } from "../figures";
import { givenOptions } from "../form/options";
import type { Credit } from "../form/questions";
import { asAmount, type Loan, paidColumn, upfrontFeeOf } from "../schedule/loan";
import { workLoan } from "../schedule/work-loan";
import { keyOf, OFFER_NUMBERS, type OfferTerms, ROUNDING } from "./form";

/** The answers that all the offers share. Each one's own are under `keyOf`. */
export interface Given extends Omit<Credit, "annualRate"> {
  leaveAfter: number;
  rule?: "EU" | "US";
  compounding?: number;
}

export interface Offer {
  number: number;
  name: string;
  terms: OfferTerms;
  loan: Loan;
  apr: number;
  /** Less any credit from the lender. */
  upfrontFee: number;
  /** By period, fees included. */
  payments: number[];
  debts: number[];
  /** By period: the interest and all the fees, if the loan is repaid right after that payment. */
  costs: number[];
}

/** The offers, and what they share. */
export interface Comparison {
  offers: Offer[];
  given: Given;
  rounding: RoundingTerms;
  /** Those of the longest offer. */
  periods: number[];
  /** The payments made when the loan is left, which are no more than the longest offer has. */
  leftAt: number;
}

/** A name heads columns, in a narrow pane too. */
const LONGEST_NAME = 24;
/** A compounded rate is cut to these decimals, so that the pane and the sheet start from the same one. */
export const RATE_DECIMALS = 12;

export function compare(given: Given): Comparison {
  const rounding = givenOptions<RoundingTerms>(ROUNDING, given);
  const offers = OFFER_NUMBERS.flatMap((number) => offerOf(number, given, rounding) ?? []);
  const twin = offers.find(({ name }, at) => offers.findIndex((other) => other.name === name) < at);
  if (twin) {
    const { number } = twin.terms.name ? twin : offers.filter(({ name }) => name === twin.name)[0];
    throw invalid("sameName")`{${keyOf(number, "name")}} is ${shown(twin.name)}, as another offer is called.
      Give each its own name.`;
  }
  const longest = Math.max(...offers.map(({ debts }) => debts.length));
  const periods = listOf(longest, (row) => row + 1);
  const leftAt = Math.min(Math.round(given.leaveAfter * given.perYear), longest);
  return { offers, given, rounding, periods, leftAt };
}

function offerOf(number: number, given: Given, rounding: RoundingTerms): Offer | undefined {
  const prefix = `offer${number}`;
  const own = Object.entries(given).flatMap(([key, answer]: [string, unknown]) =>
    key.startsWith(prefix) && answer !== undefined
      ? [[key[prefix.length].toLowerCase() + key.slice(prefix.length + 1), answer] as const]
      : [],
  );
  if (own.length === 0) return undefined;
  const terms: OfferTerms = Object.fromEntries(own);
  const fields = {
    ...Object.fromEntries(
      [...own.map(([id]) => id), ...NAMED_WHEN_EMPTY].map((id) => [id, keyOf(number, id)]),
    ),
    rate: keyOf(number, "annualRate"),
    rates: keyOf(number, "laterRate"),
    pv: terms.amount === undefined ? "amount" : keyOf(number, "amount"),
    nper: terms.term === undefined ? "term" : keyOf(number, "term"),
  };
  return renaming(fields, () => workOffer(number, terms, given, rounding));
}

const NAMED_WHEN_EMPTY = ["annualRate", "method", "fixedFor", "laterRate", "exitFee"];

function workOffer(number: number, terms: OfferTerms, given: Given, rounding: RoundingTerms): Offer {
  const { name = `Offer ${number}`, amount = given.amount, term = given.term, annualRate } = terms;
  const { credit, upfrontFee = credit && 0, method, fee, grace, balloon, fixedFor, laterRate } = terms;
  const { perYear, rule, compounding } = given;
  if (annualRate === undefined)
    throw invalid("missing")`{annualRate} is empty. Fill it in, or clear the rest of that offer.`;
  checkTerms(terms, term);

  const nominal = (rate: number): number => {
    if (compounding === undefined) return rate;
    const perPayment = periodRate(rate, perYear, checkCount("compounding", compounding));
    return Number((perYear * perPayment).toFixed(RATE_DECIMALS));
  };
  const rates =
    fixedFor && laterRate !== undefined ? [[fixedFor + 1, nominal(laterRate)] as const] : undefined;
  // Interest alone is no instalment to round.
  const { paymentUnit, ...unitless } = rounding;
  const rules = { ...unitless, ...(paymentUnit && method !== "bullet" && { paymentUnit }) };
  const loan = workLoan(
    { amount, annualRate: nominal(annualRate), term, perYear, upfrontFee, rule },
    { ...rules, method, fee, grace, balloon, rates },
  );
  const credited = rounded(checkSum("credit", asAmount(credit ?? 0, loan), amount), rounding);
  if (credited >= amount)
    throw invalid("notBelow")`{credit} is ${credited}. Give less than {pv}, which is ${amount}.`;
  const atStart = rounded(rounded(upfrontFeeOf(loan) ?? 0, rounding) - credited, rounding);
  return {
    number,
    name,
    terms,
    loan,
    apr: apr({ decimals: 2, ...(loan.terms as LoanTerms), perYear, rule, upfrontFee }, undefined, credited),
    upfrontFee: atStart,
    payments: numbersIn(loan.table, paidColumn(loan)),
    debts: numbersIn(loan.table, "balance"),
    costs: costsOf(loan, terms, atStart),
  };
}

function checkTerms(terms: OfferTerms, term: number): void {
  const { name = "", method, grace, balloon, fixedFor, laterRate, exitFee, exitFeeFor } = terms;
  if (method === "bullet" && (balloon ?? grace) !== undefined)
    refuseTogether(
      balloon === undefined ? "grace" : "balloon",
      "method",
      "it already repays nothing until the end",
    );
  if (name.length > LONGEST_NAME)
    throw invalid("titleTooLong")`{name} has ${name.length} characters. Keep it to ${LONGEST_NAME}.`;
  if (fixedFor !== undefined && laterRate === undefined) refuseAlone("fixedFor", phrase`{laterRate}`);
  if (laterRate !== undefined && fixedFor === undefined) refuseAlone("laterRate", phrase`{fixedFor}`);
  if (exitFeeFor !== undefined && exitFee === undefined) refuseAlone("exitFeeFor", phrase`{exitFee}`);
  if (exitFee !== undefined) checkShare("exitFee", exitFee);
  if (fixedFor !== undefined && fixedFor >= term) {
    throw invalid("notBelow")`{fixedFor} is ${fixedFor} payments, so the later rate never applies.
      Give less than {nper}, which is ${term}.`;
  }
}

function costsOf(
  { posted }: Loan,
  { exitFee, exitFeeFor = Infinity }: OfferTerms,
  upfrontFee: number,
): number[] {
  const { postings, money, fees } = posted;
  let units = money.posted("upfrontFee", upfrontFee);
  return Array.from({ length: postings.rows }, (_, row) => {
    units += postings.interest(row) + (fees?.[row] ?? 0);
    const share = exitFee && postings.period(row) < exitFeeFor ? exitFee : 0;
    return money.checkedFigure(units + postedPart("exitFee", { share }, postings.balance(row), money));
  });
}
