import type { Progress } from "./progress";

/** Commands for Excel, not yet queued, and about how many characters they add to a request. */
export interface Step {
  size: number;
  queue(): void;
}

/** Excel on the web refuses a request over 5 MB, and a character can take three bytes. */
const REQUEST_SIZE = 1_000_000;

/** Sends the steps in order, in as few requests as will hold them. */
export async function sendInBatches(
  context: Excel.RequestContext,
  steps: readonly Step[],
  onProgress?: Progress,
): Promise<void> {
  const batches = inRuns(steps);
  for (const [index, batch] of batches.entries()) {
    context.application.suspendApiCalculationUntilNextSync();
    for (const step of batch) step.queue();
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- each turn is a full request
    await context.sync();
    onProgress?.((index + 1) / batches.length);
  }
}

/** Cuts a list into runs that each fit a request. */
export function inRuns<T extends Pick<Step, "size">>(items: readonly T[]): T[][] {
  const runs: T[][] = [];
  let filled = Infinity;
  for (const item of items) {
    if (filled + item.size > REQUEST_SIZE) {
      runs.push([]);
      filled = 0;
    }
    runs[runs.length - 1].push(item);
    filled += item.size;
  }
  return runs;
}
