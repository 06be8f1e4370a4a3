import { useEffect, useMemo, useRef, useState } from "react";
import { isBlank } from "../../cells/values";
import { mapValues } from "../../engine/lists";
import { type Market, marketOf } from "../../plans/markets";
import type { Entries, Entry, Plan } from "../../plans/plan";
import { useHost } from "../host/use-host";
import { notation, todayText } from "../shared/date-text";
import {
  type Draft,
  entriesOf,
  filledIn,
  newDraft,
  openTo,
  type Setting,
  settingsOf,
  withDayFixed,
  withEntries,
  withList,
} from "./draft";
import { labelsChanged } from "./entries";
import { fetchPlans, planOf } from "./known-plans";
import { eraseSaved, fetchSavedPlans, type Form, loadForm, saveForm, type StoreFault } from "./saved-form";
import { filledText } from "./settings-text";

/** Each may hold a whole tape. */
const MOST_STEPS = 20;

/** Something that took the place of entries, and can be undone until the next edit. */
interface Step {
  text: string;
  before: Form;
  /** The plan that was then shown. */
  planId: string;
  /** The field that it was done in. */
  key?: string;
  /** It was asked for among the results, so the pane scrolls back to the form. */
  isFromAfar?: boolean;
}

export interface Drafts {
  plan: Plan;
  draft: Draft;
  /** The user's entries, with the market's settings laid over them. */
  entries: Entries;
  /** None for a loaded sheet, which keeps its own conventions. */
  market?: Market;
  settings: Setting[];
  storeFault?: StoreFault;
  /** The plan that was chosen, while it is being fetched. */
  awaited?: string;
  choose(planId: string): Promise<void>;
  chooseMarket(marketId: string): void;
  /** Takes an edit. All other changes are steps, and `text` says what they did. */
  enter(key: string, entry: Entry | undefined): void;
  replaceEntry(key: string, entry: Entry | undefined, text: string): void;
  replace(planId: string, draft: Draft, text: string): void;
  /** Shows a plan with these entries laid over its own. */
  amend(planId: string, entries: Entries): void;
  entriesIn(planId: string): Entries;
  /** Empties the store, and brings back every plan's example. */
  erase(): void;
  lastStep?: Step;
  undo(): void;
}

/** The chosen plan, and the entries of every plan, so that neither switching nor reloading loses them. */
export function useDrafts(): Drafts {
  const { inExcel, conventions } = useHost();
  const [loaded] = useState(loadForm);
  const [storeFault, setStoreFault] = useState(loaded.fault);
  const [{ form, steps }, setState] = useState({ form: loaded.form, steps: [] as Step[] });
  const [awaited, setAwaited] = useState<string>();
  const lastSaved = useRef(loaded.form);
  const [today, typedAs] = [todayText(), notation(conventions)];

  const draftIn = ({ drafts }: Form, id: string): Draft => drafts[id] ?? newDraft(planOf(id));
  const marketIn = (now: Form, own: Draft): Market =>
    marketOf(own.marketId ?? now.marketId, conventions.region);

  // Excel's partition of the store, and its country, are known only once it has answered.
  useEffect(() => {
    const reopen = (): void =>
      setState((now) => {
        const drafts = mapValues({ ...loadForm().form.drafts, ...now.form.drafts }, (own, id) =>
          withDayFixed(marketIn(now.form, own), planOf(id), own, today),
        );
        const isSame = Object.keys(drafts).every((id) => drafts[id] === now.form.drafts[id]);
        return isSame ? now : { form: { ...now.form, drafts }, steps: [] };
      });
    lastSaved.current = loaded.form;
    fetchSavedPlans().then(reopen, () => undefined);
  }, [inExcel, conventions.region]);

  // A store that could not be read is left as it is until the user changes something.
  useEffect(() => {
    if (form === loaded.form && loaded.fault) return;
    const fault = saveForm(form, lastSaved.current, conventions);
    if (!fault) lastSaved.current = form;
    setStoreFault(fault);
  }, [form, conventions, inExcel]);

  /** A form with entries keeps its market, its day and its notation, whatever is chosen elsewhere and later. */
  function changed(now: Form, id: string, change: (own: Draft) => Draft): Form {
    const own = { marketId: now.drafts[id]?.marketId, notation: typedAs, ...change(draftIn(now, id)) };
    const market = marketIn(now, own);
    const fixed = withDayFixed(market, planOf(id), { ...own, marketId: market.id }, today);
    return { ...now, planId: id, drafts: { ...now.drafts, [id]: fixed } };
  }

  function step(take: (now: Form) => Omit<Step, "before" | "planId"> & { after: Form }): void {
    setState((now) => {
      const { after, ...said } = take(now.form);
      const taken = { ...said, before: now.form, planId: after.planId };
      return { form: after, steps: [taken, ...now.steps].slice(0, MOST_STEPS) };
    });
  }

  function underMarket(now: Form, id: string): Pick<Drafts, "draft" | "entries" | "settings"> {
    const draft = draftIn(now, id);
    const own = marketIn(now, draft);
    const settings = settingsOf(own, planOf(id), draft, today);
    // The plan is told the market, so that it can say what of it was not followed.
    const entries = { ...entriesOf(draft, settings), market: draft.isLoaded ? undefined : own.id };
    return { draft, settings, entries };
  }

  const { planId } = form;
  const [plan, market] = [planOf(planId), marketIn(form, draftIn(form, planId))];
  const shown = useMemo(() => underMarket(form, planId), [planId, form.drafts[planId], market, today]);

  return {
    plan,
    ...shown,
    market: shown.draft.isLoaded ? undefined : market,
    storeFault,
    awaited,
    async choose(id) {
      setAwaited(id);
      await fetchPlans().finally(() => setAwaited(undefined));
      setState((now) => ({ ...now, form: { ...now.form, planId: id } }));
    },
    chooseMarket(marketId) {
      const { draft, settings } = shown;
      const chosen = marketOf(marketId, undefined);
      const open = openTo(chosen, plan, draft, settings);
      const overridden = Object.entries(chosen.sets).filter(([key]) => draft.touched.includes(key));
      const own = labelsChanged(plan, draft.entries, { ...open.entries, ...Object.fromEntries(overridden) });
      const text = `Conventions: ${chosen.name}.${own && ` This changes your entries for: ${own}.`}`;
      step((now) => ({ after: { ...changed(now, planId, () => open), marketId }, text }));
    },
    enter(key, entry) {
      const fills = plan.fields.find((field) => field.key === key)?.fills?.(entry);
      if (fills) {
        const fill = (own: Draft): Draft => filledIn(plan, own, { [key]: entry }, fills);
        return step((now) => ({ after: changed(now, planId, fill), key, text: filledText(plan, fills) }));
      }
      const edit = (own: Draft): Draft => ({ ...withEntries(own, { [key]: entry }), notation: typedAs });
      setState((now) => ({ form: changed(now.form, planId, edit), steps: [] }));
    },
    replaceEntry: (key, entry, text) =>
      step((now) => {
        const after = changed(now, planId, (own) => withList(plan, own, key, entry));
        const was = { ...draftIn(now, planId).entries, [key]: entry };
        const gone = labelsChanged(plan, was, after.drafts[planId].entries);
        return { after, key, text: gone ? `${text} Cleared with the last one: ${gone}.` : text };
      }),
    replace: (id, draft, text) => step((now) => ({ after: changed(now, id, () => draft), text })),
    amend: (id, entries) =>
      step((now) => {
        const was = underMarket(now, id).entries;
        const given = Object.fromEntries(Object.entries(entries).filter(([, entry]) => !isBlank(entry)));
        const filled = labelsChanged(planOf(id), was, { ...was, ...given });
        const emptied = labelsChanged(planOf(id), { ...was, ...given }, { ...was, ...entries });
        const changes = [filled && `Filled in: ${filled}.`, emptied && `Emptied: ${emptied}.`];
        const text = changes.join(" ").trim() || "The form already held these entries.";
        return { after: changed(now, id, (own) => withEntries(own, entries)), text, isFromAfar: true };
      }),
    entriesIn: (id) => underMarket(form, id).entries,
    erase() {
      eraseSaved();
      step(() => ({ after: { planId, drafts: {} }, text: "The saved entries of every plan are erased." }));
    },
    lastStep: steps[0]?.planId === planId ? steps[0] : undefined,
    undo: () => setState((now) => ({ form: now.steps[0].before, steps: now.steps.slice(1) })),
  };
}
