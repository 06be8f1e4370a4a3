import { Field, tokens, useFieldControlProps_unstable } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { type ClipboardEvent, type MouseEvent, type ReactElement, useState } from "react";
import { isBlank } from "../../cells/values";
import { ifAny } from "../../engine/errors";
import { readRowField } from "../../plans/form/rows";
import type { RowLayout, TypedRows } from "../../plans/plan";
import { SmallButton, Stack } from "../shared/parts";
import { RULE, styled, VISUALLY_HIDDEN } from "../shared/styles";
import { usePlan } from "../use-plan";
import { ValueBox } from "./value-box";

/** A row with more fields than this takes two lines. */
const MOST_IN_LINE = 3;
const BELOW_LABELS = { marginTop: "22px" };

const Rows = styled(Stack, { rowGap: "4px" });
const Line = styled("div", { display: "flex", columnGap: "2px", alignItems: "flex-start" });
const Card = styled(Line, {
  padding: "4px 2px 8px 8px",
  borderRadius: tokens.borderRadiusMedium,
  backgroundColor: tokens.colorNeutralBackground2,
  border: RULE,
});
const Parts = styled("div", {
  flexGrow: 1,
  minWidth: 0,
  display: "grid",
  gap: "2px 6px",
  alignItems: "start",
});
const Part = styled(Field, { gridTemplateColumns: "minmax(0, 1fr)" });
const Warning = styled(Field, { gridColumn: "1 / -1" });

interface Props {
  /** The key of the list. */
  name: string;
  layout: RowLayout;
  /** At least one. */
  rows: TypedRows["rows"];
  onRemove(at: number): void;
  /** Takes a paste of more than one cell. */
  onPaste(text: string, at: number): void;
}

/** A list, with a field for each part of each row. */
export function RowFields({ name, layout: { noun, fields }, rows, onRemove, onPaste }: Props): ReactElement {
  const { enter, conventions } = usePlan();
  const { "aria-invalid": isFaulty, ...group } = useFieldControlProps_unstable({} as Record<string, unknown>);
  const [unfolded, setUnfolded] = useState<number>();
  // A rare field must not vanish while it is being emptied and typed again.
  const [typing, setTyping] = useState<string>();
  const isCard = fields.length > MOST_IN_LINE;
  const Row = isCard ? Card : Line;
  const columns = { gridTemplateColumns: `repeat(${isCard ? 2 : fields.length}, minmax(0, 1fr))` };

  function paste(event: ClipboardEvent, at: number): void {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n\r;]/.test(text.trim())) return;
    event.preventDefault();
    onPaste(text, at);
  }

  function enterPart(at: number, column: number, text: string): void {
    const edited = fields.map((_, part) => (part === column ? text : (rows[at][part] ?? "")));
    enter(name, { rows: rows.map((row, place) => (place === at ? edited : row)) });
  }

  function fieldsOf(row: readonly string[], at: number): ReactElement[] {
    const isChecked = isFaulty && !row.every(isBlank);
    return fields.flatMap((field, column) => {
      const key = `${name}.${at + 1}.${field.key}`;
      if (field.isRare && at !== unfolded && !row[column] && typing !== key) return [];
      const isWrong = isChecked && ifAny(() => readRowField(field, row[column], conventions)) === undefined;
      return (
        <Part
          key={field.key}
          size="small"
          onFocus={() => setTyping(key)}
          validationState={isWrong ? "error" : "none"}
          label={{ children: field.label, style: isCard || at === 0 ? undefined : VISUALLY_HIDDEN }}
        >
          <ValueBox
            field={{ ...field, key }}
            size="small"
            text={row[column] || (field.initial ?? "")}
            onEnter={(text) => enterPart(at, column, text)}
          />
        </Part>
      );
    });
  }

  return (
    <Rows {...group} role="group" data-list={name}>
      {rows.map((row, at) => (
        <Row key={at} role="group" aria-label={`Row ${at + 1}`} onPaste={(event) => paste(event, at)}>
          <Parts style={columns}>
            {fieldsOf(row, at)}
            {fields.some(({ isRare }) => isRare) && (
              <SmallButton
                appearance="subtle"
                style={BELOW_LABELS}
                onClick={() => setUnfolded(at === unfolded ? undefined : at)}
              >
                {at === unfolded ? "Fewer terms" : "More terms"}
              </SmallButton>
            )}
            {row[fields.length] && (
              <Warning validationState="warning" validationMessage={row[fields.length]} />
            )}
          </Parts>
          <SmallButton
            appearance="subtle"
            icon={<Dismiss16Regular />}
            aria-label={`Remove ${noun} ${at + 1}`}
            style={isCard || at === 0 ? BELOW_LABELS : undefined}
            // The second half of a double click would land on the next row.
            onClick={({ detail }: MouseEvent) => detail < 2 && onRemove(at)}
          />
        </Row>
      ))}
    </Rows>
  );
}
