import { above, f, type Formula, here } from "../../../workbook/formula";
import { inUse, joined, type Part, working } from "../../../workbook/formula-kit";
import { stretchRate } from "../../sheet/interest";
import type { Shape } from "../shape";
import type { Dates } from "../shape/dates";
import type { Rates } from "../shape/rates";
import { column, NEW_RATE, PERIOD } from "./columns";

/** An annual rate as it is held. Where it compounds with the payments, a power would only lose digits. */
function asHeld({ compounds, isYearly }: Rates, annual: Formula): Formula {
  if (!compounds) return isYearly ? annual : f`${annual}/PerYear`;
  return f`IF(Compounding=PerYear,${annual}/PerYear,${stretchRate(annual, f`1/PerYear`, f`Compounding`)})`;
}

/** The annual rate that gives a rate per period. */
export function annualised({ compounds }: Rates, rate: Formula): Formula {
  if (!compounds) return f`PerYear*${rate}`;
  return f`IF(Compounding=PerYear,PerYear*${rate},Compounding*((1+${rate})^(PerYear/Compounding)-1))`;
}

/** What 1 grows to in so many periods, whole or not. */
export function growthOver({ compounds }: Rates, rate: Formula, periods: Formula): Formula {
  return compounds ? f`(1+${rate})^${periods}` : f`(1+${rate}*${periods})`;
}

/** The rate that a row bears, given the length of its period. */
export function rowRate({ rates, dates }: Pick<Shape, "rates" | "dates">, rate = rates.inForce): Formula {
  if (rates.isYearly) return f`${rate}*${here("yearFraction")}`;
  if (dates.countsDays) return f`(${growthOver(rates, rate, f`PerYear*${here("yearFraction")}`)}-1)`;
  const [first, isFirst] = [dates.firstLength, f`${here(dates.key)}=1`];
  if (!first) return rate;
  if (!rates.compounds || dates.inAdvance) return f`${rate}*IF(${isFirst},${first},1)`;
  return f`IF(AND(${isFirst},${first}<>1),${growthOver(rates, rate, first)}-1,${rate})`;
}

/** The rate of a whole, regular period. */
export function evenRate(rates: Rates, rate = rates.inForce): Formula {
  return rates.isYearly ? f`${rate}/PerYear` : rate;
}

/** The printed rate of a row. */
export function annualRateFormula({ floating }: Rates): Formula {
  const typed = f`IF(${here("newRate")}<>"",${here("newRate")},IF(${PERIOD}=1,AnnualRate,${above("annualRate")}))`;
  return inUse(floating ? here("floatingRate") : typed);
}

/** The rate in force in each row: the last new one at or above it. */
export function rateWorkings(rates: Rates, { key }: Dates): Part {
  const { canChange, held, given } = rates;
  const inForce = f`IF(${here("newRate")}="",${above(held)},${asHeld(rates, here("newRate"))})`;
  return joined(
    canChange && given && { ...NEW_RATE, label: "New rate", formula: inUse(given) },
    canChange && column(held, inForce, key, { formula: rates.initial }),
    !rates.isYearly && working("PeriodRate", "Rate per period", "percent", asHeld(rates, f`AnnualRate`)),
  );
}
