import { readDateList } from "../../cells/tables/lists";
import type { RateUnit } from "../../cells/tables/kind";
import { registerKind } from "../../cells/tables/register/columns";
import { FACILITY_EVENTS } from "../../cells/tables/register/events";
import { isBlank, type Range } from "../../cells/values";
import { optionQuestions } from "../form/options";
import { ask, optional, type Question } from "../form/questions";
import { capitalised } from "../../engine/errors";
import { DATE } from "../form/ranges";
import { AS_CELLS } from "../form/tables";
import type { Entries } from "../plan";
import { EVENT_FIELDS, FACILITY_FIELDS, readEventRows, readFacilities, type Rows } from "./register";

export const MONTHS_BETWEEN = { monthly: 1, quarterly: 3, "half-yearly": 6, yearly: 12 };

export interface DebtAnswers {
  facilities: Rows;
  events?: Rows;
  fixings?: Range;
  dates?: number[];
  firstReport: number;
  frequency: keyof typeof MONTHS_BETWEEN;
  periodCount: number;
  yearEnd: number;
  from?: number;
}

const SAMPLE = `Facility;Amount;Rate;Start;Maturity;Frequency;Day count;Method;Amort rate
Term loan;20000000;6.25%;2026-06-30;2031-06-30;quarterly;ACT/360;;10%
Bond;50000000;5.25%;2026-03-15;2033-03-15;semiannually;30/360;bullet;`;

const MORE = "Own dates, and running facilities";
const isReplaced = ({ dates }: Entries): boolean => !isBlank(dates);

const [FROM, INCLUSIVE, RATE_UNIT, ...ROUNDING] = optionQuestions("DEBT", {
  [MORE]: ["from", "inclusive", "rateUnit"],
});
/** Those that every facility takes. */
export const DEBT_OPTIONS = [INCLUSIVE, ...ROUNDING.filter(({ key }) => key === "decimals")];

export const DEBT_QUESTIONS: Question[] = [
  ask(
    "facilities",
    "range",
    "Facilities",
    "Fill in a form for each, or paste a register with its headings over the first.",
    {
      initial: SAMPLE,
      cell: false,
      table: { kind: registerKind(), clears: ["rateUnit"] },
      rows: () => ({ noun: "facility", fields: FACILITY_FIELDS }),
      readRange: (cells, { rateUnit }, how) =>
        readFacilities(cells, { ...how, rateUnit: rateUnit as RateUnit }),
    },
  ),
  { ...RATE_UNIT, group: undefined, ofTable: "facilities", cell: false },
  ask(
    "firstReport",
    "date",
    "First date",
    "Any day of the first period. Periods end on month ends, in step with the year end.",
    { initial: "2026-12-31", isReplaced },
  ),
  ask("frequency", "choice", "Frequency", "How often the schedule reports.", {
    initial: "quarterly",
    choices: Object.keys(MONTHS_BETWEEN).map((value) => ({ value, label: capitalised(value) })),
    isReplaced,
  }),
  ask("periodCount", "count", "Number of periods", "The columns of the timeline.", {
    initial: "12",
    isReplaced,
  }),
  ask("yearEnd", "count", "Year ends in month", "The last month of the financial year, 1 to 12.", {
    initial: "12",
  }),
  optional(
    "events",
    "range",
    "Events",
    "Draws, prepayments, scheduled instalments of a bullet loan, and new rates or margins.",
    {
      group: "Events and index",
      cell: false,
      table: { kind: FACILITY_EVENTS },
      rows: () => ({ noun: "dated event", fields: EVENT_FIELDS }),
      readRange: (cells, _, how) => readEventRows(cells, how),
    },
  ),
  optional(
    "fixings",
    "range",
    "Index",
    "A column of dates, and one of fixings for each index that a facility names. The last fixing holds.",
    {
      ...AS_CELLS,
      group: "Events and index",
      argument: "index",
      table: {},
      placeholder: "Date; SOFR\n2026-01-01; 3.9",
    },
  ),
  optional(
    "dates",
    "range",
    "Timeline",
    "Your model's row of period ends, in place of a first date and a frequency.",
    {
      group: MORE,
      readRange: (cells, _, how) => readDateList("dates", cells, how),
      list: () => ({ columns: [DATE] }),
    },
  ),
  { ...FROM, placeholder: "A period earlier" },
  ...DEBT_OPTIONS,
];
