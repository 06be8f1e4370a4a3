import { FieldContextProvider, Select, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement, useState } from "react";
import { wordKey } from "../../cells/values";
import { capitalised } from "../../engine/errors";
import { choicesIn } from "../../plans/form/tables";
import type { Field } from "../../plans/plan";
import { Caption, Options, Row, SmallButton, Stack } from "../shared/parts";
import { SHRINKS, styled } from "../shared/styles";
import { usePlan } from "../use-plan";
import { BadRows } from "./bad-rows";

const All = styled(Stack, { rowGap: "8px", marginBottom: "2px" });
const Columns = styled("div", {
  display: "grid",
  gridTemplateColumns: "auto minmax(0, 1fr)",
  gap: "4px 12px",
  alignItems: "center",
  fontSize: tokens.fontSizeBase200,
});
const Headings = styled(Select, SHRINKS);
const LeftOut = styled(Caption, { maxHeight: "6lh", overflowY: "auto" });

/** Which heading each column is taken from, the columns left out, and the bad rows. */
export function TableColumns({ field: { key, ofTable } }: { field: Field }): ReactElement {
  const { entries, readings, enter, replaceEntry } = usePlan();
  const [showsAll, setShowsAll] = useState(false);
  const reading = readings?.[String(ofTable)];
  const map = choicesIn(entries[key]);
  const reset = map.length > 0 && (
    <SmallButton onClick={() => replaceEntry(key, undefined, "Cleared your choices of headings.")}>
      Clear my choices
    </SmallButton>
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
  const offered = headings.map((heading, at): [number, string] => [
    at,
    typeof nameOf(at) === "number" ? `Column ${at + 1}: ${heading || firstRow[at]}` : heading,
  ]);

  function placeOf(column: string): string {
    // The choice shows at once, though a long table takes a while to read again.
    const chosen = map.find(([name]) => name === column)?.[1];
    let at = columns[column] ?? -1;
    if (chosen !== undefined) at = typeof chosen === "number" ? chosen - 1 : headings.indexOf(chosen);
    return at >= 0 ? String(at) : isAsked(column) && chosen !== "none" ? "" : "none";
  }

  function choose(column: string, place: string): void {
    const others = map.filter(([name]) => name !== column);
    const chosen = [...others, [column, place === "none" ? place : nameOf(Number(place))]];
    enter(key, { rows: chosen.map((row) => row.map(String)) });
  }

  return (
    // Each choice has a label of its own, and must not take the field's.
    <FieldContextProvider value={undefined}>
      <All>
        <Columns>
          {listed.map((column, place) => (
            <Fragment key={column}>
              <span aria-hidden>{capitalised(column)}</span>
              <Headings
                size="small"
                name={place === 0 ? key : undefined}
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
                <Options of={offered} />
              </Headings>
            </Fragment>
          ))}
        </Columns>
        <Row>
          <SmallButton aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Fewer columns" : "More columns"}
          </SmallButton>
          {reset}
        </Row>
        {leftOut.length > 0 && <LeftOut tabIndex={0}>Left out: {leftOut.join(", ")}.</LeftOut>}
        <BadRows rows={reading.badRows} />
      </All>
    </FieldContextProvider>
  );
}
