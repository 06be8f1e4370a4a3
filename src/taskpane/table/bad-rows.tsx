import { type ReactElement, type UIEvent, useState } from "react";
import type { BadRow } from "../../cells/tables/kind";
import { withSeparators } from "../../plans/wording";
import { copyText } from "../shared/copy-text";
import { Notice } from "../shared/notice";
import { counted } from "../shared/number-text";
import { Row, SmallButton } from "../shared/parts";
import { FOCUS_RING, styled } from "../shared/styles";
import { useCommand } from "../shared/use-command";
import { usePlan } from "../use-plan";

/** So many more rows are drawn whenever the list is scrolled near its end. */
const ROWS_AT_A_TIME = 200;

const List = styled("ul", {
  ...FOCUS_RING,
  maxHeight: "160px",
  overflowY: "auto",
  margin: "6px 0",
  padding: 0,
  listStyleType: "none",
  "> li": { marginBottom: "4px" },
});

export function BadRows({ rows }: { rows: readonly BadRow[] }): ReactElement | null {
  const { entries, enter, conventions } = usePlan();
  const { separators } = conventions;
  const command = useCommand("Copying the list");
  const [drawn, setDrawn] = useState(ROWS_AT_A_TIME);
  if (rows.length === 0) return null;

  const maySkip = "badRows" in entries && rows.every((row) => row.maySkip);
  const isSkipping = maySkip && entries.badRows === "skip";
  const drawMore = ({ currentTarget: list }: UIEvent): void => {
    if (list.scrollHeight - list.scrollTop < 1000)
      setDrawn(Math.min(drawn + ROWS_AT_A_TIME, rows.length + ROWS_AT_A_TIME));
  };
  const line = ({ row, problem }: BadRow): string => `${row + 1}\t${problem}`;
  const copy = command.on(() => copyText(rows.map(line).join("\n"), "The list is on the clipboard."));
  const text = `${counted(rows.length, "bad row", separators)}${isSkipping ? " left out" : ""}:`;

  return (
    <>
      <Notice tone="warning" text={text}>
        <List aria-label="Bad rows" tabIndex={0} onScroll={drawMore}>
          {rows.slice(0, drawn).map(({ row, problem }) => (
            <li key={row}>
              <b>Row {row + 1}:</b> {withSeparators(problem, separators)}
            </li>
          ))}
        </List>
        <Row>
          {maySkip && (
            <SmallButton onClick={() => enter("badRows", isSkipping ? "error" : "skip")}>
              {isSkipping ? "Stop leaving them out" : "Leave them out"}
            </SmallButton>
          )}
          <SmallButton onClick={copy}>Copy the list</SmallButton>
        </Row>
      </Notice>
      {command.status}
    </>
  );
}
