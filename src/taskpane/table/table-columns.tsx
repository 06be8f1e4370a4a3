import {
  Button,
  FieldContextProvider,
  makeStyles,
  mergeClasses,
  Select,
  tokens,
} from "@fluentui/react-components";
import { Fragment, type ReactElement, useState } from "react";
import { wordKey } from "../../cells/values";
import { capitalised } from "../../engine/errors";
import { choicesIn } from "../../plans/form/tables";
import type { FieldProps, WholeForm } from "../form/entries";
import { useSharedStyles } from "../shared/styles";
import { BadRows } from "./bad-rows";

const useStyles = makeStyles({
  all: { rowGap: "8px", marginBottom: "2px" },
  columns: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: "4px 12px",
    alignItems: "center",
    fontSize: tokens.fontSizeBase200,
  },
  choice: { minWidth: 0, "> select": { width: "100%", minWidth: 0, textOverflow: "ellipsis" } },
  leftOut: { maxHeight: "6lh", overflowY: "auto" },
});

/** Which heading each column is taken from, the columns left out, and the bad rows. */
export function TableColumns({
  field,
  entry,
  onEnter,
  onReplace,
  form,
}: FieldProps & { form: WholeForm }): ReactElement {
  const styles = useStyles();
  const shared = useSharedStyles();
  const [showsAll, setShowsAll] = useState(false);
  const reading = form.readings[String(field.ofTable)];
  const map = choicesIn(entry);
  const reset = map.length > 0 && (
    <Button size="small" onClick={() => onReplace(undefined, "Cleared your choices of headings.")}>
      Clear my choices
    </Button>
  );
  if (!reading) return <div>{reset}</div>;

  const { header, used, leftOut, firstRow } = reading;
  const { columns, rivals, missing, unfound } = header;
  const headings = header.headings.length > 0 ? header.headings : firstRow.map(() => "");
  const isAsked = (column: string): boolean =>
    column in rivals || unfound.includes(column) || missing.some((need) => need.includes(column));
  const listed = used.filter(
    (column) => showsAll || column in columns || isAsked(column) || map.some(([name]) => name === column),
  );
  // A heading that comes twice, is empty or is a number is given by its place.
  const nameOf = (at: number): string | number =>
    /\D/.test(headings[at]) && headings.filter((each) => wordKey(each) === wordKey(headings[at])).length === 1
      ? headings[at]
      : at + 1;

  function placeOf(column: string): string {
    // The choice shows at once, though a long table takes a while to read again.
    const chosen = map.find(([name]) => name === column)?.[1];
    const at =
      chosen === undefined
        ? (columns[column] ?? -1)
        : typeof chosen === "number"
          ? chosen - 1
          : headings.indexOf(String(chosen));
    return at >= 0 ? String(at) : isAsked(column) && chosen !== "none" ? "" : "none";
  }

  function choose(column: string, place: string): void {
    const others = map.filter(([name]) => name !== column);
    const chosen = [...others, [column, place === "none" ? place : nameOf(Number(place))]];
    onEnter({ rows: chosen.map((row) => row.map(String)) });
  }

  return (
    // Each choice has a label of its own, and must not take the field's.
    <FieldContextProvider value={undefined}>
      <div className={mergeClasses(shared.stack, styles.all)}>
        <div className={styles.columns}>
          {listed.map((column, place) => (
            <Fragment key={column}>
              <span aria-hidden>{capitalised(column)}</span>
              <Select
                size="small"
                name={place === 0 ? field.key : undefined}
                className={styles.choice}
                aria-label={`Heading for ${column}`}
                aria-invalid={placeOf(column) === ""}
                value={placeOf(column)}
                onChange={(_, { value }) => choose(column, value)}
              >
                {placeOf(column) === "" && (
                  <option value="">
                    {column in rivals ? "Several fit: choose one" : "Choose a heading"}
                  </option>
                )}
                <option value="none">None</option>
                {headings.map((heading, at) => (
                  <option key={at} value={at}>
                    {typeof nameOf(at) === "number"
                      ? `Column ${at + 1}: ${heading || firstRow[at]}`
                      : heading}
                  </option>
                ))}
              </Select>
            </Fragment>
          ))}
        </div>
        <div className={shared.row}>
          <Button size="small" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Fewer columns" : "More columns"}
          </Button>
          {reset}
        </div>
        {leftOut.length > 0 && (
          <p tabIndex={0} className={mergeClasses(shared.note, styles.leftOut)}>
            Left out: {leftOut.join(", ")}.
          </p>
        )}
        <BadRows rows={reading.badRows} form={form} />
      </div>
    </FieldContextProvider>
  );
}
