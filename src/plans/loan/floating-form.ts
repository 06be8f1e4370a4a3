import { INDEX_HISTORY, readIndex } from "../../cells/tables/index-history";
import { isBlank } from "../../cells/values";
import { optionQuestion } from "../form/options";
import { optional, type Question } from "../form/questions";
import { DATE, onlyValue, rateReader } from "../form/ranges";
import { DATE_FIELD, rowField } from "../form/row-layouts";
import type { Entries } from "../plan";
import { BENCHMARKS, hasBenchmark, hasNoBenchmark, usualTerms } from "./benchmarks";

const resets = (entries: Entries): boolean => !hasBenchmark(entries) && !isBlank(entries.firstReset);
const floats = (entries: Entries): boolean => hasBenchmark(entries) || resets(entries);
const isOvernight = (entries: Entries): boolean =>
  hasBenchmark(entries) && ["simple", "compounded"].includes(String(entries.fixing));

/** The caps of a mortgage, which show once it has a first reset. */
const CAPS: Question[] = [
  optional("resetEvery", "count", "Months between resets", "12 for yearly.", { placeholder: "12" }),
  optionQuestion("firstCap"),
  optionQuestion("periodicCap"),
  optional(
    "lifetimeCap",
    "percent",
    "Lifetime cap",
    "The most that the rate ever rises above the first, in points: the 5 of caps written 2/2/5.",
    { bounds: undefined, placeholder: "None" },
  ),
  optionQuestion("floor", { key: "rateFloor", bounds: "signed" }),
  optionQuestion("ceiling", { key: "rateCeiling" }),
  optional(
    "worstCase",
    "flag",
    "Worst case",
    "Every reset rises as far as the caps allow, whatever the index.",
    { unless: 0 },
  ),
];

const QUESTIONS: Question[] = [
  optional(
    "benchmark",
    "choice",
    "Benchmark",
    "It fills in its market's usual terms. Check them against the agreement.",
    {
      choices: BENCHMARKS.map((value) => ({ value, label: value })),
      placeholder: "None, or a mortgage's resets",
      fills: usualTerms,
    },
  ),
  optional("margin", "percent", "Margin", "Added to the index.", { bounds: "signed" }),
  optional("indexRate", "range", "Index", "Its fixings, or one rate with no date. The last one holds.", {
    rows: () => ({
      noun: "fixing",
      fields: [DATE_FIELD, rowField("rate", "percent", "Fixing")],
      lone: ["", null],
    }),
    table: { kind: INDEX_HISTORY },
    argument: "index",
    bounds: "annual",
    cell: { name: "IndexRate", label: "Index", display: "percent" },
    readRange(cells, _, conventions, isTyped) {
      const only = onlyValue(cells);
      if (only !== undefined) return rateReader(isTyped)("indexRate", only, conventions.separators);
      return readIndex("indexRate", cells, { ...conventions, isTyped });
    },
    list: () => ({ columns: [DATE, { heading: "Fixing", display: "percent" }] }),
  }),
  optional("firstReset", "date", "First reset", "The annual rate holds until this day.", {
    applies: hasNoBenchmark,
  }),
  ...CAPS.map((question) => ({ ...question, applies: resets })),
  optionQuestion("fixing", { applies: hasBenchmark }),
  optionQuestion("lookback", {
    help: "Each fixing is that of so many business days earlier. A mortgage with no calendar counts all days.",
    applies: floats,
  }),
  optionQuestion("shift", {
    help: "Each fixing is weighted by the days of its own date.",
    applies: isOvernight,
  }),
  optionQuestion("lockout", { applies: isOvernight }),
  optionQuestion("indexFloor", { bounds: "signed", applies: floats }),
  optionQuestion("roundTo", {
    help: "A benchmark is rounded by itself, as to 0.0001%. A mortgage rounds index plus margin, as to 0.125%.",
    applies: floats,
  }),
];

export const FLOATING_QUESTIONS = QUESTIONS.map((question) => ({ ...question, group: "Floating rate" }));
