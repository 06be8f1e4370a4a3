import { civilDate } from "../engine/dates/civil";
import { applying, listOf } from "../engine/lists";
import { calendarEnd } from "../engine/reports/reporting-periods";
import { rolledUp } from "../engine/reports/roll-up";
import { above, bottom, cell, chain, f, type Formula, here, opening, range } from "../workbook/formula";
import { fault, inUse, proof, withFormulas, working, workingColumn } from "../workbook/formula-kit";
import type { Column, Fault, Line, Proof, Table } from "../workbook/spec";
import { type Accruing, YEAR } from "./expense";
import { numbersIn, sum } from "./figures";

/** The year in which the fiscal year of a date ends. */
export function fiscalYear(date: number, yearEnd?: number): number {
  return civilDate(calendarEnd(date, 12, yearEnd)).year;
}

/** What a year is to a plan. */
export interface YearTerms {
  /** The rows of an undated table in a year, and the same as a formula. */
  rows: { value: number; formula: Formula };
  /** The month in which a dated table's year ends, if it has a cell. */
  yearEnd?: number;
}

/** The table by year, and the expense that goes beside it. */
export interface YearTable extends Table {
  beside?: Table;
}

/** Enough for a term of any length in years that is typed into a sheet of ordinary size. */
const MOST_SPARE_YEARS = 400;
/** More would make too long a formula. */
const GAPS_IN_A_CELL = 4;

/** The column that places a table's rows in time, if it runs over time. */
export function timeColumn({ columns }: Table): Column | undefined {
  const [found] = ["date", "month", "period"].flatMap((id) => columns.filter((column) => column.id === id));
  return found;
}

/** Whether something is paid in the column's period-0 row, as interest is at closing. */
export function flowsAtOpening(column: Column): boolean {
  return column.kind === "flow" && column.opening?.formula !== undefined;
}

/** The id of a column in the table by year. */
export function yearly(id: string): string {
  return `year ${id}`;
}

function isByYear({ working: isWorking, kind }: Column): boolean {
  return !isWorking && (kind === "flow" || kind === "balance");
}

function yearColumn({ id, label, display, kind, decimals }: Column): Column {
  const heading = `${label} ${kind === "flow" ? "in year" : "at year end"}`;
  return { id: yearly(id), label: heading, display, kind, decimals };
}

/** The last table that runs over time, summed by year: flows are added, and balances are the closing ones. */
export function tableByYear(
  tables: readonly Accruing[],
  { rows, yearEnd }: YearTerms,
): YearTable | undefined {
  const table = tables.filter(timeColumn).pop();
  const time = table && timeColumn(table);
  if (!table || !time) return undefined;
  const yearOf = (when: number): number =>
    time.display === "count" ? Math.ceil(when / rows.value) : fiscalYear(when, yearEnd);
  const summed = table.columns.filter(isByYear);
  const series = summed.map(({ id, kind }) => ({ isFlow: kind === "flow", values: numbersIn(table, id) }));
  const years = rolledUp(numbersIn(table, time.id).map(yearOf), series, sum);
  const columns = summed.map((each, at) => ({
    ...yearColumn(each),
    values: years.map(({ figures }) => figures[at]),
  }));
  if (columns.length === 0) return undefined;
  const year = { ...YEAR, values: years.map(({ end }) => end) };
  // Where the interest paid stands apart, Interest is the expense.
  const isCash = time.display !== "count" && !summed.some(({ id }) => id === "interestPaid");
  const title = isCash ? "By year, cash basis" : "By year";
  return { title, room: years.length, columns: [year, ...columns], beside: table.expense?.(yearEnd) };
}

/** The result's table by year, with formulas over the sheet's own table. A sheet without that table has none. */
export function yearsOnSheet(
  { byYear }: { byYear?: YearTable },
  tables: readonly Table[],
  { rows, yearEnd }: YearTerms,
  live: boolean,
): { tables: Table[]; lines: Line[]; faults: Fault[]; proofs: Proof[] } {
  const source = tables.filter(timeColumn).pop();
  const time = source && timeColumn(source);
  if (!byYear || !source || !time) return { tables: [], lines: [], faults: [], proofs: [] };
  const month = yearEnd === undefined ? 12 : f`YearEnd`;
  const isDated = time.display !== "count";
  const yearOf = (when: Formula): Formula =>
    isDated
      ? f`YEAR(${when})+${yearEnd !== undefined && f`(MONTH(${when})>YearEnd)`}`
      : f`ROUNDUP(${when}/(${rows.formula}),0)`;
  // A period-0 row in which something is paid counts as the first, and may lie in a year of its own.
  const paidAtOpening = source.columns.find(flowsAtOpening);
  const inRows = f`RowsInUse+${paidAtOpening && 1}`;
  const all = (id: string): Formula => (paidAtOpening ? f`${opening(id)}:${bottom(id)}` : range(id));
  const done = paidAtOpening
    ? f`MAX(N(${above("rowsSoFar")}),IF(${opening(paidAtOpening.id)}=0,1,0))`
    : f`N(${above("rowsSoFar")})`;
  const first = (id: string): Formula => f`INDEX(${all(id)},${done}+1)`;
  const closing = (id: string): Formula => f`INDEX(${all(id)},${here("rowsSoFar")})`;
  const formulas: Record<string, Formula> = { year: f`IF(${done}>=${inRows},"",${yearOf(first(time.id))})` };
  for (const { id, kind } of source.columns) {
    formulas[yearly(id)] = inUse(kind === "flow" ? f`SUM(${first(id)}:${closing(id)})` : closing(id), "year");
  }
  const year = here("year");
  const within = isDated ? f`"<"&DATE(${year},${month}+1,1)` : f`"<="&${year}*${rows.formula}`;
  const rowsSoFar = f`IF(${year}="",${inRows},COUNTIF(${all(time.id)},${within}))`;
  const room = Math.max(byYear.room, Math.min(source.room, MOST_SPARE_YEARS));
  // A sheet may have columns that the result lacks, such as those for a fee that is yet to be typed.
  const columns = [
    byYear.columns[0],
    ...source.columns.filter(isByYear).flatMap((column) => {
      const known = byYear.columns.find(({ id }) => id === yearly(column.id));
      return known ?? (column.input ? [] : yearColumn(column));
    }),
  ];
  // With one year, or a row to each, it would print what the other table shows.
  const table = { ...byYear, columns, isUnprinted: [1, time.values?.length].includes(byYear.room) };
  // No formula accrues as the engine does.
  const { beside } = byYear;
  const expense = beside ? [{ ...beside, title: beside.title + (live ? ", as built" : "") }] : [];
  if (!live) return { tables: [table, ...expense], lines: [], faults: [], proofs: [] };
  const summed = source.columns.filter(({ id }) => columns.some((column) => column.id === yearly(id)));
  const idsOf = (kind: Column["kind"]): string[] =>
    summed.flatMap((each) => (each.kind === kind ? each.id : []));
  const gaps = [
    f`ABS(${year}-(${yearOf(closing(time.id))}))`,
    ...idsOf("balance").map((id) => f`ABS(${here(yearly(id))}-${closing(id)})`),
  ];
  const gapColumns = listOf(Math.ceil(gaps.length / GAPS_IN_A_CELL), (at) => {
    const some = gaps.slice(at * GAPS_IN_A_CELL, (at + 1) * GAPS_IN_A_CELL);
    return workingColumn(`yearGap ${at}`, "Gap at year end", "money", inUse(chain("+", ...some), "year"));
  });
  const hasGap = f`SUM(${gapColumns.map(({ id }) => range(id))})>0`;
  const missesTotal = idsOf("flow").map(
    (id) => f`ABS(SUM(${range(yearly(id))})-SUM(${all(id)}))>Slack+ABS(SUM(${all(id)}))*SumError`,
  );
  return {
    tables: [
      withFormulas(table, room, formulas, [
        workingColumn("rowsSoFar", "Rows to year end", "count", rowsSoFar),
        ...gapColumns,
      ]),
      ...expense,
    ],
    proofs: [proof("the years add up to the periods", hasGap, ...missesTotal)],
    lines: [working("RowsInUse", "Rows of the table that are in use", "count", f`COUNT(${range(time.id)})`)],
    faults: applying(
      room < source.room &&
        fault(
          f`${cell("rowsSoFar", room - 1)}<${inRows}`,
          "the table by year is out of rows. Build it again.",
        ),
    ),
  };
}
