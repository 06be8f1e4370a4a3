import { f, present } from "../../workbook/formula";
import { filling, referencesIn } from "../../workbook/formula/tokens";
import { SHARE } from "../form/input-cells";
import type { Question } from "../form/questions";
import { checksum, filledCells, inPayments } from "../links/link-formulas";
import type { Entries } from "../plan";
import type { Named } from "./cell-entries";
import { fieldOf, WATCH } from "./input-names";

/** The entries of the fields whose cells are links. `formulas` are those of the names that are one cell. */
export function linksBack(
  fields: readonly Question[],
  entries: Entries,
  named: Named,
  formulas: Readonly<Record<string, string>>,
): Entries {
  const own = Object.keys(named).map((name) => name.toUpperCase());
  const links: Record<string, string> = {};
  for (const [name, formula] of Object.entries(formulas)) {
    const isWatch = name.endsWith(WATCH);
    const field = fieldOf(fields, isWatch ? name.slice(0, -WATCH.length) : name);
    if (!field || field.kind === "text" || (!isWatch && entries[field.key] === undefined)) continue;
    // A list may hold more than this one figure, and Years counts only while the payments follow it.
    if (!isWatch && (Array.isArray(entries[field.key]) || (name === "Years" && !formulas.Periods))) continue;
    const [source, counted = name === "Years" ? "years" : "payments"] = sourceOf(formula, field, isWatch);
    if (!isFromOutside(source, own)) continue;
    const unit = name.endsWith(SHARE) ? "share" : field.isTerm && counted;
    const isUsual = !unit || unit === (field.bareUnit ?? entries.termUnit ?? "payments");
    links[field.key] = isUsual ? `=${source}` : `=${source} ${unit}`;
  }
  return links;
}

/** The formula without what the sheet put around the link, and a term's unit if that tells it. */
function sourceOf(formula: string, { isTerm, usualPerYear }: Question, isWatch: boolean): [string, string?] {
  for (const unit of isTerm ? ["years", "months"] : []) {
    for (const perYear of present([f`PerYear`, usualPerYear])) {
      const source = filling(formula, (gap) => inPayments(gap, perYear, unit));
      if (source) return [source, unit];
    }
  }
  const watched = isWatch && (filling(formula, filledCells) ?? filling(formula, checksum));
  return [watched || formula.slice(1)];
}

/** Whether a formula means the same wherever it stands: it reads no cell of its own sheet. */
function isFromOutside(source: string, ownNames: string[]): boolean {
  return referencesIn(`=${source}`).every(
    (each) => each.context?.length || ("name" in each && !ownNames.includes(each.name.toUpperCase())),
  );
}
