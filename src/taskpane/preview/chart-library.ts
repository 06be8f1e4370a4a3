import * as chartJs from "chart.js";

// Only the parts that are named here go into the bundle.
chartJs.Chart.register(
  [chartJs.BarController, chartJs.BarElement],
  [chartJs.LineController, chartJs.LineElement, chartJs.PointElement, chartJs.Filler],
  [chartJs.CategoryScale, chartJs.LinearScale],
  [chartJs.Legend, chartJs.SubTitle, chartJs.Tooltip],
);

export { Chart } from "chart.js";
export { chartConfig } from "./chart-config";
