import { addressOf } from "../workbook/address";
import type { SheetModel, Validation } from "../workbook/model";
import { type Touch, touch } from "./finishing";
import { rangeOf } from "./ranges";

const RULE_SIZE = 2_000;

/** A date is a whole serial, which spares a rule that Excel wants as text in the user's own format. */
function ruleOf(rule: Validation): Excel.DataValidationRule {
  if (rule.type === "list") {
    const source = rule.cells ? `=${addressOf(rule.cells)}` : rule.choices.join();
    return { list: { source, inCellDropDown: true } };
  }
  const { type, least, most } = rule;
  const bounds = { formula1: least, formula2: most, operator: "Between" } as const;
  return type === "decimal" ? { decimal: bounds } : { wholeNumber: bounds };
}

export function validationSteps(sheet: Excel.Worksheet, { validations = [] }: SheetModel): Touch[] {
  const apply = ({ dataValidation }: Excel.Range, rule: Validation): void => {
    dataValidation.rule = ruleOf(rule);
    dataValidation.errorAlert = { title: "Loanplan", message: rule.message, showAlert: true, style: "Stop" };
  };
  return validations.map(({ area, rule }) =>
    touch("a rule for what an input may hold", () => apply(rangeOf(sheet, area), rule), RULE_SIZE),
  );
}
