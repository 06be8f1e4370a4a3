import { choicesOf, invalid, phrase } from "../errors";
import { refuseAlone, refuseTogether } from "../limits";
import type { MethodName } from "../methods/catalog";
import type { DateTerms, LoanTerms } from "./terms";

type Terms = Partial<LoanTerms> & DateTerms;
type Option = keyof Terms;

const AMORTISING: MethodName[] = ["annuity", "linear", "digitsUp", "digitsDown"];

/** The methods that an option can apply to. */
const APPLIES_TO: [Option, MethodName[]][] = [
  ["step", ["annuity", "linear"]],
  ["growth", ["annuity", "linear"]],
  ["payments", ["annuity"]],
  ["principals", ["linear"]],
  ["payment", ["annuity"]],
  ["firstPrincipal", ["annuity", "linear"]],
  ["balloon", AMORTISING],
  ["amortizeOver", AMORTISING],
  ["type", AMORTISING],
  ["paymentUnit", AMORTISING],
  ["rateEffect", AMORTISING],
  ["paymentCap", ["annuity"]],
  ["interestAt", [...AMORTISING, "bullet"]],
  ["amortRate", ["linear", "bullet"]],
  ["feeInPayment", ["annuity"]],
];

const SET_BY_LIST: Option[] = [
  "payment",
  "firstPrincipal",
  "step",
  "growth",
  "balloon",
  "amortizeOver",
  "paymentUnit",
  "rateEffect",
  "paymentCap",
];

/** An option, those that it excludes, and why. */
const EXCLUSIONS: [Option, Option[], string][] = [
  ["amortRate", ["payments", "principals", "type", ...SET_BY_LIST], "the share sets every principal part"],
  ["maturity", ["type", "remainder"], "the due dates are counted to the maturity"],
  ["pik", ["interestAt", "oddDays"], "interest in kind accrues from one due date to the next"],
  ["commitmentFee", ["oddDays"], "the fee accrues from one due date to the next"],
  ["commitment", ["interestAt", "rateEffect"], "a facility runs period by period to its end"],
  ["feeInPayment", ["payments", "firstPrincipal", "step", "growth", "interestAt"], "the total is level"],
  ["feeInPayment", ["feeOnPrincipal"], "the principal is what the fee leaves, so it cannot set the fee"],
  ["payments", ["principals", "interestAt", ...SET_BY_LIST], "the list already sets every payment"],
  ["principals", SET_BY_LIST, "the list already sets every principal part"],
  ["payment", ["firstPrincipal"], "both set the instalment"],
  ["balloon", ["amortizeOver"], "both set what is left for the last payment"],
  ["interestAt", ["extra", "drawdowns"], "interest paid in one sum needs the whole plan in advance"],
  ["interestAt", ["oddDays"], "all the interest is paid in one sum"],
  ["type", ["oddDays"], "a payment in advance leaves no odd days"],
  ["type", ["firstDate"], "a payment in advance falls on the start date"],
];

const RESTRICTED = new Set<string>([...EXCLUSIONS, ...APPLIES_TO].map(([option]) => option));

/** With level payments `interestAt` sets every payment, so these options have nothing left to set. */
const NOT_WITH_ANNUITY_INTEREST_AT: Option[] = [
  "payment",
  "firstPrincipal",
  "grace",
  "balloon",
  "amortizeOver",
  "rates",
];

const NOT_WITH_UNKNOWN: Option[] = ["drawdowns", "amortRate", "pik", "commitment", "feeInPayment", "index"];

/** A zero, an empty list or a default asks for nothing, so it conflicts with nothing. */
function asks(terms: Terms, option: Option): boolean {
  const value = terms[option];
  // A share of 0 repays nothing before the end, and an index of 0 is still one.
  if (option === "amortRate" || option === "index") return value !== undefined;
  if (!value) return option === "paymentCap" && value === 0 && hasNewRates(terms);
  if (typeof value === "object" && "share" in value) return value.share !== 0;
  return Array.isArray(value) ? value.length > 0 : value !== "payment" && value !== "spread";
}

export function methodOf(terms: Pick<Terms, "method" | "principals" | "amortRate">): MethodName {
  return terms.method ?? (terms.principals || terms.amortRate !== undefined ? "linear" : "annuity");
}

/** The option that gives the instalments, from which an unknown can be found. Empty where the method sets them. */
export function givenOption({ payments, principals, payment, firstPrincipal }: Terms): string {
  if (payments || principals) return payments ? "payments" : "principals";
  return payment !== undefined ? "payment" : firstPrincipal !== undefined ? "firstPrincipal" : "";
}

/** To a level payment, each fixing of an index is a new rate. */
export function followsFixings(terms: Terms): boolean {
  return terms.index !== undefined && methodOf(terms) === "annuity";
}

function hasNewRates(terms: Terms): boolean {
  return terms.rates !== undefined || followsFixings(terms);
}

/** Whether an unknown is found from `payment` as the one final sum. */
function seeksOneSum({ method, rate, nper, pv }: Terms): boolean {
  return method === "zero" && [rate, nper, pv].includes("?");
}

/** Refuses every combination that has no meaning, naming both options. */
export function checkCombination(terms: Terms): void {
  const method = methodOf(terms);
  // Most loans have none of these options, and looking each one up would cost more than this.
  if (Object.keys(terms).some((option) => RESTRICTED.has(option))) checkRestricted(terms, method);
  checkDependants(terms);
  checkFacility(terms, method);
  if (terms.interestAt) checkInterestAt(terms, method);
  if (terms.grace && method === "zero" && terms.graceType === "capitalized") {
    throw invalid("cannotApply")`{grace} changes nothing with {method} {method=zero},
      which pays nothing before the end. Leave it out.`;
  }
  const list = terms.payments ? "payments" : terms.principals && "principals";
  if (list && terms.extraEffect === "payment")
    refuseTogether("extraEffect", list, "listed amounts cannot be lowered");
  checkUnknown(terms, method, list);
}

function checkRestricted(terms: Terms, method: MethodName): void {
  for (const [option, others, why] of EXCLUSIONS) {
    const other = asks(terms, option) && others.find((each) => asks(terms, each));
    if (other) refuseTogether(option, other, why);
  }
  for (const [option, methods] of APPLIES_TO) {
    if (!methods.includes(method) && asks(terms, option) && !(option === "payment" && seeksOneSum(terms))) {
      throw invalid("notWithMethod")`{${option}} cannot be used with {method}
        ${choicesOf("method", [method])}. It goes with ${choicesOf("method", methods, "", ", ")}.`;
    }
  }
}

function checkDependants(terms: Terms): void {
  const { grace, graceType, extra, extraEffect, remainder, nper, rateEffect } = terms;
  if (rateEffect && !hasNewRates(terms)) refuseAlone("rateEffect", phrase`{rates}`);
  if (terms.paymentCap && !hasNewRates(terms)) refuseAlone("paymentCap", phrase`{rates}`);
  if (rateEffect === "term" && asks(terms, "paymentCap"))
    refuseTogether("paymentCap", "rateEffect", "an instalment that stays needs no cap");
  if (asks(terms, "oddDays") && !terms.firstDate && !terms.maturity)
    refuseAlone("oddDays", phrase`a {firstDate}`);
  if (terms.oddDayCount && !asks(terms, "oddDays"))
    refuseAlone("oddDayCount", phrase`{oddDays} {oddDays=first} or {oddDays=prepaid}`);
  if (graceType && grace === undefined) refuseAlone("graceType", phrase`{grace}`);
  if (extraEffect && extra === undefined) refuseAlone("extraEffect", phrase`{extra}`);
  if (remainder && nper !== "?") refuseAlone("remainder", phrase`{?} {nper}`);
}

function checkFacility(terms: Terms, method: MethodName): void {
  const { pik, commitment, feeInPayment, fee, feeOnBalance, balloon } = terms;
  if (pik && method !== "bullet" && !terms.principals && !asks(terms, "amortRate"))
    refuseAlone("pik", phrase`{method} {method=bullet}, {amortRate} or {principals}`);
  const onLimit = terms.commitmentFee ? "commitmentFee" : terms.drawUntil && "drawUntil";
  if (onLimit && commitment === undefined) refuseAlone(onLimit, phrase`a {commitment}`);
  if (commitment && terms.pv === 0 && typeof balloon === "object" && balloon.share) {
    throw invalid("cannotApply")`{balloon} is a share of {pv}, which is 0. Give it as an amount.`;
  }
  if (feeInPayment && (fee ?? feeOnBalance) === undefined)
    refuseAlone("feeInPayment", phrase`{fee} or {feeOnBalance}`);
}

function checkInterestAt(terms: Terms, method: MethodName): void {
  if (terms.grace && terms.graceType === "capitalized") {
    refuseTogether("interestAt", "graceType", "interest is either added to the debt or paid in one sum");
  }
  const other = method === "annuity" && NOT_WITH_ANNUITY_INTEREST_AT.find((each) => asks(terms, each));
  if (other) refuseTogether("interestAt", other, "with level payments it sets the whole plan");
}

function checkUnknown(terms: Terms, method: MethodName, list: Option | undefined): void {
  const given = givenOption(terms);
  const [unknown, second] = (["rate", "nper", "pv"] as const).filter((name) => terms[name] === "?");
  if (second)
    throw invalid("twoUnknowns")`{${unknown}} and {${second}} are both unknown.
      Only one can be found: give the other.`;
  if (!unknown) {
    const rest = given && (["balloon", "amortizeOver"] as const).find((each) => asks(terms, each));
    if (rest) refuseTogether(rest, given, "a fixed instalment already decides what is left for the end");
    return;
  }
  const obstacle =
    NOT_WITH_UNKNOWN.find((each) => asks(terms, each)) ??
    (unknown === "nper" && terms.amortizeOver && "amortizeOver");
  if (obstacle)
    throw invalid("notWithUnknown")`{${obstacle}} cannot be used while {${unknown}} is unknown.
      Give {${unknown}}, or leave it out.`;
  if (!given) {
    throw invalid("nothingGiven")`{${unknown}} is unknown, with nothing to find it from.
      Give ${method === "zero" ? phrase`the final sum as {payment}` : phrase`{payment}, {firstPrincipal} or {payments}`}.`;
  }
  if (method === "zero" && terms.remainder)
    refuseTogether("remainder", "method", "one final sum has no odd part to settle");
  if (unknown === "rate" && method !== "annuity" && method !== "zero") {
    throw invalid("rateFromPrincipals")`{rate} cannot be found from {${given}}:
      principal parts say nothing of interest. Give {payments}.`;
  }
  if (list && terms.remainder) refuseTogether("remainder", list, "a list has a whole number of payments");
}
