import {
  Button,
  Field,
  makeStyles,
  mergeClasses,
  tokens,
  useFieldControlProps_unstable as useFieldControlProps,
} from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { type ClipboardEvent, type ReactElement, useState } from "react";
import { isBlank } from "../../cells/values";
import { readRowField } from "../../plans/form/rows";
import { ifAny } from "../../engine/errors";
import type { RowLayout, TypedRows } from "../../plans/plan";
import { useHost } from "../host/use-host";
import { useSharedStyles } from "../shared/styles";
import { ValueBox } from "./value-box";

/** A row with more fields than this takes two lines. */
const MOST_IN_LINE = 3;

const useStyles = makeStyles({
  rows: { rowGap: "4px" },
  row: { display: "flex", columnGap: "2px", alignItems: "flex-start" },
  card: {
    padding: "4px 2px 8px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  fields: { flexGrow: 1, minWidth: 0, display: "grid", gap: "2px 6px", alignItems: "start" },
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  warning: { gridColumn: "1 / -1" },
  belowLabels: { marginTop: "22px" },
});

interface Props {
  name: string;
  layout: RowLayout;
  /** At least one. */
  rows: TypedRows["rows"];
  onChange(rows: TypedRows["rows"]): void;
  onRemove(at: number): void;
  /** Takes a paste of more than one cell. */
  onPaste(text: string, at: number): void;
}

/** A list, with a field for each part of each row. */
export function RowFields({
  name,
  layout: { noun, fields },
  rows,
  onChange,
  onRemove,
  onPaste,
}: Props): ReactElement {
  const styles = useStyles();
  const shared = useSharedStyles();
  const { conventions } = useHost();
  const { "aria-invalid": isFaulty, ...group } = useFieldControlProps({} as Record<string, unknown>);
  const [unfolded, setUnfolded] = useState<number>();
  // A rare field must not vanish while it is being emptied and typed again.
  const [typing, setTyping] = useState<string>();
  const isCard = fields.length > MOST_IN_LINE;
  const columns = { gridTemplateColumns: `repeat(${isCard ? 2 : fields.length}, minmax(0, 1fr))` };

  function paste(event: ClipboardEvent, at: number): void {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n\r;]/.test(text.trim())) return;
    event.preventDefault();
    onPaste(text, at);
  }

  function fieldsOf(row: readonly string[], at: number): ReactElement[] {
    return fields.flatMap((field, column) => {
      if (field.isRare && at !== unfolded && !row[column] && typing !== `${at} ${column}`) return [];
      const isWrong =
        isFaulty &&
        !row.every(isBlank) &&
        ifAny(() => readRowField(field, row[column], conventions)) === undefined;
      const enter = (text: string): void =>
        onChange(
          rows.map((each, place) =>
            place === at ? fields.map((_, part) => (part === column ? text : (row[part] ?? ""))) : each,
          ),
        );
      return (
        <Field
          key={field.key}
          size="small"
          className={styles.field}
          onFocus={() => setTyping(`${at} ${column}`)}
          validationState={isWrong ? "error" : "none"}
          label={{ children: field.label, className: isCard || at === 0 ? undefined : shared.unseen }}
        >
          <ValueBox
            field={field}
            name={`${name}.${at + 1}.${field.key}`}
            size="small"
            text={row[column] || (field.initial ?? "")}
            onEnter={enter}
          />
        </Field>
      );
    });
  }

  return (
    <div {...group} role="group" data-list={name} className={mergeClasses(shared.stack, styles.rows)}>
      {rows.map((row, at) => (
        <div
          key={at}
          role="group"
          aria-label={`Row ${at + 1}`}
          className={mergeClasses(styles.row, isCard && styles.card)}
          onPaste={(event) => paste(event, at)}
        >
          <div className={styles.fields} style={columns}>
            {fieldsOf(row, at)}
            {fields.some(({ isRare }) => isRare) && (
              <Button
                appearance="subtle"
                size="small"
                className={styles.belowLabels}
                onClick={() => setUnfolded(at === unfolded ? undefined : at)}
              >
                {at === unfolded ? "Fewer terms" : "More terms"}
              </Button>
            )}
            {row[fields.length] && (
              <Field
                className={styles.warning}
                validationState="warning"
                validationMessage={row[fields.length]}
              />
            )}
          </div>
          <Button
            appearance="subtle"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={`Remove ${noun} ${at + 1}`}
            className={isCard || at === 0 ? styles.belowLabels : undefined}
            // The second half of a double click would land on the next row.
            onClick={({ detail }) => detail < 2 && onRemove(at)}
          />
        </div>
      ))}
    </div>
  );
}
