import type { Fraction } from "../reference/fraction";
import { type Case, referenceTable } from "./case";
import type { Draw } from "./draw";
import { decimal } from "./typed";

export const UNIT = decimal(1, 0);

/**
 * An amount to lend in place of the 1 that `perUnit` lends. Half the time it puts the figure in one of
 * `columns` of row `at` on a rounding boundary, or a hair beside one.
 */
export function aimedAmount(draw: Draw, perUnit: Case, columns: string[], at = 0) {
  if (!draw.oneIn(2)) return draw.amount();
  const rows = referenceTable({ ...perUnit, terms: { ...perUnit.terms, decimals: "none" } } as Case);
  const factor = Array.isArray(rows) && rows[at]?.[draw.pick(...columns)];
  return factor ? draw.amountAimedAt(factor as Fraction) : draw.amount();
}
