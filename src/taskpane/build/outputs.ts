import type { Output, Worked } from "../../plans/plan";

export interface OutputChoice {
  output: Output;
  isLean: boolean;
}

export const OUTPUTS: Record<Output, { label: string; about: string; made: string }> = {
  formulas: {
    label: "Excel formulas",
    about: "Recalculates for anyone, with or without Loanplan.",
    made: "in Excel formulas",
  },
  function: {
    label: "LOAN function",
    about: "One spilling formula. Needs Loanplan to recalculate.",
    made: "with a LOAN function",
  },
  values: { label: "Values", about: "Fixed figures. Nothing recalculates.", made: "as fixed values" },
};

/** The wanted output if the plan can have it, or else the nearest. A download's reader seldom has the add-in. */
export function possibleOutput(wanted: Output, unavailable: Worked["unavailable"], inExcel: boolean): Output {
  const order: Output[] = inExcel ? [wanted, "formulas", "function"] : [wanted, "formulas"];
  return order.find((output) => unavailable[output] === undefined) ?? "values";
}
