import { isBlank, type Range, withoutBlankEnd } from "../../cells/values";
import { atAddress, f, type Formula } from "../../workbook/formula";
import { type Display, type InputList, type SheetSpec, stored } from "../../workbook/spec";
import { fieldOf } from "../read-back/input-names";
import type { ReadLink } from "./link";
import { inPayments } from "./link-formulas";

/** The formulas that go into the cells of one name. Null leaves a cell as it is. */
export interface Followed {
  name: string;
  formulas: (Formula | null)[][];
  /** One formula that a function can take in place of all those cells, if there is one. */
  whole?: Formula;
}

/** What the link comes to in the unit of its cell on the sheet: a term is in payments there. */
export function inSheetUnits(
  { inputs }: SheetSpec,
  { field, source, unit, cells }: ReadLink,
): [Formula, unknown] {
  const value = cells[0][0];
  if (typeof value !== "number" || (unit !== "years" && unit !== "months")) return [atAddress(source), value];
  const perYear = inputs.find(({ name }) => name === "PerYear");
  const periods = (value * Number(perYear?.value ?? field.usualPerYear)) / (unit === "months" ? 12 : 1);
  const formula = inPayments(atAddress(source), perYear ? f`PerYear` : field.usualPerYear!, unit);
  return [formula, Number(periods.toFixed(9))];
}

/** The input that can be the link's formula, because it holds just what the linked cells hold. */
export function followed(spec: SheetSpec, link: ReadLink): Followed | undefined {
  const isOwn = ({ name }: { name: string }): boolean => fieldOf([link.field], name) !== undefined;
  const list = spec.lists.find(isOwn);
  if (list) return inList(spec, list, link);
  const input = spec.inputs.find(isOwn);
  if (!input || link.cells.flat().length > 1) return undefined;
  const { name, display } = input;
  if (name === "Years" && link.unit !== "years") return undefined;
  const [whole, value] = inSheetUnits(spec, name === "Years" ? { ...link, unit: undefined } : link);
  return holds(spec, input.value, display, value) ? { name, formulas: [[whole]], whole } : undefined;
}

function holds(spec: SheetSpec, own: unknown, display: Display, linked: unknown): boolean {
  if (isBlank(own) || isBlank(linked)) return isBlank(own) && isBlank(linked);
  if (typeof own === "string") return own.toLowerCase() === String(linked).toLowerCase();
  if (typeof own !== "number" || typeof linked !== "number") return own === linked;
  return Math.abs(stored(own, display, spec) - linked) <= Math.abs(linked) * 1e-14;
}

/** The range may have headings, and its columns in any order, but none that the list lacks: it might pick the rows. */
function inList(spec: SheetSpec, list: InputList, { source, cells }: ReadLink): Followed | undefined {
  const used: Range = withoutBlankEnd(cells);
  const top = used.length - list.rows.length;
  if (top !== 0 && top !== 1) return undefined;
  const matches = list.columns.map(({ display }, at) => {
    if (list.rows.every((row) => isBlank(row[at]))) return [-1];
    const isSame = (column: number): boolean =>
      list.rows.every((row, down) => holds(spec, row[at], display, used[top + down][column]));
    return [...used[0].keys()].filter(isSame);
  });
  const places = matches.flat();
  const hasAll = used[0].every((_, at) => places.includes(at) || used.every((row) => isBlank(row[at])));
  if (!hasAll || matches.some(({ length }) => length !== 1)) return undefined;
  const range = atAddress(source);
  const formulas = list.rows.map((row, down) =>
    places.map((place, at) => (isBlank(row[at]) ? null : f`INDEX(${range},${top + down + 1},${place + 1})`)),
  );
  if (list.withHeadings) return { name: list.name, formulas: [[], ...formulas], whole: range };
  // A function passes over the headings, and so needs the columns in its own order.
  const isInOrder = places.every((place, at) => place === at || place < 0);
  // An undated loan's rates are divided by the payments a year, which a heading or an empty row would not survive.
  const isBare = list.name !== "Rates" || cells.length === list.rows.length;
  return { name: list.name, formulas, whole: isInOrder && isBare ? range : undefined };
}
