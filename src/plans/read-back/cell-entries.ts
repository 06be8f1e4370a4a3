import { isBlank, type Range, withoutBlankEnd, wordKey } from "../../cells/values";
import { TYPED_NAMES } from "../account/formulas/typed-rows";
import { SHARE } from "../form/input-cells";
import type { Question } from "../form/questions";
import { shareText } from "../links/link";
import type { Entries, Entry, Field } from "../plan";

/** The values of a sheet's named cells, by their names. */
export type Named = Readonly<Record<string, Range>>;

/** The form has one unit for all its terms: years if the sheet's Years cell still gives its payments, else payments. */
export function termsIn(fields: readonly Question[], entries: Partial<Entries>, { Years }: Named): Entries {
  const [years, perYear] = [Years?.[0]?.[0], Number(entries.perYear)];
  const others = fields
    .filter(
      ({ key, isTerm, bareUnit }) => isTerm && !bareUnit && key !== "term" && entries[key] !== undefined,
    )
    .map(({ key }) => [key, Number(entries[key]) / perYear] as const);
  if (entries.maturity !== undefined) {
    const inPayments = others.map(([key]) => [key, `${entries[key]} payments`]);
    return { termUnit: "date", ...Object.fromEntries(inPayments) };
  }
  const areWhole = others.every(([, length]) => Number.isInteger(length));
  if (typeof years !== "number" || years * perYear !== entries.term || !areWhole)
    return { termUnit: "payments" };
  return { termUnit: "years", term: years, ...Object.fromEntries(others) };
}

/** What the named cells hold, as their field would hold it. */
export function entryOf(field: Field, name: string, named: Named): Entry | undefined {
  const rows = rowsOf(name, named);
  if (field.kind === "range") {
    const used = withoutBlankEnd(rows);
    return used.length > 0 ? used : undefined;
  }
  const value = rows[0]?.[0] as Exclude<Entry, Range>;
  if (isBlank(value)) return undefined;
  if (field.kind === "amount" && name.endsWith(SHARE) && typeof value === "number") return shareText(value);
  if (field.kind === "flag" && typeof value === "number") return value !== 0;
  if (field.kind === "text") return String(value);
  return field.choices?.find((choice) => wordKey(choice.value) === wordKey(String(value)))?.value ?? value;
}

function rowsOf(name: string, named: Named): Range {
  if (name === "ExtraByRow") return extras(named);
  if (name === "RateByRow") return rateChanges(named);
  if (!TYPED_NAMES.includes(name)) return named[name];
  // An account's three columns are one list.
  return named[name].map((_, row) => TYPED_NAMES.map((column) => named[column]?.[row]?.[0]));
}

/** What is typed in a row past the end of a dated plan has no date, and no effect. */
function extras({ ExtraByRow, DateByRow, Extra, Recurring, Periods }: Named): Range {
  const whenOf = (row: number): unknown => (DateByRow ? DateByRow[row]?.[0] : row + 1);
  const rows = ExtraByRow.map(([amount], row) => [whenOf(row), amount]);
  const isDue = ([when, amount]: unknown[]): boolean => !isBlank(when) && !isBlank(amount) && amount !== 0;
  const typed = rows.filter(isDue);
  const recurring = Recurring?.filter((row) => !row.every(isBlank)) ?? [];
  if (recurring.length > 0) return [...recurring, ...typed.map((row) => [...row, "", ""])];
  if (typed.length === 0 || !Extra) return typed;
  // The column adds to an amount for every period, and one field has to hold both.
  const term = Periods?.[0]?.[0];
  const regular = rows
    .slice(0, typeof term === "number" ? term : undefined)
    .map(([when]) => [when, Extra[0][0]]);
  return [...typed, ...regular.filter(isDue)];
}

/** A row's rate runs from the start of its period: on a dated sheet, from the due date above. */
function rateChanges({ RateByRow, DateByRow, StartDate }: Named): Range {
  return RateByRow.flatMap(([rate], row) => {
    if (isBlank(rate) || (DateByRow && isBlank(DateByRow[row]?.[0]))) return [];
    return [[DateByRow ? (DateByRow[row - 1] ?? StartDate?.[0])?.[0] : row + 1, rate]];
  });
}
