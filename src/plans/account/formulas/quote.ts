import { mapValues } from "../../../engine/lists";
import {
  above,
  chain,
  f,
  type Formula,
  here,
  isNearCell,
  named,
  partsOf,
  range,
  withNearCells,
} from "../../../workbook/formula";
import { afterRow, working } from "../../../workbook/formula-kit";
import { capitalised } from "../../../engine/errors";
import type { LiveSheet } from "../../sheet/live-sheet";
import { roundSum } from "../../sheet/rounding";
import { type Account, quoteDay } from "../account";
import { oneDay, perDiem } from "./interest";
import { asPayment, type Step } from "./step";

const NO_PAYMENT: Record<string, Formula> = { date: f`QuoteDay`, amount: f`0` };

const oldName = (id: string): string => `Old${capitalised(id)}`;
const newName = (id: string): string => `New${capitalised(id)}`;

/** A row's formula for the payoff, whose own figures and those of the row before it are named cells. */
function inQuote(formula: Formula): Formula {
  return withNearCells(asPayment(formula), (id, row) =>
    row === "above" ? named(oldName(id)) : (NO_PAYMENT[id] ?? named(newName(id))),
  );
}

/** The payoff: a payment of 0 on its day, worked out beside the table with the table's own formulas. */
export function quote(account: Account, steps: Step[]): Pick<LiveSheet, "workings" | "figures"> {
  const { options } = account;
  const sum = (...parts: Formula[]): Formula => roundSum(chain("+", ...parts), options);
  const figures = {
    payoff: sum(here("balance"), here("unpaidInterest"), here("unpaidFees")),
    quotedFor: here("date"),
    perDiem: perDiem(options, f`OneDay`),
    arrears: here("arrears"),
    daysPastDue: here("daysPastDue"),
    principal: above("balance"),
    interest: sum(above("unpaidInterest"), here("accrued")),
    fees: sum(above("unpaidFees"), here("fee")),
    later: f`COUNT(${range("date")})-RowsCounted`,
  };
  const cells = partsOf(...steps.map(({ formula }) => formula)).filter(isNearCell);
  const broughtForward = steps.filter(({ id }) =>
    cells.some(({ column, row }) => column === id && row === "above"),
  );
  return {
    workings: [
      quoteDay(account),
      working("OneDay", "A day, in years", "number", oneDay(options, f`QuoteDay`)),
      working("RowsCounted", "Rows up to that day", "count", f`COUNTIF(${range("date")},"<="&QuoteDay)`),
      ...broughtForward.map(({ id, label, display }) =>
        working(oldName(id), `${label}, before`, display, afterRow(id, f`RowsCounted`)),
      ),
      ...steps.map(({ id, label, display, formula }) =>
        working(newName(id), label, display, inQuote(formula)),
      ),
    ],
    figures: mapValues(figures, (formula) => ({ formula: inQuote(formula) })),
  };
}
