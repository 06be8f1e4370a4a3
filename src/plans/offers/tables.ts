import { COLUMNS } from "../../cells/columns";
import { constant, f, type Formula, range } from "../../workbook/formula";
import type { Column, Display, Table, Value } from "../../workbook/spec";
import { rounded } from "../figures";
import { keyOf } from "./form";
import type { Comparison, Offer } from "./offer";
import { own } from "./schedule";

const TIE = "A tie";

/** The id of an offer's column in the table by period. */
export function idOf({ number }: Offer, id: string): string {
  return keyOf(number, id);
}

/** From the first offer's cell to the last one's, since each kind of column stands together. */
export function across(
  offers: readonly Offer[],
  id: string,
  first: (id: string) => Formula,
  last = first,
): Formula {
  return f`${first(idOf(offers[0], id))}:${last(idOf(offers[offers.length - 1], id))}`;
}

function costAfter({ costs }: Offer, period = Infinity): number {
  return costs[Math.min(period, costs.length) - 1];
}

/** The offers that cost least if they are left after so many payments, or never. */
export function cheapestAfter(offers: readonly Offer[], period?: number): Offer[] {
  const least = Math.min(...offers.map((offer) => costAfter(offer, period)));
  return offers.filter((offer) => costAfter(offer, period) === least);
}

export function nameOf(cheapest: readonly Offer[]): string {
  return cheapest.length > 1 ? TIE : cheapest[0].name;
}

/** The same in a formula, from cells that hold a cost for each offer. */
export function nameFormula(costs: Formula): Formula {
  return f`IF(COUNTIF(${costs},MIN(${costs}))>1,${constant(TIE)},INDEX(${range("offer")},MATCH(MIN(${costs}),${costs},0)))`;
}

/** A row for each offer. Two tables of four columns fit a narrow pane, where one of seven would not. */
export function offerTables({ offers, leftAt }: Comparison): Table[] {
  const column = (id: string, label: string, display: Display, of: (offer: Offer) => Value): Column => ({
    id,
    label,
    display,
    values: offers.map(of),
  });
  return [
    {
      title: "Payments and APR",
      room: offers.length,
      columns: [
        column("offer", "Offer", "text", ({ name }) => name),
        column("firstPayment", "Payment", "money", ({ payments }) => payments[0]),
        column("highestPayment", "Highest", "money", ({ payments }) =>
          payments.reduce((a, b) => Math.max(a, b)),
        ),
        column("apr", "APR", "percent", ({ apr }) => apr),
      ],
    },
    {
      title: "Kept to the end, or left early",
      room: offers.length,
      columns: [
        column("offerAgain", "Offer", "text", ({ name }) => name),
        column("wholeCost", "Whole cost", "money", (offer) => costAfter(offer)),
        column("costIfLeft", "Cost if left", "money", (offer) => costAfter(offer, leftAt)),
        column("debtIfLeft", "Debt if left", "money", ({ debts }) => debts[leftAt - 1] ?? 0),
      ],
    },
  ];
}

/** Runs to the end of the longest offer. One that is repaid keeps its cost, and owes and pays 0. */
export function periodsTable({ offers, rounding, periods }: Comparison): Table {
  const cheapest = periods.map((period) => cheapestAfter(offers, period));
  const column = (offer: Offer, id: string, words: string, of: (row: number) => number): Column => ({
    id: idOf(offer, id),
    label: `${offer.name}: ${words}`,
    display: "money",
    values: periods.map((_, row) => of(row)),
  });
  const overCheapest = (offer: Offer, row: number): number =>
    rounded(costAfter(offer, row + 1) - costAfter(cheapest[row][0], row + 1), rounding);
  const columns: Column[] = [
    { id: "period", ...COLUMNS.period, values: periods, opening: { value: 0 } },
    { id: "cheapest", label: "Cheapest", display: "text", values: cheapest.map(nameOf) },
    ...offers.map((offer): Column => ({
      ...column(offer, "cost", "cost", (row) => costAfter(offer, row + 1)),
      kind: "balance",
      opening: { value: offer.upfrontFee, formula: own(offer, "atStart") },
    })),
    ...offers.map((offer): Column => ({
      ...column(offer, "debt", "debt", (row) => offer.debts[row] ?? 0),
      kind: "balance",
      opening: { value: offer.loan.lent.value, formula: own(offer, "lent") },
    })),
    ...offers.map((offer): Column => ({
      ...column(offer, "paid", "payment", (row) => offer.payments[row] ?? 0),
      kind: "flow",
    })),
    ...offers.map((offer): Column => ({
      ...column(offer, "excess", "extra cost", (row) => overCheapest(offer, row)),
      working: true,
    })),
  ];
  return { title: "If left after each payment", room: periods.length, columns };
}
