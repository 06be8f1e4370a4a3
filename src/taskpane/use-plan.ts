import { createContext, useContext } from "react";
import type { Drafts } from "./form/use-drafts";
import type { Host } from "./host/use-host";
import type { Preview } from "./preview/use-outcome";

/** What the parts of the Plans page share: where it runs, the chosen plan's entries, and what they come to. */
export type PlanState = Host & Drafts & Preview;

export const PlanContext = createContext<PlanState | undefined>(undefined);

export function usePlan(): PlanState {
  return useContext(PlanContext)!;
}
