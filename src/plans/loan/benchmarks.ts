import { OPTIONS } from "../../cells/options/descriptions";
import { isBlank } from "../../cells/values";
import { businessCalendar } from "../../engine/dates/business-calendar";
import { isoDate } from "../../engine/dates/civil";
import { counted, invalid, phrase, shownPercent } from "../../engine/errors";
import { refuseAlone, refuseTogether } from "../../engine/limits";
import { listOf } from "../../engine/lists";
import type { Events } from "../../engine/loan/terms";
import { givenOptions } from "../form/options";
import type { Entries, Entry, Note } from "../plan";
import { givenResets } from "../schedule/floating";
import { type GivenLoan, lastPeriod, type Loan, type LoanOptions } from "../schedule/loan";
import { notesOf } from "../second-look";

/**
 * How loans on each index usually run. The ARRC's conventions for business loans give those of SOFR (July 2020) and
 * Term SOFR (July 2021), and the sterling working group's (September 2020) those of SONIA, which €STR loans follow.
 */
const USUAL: Record<
  string,
  [calendar: string, dayCount: string, fixing: string, lookback: string] | undefined
> = {
  SOFR: ["SOFR", "ACT/360", "simple", "5"],
  "Term SOFR": ["SOFR", "ACT/360", "advance", "2"],
  SONIA: ["London", "ACT/365", "compounded", "5"],
  "€STR": ["TARGET", "ACT/360", "compounded", "5"],
  Euribor: ["TARGET", "ACT/360", "advance", "2"],
};

const USUAL_KEYS = ["calendar", "dayCount", "fixing", "lookback", "roll"] as const;

export const BENCHMARKS = [...Object.keys(USUAL), "Another index"];

export function hasBenchmark({ benchmark }: Entries): boolean {
  return !isBlank(benchmark);
}

export const hasNoBenchmark = (entries: Entries): boolean => !hasBenchmark(entries);

/** What choosing a benchmark fills in. A mortgage market's compounding and odd days cannot go with an index. */
export function usualTerms(benchmark: Entry | undefined): Entries {
  const [calendar, dayCount, fixing, lookback] = USUAL[String(benchmark)] ?? [];
  const usual = { calendar, dayCount, fixing, lookback, roll: calendar && "modifiedFollowing" };
  return { ...usual, ...(!isBlank(benchmark) && { compounding: "", oddDays: "", oddDayCount: "" }) };
}

const INDEX_TERMS = ["fixing", "lookback", "shift", "lockout", "indexFloor", "roundTo"] as const;

/** A benchmark's fields as the engine's terms, in which the margin is the loan's rate. */
export function onBenchmark(given: GivenLoan, options: LoanOptions): [GivenLoan, LoanOptions] {
  const { indexRate: index, margin, lookback: _, indexFloor: __, roundTo: ___, ...caps } = givenResets(given);
  if (!given.benchmark) {
    const alone = ["fixing", "shift", "lockout"].find((key) => key in given);
    return alone ? refuseAlone(alone, phrase`a {benchmark}`) : [given, options];
  }
  const [cap] = Object.keys(caps);
  if (cap) refuseTogether(cap, "benchmark", "a benchmark sets every period's rate, with no caps");
  if (given.startDate === undefined) refuseAlone("benchmark", phrase`a {startDate}`);
  if (margin === undefined)
    throw invalid("missing")`{margin} is empty. Give the margin over ${given.benchmark}, or 0.`;
  if (index === undefined)
    throw invalid(
      "missing",
    )`{index} is empty. Give the fixings of ${given.benchmark}, or one rate to assume.`;
  return [
    { ...given, annualRate: margin },
    { dayCount: "30/360", ...options, index, ...givenOptions<LoanOptions>(INDEX_TERMS, given) },
  ];
}

/** The fixings from the first that a loan reads. A publisher's whole history would fill hundreds of pages. */
export function fixingsInUse({ options, given }: Loan, fixings: Events): Events {
  const start = businessCalendar(options).shift(Number(given.startDate) + 1, -1 - (options.lookback ?? 0));
  const first = fixings.filter(([date]) => date <= start).pop()?.[0] ?? start;
  return fixings.filter(([date]) => date >= first);
}

/** Says that the benchmark's usual terms were taken, or where the loan departs from them. */
export function usualTermsNote({ given: { benchmark = "" }, options }: Loan): Note[] {
  if (!USUAL[benchmark]) return [];
  const usual = usualTerms(benchmark);
  const inWords = (key: (typeof USUAL_KEYS)[number]): string => {
    const { label, choices } = OPTIONS[key];
    return `${label}: ${choices?.find(({ value }) => value === usual[key])?.label ?? usual[key]}.`;
  };
  const changed = USUAL_KEYS.filter(
    (key) => String(options[key] ?? (key === "fixing" && "advance")) !== usual[key],
  );
  const text =
    changed.length > 0
      ? `This loan departs from what is usual on ${benchmark}, which is – ${changed.map(inWords).join(" ")}`
      : `This loan has the usual terms of ${benchmark} – ${USUAL_KEYS.map(inWords).join(" ")}`;
  return [{ tone: "info", text }];
}

/** Says how the fixings were read, and from when the figures rest on the last one. */
export function fixingsNote(loan: Loan): Note[] {
  const { options, posted, given } = loan;
  const { index, lookback = 0, fixing = "advance" } = options;
  if (index === undefined) return [];
  if (!Array.isArray(index)) {
    const text = `${given.benchmark} is held at ${shownPercent(Number(index))} throughout, so all interest is an estimate.`;
    return [{ tone: "info", text }];
  }
  const fixings: Events = index;
  const [[firstDay, first], [lastDay, last]] = [fixings[0], fixings[fixings.length - 1]];
  const read = `${given.benchmark}: ${counted(fixings.length, "fixing was", "fixings were")} read, from ${shownPercent(first)} on ${isoDate(firstDay)} to ${shownPercent(last)} on ${isoDate(lastDay)}. A day without one takes the one before.`;
  const calendar = businessCalendar(options);
  const heldFrom = calendar.shift(lastDay, 1);
  const bearsFrom = calendar.shift(heldFrom, lookback);
  const periods = listOf(lastPeriod(posted), (at) => posted.contract.rates.lengths.dates!(at + 1));
  const estimated = periods.find(({ start, end }) =>
    fixing === "advance" ? start >= bearsFrom : end > bearsFrom,
  );
  const held =
    estimated &&
    ` The last is held from ${isoDate(heldFrom)}, so the interest due from ${isoDate(estimated.paymentDate)} on is an estimate.`;
  const cut =
    fixingsInUse(loan, fixings).length < fixings.length ? " A sheet lists them from the loan's first." : "";
  const dated = new Set(fixings.map(([date]) => date));
  let gap = calendar.shift(periods[0].start - 1, 1);
  while (dated.has(gap)) gap = calendar.shift(gap, 1);
  const missing =
    fixing !== "advance" &&
    gap < Math.min(lastDay, periods.at(-1)!.end) &&
    `${isoDate(gap)} is a business day with no fixing. Check that these are ${given.benchmark}'s, and that none is left out.`;
  return [{ tone: "info", text: read + (held ?? "") + cut }, ...notesOf(missing)];
}
