import { eachCell } from "../../src/workbook/blocks";
import type { SheetModel } from "../../src/workbook/model";
import { addressOf, positionOf } from "./xlsx/read-xlsx";

/** What a reader can still follow in the formula bar. */
export const LONGEST = 300;
const LONGEST_TEXT = 255;

/** All are in Excel 2013, and none is volatile. Look a function up before adding it. */
const ALLOWED = new Set(
  `ABS AND AVERAGE COUNT COUNTA COUNTIF DATE DAY EDATE EOMONTH EXP FV IF IFERROR INDEX INT IRR ISFORMULA ISNA ISNUMBER ISODD LN
  MATCH MAX MIN MOD MONTH N NOT NPER NPV OR PMT PV RATE ROUND ROUNDDOWN ROUNDUP ROW ROWS SUM SUMIF SUMPRODUCT WORKDAY YEAR`.split(
    /\s+/,
  ),
);

const TEXT = /"[^"]*"/g;
const ADDRESS = /(?<![\w.])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(])/g;
const RANGE = /(?<![\w.])(\$?[A-Z]{1,3}\$?\d+)(?::(\$?[A-Z]{1,3}\$?\d+))?(?![\w(])/g;

interface Written {
  row: number;
  column: number;
  formula: string;
  /** With its texts emptied. */
  code: string;
  /** Without its addresses too, and so the same all the way down a column. */
  words: string;
}

function formulasOf(model: SheetModel): Written[] {
  const formulas: Written[] = [];
  eachCell(model.blocks, (cell, row, column) => {
    if (typeof cell !== "object") return;
    const code = cell.formula.replace(TEXT, '""');
    formulas.push({ row, column, formula: cell.formula, code, words: code.replace(ADDRESS, "") });
  });
  return formulas;
}

function namesIn(words: string): string[] {
  return words.match(/(?<![\w.])(?!TRUE|FALSE)[A-Za-z]\w*(?![\w(])/g) ?? [];
}

function faultsOfWords(words: string, model: SheetModel) {
  const calls = words.match(/[\w.]+(?=\()/g) ?? [];
  return [
    ...calls.filter((call) => !ALLOWED.has(call)).map((call) => `calls ${call}`),
    ...namesIn(words)
      .filter((name) => !model.names.some((each) => each.name === name))
      .map((name) => `has no name ${name}`),
  ];
}

function faultsOfCells(formulas: Written[], model: SheetModel) {
  const faultsOf = remembering((words) => faultsOfWords(words, model));
  return formulas.flatMap(({ row, column, formula, code, words }) => {
    const faults = [...faultsOf(words)];
    if (formula.length > LONGEST) faults.push("is too long");
    if (formula !== code && formula.match(TEXT)!.some((text) => text.length > LONGEST_TEXT))
      faults.push("has too long a text");
    return faults.map((fault) => `${addressOf(row, column)} ${fault}: ${formula}`);
  });
}

/** Works each text out once. */
function remembering<Result>(work: (text: string) => Result) {
  const known = new Map<string, Result>();
  return (text: string) => known.get(text) ?? known.set(text, work(text)).get(text)!;
}

/** Below its first row, a column under the frozen headings must hold one formula. */
function unevenColumns(formulas: Written[], model: SheetModel) {
  const { headerRow } = model.print;
  if (headerRow === undefined) return [];
  const headed = new Set(
    model.blocks.flatMap(({ row, column, cells }) =>
      row === headerRow ? cells[0].map((_, at) => column + at) : [],
    ),
  );
  // An account's amounts are entries, of which some are multiples of a figure found.
  headed.delete(model.names.find(({ name }) => name === "TransactionAmount")?.area.column ?? -1);
  const byColumn = new Map<number, Set<string>>();
  for (const { row, column, formula } of formulas) {
    if (row <= headerRow + 1 || !headed.has(column)) continue;
    const moved = formula.replace(ADDRESS, (all, fix, letters, fixRow, digits) =>
      fixRow ? all : `${fix}${letters}[${digits - row}]`,
    );
    byColumn.set(column, (byColumn.get(column) ?? new Set<string>()).add(moved));
  }
  return [...byColumn.values()]
    .filter((kinds) => kinds.size > 1)
    .map((kinds) => `a column changes: ${[...kinds].slice(0, 2).join(" to ")}`);
}

/** Where time runs across, a line must hold one formula in every period. */
function unevenLines({ blocks }: SheetModel) {
  return blocks.flatMap(({ column, cells }) =>
    cells.flatMap((line) => {
      const moved = line.map((cell, at) =>
        typeof cell === "object" && cell
          ? cell.formula.replace(ADDRESS, (all, fix, letters, _, digits) =>
              fix ? all : `[${positionOf(letters + digits).column - column - at}]${digits}`,
            )
          : "",
      );
      return line.length > 2 && new Set(moved).size > 1 ? `a line changes: ${moved[0]}` : [];
    }),
  );
}

/** LibreOffice overlooks a circle through a branch that is not taken. Excel may not. */
function circles(formulas: Written[], model: SheetModel) {
  const byPlace = new Map(formulas.map((cell) => [addressOf(cell.row, cell.column), cell]));
  const areas = new Map(model.names.map(({ name, area }) => [name, area]));
  const namesOf = remembering(namesIn);
  /** What a cell, a range or a name reads. A range is visited once, however many cells read it. */
  const reads = (place: string): string[] => {
    const cell = byPlace.get(place);
    if (cell) return [...(cell.code.replaceAll("$", "").match(RANGE) ?? []), ...namesOf(cell.words)];
    const area = areas.get(place) ?? (place.includes(":") && areaOf(place));
    if (!area) return [];
    return Array.from({ length: area.rows * area.columns }, (_, at) =>
      addressOf(area.row + (at % area.rows), area.column + Math.floor(at / area.rows)),
    );
  };
  const open = new Map<string, boolean>();
  const found: string[] = [];
  const visit = (place: string) => {
    if (open.get(place)) found.push(`${place} depends on itself`);
    if (open.has(place)) return;
    open.set(place, true);
    for (const read of reads(place)) visit(read);
    open.set(place, false);
  };
  for (const place of byPlace.keys()) visit(place);
  return found;
}

function areaOf(range: string) {
  const [from, to] = range.split(":").map(positionOf);
  return { ...from, rows: to.row - from.row + 1, columns: to.column - from.column + 1 };
}

/** Every way in which a sheet breaks the rules for formulas. */
export function brokenRules(model: SheetModel): string[] {
  const formulas = formulasOf(model);
  return [
    ...faultsOfCells(formulas, model),
    ...(model.frozenColumns ? unevenLines(model) : unevenColumns(formulas, model)),
    ...circles(formulas, model),
  ];
}
