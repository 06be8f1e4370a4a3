import { paced } from "../../cells/pacing";
import { loanPlan } from "../../plans/loan/plan";
import type { Entries, Output } from "../../plans/plan";
import type { SheetSpec } from "../../workbook/spec";
import { layOut } from "../../workbook/layout/lay-out";
import { disagreements } from "../agreement";
import { onScratchSheet } from "../new-sheet";
import { fillSheet } from "../write-sheet";
import type { Check } from "./probe";

/**
 * It starts at a month's end and runs through a leap day, so that Excel's dates are tried as well as its rounding.
 * Its long first period brings the APR's search, which works on whole columns at once.
 */
const LOAN = {
  amount: "100000",
  annualRate: "6.5%",
  term: "24",
  termUnit: "payments",
  perYear: "12",
  startDate: "2027-01-31",
  firstDate: "2027-03-31",
  dayCount: "ACT/365",
  rule: "US",
};

export async function loanSpec(entries: Entries, output: Output, date1904 = false): Promise<SheetSpec> {
  const outcome = await paced(loanPlan.work(entries, { date1904 }));
  if ("problems" in outcome) throw new Error(outcome.problems[0].message);
  return outcome.worked.spec(output);
}

/** Builds a loan in Excel's own formulas, and reads it back as after any build. */
export async function checkFormulaSheet(date1904: boolean): Promise<Check> {
  const model = layOut(await loanSpec(LOAN, "formulas", date1904));
  const faults = await onScratchSheet(async (added) => {
    await fillSheet(added, model);
    return disagreements(added, model);
  });
  return {
    name: "A formula sheet agrees with the engine",
    passed: faults.length === 0,
    detail: faults.join(" ") || `Compared: ${model.expected!.map(({ label }) => label).join("; ")}.`,
  };
}
