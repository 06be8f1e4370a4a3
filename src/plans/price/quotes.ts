import { cell, f, here, range } from "../../workbook/formula";
import { proof } from "../../workbook/formula-kit";
import type { Proof, Table } from "../../workbook/spec";
import { column, inRow, numbersIn, rounded, total } from "../figures";
import type { TieOut } from "../plan";
import { gauge } from "../sheet/proofs";
import { roundSum } from "../sheet/rounding";

/** A loan's price at yields that lie whole steps from the market's. */
export interface Quotes {
  steps: number[];
  /** Annual. */
  yields: number[];
  prices: number[];
  outstanding: number;
}

/** The table with every formula but the price's, which depends on the output. */
export function quotesTable({ steps, yields, prices, outstanding }: Quotes): Table {
  const amounts = prices.map((each) => (each * outstanding) / 100);
  const market = steps.indexOf(0);
  const premiums = amounts.map((amount) => rounded(rounded(amount) - rounded(outstanding)));
  const changes = prices.map((each) => each / prices[market] - 1);
  const premium = roundSum(f`${roundSum(here("amount"))}-${roundSum(f`Outstanding`)}`);
  const change = f`${here("price")}/${cell("price", market)}-1`;
  const columns = [
    column("yield", "Yield", "percent", yields, { formula: f`MarketYield+${here("yieldSteps")}*YieldStep` }),
    column("price", "Price", "number", prices, { decimals: 4 }),
    column("amount", "Effective amount", "money", amounts, { formula: f`${here("price")}*Outstanding/100` }),
    column("premium", "Premium", "money", premiums, { formula: premium }),
    column("change", "Change in price", "percent", changes, { formula: change, decimals: 2 }),
    column("yieldSteps", "Yield steps", "count", steps, { working: true }),
  ];
  return { title: "Price against yield", room: steps.length, columns };
}

/** Every column but the price follows from the inputs and the price. */
export function quotesProof(quotes: Table): Proof {
  const market = numbersIn(quotes, "yieldSteps").indexOf(0);
  const { apart } = gauge({}, f`MAX(Outstanding,${range("amount")})`);
  return proof(
    "every row of the price table adds up",
    f`SUMPRODUCT(--(ABS(${range("yield")}-MarketYield-${range("yieldSteps")}*YieldStep)>SumError))>0`,
    apart(f`${range("amount")}-${range("price")}/100*Outstanding`),
    apart(f`${range("premium")}-${range("amount")}+Outstanding`, { units: 1 }),
    apart(f`(1+${range("change")})*${cell("amount", market)}-${range("amount")}`),
  );
}

/** With a schedule, its present values add up to the price. Without one, every rise in yield lowers the price. */
export function tieOutOf(quotes: Table, market: number, schedule?: Table): TieOut {
  if (schedule) {
    const holds = "the present values of the payments add up to the effective amount";
    return { holds, found: total(schedule, "presentValue"), expected: inRow(quotes, "amount", market) };
  }
  const [prices, end] = [numbersIn(quotes, "price"), quotes.room - 1];
  return {
    holds: "every yield has a price, and none rises with the yield",
    found: {
      value: prices.slice(1).filter((price, row) => price <= prices[row]).length,
      formula: f`SUMPRODUCT(--(${cell("price", 1)}:${cell("price", end)}<=${cell("price", 0)}:${cell("price", end - 1)}))`,
    },
    expected: { value: end, formula: f`COUNT(${range("yield")})-1` },
  };
}
