import {
  broadcast,
  type Cell,
  CellError,
  cellsOf,
  checked,
  compare,
  DIV_0,
  fail,
  fifteenDigits,
  first,
  Grid,
  gridOf,
  isNumeral,
  isTrue,
  NA,
  NUM,
  type Operand,
  REF,
  toNumber,
  toText,
  VALUE,
} from "./values";

export type Builtin = (operands: Operand[]) => Operand;
export type Builtins = Record<string, Builtin>;

const each =
  (work: (cells: Cell[]) => Cell): Builtin =>
  (operands) =>
    broadcast(work, operands);
export const numeric = (work: (...numbers: number[]) => Cell): Builtin =>
  each((cells) => work(...cells.map(toNumber)));

/** Text, TRUE and FALSE count when they are arguments, but not when they stand in a range. */
export function numbersIn(operands: Operand[]): number[] {
  const numbers: number[] = [];
  for (const operand of operands) {
    if (!(operand instanceof Grid)) numbers.push(toNumber(operand));
    else
      for (const cell of cellsOf(operand))
        if (typeof checked(cell) === "number") numbers.push(cell as number);
  }
  return numbers;
}

const sum = (numbers: number[]): number => numbers.reduce((total, value) => total + value, 0);
const divide = (left: number, right: number): number => (right === 0 ? fail(DIV_0) : left / right);
const numberOrZero = (cell: Cell): number => (typeof checked(cell) === "number" ? (cell as number) : 0);

const extreme =
  (pick: (a: number, b: number) => number): Builtin =>
  (operands) => {
    const numbers = numbersIn(operands);
    return numbers.reduce((best, value) => pick(best, value), numbers[0] ?? 0);
  };

const rounder = (round: (size: number) => number): Builtin =>
  numeric((value, decimals) => {
    const scale = 10 ** Math.trunc(decimals);
    const units = Math.sign(value) * round(fifteenDigits(Math.abs(value) * scale));
    return scale < 1 ? units * Math.round(1 / scale) : units / scale;
  });

function conditionsIn(operands: Operand[]): boolean[] {
  const isCondition = (cell: Cell): boolean => cell !== null && typeof cell !== "string";
  const cells = operands.flatMap((operand) =>
    operand instanceof Grid ? cellsOf(operand).filter(isCondition) : operand,
  );
  return cells.length > 0 ? cells.map(isTrue) : fail(VALUE);
}

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** A criterion such as 5, "Total" or ">=5". It compares only with cells of its own kind. */
function criterion(given: Cell): (cell: Cell) => boolean {
  const [, sign = "=", text] = /^(<[=>]?|>=?|=)?([^]*)$/.exec(toText(given ?? 0)) as string[];
  const wanted = typeof given !== "string" ? (given ?? 0) : isNumeral(text) ? Number(text) : text;
  if (/[*?]/.test(text)) throw new Error(`The wildcard in ${text} is not supported.`);
  // With nothing after the sign, the question is whether the cell is empty.
  if (given === "=" || given === "<>") return (cell) => (cell === null) === (given === "=");
  const holds = COMPARISONS[sign];
  return (cell) => (typeof (cell ?? "") === typeof wanted ? holds(compare(cell, wanted)) : sign === "<>");
}

function sumIf([range, wanted, values = range]: Operand[]): Operand {
  const [cells, tested, meets] = [cellsOf(values), cellsOf(range), criterion(first(wanted))];
  if (tested.length !== cells.length) return VALUE;
  return sum(cells.filter((_, at) => meets(tested[at])).map(numberOrZero));
}

function index([range, ...place]: Operand[]): Operand {
  const { read, rows, columns, row, column } = range instanceof CellError ? fail(range) : gridOf(range);
  const numbers = place.map((operand) => Math.trunc(toNumber(operand)));
  const [down, across = 0] = rows === 1 && place.length === 1 ? [1, ...numbers] : numbers;
  if (down < 0 || across < 0) return VALUE;
  if (down > rows || across > columns) return REF;
  return new Grid(
    read,
    down ? 1 : rows,
    across ? 1 : columns,
    row + (down && down - 1),
    column + (across && across - 1),
  );
}

/** An approximate match takes the list to be sorted, as Excel does. */
function match([sought, range, kind = 1]: Operand[]): Operand {
  const [list, direction] = [gridOf(range), Math.sign(toNumber(kind))];
  const length = Math.min(list.rows, list.columns) > 1 ? 0 : list.rows * list.columns;
  const place = ([wanted]: Cell[]): Cell => {
    for (let step = 0, type = typeof (checked(wanted) ?? undefined); step < length; step++) {
      const at = direction ? length - 1 - step : step;
      const cell = list.rows > 1 ? list.at(at, 0) : list.at(0, at);
      if (typeof cell === type && [0, -direction].includes(Math.sign(compare(cell, wanted)))) return at + 1;
    }
    return NA;
  };
  return broadcast(place, [sought]);
}

function sumProduct(operands: Operand[]): Operand {
  const [head, ...others] = operands.map(gridOf);
  if (others.some(({ rows, columns }) => rows !== head.rows || columns !== head.columns)) return VALUE;
  const lists = [head, ...others].map((grid) => cellsOf(grid).map(numberOrZero));
  return sum(lists.reduce((products, list) => products.map((product, at) => product * list[at])));
}

/** The reference that spans two others, as in INDEX(…):$X$9. */
function span(ends: Operand[]): Operand {
  const [a, b] = ends.map((end) =>
    end instanceof Grid ? end : fail(end instanceof CellError ? end : VALUE),
  );
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return new Grid(a.read, rows, Math.max(a.column + a.columns, b.column + b.columns) - column, row, column);
}

/** The operators, and the functions of arithmetic, logic and look-up. */
export const GENERAL: Builtins = {
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map(([sign, holds]) => [
      sign,
      each(([left, right]) => holds(compare(left, right))),
    ]),
  ),
  "+": each(([left, right]) => (right === undefined ? left : toNumber(left) + toNumber(right))),
  "-": each(([left, right]) => (right === undefined ? -toNumber(left) : toNumber(left) - toNumber(right))),
  "*": each(([left, right]) => toNumber(left) * toNumber(right)),
  "/": numeric(divide),
  "^": numeric((base, power) => (base === 0 && power <= 0 ? (power ? DIV_0 : NUM) : base ** power)),
  "%": numeric((value) => value / 100),
  "&": each((cells) => cells.map(toText).join("")),
  ":": span,
  AND: (operands) => conditionsIn(operands).every(Boolean),
  OR: (operands) => conditionsIn(operands).some(Boolean),
  NOT: each(([cell]) => !isTrue(cell)),
  NA: () => NA,
  N: ([operand]) => (first(operand) === true ? 1 : numberOrZero(first(operand))),
  ISNUMBER: each(([cell]) => typeof cell === "number"),
  ISERROR: each(([cell]) => cell instanceof CellError),
  ISNA: each(([cell]) => cell instanceof CellError && cell.text === NA.text),
  ISODD: numeric((value) => Math.trunc(value) % 2 !== 0),
  ABS: numeric(Math.abs),
  INT: numeric(Math.floor),
  LN: numeric(Math.log),
  EXP: numeric(Math.exp),
  MOD: numeric((value, divisor) => value - divisor * Math.floor(divide(value, divisor))),
  ROUND: rounder(Math.round),
  ROUNDUP: rounder(Math.ceil),
  ROUNDDOWN: rounder(Math.floor),
  SUM: (operands) => sum(numbersIn(operands)),
  AVERAGE: (operands) => divide(sum(numbersIn(operands)), numbersIn(operands).length),
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  COUNT: (operands) =>
    sum(operands.map((operand) => cellsOf(operand).filter((cell) => typeof cell === "number").length)),
  COUNTA: (operands) => operands.flatMap(cellsOf).filter((cell) => cell !== null).length,
  COUNTIF: ([range, wanted]) => cellsOf(range).filter(criterion(first(wanted))).length,
  SUMIF: sumIf,
  SUMPRODUCT: sumProduct,
  ROW: ([range]) => gridOf(range).row + 1,
  INDEX: index,
  MATCH: match,
};

/** These work out only the argument that they pick: its place, from the first argument. */
export const CHOICES: Record<string, (cell: Cell) => number> = {
  IF: (condition) => (isTrue(condition) ? 1 : 2),
  IFERROR: (cell) => (cell instanceof CellError ? 1 : 0),
};
