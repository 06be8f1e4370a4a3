import { stringifyA1Ref } from "@borgar/fx";
import { PLANS } from "../../plans/catalog";
import type { LinkedSheet } from "../../plans/links/linked-sheet";
import type { ReadLink } from "../../plans/links/link";
import { withSavedValues } from "../../plans/saved-values";
import { addressOf, area } from "../../workbook/address";
import type { Content, SheetModel } from "../../workbook/model";

import { countOf } from "../charts";
import { explained, inWorkbook, WorkbookError } from "../failure";
import { inspect, PATIENTLY } from "../new-sheet";
import { type Progress, stage } from "../progress";
import { rangeOf } from "../ranges";
import { isFormula } from "../read-area";
import { type Inputs, readInputs } from "../read-inputs";
import { MANUAL_CALCULATION } from "../warnings";
import { enterCells, finishSheet, type Written } from "../write-sheet";
import { recordOf, usersCells } from "./record";
import { type Holder, holdersOn, isResized, nameHolders, repointed } from "./references";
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
  moves: [Holder, string][];
  added: SheetModel["names"];
  dropped: string[];
  resized: string[];
  isRecorded: boolean;
}

function listed(items: string[]): string {
  const more = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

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
    const sheet = context.workbook.worksheets.getItem(loaded.sheetId);
    sheet.load("name");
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
      await rewrite(sheet, model, plan, stage(onProgress, 0, 0.75));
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
      warnings.push(
        ...(await finishSheet({ sheet, name: sheet.name, manualCalculation }, model, onProgress)),
      );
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
  const prefix = stringifyA1Ref({ context: [name], name: "_" }).slice(0, -1);
  const inward = links.find(({ source, address = source }) =>
    address.replace(/'/g, "").toUpperCase().startsWith(prefix.replace(/'/g, "").toUpperCase()),
  );
  if (inward)
    throw new WorkbookError(`${inward.field.label} is linked to this very sheet. Link it to another.`);

  const old = await surveyOfSheet(sheet);
  const record = recordOf(old);
  const newPlace = (item: Excel.NamedItem): SheetModel["names"][number] | undefined =>
    model.names.find((each) => each.name.toUpperCase() === item.name.toUpperCase());
  const items = names.items.filter((item) => !/Print_(Area|Titles)$/.test(item.name));
  const isOurs = (item: Excel.NamedItem): boolean => record?.names.includes(item.name) ?? true;
  const dropped = items.filter((item) => isOurs(item) && !newPlace(item)).map((item) => item.name);
  const change = { name, sheets, old, now: surveyOfModel(withSavedValues(alone)), dropped };
  const holders = [
    ...nameHolders(workbook.names.items, workbook),
    ...nameHolders(
      items.filter((item) => !isOurs(item)),
      sheet,
    ),
  ];
  for (const other of sheets.filter((each) => each !== name))
    holders.push(...(await holdersOn(workbook.worksheets.getItem(other).load("name"))));
  const moves = holders
    .map((holder): [Holder, string | undefined] => [holder, repointed(holder.formula, change)])
    .filter(([holder, formula]) => formula !== holder.formula);
  const stuck = moves.filter(([{ isLocked }, formula]) => isLocked || !formula).map(([{ label }]) => label);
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
    ...items.filter((item) => !isOurs(item) && newPlace(item)).map((item) => `the name ${item.name}`),
  ];
  if (own.length > 0 && !keepsCopy)
    throw new WouldLose(
      `Nothing was changed. The update would overwrite your own work among: ${listed(own)}.`,
    );

  const resized = moves.flatMap(([{ label, formula }, now]) => (isResized(formula, now!) ? label : []));
  const staying = items.filter(newPlace);
  nameHolders(staying, sheet).forEach((holder, at) =>
    moves.push([holder, `=${prefix}${addressOf(newPlace(staying[at])!.area)}`]),
  );
  const added = model.names.filter((each) => !staying.some((item) => newPlace(item) === each));
  return { old, moves: moves as Steps["moves"], added, dropped, resized, isRecorded: record !== undefined };
}

function clearCells(sheet: Excel.Worksheet): void {
  for (const what of ["Contents", "Formats"] as const) sheet.getRange().clear(what);
}

async function rewrite(
  sheet: Excel.Worksheet,
  model: SheetModel,
  plan: Steps,
  onProgress: Progress,
): Promise<void> {
  clearCells(sheet);
  for (const [holder, formula] of plan.moves) holder.enter(formula);
  await enterCells(sheet, { ...model, names: plan.added }, onProgress);
}

async function putBack(
  sheet: Excel.Worksheet,
  copy: Excel.Worksheet,
  { old, moves, added }: Steps,
): Promise<void> {
  const cells = old.formulas.map((line, row) =>
    line.map((cell, column) =>
      isFormula(cell, old.values[row][column]) ? { formula: cell } : (cell as Content),
    ),
  );
  const { context, names } = sheet;
  clearCells(sheet);
  await enterCells(sheet, { names: [], blocks: [{ row: 0, column: 0, cells }] }, () => undefined);
  rangeOf(sheet, area(0, 0)).copyFrom(copy.getRange(), "Formats");
  names.load("items/name");
  await context.sync();
  for (const { name } of names.items)
    if (added.some((each) => each.name === name)) names.getItem(name).delete();
  for (const [holder] of moves) holder.enter(holder.formula);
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
