import { applying } from "../../../engine/lists";
import { above, type Absent, f, type Formula, here, range, withNearCells } from "../../../workbook/formula";
import { anyOf, atRow, fault, joined, type Part, working } from "../../../workbook/formula-kit";
import type { Column, Line } from "../../../workbook/spec";
import { roundInstalment, roundSum } from "../../sheet/rounding";
import type { Shape } from "../shape";
import type { Rates } from "../shape/rates";
import type { Repayment } from "../shape/repayment";
import { column, PERIOD, type WorkingId } from "./columns";
import { interestColumn } from "./interest";
import { cappedBase } from "./payment-cap";
import { addsInterest, afterGrace, fixedAmount, patternColumn, patterned, valuePerBase } from "./progression";
import { atOldRate, plannedEnd } from "./rate-effect";
import { evenRate } from "./rates";
import { balloonOf, periodsLeft, valuation } from "./valuation";

/** The columns that lead to each row's instalment: the payment, or the principal part where the method fixes that. */
export function instalments(shape: Shape): Required<Part> {
  const { options, dates, rates, repayment } = shape;
  const { first, termIsOpen } = repayment;
  const [pattern, given, topUp] = [patternColumn(shape), givenFirst(shape), topUpColumn(shape)];
  const series = !termIsOpen && (pattern || topUp || dates.plansOnDays) && seriesOf(shape, Boolean(topUp));
  const computed = series ? series.base : planned(rates, levelInstalment(shape));
  const base = given ? (termIsOpen ? given : f`IF(${PERIOD}=${first},${given},${computed})`) : computed;
  const asPaid = (exact: Formula): Formula => {
    const instalment = roundInstalment(exact, options);
    // Prepayments can leave less than the balloon.
    return series && repayment.balloon ? f`IF(${here("toRepay")}<0,0,${instalment})` : instalment;
  };
  const term = asPaid(f`${patterned(shape, here("base"))}+${topUp && here("topUp")}`);
  const unchanged = roundInstalment(patterned(shape, above("base")), options);
  const isCapped = options.paymentCap !== undefined && rates.canChange;
  const [uncapped, most] = [here("uncapped"), here("most")];
  const bases = isCapped
    ? [
        carried(shape, "uncapped", base),
        carried(shape, "most", cappedBase(repayment, options, unchanged)),
        // MIN should pass over "", but on a long sheet LibreOffice fails on it.
        column("base", afterGrace(repayment, f`IF(${most}="",${uncapped},MIN(${uncapped},${most}))`)),
      ]
    : [carried(shape, "base", base)];
  const columns =
    pattern || given || topUp || isCapped
      ? applying(bases, topUp, column("instalment", afterGrace(repayment, term)))
      : carried(shape, "instalment", asPaid(base));

  const looksBack = isCapped || (rates.shortens && options.rateEffect !== undefined);
  const last = looksBack ? here("before") : above("instalment");
  const before = topUp ? f`IF(${PERIOD}=${first}+1,${unchanged},${last})` : last;
  const second = repayment.grace ? f`Grace+2` : f`2`;
  return joined(
    pattern,
    looksBack && instalmentBefore(shape, given ?? withoutNewRate(shape, Boolean(series))),
    rates.shortens && plannedEnd(shape, before, looksBack ? first : second),
    series,
    columns,
    carriesInterest(shape) && interestSum(shape),
  );
}

/** In place of those columns, where the payment is never set anew. */
export function oneInstalment(shape: Shape): Part {
  const [{ annuity, discounted }, balloon] = [valuation(shape), balloonOf(shape)];
  const exact = f`MAX(0,${above("balance")}-${balloon && discounted(balloon)})/(${annuity})`;
  return joined(
    working("Instalment", "Instalment", "money", atRow(roundInstalment(exact, shape.options))),
    fault(f`COUNTIF(${range("balance")},0)>1`, "the loan is now repaid before its term. Build it again."),
  );
}

/** The instalment of the row above. For the first it is `exact`, rounded. */
function instalmentBefore({ options, repayment }: Shape, exact: Formula): Column[] {
  const isFirst = f`${PERIOD}=${repayment.first}`;
  const before = f`IF(${isFirst},${roundInstalment(here("baseBefore"), options)},${above("instalment")})`;
  return [
    column("baseBefore", f`IF(${isFirst},${exact},"")`),
    column("before", afterGrace(repayment, before)),
  ];
}

/** What the row's instalment would be if the rate had not changed in it. */
function withoutNewRate(shape: Shape, isSeries: boolean): Formula {
  const ofSeries = f`(${toRepay(shape)}-${stepsValue(shape)})/(${valuePerBase(shape)})`;
  return atOldRate(shape.rates, isSeries ? ofSeries : levelInstalment(shape));
}

/** An instalment that stays is planned with no notice of the row's new rate. */
function planned(rates: Rates, formula: Formula): Formula {
  return rates.keepsInstalment ? atOldRate(rates, formula) : formula;
}

/** Worked out after grace, at a new rate and after a prepayment that lowers the payment; else carried down. */
function carried({ options, rates, repayment }: Shape, id: WorkingId, formula: Formula): Column {
  const { first, termIsOpen, prepaid } = repayment;
  const isSetAnew = anyOf(
    f`${PERIOD}=${first}`,
    rates.canChange && !termIsOpen && !rates.keepsInstalment && f`${here("newRate")}<>""`,
    options.extraEffect === "payment" && prepaid && f`${withNearCells(prepaid, above)}>0`,
  );
  return column(id, afterGrace(repayment, f`IF(${isSetAnew},${formula},${above(id)})`));
}

function stepsValue(shape: Shape): Formula | Absent {
  return shape.repayment.rise === "step" && f`Step*${valuation(shape).valueOf("steps")}`;
}

/** Where PMT will not do: the base is what must be repaid, over what a base of 1 would repay. */
function seriesOf(shape: Shape, hasTopUp: boolean): { columns: Column[]; base: Formula } {
  const { rates, repayment } = shape;
  const showsDebt = hasTopUp || repayment.balloon;
  const [debt, steps] = [planned(rates, toRepay(shape)), stepsValue(shape)];
  return {
    columns: applying(
      showsDebt && carried(shape, "toRepay", debt),
      carried(shape, "factor", planned(rates, valuePerBase(shape))),
      steps && carried(shape, "stepsValue", planned(rates, steps)),
    ),
    base: f`${lessSteps(repayment, showsDebt ? here("toRepay") : debt)}/${here("factor")}`,
  };
}

function carriesInterest({ repayment, options }: Shape): boolean {
  return repayment.coversInterest && Boolean(options.interestAt);
}

/** What one payment bears beyond its instalment: all the interest, or the odd part of a term. */
function topUpColumn(shape: Shape): Column | undefined {
  const { options, rates, repayment } = shape;
  const only = (period: Formula, amount: Formula): Column =>
    column("topUp", afterGrace(repayment, f`IF(${PERIOD}=${period},${amount},0)`));
  if (carriesInterest(shape)) return only(f`InterestAt`, f`InterestSum`);
  return options.remainder === "first" ? only(repayment.first, planned(rates, shortfall(shape))) : undefined;
}

function givenFirst({ options, dates, repayment }: Shape): Formula | undefined {
  if (!repayment.fixed || options.remainder === "level") return undefined;
  return addsInterest(repayment)
    ? f`FirstPrincipal+${here(interestColumn(dates))}`
    : fixedAmount(repayment, options);
}

function levelInstalment(shape: Shape): Formula {
  const [balloon, left] = [balloonOf(shape), periodsLeft(shape)];
  const instalment = shape.repayment.coversInterest
    ? f`-PMT(${evenRate(shape.rates)},${left},${valuation(shape).debt},${balloon && f`-${balloon}`})`
    : f`${toRepay(shape)}/${left}`;
  return balloon ? f`MAX(0,${instalment})` : instalment;
}

/** What the instalments must be worth. Where the interest is paid in one sum, they repay only the balance. */
function toRepay(shape: Shape): Formula {
  const { debt, discounted } = valuation(shape);
  if (carriesInterest(shape)) return discounted(above("balance"));
  const balloon = balloonOf(shape);
  if (!balloon) return debt;
  const rest = f`${debt}-${discounted(balloon)}`;
  if (shape.repayment.coversInterest) return rest;
  return shape.options.decimals === "none" ? f`(${rest})` : roundSum(rest, shape.options);
}

function lessSteps({ rise }: Repayment, value: Formula): Formula {
  return rise === "step" ? f`(${value}-${here("stepsValue")})` : value;
}

/** What the given instalments leave unpaid, as it stands at the first of them. */
function shortfall(shape: Shape): Formula {
  const { decimals = 2 } = shape.options;
  const unpaid = f`${lessSteps(shape.repayment, here("toRepay"))}-${here("base")}*${here("factor")}`;
  const grown = valuation(shape).grown(unpaid);
  // A small difference of large sums has noise in its last digits.
  return decimals === "none" ? grown : f`ROUND(${grown},${decimals + 5})`;
}

function interestSum(shape: Shape): Line {
  const { debt, grown } = valuation(shape);
  const formula = atRow(grown(f`${debt}-${here("toRepay")}`, f`InterestAt`));
  return working("InterestSum", "Interest in one sum", "money", formula);
}
