import { type ReactElement, type Ref, useEffect, useImperativeHandle, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { isTypedRows } from "../../plans/form/rows";
import type { Field, Problem } from "../../plans/plan";
import { Fold } from "../shared/fold";
import { RULE, styled } from "../shared/styles";
import { BadTag, Tag } from "../shared/tags";
import { usePlan } from "../use-plan";
import { isSet, isShown } from "./entries";
import { fieldRows } from "./field-rows";
import { FormField } from "./form-field";
import { withLinks } from "./problem-text";

const Fields = styled("div", {
  display: "grid",
  gridTemplateColumns: "1fr 1fr",
  gap: "10px 12px",
  alignItems: "start",
});
const Folds = styled("div", { marginTop: "16px", borderTop: RULE });

/** Opens a field's fold and puts the cursor in it. False if there is no such field. */
export type GoTo = (key: string | undefined) => boolean;

export function PlanForm({ handle }: { handle: Ref<GoTo> }): ReactElement {
  const { plan, entries, settings, problems, readings } = usePlan();
  const [opened, setOpened] = useState<Record<string, boolean>>({});
  const form = useRef<HTMLDivElement>(null);
  const shown = plan.fields.filter((field) => isShown(field, entries) && isAsked(field));
  const groups = [...new Set(shown.flatMap(({ group }) => group ?? []))];
  const fieldsOf = (group?: string): Field[] => shown.filter((field) => field.group === group);
  const errorOf = ({ key }: Field): Problem | undefined => problems.find(({ field }) => field === key);

  /** A plain list, which its rows of fields show whole, has no columns or rows to choose. */
  function isAsked(field: Field): boolean {
    const { ofTable, key } = field;
    if (!ofTable) return true;
    const { rows, initial } = plan.fields.find((each) => each.key === ofTable) ?? {};
    if (isTypedRows(entries[ofTable]) || (rows && initial && entries[ofTable] === initial)) return false;
    const reading = readings?.[ofTable];
    if (isSet(field, entries[key]) || !reading) return isSet(field, entries[key]);
    const { headings, missing } = reading.header;
    return (
      headings.some(Boolean) || missing.length > 0 || reading.leftOut.length > 0 || reading.badRows.length > 0
    );
  }

  const unfold = (group: string, isOpen = true): void => setOpened((now) => ({ ...now, [group]: isOpen }));

  // A fold opens for an error, and stays open while the error is mended.
  useEffect(() => {
    for (const { group } of plan.fields.filter(errorOf)) if (group) unfold(group);
  }, [plan, problems]);

  function goTo(key: string | undefined): boolean {
    const group = plan.fields.find((field) => field.key === key)?.group;
    if (group) flushSync(() => unfold(group));
    const find = (selector: string): HTMLElement | null | undefined => form.current?.querySelector(selector);
    const list = `[data-list="${key}"]`;
    const box = find(`[name="${key}"], ${list} [aria-invalid="true"]`) ?? find(`${list} input`);
    box?.focus({ preventScroll: true });
    box?.scrollIntoView({ block: "center" });
    return Boolean(box);
  }

  useImperativeHandle(handle, () => goTo);

  const ask = (row: Field[]): ReactElement[] =>
    row.map((field, side) => {
      const { message, others } = errorOf(field) ?? {};
      const named = shown.filter(({ key }) => others?.includes(key));
      const error = message && withLinks(message, named, goTo);
      const place = row.length === 1 ? "whole" : row.every(errorOf) ? "half" : side === 0 ? "left" : "right";
      return <FormField key={field.key} field={field} place={place} error={error} />;
    });

  function badge(fields: Field[]): ReactElement | undefined {
    if (fields.some(errorOf)) return <BadTag>Error</BadTag>;
    // What the market has set is listed under Conventions.
    const own = fields.filter((field) => !settings.some((setting) => setting.field === field));
    const count = own.filter((field) => isSet(field, entries[field.key])).length;
    return count > 0 ? <Tag>{count} set</Tag> : undefined;
  }

  return (
    <div ref={form} role="form" aria-label={`${plan.name}: inputs`}>
      <Fields>{fieldRows(fieldsOf(undefined)).flatMap(ask)}</Fields>
      {groups.length > 0 && (
        <Folds>
          {groups.map((group) => (
            <Fold
              key={group}
              title={group}
              badge={badge(fieldsOf(group))}
              open={opened[group] ?? false}
              onToggle={(open) => unfold(group, open)}
            >
              <Fields>{fieldsOf(group).flatMap((field) => ask([field]))}</Fields>
            </Fold>
          ))}
        </Folds>
      )}
    </div>
  );
}
