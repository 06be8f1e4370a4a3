import { isBlank } from "../../cells/values";
import type { Entries, Field, RowLayout } from "../plan";

export type RowField = RowLayout["fields"][number];

export function rowField(
  key: string,
  kind: Field["kind"],
  label: string,
  more: Partial<RowField> = {},
): RowField {
  return { key, kind, label, help: "", required: true, ...more };
}

export const DATE_FIELD = rowField("when", "date", "Date");
export const AMOUNT_FIELD = rowField("amount", "amount", "Amount");
export const RATE_FIELD = rowField("rate", "percent", "Annual rate");

const EVERY_PAYMENT = "1";
export const FREQUENCY_CHOICES = [
  { value: "weekly", label: "Weekly" },
  { value: "biweekly", label: "Every two weeks" },
  { value: "monthly", label: "Monthly" },
  { value: "quarterly", label: "Quarterly" },
  { value: "semiannually", label: "Twice a year" },
  { value: "yearly", label: "Yearly" },
];
const REPEATS = [{ value: EVERY_PAYMENT, label: "Every payment" }, ...FREQUENCY_CHOICES];

export function hasDates({ startDate }: Entries): boolean {
  return !isBlank(startDate);
}

/** Rows of a time and an amount, which may say how often it repeats and until when. */
export function withRepeats({ noun, fields }: RowLayout, isDated: boolean): RowLayout {
  const once = { required: false, placeholder: "Once" };
  const toEnd = { required: false, placeholder: "The end" };
  const repeats = isDated
    ? [
        rowField("every", "count", "Repeat", { ...once, choices: REPEATS }),
        rowField("last", "date", "Until", toEnd),
      ]
    : [
        rowField("every", "count", "Every … payments", once),
        rowField("last", "count", "Until payment no.", toEnd),
      ];
  return { noun, fields: [...fields, ...repeats], lone: ["", null, EVERY_PAYMENT, ""] };
}
