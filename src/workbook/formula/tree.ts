/** A formula as a tree. It knows a table's cells by column and row, and gets their addresses when the sheet is laid out. */
export type Formula =
  | { kind: "constant"; value: string | number | boolean }
  | { kind: "name"; name: string }
  | TableCell
  | { kind: "address"; address: string }
  | { kind: "call"; name: string; parts: readonly Formula[] }
  | { kind: "operation"; operator: Operator; parts: readonly [Formula, Formula] }
  | { kind: "negation" | "brackets"; parts: readonly [Formula] };

export interface TableCell {
  kind: "cell";
  /** The column's id. */
  column: string;
  /** A number is a row of the room, from 0. The period-0 row is -1. */
  row: number | "bottom" | NearRow;
}

/** The rows as seen from a formula that is filled down a column. */
export const NEAR_ROWS = { above: -1, here: 0, below: 1 };
export type NearRow = keyof typeof NEAR_ROWS;

/** How tightly each of Excel's operators binds. */
export const BINDING = {
  "=": 1,
  "<>": 1,
  "<": 1,
  "<=": 1,
  ">": 1,
  ">=": 1,
  "&": 2,
  "+": 3,
  "-": 3,
  "*": 4,
  "/": 4,
  "^": 5,
  ":": 7,
};
/** In Excel a leading minus binds tighter than a power: -2^2 is 4. */
export const NEGATION_BINDING = 6;
export type Operator = keyof typeof BINDING;

/** A part that does not apply, as `hasFee && here("fee")` gives it. It is left out. */
export type Absent = false | undefined;
/** A string is no operand, so that nobody's text can be taken for a formula. */
export type Operand = Formula | number;

export function constant(value: string | number | boolean): Formula {
  return { kind: "constant", value };
}

/** The cell or the range that has this name on the sheet. */
export function named(name: string): Formula {
  return { kind: "name", name };
}

/** Cells whose place is already known, such as "$B$6". */
export function atAddress(address: string): Formula {
  return { kind: "address", address };
}

export const cell = (column: string, row: TableCell["row"]): Formula => ({ kind: "cell", column, row });
export const here = (column: string): Formula => cell(column, "here");
export const above = (column: string): Formula => cell(column, "above");
export const below = (column: string): Formula => cell(column, "below");
/** A column's cell in the period-0 row. */
export const opening = (column: string): Formula => cell(column, -1);
/** A column's cell in the last row of the room, used or not. */
export const bottom = (column: string): Formula => cell(column, "bottom");
/** Every row of a column's room, without the period-0 row. */
export const range = (column: string): Formula => chain(":", cell(column, 0), bottom(column));

export function present(operands: readonly (Operand | Absent)[]): Formula[] {
  return operands
    .filter((operand) => operand !== false && operand !== undefined)
    .map((operand) => (typeof operand === "number" ? constant(operand) : operand));
}

export function call(name: string, ...operands: (Operand | Absent)[]): Formula {
  return { kind: "call", name, parts: present(operands) };
}

/** The operands that are present, with the operator between them. There must be one. */
export function chain(operator: Operator, ...operands: (Operand | Absent)[]): Formula {
  return present(operands).reduce((left, right) => ({ kind: "operation", operator, parts: [left, right] }));
}

/** The formula with every part replaced for which `instead` gives another. Outer parts are asked first. */
export function rewritten(formula: Formula, instead: (part: Formula) => Formula | Absent): Formula {
  const other = instead(formula);
  if (other || !("parts" in formula)) return other || formula;
  return { ...formula, parts: formula.parts.map((part) => rewritten(part, instead)) } as Formula;
}

/** The formula with the cells of its own row, and of the rows next to that, replaced. */
export function withNearCells(
  formula: Formula,
  instead: (column: string, row: NearRow) => Formula | Absent,
): Formula {
  return rewritten(formula, (part) => isNearCell(part) && instead(part.column, part.row));
}

export function isNearCell(part: Formula): part is TableCell & { row: NearRow } {
  return part.kind === "cell" && part.row in NEAR_ROWS;
}

/** The formulas and all that they are made of. */
export function partsOf(...formulas: Formula[]): Formula[] {
  const all: Formula[] = [];
  const add = (formula: Formula): void => {
    all.push(formula);
    if ("parts" in formula) formula.parts.forEach(add);
  };
  formulas.forEach(add);
  return all;
}

export function namesIn(...formulas: Formula[]): Set<string> {
  return new Set(partsOf(...formulas).flatMap((part) => (part.kind === "name" ? part.name : [])));
}
