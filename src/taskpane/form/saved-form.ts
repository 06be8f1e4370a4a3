import { applying } from "../../engine/lists";
import { isTypedRows } from "../../plans/form/rows";
import { choicesIn } from "../../plans/form/tables";
import { MARKET_PLANS } from "../../plans/markets";
import type { Conventions, Entries, Entry, Field, Plan } from "../../plans/plan";
import { type Draft, newDraft } from "./draft";
import { entryText } from "./entries";
import { fetchPlans, knownPlans } from "./known-plans";
import { rowsOf } from "./rows";

const STORE_KEY = "loanplan.form";
const FORMAT = 1;
const LONGEST_ENTRY = 20_000;
const MOST_VERSIONS = 5;

/** What the pane remembers. The market is that of the plans that have no entries yet. */
export interface Form {
  planId: string;
  marketId?: string;
  drafts: Record<string, Draft>;
}

/** `by` tells one opening of the pane from another, so that each replaces only its own version. */
type Version = Draft & { by?: number };

interface Saved extends Form {
  format: number;
  /** For each plan, the versions that other panes saved before the one in `drafts`, the latest first. */
  earlier?: Record<string, Version[]>;
}

export type StoreFault = "unavailable" | "unreadable";

const THIS_PANE = Math.random();

/** Office asks for its partition in the key. It has one on the web, and none on Windows. */
function deviceKey(): string {
  return `${globalThis.Office?.context?.partitionKey ?? ""}${STORE_KEY}`;
}

/** Version 1.1.0 knew no partitions, so the first partition takes over what stands under the bare key. */
const deviceText = (): string | null => localStorage.getItem(deviceKey()) ?? localStorage.getItem(STORE_KEY);

/** A serial day means another date in another workbook, so cells are kept as text. Null for what is too long. */
function savedEntry(field: Field, entries: Entries, conventions: Conventions): Entry | null {
  const entry = entries[field.key] ?? "";
  if (typeof entry === "number" && field.kind === "date") return entryText(field, entry, conventions);
  if (typeof entry !== "object") return String(entry).length > LONGEST_ENTRY ? null : entry;
  const rows = field.ofTable
    ? choicesIn(entry).map((row) => row.map(String))
    : rowsOf(field, entries, conventions);
  return rows ? { rows } : null;
}

function savedDraft({ fields }: Plan, draft: Draft, conventions: Conventions): Version {
  const dated = { ...draft.entries, startDate: draft.today ?? draft.entries.startDate };
  const kept = fields.map(
    (field) => [field.key, savedEntry(field, field.rows ? dated : draft.entries, conventions)] as const,
  );
  const lost = kept.filter(([, entry]) => entry === null).map(([key]) => key);
  const entries = Object.fromEntries(kept.map(([key, entry]) => [key, entry ?? ""]));
  return { ...draft, entries, notKept: [...(draft.notKept ?? []), ...lost], by: THIS_PANE };
}

const areTexts = (list: unknown): boolean =>
  Array.isArray(list) && list.every((text) => typeof text === "string");

function isSound({ entries, touched, notKept }: Draft): boolean {
  const isEntry = (entry: Entry | undefined): boolean =>
    typeof entry !== "object" || (isTypedRows(entry) && entry.rows.every(areTexts));
  return areTexts(touched) && areTexts(notKept) && Object.values(entries).every(isEntry);
}

/** Nothing for a text of any other shape. */
function savedIn(text: string | null): Saved | undefined {
  try {
    const saved = JSON.parse(String(text)) as Saved;
    const all = [...Object.values(saved.drafts), ...Object.values(saved.earlier ?? {}).flat()];
    return saved.format === FORMAT && all.every(isSound) ? saved : undefined;
  } catch {
    return undefined;
  }
}

/** The device's form and the tab's, which a reload brings back as it was shown. None if the store is forbidden. */
function savedForms(): (Saved | undefined)[] | undefined {
  try {
    return [deviceText(), sessionStorage.getItem(STORE_KEY)].filter((text) => text !== null).map(savedIn);
  } catch {
    return undefined;
  }
}

/** A field that is new since the saving has its initial entry. */
function opened(plan: Plan, draft: Draft): Draft {
  return { ...draft, entries: { ...newDraft(plan).entries, ...draft.entries } };
}

/** A plan's versions on this device, but for this pane's and any with the same entries. */
function versionsBeside(own: Draft | undefined, planId: string, saved?: Saved): Version[] {
  const versions: Version[] = [saved?.drafts[planId] ?? [], saved?.earlier?.[planId] ?? []].flat();
  const ownText = JSON.stringify(own?.entries);
  return versions.filter(({ by, entries }) => by !== THIS_PANE && JSON.stringify(entries) !== ownText);
}

/** Only what differs from `last` goes to the device, where other panes may have saved in the meantime. */
export function saveForm(form: Form, last: Form, conventions: Conventions): StoreFault | undefined {
  const plans = knownPlans().filter(({ id }) => form.drafts[id]);
  const own = Object.fromEntries(
    plans.map((plan) => [plan.id, savedDraft(plan, form.drafts[plan.id], conventions)]),
  );
  try {
    const saved = savedIn(deviceText());
    const [drafts, earlier] = [{ ...saved?.drafts }, { ...saved?.earlier }];
    for (const { id } of knownPlans().filter(({ id }) => form.drafts[id] !== last.drafts[id])) {
      const versions = [own[id] ?? [], versionsBeside(own[id], id, saved)].flat();
      [drafts[id], ...earlier[id]] = versions.slice(0, MOST_VERSIONS);
    }
    const marketId = form.marketId === last.marketId ? saved?.marketId : form.marketId;
    const isMoving = localStorage.getItem(deviceKey()) === null;
    sessionStorage.setItem(STORE_KEY, JSON.stringify({ ...form, format: FORMAT, drafts: own }));
    localStorage.setItem(deviceKey(), JSON.stringify({ ...form, format: FORMAT, marketId, drafts, earlier }));
    if (isMoving && saved) localStorage.removeItem(STORE_KEY);
    return undefined;
  } catch {
    return "unavailable";
  }
}

/** The saved form, or else a fresh one and why. */
export function loadForm(): { form: Form; fault?: StoreFault } {
  const form: Form = { planId: knownPlans()[0].id, drafts: {} };
  const stores = savedForms();
  if (!stores) return { form, fault: "unavailable" };
  for (const { planId, marketId, drafts } of applying(...stores)) {
    form.marketId = marketId;
    for (const plan of knownPlans()) {
      if (plan.id === planId) form.planId = planId;
      // Version 1.1.0 had one market for all plans.
      const market = MARKET_PLANS.includes(plan.id) && { marketId };
      if (drafts[plan.id]) form.drafts[plan.id] = opened(plan, { ...market, ...drafts[plan.id] });
    }
  }
  return { form, fault: stores.includes(undefined) ? "unreadable" : undefined };
}

/** What other tabs, workbooks and days have saved of a plan. Call it only where the store is available. */
export function otherVersions(plan: Plan, own: Draft, conventions: Conventions): Draft[] {
  const versions = versionsBeside(savedDraft(plan, own, conventions), plan.id, savedIn(deviceText()));
  return versions.map((version) => opened(plan, version));
}

export function eraseSaved(): void {
  try {
    for (const key of [deviceKey(), STORE_KEY]) localStorage.removeItem(key);
    sessionStorage.removeItem(STORE_KEY);
  } catch {
    // A store that is forbidden holds nothing.
  }
}

/** Call it before `loadForm`, which would otherwise leave out the entries of a plan that is not yet fetched. */
export async function fetchSavedPlans(): Promise<void> {
  const stores = applying(...(savedForms() ?? []));
  const ids = stores.flatMap(({ planId, drafts }) => [planId, ...Object.keys(drafts)]);
  if (!ids.every((id) => knownPlans().some((plan) => plan.id === id))) await fetchPlans();
}
