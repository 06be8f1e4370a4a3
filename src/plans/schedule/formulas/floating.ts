import { above, constant, f, type Formula, here, range } from "../../../workbook/formula";
import { fault, joined, type Part } from "../../../workbook/formula-kit";
import { type Floating, monthEndsLine, WORST_INDEX } from "../floating";
import type { Shape } from "../shape";
import { column } from "./columns";
import { rolled } from "./dates";
import { mayRunPast } from "./valuation";

const FIXING_DATES = f`INDEX(IndexRate,0,1)`;

/** The columns that reset a floating rate. They fill the column in which other sheets have new rates typed. */
export function floatingRate(shape: Shape, floating: Floating): Part {
  const { options, dates } = shape;
  const { key } = dates;
  const opens = above(dates.due);
  const months = f`${above("resets")}*${floating.resetEvery ? f`ResetEvery` : 12}`;
  // A month's last day is the day before a first, which every month has.
  const agreed = f`EDATE(FirstReset+AtMonthEnds,${months})-AtMonthEnds`;
  const next = dates.rolls ? here("nextReset") : agreed;
  const isReset = options.amortizeOver
    ? f`AND(${next}<=${opens},${here(key)}<=Periods)`
    : f`${next}<=${opens}`;
  const lookback = floating.lookback !== undefined && f`Lookback`;
  const hasFixings = typeof floating.indexRate === "object" && !floating.worstCase;
  const fixedOn = f`SUMPRODUCT(MAX((${FIXING_DATES}<=${opens}-${lookback})*${FIXING_DATES}))`;
  const fixing = hasFixings
    ? f`INDEX(IndexRate,MATCH(${here("fixingDate")},${FIXING_DATES},0),2)`
    : f`IndexRate`;
  const inForce = f`IF(${here("newRate")}="",${above("floatingRate")},${here("newRate")})`;
  const isMistyped = f`OR(COUNT(IndexRate)<>2*COUNT(${FIXING_DATES}),COUNTA(IndexRate)>COUNT(IndexRate),MAX(INDEX(IndexRate,0,2))>1)`;
  return joined(
    monthEndsLine(options),
    dates.rolls && column("agreedReset", agreed, key),
    dates.rolls && column("nextReset", rolled(here("agreedReset"), options), key),
    column("resets", f`${above("resets")}+IF(${isReset},1,0)`, key, { value: 0 }),
    column("daysLate", f`IF(${isReset},${opens}-${next},"")`, key),
    hasFixings && column("fixingDate", fixedOn, "daysLate"),
    column("indexed", floating.worstCase ? constant(WORST_INDEX) : indexed(floating, fixing), "daysLate"),
    // The rounding clears the noise of a sum, so that the rate is the decimal that it shows.
    column("newRate", f`ROUND(${bounded(floating, capped(floating))},12)`, "daysLate"),
    column("floatingRate", inForce, key, { formula: f`AnnualRate` }),
    fault(f`FirstReset<=StartDate`, "the first reset must be a later day than the start."),
    dates.looksAhead &&
      !mayRunPast(shape) &&
      fault(f`MAX(${range("resets")})=0`, "the first reset must come before the loan's end."),
    hasFixings && fault(isMistyped, "each row of the index takes a date and a rate, such as 3%."),
    hasFixings &&
      fault(f`MIN(${FIXING_DATES})>FirstReset-${lookback}`, "the index has no fixing for the first reset."),
    floating.rateFloor !== undefined &&
      floating.rateCeiling &&
      fault(f`RateFloor>RateCeiling`, "the lowest rate is above the highest."),
    floating.roundTo &&
      fault(f`OR(RoundTo=0,RoundTo>WidestStep)`, "round the rate to a step such as 0.125%."),
    fault(f`MAX(${range("daysLate")})>0`, "every reset must fall on a due date."),
  );
}

function indexed({ indexFloor, margin, roundTo }: Floating, fixing: Formula): Formula {
  const floored = indexFloor === undefined ? fixing : f`MAX(${fixing},IndexFloor)`;
  const rate = margin === undefined ? floored : f`${floored}+Margin`;
  return roundTo ? f`ROUND(ROUND((${rate})/RoundTo,9),0)*RoundTo` : rate;
}

function capped({ firstCap, periodicCap }: Floating): Formula {
  const before = above("floatingRate");
  const within = (cap: Formula): Formula => f`MAX(${before}-${cap},MIN(${before}+${cap},${here("indexed")}))`;
  const later = periodicCap === undefined ? here("indexed") : within(f`PeriodicCap`);
  return firstCap === undefined ? later : f`IF(${here("resets")}=1,${within(f`FirstCap`)},${later})`;
}

function bounded({ rateFloor, rateCeiling }: Floating, rate: Formula): Formula {
  const floored = rateFloor === undefined ? rate : f`MAX(RateFloor,${rate})`;
  return rateCeiling === undefined ? floored : f`MIN(RateCeiling,${floored})`;
}
