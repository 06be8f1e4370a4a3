import type { Job } from "../cells/pacing";
import type { ReadingOptions } from "../cells/tables/kind";
import { invalid, LoanError, shown } from "../engine/errors";
import type { RoundingTerms } from "../engine/exact/money";
import { checkCount } from "../engine/limits";
import { applying, type Applying } from "../engine/lists";
import { f } from "../workbook/formula";
import type { InputList } from "../workbook/spec";
import { tableByYear, timeColumn, type YearTerms } from "./by-year";
import { problemOf, readAnswers } from "./form/answers";
import { type InputCell, inputCells } from "./form/input-cells";
import { type Answers, type Question, sheetQuestions } from "./form/questions";
import { columnSentences, readingNotes, readingOptions, withColumns } from "./form/tables";
import { marketNotes } from "./markets";
import { PLAN_NAMES } from "./names";
import type {
  Conventions,
  Entries,
  Figure,
  Note,
  Outcome,
  Output,
  Plan,
  Problem,
  Readings,
  Result,
  Worked,
} from "./plan";
import { afterSlips, feeOnBalanceNotes, notesOf, probableSlips } from "./second-look";
import { withoutProofs } from "./sheet/lean";
import { digitsFaults, whyTooLong, whyTooManyDigits } from "./sheet/limits";
import { extended, type Live } from "./sheet/live-sheet";
import { roundingNote } from "./sheet/notes";
import { withOptionRanges } from "./sheet/option-ranges";
import { sheetSpec } from "./sheet/sheet-spec";
import { withSeparators } from "./wording";

/** The decimals that unrounded figures are shown with. */
export const TEXTBOOK_DECIMALS = 4;

/** A plan's result, and how to make it live. */
export interface Draft extends Omit<Result, "figures" | "notes">, Pick<Worked, "aboutFormulas"> {
  figures: Applying<Figure>;
  /** A bare sentence is a warning. */
  notes?: Applying<Note | string>;
  /** The answers that the plan was worked out from, where they are not those given. The sheet's cells hold these. */
  restated?: object;
  /** How the last table is posted. A valuation posts nothing, and shows cents. */
  rounding?: RoundingTerms;
  /** Whether its rows are what happened, so that it has no regular amount to round. */
  isRecord?: boolean;
  /** The conventions that the figures follow, besides rounding: a sentence each, for the sheet. */
  conventions?: Applying<string>;
  /** The rows of an undated table in a year, where those are not the payments a year. */
  rowsPerYear?: YearTerms["rows"];
  /** Input lists that the plan lays out itself. */
  lists?: Applying<InputList>;
  /** Inputs that the plan worked out itself. */
  found?: InputCell[];
  /** For a plan whose sheet is not its tables. Its formulas only add up, so the limits on formulas do not hold. */
  values?: Live;
  formulas: Live;
  function: Live;
}

interface Definition<Given> extends Pick<Plan, "id" | "summary"> {
  /** What heads a sheet that is given no title. */
  title: string;
  questions: Question[];
  /** Whether its table can have dates. By default, if the form asks for one. */
  hasDates?: boolean;
  /** `given` has an answer of its field's kind for every required field. A refusal is a LoanError. */
  draft(given: Given, conventions: Conventions, form: Form): Draft | Job<Draft>;
}

/** For a plan that reads a table itself. */
export interface Form {
  /** The options to read a field's table with. `used` are the columns that count, where not all do. */
  reading(key: string, used?: readonly string[]): Conventions & ReadingOptions;
}

const TOO_LARGE: Problem = {
  field: "term",
  message:
    "At this rate and over this term, the figures grow past what a cell holds. Lower the rate or the term.",
};

function fitsCells({ figures, tables }: Draft): boolean {
  const fits = (value: unknown): boolean => typeof value !== "number" || Number.isFinite(value);
  return (
    applying(...figures).every(({ value }) => fits(value)) &&
    tables.every(({ columns }) => columns.every(({ values = [] }) => values.every(fits)))
  );
}

/** The plan's formulas, within the limits that hold for every plan's. */
function limitedFormulas({ formulas, tables, rounding = { decimals: "none" } }: Draft): Live {
  if (typeof formulas === "string") return formulas;
  const long = tables[tables.length - 1];
  const build: Live = (isLean) => {
    const sheet = formulas(isLean);
    return extended(sheet, { faults: digitsFaults(sheet.tables[0], rounding) });
  };
  return whyTooLong(long.room) ?? whyTooManyDigits(long, rounding) ?? build;
}

function yearTerms({ tables, rowsPerYear }: Draft, { perYear, yearEnd }: Answers): YearTerms {
  const rows =
    rowsPerYear ??
    (perYear ? { value: Number(perYear), formula: f`PerYear` } : { value: 12, formula: f`12` });
  if (yearEnd === undefined) return { rows };
  if (tables.some((table) => ["date", "month"].includes(timeColumn(table)?.id ?? ""))) {
    return { rows, yearEnd: checkCount("yearEnd", Number(yearEnd), 1, 12) };
  }
  throw invalid("needsDates")`{yearEnd} applies only to a plan with dates. Give those, or leave it empty.`;
}

/** It becomes part of a number format, where other characters have meanings of their own. */
function checkedCurrency(currency: Answers[string]): string | undefined {
  if (currency === undefined || /^[\p{L}\p{Sc}.]{1,5}$/u.test(String(currency)))
    return currency as string | undefined;
  throw invalid(
    "notCurrency",
  )`{currency} is ${shown(currency)}. Give a code or a sign of up to five characters, such as EUR.`;
}

export function definePlan<Given>(definition: Definition<Given>): Plan {
  const { id, summary } = definition;
  const hasDates = definition.hasDates ?? definition.questions.some(({ kind }) => kind === "date");
  const questions = [
    ...definition.questions.flatMap(withColumns),
    ...sheetQuestions(definition.title, hasDates),
  ];

  function* work(entries: Entries, conventions: Conventions): Job<Outcome> {
    const readings: Readings = {};
    const { answers, problems } = yield* readAnswers(questions, entries, conventions, readings);
    if (problems.length > 0) return { problems, readings };
    const form: Form = {
      reading(key, used) {
        const question = questions.find((each) => each.key === key)!;
        return {
          ...conventions,
          ...readingOptions(question, entries, readings, used),
        };
      },
    };
    try {
      const drafted = definition.draft(answers as Given, conventions, form);
      const draft = "tables" in drafted ? drafted : yield* drafted;
      if (!fitsCells(draft)) return { problems: [TOO_LARGE] };
      return {
        worked: worked(draft, { ...answers, ...draft.restated }, readings, conventions, entries),
        readings,
      };
    } catch (error) {
      if (!(error instanceof LoanError)) throw error;
      return {
        problems: [error.code === "beyondCell" ? TOO_LARGE : problemOf(error, questions, conventions)],
        readings,
      };
    }
  }

  function worked(
    draft: Draft,
    answers: Answers,
    readings: Readings,
    { date1904 = false, separators }: Conventions,
    entries: Entries,
  ): Worked {
    const { tables, charts, tieOut, rounding } = draft;
    const figures = applying(...draft.figures);
    const written = (text: string): string => withSeparators(text, separators);
    const notes = [
      ...afterSlips(probableSlips(questions, answers, entries), notesOf(...(draft.notes ?? []))),
      ...readingNotes(questions, readings),
      ...feeOnBalanceNotes(answers),
      ...marketNotes(entries.market, id, questions, answers),
    ].map((note) => ({ ...note, text: written(note.text), details: note.details?.map(written) }));
    const decimals = rounding?.decimals === "none" ? TEXTBOOK_DECIMALS : (rounding?.decimals ?? 2);
    const years = yearTerms(draft, answers);
    const result = { figures, notes, tables, byYear: tableByYear(tables, years), charts, tieOut };
    const currency = checkedCurrency(answers.currency);
    const outputs: Record<Output, Live> = {
      formulas: draft.values ? draft.formulas : limitedFormulas(draft),
      function: draft.function,
      values: draft.values ?? (() => ({ tables })),
    };
    return {
      ...result,
      decimals,
      aboutFormulas: draft.aboutFormulas,
      previewsBothCharts: draft.previewsBothCharts,
      loan: draft.loan,
      unavailable: Object.fromEntries(Object.entries(outputs).filter(([, live]) => typeof live === "string")),
      spec(output, isLean = false) {
        const build = outputs[output];
        if (typeof build === "string") throw new Error(build);
        const { inputs, lists, shares } = inputCells(questions, answers, rounding);
        const title = String(answers.title ?? definition.title);
        const heading = {
          planId: id,
          isLean,
          title,
          decimals,
          date1904,
          currency,
          years,
          notes: applying(
            ...(draft.conventions ?? []),
            roundingNote(rounding, draft.isRecord),
            columnSentences(questions, readings),
          ),
          inputs: applying(draft.found, inputs),
          shares,
          lists: applying(lists, ...(draft.lists ?? [])),
        };
        const sheet = isLean ? withoutProofs(build(isLean), result) : build();
        const byYear = sheet.addsRows ? tableByYear(sheet.tables, years) : result.byYear;
        const spec = sheetSpec(heading, { ...result, byYear }, output, sheet);
        return output === "function" ? withOptionRanges(spec) : spec;
      },
    };
  }

  return { id, name: PLAN_NAMES[id], summary, fields: questions, work };
}
