import type { Block, Content, FormulaCell, SheetModel, Value } from "./model";

/** What stands in a sheet's cells. */
export type Cells = Pick<SheetModel, "names" | "blocks" | "spill" | "date1904">;
type Filled = NonNullable<Content>;

export function isFormulaCell(content: Content): content is FormulaCell {
  return typeof content === "object" && content !== null;
}

/** Visits the cells that are filled, with their places on the sheet. */
export function eachCell(
  blocks: readonly Block[],
  visit: (content: Filled, row: number, column: number) => void,
): void {
  for (const { row, column, cells } of blocks) {
    cells.forEach((line, down) =>
      line.forEach((content, across) => content !== null && visit(content, row + down, column + across)),
    );
  }
}

/** What is entered. Of a spill that is only the formula: its saved values would stand in its way. */
export function enteredBlocks({ blocks, spill }: Cells): Block[] {
  return spill ? [...blocks, { ...spill, cells: [[{ formula: spill.formula }]] }] : blocks;
}

/** What is shown: a spill is its saved values. */
export function shownBlocks({ blocks, spill }: Cells): Block[] {
  return spill ? [...blocks, { ...spill, cells: spill.cached ?? [] }] : blocks;
}

/** The cells by row and column from A1, with each formula as its text or as its saved value. */
export function inRows(blocks: readonly Block[], what: "formula" | "cached"): (Value | undefined)[][] {
  const rows: (Value | undefined)[][] = [];
  eachCell(blocks, (content, row, column) => {
    (rows[row] ??= [])[column] = isFormulaCell(content) ? content[what] : content;
  });
  return rows;
}
