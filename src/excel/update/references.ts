import { type RangeA1, stringifyA1Ref, tokenize } from "@borgar/fx";
import { area, relative } from "../../workbook/address";
import { referenceOf, referencesIn } from "../../workbook/formula/tokens";
import { rangeOf } from "../ranges";
import { isFormula } from "../read-area";
import { datesOf, HEADINGS_ROW, placeOf, type Surveys } from "./places";
import { readUsed } from "./survey";

/** A cell or a name, with its formula. */
export interface Holder {
  label: string;
  formula: string;
  isLocked?: boolean;
  enter(formula: string): void;
}

/** A sheet before and after its update. `sheets` are all the workbook's, in order. */
export interface Change extends Surveys {
  name: string;
  sheets: string[];
  /** The names that the sheet will no longer have. */
  dropped: string[];
}

export const isSame = (one: string | undefined, other: string): boolean =>
  one?.toUpperCase() === other.toUpperCase();

export function nameHolder(scope: Excel.Workbook | Excel.Worksheet, item: Excel.NamedItem): Holder {
  const enter = (now: string): void => void (scope.names.getItem(item.name).formula = now);
  return { label: `The name ${item.name}`, formula: String(item.formula), enter };
}

/** The names and formulas of another sheet that refer beyond it. Excel's own list of dependents misses some. */
export async function holdersOn(sheet: Excel.Worksheet): Promise<Holder[]> {
  const { names, protection } = sheet;
  names.load("items/name,items/formula");
  protection.load("protected");
  const cells = (await readUsed(sheet, "formulas")).flatMap((line, row) =>
    line.flatMap((formula, column): Holder | [] => {
      if (!isFormula(formula) || !formula.includes("!")) return [];
      const enter = (now: string): void => void (rangeOf(sheet, area(row, column)).formulas = [[now]]);
      const label = `${sheet.name}!${relative(row, column)}`;
      return { label, formula, isLocked: protection.protected, enter };
    }),
  );
  return [...cells, ...names.items.map((item) => nameHolder(sheet, item))];
}

/** The formula with its references to the sheet at their new places. None if one of them has no place. */
export function repointed(formula: string, change: Change): string | undefined {
  const order = (name = ""): number => change.sheets.findIndex((each) => isSame(each, name));
  const own = order(change.name);
  const parts = tokenize(formula).map((token, at, tokens) => {
    const reference = referenceOf(token);
    if (reference?.context?.length !== 1) return token.value;
    const before =
      tokens[at - 1]?.value === ":" && order(tokens[at - 2].value) >= 0 ? [tokens[at - 2].value] : [];
    const span = [...before, ...reference.context[0].split(":")].map(order);
    if (own < Math.min(...span) || own > Math.max(...span)) return token.value;
    if ("name" in reference)
      return change.dropped.some((name) => isSame(name, reference.name)) ? undefined : token.value;
    const range = moved(reference.range, change);
    if (JSON.stringify(range) === JSON.stringify(reference.range)) return token.value;
    // A reference through several sheets, as in Loan1:Loan8!E6, cannot move for one of them.
    return range && span.length === 1 ? stringifyA1Ref({ ...reference, range }) : undefined;
  });
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** Whether a range of the formula has gained or lost cells. */
export function isResized(before: string, after: string): boolean {
  const sizes = (formula: string): number[] =>
    referencesIn(formula).flatMap((reference) => {
      if (!("range" in reference)) return [];
      const { top, left, bottom, right } = reference.range;
      return [bottom! - top!, right! - left!];
    });
  return String(sizes(before)) !== String(sizes(after));
}

/** The columns of a range must stay side by side, since a formula may count them. */
function moved(range: RangeA1, change: Change): RangeA1 | undefined {
  const { top, left, bottom, right } = range;
  if (left == null || right == null) return undefined;
  const [from, to] = [top ?? HEADINGS_ROW, bottom ?? HEADINGS_ROW];
  // Only a line that runs across has periods to gain or lose.
  const stretches = datesOf(change.old).length > 0;
  const isOne = from === to && left === right;
  const first = placeOf(change, [from, left], isOne ? "only" : "first");
  const last = isOne ? first : placeOf(change, [to, right], "last");
  if (!first || !last || last[0] < first[0]) return undefined;
  if ((from === to || stretches) && last[0] - first[0] !== to - from) return undefined;
  for (let column = left + 1; column <= right && !stretches; column++)
    if (placeOf(change, [from, column], "first")?.[1] !== first[1] + column - left) return undefined;
  return { ...range, left: first[1], right: last[1], ...(top != null && { top: first[0], bottom: last[0] }) };
}
