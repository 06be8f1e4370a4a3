import { listOf } from "../../../engine/lists";
import { above, bottom, cell, f, type Formula, here, named, range } from "../../../workbook/formula";
import { fault, inUse, joined, type Part, working, workingColumn } from "../../../workbook/formula-kit";
import { annuityFormula } from "../../sheet/rates";
import type { Shape } from "../shape";
import type { Rates } from "../shape/rates";
import { column, PERIOD, TERM_PERIOD } from "./columns";
import { evenRate, growthOver, rowRate } from "./rates";

/** Formulas for what lies ahead of a row, valued at the start of its period and at the rate then in force. */
interface Valuation {
  /** The opening balance, on the same footing as the values below. */
  debt: Formula;
  /** Of the amounts in a column, from this row to the horizon. */
  valueOf(id: string): Formula;
  /** Of 1 in each of those rows. */
  annuity: Formula;
  /** Of an amount at the horizon. */
  discounted(amount: Formula): Formula;
  /** What a value grows to by the end of a period, this row's or a later one. */
  grown(value: Formula, period?: Formula): Formula;
}

/** The last period that the row's instalment is planned for. */
function horizonOf({ rates, repayment }: Shape): Formula {
  return rates.shortens ? here("plannedEnd") : repayment.horizon;
}

/** The balloon that is still to come. Instalments that clear the debt early have paid it too. */
export function balloonOf({ rates, repayment: { balloon, horizon } }: Shape): Formula | undefined {
  return balloon && rates.shortens ? f`IF(${here("plannedEnd")}<${horizon},0,${balloon})` : balloon;
}

export function periodsLeft(shape: Shape): Formula {
  return f`${horizonOf(shape)}-${PERIOD}+1`;
}

/** The rows of a term that is unknown, or that rates move, may run past it. */
export function mayRunPast({ unknown, rates }: Shape): boolean {
  return unknown === "term" || rates.outruns;
}

/** A formula that stops at the horizon. */
export function toHorizon(shape: Shape, formula: Formula): Formula {
  return inUse(mayRunPast(shape) ? f`IF(${TERM_PERIOD}>Periods,"",${formula})` : formula, shape.dates.key);
}

export function valuation(shape: Shape): Valuation {
  if (!shape.repayment.coversInterest) return undiscounted(periodsLeft(shape));
  return shape.dates.plansOnDays ? onActualDays(shape) : onEvenPeriods(shape, periodsLeft(shape));
}

function ahead(id: string): Formula {
  return f`${here(id)}:${bottom(id)}`;
}

/** Principal parts simply add up. */
function undiscounted(left: Formula): Valuation {
  return {
    debt: above("balance"),
    valueOf: (id) => f`SUM(${ahead(id)})`,
    annuity: f`(${left})`,
    discounted: (amount) => amount,
    grown: (value) => value,
  };
}

/** An odd first period is allowed for in the debt: the one that a regular period would bring to the same. */
function onEvenPeriods({ dates, rates }: Shape, left: Formula): Valuation {
  const [rate, first] = [evenRate(rates), dates.plannedFirstLength];
  const growth = !first || dates.inAdvance ? 1 : growthOver(rates, rate, first);
  return {
    debt: f`${above("balance")}*${first && f`IF(${PERIOD}=1,${growth}/(1+${rate}),1)`}`,
    valueOf: (id) => f`NPV(${rate},${ahead(id)})`,
    annuity: annuityFormula(rate, left),
    discounted: (amount) => f`${amount}/(1+${rate})^${left}`,
    grown: (value, period) => f`(${value})*(1+${rate})^${period}`,
  };
}

const SPARE_RATES = 4;

function discountIds({ canChange, room }: Rates): string[] {
  return listOf(canChange ? 1 + room + SPARE_RATES : 1, (at) => `discount ${at + 1}`);
}

/** The discount factors at a row's rate: that of its opening day, that of a period, and those from the row on. */
function factorsOf(rates: Rates): { now: Formula; at(period: Formula): Formula; later: Formula } {
  const ids = discountIds(rates);
  const [left, right] = [ids[0], ids[ids.length - 1]];
  const number = rates.canChange && here("rateNumber");
  return {
    now: number ? f`INDEX(${above(left)}:${above(right)},1,${number})` : above(left),
    at: (period) => f`INDEX(${cell(left, 0)}:${bottom(right)},${period},${number || 1})`,
    later: number ? f`INDEX(${here(left)}:${bottom(right)},0,${number})` : ahead(left),
  };
}

/** What is owed at the end of a period, if this instalment is paid from the row on, over the real periods. */
export function owedAfter(rates: Rates, instalment: Formula, period: Formula): Formula {
  const { now, at } = factorsOf(rates);
  return f`(${above("balance")}*${now}-${instalment}*SUM(${at(PERIOD)}:${at(period)}))/${at(period)}`;
}

function onActualDays(shape: Shape): Valuation {
  const { now, at, later } = factorsOf(shape.rates);
  const horizon = horizonOf(shape);
  return {
    debt: above("balance"),
    valueOf: (id) => f`SUMPRODUCT(${later},${ahead(id)})/${now}`,
    annuity: f`SUM(${shape.rates.shortens ? f`${at(PERIOD)}:${at(horizon)}` : later})/${now}`,
    discounted: (amount) => f`${amount}*${at(horizon)}/${now}`,
    grown: (value, period) =>
      period ? f`(${value})*${now}/${at(period)}` : f`(${value})*(1+${rowRate(shape)})`,
  };
}

/**
 * Uneven periods have no closed form, and a payment is set without knowing the rates to come. So each rate
 * has its own column of discount factors, to the end of the term.
 */
export function discountFactors(shape: Shape): Part {
  const { rates } = shape;
  const ids = discountIds(rates);
  const columns = ids.map((id, at) => {
    const rate = rowRate(shape, at === 0 ? rates.initial : named(`Rate_${at + 1}`));
    const label = rates.canChange ? `Discount at rate ${at + 1}` : "Discount";
    return workingColumn(id, label, "number", toHorizon(shape, f`${above(id)}/(1+${rate})`), { value: 1 });
  });
  if (!rates.canChange) return { columns };
  const counted = f`${above("rateNumber")}+COUNT(${here("newRate")})`;
  const later = ids.slice(1).map((_, at) => {
    const found = f`IFERROR(INDEX(${range(rates.held)},MATCH(${at + 2},${range("rateNumber")},0)),0)`;
    return working(`Rate_${at + 2}`, `Rate ${at + 2}`, "percent", found);
  });
  const message = `this sheet has room for ${later.length} new rates. Build it again for more.`;
  return joined(
    column("rateNumber", counted, "termPeriod", { value: 1 }),
    columns,
    later,
    { name: "RoomForRates", label: "New rates that fit", display: "count", value: later.length },
    fault(f`COUNT(${range("newRate")})>RoomForRates`, message),
  );
}
