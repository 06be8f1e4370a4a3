import { finish } from "../../src/cells/pacing";
import type { Area, Content, FormulaCell, SheetModel } from "../../src/workbook/model";
import { PLANS } from "../../src/plans/catalog";
import type { Conventions, Entries, Outcome, Output, Problem, Worked } from "../../src/plans/plan";
import { withSavedValues } from "../../src/plans/saved-values";
import { layOut } from "../../src/workbook/layout/lay-out";

/** `entries` are typed over what the plan's form opens with. */
export function outcomeOf(planId: string, entries: Entries, conventions: Conventions = {}): Outcome {
  const plan = PLANS.find(({ id }) => id === planId)!;
  const opening = Object.fromEntries(plan.fields.map(({ key, initial }) => [key, initial]));
  return finish(plan.work({ ...opening, ...entries }, conventions));
}

/** A plan's result, with its first table as headings and rows, and sheets that have their saved values. */
export function work(planId: string, entries: Entries = {}, conventions: Conventions = {}) {
  const outcome = outcomeOf(planId, entries, conventions);
  if ("problems" in outcome) throw new Error(`${JSON.stringify(entries)}: ${outcome.problems[0].message}`);
  const { worked } = outcome;
  const { columns, room } = worked.tables[0];
  const rows = Array.from({ length: room }, (_, row) => columns.map(({ values }) => values![row]));
  return {
    ...worked,
    table: [columns.map(({ label }) => label), ...rows],
    sheet: (output: Output, isLean = false) => withSavedValues(layOut(worked.spec(output, isLean))),
  };
}

export function problemsOf(planId: string, entries: Entries, conventions: Conventions = {}): Problem[] {
  const outcome = outcomeOf(planId, entries, conventions);
  return "problems" in outcome ? outcome.problems.map(({ field, message }) => ({ field, message })) : [];
}

export function figuresOf({ figures }: Worked): Record<string, string | number> {
  return Object.fromEntries(figures.map(({ label, value }) => [label, value]));
}

/** A sheet model's cells as they are first shown. */
export class ModelCells {
  readonly all: { row: number; column: number; content: Content }[] = [];
  private readonly rows: Content[][] = [];

  constructor(readonly model: SheetModel) {
    const blocks = [
      ...model.blocks,
      ...(model.spill ? [{ ...model.spill, cells: model.spill.cached! }] : []),
    ];
    for (const block of blocks) {
      block.cells.forEach((cells: Content[], down) =>
        cells.forEach((content, across) => {
          const [row, column] = [block.row + down, block.column + across];
          this.all.push({ row, column, content });
          (this.rows[row] ??= [])[column] = content;
        }),
      );
    }
  }

  at(row: number, column: number): string | number | boolean {
    const content = this.rows[row]?.[column] ?? "";
    return typeof content === "object" ? content.cached! : content;
  }

  within({ row, column, rows, columns }: Area) {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => this.at(row + down, column + across)),
    );
  }

  /** The first heading of the table with this title, whether it stands beside the front page or on it. */
  corner(title: string): { row: number; column: number } | undefined {
    const caption = this.all.findLast(
      ({ row, column, content }) => content === title && (row === 0) !== (column === 0),
    );
    return (
      caption && {
        column: caption.column,
        row: caption.row === 0 ? this.model.print.headerRow! : caption.row + 1,
      }
    );
  }

  /** A table's headings and every row that is laid out under them, without its working columns. */
  table(title: string) {
    const { row, column } = this.corner(title)!;
    let [rows, columns] = [0, 0];
    while (this.at(row, column + columns) !== "") columns++;
    while (this.rows[row + rows]?.[column] !== undefined) rows++;
    return this.within({ row, column, rows, columns });
  }

  named() {
    return Object.fromEntries(this.model.names.map(({ name, area }) => [name, this.within(area)]));
  }

  formulas() {
    return this.all
      .filter(({ content }) => content && typeof content === "object")
      .map(({ row, column, content }) => {
        const { formula, fill, cached } = content as FormulaCell;
        return { row, column, formula, fill, cached };
      });
  }
}
