import { LOAN_FUNCTIONS } from "../cells/worksheet/catalog";
import type { Cells } from "../workbook/blocks";
import { calculate } from "../workbook/evaluator/calculate";

/** A sheet with every formula's result, which a file must hold for viewers that do not calculate. */
export function withSavedValues<Model extends Cells>(model: Model): Model {
  return calculate(model, LOAN_FUNCTIONS);
}
