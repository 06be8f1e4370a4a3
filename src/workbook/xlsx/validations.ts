import { addressOf, relative } from "../address";
import type { SheetModel, Validation } from "../model";
import { escapedXml } from "./xml";

/** The sheet's part with the data validation, which the library lacks (ECMA-376 part 1, 18.3.1.32). */
export function withValidations(xml: string, { validations = [] }: SheetModel): string {
  if (validations.length === 0) return xml;
  const rules = validations.map(({ area, rule }) => {
    const error = `showErrorMessage="1" error="${escapedXml(rule.message).replaceAll('"', "&quot;")}"`;
    return `<dataValidation type="${rule.type}" allowBlank="1" ${error} sqref="${addressOf(area, relative)}">${formulasOf(rule)}</dataValidation>`;
  });
  const all = `<dataValidations count="${rules.length}">${rules.join("")}</dataValidations>`;
  return xml.replace("<printOptions", (next) => all + next);
}

function formulasOf(rule: Validation): string {
  if (rule.type !== "list") return `<formula1>${rule.least}</formula1><formula2>${rule.most}</formula2>`;
  return `<formula1>${rule.cells ? addressOf(rule.cells) : `"${escapedXml(rule.choices.join())}"`}</formula1>`;
}
