import type { Formula } from "../formula";
import type { Area, Content, SheetModel, Style, Validation } from "../model";
import { type Display, type Line, type SheetSpec, stored, type Value } from "../spec";
import { numberFormat } from "../theme";
import { Places } from "./places";

/** A cell that only a formula fills gets room for this. */
const WORKING_FIGURE = 10_000;
/** The digits after the point in which Excel must agree with the engine. Money has the sheet's own. */
const COMPARED = { percent: 6, number: 4, years: 4, text: 4, flag: 0, count: 0, date: 0, month: 0 };
/** The room for such digits in a cell. */
const FRACTIONS = { percent: 5, number: 4, years: 1, text: 4, flag: 0, count: 0 };

/** A sheet model while it is being drawn. */
export class Canvas {
  readonly model: Omit<SheetModel, "print"> &
    Required<Pick<SheetModel, "highlights" | "validations" | "expected">>;
  readonly places = new Places();

  constructor(
    name: string,
    readonly settings: Pick<SheetSpec, "live" | "decimals" | "date1904" | "currency">,
  ) {
    this.model = {
      name,
      date1904: settings.date1904,
      blocks: [],
      styles: [],
      highlights: [],
      validations: [],
      expected: [],
      names: [],
      columnWidths: [],
      rowHeights: [],
      frozenRows: 0,
      charts: [],
    };
  }

  write(row: number, column: number, cells: Content[][]): void {
    if (cells.length > 0) this.model.blocks.push({ row, column, cells });
  }

  writeDown(row: number, column: number, cells: Content[]): void {
    const lines = cells.map((cell) => [cell]);
    this.write(row, column, lines);
  }

  /** Writes in an area's first cell, and styles all of it. */
  head(area: Area, content: Content, style: Style): void {
    this.write(area.row, area.column, [[content]]);
    this.style(area, style);
  }

  style(area: Area, style: Style): void {
    if (area.rows > 0 && area.columns > 0) this.model.styles.push({ area, style });
  }

  name(name: string, area: Area): void {
    this.model.names.push({ name, area });
  }

  validate(area: Area, rule: Validation | undefined): void {
    if (rule && this.settings.live) this.model.validations.push({ area, rule });
  }

  /** Notes what a cell should come to. */
  expect(row: number, column: number, { label, value = "", display }: Line): void {
    const kept = stored(value, display, this.settings);
    const decimals = display === "money" ? this.settings.decimals : COMPARED[display];
    const daysToAdd = display === "date" || display === "month" ? Number(value) - Number(kept) : undefined;
    const isPercent = display === "percent";
    this.model.expected.push({ row, column, label, value: kept, decimals, isPercent, daysToAdd });
  }

  /** `when` is written for the area's top left cell. */
  highlight(area: Area, when: Formula, colors: Pick<Style, "color" | "fill">): void {
    this.model.highlights.push({ area, when: this.places.text(when), ...colors });
  }

  /** Makes a column at least this many characters wide. */
  widen(column: number, width: number): void {
    const widths = this.model.columnWidths;
    while (widths.length <= column) widths.push(3);
    widths[column] = Math.max(widths[column] ?? 0, Math.ceil(width));
  }

  /** The characters across the columns from one up to another. */
  width(from: number, to: number): number {
    return this.model.columnWidths.slice(from, to).reduce((sum, each) => sum + each, 0);
  }

  format(display: Display, decimals?: number): string {
    if (decimals === undefined) return numberFormat(display, this.settings.decimals);
    return display === "percent" ? `0.${"0".repeat(decimals)}%` : numberFormat("money", decimals);
  }

  /** Rates that stand together all show the digits that the longest needs. One typed in later may show more. */
  formatAmong(values: readonly (Value | undefined)[], display: Display, decimals?: number): string {
    if (display !== "percent" || decimals !== undefined) return this.format(display, decimals);
    const needs = (step: number): boolean => values.some((rate) => Math.round(Number(rate) * 1e6) % step);
    return `0.00${needs(10) ? "00" : needs(100) ? "0#" : "##"}%`;
  }

  /** `place` is that of a table's cell in its room, from 0. */
  content(value: Value | undefined = "", display: Display, formula?: Formula, place?: number): Content {
    if (formula !== undefined && this.settings.live) return { formula: this.places.text(formula, place) };
    return value === "" ? null : stored(value, display, this.settings);
  }

  /** The characters that a value needs, with a margin for an input that grows a hundredfold. */
  widthOf(value: Value | undefined = WORKING_FIGURE, display: Display): number {
    if (typeof value !== "number") return String(value).length + 2;
    if (display === "date" || display === "month") return 13;
    const digits = Math.abs(display === "percent" ? value * 100 : value).toFixed(0).length + 2;
    return digits * 1.2 + (display === "money" ? this.settings.decimals : FRACTIONS[display]) + 2;
  }
}
