import type { Inputs } from "../../excel/read-inputs";
import { onDemand } from "../shared/on-demand";
import type { PlanState } from "../use-plan";
import { mayHoldSerials } from "./entries";
import { fetchPlans, planOf } from "./known-plans";

/** The sheet that the form was last loaded from, or written to, as it was then. Only that one can be updated. */
export let loadedSheet: Inputs | undefined;

export async function noteActiveSheet(): Promise<Inputs> {
  const [{ readInputs }] = await Promise.all([onDemand(import("../../excel/read-inputs")), fetchPlans()]);
  return (loadedSheet = await readInputs());
}

/** Fills the form from the active sheet. */
export async function loadSheet({ replace, currentConventions }: PlanState): Promise<void> {
  const { planId, entries, isPlain } = await noteActiveSheet();
  // Asking for the date system may cost the user's Undo.
  if (mayHoldSerials(planOf(planId), entries)) await currentConventions();
  const caveat = isPlain ? " What was typed over in its schedule's columns is not loaded." : "";
  replace(
    planId,
    { entries, touched: [], isLoaded: true },
    `Loaded the inputs of the active sheet.${caveat}`,
  );
}
