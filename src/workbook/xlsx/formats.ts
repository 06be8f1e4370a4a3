import { Color, FontScheme, Format, FormatAlign, FormatBorder } from "wasm-xlsxwriter";
import { lastColumn, lastRow } from "../address";
import type { SheetModel, Style } from "../model";
import { FONT } from "../theme";

const ALIGNMENTS = { left: FormatAlign.Left, center: FormatAlign.Center, right: FormatAlign.Right };

/** The format of every styled cell, by row and column. An .xlsx cell has one, so overlapping styles are merged. */
export function cellFormats(model: SheetModel): Format[][] {
  const merged: Style[][] = [];
  for (const { area, style } of model.styles) {
    const stated = Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
    for (let row = area.row; row <= lastRow(area); row++) {
      const styles = (merged[row] ??= []);
      for (let column = area.column; column <= lastColumn(area); column++) {
        styles[column] = { ...styles[column], ...stated };
      }
    }
  }
  const made = new Map<string, Format>();
  return merged.map((styles) =>
    styles.map((style) => {
      const key = JSON.stringify(style);
      const format = made.get(key) ?? formatOf(style);
      made.set(key, format);
      return format;
    }),
  );
}

export function formatOf(style: Style): Format {
  let format = new Format()
    .setFontName(FONT)
    .setFontScheme(FontScheme.None)
    .setAlign(FormatAlign.VerticalCenter);
  if (style.numberFormat) format = format.setNumFormat(style.numberFormat);
  if (style.bold) format = format.setBold();
  if (style.italic) format = format.setItalic();
  if (style.fontSize) format = format.setFontSize(style.fontSize);
  if (style.color) format = format.setFontColor(colorOf(style.color));
  if (style.fill) format = format.setBackgroundColor(colorOf(style.fill));
  if (style.align) format = format.setAlign(ALIGNMENTS[style.align]);
  if (style.wrap) format = format.setTextWrap();
  if (style.ruleBelow) {
    format = format.setBorderBottom(FormatBorder.Thin).setBorderBottomColor(colorOf(style.ruleBelow));
  }
  return format;
}

export function colorOf(hex: string): Color {
  return Color.rgb(parseInt(hex.slice(1), 16));
}
