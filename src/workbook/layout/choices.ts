import { area } from "../address";
import { STYLES } from "../theme";
import type { Canvas } from "./canvas";

const LONGEST_LIST = 255;

/** Excel splits a list that is written into its rule at every comma, and limits its length. Others get cells. */
export function drawChoices(canvas: Canvas, top: number, column: number): void {
  let row = top;
  for (const validation of canvas.model.validations) {
    const { rule } = validation;
    if (rule.type !== "list") continue;
    const { choices } = rule;
    if (choices.join().length <= LONGEST_LIST && !choices.some((choice) => /[,"]/.test(choice))) continue;
    canvas.writeDown(row, column, ["Choices", ...choices]);
    canvas.style(area(row, column, 1, 2), STYLES.section);
    validation.rule = { ...rule, cells: area(row + 1, column, choices.length) };
    row += choices.length + 2;
  }
}
