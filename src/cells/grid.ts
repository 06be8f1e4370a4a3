import { invalid, LoanError, type MessagePart, phrase, shown } from "../engine/errors";
import { type Job, MAX_WORK, WORK_PER_STEP } from "./pacing";
import { separatorsOfColumn, type SeparatorHint } from "./read/number";
import { fitForCell } from "./table";
import type { Range, Spill } from "./values";

const MAX_CELLS = 1_000_000;

type Reader<Value> = (name: string, value: unknown, hint: SeparatorHint) => Value;

/** A positional argument of a grid function. An omitted one has no range, and counts as one cell. */
interface Argument {
  name: string;
  range: Range | null | undefined;
  read: Reader<unknown>;
  rows: number;
  columns: number;
}

export interface GridWork<Values extends unknown[]> {
  /** The schedule rows that one cell walks. Default 1. */
  rows?(...values: Values): number;
  /** How many leading arguments make the loan, if a cell reuses the one posted for the cell before. */
  loanArguments?: number;
  /** Whether a cell that reuses the loan only looks a figure up, and so adds nothing to the limit on work. */
  reuseIsFree?: boolean;
  figure(...values: Values): number;
}

/**
 * Broadcasts like Excel's operators: a single row or column stretches over the others. `readers` names the
 * first of the `args`, in their order.
 */
export function* grid<Values extends unknown[]>(
  args: readonly unknown[],
  readers: Record<string, Reader<NoInfer<Values>[number]>>,
  work: GridWork<Values>,
): Job<Spill> {
  const all = Object.entries(readers).map(([name, read], at): Argument => {
    const range = args[at] as Argument["range"];
    return { name, range, read, rows: range?.length || 1, columns: range?.[0]?.length || 1 };
  });
  const [rows, columns] = [extent(all, "rows"), extent(all, "columns")];
  if (rows * columns > MAX_CELLS) {
    const { name } = all.find((each) => each.rows === rows) as Argument;
    throw invalid("gridTooLarge")`{${name}} and the other ranges make a grid of ${rows} by ${columns} cells;
      the limit is ${MAX_CELLS}. Use smaller ranges.`;
  }
  const cells: unknown[][] = [];
  for (const argument of all) cells.push(yield* readCells(argument));
  const values = new Array(all.length) as Values;
  const moveTo = (row: number, column: number): void => {
    for (let at = 0; at < all.length; at++) {
      const each = all[at];
      values[at] = cells[at][(each.rows > 1 ? row * each.columns : 0) + (each.columns > 1 ? column : 0)];
    }
  };

  const loan = all.slice(0, work.loanArguments);
  const [loanRows, loanColumns] = [extent(loan, "rows"), extent(loan, "columns")];
  if (work.rows) {
    let total = 0;
    for (let row = 0; row < (work.reuseIsFree ? loanRows : rows); row++) {
      for (let column = 0; column < (work.reuseIsFree ? loanColumns : columns); column++) {
        moveTo(row, column);
        total += work.rows(...values);
      }
    }
    checkWork(total);
  }

  const result: Spill = Array.from({ length: rows }, () => new Array<number>(columns));
  // Go in the direction that keeps the same loan from cell to cell, so that it is posted only once.
  const downFirst = loanRows === 1;
  for (let cell = 0, done = 0; cell < rows * columns; cell++) {
    const row = downFirst ? cell % rows : Math.floor(cell / columns);
    const column = downFirst ? Math.floor(cell / rows) : cell % columns;
    moveTo(row, column);
    const figure = work.figure(...values);
    result[row][column] = Number.isFinite(figure)
      ? figure + 0
      : fitForCell(figure, phrase`The result for ${described(all, values)}`);
    // Options can make a short loan as slow as a long one, so each posted loan is a chance to pause.
    done += work.rows ? WORK_PER_STEP : 10;
    if (done < WORK_PER_STEP) continue;
    done = 0;
    yield;
  }
  return result;
}

function described(args: readonly Argument[], values: unknown[]): MessagePart[] {
  return args.flatMap(({ name }, at) => phrase`${at > 0 ? ", " : ""}{${name}} ${shown(values[at])}`);
}

function checkWork(rows: number): void {
  if (rows <= MAX_WORK) return;
  throw invalid("tooMuchWork")`{nper} over the whole grid comes to ${rows} schedule rows;
    the limit is ${MAX_WORK}. Use smaller ranges or shorter terms.`;
}

function extent(args: readonly Argument[], side: "rows" | "columns"): number {
  const [one, ...others] = args.filter((each) => each[side] > 1);
  const size = one?.[side] ?? 1;
  const odd = others.find((each) => each[side] !== size);
  if (!odd) return size;
  throw invalid("sizesDiffer")`{${odd.name}} has ${odd[side]} ${side} but {${one.name}} has
    ${size}. Give them the same number, or set a row against a column.`;
}

function* readCells({ name, range, read, rows, columns }: Argument): Job<unknown[]> {
  const hint = rows * columns > 1 ? separatorsOfColumn(() => range?.flat() ?? []) : undefined;
  const values: unknown[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      try {
        values.push(read(name, range?.[row]?.[column], hint));
      } catch (error) {
        throw hint && error instanceof LoanError
          ? error.within(name, `row ${row + 1}, column ${column + 1}`, { [name]: "the cell" })
          : error;
      }
      if (values.length % WORK_PER_STEP === 0) yield;
    }
  }
  return values;
}

/** Keeps the last result, for a run of cells that ask for the same loan. */
export function reusing<A, B, C, Result>(make: (a: A, b: B, c: C) => Result): (a: A, b: B, c: C) => Result {
  let last: { a: A; b: B; c: C; result: Result } | undefined;
  return (a, b, c) => {
    if (!last || last.a !== a || last.b !== b || last.c !== c) last = { a, b, c, result: make(a, b, c) };
    return last.result;
  };
}
