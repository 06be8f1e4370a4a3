import { isBlank } from "../../cells/values";
import { contains } from "../../workbook/address";
import { FIRST_PERIOD } from "../../workbook/layout/across";
import type { Survey } from "./survey";

type Place = [row: number, column: number];

/** Which corner of a range a cell is. A range that takes in a table's first or last row goes on doing so. */
type Corner = "first" | "last" | "only";

export type Surveys = Record<"old" | "now", Survey>;

/** Where the long tables have their headings. */
export const HEADINGS_ROW = 3;

const valueAt = ({ values }: Survey, row: number, column: number): unknown => values[row]?.[column] ?? "";
const isText = (value: unknown): boolean => typeof value === "string" && value !== "";

/** Of several places that are alike, the one that comes as early on the new sheet as `own` does on the old. */
function inTurn<At>(
  alike: (survey: Survey) => At[],
  { old, now }: Surveys,
  own: NoInfer<At>,
): At | undefined {
  return alike(now)[alike(old).findIndex((each) => String(each) === String(own))];
}

/** The cell of the new sheet that means what this one of the old sheet does: by its name, its heading or its label. */
export function placeOf(sheets: Surveys, [row, column]: Place, corner: Corner): Place | undefined {
  const { old, now } = sheets;
  const own = old.names.filter(({ area }) => area.rows * area.columns === 1 && contains(area, row, column));
  const named = now.names.find(({ name }) => own.some((each) => each.name === name))?.area;
  if (named) return [named.row, named.column];
  const dates = datesOf(old);
  if (dates.length > 0 && !isBlank(valueAt(old, row, FIRST_PERIOD + dates.length - 1)))
    return inLine(sheets, [row, column], corner);
  if (dates.length === 0 && column > 0 && !isBlank(valueAt(old, HEADINGS_ROW, column)))
    return inTable(sheets, HEADINGS_ROW, [row, column], corner);
  const gap = isBlank(valueAt(old, row, column - 1)) ? 2 : 1;
  const text = valueAt(old, row, column - gap);
  if (isText(text)) {
    const label = inTurn((survey) => placesOf(survey, text), sheets, [row, column - gap]);
    return label && [label[0], label[1] + gap];
  }
  let top = row;
  while (top > 0 && !isText(valueAt(old, top, column))) top--;
  return inTable(sheets, top, [row, column], corner);
}

/** The periods of a sheet that runs across. Any other has none. */
export function datesOf(survey: Survey): unknown[] {
  const cells = Array.from(survey.values[HEADINGS_ROW] ?? []).slice(FIRST_PERIOD);
  const count = [...cells, ""].findIndex((cell) => typeof cell !== "number");
  return cells.slice(0, count);
}

/** A line that runs across is known by its label and its block's title, and a period by its date. */
function inLine({ old, now }: Surveys, [row, column]: Place, corner: Corner): Place | undefined {
  const keyOf = (survey: Survey, line: number): string => {
    let top = line;
    while (!isBlank(valueAt(survey, top - 1, 0))) top--;
    return `${valueAt(survey, top, 0)}: ${valueAt(survey, line, 0)}`;
  };
  const alike = (survey: Survey): number[] =>
    [...survey.values.keys()].filter((at) => keyOf(survey, at) === keyOf(old, row));
  const line = row === HEADINGS_ROW ? row : inTurn(alike, { old, now }, row);
  const [was, is, at] = [datesOf(old), datesOf(now), column - FIRST_PERIOD];
  if (line === undefined) return undefined;
  if (at < 0 || (corner === "first" && at === 0)) return [line, column];
  const period =
    corner === "last" && at >= was.length - 1 ? at + is.length - was.length : is.indexOf(was[at]);
  return period < 0 ? undefined : [line, FIRST_PERIOD + period];
}

/** From left to right, so that the front page comes first. */
function placesOf({ values }: Survey, wanted: unknown): Place[] {
  const found = values.flatMap((line, row) =>
    line.flatMap((value, at): Place[] => (value === wanted ? [[row, at]] : [])),
  );
  return found.sort((one, other) => one[1] - other[1]);
}

/** A table is known by its first heading, and a row by what stands under that: its number, its year or its date. */
function tableAt(survey: Survey, [top, column]: Place): { heading: unknown; keys: unknown[] } {
  let left = column;
  while (!isBlank(valueAt(survey, top, left - 1))) left--;
  const keys = [];
  while (!isBlank(valueAt(survey, top + keys.length + 1, left)))
    keys.push(valueAt(survey, top + keys.length + 1, left));
  return { heading: valueAt(survey, top, left), keys };
}

function inTable(sheets: Surveys, top: number, [row, column]: Place, corner: Corner): Place | undefined {
  const [heading, was] = [valueAt(sheets.old, top, column), tableAt(sheets.old, [top, column])];
  const alike = (survey: Survey): Place[] =>
    placesOf(survey, heading).filter((place) => tableAt(survey, place).heading === was.heading);
  const found = !isBlank(heading) && inTurn(alike, sheets, [top, column]);
  if (!found) return undefined;
  const [{ keys }, at] = [tableAt(sheets.now, found), row - top - 1];
  const rowAt = (index: number): Place => [found[0] + 1 + index, found[1]];
  if (at < 0) return rowAt(at);
  if (corner === "last" && at >= was.keys.length - 1) return rowAt(at + keys.length - was.keys.length);
  // A period-0 row may come or go.
  if (corner === "first" && at === 0 && keys[0] !== 0) return rowAt(0);
  const index = keys[at] === was.keys[at] ? at : keys.indexOf(was.keys[at]);
  return index < 0 ? undefined : rowAt(index);
}
