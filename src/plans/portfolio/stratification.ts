import type { Job } from "../../cells/pacing";
import { readAmount, readRate, separatorsOfColumn } from "../../cells/read/number";
import type { TapeRow, TapeColumn, TapeHeader } from "../../cells/tables/tape/columns";
import { orderOfColumn } from "../../cells/read/date";
import { dayOrMonthReader } from "../../cells/tables/dates";
import { nearestWord } from "../../cells/read/words";
import { isBlank, plain, wordKey } from "../../cells/values";
import { ifAny, invalid, shown, shownPercent } from "../../engine/errors";
import { applying } from "../../engine/lists";
import type { PoolLoan } from "../../engine/projection/pool-loan";
import { LoanTally } from "../../engine/projection/loan-tally";
import type { Column, Display, Table } from "../../workbook/spec";
import { optional } from "../form/questions";
import type { Conventions, Field, Readings } from "../plan";
import { withSeparators } from "../wording";
import { type Banding, dateBands, numberBands } from "./bands";
import { copied, DISPLAYS, type OwnColumn } from "./tape-copy";

export const STRATIFY_BY = optional(
  "stratifyBy",
  "text",
  "Stratify by",
  "Adds a table of the loans grouped by this column. Numbers and dates are put in bands.",
  { choicesFrom: groupingChoices, placeholder: "Nothing" },
);

/** Enough for every US state. Past this, the smallest groups are put together. */
const MOST_GROUPS = 60;
const GROUP_MARK = "Group: ";
const CELLS_PER_STEP = 500;
const NAMES_A_DATE = /date|maturity|(?:^|[_ ])dt?(?:$|[_ ])/i;

/** These are worked out where the tape lacks them. */
const OF_THE_LOAN: Partial<Record<TapeColumn, keyof PoolLoan>> = {
  Balance: "balance",
  Rate: "annualRate",
  "Remaining term": "remainingTerm",
  Age: "age",
};

const TALLIED: (Column & { of(group: LoanTally, all: LoanTally): number })[] = [
  { id: "stratumLoans", label: "Loans", display: "count", of: ({ loans }) => loans },
  { id: "stratumBalance", label: "Balance", display: "money", of: ({ balance }) => balance },
  {
    id: "stratumShare",
    label: "Share",
    display: "percent",
    decimals: 1,
    of: (group, all) => group.balance / all.balance,
  },
  { id: "stratumWac", label: "WAC", display: "percent", decimals: 2, of: ({ wac }) => wac },
  { id: "stratumWam", label: "WAM", display: "number", decimals: 1, of: ({ wam }) => wam },
];

interface Group {
  label: string;
  from: number;
  tally: LoanTally;
}

/** Those of our columns that the loans can be grouped by. */
function groupingColumns(header: TapeHeader, used: readonly TapeColumn[]): TapeColumn[] {
  return used.filter((column) => column in header.columns || column in OF_THE_LOAN);
}

/** Our columns by our names, then the rest by their headings. */
function groupingChoices({ tape: reading }: Readings): Field["choices"] {
  if (!reading) return [];
  const others = reading.leftOut.map((heading) => heading.replace(GROUP_MARK, ""));
  const names = new Set([
    ...groupingColumns(reading.header as TapeHeader, reading.used as TapeColumn[]),
    ...others,
  ]);
  return [...names].map((value) => ({ value, label: value }));
}

/** `wanted` is one of our names for a column, or a heading of the tape. */
export function stratification(
  header: TapeHeader,
  used: readonly TapeColumn[],
  wanted: string | undefined,
  conventions: Conventions,
): Stratification | undefined {
  if (wanted === undefined) return undefined;
  const ours = groupingColumns(header, used);
  const known = ours.find((column) => wordKey(column) === wordKey(wanted));
  if (known) return new Stratification(known, conventions, known);
  // Marked in a sheet's copy of the tape, so that it is never taken for one of our columns.
  const heading = `${GROUP_MARK}${wanted}`;
  const place = header.headings.findIndex((each) => [wanted, heading].map(wordKey).includes(wordKey(each)));
  if (place >= 0) return new Stratification(wanted, conventions, undefined, { heading, place });
  throw invalid("unknownHeading")`{stratifyBy} is ${shown(wanted)}, but the tape has no such heading.
    The nearest is ${shown(nearestWord(wanted, [...ours, ...header.headings.filter(Boolean)]))}.`;
}

/** A tape's loans, grouped by a column that the reader knows or by one of the tape's own. */
class Stratification {
  private readonly byCell = new Map<unknown, LoanTally>();

  constructor(
    private readonly heading: string,
    private readonly conventions: Conventions,
    private readonly known?: TapeColumn,
    readonly ownColumn?: OwnColumn,
  ) {}

  add(row: TapeRow, loan: PoolLoan): void {
    const { known, ownColumn, byCell } = this;
    const field = known && OF_THE_LOAN[known];
    const cell = field ? loan[field] : known ? copied(row, known) : plain(row.cells[ownColumn?.place ?? -1]);
    const key = isBlank(cell) ? "" : cell;
    if (!byCell.has(key)) byCell.set(key, new LoanTally());
    byCell.get(key)?.add(loan);
  }

  *table(): Job<Table> {
    const groups = fewer(yield* this.groups());
    const all = together("Total", groups);
    const rows = [...groups, all];
    const columns: Column[] = [
      { id: "stratum", label: this.heading, display: "text", values: rows.map(({ label }) => label) },
      ...TALLIED.map(({ of, ...rest }) => ({
        ...rest,
        values: rows.map(({ tally }) => of(tally, all.tally)),
      })),
    ];
    return { title: `Loans by ${this.heading}`, room: rows.length, columns };
  }

  /** A column that is mostly figures is put in bands, and whatever else it holds is listed after them. */
  private *groups(): Job<Group[]> {
    const { figures, banding } = yield* this.figures();
    const groups = new Map<string, Group>();
    let done = 0;
    for (const [cell, tally] of this.byCell) {
      const figure = figures.get(cell);
      const band =
        figure === undefined ? { from: Infinity, label: String(cell) || "(blank)" } : banding(figure);
      const key = band.label.toLowerCase();
      if (groups.has(key)) groups.get(key)?.tally.join(tally);
      else groups.set(key, { ...band, tally });
      if (++done % CELLS_PER_STEP === 0) yield;
    }
    return [...groups.values()];
  }

  private *figures(): Job<{ figures: Map<unknown, number>; banding: Banding }> {
    const cells = [...this.byCell.keys()].filter((cell) => cell !== "");
    const { display, read } = this.known
      ? {
          display: DISPLAYS[this.known],
          read: (cell: unknown) => (typeof cell === "number" ? cell : undefined),
        }
      : kindOfColumn(this.heading, cells.slice(0, CELLS_PER_STEP), this.conventions);
    const figures = new Map<unknown, number>();
    for (const [at, cell] of cells.entries()) {
      const figure = read(cell);
      if (figure !== undefined) figures.set(cell, figure);
      if (at % CELLS_PER_STEP === 0) yield;
    }
    const sorted = Float64Array.from(figures.values())
      .sort()
      .filter((figure, at, all) => figure !== all[at - 1]);
    const write = (figure: number): string =>
      withSeparators((display === "percent" ? shownPercent : shown)(figure), this.conventions.separators);
    return { figures, banding: display === "date" ? dateBands(sorted) : numberBands(sorted, write) };
  }
}

type Reader = (cell: unknown) => number | undefined;

/** What most of a column's cells are, and how to read them. */
function kindOfColumn(
  heading: string,
  sample: unknown[],
  { date1904, separators }: Conventions,
): { display: Display; read: Reader } {
  const hint = separatorsOfColumn(() => sample, separators);
  const readDate = dayOrMonthReader("date", sample, { date1904, order: orderOfColumn(() => sample) });
  // A bare number is a date only under a heading that says so.
  const mayBeDate = (cell: unknown): boolean => NAMES_A_DATE.test(heading) || Number.isNaN(Number(cell));
  const kinds: [Display, Reader][] = [
    ["date", (cell) => (mayBeDate(cell) ? ifAny(() => readDate(cell)) : undefined)],
    ["number", (cell) => ifAny(() => readAmount("figure", cell, hint))],
    ["percent", (cell) => ifAny(() => readRate("rate", cell, hint))],
  ];
  const suits = (read: Reader): boolean =>
    sample.filter((cell) => read(cell) !== undefined).length > sample.length / 2;
  const [display, read] = kinds.find(([, read]) => suits(read)) ?? ["text", (): undefined => undefined];
  return { display, read };
}

function together(label: string, groups: Group[]): Group {
  const tally = new LoanTally();
  for (const group of groups) tally.join(group.tally);
  return { label, from: Infinity, tally };
}

/** The groups in order. Where there are too many, the bands and the largest keep their rows. */
function fewer(groups: Group[]): Group[] {
  const size = ({ from, tally }: Group): number => (from < Infinity ? Number.MAX_VALUE : tally.balance);
  const sizes = Float64Array.from(groups, size).sort();
  const cut = sizes[sizes.length - 1 - MOST_GROUPS] ?? 0;
  const { compare } = new Intl.Collator("en", { numeric: true });
  const kept = groups.filter((group) => size(group) > cut);
  kept.sort((one, other) => one.from - other.from || compare(one.label, other.label));
  const others = groups.filter((group) => size(group) <= cut);
  return applying(kept, others.length > 0 && together("All others", others));
}
