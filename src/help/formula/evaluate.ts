import { type CellValue, type Expression, type Operator, parseFormula } from "./parse";

export type Value = CellValue | CellValue[][];

/** Worksheet functions by their full name in capitals. */
export type Functions = Record<string, (...args: Value[]) => Value | Promise<Value>>;

const ARITHMETIC: Record<Operator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

export function asRange(value: Value): CellValue[][] {
  return Array.isArray(value) ? value : [[value]];
}

/** Applies `combine` cell by cell, repeating a single row or column as Excel's operators do. */
function broadcast(values: Value[], combine: (...numbers: number[]) => number): Value {
  const ranges = values.map(asRange);
  const height = Math.max(...ranges.map((range) => range.length));
  const width = Math.max(...ranges.map((range) => range[0].length));
  const numberAt = (range: CellValue[][], row: number, column: number): number => {
    const value = range[range.length === 1 ? 0 : row]?.[range[0].length === 1 ? 0 : column];
    if (typeof value !== "number") throw new TypeError(`Cannot calculate with ${JSON.stringify(value)}.`);
    return value;
  };
  const result = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      combine(...ranges.map((range) => numberAt(range, row, column))),
    ),
  );
  return values.some(Array.isArray) ? result : result[0][0];
}

function dateSerial(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000;
}

async function valueOf(expression: Expression, functions: Functions): Promise<Value> {
  const valuesOf = (parts: Expression[]): Promise<Value[]> =>
    Promise.all(parts.map((part) => valueOf(part, functions)));
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "operation":
      return broadcast(await valuesOf([expression.left, expression.right]), ARITHMETIC[expression.operator]);
    case "reference":
      throw new ReferenceError(`There is no workbook here to hold ${expression.name}.`);
    case "call":
      if (!functions[expression.name]) throw new TypeError(`There is no function ${expression.name}.`);
      return functions[expression.name](...(await valuesOf(expression.args)));
  }
}

/** What a formula of constants, arithmetic, DATE and the given functions spills. */
export async function evaluate(formula: string, functions: Functions): Promise<CellValue[][]> {
  const DATE = (...parts: Value[]): Value => broadcast(parts, dateSerial);
  return asRange(await valueOf(parseFormula(formula), { ...functions, DATE }));
}
