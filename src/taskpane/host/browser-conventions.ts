import { localeConventions } from "../../plans/locale";
import type { Conventions } from "../../plans/plan";

/** Outside Excel, the browser's language says how numbers and dates are written. */
export function browserConventions(language: string): Conventions {
  const parts = new Intl.NumberFormat(language, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const sign = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  const separators = { decimal: sign("decimal") ?? ".", thousands: sign("group") ?? "," };
  return { separators, ...localeConventions(language), date1904: false };
}
