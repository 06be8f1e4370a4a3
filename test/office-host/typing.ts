import { invalid } from "./refusal";
import { CellError, dateSerial, type Value } from "./values";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/** The year that a date typed without one gets. */
const THIS_YEAR = 2026;

/** What Excel makes of a string given to `values` or `formulas`: it reads it as if typed, in US English. */
export function asTyped(text: string, date1904: boolean): Value | { formula: string } {
  if (text === "") return null;
  if (text.startsWith("'")) return fitting(text.slice(1));
  const value = number(text.trim()) ?? date(text.trim(), date1904);
  if (value !== undefined) return value;
  if (/^[=+-]./s.test(text)) return { formula: text.startsWith("=") ? text : `=${text}` };
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^#(N\/A|(VALUE|REF|NUM|NULL|DIV\/0)!|NAME\?)$/.test(text) ? new CellError(text) : fitting(text);
}

function fitting(text: string): string {
  return text.length > 32_767 ? invalid("A cell holds at most 32,767 characters.") : text;
}

function number(text: string): number | undefined {
  const match = /^([+-]?)\$?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?(?:e[+-]?\d+)?|\.\d+) ?(%?)$/i.exec(text);
  return match ? Number(match[1] + match[2].replaceAll(",", "")) / (match[3] ? 100 : 1) : undefined;
}

function date(text: string, date1904: boolean): number | undefined {
  const iso = /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)$/.exec(text);
  const american = /^(?<month>\d\d?)[/-](?<day>\d\d?)(?:[/-](?<year>\d{4}))?$/.exec(text);
  const worded = /^(?:(?<day>\d\d?)[ -])?(?<month>[a-z]{3})[a-z]*[ -](?<year>\d{4})$/i.exec(text);
  const parts = (iso ?? american ?? worded)?.groups;
  if (!parts) return undefined;
  const month = Number(parts.month) || MONTHS.indexOf(parts.month.toLowerCase()) + 1;
  const day = Number(parts.day ?? 1);
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return dateSerial(Number(parts.year ?? THIS_YEAR), month, day, date1904);
}
