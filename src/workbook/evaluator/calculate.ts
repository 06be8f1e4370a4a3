import { parseA1Range } from "@borgar/fx";
import { type Cells, eachCell, isFormulaCell } from "../blocks";
import type { Area, Content, FormulaCell, SpillingFormula, Value } from "../model";
import { compile, type Compiled } from "./compile";
import { type Builtin, type Builtins, GENERAL } from "./functions";
import { dateFunctions, FINANCIAL } from "./time-value";
import {
  arrayOf,
  type Cell,
  CellError,
  checked,
  fail,
  first,
  Grid,
  rowsOf,
  VALUE,
  type Operand,
} from "./values";

/** Outside functions by their full name in capitals. Each argument is a rectangle, with null for an empty cell. */
export type Functions = Record<string, (args: unknown[][][]) => (string | number)[][]>;

/** What a formula that reads no cells spills. Whatever an outside function throws is passed on. */
export function evaluateFormula(formula: string, functions: Functions): Value[][] {
  const reference = (text: string): never =>
    fail(new ReferenceError(`There is no sheet here to hold ${text}.`));
  return tableOf(compile(formula, { functions: library(functions, fail), reference })(0));
}

/** The model with the value of every formula, and the table that its spilling formula fills. */
export function calculate<Model extends Cells>(model: Model, functions: Functions = {}): Model {
  const sheet = new Sheet(model, functions);
  const spill = model.spill && { ...model.spill, cached: sheet.spill(model.spill) };
  const filled = (content: Content, row: number, column: number): Content =>
    isFormulaCell(content)
      ? { formula: content.formula, fill: content.fill, cached: saved(sheet.valueAt(row, column)) }
      : content;
  const blocks = model.blocks.map(({ row, column, cells }) => ({
    row,
    column,
    cells: cells.map((line, down) => line.map((cell, across) => filled(cell, row + down, column + across))),
  }));
  return { ...model, blocks, ...(spill && { spill }) };
}

function library(outside: Functions, onThrow: (error: Error) => Cell, date1904?: boolean): Builtins {
  const adapted = Object.entries(outside).map(([name, work]): [string, Builtin] => [
    name,
    (operands) => {
      const args = operands.map((operand) => rowsOf(operand).map((row) => row.map(checked)));
      try {
        return arrayOf(work(args));
      } catch (error) {
        return onThrow(error as Error);
      }
    },
  ]);
  return { ...GENERAL, ...FINANCIAL, ...dateFunctions(date1904), ...Object.fromEntries(adapted) };
}

/** An error is its text, such as "#N/A". An empty cell shows as 0, and so does minus zero. */
const saved = (cell: Cell): Value =>
  cell instanceof CellError ? cell.text : cell === null || cell === 0 ? 0 : cell;
const tableOf = (operand: Operand): Value[][] => rowsOf(operand).map((row) => row.map(saved));

/** How many cells may wait for one another on the call stack. */
const MAX_DEPTH = 40;
const TOO_DEEP = Symbol("too deep");

/** A formula whose value is not known yet. */
class Pending {
  isStarted = false;
  constructor(
    readonly content: FormulaCell,
    readonly row: number,
    readonly column: number,
  ) {}
}

class Sheet {
  private readonly columns: (Cell | Pending)[][] = [];
  /** A formula that is filled down a column is compiled once, for the first row that needs it. */
  private readonly compiled = new Map<string, { run: Compiled; row: number }>();
  /** The formulas under way. Each waits for the next. */
  private readonly waiting: Pending[] = [];
  private readonly functions: Builtins;
  private readonly names: Map<string, Area>;
  private depth = 0;
  private onEmpty?: (row: number, column: number) => void;

  constructor(model: Cells, outside: Functions) {
    this.names = new Map(model.names.map(({ name, area }) => [name.toUpperCase(), area]));
    const formulas = new Set<number>();
    const placeOf = (row: number, column: number): number => row * 2 ** 14 + column;
    const ISFORMULA: Builtin = ([range]) => {
      const { rows, columns, row, column } = range as Grid;
      return new Grid((down, across) => formulas.has(placeOf(down, across)), rows, columns, row, column);
    };
    this.functions = { ...library(outside, () => VALUE, model.date1904), ISFORMULA };
    eachCell(model.blocks, (content, row, column) => {
      if (isFormulaCell(content)) formulas.add(placeOf(row, column));
      this.put(row, column, isFormulaCell(content) ? new Pending(content, row, column) : content);
    });
  }

  valueAt(row: number, column: number): Cell {
    return this.unwinding(() => this.read(row, column));
  }

  /** Comes before every other formula, since only its result tells which cells it fills. */
  spill({ formula, row, column }: SpillingFormula): Value[][] {
    const emptyInputs = new Set<string>();
    this.onEmpty = (...place) => emptyInputs.add(place.join());
    const table = this.unwinding(() => rowsOf(this.run({ formula }, row)));
    this.onEmpty = undefined;
    table.forEach((line, down) =>
      line.forEach((cell, across) => {
        if (emptyInputs.has(`${row + down},${column + across}`)) throw new Error(`${formula} is circular.`);
        if (this.columns[column + across]?.[row + down] !== undefined)
          throw new Error(`${formula} has no room to spill.`);
        this.put(row + down, column + across, cell);
      }),
    );
    return tableOf(arrayOf(table));
  }

  private put(row: number, column: number, cell: Cell | Pending): void {
    (this.columns[column] ??= [])[row] = cell;
  }

  /** A long chain of cells is broken off and finished from its far end, so that the call stack stays short. */
  private unwinding<Result>(work: () => Result): Result {
    for (;;) {
      try {
        this.depth = 0;
        while (this.waiting.length > 0) this.finishLast();
        return work();
      } catch (thrown) {
        if (thrown !== TOO_DEEP) throw thrown;
      }
    }
  }

  private readonly read = (row: number, column: number): Cell => {
    const cell = this.columns[column]?.[row];
    if (cell === undefined) this.onEmpty?.(row, column);
    if (!(cell instanceof Pending)) return cell ?? null;
    if (cell.isStarted) throw new Error(`${cell.content.formula} in row ${row + 1} is circular.`);
    cell.isStarted = true;
    this.waiting.push(cell);
    if (this.depth >= MAX_DEPTH) throw TOO_DEEP;
    return this.finishLast();
  };

  private finishLast(): Cell {
    const { content, row, column } = this.waiting[this.waiting.length - 1];
    this.depth++;
    const value = first(this.run(content, row)) ?? 0;
    this.depth--;
    this.waiting.pop();
    this.put(row, column, value);
    return value;
  }

  private run({ formula, fill }: FormulaCell, row: number): Operand {
    const scope = { functions: this.functions, reference: (text: string) => this.reference(text) };
    if (fill === undefined) return compile(formula, scope)(0);
    let known = this.compiled.get(fill);
    if (!known) this.compiled.set(fill, (known = { row, run: compile(formula, scope) }));
    return known.run(row - known.row);
  }

  private reference(text: string): Compiled {
    const named = this.names.get(text.toUpperCase());
    if (named) return () => new Grid(this.read, named.rows, named.columns, named.row, named.column);
    const { top, left, bottom, right, $top, $bottom } = parseA1Range(text) ?? {};
    if (top == null || left == null || bottom == null || right == null)
      throw new Error(`The sheet has no name ${text}.`);
    return (shift) => {
      const [from, to] = [$top ? top : top + shift, $bottom ? bottom : bottom + shift];
      return new Grid(this.read, Math.abs(to - from) + 1, right - left + 1, Math.min(from, to), left);
    };
  }
}
