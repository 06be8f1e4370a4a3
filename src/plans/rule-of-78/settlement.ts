import { checkCount } from "../../engine/limits";
import { f } from "../../workbook/formula";
import { afterRow, type Part } from "../../workbook/formula-kit";
import type { Table } from "../../workbook/spec";
import { type Amount, columnOf, figure, numbersIn, plus } from "../figures";
import { optional } from "../form/questions";
import type { Figure } from "../plan";

export const NET_OF_REBATE =
  "Balance is already net of the rebate: it is the price of settling. Do not deduct Rebate again.";

export const SETTLE_AFTER = optional(
  "settleAfter",
  "count",
  "Settle after payment",
  "The number of the last payment made, for a quote to settle early.",
  { bounds: undefined, placeholder: "No quote" },
);

/** The quote to settle just after a payment, and the check that its sheet then needs. */
export function settlement(
  table: Table,
  periods: number,
  after: number | undefined,
): { quote?: Figure[] } & Part {
  if (after === undefined) return {};
  checkCount("settleAfter", after, 0, periods);
  const [balance, rebate] = ["balance", "rebate"].map((id): Amount => ({
    // A rounded-up instalment can end the table before the term.
    value: [Number(columnOf(table, id).opening?.value), ...numbersIn(table, id)][after] ?? 0,
    formula: afterRow(id, f`SettleAfter`),
  }));
  const pastTerm = { when: f`SettleAfter>Periods`, message: "the payment to settle after is past the term." };
  return {
    quote: [
      figure("settlement", "To settle, net of the rebate", balance),
      figure("stillDue", "Payments still due", plus(balance, rebate)),
      figure("rebate", "Rebate, already deducted", rebate),
    ],
    faults: [pastTerm],
  };
}
