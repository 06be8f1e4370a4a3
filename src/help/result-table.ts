import { type Display, displayUnder, isDate } from "../cells/columns";
import { isoDate } from "../engine/dates/civil";
import type { Value } from "../workbook/model";
import { type Html, markup } from "./html";

/** The labelled figures that are not money. */
const LINES: Partial<Record<Display, string[]>> = {
  count: ["Loans", "Rows", "Rows matched", "Rate changes", "Compounding", "Days past due"],
  percent: [
    "Grant element",
    "Annual rate",
    "WAC",
    "Cumulative default",
    "Cumulative loss",
    "Yield",
    "Bond-equivalent yield",
  ],
  number: ["Break-even payments", "WAM", "WAL", "Price", "Duration", "Modified duration", "Convexity"],
  date: ["First miss"],
};

const FORMATS: Partial<Record<Display, Intl.NumberFormatOptions>> = {
  count: { maximumFractionDigits: 0 },
  money: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  percent: { style: "percent", minimumFractionDigits: 2, maximumFractionDigits: 4 },
  number: { maximumFractionDigits: 6 },
};

/** By its column's heading or its line's label. A small figure with neither may be a rate, a factor or a price. */
function displayOf(figure: Value, heading: Value | undefined, label: Value): Display {
  if (heading !== undefined) return displayUnder(heading) ?? "money";
  if (typeof label !== "string") return Math.abs(Number(figure)) >= 1000 ? "money" : "number";
  return (Object.keys(LINES) as Display[]).find((display) => LINES[display]?.includes(label)) ?? "money";
}

function cell(value: Value, display: Display): Html {
  if (typeof value !== "number") return markup`<td class="text">${String(value)}</td>`;
  const format = FORMATS[display];
  return markup`<td>${format ? value.toLocaleString("en-US", format) : isoDate(value)}</td>`;
}

/** A spilled result, formatted as a user would format it. */
export function resultTable(result: Value[][]): Html {
  const headings = result[0].every((value) => typeof value === "string") ? result[0] : undefined;
  const body = result.slice(headings ? 1 : 0);
  const head = headings?.map(
    (heading, at) => markup`<th${typeof body[0][at] === "string" && markup` class="text"`}>${heading}</th>`,
  );
  const rows = body.map(
    (row) =>
      markup`<tr>${row.map((value, at) => cell(value, displayOf(value, headings?.[at], row[0])))}</tr>\n`,
  );
  const hasDates = headings?.map(displayUnder).some(isDate);
  return markup`<div class="scrolls" tabindex="0" role="group" aria-label="Result"><table class="result">
${head && markup`<thead><tr>${head}</tr></thead>`}
<tbody>${rows}</tbody>
</table></div>
${hasDates && markup`<p class="note">Dates arrive as serial numbers: give their column a date format.</p>`}`;
}
