import type { Cells } from "../workbook/blocks";
import type { SheetModel } from "../workbook/model";
import { disagreements } from "./agreement";
import { sendInBatches } from "./batches";
import { cellSteps } from "./cell-steps";
import { addCharts } from "./charts";
import { isDateSystemMisread } from "./date-system";
import { WorkbookError } from "./failure";
import { applyTouches } from "./finishing";
import { addHighlights, type Contents, formatSteps } from "./format-steps";
import { onNewSheet, type Target } from "./new-sheet";
import { pageSteps, showStep } from "./page";
import { stage, type Progress } from "./progress";
import { validationSteps } from "./validations";
import { formulaWarnings, MANUAL_CALCULATION } from "./warnings";

export interface Written {
  name: string;
  warnings: string[];
}

const DATES_WOULD_SHIFT =
  "This workbook counts dates from 1904, which Excel did not report, so the plan's dates would be four years out. " +
  "Build it in a new workbook.";

/** Builds the model on a new sheet, shows it, and holds its check and summary against the engine's. */
export function writeSheet(model: SheetModel, onProgress?: Progress): Promise<Written> {
  return onNewSheet(model.name, async (added) => {
    const hasDates = model.styles.some(({ style }) => style.numberFormat?.includes("yy"));
    if (hasDates && (await isDateSystemMisread(added.sheet))) throw new WorkbookError(DATES_WOULD_SHIFT);
    await enterCells(added.sheet, model, stage(onProgress, 0, 0.75));
    const warnings = await finishSheet(added, model, stage(onProgress, 0, 0.95));
    onProgress?.(1);
    return { name: added.name, warnings };
  });
}

/** All that follows the cells. Gives the warnings. */
export async function finishSheet(
  added: Target,
  model: SheetModel,
  onProgress?: Progress,
): Promise<string[]> {
  const { sheet } = added;
  const warnings = await dress(added, model, onProgress);
  const touches = [...validationSteps(sheet, model), ...pageSteps(sheet, model), showStep(sheet)];
  warnings.push(...(await applyTouches(sheet, touches)));
  return [...(await disagreements(added, model)), ...warnings];
}

/** Gives the warnings. Only a name, a cell or the calculation can fail it: a refused format is a warning. */
export async function fillSheet(added: Target, model: Contents, onProgress?: Progress): Promise<string[]> {
  await enterCells(added.sheet, model, stage(onProgress, 0, 0.8));
  return dress(added, model, onProgress);
}

export async function enterCells(sheet: Excel.Worksheet, cells: Cells, onProgress?: Progress): Promise<void> {
  await sendInBatches(sheet.context, cellSteps(sheet, cells), onProgress);
  // Calculation was held back while the cells went in, and may be manual besides.
  sheet.calculate(false);
  await sheet.context.sync();
}

async function dress(added: Target, model: Contents, onProgress?: Progress): Promise<string[]> {
  const { sheet, manualCalculation } = added;
  const warnings = manualCalculation ? [MANUAL_CALCULATION] : [];
  warnings.push(...(await applyTouches(sheet, formatSteps(sheet, model))));
  warnings.push(...(await addHighlights(sheet, model.highlights ?? [])));
  onProgress?.(0.9);
  if (model.spill) {
    warnings.push(...(await formulaWarnings(sheet, model.spill)));
    if (manualCalculation) {
      sheet.calculate(false);
      await sheet.context.sync();
    }
  }
  warnings.push(...(await addCharts(sheet, model.charts)));
  onProgress?.(1);
  return warnings;
}
