import { inRuns, type Step } from "./batches";
import { errorCode, NO_UNDO } from "./failure";

/** A step that changes how the sheet looks and none of its figures. `what` names it to the user. */
export interface Touch extends Step {
  what: string;
  /** Another way to ask for the same, if Excel refuses the first. */
  otherwise?(): void;
}

export function touch(what: string, queue: () => void, size = 1_000): Touch {
  return { what, size, queue };
}

/** Does work that the sheet can do without, and gives a warning if Excel refuses it. */
export async function attempt(
  sheet: Excel.Worksheet,
  what: string,
  work: () => void | Promise<void>,
): Promise<string[]> {
  try {
    await work();
    await sheet.context.sync();
    return [];
  } catch (error) {
    const code = errorCode(error);
    if (!code || code === NO_UNDO) throw error;
    // This fails too if the sheet or the connection is gone, and that is no mere warning.
    sheet.load("id");
    await sheet.context.sync();
    return [`Excel refused ${what} (${code}). The sheet's figures are not affected.`];
  }
}

/**
 * Sends the touches in few requests, and gives the warnings. Excel drops what follows a refusal, so a request
 * that fails is sent again touch by touch: each must be safe to repeat.
 */
export async function applyTouches(sheet: Excel.Worksheet, touches: readonly Touch[]): Promise<string[]> {
  const warnings: string[] = [];
  for (const run of inRuns(touches)) {
    const refused = await attempt(sheet, "a request", () => run.forEach(({ queue }) => queue()));
    if (refused.length === 0) continue;
    for (const { what, queue, otherwise } of run) {
      const first = await attempt(sheet, what, queue);
      const isMended = first.length > 0 && otherwise && (await attempt(sheet, what, otherwise)).length === 0;
      if (!isMended) warnings.push(...first);
    }
  }
  return [...new Set(warnings)];
}
