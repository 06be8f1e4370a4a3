import { calculate } from "../../src/workbook/evaluator/calculate";
import type { Area, Content, SheetModel } from "../../src/workbook/model";
import { addressOf, areaAt, contains, mapCells, parseAddress, union } from "./address";
import { evaluate, UNCALCULATED } from "./evaluate";
import { OUTSIDE, parseFormula, someIn } from "./formula";
import { invalid, refuse } from "./refusal";
import { asTyped } from "./typing";
import { CellError, reported, type Grid, type Value } from "./values";
import type { Workbook } from "./workbook";

/** What was set through Office.js, by dotted path: `{ "font.bold": true }`. */
export type Settings = Record<string, unknown>;

export interface ChartState {
  id: string;
  type: string;
  settings: Settings;
  series: { name: string; values?: Area; categories?: Area; settings: Settings }[];
  place?: Area;
}

class FormulaCell {
  /** Kept for a formula with a LOAN call, which may spill. Others are worked out when they are read. */
  result?: Grid;
  /** A name that did not exist on entry stays #NAME?, the stricter of Excel's behaviours. */
  unknownName = false;

  constructor(readonly formula: string) {}
}

export class Sheet {
  /** `null` is a name whose cells were deleted. */
  readonly names = new Map<string, Area | null>();
  readonly charts: ChartState[] = [];
  readonly formats: { area: Area; path: string; value: unknown }[] = [];
  /** Conditional formats, highest priority first. */
  readonly highlights: { area: Area; settings: Settings }[] = [];
  readonly validations: { area: Area; settings: Settings }[] = [];
  readonly settings: Settings = {};
  protected = false;
  /** Cells have changed since the last calculation. */
  stale = false;
  private readonly cells: (Value | FormulaCell)[][] = [];
  private workedOut?: Content[][];
  private readonly anchors = new Map<FormulaCell, { row: number; column: number; spill?: Area }>();

  constructor(
    readonly workbook: Workbook,
    readonly id: string,
    readonly name: string,
  ) {}

  /** Puts values into cells as they are, from `address` on: a test's way to set the scene. */
  enter(address: string, rows: readonly (readonly Value[])[]): void {
    const { row, column } = areaAt(address);
    rows.forEach((line, down) =>
      line.forEach((value, across) => this.put(row + down, column + across, value)),
    );
  }

  /** Writes to a cell as Office.js does. */
  type(row: number, column: number, entry: string | number | boolean): void {
    this.checkWritable();
    const asText = typeof entry === "string" && entry !== "" && this.isTextCell(row, column);
    const content = typeof entry === "string" && !asText ? asTyped(entry, this.workbook.date1904) : entry;
    if (content === null || typeof content !== "object" || content instanceof CellError) {
      return this.put(row, column, content);
    }
    const expression = parseFormula(content.formula);
    const cell = new FormulaCell(content.formula);
    cell.unknownName = someIn(
      expression,
      (part) =>
        part.kind === "name" && this.named(part.name) === undefined && !this.workbook.formulaNamed(part.name),
    );
    this.put(row, column, cell);
    if (someIn(expression, (part) => part.kind === "call" && part.name.startsWith("LOAN."))) {
      this.anchors.set(cell, { row, column });
    }
  }

  copyFrom(other: Sheet): void {
    for (const [name, area] of other.names) this.names.set(name, area);
    other.cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        const copy = cell instanceof FormulaCell ? new FormulaCell(cell.formula) : cell;
        this.put(row, column, copy);
        if (other.anchors.has(cell as FormulaCell)) this.anchors.set(copy as FormulaCell, { row, column });
      }),
    );
    this.copyFormatsFrom(other);
    this.charts.push(...other.charts);
    this.validations.push(...other.validations);
  }

  copyFormatsFrom({ formats, highlights }: Sheet): void {
    this.formats.splice(0, Infinity, ...formats);
    this.highlights.splice(0, Infinity, ...highlights);
  }

  /** Clears the whole sheet. Widths and heights are no formats of cells. */
  clear(what: "Contents" | "Formats"): void {
    this.checkWritable();
    if (what === "Contents") {
      this.cells.length = 0;
      this.anchors.clear();
      this.workedOut = undefined;
    } else {
      const measures = this.formats.filter(({ path }) => path === "columnWidth" || path === "rowHeight");
      this.formats.splice(0, Infinity, ...measures);
      this.highlights.length = 0;
    }
  }

  /** Every filled cell, as its formula or its value, by its address. */
  contents(): Record<string, unknown> {
    const filled = this.cells.flatMap((line, row) =>
      line.flatMap((cell, column) =>
        cell === null
          ? []
          : [
              [
                addressOf({ row, column, rows: 1, columns: 1 }),
                cell instanceof FormulaCell ? { formula: cell.formula } : cell,
              ],
            ],
      ),
    );
    return Object.fromEntries(filled);
  }

  checkWritable(): void {
    if (this.protected || this.workbook.readOnly)
      refuse("AccessDenied", "You cannot perform the requested operation.");
  }

  value(address: string): string | number | boolean {
    return this.values(address)[0][0];
  }

  values(address: string): (string | number | boolean)[][] {
    return this.grid(areaAt(address)).map((row) => row.map(reported));
  }

  /** The formula in a cell, if it holds one. */
  formula(address: string): string | undefined {
    const { row, column } = areaAt(address);
    return this.formulaAt(row, column);
  }

  formulaAt(row: number, column: number): string | undefined {
    const cell = this.cells[row]?.[column];
    return cell instanceof FormulaCell ? cell.formula : undefined;
  }

  format(address: string): Settings {
    const { row, column } = areaAt(address);
    return this.formatAt(row, column);
  }

  formatAt(row: number, column: number): Settings {
    const applied = this.formats.filter(({ area }) => contains(area, row, column));
    return Object.fromEntries(applied.map(({ path, value }) => [path, value]));
  }

  grid(area: Area): Grid {
    return mapCells(area, (row, column) => this.valueAt(row, column));
  }

  /** As `grid`, with Excel's own functions worked out by the evaluator, which other tests hold to LibreOffice. */
  shown(area: Area): Grid {
    const grid = this.grid(area);
    if (!grid.some((line) => line.includes(UNCALCULATED))) return grid;
    const cells = (this.workedOut ??= this.workOut());
    return mapCells(area, (row, column) => {
      const value = grid[row - area.row][column - area.column];
      return value === UNCALCULATED ? (cells[row][column] as { cached: Value }).cached! : value;
    });
  }

  private workOut(): Content[][] {
    // What a formula reads on other sheets is copied below the last row, under a name.
    const outside = [...this.workbook.names.keys()].filter((name) => this.named(name) === undefined);
    const read = new Set<string>();
    const local = (formula: string): string =>
      formula.replace(new RegExp(`"[^"]*"|${OUTSIDE.source}|\\w+`, "gu"), (text, sheet) => {
        if (!sheet && !outside.includes(text)) return text;
        return `Outside_${[...read.add(text)].indexOf(text)}`;
      });
    const isLocal = (formula: string): boolean => outside.length === 0 && !formula.includes("!");
    const cells = mapCells(union(areaAt("A1"), this.used()!), (row, column): Content => {
      const cell = this.cells[row]?.[column];
      if (cell instanceof FormulaCell && !isLocal(cell.formula) && local(cell.formula) !== cell.formula)
        return { formula: local(cell.formula) };
      if (cell instanceof FormulaCell) return { formula: cell.formula, fill: asSeenFrom(row, cell.formula) };
      const value = this.valueAt(row, column);
      return value instanceof CellError ? { formula: "=NA()" } : value;
    });
    // A name whose cells were deleted stands for an error below the last row.
    const gone = { row: cells.push([{ formula: "=NA()" }]) - 1, column: 0, rows: 1, columns: 1 };
    const names = [...this.names].map(([name, area]) => ({ name, area: area ?? gone }));
    [...read].forEach((text, at) => {
      const grid = evaluate(parseFormula(`=${text}`), this);
      names.push({
        name: `Outside_${at}`,
        area: { row: cells.length, column: 0, rows: grid.length, columns: grid[0].length },
      });
      cells.push(
        ...grid.map((line) =>
          line.map((value) => (value instanceof CellError ? { formula: "=NA()" } : value)),
        ),
      );
    });
    const { functions, date1904 } = this.workbook;
    const calls = functions.declared.map(({ id }) => [
      `LOAN.${id}`,
      (given: Grid[]) => {
        const result = functions.resultSoFar(id, given);
        if (result[0][0] instanceof CellError) throw new Error(result[0][0].code);
        return result;
      },
    ]);
    const model = { blocks: [{ row: 0, column: 0, cells }], names, date1904 } as SheetModel;
    return calculate(model, Object.fromEntries(calls)).blocks[0].cells;
  }

  /** The smallest rectangle that holds the filled cells of `within`. */
  used(within: Area = areaAt("A:XFD")): Area | undefined {
    let used: Area | undefined;
    const include = (row: number, column: number): void => {
      if (!contains(within, row, column) || (used && contains(used, row, column))) return;
      const cell = { row, column, rows: 1, columns: 1 };
      used = union(used ?? cell, cell);
    };
    this.cells.forEach((line, row) => line.forEach((cell, column) => cell !== null && include(row, column)));
    for (const { spill } of this.anchors.values()) if (spill) mapCells(spill, include);
    return used;
  }

  named(name: string): Area | null | undefined {
    if (this.names.has(name)) return this.names.get(name);
    for (const [known, area] of this.names) if (known.toLowerCase() === name.toLowerCase()) return area;
    return undefined;
  }

  addName(name: string, area: Area): void {
    this.checkWritable();
    const wellFormed = /^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name);
    if (!wellFormed || parseAddress(name) || /^((R\d*)?(C\d*)?|TRUE|FALSE)$/i.test(name)) {
      invalid(`${name} cannot be a name.`);
    }
    if (this.named(name) !== undefined) refuse("ItemAlreadyExists", `The name ${name} exists.`);
    this.names.set(name, area);
  }

  spillFrom({ row, column }: Area): Area | undefined {
    const cell = this.cells[row]?.[column];
    return cell instanceof FormulaCell ? this.anchors.get(cell)?.spill : undefined;
  }

  /** Without `all`, only formulas that are new or awaiting an answer, as under manual calculation. */
  calculate(all: boolean): void {
    this.workedOut = undefined;
    for (const [cell, anchor] of this.anchors) {
      if (!all && cell.result && reported(cell.result[0][0]) !== "#BUSY!") continue;
      const result = this.resultOf(cell);
      const area = { row: anchor.row, column: anchor.column, rows: result.length, columns: result[0].length };
      anchor.spill = undefined;
      const filled = mapCells(
        area,
        (row, column) => (this.cells[row]?.[column] ?? this.spilledAt(row, column)) !== null,
      );
      const blocked = filled.flat().slice(1).includes(true);
      cell.result = blocked ? [[new CellError("#SPILL!")]] : result;
      if (!blocked && area.rows * area.columns > 1) anchor.spill = area;
    }
    if (all) this.stale = false;
  }

  private resultOf(cell: FormulaCell): Grid {
    return cell.unknownName ? [[new CellError("#NAME?")]] : evaluate(parseFormula(cell.formula), this);
  }

  private valueAt(row: number, column: number): Value {
    const cell = this.cells[row]?.[column];
    if (cell instanceof FormulaCell) return (cell.result ?? this.resultOf(cell))[0][0] ?? 0;
    return cell ?? this.spilledAt(row, column);
  }

  private spilledAt(row: number, column: number): Value {
    for (const [{ result }, { spill }] of this.anchors) {
      if (spill && contains(spill, row, column)) return result![row - spill.row][column - spill.column];
    }
    return null;
  }

  private isTextCell(row: number, column: number): boolean {
    return this.formats.some(({ value }) => value === "@") && this.formatAt(row, column).numberFormat === "@";
  }

  private put(row: number, column: number, content: Value | FormulaCell): void {
    const line = (this.cells[row] ??= []);
    const replaced = line[column];
    if (replaced instanceof FormulaCell) this.anchors.delete(replaced);
    line[column] = content;
    this.workedOut = undefined;
    this.stale = true;
  }
}

/** A formula with its rows counted from its own, which is the same all the way down a column. */
function asSeenFrom(row: number, formula: string): string {
  return formula.replace(/"[^"]*"|\b([A-Z]{1,3})(\d+)\b(?![.(])/gi, (text, letters, number) =>
    letters ? `${letters}[${number - row}]` : text,
  );
}
