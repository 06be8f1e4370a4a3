import { shown } from "../../engine/errors";
import type { RoundingTerms } from "../../engine/exact/money";
import { MAX_PERIODS } from "../../engine/limits";
import { applying } from "../../engine/lists";
import { f, type Formula, opening, range } from "../../workbook/formula";
import { fault } from "../../workbook/formula-kit";
import type { Fault, Table } from "../../workbook/spec";
import { EXACT_DIGITS } from "./constants";

/** Daily payments for ten years fit. More would take longer to write than Excel lets an add-in block. */
const MOST_PERIODS = 4_000;
const LEAST_ROOM = 12;

/** The rows of a live table: half as many periods again. */
export function roomFor(periods: number): number {
  return Math.max(periods, Math.min(MAX_PERIODS, Math.max(LEAST_ROOM, Math.ceil(periods * 1.5))));
}

export function roomFault(rows: Formula, room: number): Fault {
  return fault(f`${rows}>Room`, `this sheet has room for ${room} periods. Build it again for more.`);
}

export function whyTooLong(periods: number): string | undefined {
  if (periods <= MOST_PERIODS) return undefined;
  return `Formulas are written for up to ${shown(MOST_PERIODS)} periods, and this plan runs over ${shown(periods)}.`;
}

function amountsIn({ columns }: Table): Table["columns"] {
  return columns.filter(({ display, working, input }) => display === "money" && !working && !input);
}

export function whyTooManyDigits(table: Table, { decimals = 2 }: RoundingTerms): string | undefined {
  const isTooLarge = (amount: unknown): boolean =>
    decimals !== "none" && Number(amount) >= 10 ** (EXACT_DIGITS - decimals);
  const amounts = amountsIn(table).flatMap(({ values = [], opening: first }) => [first?.value, ...values]);
  if (!amounts.some(isTooLarge)) return undefined;
  return `Formulas round exactly only up to ${EXACT_DIGITS} digits, decimals included. Use fewer decimals, or work in thousands.`;
}

/** The same limit, for amounts that are typed into the sheet later. */
export function digitsFaults(table: Table, { decimals = 2 }: RoundingTerms): Fault[] {
  const cells = amountsIn(table).flatMap(({ id, opening: first }) => [first && opening(id), range(id)]);
  return applying(
    decimals !== "none" &&
      fault(
        f`MAX(${cells})*${10 ** Number(decimals)}>=TooManyUnits`,
        "amounts this large have too many digits for formulas to round exactly.",
      ),
  );
}
