import { lastColumn, lastRow } from "../address";
import type { Area, SheetModel } from "../model";

export const DEFAULT_ROW_PIXELS = 20;
export const DEFAULT_COLUMN_PIXELS = 64;

/** Excel's own rule for an 11-point font: 7 pixels a character and 5 of padding. */
export function columnPixels(characters: number): number {
  return Math.round(characters * 7) + 5;
}

export function sizeInPixels(area: Area, model: SheetModel): { width: number; height: number } {
  let width = 0;
  for (let column = area.column; column <= lastColumn(area); column++) {
    width +=
      column < model.columnWidths.length ? columnPixels(model.columnWidths[column]) : DEFAULT_COLUMN_PIXELS;
  }
  const points = new Map(model.rowHeights.map(({ row, height }) => [row, height]));
  let height = 0;
  for (let row = area.row; row <= lastRow(area); row++) {
    const set = points.get(row);
    height += set === undefined ? DEFAULT_ROW_PIXELS : Math.round((set * 4) / 3);
  }
  return { width, height };
}
