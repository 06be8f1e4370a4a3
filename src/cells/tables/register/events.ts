import { invalid, shown } from "../../../engine/errors";
import type { Job } from "../../pacing";
import { nearestWord, readChoice } from "../../read/words";
import { isBlankOrZero, plain, type Range, wordKey } from "../../values";
import { days } from "../dates";
import type { ColumnKind, RateUnit, ReadingOptions, TableKind } from "../kind";
import { placesIn } from "../places";
import { readInUnit } from "../rates";
import { OpenTable } from "../reader";
import { amounts, cellByCell, text } from "../styles";

const OPTION_OF = { draw: "drawdowns", prepay: "extra", instalment: "instalments", rate: "rates" } as const;
type EventKind = keyof typeof OPTION_OF;
const EVENT_KINDS = Object.keys(OPTION_OF) as EventKind[];
const ALSO_WRITTEN = new Map(
  Object.entries({ drawdown: "draw", prepayment: "prepay", installment: "instalment" }),
);

const eventKinds = cellByCell((name, cell) =>
  readChoice(name, ALSO_WRITTEN.get(wordKey(String(plain(cell)))) ?? cell, EVENT_KINDS),
);

const COLUMNS = {
  Facility: { names: ["facility|loan|instrument|tranche name?", "name"], holds: text },
  Date: { names: ["event|value|effective? date"], holds: days },
  Amount: { names: ["amount|value or? rate?"], units: "currency", holds: amounts },
  Kind: { names: ["event? kind|type", "event"], holds: eventKinds },
} satisfies Record<string, ColumnKind>;
const IN_ORDER = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];

export const FACILITY_EVENTS: TableKind<typeof COLUMNS> = {
  name: "events",
  columns: COLUMNS,
  needs: IN_ORDER.map((column) => [column]),
  asks: "Facility, Date, Amount and Kind",
  byPlace({ columns }, { range, isFree }) {
    const free = placesIn(range).filter(isFree);
    for (const column of IN_ORDER) columns[column] ??= free.shift();
  },
};

type FacilityEvents = Partial<Record<(typeof OPTION_OF)[EventKind], [number, number][]>>;

/** Each facility's events, by the `wordKey` of its name. `names` has those of the register's rows. */
export function* readFacilityEvents(
  range: Range,
  names: ReadonlyMap<string, string[]>,
  { date1904, separators, localOrder }: ReadingOptions,
  rateUnit: RateUnit | undefined,
): Job<Map<string, FacilityEvents>> {
  const byFacility = new Map<string, FacilityEvents>();
  if (range.every((cells) => cells.every(isBlankOrZero))) return byFacility;
  yield* new OpenTable(range, FACILITY_EVENTS, { date1904, separators, localOrder }).eachRow((row) => {
    const key = namedOnce("Facility", row.has("Facility") ? row.need("Facility") : "", names);
    const kind = row.need("Kind");
    const value = kind === "rate" ? readInUnit("Amount", row.cell("Amount"), rateUnit) : row.need("Amount");
    const events = byFacility.get(key) ?? {};
    (events[OPTION_OF[kind]] ??= []).push([row.need("Date"), value]);
    byFacility.set(key, events);
    return 1;
  });
  return byFacility;
}

/** The key of a name that just one row of the register has. */
export function namedOnce(field: string, name: string, names: ReadonlyMap<string, string[]>): string {
  const count = names.get(wordKey(name))?.length;
  if (count === 1) return wordKey(name);
  if (count) {
    throw invalid("givenTwice")`{${field}} is ${shown(name)}, which ${count} rows are called.
      Name each apart.`;
  }
  const nearest = nearestWord(name, ["", ...[...names.values()].slice(0, 200).flat()]);
  throw invalid("unknownFacility")`{${field}} is ${shown(name)}, which the register has not.
    ${nearest ? `The nearest is ${shown(nearest)}` : "Use a name from its column Facility"}.`;
}
