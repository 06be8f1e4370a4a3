import { tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { yearly } from "../../plans/by-year";
import type { Column, Table, Value } from "../../workbook/spec";
import { useHost } from "../host/use-host";
import { counted, displayText } from "../shared/number-text";
import { Heading, InlineCaption } from "../shared/parts";
import { CARD, FOCUS_RING, RULE, styled } from "../shared/styles";
import { NARROW, WIDE } from "../theme";

const ROW_HEIGHT = 26;
/** Only these rows are in the page: enough for a tall window, with some to spare on either side. */
const ROWS_DRAWN = 80;
const ROWS_ABOVE = 15;
/** A table of so few rows takes only the height that it needs. */
const SHORT_TABLE = 6;
const LEAST_PADDING = 6;
const BALANCES = ["balance", "bookValue", "carryingAmount"];

const Card = styled("div", {
  ...CARD,
  display: "flex",
  flexDirection: "column",
  padding: 0,
  overflow: "hidden",
  [WIDE]: { flex: "1 0 200px", "&[data-short], &[data-short] > [role=group]": { flex: "none" } },
});
const Title = styled("div", {
  display: "flex",
  alignItems: "baseline",
  justifyContent: "space-between",
  columnGap: "8px",
  "> span": { whiteSpace: "nowrap" },
  padding: "12px 12px 6px",
});
const Scroller = styled("div", {
  ...FOCUS_RING,
  overflow: "auto",
  overflowAnchor: "none",
  maxHeight: `${13 * ROW_HEIGHT}px`,
  [WIDE]: { flex: "1 1 0", maxHeight: `${(ROWS_DRAWN - 2 * ROWS_ABOVE) * ROW_HEIGHT}px` },
});
const Grid = styled("table", {
  width: "100%",
  borderSpacing: 0,
  isolation: "isolate",
  fontSize: tokens.fontSizeBase200,
  fontVariantNumeric: "tabular-nums",
  whiteSpace: "nowrap",
  "& th, & td": {
    boxSizing: "border-box",
    height: `${ROW_HEIGHT}px`,
    padding: "0 8px 0 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  "& th": {
    position: "sticky",
    top: 0,
    zIndex: 1,
    fontWeight: tokens.fontWeightSemibold,
    borderBottomColor: tokens.colorNeutralStroke1,
  },
  "& tr > :first-child": { position: "sticky", left: 0, paddingLeft: "12px" },
  "& tr > :last-child": { paddingRight: "12px" },
  "& tr > th:first-child": { zIndex: 2 },
  // The balance stays in view, and the columns before it scroll under it.
  "& [data-role=balance]": {
    position: "sticky",
    right: 0,
    paddingLeft: "6px",
    borderLeft: RULE,
  },
  "& th[data-role=balance]": { zIndex: 2 },
  [NARROW]: {
    fontSize: "11px",
    "& th, & td": { paddingRight: "6px" },
    "& th": { whiteSpace: "normal", lineHeight: "12px" },
    "& [data-role=spare]": { display: "none" },
    "& tr > :first-child, & [data-role=spare] + *": { position: "sticky", left: 0, paddingLeft: "8px" },
    "& th[data-role=spare] + *": { zIndex: 2 },
    "& tr > :last-child": { paddingRight: "8px" },
  },
  // A part of a figure would be read as the whole, so dots stand for it until it is scrolled into view.
  "& td[data-cut]": {
    position: "relative",
    zIndex: -1,
    WebkitTextFillColor: "transparent",
    "::after": { content: '"…"', position: "absolute", WebkitTextFillColor: "currentcolor" },
  },
  "& td[data-cut=right]::after": { left: "4px" },
  "& td[data-cut=left]::after": { right: "6px" },
  "& tr:hover td": { backgroundColor: tokens.colorNeutralBackground1Hover },
  "& tr[data-marked] td": {
    backgroundColor: tokens.colorStatusDangerBackground1,
    color: tokens.colorStatusDangerForeground1,
    fontWeight: tokens.fontWeightSemibold,
  },
});

/** The cell that needs the most room, so that a column's width holds still while the rows scroll. */
function widestCell({ values = [] }: Column): Value {
  const room = (cell: Value): number =>
    typeof cell === "number" ? Math.abs(cell) : 10 ** (String(cell).length - 1);
  return values.reduce((widest, cell) => (room(cell) > room(widest) ? cell : widest), "");
}

/** What each column does when the table is wider than the pane. Beside a date, the period can be spared. */
function rolesOf(columns: readonly Column[]): ("balance" | "spare" | undefined)[] {
  const [balance] = BALANCES.flatMap((wanted) =>
    columns.filter(({ id }) => [wanted, yearly(wanted)].includes(id)),
  );
  const hasBoth = columns[0].id === "period" && columns[1]?.id === "date";
  return columns.map((column, at) =>
    column === balance ? "balance" : hasBoth && at === 0 ? "spare" : undefined,
  );
}

/** For each column, the side on which a pinned one or the pane's edge hides a part of it. */
function cutsIn(scroller: HTMLElement): ("left" | "right" | undefined)[] {
  const boxes = Array.from(scroller.querySelectorAll("th"), (heading) => heading.getBoundingClientRect());
  const first = boxes.findIndex(({ width }) => width > 0);
  const balance = scroller.querySelector<HTMLTableCellElement>("th[data-role=balance]")?.cellIndex ?? -1;
  const edge = scroller.getBoundingClientRect().left + scroller.clientWidth;
  return boxes.map(({ left, right }, at) => {
    if (at <= first || first < 0) return undefined;
    if (left < boxes[first].right - 1) return "left";
    return right - LEAST_PADDING > (at < balance ? boxes[balance].left : edge) ? "right" : undefined;
  });
}

export function RowsTable({ table, decimals }: { table: Table; decimals: number }): ReactElement {
  const { separators } = useHost().conventions;
  const [topRow, setTopRow] = useState(0);
  const count = table.room;
  const columns = useMemo(() => table.columns.filter(({ working }) => !working), [table]);
  const roles = rolesOf(columns);
  const first = Math.max(0, Math.min(topRow - ROWS_ABOVE, count - ROWS_DRAWN));
  const drawn = columns.map(({ values = [] }) => values.slice(first, first + ROWS_DRAWN));
  const widest = useMemo(() => columns.map(widestCell), [columns]);
  const marking = columns.filter(({ id }) => table.marks?.includes(id));
  const isMarked = (row: number): boolean => marking.some(({ values }) => values?.[row]);
  const marked = useMemo(() => [...(marking[0]?.values?.keys() ?? [])].filter(isMarked), [table]);
  const scroller = useRef<HTMLDivElement>(null);
  const [cuts, setCuts] = useState<ReturnType<typeof cutsIn>>([]);

  useLayoutEffect(() => {
    const sizes = new ResizeObserver(() => scroller.current && setCuts(cutsIn(scroller.current)));
    for (const each of [scroller.current!, ...scroller.current!.querySelectorAll("th")]) sizes.observe(each);
    return () => sizes.disconnect();
  }, [columns]);

  // The first marked row may lie far down, out of sight.
  useEffect(() => {
    if (marked.length > 0) scroller.current?.scrollTo({ top: Math.max(marked[0] - 2, 0) * ROW_HEIGHT });
  }, [marked]);

  const text = (cell: Value, at: number): string =>
    displayText(cell, columns[at].display, columns[at].decimals ?? decimals, separators, drawn[at]);
  const cellOf = (column: number): object => ({
    "data-role": roles[column],
    style: { textAlign: column === 0 || columns[column].display === "text" ? "left" : "right" },
  });
  const gap = (rows: number): ReactElement | false =>
    rows > 0 && <tr aria-hidden style={{ height: rows * ROW_HEIGHT }} />;

  return (
    <Card data-short={count <= SHORT_TABLE ? "" : undefined}>
      <Title>
        <Heading>{table.title}</Heading>
        <InlineCaption>
          {counted(count, "row", separators)}
          {marked.length > 0 && `, ${marked.length} marked`}
        </InlineCaption>
      </Title>
      <Scroller
        ref={scroller}
        role="group"
        aria-label={`Rows: ${table.title}`}
        tabIndex={0}
        onScroll={({ currentTarget }) => {
          setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT));
          setCuts(cutsIn(currentTarget));
        }}
      >
        <Grid aria-rowcount={count + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {columns.map(({ label }, column) => (
                <th key={column} scope="col" {...cellOf(column)}>
                  <div style={{ minWidth: `${text(widest[column], column).length * 0.9}ch` }}>{label}</div>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {gap(first)}
            {drawn[0].map((_, index) => (
              <tr
                key={first + index}
                aria-rowindex={first + index + 2}
                data-marked={isMarked(first + index) ? "" : undefined}
              >
                {drawn.map((cells, column) => (
                  <td
                    key={column}
                    data-cut={typeof cells[index] === "number" ? cuts[column] : undefined}
                    {...cellOf(column)}
                  >
                    {text(cells[index], column)}
                  </td>
                ))}
              </tr>
            ))}
            {gap(count - first - drawn[0].length)}
          </tbody>
        </Grid>
      </Scroller>
    </Card>
  );
}
