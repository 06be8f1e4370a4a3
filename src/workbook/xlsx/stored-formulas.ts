import { isFunction, type Token, tokenize } from "@borgar/fx";
import { isFormulaCell } from "../blocks";
import type { SheetModel } from "../model";

const ADD_IN = "LOAN.";
const NEWER_FUNCTIONS = ["ISFORMULA"];

const isAddInCall = (token: Token): boolean => isFunction(token) && token.value.startsWith(ADD_IN);

function storedToken(token: Token): string {
  const { value } = token;
  if (isAddInCall(token)) return `_xldudf_LOAN_${value.slice(ADD_IN.length)}`;
  return isFunction(token) && NEWER_FUNCTIONS.includes(value) ? `_xlfn.${value}` : value;
}

/** A file holds an add-in's functions, and Excel's newer ones, under a prefix; without it they would stay #NAME?. */
export function storedForm(formula: string): string {
  // Splitting into tokens is slow, and hardly any formula of a large sheet has one of these names in it.
  const mayChange = formula.includes(ADD_IN) || NEWER_FUNCTIONS.some((name) => formula.includes(name));
  return mayChange ? tokenize(formula).map(storedToken).join("") : formula;
}

export function callsAddIn(formula: string): boolean {
  return formula.includes(ADD_IN) && tokenize(formula).some(isAddInCall);
}

export function needsAddIn({ spill, blocks }: SheetModel): boolean {
  if (spill) return true;
  const cells = blocks.flatMap((block) => block.cells.flat());
  return cells.some((cell) => isFormulaCell(cell) && callsAddIn(cell.formula));
}
