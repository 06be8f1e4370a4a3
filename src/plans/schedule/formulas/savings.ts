import { cell, type Formula, rewritten } from "../../../workbook/formula";
import type { Column, Table } from "../../../workbook/spec";
import { columnOf } from "../../figures";
import type { Shape } from "../shape";
import { instalments } from "./instalments";
import { scheduleInterest } from "./interest";
import { debtFormulas } from "./posting";

/** The column that holds the contract's amounts, which are those without prepayments. */
export function agreed(id: string, showsSavings: boolean): string {
  return showsSavings ? `bare ${id}` : id;
}

/** The same loan once more, with no prepayment. `paid` has the formulas of what is paid, where a figure needs that. */
export function withoutExtras(shape: Shape, table: Table, paid: Record<string, Formula>): Column[] {
  const bare = { ...shape, repayment: { ...shape.repayment, prepaid: undefined } };
  const [period, ...debt] = Object.entries({ ...debtFormulas(bare), ...paid }).map(([id, formula]) => ({
    ...columnOf(table, id),
    formula,
  }));
  const planning = bare.repayment.hasInstalments ? instalments(bare).columns : [];
  const columns: Column[] = [period, ...planning, ...scheduleInterest(bare).columns, ...debt];
  const ids = columns.map(({ id }) => id);
  const twin = (id: string): string => agreed(id, ids.includes(id));
  const onTwins = (part: Formula): Formula | false =>
    part.kind === "cell" && cell(twin(part.column), part.row);
  return columns.map(({ id, label, formula, values: _, ...rest }) => ({
    ...rest,
    id: twin(id),
    label: `${label} without extras`,
    working: true,
    formula: rewritten(formula as Formula, onTwins),
  }));
}
