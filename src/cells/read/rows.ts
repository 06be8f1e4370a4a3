import { rewording } from "../../engine/errors";
import { plain } from "../values";
import { isDateText } from "./date";
import { parseNumberText } from "./number-text";

const WORDS = /^(?:[^\d#]*\p{L}|[#%№]$|# )/u;
const MISSING_FIGURE = /^-?(?:n\.?\/?a\.?|nan|inf|infinity|null|nil|none|tb[acd]|unknown)$/i;

/** Words, as in a title, a heading or a note. A mistyped figure such as "1O0", "n/a" and an error value are not. */
export function isLabel(value: unknown): boolean {
  const cell = plain(value);
  if (typeof cell !== "string" || !WORDS.test(cell)) return false;
  return /\d/.test(cell) ? !parseNumberText(cell) && !isDateText(cell) : !MISSING_FIGURE.test(cell);
}

/** Runs `read`, and adds the row to its refusal. */
export function inRow<T>(name: string, place: number, read: () => T): T {
  return rewording(read, (error) => error.within(name, `row ${place}`, {}));
}
