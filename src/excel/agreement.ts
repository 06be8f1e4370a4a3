import { FIRST_DATE, isoDate, LAST_DATE } from "../engine/dates/civil";
import type { Expected, SheetModel } from "../workbook/model";
import { attempt } from "./finishing";
import type { Target } from "./new-sheet";
import { isError, isPending, PATIENCE_MILLISECONDS, pollUntil, readValues } from "./results";

const MOST_NAMED = 4;
const DIFFERS =
  "Excel does not get the same results as the preview. Do not rely on this sheet: run the self-check, and report this message.";
const NOT_COMPARED =
  "Excel was still calculating, so the sheet's figures were not compared with the preview.";

/**
 * Reads the cells back, and gives a warning for each that is not as the engine has it. A LOAN call answers late,
 * and what depends on it may be wrong until then, so a sheet with a spill is given time to come right.
 */
export async function disagreements(
  { sheet, manualCalculation }: Target,
  model: SheetModel,
): Promise<string[]> {
  const { expected = [], spill } = model;
  // A LOAN formula that has failed, or is still busy, has a warning of its own.
  if (expected.length === 0 || (spill && isError((await readValues(sheet, [spill]))[0]))) return [];
  const look = (): Promise<unknown[]> => {
    if (manualCalculation) sheet.calculate(false);
    return readValues(sheet, expected);
  };
  const missesIn = (values: unknown[]): string[] => expected.flatMap((cell, at) => missOf(cell, values[at]));
  let found: unknown[] = [];
  const refused = await attempt(sheet, "to give its results back, so they were not compared", async () => {
    found = await pollUntil(
      look,
      (values) => missesIn(values).length === 0,
      spill ? PATIENCE_MILLISECONDS : 0,
    );
  });
  if (refused.length > 0) return refused;
  if (found.some(isPending)) return [NOT_COMPARED];
  const misses = missesIn(found);
  if (misses.length > MOST_NAMED + 1)
    misses.splice(MOST_NAMED, Infinity, `${misses.length - MOST_NAMED} more figures differ.`);
  return misses.length > 0 ? [DIFFERS, ...misses] : [];
}

function missOf({ label, value, decimals, isPercent, daysToAdd = NaN }: Expected, found: unknown): string[] {
  // The last shown digit must be right, as far as a cell's 15 digits go.
  const agrees =
    typeof value === "number" && typeof found === "number"
      ? Math.abs(found - value) <= 0.5 / 10 ** decimals + Math.abs(value) * 1e-13
      : found === value;
  const shown = (each: unknown): string => {
    if (typeof each !== "number") return each === "" ? "empty" : `“${String(each)}”`;
    const day = each + daysToAdd;
    if (Number.isInteger(day) && day >= FIRST_DATE && day <= LAST_DATE) return isoDate(day);
    return isPercent ? `${(each * 100).toFixed(decimals - 2)}%` : each.toFixed(decimals);
  };
  return agrees ? [] : [`${label} is ${shown(found)} in Excel, and should be ${shown(value)}.`];
}
