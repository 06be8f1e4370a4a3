/** Formula fragments for interest. */

import type { DayCountName } from "../../engine/dates/day-counts";
import type { RoundingTerms } from "../../engine/exact/money";
import type { InterestRoundingName } from "../../engine/interest/interest-rounding";
import { f, type Formula } from "../../workbook/formula";
import { roundCompounded, roundDown, roundProduct } from "./rounding";

/** DAYS360 is not used: its American rule moves the end of February, which the bond basis does not. */
export function days360(dayCount: DayCountName, from: Formula, to: Formula): Formula {
  const capped = f`MIN(DAY(${to}),30)`;
  const lastDay = dayCount === "30E/360" ? capped : f`IF(DAY(${from})<30,DAY(${to}),${capped})`;
  return f`360*(YEAR(${to})-YEAR(${from}))+30*(MONTH(${to})-MONTH(${from}))+${lastDay}-MIN(DAY(${from}),30)`;
}

/** 30/360 `days` between an account's dates, where a month's last day stands for those that the month lacks. */
export function inWholeMonths(days: Formula, from: Formula, to: Formula): Formula {
  return f`IF(DAY(IF(DAY(${from})<DAY(${to}),${from},${to})+1)=1,30*ROUND(${days}/30,0),${days})`;
}

function daysInYearOf(date: Formula): Formula {
  return f`(DATE(YEAR(${date})+1,1,1)-DATE(YEAR(${date}),1,1))`;
}

/** The share of its year that is left at a date, counted in actual days. */
export function yearLeft(dayCount: DayCountName | undefined, date: Formula): Formula {
  return f`(DATE(YEAR(${date}),12,31)-${date}+${dayCount === "ACT/ACT" && 1})/${daysInYearOf(date)}`;
}

/** The years from one date to a later one. */
export function yearFraction(dayCount: DayCountName, from: Formula, to: Formula): Formula {
  if (dayCount.startsWith("30")) return f`(${days360(dayCount, from, to)})/360`;
  if (!dayCount.startsWith("ACT/ACT")) return f`(${to}-${from})/${Number(dayCount.slice(4))}`;
  return f`(YEAR(${to})-YEAR(${from})+${yearLeft(dayCount, from)}-${yearLeft(dayCount, to)})`;
}

/** What 1 earns in `years`. `compounding` names the cell with the times a year, if the rate compounds. */
export function stretchRate(annualRate: Formula, years: Formula, compounding?: Formula): Formula {
  if (!compounding) return f`${annualRate}*${years}`;
  return f`((1+${annualRate}/${compounding})^(${compounding}*${years})-1)`;
}

export interface InterestRules extends RoundingTerms {
  interestRounding?: InterestRoundingName;
  dayCount?: DayCountName;
  compounding?: number;
}

/** Whether interest is rounded towards zero, and so may miss by a whole unit. */
export function cutsInterest({ interestRounding }: InterestRules): boolean {
  return interestRounding === "down" || interestRounding === "carry";
}

/** Whether the fraction that rounding cuts off joins the next row's interest. */
export function carriesFraction({ decimals, interestRounding }: InterestRules): boolean {
  return interestRounding === "carry" && decimals !== "none";
}

/**
 * A row's interest as it is posted. Under "carry", `exact` includes what the row above left over, which is
 * that row's `exact` less its posted interest. Under "stretch", round each stretch with this and add them.
 */
export function roundInterest(exact: Formula, rules: InterestRules): Formula {
  const { decimals = 2, interestRounding, dayCount, compounding } = rules;
  if (decimals === "none") return exact;
  // A carried fraction holds the noise of all the rows above, which no share of this row would cover.
  if (interestRounding === "carry") return f`ROUNDDOWN(ROUND(${exact},${decimals + 6}),${decimals})`;
  if (interestRounding === "down") return roundDown(exact, decimals);
  // A power, or the difference in an ACT/ACT fraction, costs two digits.
  return (compounding || dayCount?.startsWith("ACT/ACT") ? roundCompounded : roundProduct)(exact, rules);
}
