import { area, lastColumn, lastRow } from "../workbook/address";
import type { Chart } from "../workbook/model";
import { attempt } from "./finishing";
import { rangeOf } from "./ranges";
import { countOf } from "./results";

const TYPES = {
  line: "Line",
  columnStacked: "ColumnStacked",
  column: "ColumnClustered",
  area: "Area",
  scatter: "XYScatterLinesNoMarkers",
} as const satisfies Record<Chart["type"], string>;

/** Gives the warnings. The columns must have their widths, which place a chart. */
export async function addCharts(sheet: Excel.Worksheet, charts: readonly Chart[]): Promise<string[]> {
  const warnings: string[] = [];
  let drawn = 0;
  for (const model of charts) {
    const what = `the chart “${model.title}”`;
    const last = (): Excel.Chart => sheet.charts.getItemAt(drawn);
    const refused = await attempt(sheet, what, () => draw(sheet, model));
    if (refused.length > 0) {
      // A half-made chart would plot Excel's guesses, and may cover the figures.
      const left = await attempt(sheet, `to remove the unfinished chart “${model.title}”`, async () => {
        if ((await countOf(sheet.charts)) > drawn) last().delete();
      });
      warnings.push(...refused, ...left);
      // Charts are found by their place in the list, which a half-made one that was not removed would shift.
      if (left.length > 0) return [...warnings, "No more charts were drawn. Delete any that is unfinished."];
      continue;
    }
    warnings.push(...(await attempt(sheet, `a title or an axis of ${what}`, () => label(last(), model))));
    drawn++;
  }
  return warnings;
}

async function draw(sheet: Excel.Worksheet, model: Chart): Promise<void> {
  const chart = sheet.charts.add(TYPES[model.type], rangeOf(sheet, model.series[0].values), "Columns");
  const guessed = await countOf(chart.series);
  // Excel guesses series and headings from what the cells hold, so its guesses all go.
  for (let index = guessed - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
  addSeries(sheet, chart, model);
  const { place } = model;
  const [first, last] = [area(place.row, place.column), area(lastRow(place), lastColumn(place))];
  chart.setPosition(rangeOf(sheet, first), rangeOf(sheet, last));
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
  // Left to itself, Excel may choose a date axis, and put unused rows at the year 1900.
  if (model.type !== "scatter") categoryAxis.categoryType = model.dateAxis ? "DateAxis" : "TextAxis";
  categoryAxis.tickLabelPosition = "Low";
  if (model.categoryTitle) categoryAxis.title.text = model.categoryTitle;
  formatAxis(categoryAxis, model.categoryFormat);
  formatAxis(valueAxis, model.valueFormat);
  if (!model.dateAxis) return;
  categoryAxis.baseTimeUnit = model.dateAxis.unit;
  categoryAxis.majorTimeUnitScale = "Months";
  categoryAxis.majorUnit = model.dateAxis.monthsPerLabel;
}

/** An axis needs fewer digits than the cells have. */
function formatAxis(axis: Excel.ChartAxis, numberFormat: string): void {
  axis.linkNumberFormat = false;
  axis.numberFormat = numberFormat;
}
