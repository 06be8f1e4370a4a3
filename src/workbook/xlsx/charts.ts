import * as library from "wasm-xlsxwriter";
import { lastColumn, lastRow } from "../address";
import type { Area, Chart, SheetModel } from "../model";
import { FONT } from "../theme";
import { asName } from "./finish-package";
import { colorOf } from "./formats";
import { sizeInPixels } from "./geometry";

const TYPES: Record<Chart["type"], library.ChartType> = {
  line: library.ChartType.Line,
  columnStacked: library.ChartType.ColumnStacked,
  column: library.ChartType.Column,
  area: library.ChartType.Area,
  scatter: library.ChartType.ScatterStraight,
};
const TITLE_COLOR = "#262626";
const LABEL_COLOR = "#595959";

export function insertChart(sheet: library.Worksheet, chart: Chart, model: SheetModel): void {
  const font = (size: number, color: string): library.ChartFont =>
    new library.ChartFont().setName(FONT).setSize(size).setColor(colorOf(color));
  const label = (): library.ChartFont => font(9, LABEL_COLOR).unsetBold();
  const range = (area: Area): library.ChartRange =>
    library.ChartRange.newFromRange(sheet.name(), area.row, area.column, lastRow(area), lastColumn(area));

  const drawn = new library.Chart(TYPES[chart.type]);
  for (const series of chart.series) {
    drawn.pushSeries(
      new library.ChartSeries()
        .setName(asName(series.name))
        .setCategories(range(chart.categories))
        .setValues(range(series.values))
        .setFormat(paint(series.color, chart.type)),
    );
  }
  drawn.title().setName(asName(chart.title)).setFont(font(11, TITLE_COLOR).setBold());
  drawn
    .xAxis()
    .setName(asName(chart.categoryTitle))
    .setNameFont(label())
    // Unless the axis spaces them, dates side by side run into each other.
    .setFont(chart.categoryFormat.includes("yy") && !chart.dateAxis ? label().setRotation(-45) : label())
    .setNumFormat(chart.categoryFormat);
  drawn.yAxis().setFont(label()).setNumFormat(chart.valueFormat);
  if (chart.series.length === 1) drawn.legend().setHidden();
  else drawn.legend().setPosition(library.ChartLegendPosition.Bottom).setFont(label());

  const { width, height } = sizeInPixels(chart.place, model);
  // The full width ends on a column's edge, however wide another font makes the columns.
  const sized = drawn.setWidth(width).setHeight(height - 1);
  sheet.insertChart(chart.place.row, chart.place.column, sized.setAltText(chart.title));
}

function paint(color: string, type: Chart["type"]): library.ChartFormat {
  const format = new library.ChartFormat();
  return type === "line" || type === "scatter"
    ? format.setLine(new library.ChartLine().setColor(colorOf(color)).setWidth(2))
    : format.setSolidFill(new library.ChartSolidFill().setColor(colorOf(color))).setNoBorder();
}
