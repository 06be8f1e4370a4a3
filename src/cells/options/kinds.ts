import { CALENDAR_NAMES } from "../../engine/dates/holidays";
import { invalid, shown } from "../../engine/errors";
import { checkChoice, checkNumber } from "../../engine/limits";
import { MONTHS_IN } from "../../engine/reports/reporting-periods";
import { readDate } from "../read/date";
import { readFrequency } from "../read/frequency";
import { type EventLayout, readEvents, readPrepayments } from "../tables/events";
import { readDateList, readList } from "../tables/lists";
import {
  type NumberReader,
  readAmount,
  readAmountOrShare,
  readAnnualRate,
  readCount,
  readNumber,
  readPercent,
  readRate,
} from "../read/number";
import { isLabel } from "../read/rows";
import { checkEvents, checkList, checkRows, checkSerial, prepaymentsFromScript } from "../read/script-values";
import { readChoice, readFlag, readHeadings } from "../read/words";
import { isOneCell, plain, type Range, wordKey } from "../values";

/** What a reader needs to know besides the value. */
interface Context extends EventLayout {
  choices?: readonly { value: string }[];
}

type Reader<Given> = (name: string, given: Given, context: Context) => unknown;

/** How the pane asks for a list, row by row. */
export interface ListField {
  /** What one row is, as in "Add a prepayment". */
  noun: string;
  holds: "amount" | "rate" | "annualRate" | "date";
  /** For rows that start with their time: its label with dates, and without if they can do without. */
  when?: [byDate: string, byPeriod?: string];
  mayRecur?: boolean;
  /** In place of the option's, which speaks of rows of cells. */
  help?: string;
}

/** How one kind of value is read from each place that it can come from. functions.js has only what cells need. */
export interface Kind {
  /** From a formula's argument. */
  fromCells: Reader<Range>;
  /** From a caller of the library. It refuses a value of the wrong shape, and leaves its size to the engine. */
  fromScript: Reader<unknown>;
  /** The one box that the pane has for it, and how that is read. */
  field?: {
    kind: "amount" | "percent" | "count" | "number" | "date" | "choice" | "flag";
    read: Reader<unknown>;
  };
  /** Or else its rows of boxes, which are read as cells. */
  listField?: ListField;
  /** In a range of options, its value is all the cells to the right of its name. */
  fillsRow?: boolean;
  /** It can never be 0, so a script's 0 (as from `list.length && list`) leaves it out. */
  zeroIsNone?: boolean;
}

function oneCell(read: Reader<unknown>): Reader<Range> {
  return (name, range, context) => {
    if (isOneCell(range)) return read(name, plain(range[0][0]), context);
    throw invalid("notOneValue")`{${name}} is a range of ${String(range.length)} by ${String(range[0].length)}
      cells. Give one value.`;
  };
}

function withSeparators(read: (...args: Parameters<NumberReader>) => unknown): Reader<unknown> {
  return (name, value, { separators }) => read(name, value, separators);
}

const asNumber = (name: string, value: unknown): number => checkNumber(name, value as number);

/** One number. A field may be read in another way than a cell: "6" in a box marked % is 6%. */
function numeric(
  kind: "amount" | "percent" | "count" | "number",
  inCell: Parameters<typeof withSeparators>[0],
  inField = inCell,
): Kind {
  return {
    fromCells: oneCell(withSeparators(inCell)),
    fromScript: asNumber,
    field: { kind, read: withSeparators(inField) },
  };
}

const valuesOf = ({ choices = [] }: Context): string[] => choices.map(({ value }) => value);
const timeOf = ({ dated }: Context): "date" | "period" => (dated ? "date" : "period");
const GROUPINGS = Object.keys(MONTHS_IN);

function readCalendars(name: string, value: unknown): string {
  const names = typeof value === "string" ? value.split("+") : [value];
  return names.map((each) => readChoice(name, each, CALENDAR_NAMES)).join("+");
}

const FLAG: Kind = {
  fromCells: oneCell(readFlag),
  fromScript(name, value) {
    checkChoice(name, typeof value === "boolean" ? Number(value) : (value as number), [0, 1]);
    return value;
  },
  field: { kind: "flag", read: (name, entry) => Number(readFlag(name, entry)) },
};

const TABLE = {
  amount: numeric("amount", readAmount),
  rate: numeric("percent", readRate, readPercent),
  annualRate: numeric("percent", readAnnualRate, readPercent),
  count: numeric("count", readCount),
  number: numeric("number", readNumber),
  /** Text such as "30%" is a share of the loan. */
  amountOrShare: {
    ...numeric("amount", readAmountOrShare),
    fromScript(name, given) {
      const value = typeof given === "string" && given.includes("%") ? readAmountOrShare(name, given) : given;
      asNumber(name, Object(value).share ?? value);
      return value;
    },
  },
  /** Times a year, as a number or a word. */
  frequency: {
    ...numeric("count", readFrequency, (name, entry, hint) =>
      (isLabel(entry) ? readFrequency : readCount)(name, entry, hint),
    ),
    fromScript: (name, value) => (isLabel(value) ? readFrequency : asNumber)(name, value),
  },
  date: { fromCells: oneCell(readDate), fromScript: checkSerial, field: { kind: "date", read: readDate } },
  flag: FLAG,
  /** PMT's 0 or 1, for payments at the end or the start of a period. */
  timing: {
    ...FLAG,
    fromCells: oneCell((name, cell) => (typeof cell === "number" ? cell : Number(readFlag(name, cell)))),
    fromScript: asNumber,
  },
  choice: {
    fromCells: oneCell((name, cell, context) => readChoice(name, cell, valuesOf(context))),
    fromScript: (name, value, context) => checkChoice(name, value as string, valuesOf(context)),
    field: {
      kind: "choice",
      read(name, entry, context) {
        const choice = readChoice(name, String(entry), valuesOf(context));
        return /^\d$/.test(choice) ? Number(choice) : choice;
      },
    },
    zeroIsNone: true,
  },
  /** One calendar's name, or several joined by "+". */
  calendar: {
    fromCells: oneCell(readCalendars),
    fromScript: readCalendars,
    field: { kind: "choice", read: readCalendars },
    zeroIsNone: true,
  },
  /** A count, or "none". */
  decimals: {
    fromCells: oneCell((name, cell) => {
      if (typeof cell !== "string" || /\d/.test(cell)) return readCount(name, cell);
      if (wordKey(cell) === "none") return "none";
      throw invalid("notDecimals")`{decimals} is ${shown(cell)}. Give 0 to 4, or "none".`;
    }),
    fromScript: (name, value) => (value === "none" ? value : asNumber(name, value)),
  },
  /** A number of periods, or "month", "quarter" or "year". */
  grouping: {
    fromCells: oneCell((name, cell) =>
      isLabel(cell) ? readChoice(name, cell, GROUPINGS) : readCount(name, cell),
    ),
    fromScript: (name, value) =>
      typeof value === "string" ? checkChoice(name, value, GROUPINGS) : asNumber(name, value),
  },
  dates: {
    fromCells: readDateList,
    fromScript: (name, list) => checkList(name, list, "serial days", (date) => checkSerial("date", date)),
    listField: { noun: "date", holds: "date" },
    zeroIsNone: true,
  },
  /** Amounts in a row or a column. */
  list: {
    fromCells: readList,
    fromScript: (name, list) => checkList(name, list, "amounts", (amount) => asNumber("amount", amount)),
    listField: { noun: "payment", holds: "amount" },
    fillsRow: true,
    zeroIsNone: true,
  },
  /** One rate, or a list of them. */
  rateList: {
    fromCells: (name, range, context) =>
      isOneCell(range) && !context.form
        ? readRate(name, range[0][0])
        : readList(name, range, context, context.readRate ?? readRate),
    fromScript: (name, value) =>
      typeof value === "object"
        ? checkList(name, value, "rates", (rate) => asNumber("rate", rate))
        : asNumber(name, value),
    listField: { noun: "month", holds: "rate" },
    fillsRow: true,
  },
  /** Rows of a period or a date, and an amount. */
  amountEvents: {
    fromCells: readEvents,
    fromScript: (name, rows, context) => checkEvents(name, rows, timeOf(context), "amount"),
    listField: {
      noun: "drawdown",
      holds: "amount",
      when: ["Date"],
      help: "The instalment is worked out anew after each.",
    },
  },
  /** Rows of a period or a date, and a rate. */
  rateEvents: {
    fromCells: (name, range, context) =>
      readEvents(name, range, { readRate: context.dated ? readAnnualRate : readRate, ...context }),
    fromScript: (name, rows, context) => checkEvents(name, rows, timeOf(context), "rate"),
    listField: {
      noun: "rate change",
      holds: "annualRate",
      when: ["From", "From payment no."],
      help: "Each rate holds until the next.",
    },
    zeroIsNone: true,
  },
  /** One rate, or an index's history. Other options say how its cells are read, so they are left as they are. */
  fixings: {
    fromCells: (_, range) => range,
    fromScript: (name, value) =>
      typeof value === "number" ? asNumber(name, value) : checkEvents(name, value, "date", "rate"),
  },
  /** One amount for every period, or rows of amounts that may repeat. */
  prepayments: {
    fromCells: (name, range, context) =>
      isOneCell(range)
        ? readAmount(name, range[0][0], context.separators)
        : readPrepayments(name, range, context),
    fromScript: (name, value, context) =>
      typeof value === "number" ? asNumber(name, value) : prepaymentsFromScript(name, value, timeOf(context)),
    listField: {
      noun: "prepayment",
      holds: "amount",
      when: ["Date", "With payment no."],
      mayRecur: true,
      help: "Paid on top of the regular payment, once or again and again.",
    },
  },
  text: {
    fromCells: oneCell((_, cell) => String(cell)),
    fromScript: (_, value) => String(plain(value)),
    zeroIsNone: true,
  },
  /** A range that its own reader takes as it is. */
  cells: { fromCells: (_, range) => range, fromScript: checkRows, fillsRow: true },
  /** The names of columns to spill. The library takes no such option, so it has nothing to check. */
  headings: { fromCells: readHeadings, fromScript: (_, list) => list, fillsRow: true },
} satisfies Record<string, Kind>;

export type OptionKind = keyof typeof TABLE;

/** Every kind of option. The formulas' parser, the library and the pane's form all read values through it. */
export const KINDS: Readonly<Record<OptionKind, Kind>> = TABLE;

/** An entry in one of the pane's boxes. A box marked % holds a rate. */
export function readField(
  kind: OptionKind | "percent",
  name: string,
  entry: unknown,
  context: Context,
): unknown {
  return KINDS[kind === "percent" ? "rate" : kind].field?.read(name, entry, context);
}
