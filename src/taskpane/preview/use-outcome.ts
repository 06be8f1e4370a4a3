import { useEffect, useState } from "react";
import { linksIn } from "../../plans/links/link";
import type { Conventions, Entries, Plan, Problem, Worked } from "../../plans/plan";
import { type LinkedOutcome, linkedWork } from "../form/linked-work";
import { failureText } from "../shared/failure-text";

/** Long enough that the halves of a number ("6." on the way to "6.5") are seldom judged. */
const TYPING_PAUSE_MS = 180;

const NO_PROBLEMS: Problem[] = [];

/** The latest outcome for this plan. While `pending`, it belongs to earlier entries. */
export interface Preview extends Pick<LinkedOutcome, "readings" | "links"> {
  worked?: Worked;
  problems: Problem[];
  pending: boolean;
}

interface Answer {
  plan: Plan;
  entries: Entries;
  conventions: Conventions;
  outcome: LinkedOutcome;
}

/** Works the plan out as the user types. Newer entries cancel the work on older ones. */
export function useOutcome(plan: Plan, entries: Entries, conventions: Conventions): Preview {
  const [answer, setAnswer] = useState<Answer>();
  const samePlan = answer?.plan === plan;

  useEffect(() => {
    let cancelled = false;
    async function work(): Promise<void> {
      const outcome = await linkedWork(plan, entries, conventions, () => cancelled).catch(
        (error): LinkedOutcome => ({ problems: [{ message: failureText(error) }] }),
      );
      if (!cancelled) setAnswer({ plan, entries, conventions, outcome });
    }
    const timer = setTimeout(work, samePlan ? TYPING_PAUSE_MS : 0);
    // A linked cell may have changed while the user was in the workbook.
    if (linksIn(plan.fields, entries).length > 0) window.addEventListener("focus", work);
    return () => {
      window.removeEventListener("focus", work);
      cancelled = true;
      clearTimeout(timer);
    };
  }, [plan, entries, conventions]);

  if (!samePlan) return { problems: NO_PROBLEMS, pending: true };
  const pending = answer.entries !== entries || answer.conventions !== conventions;
  return { problems: NO_PROBLEMS, ...answer.outcome, pending };
}
