import type { Area, Chart, Value } from "../model";
import { escapedXml } from "./xml";

const SERIES_DATA = /<c:(cat|val|xVal|yVal)>.*?(<c:f>.*?<\/c:f>).*?<\/c:\1>/gs;

/**
 * Protected View and file previews draw a chart from the points saved in it, not from its cells.
 * The library saves none for a cell that holds a formula, so all are written here.
 */
export function withPoints(xml: string, chart: Chart, values: (Value | undefined)[][]): string {
  const pointsIn = ({ row, column, rows, columns }: Area): Value[] =>
    Array.from(
      { length: rows * columns },
      (_, at) => values[row + Math.floor(at / columns)]?.[column + (at % columns)] ?? "",
    );
  // In the order of the file: each series has its categories, then its values.
  const areas = chart.series.flatMap((series) => [chart.categories, series.values]);
  return xml.replace(SERIES_DATA, (_, tag: string, cells: string) => {
    const points = pointsIn(areas.shift()!);
    const isText = tag === "cat" && points.some((point) => typeof point !== "number" && point !== "");
    const figures = points.map((point) => (typeof point === "number" ? point : ""));
    const data = isText
      ? `<c:strRef>${cells}<c:strCache>${listed(points)}</c:strCache></c:strRef>`
      : `<c:numRef>${cells}<c:numCache><c:formatCode>General</c:formatCode>${listed(figures)}</c:numCache></c:numRef>`;
    return `<c:${tag}>${data}</c:${tag}>`;
  });
}

/** An empty cell is counted, but has no point. */
function listed(points: readonly Value[]): string {
  const each = points.map((point, at) =>
    point === "" ? "" : `<c:pt idx="${at}"><c:v>${escapedXml(String(point))}</c:v></c:pt>`,
  );
  return `<c:ptCount val="${points.length}"/>${each.join("")}`;
}
