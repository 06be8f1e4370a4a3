import { stringifyA1Ref } from "@borgar/fx";
import { firstFew } from "../../engine/errors";
import { PLANS } from "../../plans/catalog";
import type { LinkedSheet } from "../../plans/links/linked-sheet";
import type { ReadLink } from "../../plans/links/link";
import { withSavedValues } from "../../plans/saved-values";
import { addressOf, area } from "../../workbook/address";
import { referencesIn } from "../../workbook/formula/tokens";
import type { Content, SheetModel } from "../../workbook/model";
import { explained, inWorkbook, WorkbookError } from "../failure";
import { inspect, PATIENTLY } from "../new-sheet";
import { type Progress, stage } from "../progress";
import { isPrintName, rangeOf } from "../ranges";
import { isFormula } from "../read-area";
import { type Inputs, readInputs } from "../read-inputs";
import { countOf } from "../results";
import { MANUAL_CALCULATION } from "../warnings";
import { enterCells, finishSheet, type Written } from "../write-sheet";
import { recordOf, usersCells } from "./record";
import { type Holder, holdersOn, isResized, isSame, nameHolder, repointed } from "./references";
import { type Survey, surveyOfModel, surveyOfSheet } from "./survey";

const MOST_LISTED = 8;
const FIXED_SPAN = "Check any that meant a fixed span, such as the first year.";

/** The update would cost the user's own work, unless the old sheet is kept beside it. */
export class WouldLose extends WorkbookError {}

export interface Update extends Pick<LinkedSheet, "model" | "alone"> {
  /** The sheet as it was when the form was filled from it. */
  loaded: Inputs;
  links: readonly ReadLink[];
  keepsCopy?: boolean;
}

/** What an update will do, worked out before anything is changed. */
interface Steps {
  old: Survey;
  /** The sheet's own names that stay, and the cells and names that refer to it, each with its new formula. */
  moves: (Holder & { now?: string })[];
  added: SheetModel["names"];
  dropped: string[];
  resized: string[];
  isRecorded: boolean;
}

const listed = (items: string[]): string => firstFew(items, MOST_LISTED).join(", ");

/**
 * Rewrites the active sheet. Excel turns references to a deleted sheet or name into errors for good, so neither is
 * replaced. A copy is made first, and stays unless all went well. If the cells cannot be written, they are put back.
 */
export async function updateSheet(update: Update, onProgress?: Progress): Promise<Written> {
  const { model, loaded } = update;
  const current = await readInputs();
  if (current.sheetId !== loaded.sheetId)
    throw new WorkbookError("Another sheet is now active. Go back, or load it.");
  return inWorkbook(async (context) => {
    const { manualCalculation, taken } = await inspect(context);
    const sheet = context.workbook.worksheets.getItem(loaded.sheetId).load("name");
    const plan = await planned(sheet, update, current, taken);
    const copy = sheet.copy("After", sheet).load("id,name");
    await context.sync().catch((error) => {
      throw new WorkbookError(
        `${explained(error).message} The sheet is unchanged, but a copy may stand beside it.`,
      );
    });
    const kept = `The sheet as it was is kept as “${copy.name}”.`;
    const removeCopy = async (): Promise<void> => {
      sheet.activate();
      copy.delete();
      await context.sync();
    };
    try {
      clearCells(sheet);
      for (const { enter, now } of plan.moves) enter(now!);
      await enterCells(sheet, { ...model, names: plan.added }, stage(onProgress, 0, 0.75));
    } catch (error) {
      const left = await putBack(sheet, copy, plan)
        .then(removeCopy)
        .then(
          () => "Nothing was changed.",
          () => `The sheet could not be put back: do not rely on it, or on what refers to it. ${kept}`,
        );
      throw new WorkbookError(`${explained(error).message} ${left}`);
    }
    const warnings: string[] = [];
    try {
      await clearLooks(sheet, plan);
      warnings.push(...(await finishSheet({ sheet, manualCalculation }, model, onProgress)));
      if (!plan.isRecorded)
        warnings.push("It had no record of its making, so cells of your own could not be told apart.");
      if (update.keepsCopy || warnings.some((each) => each !== MANUAL_CALCULATION)) warnings.push(kept);
      else await removeCopy();
    } catch (error) {
      warnings.push(`Its figures are in, but it is not finished. ${explained(error).message}`, kept);
    }
    if (plan.resized.length > 0)
      warnings.push(
        `A range that reached a table's end was resized with it, in: ${listed(plan.resized)}. ${FIXED_SPAN}`,
      );
    return { name: sheet.name, warnings };
  }, PATIENTLY);
}

async function planned(
  sheet: Excel.Worksheet,
  update: Update,
  current: Inputs,
  sheets: string[],
): Promise<Steps> {
  const { context, names, protection } = sheet;
  const { workbook } = context;
  const { model, alone, loaded, links, keepsCopy } = update;
  for (const each of [names, workbook.names]) each.load("items/name,items/formula");
  protection.load("protected");
  const charts = await countOf(sheet.charts);
  const { name } = sheet;
  if (protection.protected)
    throw new WorkbookError("The sheet is protected. Choose Review > Unprotect Sheet.");
  const inward = links.find(({ source, address = source }) =>
    referencesIn(`=${address}`).some(({ context: home }) => isSame(home?.[0], name)),
  );
  if (inward)
    throw new WorkbookError(`${inward.field.label} is linked to this very sheet. Link it to another.`);

  const old = await surveyOfSheet(sheet);
  const record = recordOf(old);
  const newPlace = (item: Excel.NamedItem): SheetModel["names"][number] | undefined =>
    model.names.find((each) => isSame(each.name, item.name));
  const items = names.items.filter((item) => !isPrintName(item.name));
  const isOurs = (item: Excel.NamedItem): boolean => record?.names.includes(item.name) ?? true;
  const dropped = items.filter((item) => isOurs(item) && !newPlace(item)).map((item) => item.name);
  const change = { name, sheets, old, now: surveyOfModel(withSavedValues(alone)), dropped };
  const theirs = items.filter((item) => !isOurs(item));
  const holders = [
    ...workbook.names.items.map((item) => nameHolder(workbook, item)),
    ...theirs.map((item) => nameHolder(sheet, item)),
  ];
  for (const other of sheets.filter((each) => each !== name))
    holders.push(...(await holdersOn(workbook.worksheets.getItem(other).load("name"))));
  const moves = holders
    .map((holder) => ({ ...holder, now: repointed(holder.formula, change) }))
    .filter(({ formula, now }) => now !== formula);
  const stuck = moves.filter(({ isLocked, now }) => isLocked || !now).map(({ label }) => label);
  if (stuck.length > 0) {
    throw new WorkbookError(
      `Nothing was changed. These refer to cells that the new plan lacks or parts, or are protected: ${listed(stuck)}. ` +
        "Point them at named results, or build a new sheet.",
    );
  }

  const { fields } = PLANS.find(({ id }) => id === current.planId)!;
  const own = [
    ...fields
      .filter(({ key }) => JSON.stringify(current.entries[key]) !== JSON.stringify(loaded.entries[key]))
      .map(({ label }) => `${label} (changed since it was loaded)`),
    ...(record ? usersCells(old, record, { fields, entries: current.entries }) : []),
    ...(record && charts > record.charts ? ["a chart"] : []),
    ...theirs.filter(newPlace).map((item) => `the name ${item.name}`),
  ];
  if (own.length > 0 && !keepsCopy)
    throw new WouldLose(
      `Nothing was changed. The update would overwrite your own work among: ${listed(own)}.`,
    );

  const resized = moves.flatMap(({ label, formula, now }) => (isResized(formula, now!) ? label : []));
  const staying = items.filter(newPlace);
  const prefix = stringifyA1Ref({ context: [name], name: "_" }).slice(0, -1);
  for (const item of staying)
    moves.push({ ...nameHolder(sheet, item), now: `=${prefix}${addressOf(newPlace(item)!.area)}` });
  const added = model.names.filter((each) => !staying.some((item) => newPlace(item) === each));
  return { old, moves, added, dropped, resized, isRecorded: record !== undefined };
}

function clearCells(sheet: Excel.Worksheet): void {
  for (const what of ["Contents", "Formats"] as const) sheet.getRange().clear(what);
}

async function putBack(sheet: Excel.Worksheet, copy: Excel.Worksheet, plan: Steps): Promise<void> {
  const { old, moves, added } = plan;
  const cells = old.formulas.map((line, row) =>
    line.map((cell, column) =>
      isFormula(cell, old.values[row][column]) ? { formula: cell } : (cell as Content),
    ),
  );
  const { context, names } = sheet;
  clearCells(sheet);
  await enterCells(sheet, { names: [], blocks: [{ row: 0, column: 0, cells }] });
  rangeOf(sheet, area(0, 0)).copyFrom(copy.getRange(), "Formats");
  names.load("items/name");
  await context.sync();
  for (const { name } of names.items)
    if (added.some((each) => each.name === name)) names.getItem(name).delete();
  for (const { enter, formula } of moves) enter(formula);
  sheet.calculate(false);
  await context.sync();
}

/** What the old plan leaves behind. It cannot be put back, so it goes only once the new cells are in. */
async function clearLooks(sheet: Excel.Worksheet, { dropped }: Steps): Promise<void> {
  for (let at = (await countOf(sheet.charts)) - 1; at >= 0; at--) sheet.charts.getItemAt(at).delete();
  for (const name of dropped) sheet.names.getItem(name).delete();
  sheet.horizontalPageBreaks.removePageBreaks();
  const all = sheet.getRange();
  all.conditionalFormats.clearAll();
  all.dataValidation.clear();
  all.format.useStandardHeight = true;
  await sheet.context.sync();
}
