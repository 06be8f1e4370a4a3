import { Add16Regular, TableCursor16Regular } from "@fluentui/react-icons";
import { type PropsWithChildren, type ReactElement, useMemo, useRef } from "react";
import { flushSync } from "react-dom";
import type { Range } from "../../cells/values";
import { readSelection } from "../../excel/selection";
import { isTypedRows } from "../../plans/form/rows";
import type { Field, TypedRows } from "../../plans/plan";
import { counted } from "../shared/number-text";
import { Caption, Row, SmallButton, Stack } from "../shared/parts";
import { styled } from "../shared/styles";
import { useCommand } from "../shared/use-command";
import { usePlan } from "../use-plan";
import { entryText } from "./entries";
import { glimpse } from "./list-glimpse";
import { ListText, MOST_EDITABLE_CHARACTERS } from "./list-text";
import { RowFields } from "./row-fields";
import { rowsOf, withPaste } from "./rows";

/** Where taken cells came from. It outlives a closed fold and a change of plan. */
export const sources = new WeakMap<Range, string>();

const NO_FIT =
  "Nothing was pasted: the text does not fit among these rows. To replace the list, paste over its first row.";

const List = styled(Stack, { rowGap: "6px", marginBottom: "2px" });

/** A list or a table: typed, pasted, or taken from the selection. Its children are more buttons. */
export function RangeInput({ field, children }: PropsWithChildren<{ field: Field }>): ReactElement {
  const { entries, enter, replaceEntry, inExcel, conventions, currentConventions } = usePlan();
  const command = useCommand("Reading the selection");
  const input = useRef<HTMLDivElement>(null);
  const { key, label } = field;
  const entry = entries[key];
  const layout = field.rows?.(entries);
  const filled = useMemo(() => rowsOf(field, entries, conventions), [field, entries, conventions]);
  const rows: TypedRows["rows"] | undefined = filled?.length === 0 ? [[]] : filled;
  const cells = isTypedRows(entry) ? entry.rows : entry;
  const list = typeof cells === "object" ? cells : entryText(field, cells, conventions);
  const isHeld = !rows && (typeof list !== "string" || list.length > MOST_EDITABLE_CHARACTERS);
  const held = useMemo(
    () => (isHeld ? glimpse(list, conventions.separators) : undefined),
    [isHeld, list, conventions],
  );

  const isTaken = Array.isArray(entry) && sources.has(entry);
  const source = typeof list === "string" ? "pasted" : `from ${sources.get(list) ?? "the sheet"}`;
  const count = held?.rows ?? filled?.length;

  const replace = (text: string): void =>
    replaceEntry(key, text, `${text ? "Replaced" : "Cleared"} ${label}.`);

  function paste(text: string, at: number): void {
    const list = withPaste(field, entries, conventions, { text, at });
    command.on(async () => {
      if (list === undefined) return { tone: "error", text: NO_FIT };
      replaceEntry(key, list, `Pasted ${list === text ? "as the whole" : `into row ${at + 1}`} of ${label}.`);
    })();
  }

  const take = command.on(async (onProgress) => {
    const { address, cells } = await readSelection(onProgress);
    // Any number among the cells may be a date.
    await currentConventions();
    sources.set(cells, address);
    replaceEntry(key, cells, `Took ${label} from the selection.`);
  });

  /** Makes a change, and puts the cursor in a row. A list that no longer applies is hidden once it is empty. */
  function focusAfter(change: () => void, at: number): void {
    const around = input.current!.closest<HTMLElement>("[tabindex]");
    flushSync(change);
    const drawn = input.current?.querySelectorAll("[data-list] > *") ?? [];
    const row = drawn[Math.min(at, drawn.length - 1)] ?? input.current;
    const box = row?.querySelector<HTMLElement>("input, select, textarea");
    (box ?? around)?.focus({ preventScroll: !box });
  }

  const addRow = (): void => focusAfter(() => enter(key, { rows: [...rows!, []] }), rows!.length);

  function removeRow(at: number): void {
    const left = rows!.filter((_, place) => place !== at);
    focusAfter(() => replaceEntry(key, { rows: left }, `Removed ${layout!.noun} ${at + 1}.`), at);
  }

  return (
    <List ref={input}>
      {layout && rows ? (
        <RowFields name={key} layout={layout} rows={rows} onRemove={removeRow} onPaste={paste} />
      ) : (
        <ListText field={field} text={held?.text ?? String(list)} isGlimpse={isHeld} onReplace={replace} />
      )}
      {(held || isTaken) && (
        <Caption role="status">
          {counted(count ?? 0, "row", conventions.separators)} {source}
        </Caption>
      )}
      {(inExcel || held || children || layout) && (
        <Row>
          {layout && rows && (
            <SmallButton
              icon={<Add16Regular />}
              aria-label={`Add a ${layout.noun} to ${label}`}
              onClick={addRow}
            >
              Add
            </SmallButton>
          )}
          {inExcel && (
            <SmallButton
              icon={<TableCursor16Regular />}
              aria-label={`Use selection for ${label}`}
              onClick={take}
            >
              Use selection
            </SmallButton>
          )}
          {children}
          {(held || (layout && rows?.length !== 1)) && (
            <SmallButton aria-label={`Clear ${label}`} onClick={() => focusAfter(() => replace(""), 0)}>
              Clear
            </SmallButton>
          )}
        </Row>
      )}
      {command.status}
    </List>
  );
}
