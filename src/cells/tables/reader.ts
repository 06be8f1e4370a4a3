import { invalid, LoanError, type MessagePart, phrase, shown } from "../../engine/errors";
import { remembering } from "../../engine/lookups";
import { type Job, WORK_PER_STEP } from "../pacing";
import { isLabel } from "../read/rows";
import { isBlankOrZero, plain, type Range } from "../values";
import { isMonthText } from "./dates";
import { checkHeader, findHeader, hasColumn, rivalHeadings } from "./header";
import { inEnglish } from "./heading-words";
import type { ColumnKinds, ColumnView, Header, ReadingOptions, TableKind, TableReport } from "./kind";
import { cellsUnder } from "./places";
import { rememberingTexts } from "./styles";

/** Reading a row, and refusing one, cost about as much as posting so many. */
const WORK = { row: 20, refusal: 500 };
/** These show that the whole table is misread, so leaving rows out does not mend them. */
const FAULTS_OF_THE_TABLE = ["mixedRates", "repeatedLoan", "mixedCurrencies", "needsFrom"];
/** How exports write that a column does not apply. ND5 is the European templates' code. */
const NOTHING = /^(?:-+|n\.?\/?a\.?|nan|null|nil|none|nd,? ?\d|no?|false|0)$/i;
const UNIT = /^[([]?(?:in )?(?:[%#]|[-=_*. ]+|\p{Sc}|\D{0,4}000s?)[)\]]?$/iu;
const CHANGES_UNITS = /thousand|million|000|\b(?:monthly|bps?)\b/i;

type Name<Columns> = keyof Columns & string;
type ValueOf<Columns extends ColumnKinds, Column extends keyof Columns> = ReturnType<
  ReturnType<Columns[Column]["holds"]>
>;

/** The one reader of other people's tables. Rows are read one at a time, so that none need be held. */
export class OpenTable<Columns extends ColumnKinds> {
  readonly header: Header<Name<Columns>>;
  readonly report: TableReport;
  /** The column that meets each need. */
  readonly keys: Name<Columns>[];
  /** Each column's place, or -1 if it has rivals. */
  readonly places: Map<string, number>;
  /** Whether `Row.has` takes 0 for an empty cell, as some builds of Excel pass one. */
  zeroIsEmpty = false;
  private readonly units: unknown[] | undefined;

  constructor(
    readonly range: Range,
    readonly kind: TableKind<Columns>,
    private readonly options: ReadingOptions = {},
  ) {
    const header = (this.header = findHeader(range, kind, options.map));
    const { row, headings, columns, rivals } = header;
    const leftOut = headings.filter((heading, at) => heading && !Object.values(columns).includes(at));
    const [known, firstRow] = [Object.keys(kind.columns), range[row + 1] ?? []];
    this.report = { header, known, firstRow, leftOut, badRows: [], passedOver: [], warnings: [] };
    options.onReport?.(this.report);
    checkHeader(header, kind);
    this.keys = kind.needs.map((need) => need.find((each) => hasColumn(header, each)) as Name<Columns>);
    const rival = this.keys.find((key) => key in rivals);
    if (rival) throw rivalHeadings(kind.name, header, rival);
    this.places = new Map(Object.entries(columns as Record<string, number>));
    for (const column in rivals) if (!this.places.has(column)) this.places.set(column, -1);
    this.units = unitsUnder(range, header, this.keys, kind.name);
  }

  column = (name: string): ColumnView | undefined => {
    const { range, kind, header, units, options, report } = this;
    const places = header.columns as Record<string, number>;
    const at = places[name];
    if (at === undefined) return undefined;
    const unit = units ? inEnglish(String(units[at] ?? "")) : "";
    const said = `${header.headings[at]} ${header.words[at]} ${unit}`.toLowerCase();
    const alike = Object.keys(places).filter(
      (other) => kind.columns[other].holds === kind.columns[name].holds,
    );
    return {
      name,
      options,
      report,
      says: (word) => said.includes(word),
      cells: (most) => cellsUnder(range, header.row, at, most),
      alike: (most) => alike.flatMap((other) => cellsUnder(range, header.row, places[other], most)),
      beside: this.column,
    };
  };

  readerOf = remembering((name: string) => {
    const view = this.column(name);
    if (!view) throw invalid("missing")`${name} is empty. Add a column for it.`;
    return rememberingTexts(this.kind.columns[name].holds(view));
  });

  /**
   * Hands over each row but blank ones, units and repeats of the header. `take` returns the schedule rows that it
   * worked through, or nothing for a row that does not count; a LoanError from it makes the row a bad one. Bad rows
   * are refused together at the end, unless `badRows` or `proof` says otherwise.
   */
  *eachRow(take: (row: Row<Columns>) => number | void | Job<number | void>): Job<void> {
    const { range, kind, header, report, options } = this;
    const { name, fields = {} } = kind;
    const [keyAt, isListed] = [header.columns[this.keys[0]] as number, options.proof || options.onReport];
    const keyHeading = range[header.row]?.[keyAt];
    let firstBad: LoanError | undefined;
    let firstOfTable: LoanError | undefined;
    let [taken, work] = [0, 0];
    for (let row = header.row + (this.units ? 2 : 1); row < range.length; row++) {
      const cells = range[row];
      if ((work += WORK.row) > WORK_PER_STEP) {
        work = 0;
        yield;
      }
      const key = cells[keyAt];
      if (isBlankOrZero(key) ? cells.every(isBlankOrZero) : key === keyHeading) continue;
      try {
        const taking = take(new Row(row, cells, this));
        const worked = typeof taking === "object" ? yield* taking : taking;
        if (worked === undefined) continue;
        taken++;
        work += worked;
      } catch (error) {
        if (!(error instanceof LoanError) || error.field === name) throw error;
        const maySkip = !FAULTS_OF_THE_TABLE.includes(error.code);
        if (maySkip) firstBad ??= error.within(name, `row ${row + 1}`, fields);
        else firstOfTable ??= prefixed(phrase`{${name}}, row ${String(row + 1)}`, error);
        report.badRows.push({ row, problem: error.inWords((field) => fields[field]), maySkip });
        if (firstOfTable && !isListed) break;
        work += WORK.refusal;
      }
    }
    if (options.proof) return;
    if (firstOfTable) throw firstOfTable;
    if (firstBad && (options.badRows !== "skip" || taken === 0))
      throw withOthers(firstBad, report.badRows.length - 1, Boolean(kind.maySkip) && taken > 0);
  }
}

/** The row of units under a header, if there is one. Units that change what the figures mean are refused. */
function unitsUnder(
  range: Range,
  { row, columns, words }: Header,
  keys: string[],
  name: string,
): unknown[] | undefined {
  const cells = row < 0 ? undefined : range[row + 1]?.map(plain);
  const units = keys.map((key) => cells?.[columns[key] as number]);
  const isUnit = (cell: unknown): boolean =>
    UNIT.test(String(cell)) || (isLabel(cell) && !isMonthText(String(cell)));
  if (!units.some(isUnit) || !units.every((cell) => isUnit(cell) || isBlankOrZero(cell))) return undefined;
  const changes = (unit: string, key: string): boolean =>
    CHANGES_UNITS.test(unit) ||
    (/\byears?\b/i.test(unit) && !/years|rate/.test(words[columns[key] as number]) && key !== "Rate");
  const other = units.find(
    (unit, at) => typeof unit === "string" && unit.length < 20 && changes(unit, keys[at]),
  );
  if (!other) return cells;
  throw invalid("otherUnits")`{${name}}, row ${String(row + 2)}: The units say ${shown(other)}.
    Give whole amounts, annual rates and months, and remove this row.`;
}

export function saysNothing(value: unknown): boolean {
  const cell = plain(value);
  return typeof cell === "string" ? cell === "" || NOTHING.test(cell) : !cell && !Number.isNaN(cell);
}

/** A cell is read only when it is asked for, so a column that is not used spoils nothing. */
export class Row<Columns extends ColumnKinds> {
  constructor(
    /** Its index in the range. */
    readonly row: number,
    readonly cells: readonly unknown[],
    private readonly table: OpenTable<Columns>,
  ) {}

  /** Undefined where the table has no such column, or the cell is empty, 0 or "n/a". */
  get<Column extends Name<Columns>>(column: Column): ValueOf<Columns, Column> | undefined {
    const cell = this.cell(column);
    if (cell === undefined || saysNothing(cell)) return undefined;
    return (this.table.readerOf(column)(cell) || undefined) as ValueOf<Columns, Column>;
  }

  /** Refuses an empty cell, but takes 0. */
  need<Column extends Name<Columns>>(column: Column): ValueOf<Columns, Column> {
    const cell = this.cell(column);
    return this.table.readerOf(column)(cell) as ValueOf<Columns, Column>;
  }

  /** Whether a cell holds more than a dash or a ruled line. As a rule, a 0 is something. */
  has(column: Name<Columns>): boolean {
    const cell = plain(this.cell(column));
    return typeof cell === "string"
      ? /[^-=_*. ]/.test(cell)
      : cell != null && !(cell === 0 && this.table.zeroIsEmpty);
  }

  /** As it stands. */
  cell(column: Name<Columns>): unknown {
    const at = this.table.places.get(column);
    if (at === -1) throw rivalHeadings(this.table.kind.name, this.table.header, column);
    return at === undefined ? undefined : this.cells[at];
  }

  /** Reports that the row rightly has no part in the figures. */
  passOver(problem: string): void {
    this.table.report.passedOver.push({ row: this.row, problem });
  }

  warn(problem: string): void {
    this.table.report.warnings.push({ row: this.row, problem });
  }
}

/** The same refusal, with what it is about before it. */
export function prefixed(subject: string | MessagePart[], { kind, parts, code }: LoanError): LoanError {
  return new LoanError(kind, phrase`${subject}: ${[...parts]}`, code);
}

function withOthers(first: LoanError, others: number, maySkip: boolean): LoanError {
  // Excel shows 255 characters, and the first row's own mend matters more.
  if (others === 0 || first.message.length > 225) return first;
  const count = others === 1 ? phrase`1 more row is bad` : phrase`${others} more rows are bad`;
  const hasRoom = first.message.length < 190;
  const mend = maySkip && hasRoom ? phrase`. To leave them out, set {badRows} to {badRows=skip}` : [];
  return new LoanError(first.kind, phrase`${[...first.parts]} ${count}${mend}.`, first.code);
}
