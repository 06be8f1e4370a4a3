import { readConventions } from "../conventions";
import { onScratchSheet } from "../new-sheet";
import { stage, type Progress } from "../progress";
import { awaitValues, readSpills } from "../results";
import { fillSheet } from "../write-sheet";
import { ARGUMENT_PROBES } from "./argument-probes";
import { checkFormulaSheet } from "./formula-sheet";
import { functionProbes } from "./function-probes";
import { checkInModel } from "./in-model";
import { judge, type Check } from "./probe";
import { reportOf } from "./report";
import { PLACES, scratchSheet } from "./scratch-sheet";
import { checkCells, checkNewTerm } from "./workbook-checks";

export interface SelfCheck {
  checks: Check[];
  /** The report, to copy. */
  text: string;
}

/** The first call may have to wait for Excel to start the functions. */
const FIRST_WAIT_MILLISECONDS = 30_000;

/** Tries every function, and what the add-in assumes of Excel, on sheets that it removes again. */
export async function runSelfCheck(onProgress?: Progress): Promise<SelfCheck> {
  const conventions = await readConventions();
  const probes = [...functionProbes(conventions.date1904), ...ARGUMENT_PROBES];
  const anchors = probes.map((_, index) => PLACES.probe(index));
  const formulaSheet = await checkFormulaSheet(conventions.date1904);
  const inModel = await checkInModel();
  return onScratchSheet(async (added) => {
    const { sheet, manualCalculation } = added;
    await fillSheet(added, scratchSheet(probes), stage(onProgress, 0, 0.3));
    await awaitValues(sheet, anchors, FIRST_WAIT_MILLISECONDS);
    const results = await readSpills(sheet, anchors);
    onProgress?.(0.6);
    const checks = [
      ...probes.map((probe, index) => judge(probe, results[index])),
      ...(await checkCells(sheet, conventions)),
      ...(await checkNewTerm(sheet, "grows", 6)),
      ...(await checkNewTerm(sheet, "shrinks", 2)),
      formulaSheet,
      ...inModel,
    ];
    onProgress?.(1);
    return { checks, text: reportOf(checks, conventions, manualCalculation) };
  });
}
