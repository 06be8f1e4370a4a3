import type { DayCountName } from "../../../engine/dates/day-counts";
import { applying } from "../../../engine/lists";
import type { AccountOptions } from "../../../engine/servicing/terms";
import { above, f, type Formula, here } from "../../../workbook/formula";
import {
  carriesFraction,
  days360,
  inWholeMonths,
  roundInterest,
  stretchRate,
  yearFraction,
} from "../../sheet/interest";
import { roundCompounded } from "../../sheet/rounding";
import { ifKind, type Step, step } from "./step";

export const dayCountOf = ({ dayCount }: AccountOptions): DayCountName => dayCount ?? "ACT/365";
const countsThirties = (options: AccountOptions): boolean => dayCountOf(options).startsWith("30");
const rateInForce = ({ rates }: AccountOptions): Formula => (rates ? here("rate") : f`AnnualRate`);

/** A balance that was overpaid earns nothing. */
export const PRINCIPAL_OWED = f`MAX(${above("balance")},0)`;

function earning({ compounding }: AccountOptions, rate: Formula, years: Formula): Formula {
  return stretchRate(rate, years, compounding ? f`Compounding` : undefined);
}

/** The interest that builds up from row to row, and is posted at a payment. A new rate splits a row's time in two. */
export function interestSteps(options: AccountOptions): Step[] {
  const { rates, compounding, interestRounding } = options;
  const rules = { ...options, dayCount: dayCountOf(options) };
  const carries = carriesFraction(rules);
  /** `accrued` has built up before the stretch that ends on the date in the column `end`. */
  const earned = (end: string, rate: Formula, accrued: Formula): Formula => {
    const bearing = compounding ? f`${PRINCIPAL_OWED}+${accrued}` : PRINCIPAL_OWED;
    const exact = f`${bearing}*${earning(options, rate, here(`${end}Years`))}`;
    return f`${accrued}+${interestRounding === "stretch" ? roundInterest(exact, rules) : exact}`;
  };
  const beforeSplit = earned("split", above("rate"), above("unposted"));
  const builtUp = earned("until", rateInForce(options), rates ? here("beforeSplit") : above("unposted"));
  const toPost = f`${here("builtUp")}+${carries && above("carried")}`;
  const carried = ifKind("payment", f`${toPost}-${here("accrued")}`, above("carried"));

  return applying(
    // A fee changes neither the balance nor the rate, so it ends no stretch.
    step("until", "Accrued to", "date", ifKind("fee", above("until"), here("date")), f`StartDate`),
    countsThirties(options) && sinceLastPayment(),
    rates && rateSteps(),
    rates && timeSteps(options, "split", "at the old rate"),
    rates && step("beforeSplit", "Interest at the old rate", "number", beforeSplit),
    timeSteps(options, "until", "to this row", rates && "split"),
    step("builtUp", "Interest built up", "number", builtUp),
    step("accrued", "Accrued", "money", ifKind("payment", roundInterest(toPost, rules))),
    step("unposted", "Not yet posted", "number", ifKind("payment", 0, here("builtUp"))),
    carries && step("carried", "Fraction carried", "number", carried),
  );
}

function rateSteps(): Step[] {
  const started = (date: Formula): Formula => f`COUNTIF(INDEX(Rates,0,1),"<="&${date})`;
  const rate = (count: Formula): Formula => f`IF(${count}=0,AnnualRate,INDEX(Rates,${count},2))`;
  const split = f`IF(${here("changes")}>${above("changes")},INDEX(Rates,${here("changes")},1),${here("until")})`;
  return [
    step("changes", "New rates so far", "count", started(here("until")), started(f`StartDate`)),
    step("rate", "Rate", "percent", rate(here("changes")), rate(started(f`StartDate`))),
    step("split", "Old rate runs to", "date", split),
  ];
}

/** Under 30/360, days are counted from the last payment, so that a month's stretches add up to a month. */
function sinceLastPayment(): Step[] {
  return [
    step("paidOn", "Last payment", "date", ifKind("payment", here("date"), above("paidOn")), f`StartDate`),
    step("counted", "Days counted", "count", ifKind("payment", 0, here("untilDays"))),
  ];
}

/** The years up to the date in the column `end`: from that in `start`, or else from the row above. */
function timeSteps(options: AccountOptions, end: string, words: string, start?: string): Step[] {
  const dayCount = dayCountOf(options);
  const years = (formula: Formula): Step => step(`${end}Years`, `Years ${words}`, "number", formula);
  if (!countsThirties(options))
    return [years(yearFraction(dayCount, start ? here(start) : above("until"), here(end)))];
  const [from, to] = [above("paidOn"), here(end)];
  return [
    step(`${end}Thirties`, `30/360 days ${words}`, "count", days360(dayCount, from, to)),
    step(`${end}Days`, `Days ${words}`, "count", inWholeMonths(here(`${end}Thirties`), from, to)),
    years(f`(${here(`${end}Days`)}-${start ? here(`${start}Days`) : above("counted")})/360`),
  ];
}

/** A day's interest from a row's date, on the balance above it. */
export function perDiem(options: AccountOptions, dayInYears: Formula): Formula {
  return roundCompounded(f`${PRINCIPAL_OWED}*${earning(options, rateInForce(options), dayInYears)}`, options);
}

export function oneDay(options: AccountOptions, date: Formula): Formula {
  return countsThirties(options) ? f`1/360` : yearFraction(dayCountOf(options), date, f`(${date}+1)`);
}
