import { above, f, type Formula, here, opening, range } from "../../../workbook/formula";
import { fault, joined, lastOf, type Part, working } from "../../../workbook/formula-kit";
import type { Shape } from "../shape";
import { column, plainColumn } from "./columns";
import { annualised, growthOver } from "./rates";
import { agreedColumn } from "./solved-amount";

/** The rows that the search may need. */
export const SEARCH_ROWS = 30;

/** Whether what the instalments repay at a trial rate fits in one formula. */
export function canSolveRate({ options, dates, repayment }: Shape): boolean {
  const { list, capitalizes, method, fixed, rise } = repayment;
  const followsEachPeriod = list ?? (capitalizes || method === "zero");
  if (dates.plansOnDays || (followsEachPeriod && (dates.countsDays || options.rates?.length))) return false;
  return fixed !== "FirstPrincipal" || !(rise || dates.countsDays || capitalizes || dates.firstLength);
}

/**
 * A secant search down three columns. RATE and IRR need a guess, give up on long terms, and stop at seven
 * digits, which would move cents of interest. The miss is a logarithm, and so nearly a straight line.
 */
export function solvedRate(shape: Shape): Part {
  const miss = (rate: Formula): Formula => f`LN(${repaidAt(shape, rate)}/${opening("balance")})`;
  const trial = here("trialRate");
  const secant = f`${trial}-${here("miss")}*(${trial}-${above("trialRate")})/(${here("miss")}-${above("miss")})`;
  // A rate within the search's noise of a short decimal is that decimal.
  const found = f`IF(ABS(RateFound-ROUND(RateFound,9))<SearchNoise,ROUND(RateFound,9),RateFound)`;
  const goesOn = f`IF(ABS(N(${above("miss")}))>SearchGap,${above("nextRate")},"")`;
  return joined(
    agreedColumn(shape),
    plainColumn("trialRate", goesOn, { value: 0.000001 }),
    column("miss", miss(trial), "trialRate", { formula: miss(opening("trialRate")) }),
    column("nextRate", f`MAX(${secant},(${trial}-1)/2)`, "trialRate", { value: 0 }),
    working("RateFound", "Rate found, per period", "percent", lastOf("nextRate")),
    working("AnnualRate", "Annual rate found", "percent", annualised(shape.rates, found)),
    fault(f`ABS(${lastOf("miss")})>SearchGap`, "no rate repays this amount with these payments."),
  );
}

/** The amount that the agreed instalments repay at a rate per period. */
function repaidAt({ dates, rates, repayment }: Shape, rate: Formula): Formula {
  const { method, list, fixed, horizon, grace, capitalizes } = repayment;
  const worth = f`NPV(${rate},${range("agreed")})`;
  if (fixed === "FirstPrincipal") return f`${worth}*(1+${rate})^(${horizon}-${grace})`;
  const oddFirst = (length?: Formula): Formula | undefined =>
    length && f`(1+${rate})/${growthOver(rates, rate, length)}`;
  // A first period that pays nothing leaves the odd days' interest owing too.
  const unpaid =
    dates.oddDays === "first"
      ? f`(1+${rate})/(1+${rate}+${annualised(rates, rate)}*OddYears)`
      : oddFirst(dates.firstLength);
  const planned = method === "zero" ? unpaid : oddFirst(list ? dates.firstLength : dates.plannedFirstLength);
  const inGrace = capitalizes ? f`${unpaid ?? 1}/(1+${rate})^Grace` : undefined;
  return f`${worth}*${grace && (planned ?? inGrace) ? f`IF(Grace=0,${planned ?? 1},${inGrace ?? 1})` : planned}`;
}
