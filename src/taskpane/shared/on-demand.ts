import { PaneError } from "./failure-text";

/** Code that only a command needs is left out of the first load, and fetching it can fail. */
export function onDemand<Module>(fetching: Promise<Module>): Promise<Module> {
  return fetching.catch(() => {
    throw new PaneError("A part of Loanplan could not be loaded. Check the connection and try again.");
  });
}
