import type { RowAddresses } from "../../layout/spec";
import { roundInstalment, roundSum } from "../rounding";
import {
  anyOf,
  type DraftColumn,
  firstRow,
  joined,
  type Part,
  type RowFormula,
  whileUsed,
  workingColumn,
} from "./part";
import { afterGrace, patternColumn, patterned, STEPS, valuePerBase } from "./progression";
import { evenRate, rateInForce, rowRate } from "./rates";
import type { Shape } from "./shape";
import { prepayment } from "./typed-columns";
import { periodsLeft, valuation } from "./valuation";

export const INSTALMENT = "Instalment";
const BASE = "Exact base";
const TO_REPAY = "To repay";
const FACTOR = "Value of base 1";
const STEPS_VALUE = "Value of steps";
const TOP_UP = "Top-up";

export function hasInstalments({ list, method }: Shape): boolean {
  return !list && method !== "bullet" && method !== "zero";
}

/** The columns that lead to each row's instalment: the payment, or the principal part where the method fixes that. */
export function instalments(shape: Shape): Part {
  const { options, rules } = shape;
  const topsUp = options.remainder === "first";
  const carriesInterest = shape.coversInterest && Boolean(options.interestAt);
  const pattern = patternColumn(shape);
  const needsValues = !shape.floats && (Boolean(pattern) || shape.plansOnDays || topsUp || carriesInterest);
  const column = (heading: string, kind: "money" | "factor", formula: RowFormula): DraftColumn =>
    workingColumn(
      heading,
      kind,
      whileUsed("Period", (row) => afterGrace(shape, row.here("Period"), formula(row))),
    );
  /** Worked out where the instalment is, and carried down from there. */
  const carried = (heading: string, kind: "money" | "factor", formula: RowFormula): DraftColumn =>
    column(heading, kind, (row) => `IF(${workedAnew(shape, row)},${formula(row)},${row.above(heading)})`);

  if (!needsValues && !pattern && !givenFirst(shape)) {
    return {
      columns: [carried(INSTALMENT, "money", (row) => roundInstalment(levelInstalment(shape, row), rules))],
    };
  }
  const base = (row: RowAddresses): string => {
    const given = givenFirst(shape)?.(row);
    if (given && shape.floats) return given;
    const computed = needsValues
      ? `(${lessSteps(shape, row, row.here(TO_REPAY))})/${row.here(FACTOR)}`
      : levelInstalment(shape, row);
    return given ? `IF(${row.here("Period")}=${shape.firstInstalment},${given},${computed})` : computed;
  };
  const instalment = (row: RowAddresses): string => {
    const exact =
      patterned(shape, row, row.here(BASE)) + (topsUp || carriesInterest ? `+${row.here(TOP_UP)}` : "");
    const rounded = roundInstalment(exact, rules);
    // Prepayments can leave less than the balloon.
    return needsValues && shape.balloon ? `IF(${row.here(TO_REPAY)}<0,0,${rounded})` : rounded;
  };
  const columns = [
    pattern,
    needsValues && carried(TO_REPAY, "money", (row) => toRepay(shape, row)),
    needsValues && carried(FACTOR, "factor", (row) => valuePerBase(shape, row)),
    needsValues &&
      Boolean(options.step) &&
      carried(STEPS_VALUE, "money", (row) => `Step*${valuation(shape, row).valueOf(STEPS)}`),
    carried(BASE, "factor", base),
    topsUp &&
      column(
        TOP_UP,
        "money",
        (row) => `IF(${row.here("Period")}=${shape.firstInstalment},${shortfall(shape, row)},0)`,
      ),
    carriesInterest &&
      column(TOP_UP, "money", ({ here }) => `IF(${here("Period")}=InterestAt,InterestSum,0)`),
    column(INSTALMENT, "money", instalment),
  ];
  return joined({ columns: columns.flatMap((each) => each || []) }, carriesInterest && interestSum(shape));
}

/** When the instalment is set: after grace, at a new rate and, if they lower the payment, after a prepayment. */
function workedAnew(shape: Shape, row: RowAddresses): string {
  const prepaid = shape.options.extraEffect === "payment" && prepayment(shape, row.above);
  return anyOf(
    `${row.here("Period")}=${shape.firstInstalment}`,
    shape.hasRateColumn && !shape.floats && `${row.here("Rate")}<>""`,
    prepaid && `${prepaid}>0`,
  );
}

function givenFirst(shape: Shape): RowFormula | undefined {
  const { fixed } = shape;
  if (!fixed || shape.options.remainder === "level") return undefined;
  if (fixed === "Payment" || !shape.coversInterest) return () => fixed;
  return (row) => `FirstPrincipal+${row.above("Balance")}*${rowRate(shape, row)}`;
}

function levelInstalment(shape: Shape, row: RowAddresses): string {
  const { balloon } = shape;
  const rate = evenRate(shape, rateInForce(shape, row));
  const instalment = shape.coversInterest
    ? `-PMT(${rate},${periodsLeft(shape, row)},${valuation(shape, row).debt}${balloon ? `,-${balloon}` : ""})`
    : `${toRepay(shape, row)}/(${periodsLeft(shape, row)})`;
  return balloon ? `MAX(0,${instalment})` : instalment;
}

/** What the instalments must be worth. With the interest in one sum, they need only grow to the bare debt. */
function toRepay(shape: Shape, row: RowAddresses): string {
  const { debt, discounted } = valuation(shape, row);
  if (shape.coversInterest && shape.options.interestAt) return discounted(row.above("Balance"));
  if (!shape.balloon) return debt;
  const rest = `${debt}-${discounted(shape.balloon)}`;
  if (shape.coversInterest) return rest;
  return shape.rules.decimals === "none" ? `(${rest})` : roundSum(rest, shape.rules);
}

function lessSteps(shape: Shape, row: RowAddresses, value: string): string {
  return shape.options.step ? `${value}-${row.here(STEPS_VALUE)}` : value;
}

/** What the given instalments leave unpaid, as it stands at the first of them. */
function shortfall(shape: Shape, row: RowAddresses): string {
  const unpaid = `${lessSteps(shape, row, row.here(TO_REPAY))}-${row.here(BASE)}*${row.here(FACTOR)}`;
  const grown = valuation(shape, row).grown(unpaid);
  // A small difference of large sums has noise in its last digits.
  return shape.rules.decimals === "none" ? grown : `ROUND(${grown},${shape.rules.decimals + 5})`;
}

function interestSum(shape: Shape): Part {
  const formula: RowFormula = (row) => {
    const { debt, grown } = valuation(shape, row);
    return grown(`${debt}-${row.here(TO_REPAY)}`, "InterestAt");
  };
  return {
    workings: [
      {
        label: "Interest in one sum",
        name: "InterestSum",
        display: "money",
        formula: (table) => formula(firstRow(table)),
      },
    ],
  };
}
