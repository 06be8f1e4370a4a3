import { Badge, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type Ref, useEffect, useImperativeHandle, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Field, Problem } from "../../sheets/plans/plan";
import { Fold } from "../shared/fold";
import { isSet } from "./entries";
import { FormField } from "./form-field";
import type { Drafts } from "./use-drafts";

const useStyles = makeStyles({
  fields: { display: "grid", gridTemplateColumns: "1fr 1fr", gap: "10px 12px", alignItems: "start" },
  folded: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: "12px" },
  folds: { marginTop: "16px", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

export interface FormHandle {
  /** Opens the field's fold and puts the cursor in it. */
  goTo(key: string | undefined): void;
}

interface Props {
  handle: Ref<FormHandle>;
  drafts: Drafts;
  problems: readonly Problem[];
}

export function PlanForm({ drafts: { plan, entries, enter }, problems, handle }: Props): ReactElement {
  const styles = useStyles();
  const [opened, setOpened] = useState<Record<string, boolean>>({});
  const form = useRef<HTMLDivElement>(null);
  const groups = [...new Set(plan.fields.flatMap(({ group }) => group ?? []))];
  const fieldsOf = (group?: string): Field[] => plan.fields.filter((field) => field.group === group);
  const errorOf = ({ key }: Field): string | undefined =>
    problems.find(({ field }) => field === key)?.message;

  // A fold opens for an error, and stays open while the error is mended.
  useEffect(() => {
    const faulty = plan.fields.filter(({ key }) => problems.some(({ field }) => field === key));
    const folds = faulty.flatMap(({ group }) => (group ? [[group, true]] : []));
    if (folds.length > 0) setOpened((now) => ({ ...now, ...Object.fromEntries(folds) }));
  }, [plan, problems]);

  useImperativeHandle(handle, () => ({
    goTo(key) {
      const group = plan.fields.find((field) => field.key === key)?.group;
      if (group) flushSync(() => setOpened((now) => ({ ...now, [group]: true })));
      form.current?.querySelector<HTMLElement>(`[name="${key}"]`)?.focus();
    },
  }));

  const ask = (field: Field): ReactElement => (
    <FormField
      key={field.key}
      field={field}
      entry={entries[field.key]}
      error={errorOf(field)}
      onEnter={(entry) => enter(field.key, entry)}
    />
  );

  function badge(fields: Field[]): ReactElement | undefined {
    if (fields.some(errorOf)) return <Badge color="danger">Error</Badge>;
    const count = fields.filter((field) => isSet(field, entries[field.key])).length;
    return count > 0 ? <Badge>{count} set</Badge> : undefined;
  }

  return (
    <div ref={form} role="form" aria-label={`${plan.name}: inputs`}>
      <div className={styles.fields}>{fieldsOf(undefined).map(ask)}</div>
      {groups.length > 0 && (
        <div className={styles.folds}>
          {groups.map((group) => (
            <Fold
              key={group}
              title={group}
              badge={badge(fieldsOf(group))}
              open={opened[group] ?? false}
              onToggle={(open) => setOpened({ ...opened, [group]: open })}
            >
              <div className={styles.folded}>{fieldsOf(group).map(ask)}</div>
            </Fold>
          ))}
        </div>
      )}
    </div>
  );
}
