import fc from "fast-check";
import { formulaText } from "./cases/case";
import { Draw } from "./cases/draw";
import type { Family } from "./cases/families";
import { compare } from "./compare";
import { imbalance } from "./tie-out";

export const emptyTally = () => ({
  cases: 0,
  tables: 0,
  rows: 0,
  ties: 0,
  wholeInstalments: 0,
  nearMisses: 0,
});

export type Tally = ReturnType<typeof emptyTally>;

/**
 * Holds `numRuns` random formulas to the reference, and throws the simplest that differs. The tally
 * counts the tables that met each kind of hard rounding.
 */
export function run(make: Family["make"], numRuns: number, seed: number, unrounded = false) {
  const tally = emptyTally();
  const agrees = fc.property(fc.gen(), (generate) => {
    const formula = make(new Draw(generate, unrounded));
    const { table, met } = compare(formula);
    tally.cases++;
    if (!table) return;
    const fault = !unrounded && imbalance(formula, table);
    if (fault) throw new Error(`${formulaText(formula)}\n${fault}`);
    tally.tables++;
    tally.rows += table.length - 1;
    for (const kind of ["ties", "wholeInstalments", "nearMisses"] as const) if (met[kind]) tally[kind]++;
  });
  const { failed, errorInstance } = fc.check(agrees, { numRuns, seed });
  if (failed) throw errorInstance;
  return tally;
}
