import type { ReactElement } from "react";
import type { Entry } from "../../plans/plan";
import { notation } from "../shared/date-text";
import { Notice } from "../shared/notice";
import { usePlan } from "../use-plan";
import type { StoreFault } from "./saved-form";

const STORE_FAULTS: Record<StoreFault, string> = {
  unavailable: "Your entries cannot be saved here, so they last only until the pane is closed or reloaded.",
  unreadable: "The saved entries are damaged, or from a newer Loanplan. Plans may show their examples.",
};

/** Whether an entry has a figure or a date that another notation would read otherwise. Cells are never saved, so they are skipped. */
const hasMarks = (entry: Entry | undefined): boolean =>
  typeof entry !== "number" && !Array.isArray(entry) && /\d[.,/]\d/.test(JSON.stringify(entry ?? ""));

/** Entries that are missing after a reload, or will be, or may now be read otherwise, must not pass unseen. */
export function NotKept(): ReactElement {
  const { plan, draft, storeFault, enter, conventions } = usePlan();
  const { notKept = [], notation: typedAs } = draft;
  const isNotationNew = notation(conventions) !== typedAs;
  const given = draft.isLoaded ? Object.keys(draft.entries) : draft.touched;
  const mayDiffer = typedAs && isNotationNew && given.some((key) => hasMarks(draft.entries[key]));
  const moved = `These entries were typed with numbers as ${typedAs}. That differs here, so check them.`;
  const missing = plan.fields.filter(({ key }) => notKept.includes(key));
  const labels = missing.map(({ label }) => label);
  // The notice can be dismissed for lists only. A lost tape stays marked, so that the next tape clears its settings.
  const dismiss = missing.every(({ rows }) => rows)
    ? () => notKept.forEach((key) => enter(key, ""))
    : undefined;
  const lost = `Long lists, files and tables from cells are not saved. Enter again: ${labels.join(", ")}.`;
  return (
    <>
      {storeFault && <Notice tone="warning" text={STORE_FAULTS[storeFault]} />}
      {labels.length > 0 && <Notice tone="warning" text={lost} onDismiss={dismiss} />}
      {mayDiffer && <Notice tone="warning" text={moved} />}
    </>
  );
}
