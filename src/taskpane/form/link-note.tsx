import type { ReactElement } from "react";
import { linkIn } from "../../plans/links/link";
import type { Entry, Field } from "../../plans/plan";
import { counted } from "../shared/number-text";
import { onDemand } from "../shared/on-demand";
import { CAPTION, InlineLink } from "../shared/parts";
import { styled } from "../shared/styles";
import { useCommand } from "../shared/use-command";
import { usePlan } from "../use-plan";
import { entryText } from "./entries";

const Note = styled("div", CAPTION);

/** Under a list, or an entry that starts with "=": what the link comes to, and a way to point it at the selection. */
export function LinkNote({ field }: { field: Field }): ReactElement | null {
  const { entries, links, replaceEntry, inExcel, conventions, currentConventions } = usePlan();
  const command = useCommand("Reading the selection");
  const link = linkIn(field, entries[field.key]);
  const isList = field.kind === "range" && !field.ofTable;
  if (!inExcel || !(link || isList)) return null;

  const point = command.on(async () => {
    const { linkToSelection } = await onDemand(import("../../excel/links"));
    // Any number among the cells may be a date.
    await currentConventions();
    replaceEntry(field.key, await linkToSelection(), `Linked ${field.label} to the selection.`);
  });
  const cells = links?.find((read) => read.field === field && read.source === link?.source)?.cells;
  const found =
    cells &&
    (isList
      ? counted(cells.length, "row", conventions.separators)
      : entryText(field, cells[0][0] as Entry, conventions) || "empty");
  return (
    <Note>
      {found && `Linked: ${found}. `}
      <InlineLink aria-label={`Link to selection: ${field.label}`} onClick={point}>
        Link to selection
      </InlineLink>
      {command.status}
    </Note>
  );
}
