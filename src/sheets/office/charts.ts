import type { Chart } from "../model";
import { cellAt, rangeOf } from "./ranges";

const TYPES = {
  line: "Line",
  columnStacked: "ColumnStacked",
  column: "ColumnClustered",
  area: "Area",
  scatter: "XYScatterLinesNoMarkers",
} as const satisfies Record<Chart["type"], string>;

/** Takes one sync and leaves the rest queued. The columns must have their widths, which place a chart. */
export async function addCharts(sheet: Excel.Worksheet, charts: readonly Chart[]): Promise<void> {
  if (charts.length === 0) return;
  const started = charts.map((model) => {
    const chart = sheet.charts.add(TYPES[model.type], rangeOf(sheet, model.series[0].values), "Columns");
    return { model, chart, guessed: chart.series.getCount() };
  });
  await sheet.context.sync();
  for (const { model, chart, guessed } of started) {
    // Excel guesses series and headings from what the cells hold, so its guesses all go.
    for (let index = guessed.value - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
    addSeries(sheet, chart, model);
    label(chart, model);
    const { row, column, rows, columns } = model.place;
    const lastCell = cellAt(row + rows - 1, column + columns - 1);
    chart.setPosition(rangeOf(sheet, cellAt(row, column)), rangeOf(sheet, lastCell));
  }
}

function addSeries(sheet: Excel.Worksheet, chart: Excel.Chart, model: Chart): void {
  for (const { name, values, color } of model.series) {
    const series = chart.series.add(name);
    series.setValues(rangeOf(sheet, values));
    series.setXAxisValues(rangeOf(sheet, model.categories));
    if (model.type === "line" || model.type === "scatter") series.format.line.color = color;
    else series.format.fill.setSolidColor(color);
    if (model.type === "column" || model.type === "columnStacked") series.gapWidth = 40;
  }
}

function label(chart: Excel.Chart, model: Chart): void {
  chart.title.text = model.title;
  chart.title.format.font.size = 11;
  chart.title.format.font.bold = true;
  chart.legend.visible = model.series.length > 1;
  if (model.series.length > 1) chart.legend.position = "Bottom";
  const { categoryAxis, valueAxis } = chart.axes;
  // A date axis would put the unused rows at the year 1900.
  if (model.type !== "scatter") categoryAxis.categoryType = "TextAxis";
  categoryAxis.tickLabelPosition = "Low";
  if (model.categoryTitle) categoryAxis.title.text = model.categoryTitle;
  formatAxis(categoryAxis, model.categoryFormat);
  formatAxis(valueAxis, model.valueFormat);
}

/** The cells that a chart plots may have a format that hides them. */
function formatAxis(axis: Excel.ChartAxis, numberFormat: string): void {
  axis.linkNumberFormat = false;
  axis.numberFormat = numberFormat;
}
