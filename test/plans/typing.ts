import { withSavedValues } from "../../src/plans/saved-values";
import type { Area, Content, SheetModel, Validation } from "../../src/workbook/model";
import { COLORS } from "../../src/workbook/theme";

export function holds(area: Area, row: number, column: number) {
  return (
    row >= area.row &&
    row < area.row + area.rows &&
    column >= area.column &&
    column < area.column + area.columns
  );
}

/** The names of the single cells that a sheet offers to type in. */
export function shadedInputs({ names, styles }: SheetModel): string[] {
  const fills = styles.filter(({ style }) => style.fill === COLORS.inputFill);
  return names
    .filter(({ area }) => area.rows === 1 && fills.some((fill) => holds(fill.area, area.row, area.column)))
    .map(({ name }) => name);
}

export function takes(rule: Validation, value: unknown) {
  if (rule.type === "list") return rule.choices.includes(String(value));
  const isInRange = typeof value === "number" && value >= rule.least && value <= rule.most;
  return isInRange && (rule.type === "decimal" || Number.isInteger(value));
}

export function ruleAt({ validations = [] }: SheetModel, { row, column }: Area) {
  return validations.find(({ area }) => holds(area, row, column))?.rule;
}

/** The sheet, calculated again with these named cells typed over. A list fills its rows from the top. */
export function typedOver(
  model: SheetModel,
  inputs: Record<string, Content | (Content | Content[])[]>,
): SheetModel {
  const typed = Object.entries(inputs).map(([name, value]) => {
    const area = model.names.find((each) => each.name === name)?.area;
    if (!area) throw new Error(`The sheet has no name ${name}.`);
    return { area, values: [value].flat() };
  });
  const cleared = model.blocks.map((block) => ({
    ...block,
    cells: block.cells.map((line, down) =>
      line.map((cell, across) =>
        typed.some(({ area }) => holds(area, block.row + down, block.column + across)) ? null : cell,
      ),
    ),
  }));
  const added = typed.map(({ area: { row, column, rows }, values }) => ({
    row,
    column,
    cells: Array.from({ length: rows }, (_, down) => [values[down] ?? null].flat()),
  }));
  return withSavedValues({ ...model, blocks: [...cleared, ...added] });
}
