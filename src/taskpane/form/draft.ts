import { isBlank } from "../../cells/values";
import { choicesIn, mapKey } from "../../plans/form/tables";
import { DATE_OPTIONS } from "../../plans/schedule/questions";
import { type Market, MARKET_PLANS, NEED_DATES, NOT_FOR_METHODS, WAITS_FOR } from "../../plans/markets";
import type { Entries, Entry, Field, Plan } from "../../plans/plan";
import { isSet } from "./entries";

/** One plan's form, before the market's conventions are laid over it. */
export interface Draft {
  entries: Entries;
  /** The fields that the user has filled in, which a market leaves alone. */
  touched: string[];
  /** A sheet that was loaded has its own conventions. */
  isLoaded?: boolean;
  marketId?: string;
  /** The day on which the market first gave it "today" as its start date. */
  today?: string;
  /** How figures and dates were written where it was last edited. */
  notation?: string;
  /** The fields that held more than could be saved, and have not been entered again. */
  notKept?: string[];
}

/** One thing that the market sets in a form, or will once the field that it waits for is filled in. */
export interface Setting {
  field: Field;
  entry: string;
  waitsFor?: Field;
  /** The chosen method cannot have it. */
  isLeftOut?: boolean;
  /** Today, for a start date that is needed and empty. The field stays empty, to be typed in. */
  isToday?: boolean;
}

/** What these fields open with, or all of them. */
function initialEntries({ fields }: Plan, keys?: readonly string[]): Entries {
  const named = fields.filter(({ key }) => !keys || keys.includes(key));
  return Object.fromEntries(named.map(({ key, initial }) => [key, initial]));
}

export function newDraft(plan: Plan): Draft {
  return { entries: initialEntries(plan), touched: [] };
}

export function withEntries(draft: Draft, entries: Entries): Draft {
  const touched = [...new Set([...draft.touched, ...Object.keys(entries)])];
  const notKept = draft.notKept?.filter((key) => !(key in entries));
  return { ...draft, entries: { ...draft.entries, ...entries }, touched, notKept };
}

/**
 * Puts in a whole new list, and clears the entries that belonged to the last table. Before the first one there is
 * no last, so only the choices of columns and rows are cleared.
 */
export function withList(plan: Plan, draft: Draft, key: string, entry: Entry | undefined): Draft {
  const field = plan.fields.find((each) => each.key === key)!;
  const [was, wasLost] = [draft.entries[key], draft.notKept?.includes(key)];
  const isFirst = !wasLost && (!was || was === field.initial);
  const choices = plan.fields.filter(({ ofTable }) => ofTable === key).map((each) => each.key);
  const stale = initialEntries(plan, [...choices, ...((!isFirst && field.table?.clears) || [])]);
  // A file is not saved, so it is opened again. A heading that it then lacks is an error, but a place would fit any file.
  const named = choicesIn(draft.entries[mapKey(field)]).filter(
    (row): row is [string, string] => typeof row[1] === "string",
  );
  const kept = wasLost && named.length > 0 && { [mapKey(field)]: { rows: named } };
  return withEntries(draft, { ...stale, ...kept, [key]: entry });
}

/** A choice, with what it fills in. */
export function filledIn(plan: Plan, draft: Draft, choice: Entries, fills: Entries): Draft {
  const emptied = Object.keys(fills).filter((key) => fills[key] === undefined);
  const filled = withEntries(draft, { ...choice, ...fills, ...initialEntries(plan, emptied) });
  return { ...filled, touched: filled.touched.filter((key) => !emptied.includes(key)) };
}

/** A newly chosen market overrides the user's entries in every field that it sets. `settings` are the old market's. */
export function openTo(market: Market, plan: Plan, draft: Draft, settings: readonly Setting[]): Draft {
  const entries = { ...draft.entries, ...initialEntries(plan, Object.keys(market.sets)) };
  const touched = draft.touched.filter((key) => !(key in market.sets));
  const open = { ...draft, entries, touched, marketId: market.id, isLoaded: false };
  const start = settings.find(({ isToday }) => isToday)?.entry;
  if (!start || settingsOf(market, plan, open, start).some(({ isToday }) => isToday)) return open;

  // The start date that the last market gave stays, if the user's own entries rest on it.
  const needsDates = (field: Field): boolean =>
    [...DATE_OPTIONS, ...NEED_DATES].includes(field.key) ||
    (field.rows?.({ startDate: start }).fields ?? [field]).some(({ kind }) => kind === "date");
  const isNeeded = plan.fields.some((field) => needsDates(field) && isSet(field, entries[field.key]));
  return isNeeded ? withEntries(open, { startDate: start }) : open;
}

/** Records the day that "today" meant, so that the start date does not move tomorrow. A plan with no markets keeps no market. */
export function withDayFixed(market: Market, plan: Plan, draft: Draft, now: string): Draft {
  const today = settingsOf(market, plan, draft, now).find(({ isToday }) => isToday)?.entry;
  const marketId = MARKET_PLANS.includes(plan.id) ? draft.marketId : undefined;
  return today === draft.today && marketId === draft.marketId ? draft : { ...draft, today, marketId };
}

export function settingsOf({ sets }: Market, plan: Plan, draft: Draft, today: string): Setting[] {
  const { entries, touched, isLoaded } = draft;
  if (isLoaded || !MARKET_PLANS.includes(plan.id)) return [];
  const fields = plan.fields.filter(({ key }) => key in sets);
  const empty = (wanted?: string): Field | undefined =>
    plan.fields.find(({ key }) => key === wanted && isBlank(entries[key]));
  const settings = fields
    .filter(({ key }) => !touched.includes(key))
    .map((field) => ({
      field,
      entry: sets[field.key],
      waitsFor: empty(WAITS_FOR[field.key]),
      isLeftOut: NOT_FOR_METHODS[field.key]?.includes(String(entries.method)),
    }));
  const start = fields.some(({ key }) => NEED_DATES.includes(key)) && empty("startDate");
  return start ? [...settings, { field: start, entry: draft.today ?? today, isToday: true }] : settings;
}

export function isInForce({ waitsFor, isLeftOut }: Setting): boolean {
  return !waitsFor && !isLeftOut;
}

export function entriesOf({ entries }: Draft, settings: readonly Setting[]): Entries {
  const inForce = settings.filter(isInForce);
  return { ...entries, ...Object.fromEntries(inForce.map(({ field, entry }) => [field.key, entry])) };
}
