import { type Job, paced } from "../cells/pacing";
import type { Spill } from "../cells/values";
import { CATALOG } from "../cells/worksheet/catalog";
import { LoanError } from "../engine/errors";
import { mapValues } from "../engine/lists";
import { withinWebLimit } from "./web-limit";

/** Excel shows no more of a message. */
const LONGEST_MESSAGE = 255;

/** Only #VALUE! and #N/A carry a message, and only in Excel's own error class. */
function asCellError(error: unknown): unknown {
  if (!(error instanceof LoanError)) return error;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const { message } = error;
  return new CustomFunctions.Error(
    error.kind === "invalid" ? invalidValue : notAvailable,
    message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message,
  );
}

/** For work that may be long: it pauses often, and stops when Excel cancels the call. */
async function answerInSlices(
  job: Job<Spill>,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<Spill> {
  let isCancelled = false;
  invocation.onCanceled = (): void => {
    isCancelled = true;
  };
  try {
    return withinWebLimit(await paced(job, () => isCancelled));
  } catch (error) {
    throw asCellError(error);
  }
}

/** Each function as Excel calls it: with all its arguments, and then the invocation. */
export const CUSTOM_FUNCTIONS = mapValues(CATALOG, ([work]) => (...args: unknown[]) => {
  const invocation = args[args.length - 1] as CustomFunctions.CancelableInvocation;
  try {
    const result = work(...(args as never[]));
    return Array.isArray(result) ? withinWebLimit(result) : answerInSlices(result, invocation);
  } catch (error) {
    throw asCellError(error);
  }
});
