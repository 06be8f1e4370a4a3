import type { Theme } from "@fluentui/react-components";
import type { ChartConfiguration, ChartDataset } from "chart.js";
import type { Separators } from "../../cells/read/number";
import type { Worked } from "../../plans/plan";
import type { ChartSpec, Column, Value } from "../../workbook/spec";
import { compactText, displayText } from "../shared/number-text";
import { seriesColors } from "../theme";
import { chartPoints } from "./chart-points";

/** Thinner columns shimmer, so more than this many are drawn as one stepped area. */
const MOST_COLUMNS = 60;

/** Over more calendar years than this, the axis names each year where it begins. */
const FEWEST_YEARS = 3;

export function chartConfig(
  worked: Worked,
  chart: ChartSpec,
  theme: Theme,
  separators?: Separators,
): ChartConfiguration<"bar" | "line"> {
  const { category, series: columns, categories, values, ceiling } = chartPoints(worked.tables, chart);
  const text = (value: Value, { display }: Column): string =>
    displayText(value, display, worked.decimals, separators);
  const isLine = chart.type === "line" || chart.type === "area";
  const colors = seriesColors(theme);
  const stacked = chart.type === "columnStacked";
  const asArea = !isLine && categories.length > MOST_COLUMNS;
  const type = isLine || asArea ? "line" : "bar";
  const named = category.display === "text";
  const isDated = ["date", "month"].includes(category.display);
  // A number line gets round ticks.
  const numberLine = type === "line" && !isDated && categories.every((each) => typeof each === "number");
  const labels = categories.map((each) => text(each, category));
  const years = labels.map((label) => label.slice(0, 4));
  const byYears = isDated && new Set(years).size > FEWEST_YEARS;
  const lettering = {
    color: theme.colorNeutralForeground3,
    font: { family: theme.fontFamilyBase, size: 11 },
  };

  const datasets = columns.map(({ label }, index): ChartDataset<"bar" | "line"> => {
    const color = colors[index % colors.length];
    const series = { label, data: values[index], backgroundColor: color, borderColor: color };
    if (type === "bar") return { ...series, maxBarThickness: 56, categoryPercentage: 0.9 };
    const pointRadius = categories.length === 1 ? 3 : 0;
    if (!asArea) return { ...series, borderWidth: 2, pointRadius };
    return {
      ...series,
      borderWidth: 0,
      pointRadius,
      stepped: "middle",
      fill: stacked && index > 0 ? "-1" : "origin",
    };
  });

  return {
    type,
    data: { labels: numberLine ? categories : labels, datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "index", intersect: false },
      scales: {
        x: {
          type: numberLine ? "linear" : "category",
          stacked,
          ...(numberLine && { bounds: "data", min: category.display === "count" ? 0 : undefined }),
          grid: { display: false },
          border: { color: theme.colorNeutralStroke1 },
          title: { ...lettering, display: !named && !isDated, text: category.label, padding: 0 },
          ticks: {
            ...lettering,
            ...(named ? { autoSkip: false } : { maxRotation: 0, autoSkipPadding: 24 }),
            ...(byYears && {
              callback: (_, at) => (at > 0 && years[at] !== years[at - 1] ? years[at] : null),
            }),
            ...(numberLine && {
              maxTicksLimit: 9,
              includeBounds: false,
              precision: category.display === "count" ? 0 : undefined,
              callback: (value) => text(value, category),
            }),
          },
        },
        y: {
          stacked,
          max: ceiling,
          beginAtZero: !isLine || columns[0].display === "money",
          grid: { color: theme.colorNeutralStroke2, drawTicks: false },
          border: { display: false },
          ticks: {
            ...lettering,
            padding: 6,
            maxTicksLimit: 6,
            callback: (value) =>
              columns[0].display === "percent"
                ? text(value, columns[0])
                : compactText(Number(value), separators),
          },
        },
      },
      plugins: {
        subtitle: {
          ...lettering,
          display: ceiling !== undefined,
          position: "bottom",
          align: "start",
          text: "The tallest columns are cut off.",
        },
        legend: {
          display: datasets.length > 1,
          align: "end",
          labels: { ...lettering, boxWidth: 10, boxHeight: 10 },
        },
        tooltip: {
          callbacks: {
            title: ([{ dataIndex }]) =>
              named ? labels[dataIndex] : `${category.label} ${labels[dataIndex]}`,
            label: ({ datasetIndex, parsed }) =>
              ` ${columns[datasetIndex].label}: ${text(parsed.y ?? "", columns[datasetIndex])}`,
          },
        },
      },
    },
  };
}
