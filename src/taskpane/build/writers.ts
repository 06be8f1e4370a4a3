import { insertFormula } from "../../excel/insert-formula";
import type { Progress } from "../../excel/progress";
import { withRecord } from "../../excel/update/record";
import { updateSheet, WouldLose } from "../../excel/update/update-sheet";
import { writeSheet } from "../../excel/write-sheet";
import type { ReadLink } from "../../plans/links/link";
import { linkedSheet } from "../../plans/links/linked-sheet";
import { loneFormula } from "../../plans/links/lone-formula";
import type { SheetSpec } from "../../workbook/spec";
import { loadedSheet, noteActiveSheet } from "../form/load-sheet";
import type { Drafts } from "../form/use-drafts";
import { copyText } from "../shared/copy-text";
import type { Message } from "../shared/notice";
import { writtenMessage } from "../shared/use-command";
import { download } from "./download";
import type { Action } from "./sheet-actions";

interface Order {
  action: Action;
  spec: SheetSpec;
  links: readonly ReadLink[];
  drafts: Pick<Drafts, "plan" | "entries">;
  inExcel: boolean;
  /** Says which output it is, as in "as fixed values". */
  made: string;
}

const LONGEST_FORMULA = 8_192;

/** Puts the plan where it was asked for, and says how that went. */
export async function write(order: Order, onProgress: Progress): Promise<Message> {
  const { action, spec, links, drafts, inExcel, made } = order;
  if (action === "insert") return insert(order);
  const sheet = linkedSheet(spec, links);
  // A sheet of values has no links.
  const entries = spec.live ? drafts.entries : {};
  const model = withRecord(sheet.model, { fields: drafts.plan.fields, entries });
  if (!inExcel) return { tone: "success", text: `Downloaded “${await download(model)}” ${made}.` };
  try {
    const { name, warnings } = await (action === "build"
      ? writeSheet(model, onProgress)
      : updateSheet(
          { ...sheet, model, links, loaded: loadedSheet!, keepsCopy: action === "keep" },
          onProgress,
        ));
    // A sheet that cannot be read back is still whole. It is only not offered for an update.
    await noteActiveSheet().catch(() => undefined);
    const watched = spec.live ? " If the linked cells change, the check says to update the sheet." : "";
    const done = `${action === "build" ? "Built" : "Updated"} the sheet “${name}” ${made}.`;
    return writtenMessage(done, [...warnings, ...asValues(sheet.unfollowed, watched)]);
  } catch (error) {
    if (error instanceof WouldLose) return { tone: "warning", text: error.message, isChoice: true };
    throw error;
  }
}

function asValues(labels: string[], more = ""): string[] {
  return labels.length > 0 ? [`Written as values, not as links: ${labels.join(", ")}.${more}`] : [];
}

async function insert({ spec, links, inExcel }: Order): Promise<Message> {
  const lone = loneFormula(spec, links);
  if (lone.formula.length > LONGEST_FORMULA)
    return {
      tone: "error",
      text: "The formula is longer than Excel allows. Put its lists in cells, and link them.",
    };
  if (!inExcel)
    return copyText(lone.formula, "Copied the formula. Paste it into Excel, with Loanplan installed.");
  const { name, warnings } = await insertFormula(lone);
  return writtenMessage(`Entered the formula in ${name}.`, [...warnings, ...asValues(lone.unfollowed)]);
}
