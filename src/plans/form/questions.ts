import type { Job } from "../../cells/pacing";
import type { ReadingOptions } from "../../cells/tables/kind";
import type { Range } from "../../cells/values";
import { capitalised } from "../../engine/errors";
import { applying } from "../../engine/lists";
import type { Share } from "../../engine/loan/terms";
import type { Display, InputList, Value } from "../../workbook/spec";
import type { Conventions, Field } from "../plan";

export type Answer = Value | Share | readonly number[] | readonly (readonly (Value | undefined)[])[];
export type Answers = Readonly<Record<string, Answer | undefined>>;

/** A field, with what it takes to read its entry and to put it on a sheet. */
export interface Question extends Field {
  required?: boolean;
  /** What it may be, where that is not "0 or more". A lump sum under 1 is taken for a mistyped percentage. */
  bounds?: "positive" | "signed" | "annual" | "lumpSum";
  /** An amount that may be given as a share of the loan, such as "30%". */
  mayBeShare?: boolean;
  /** The cell of which it is a share, where that is not the amount lent. `false` if formulas use the share itself. */
  shareOf?: string | false;
  /** The answer that is the same as none. */
  unless?: Value;
  /** Its answer when it is left empty, if the other answers call for one. */
  otherwise?(answers: Answers): Value | undefined;
  /** The name by which the engine's messages know it, where that is not its key. */
  argument?: string;
  /** Its cell, where the key and the label will not do. `false` for a field that has none. */
  cell?: { name: string; label: string; display?: Display } | false;
  /** A length of time, read in the unit of the `termUnit` field and answered in periods. */
  isTerm?: boolean;
  /** For a length of time in a form whose payments a year may be left empty. */
  usualPerYear?: number;
  /** For a length of time that may be 0, and whose bare number is always in this unit. */
  bareUnit?: "payments" | "years";
  /** For a range: reads its cells, knowing the answers that are not ranges. Text that was typed has its rates in per cent. */
  readRange?(
    cells: Range,
    answers: Answers,
    how: Conventions & ReadingOptions & { isInFields?: boolean },
    isTyped: boolean,
  ): Answer | Job<Answer>;
  /** For a range: its columns on the sheet. */
  list?(answers: Answers): Pick<InputList, "columns" | "withHeadings">;
}

/** The answers to the questions that nearly every plan asks. `term` is in periods. */
export interface Credit {
  amount: number;
  annualRate: number;
  term: number;
  perYear: number;
}

/** The same, as the engine and PMT take them. */
export function inPeriods(credit: Credit): { rate: number; nper: number; pv: number } {
  return { rate: credit.annualRate / credit.perYear, nper: credit.term, pv: credit.amount };
}

/** A field that must be filled in, unless `more` says otherwise. */
export function ask(
  key: string,
  kind: Field["kind"],
  label: string,
  help: string,
  more: Partial<Question> = {},
): Question {
  const bounds = kind === "percent" ? "annual" : "positive";
  return { key, kind, label, help, required: true, bounds, ...more };
}

/** A field that may be left empty. */
export const optional: typeof ask = (key, kind, label, help, more) =>
  ask(key, kind, label, help, { required: false, ...more });

export function amount(more: Partial<Question>): Question {
  return ask("amount", "amount", "Amount", "The amount lent.", { argument: "pv", ...more });
}

export function annualRate(more: Partial<Question>): Question {
  const help = "The nominal rate for a year. It is divided by the payments a year.";
  return ask("annualRate", "percent", "Annual rate", help, { argument: "rate", ...more });
}

const TERM_UNITS = ["years", "months", "payments"];

/** The term, its unit and the payments a year. */
export function term(
  initial: { term: string; unit: string; perYear: string },
  more: Partial<Question> = {},
  noun = "payments",
): Question[] {
  const choices = TERM_UNITS.map((value) => ({
    value,
    label: capitalised(value === "payments" ? noun : value),
  }));
  const cell = { name: "Periods", label: `Number of ${noun}` };
  const length = { argument: "nper", isTerm: true, cell, initial: initial.term, ...more };
  const unit = { choices, cell: false, initial: initial.unit } as const;
  const frequency = "A number such as 12, or a word such as monthly or biweekly.";
  return [
    ask("term", "number", "Term", "The whole term, any grace included.", length),
    optional("termUnit", "choice", `${more.label ?? "Term"} in`, "What the term is counted in.", unit),
    ask("perYear", "count", `${capitalised(noun)} a year`, frequency, { initial: initial.perYear }),
  ];
}

export function isShare(answer: unknown): answer is Share {
  return typeof answer === "object" && answer !== null && "share" in answer;
}

/** What every plan asks about its sheet. */
export function sheetQuestions(title: string, hasDates: boolean): Question[] {
  const group = "The sheet";
  const currency = "A code or a sign, such as EUR or $. It labels the amounts.";
  const yearEnd = "For the table by year of a plan with dates: 1 to 12.";
  return applying(
    optional("title", "text", "Title", "Heads the sheet and names its tab.", {
      cell: false,
      placeholder: title,
    }),
    optional("currency", "text", "Currency", currency, { group }),
    hasDates && optional("yearEnd", "count", "Year ends in month", yearEnd, { group, placeholder: "12" }),
  );
}
