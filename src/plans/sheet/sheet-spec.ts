import { applying } from "../../engine/lists";
import { f, type Formula, named, namesIn, opening, range } from "../../workbook/formula";
import { proof, working } from "../../workbook/formula-kit";
import type { ChartSpec, Column, Display, InputList, Line, SheetSpec, Table } from "../../workbook/spec";
import { flowsAtOpening, timeColumn, yearsOnSheet, type YearTerms } from "../by-year";
import { type Amount, hasColumn, plus, sum, total } from "../figures";
import type { InputCell } from "../form/input-cells";
import type { Output, Result, TieOut } from "../plan";
import { CONSTANTS } from "./constants";
import { columnValidation, inputFaults, validationOf } from "./input-faults";
import type { LiveSheet } from "./live-sheet";
import { MARKER_NAME, markerText } from "./marker";
import { withResultNames } from "./result-names";

/** What all three outputs of one plan share. */
export interface Heading extends Pick<SheetSpec, "title" | "decimals" | "date1904" | "currency" | "notes"> {
  years: YearTerms;
  planId: string;
  isLean: boolean;
  inputs: InputCell[];
  lists: InputList[];
  /** The amounts of the inputs that are shares of the loan. */
  shares: Line[];
}

const SUBTITLES: Record<Output, string> = {
  formulas:
    "Live Excel formulas. Change a shaded cell and the plan follows; terms that are not shaded are fixed.",
  function:
    "Live through the Loanplan add-in, which Excel needs to recalculate it. Change a shaded cell and the plan follows.",
  values: "Values only. This sheet does not recalculate.",
};

const SUMS_ONLY = "the arithmetic only. Read each warning below before you rely on the figures.";

export function sheetSpec(heading: Heading, result: Result, output: Output, sheet: LiveSheet): SheetSpec {
  const live = output !== "values";
  const { workingsSpill, fixed = [], replaces = [], faults = [], proofs = [] } = sheet;
  const workings = [...(live ? heading.shares : []), ...(sheet.workings ?? [])];
  const byYear = yearsOnSheet(result, sheet.tables, heading.years, live);
  const years = heading.isLean ? { lines: byYear.lines, tables: [], faults: [], proofs: [] } : byYear;
  const tables = [...sheet.tables.map(placed), ...years.tables.map(withTotals)];
  const summary = result.figures.map((figure) => ({ ...figure, ...sheet.figures?.[figure.id] }));
  const followed = namesIn(...formulasOf([...summary, ...workings, { formula: workingsSpill }], tables));
  const isFixed = (name: string): boolean => live && (!followed.has(name) || fixed.includes(name));
  // A choice decides which formulas are written, so only a function can follow it.
  const inputs = heading.inputs.map((input) => ({
    ...input,
    fixed: isFixed(input.name) || (input.isChoice && output === "formulas"),
  }));
  const lists = [...heading.lists.filter(({ name }) => !replaces.includes(name)), ...(sheet.lists ?? [])];
  const typedColumns = tables.flatMap(({ columns }) => columns.flatMap(({ input }) => input ?? []));
  const stored = [
    "Title",
    ...[...inputs, ...lists.filter((list) => !list.isStatement)].map(({ name }) => name),
    ...typedColumns,
  ];

  const shown = inputs.flatMap((input) => (live && !input.fixed ? withYears(input, inputs) : input));
  const tieOut = sheet.tieOut ?? result.tieOut;
  const all = [
    { holds: "every input is a number within its range", faults: live ? inputFaults(shown) : [] },
    {
      holds: "the terms fit together, and the sheet has room for them",
      faults: live ? [...faults, ...years.faults] : [],
    },
    ...proofs,
    ...years.proofs,
    proof(tieOut.holds, missesTieOut(tieOut)),
  ];
  const control = controlTotal(tables);
  const findings = result.notes ?? [];
  const isAllLive = findings.length === 0 && summary.every(({ formula }) => formula);
  const needsControl = !isAllLive && !sheet.areListsAsBuilt;
  const isQualified = findings.some(({ tone }) => tone === "warning");
  const conditions = [
    ...all.flatMap((each) => each.faults.map(({ when }) => when)),
    ...[control.agrees, tieOut.found.formula, tieOut.expected.formula],
  ];
  const used = namesIn(...conditions);
  const room = Math.max(...sheet.tables.map((table) => table.room));
  const own: typeof CONSTANTS = {
    Room: [room, "Rows that the table has room for"],
    Unit: [1 / 10 ** heading.decimals, "The unit to which amounts are rounded"],
    ...sheet.constants,
  };
  const constants = Object.entries({ ...CONSTANTS, ...own })
    .filter(([name]) => followed.has(name) || used.has(name))
    .map(([name, [value, label]]): Line => ({ name, label, value, display: "text" }));
  const spec: SheetSpec = {
    ...heading,
    marker: { name: MARKER_NAME, text: markerText(heading.planId, stored) },
    subtitle: sheet.subtitle ?? SUBTITLES[output],
    live,
    inputs: shown.map((input) => ({ ...input, validation: validationOf(input) })),
    lists: lists.map((list) => ({
      ...list,
      fixed: isFixed(list.name),
      columns: list.columns.map((column, at) => (holdsText(list, at) ? column : validated(column))),
    })),
    summary,
    workings,
    workingsSpill,
    constants: live
      ? applying(constants, years.lines, tieOutLines(tieOut), needsControl && control.lines)
      : [],
    areTablesAsBuilt: isAllLive ? undefined : (sheet.areListsAsBuilt ?? control.agrees),
    tables,
    charts: (sheet.charts ?? result.charts).map((chart) => onDates(chart, tables)),
    check: {
      proofs: all,
      passed: isQualified ? SUMS_ONLY : `${tieOut.holds}.`,
      failed: whyNoTieOut(tieOut),
      isQualified,
      isUnlisted: heading.isLean,
    },
    findings,
    notes: heading.notes,
  };
  return withResultNames(spec, result.figures);
}

/** A column such as Costs may hold "2%" as text, which a rule for numbers would refuse. */
function holdsText({ rows }: InputList, column: number): boolean {
  return rows.some((row) => typeof row[column] === "string" && row[column] !== "");
}

function validated<Typed extends { display: Display }>(column: Typed): Typed {
  return { ...column, validation: columnValidation(column.display) };
}

/** A table that runs over time stands beside the front page. */
function placed(table: Table): Table {
  const columns = table.columns.map((column) =>
    column.input ? { ...validated(column), ...column } : column,
  );
  return timeColumn(table) || table.across ? withTotals({ ...table, columns }) : { ...table, columns };
}

function withTotals(table: Table): Table {
  const isSummed = ({ kind, working }: Column): boolean => kind === "flow" && !working;
  const totalOf = (column: Column): Amount =>
    flowsAtOpening(column)
      ? plus({ value: Number(column.opening?.value), formula: opening(column.id) }, total(table, column.id))
      : total(table, column.id);
  const columns = table.columns.map((column) =>
    isSummed(column) ? { ...column, total: totalOf(column) } : column,
  );
  return { ...table, columns, isBeside: !table.across };
}

/** A chart of a dated table has its dates on the axis. */
function onDates(chart: ChartSpec, tables: readonly Table[]): ChartSpec {
  const isDated = tables.some((table) => hasColumn(table, "date"));
  return chart.category === "period" && isDated ? { ...chart, category: "date" } : chart;
}

export const PERIODS_OF_YEARS = f`ROUND(Years*PerYear,9)`;

/** A term given in years keeps a cell for them. The number of payments follows it until that is typed over. */
function withYears(input: InputCell, inputs: readonly InputCell[]): InputCell[] {
  const years = Number(input.value) / Number(inputs.find(({ name }) => name === "PerYear")?.value);
  if (input.name !== "Periods" || !input.isInYears || !Number.isInteger(years)) return [input];
  const labelFormula = f`"Term in years"&IF(ISFORMULA(Periods),""," (not in use)")`;
  return [
    { ...input, name: "Years", label: "Term in years", labelFormula, display: "text", value: years },
    { ...input, formula: PERIODS_OF_YEARS },
  ];
}

/** More would make the formula too long to read. */
const MOST_COLUMNS_SUMMED = 12;
const CONTROL_RATE = 0.1;

/** A sum that moves with a list or a typed column. Each column has its own weight, since one may gain what another loses. */
function controlTotal(tables: readonly Table[]): { lines: Line[]; agrees: Formula } {
  const [table] = tables.filter(timeColumn).slice(-1).concat(tables);
  const ids = table.columns
    .filter(({ display, values, working }) => display === "money" && values && !working)
    .slice(0, MOST_COLUMNS_SUMMED)
    .map(({ id }) => id);
  const value = sum(ids.map((id, at) => total(table, id).value / (1 + CONTROL_RATE) ** (at + 1)));
  const label = "Weighted sum of the table's amounts";
  return {
    lines: [
      { name: "ControlTotal", label: `${label}, as built`, display: "number", value },
      {
        name: "ControlRate",
        label: "The rate that gives each column its own weight",
        display: "text",
        value: CONTROL_RATE,
      },
      working(
        "ControlTotalNow",
        `${label}, now`,
        "number",
        f`NPV(ControlRate,${ids.map((id) => f`SUM(${range(id)})`)})`,
      ),
    ],
    agrees: f`ABS(ControlTotalNow-ControlTotal)<=Slack+ABS(ControlTotal)*SumError`,
  };
}

function formulasOf(lines: Pick<Line, "formula">[], tables: readonly Table[]): Formula[] {
  const columns = tables.flatMap((table) => table.columns);
  const cells = [
    ...lines,
    ...tables.map(({ spill }) => spill),
    ...columns.flatMap((each) => [each, each.opening]),
  ];
  return cells.flatMap((cell) => cell?.formula ?? []);
}

function tieOutLines({ found, expected }: TieOut): Line[] {
  return [
    working("TieOutFound", "Tie-out: what the table comes to", "number", found.formula),
    working("TieOutExpected", "Tie-out: what it should come to", "number", expected.formula),
  ];
}

function missesTieOut({ slack = "Slack" }: TieOut): Formula {
  return f`ABS(TieOutFound-TieOutExpected)>${named(slack)}+ABS(TieOutExpected)*SumError`;
}

function whyNoTieOut({ found, expected, slack = "Slack" }: TieOut): string | undefined {
  const allowed = CONSTANTS[slack][0] + Math.abs(expected.value) * CONSTANTS.SumError[0];
  if (Math.abs(found.value - expected.value) <= allowed) return undefined;
  return "the plan does not tie out to the last digit, because its figures are too large for Excel.";
}
