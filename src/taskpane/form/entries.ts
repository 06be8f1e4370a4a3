import { DAYS_TO_1904 } from "../../cells/read/date";
import { isBlank } from "../../cells/values";
import { isTypedRows } from "../../plans/form/rows";
import type { Conventions, Entries, Entry, Field, Plan } from "../../plans/plan";
import { dateText, typedText } from "../shared/number-text";

/** Whether what the entries mean can depend on the workbook's date system. */
export function mayHoldSerials({ fields }: Plan, entries: Entries): boolean {
  return fields.some(
    ({ key, kind }) =>
      typeof entries[key] === "object" ||
      (kind === "date" && typeof entries[key] === "number") ||
      (["date", "range"].includes(kind) && String(entries[key]).startsWith("=")),
  );
}

export function labelsChanged({ fields }: Plan, was: Entries, now: Entries): string {
  const differs = (field: Field): boolean =>
    (was[field.key] ?? "") !== (now[field.key] ?? "") &&
    [was, now].some((each) => isSet(field, each[field.key]));
  return fields
    .filter(differs)
    .map(({ label }) => label)
    .join(", ");
}

export function isTicked(entry: Entry | undefined): boolean {
  return String(entry).toLowerCase() === "true";
}

/** Whether a folded field holds something that the user would want to be reminded of. */
export function isSet(field: Field, entry: Entry | undefined): boolean {
  if (field.kind === "flag") return isTicked(entry) !== isTicked(field.initial);
  if (isTypedRows(entry)) return !entry.rows.flat().every(isBlank);
  const text = typeof entry === "object" ? "cells" : String(entry ?? "").trim();
  return text !== "" && !(field.kind === "choice" && text === field.initial);
}

export function isShown(field: Field, entries: Entries): boolean {
  return (
    !field.isReplaced?.(entries) && (field.applies?.(entries) !== false || isSet(field, entries[field.key]))
  );
}

/** What a box shows. A number came from a cell, and stays exact in the entries until the user edits it. */
export function entryText(field: Field, entry: Entry | undefined, conventions: Conventions): string {
  if (typeof entry !== "number") return String(entry ?? "");
  if (field.kind === "date") return dateText(entry + (conventions.date1904 ? DAYS_TO_1904 : 0));
  return typedText(field.kind === "percent" ? entry * 100 : entry, conventions.separators);
}
