import { invalid, phrase, shown } from "../engine/errors";
import { shownRate } from "../engine/exact/meant";
import { Money, type RoundingTerms } from "../engine/exact/money";
import { checkCount, refuseAlone } from "../engine/limits";
import { calendarEnd, MONTHS_IN } from "../engine/reports/reporting-periods";
import { rolledUp } from "../engine/reports/roll-up";
import { COLUMNS, type SpillTable } from "./columns";

/** So many periods of an undated table, or a stretch of the calendar. */
type Grouping = number | keyof typeof MONTHS_IN;

export interface GroupTerms extends RoundingTerms {
  by?: Grouping;
  /** The month in which the fiscal year ends. Default 12. */
  yearEnd?: number;
}

/** Figures are added in whole units where the table is rounded, so that cents add up to cents. */
export function totalOf(flows: readonly number[], money: Money): number {
  // A proof shows an amount to be found as "?", and what includes it has no total.
  if (flows.some(isNaN)) return NaN;
  return money.checkedFigure(flows.reduce((units, flow) => units + money.posted("totals", flow), 0));
}

export function groupingOf({ by, yearEnd }: GroupTerms): Grouping | undefined {
  if (yearEnd === undefined || by === "year" || by === "quarter") return by;
  return refuseAlone("yearEnd", phrase`{by} {by=year} or {by=quarter}`);
}

/** Sums rows into groups: flows are added, rates are averaged over any Days, and the rest is the last that the group shows. */
export function grouped(table: SpillTable, terms: GroupTerms): SpillTable {
  const by = groupingOf(terms);
  if (by === undefined) return table;
  const { columns, rows } = table;
  const dateAt = columns.findIndex((id) => id === "date" || id === "month");
  const money = new Money(terms);
  const series = columns.map((id, at) => {
    const isFlow = COLUMNS[id].kind === "flow";
    return { isFlow, values: rows.map((row) => (row[at] === "" && !isFlow ? NaN : Number(row[at]))) };
  });
  const ends = groupEnds(table, dateAt, by, terms.yearEnd);
  const groups = rolledUp(ends, series, (flows) => totalOf(flows, money));
  // Beside a sum of days, the last period's rate would pass for the whole group's.
  const daysAt = columns.indexOf("days");
  columns.forEach((id, at) => {
    if (daysAt < 0 || COLUMNS[id].display !== "percent") return;
    const values = rows.map((row) => Number(row[at]) * Number(row[daysAt]));
    const sums = rolledUp(ends, [{ isFlow: true, values }], (parts) =>
      parts.reduce((sum, part) => sum + part, 0),
    );
    groups.forEach(
      ({ figures }, group) => (figures[at] = shownRate(sums[group].figures[0] / figures[daysAt])),
    );
  });
  return {
    columns,
    rows: groups.map(({ end, figures }) =>
      figures.map((figure, at) =>
        at === dateAt && typeof by === "string" ? end : isNaN(figure) ? "" : figure,
      ),
    ),
  };
}

/** The last day of each date's month, quarter or fiscal year. */
export function calendarEnds(dates: readonly number[], by: Grouping, yearEnd = 12): number[] {
  if (typeof by === "number") {
    throw invalid(
      "needsWord",
    )`{by} is ${by}, but this table has dates. Use {by=month}, {by=quarter} or {by=year}.`;
  }
  checkCount("yearEnd", yearEnd, 1, 12);
  return dates.map((date) => calendarEnd(date, MONTHS_IN[by], yearEnd));
}

/** For each row, the last day of its group, or the group's number if the table has no dates. */
function groupEnds({ columns, rows }: SpillTable, dateAt: number, by: Grouping, yearEnd?: number): number[] {
  const periodAt = columns.indexOf("period");
  if (dateAt < 0 && periodAt < 0)
    throw invalid("cannotApply")`{by} cannot apply to a table that does not run over time. Leave it out.`;
  if (typeof by === "string" && dateAt < 0)
    throw invalid(
      "needsDates",
    )`{by} is ${shown(by)}, but this table has no dates. Give a number of periods, such as 12.`;
  // Rows between due dates belong to no period.
  if (typeof by === "string" || periodAt < 0 || columns.includes("date"))
    return calendarEnds(
      rows.map((row) => Number(row[dateAt])),
      by,
      yearEnd,
    );
  checkCount("by", by);
  return rows.map((row) => Math.ceil(Number(row[periodAt]) / by));
}
