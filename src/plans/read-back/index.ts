import { PLANS } from "../catalog";
import type { Entries, Entry } from "../plan";
import { FORMAT, MARKER_NAME, readMarker } from "../sheet/marker";
import { entryOf, type Named, termsIn } from "./cell-entries";
import { fieldOf } from "./input-names";
import { fromFormat1 } from "./old-formats";

export type Loaded = { planId: string; entries: Entries; isPlain?: true };

/** The entries that a generated sheet's cells hold now, from the values of its sheet-scoped names. */
export function readBack(named: Named): Loaded | { problem: string } {
  const marker = readMarker(named[MARKER_NAME]?.[0]?.[0]);
  if (!marker) return { problem: "The active sheet was not built by Loanplan. Open one that was." };
  const plan = PLANS.find(({ id }) => id === marker.planId);
  if (marker.format > FORMAT || !plan) {
    return { problem: "This sheet was built by a newer Loanplan. Update the add-in to load its inputs." };
  }

  const entries: Record<string, Entry | undefined> = {};
  for (const name of marker.inputs) {
    const field = fieldOf(plan.fields, name);
    if (!field) continue;
    if (!named[name]) {
      if (field.key === "title") continue;
      return { problem: `${field.label} cannot be loaded: the cells named ${name} are gone, or too many.` };
    }
    entries[field.key] = entryOf(field, name, named) ?? entries[field.key];
  }
  if (plan.fields.some(({ key }) => key === "termUnit"))
    Object.assign(entries, termsIn(plan.fields, entries, named));
  // The plain sheet's columns have no fields to go to.
  if (marker.inputs.includes("RowScheduled")) return { planId: plan.id, entries, isPlain: true };
  if (marker.format !== 1) return { planId: plan.id, entries };
  const hasRates = marker.inputs.some((name) => name === "RateByRow" || name === "Rates");
  return { planId: plan.id, entries: fromFormat1(entries, hasRates) };
}
