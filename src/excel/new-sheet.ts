import { legalSheetName } from "../workbook/sheet-name";
import { errorCode, explained, inWorkbook, NO_UNDO, WorkbookError } from "./failure";

/** A sheet that is being written. */
export interface Target {
  sheet: Excel.Worksheet;
  manualCalculation: boolean;
}

/** Once a sheet is begun, a click into a cell only holds the work up until the edit ends. */
export const PATIENTLY: Excel.RunOptions = { delayForCellEdit: true };

const REMOVED = "The unfinished sheet was removed, and nothing else was changed.";

let building = false;

type Work<T> = (added: Target & { name: string }) => Promise<T>;

/** Does `work` on a new sheet, one at a time, and as one step of Undo where Excel can. If it fails, the sheet is removed again. */
export function onNewSheet<T>(wanted: string, work: Work<T>): Promise<T> {
  return oneAtATime(wanted, work, Office.context.requirements.isSetSupported("ExcelApi", "1.20"));
}

/** The same on a sheet that is then deleted, which Excel refuses inside a step of Undo. */
export function onScratchSheet<T>(work: Work<T>): Promise<T> {
  const thenDelete: Work<T> = async (added) => {
    const result = await work(added);
    added.sheet.delete();
    await added.sheet.context.sync();
    return result;
  };
  return oneAtATime("Loanplan self-check", thenDelete, false);
}

async function oneAtATime<T>(wanted: string, work: Work<T>, asOneStep: boolean): Promise<T> {
  if (building) throw new WorkbookError("A sheet is already being built. Wait until it is finished.");
  building = true;
  try {
    return await build(wanted, work, asOneStep);
  } finally {
    building = false;
  }
}

async function build<T>(wanted: string, work: Work<T>, asOneStep: boolean): Promise<T> {
  const { taken, manualCalculation } = await inWorkbook(inspect);
  const name = legalSheetName(wanted, taken);
  // A failed sheet is removed by its id: another sheet may have taken its name by then.
  let id: string | undefined;
  try {
    return await Excel.run({ ...PATIENTLY, ...(asOneStep && { mergeUndoGroup: true }) }, async (context) => {
      const added = context.workbook.worksheets.add(name).load("id");
      await context.sync();
      id = added.id;
      return work({ sheet: context.workbook.worksheets.getItem(id), name, manualCalculation });
    });
  } catch (error) {
    const left = id ? await remove(id, name) : undefined;
    if (asOneStep && errorCode(error) === NO_UNDO && (!left || left === REMOVED))
      return build(wanted, work, false);
    throw left ? new WorkbookError(`${explained(error).message} ${left}`) : explained(error);
  }
}

export async function inspect(
  context: Excel.RequestContext,
): Promise<{ taken: string[]; manualCalculation: boolean }> {
  const { workbook, application } = context;
  const { worksheets, protection } = workbook;
  workbook.load("readOnly");
  protection.load("protected");
  worksheets.load("items/name");
  application.load("calculationMode");
  await context.sync();
  if (workbook.readOnly) {
    throw new WorkbookError(
      "This workbook is read-only, so no sheet can be added. Choose Enable Editing or save a copy, then try again.",
    );
  }
  if (protection.protected) {
    throw new WorkbookError(
      "This workbook's structure is protected, so no sheet can be added. Turn off Review > Protect Workbook, or use a new workbook.",
    );
  }
  return {
    taken: worksheets.items.map((sheet) => sheet.name),
    manualCalculation: application.calculationMode === "Manual",
  };
}

/** Says how the workbook was left. */
async function remove(id: string, name: string): Promise<string> {
  try {
    await inWorkbook(async (context) => {
      const sheet = context.workbook.worksheets.getItemOrNullObject(id);
      await context.sync();
      if (!sheet.isNullObject) sheet.delete();
      await context.sync();
    }, PATIENTLY);
    return REMOVED;
  } catch {
    return `The unfinished sheet "${name}" could not be removed: delete it, and do not rely on its figures.`;
  }
}
