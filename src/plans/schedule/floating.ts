import { civilDate, isMonthEnd } from "../../engine/dates/civil";
import { invalid, phrase, renaming, shownPercent } from "../../engine/errors";
import { checkShare, refuseAlone, refuseTogether } from "../../engine/limits";
import { mapValues } from "../../engine/lists";
import type { DateTerms, Events } from "../../engine/loan/terms";
import { resets, type ResetTerms } from "../../engine/tables/resets";
import { f } from "../../workbook/formula";
import { fault, joined, type Part, working } from "../../workbook/formula-kit";
import type { Line } from "../../workbook/spec";
import { givenOptions } from "../form/options";
import type { Credit } from "../form/questions";

/** The options of RESETS, with the fields that hold them. */
export const RESET_FIELDS = {
  every: "resetEvery",
  lookback: "lookback",
  indexFloor: "indexFloor",
  roundTo: "roundTo",
  firstCap: "firstCap",
  periodicCap: "periodicCap",
  floor: "rateFloor",
  ceiling: "rateCeiling",
} as const;

const FIGURES = ["margin", "firstReset", ...Object.values(RESET_FIELDS), "lifetimeCap", "worstCase"] as const;

/** A rate that is reset from an index, as the form gives it. A lifetime cap sets its `rateCeiling`. */
export interface Floating extends Partial<Record<(typeof FIGURES)[number], number>> {
  indexRate?: number | Events;
  firstReset: number;
}

/** The fields of a floating rate that are filled in. */
export function givenResets(given: object): Partial<Floating> {
  return givenOptions(["indexRate", ...FIGURES], given);
}

/** In the worst case the index stands at 100%, so that only the caps hold the rate. */
export const WORST_INDEX = 1;
/** Resets are laid out this far for a loan whose term they move. */
export const OPEN_YEARS = 100;

/** The floating rate, if the form has one. */
export function floatingOf(loan: Partial<Credit> & DueDates, rates?: Events): Floating | undefined {
  const { startDate, annualRate } = loan;
  const given = givenResets(loan);
  const [first] = Object.keys(given);
  if (!first) return undefined;
  const { indexRate, firstReset, worstCase, periodicCap } = given;
  if (rates) refuseTogether(first, "rates", "both set the later rates");
  if (startDate === undefined) refuseAlone(first, phrase`a {startDate}`);
  if (annualRate === undefined) refuseAlone(first, phrase`an {annualRate} to start from`);
  if (indexRate === undefined && !worstCase) refuseAlone(first, phrase`an {indexRate}`);
  if (firstReset === undefined)
    throw invalid("missing")`{firstReset} is empty. Give the day from which the rate floats.`;
  if (firstReset <= startDate)
    throw invalid("notAfterStart")`{firstReset} must be a later day than {startDate}.`;
  const rateCeiling = ceilingOf(given, annualRate);
  if (worstCase && (periodicCap ?? rateCeiling) === undefined)
    refuseAlone("worstCase", phrase`a {lifetimeCap}, a {periodicCap} or a {rateCeiling}`);
  return { ...given, firstReset, rateCeiling };
}

function ceilingOf({ lifetimeCap, rateCeiling }: Partial<Floating>, annualRate: number): number | undefined {
  if (lifetimeCap !== undefined) {
    if (rateCeiling !== undefined) refuseTogether("lifetimeCap", "rateCeiling", "both set the highest rate");
    return Number((annualRate + checkShare("lifetimeCap", lifetimeCap)).toFixed(12));
  }
  if (rateCeiling === undefined || rateCeiling >= annualRate) return rateCeiling;
  throw invalid("notBelow")`{rateCeiling} is ${shownPercent(rateCeiling)}, below the first rate of
    ${shownPercent(annualRate)}. If it is the most that the rate may rise, give it as {lifetimeCap}.`;
}

/** The same on a live sheet. */
export function ceilingOnSheet({ lifetimeCap, rateCeiling }: Partial<Floating> = {}): Part {
  const highest = working("RateCeiling", "Highest rate", "percent", f`ROUND(AnnualRate+LifetimeCap,12)`);
  return joined(
    lifetimeCap !== undefined && highest,
    rateCeiling !== undefined && fault(f`RateCeiling<AnnualRate`, "the highest rate is below the first."),
  );
}

export function isCapped({ firstCap, periodicCap }: Floating): boolean {
  return (firstCap ?? periodicCap) !== undefined;
}

type DueDates = DateTerms & { startDate?: number };

/** Due dates that are counted from a 31st fall on months' last days too. Resets that start on one stay with them. */
function resetsAtMonthEnds(
  { firstReset }: Floating,
  { endOfMonth, firstDate, maturity, startDate = 0 }: DueDates,
): boolean {
  const anchor = civilDate(firstDate ?? maturity ?? startDate);
  const areDue = endOfMonth || (maturity && !firstDate ? isMonthEnd(anchor) : anchor.day === 31);
  return Boolean(areDue) && isMonthEnd(civilDate(firstReset));
}

/** The same on a live sheet. */
export function monthEndsLine({ endOfMonth, firstDate, maturity }: DateTerms): Line {
  const anchored = firstDate ? f`DAY(FirstDate)=31` : maturity ? f`DAY(Maturity+1)=1` : f`DAY(StartDate)=31`;
  const formula = f`IF(AND(DAY(FirstReset+1)=1,${!endOfMonth && anchored}),1,0)`;
  return working("AtMonthEnds", "Resets are at month ends (1 for yes)", "count", formula);
}

/** The options by which resets are rolled as the due dates are. */
export function rollOf(dates: DateTerms): Pick<DateTerms, "roll" | "holidays" | "calendar"> {
  return dates.roll ? givenOptions(["roll", "holidays", "calendar"], dates) : {};
}

/** The new rates over so many years from the first reset. */
export function floatingRates(
  floating: Floating,
  annualRate: number,
  years: number,
  dates: DueDates = {},
): Events {
  const { indexRate = 0, margin = 0, firstReset, worstCase } = floating;
  const terms: ResetTerms = {
    ...mapValues(RESET_FIELDS, (key) => floating[key]),
    ...(worstCase ? { index: WORST_INDEX, margin: 0 } : { index: indexRate, margin }),
    ...rollOf(dates),
    endOfMonth: resetsAtMonthEnds(floating, dates),
    firstDate: firstReset,
    lastDate: firstReset + 366 * years,
    initialRate: isCapped(floating) ? annualRate : undefined,
  };
  const names = { ...RESET_FIELDS, index: "indexRate", firstDate: "firstReset", initialRate: "annualRate" };
  const ceiling = floating.lifetimeCap === undefined ? "rateCeiling" : "lifetimeCap";
  return renaming({ ...names, ceiling }, () => resets(terms)).map(({ date, rate }) => [date, rate]);
}
