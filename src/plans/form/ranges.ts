import { KINDS, type ListField, type OptionKind } from "../../cells/options/kinds";
import { type NumberReader, readAnnualRate, readPercent, readRate } from "../../cells/read/number";
import { isBlank, isOneCell, type Range } from "../../cells/values";
import { invalid } from "../../engine/errors";
import type { InputList } from "../../workbook/spec";
import type { Entries } from "../plan";
import type { Answer, Answers, Question } from "./questions";
import { AMOUNT_FIELD, DATE_FIELD, RATE_FIELD, rowField, type RowField, withRepeats } from "./row-layouts";

type ListColumn = InputList["columns"][number];

const AMOUNT: ListColumn = { heading: "Amount", display: "money" };
export const DATE: ListColumn = { heading: "On", display: "date" };

/** What a row can hold: its box, its column on a sheet and, for a rate, how a selected cell is read. */
const HELD: Record<ListField["holds"], [box: RowField, column: ListColumn, readCell?: NumberReader]> = {
  amount: [AMOUNT_FIELD, AMOUNT],
  date: [DATE_FIELD, DATE],
  rate: [{ ...RATE_FIELD, label: "Rate" }, { heading: "By month", display: "percent" }, readRate],
  annualRate: [RATE_FIELD, { heading: "Annual rate", display: "percent" }, readAnnualRate],
};

/** The columns of a list of prepayments that recur. Every is a number of payments or a word, unless formulas have to read it. */
export function recurringColumns(isDated: boolean, every: "text" | "count" = "text"): ListColumn[] {
  const display = isDated ? "date" : "count";
  return [
    { heading: "First", display },
    AMOUNT,
    { heading: "Every", display: every },
    { heading: "Last", display },
  ];
}

/** The one value of a range that has no other. */
export function onlyValue(cells: Range): unknown {
  const filled = cells.flatMap((row) => row.filter((cell) => !isBlank(cell)));
  return filled.length === 1 && cells[0].length === 1 ? filled[0] : undefined;
}

/** "12 500" is one amount with its thousands set apart, or a period and an amount. */
function refuseTwoReadings(key: string, cell: unknown, answers: Answers): void {
  const [typed, period, amount] = /^([1-9]\d{0,2}) ([1-9]\d\d.*)$/.exec(String(cell).trim()) ?? [];
  if (!typed || Number(period) > Number(answers.term ?? Infinity)) return;
  const whole = typed.replace(/ /g, "");
  throw invalid("ambiguousEvent")`{${key}} is "${typed}", which could be ${whole} in every period or ${amount}
    in period ${period}. Write ${whole} or ${period}; ${amount}.`;
}

/** A typed rate is in per cent, as in every other field. A selected cell keeps its own unit. */
export function rateReader(isTyped: boolean, readCell = readAnnualRate): NumberReader {
  return isTyped ? readPercent : readCell;
}

/** How an option whose kind is a list is entered and read, and how it stands on a sheet. */
export function rangeQuestion(key: string, kind: OptionKind, isAlwaysDated = false): Partial<Question> {
  const { listField, fromCells } = KINDS[kind];
  if (!listField) return {};
  const { noun, holds, when, mayRecur, help } = listField;
  const [box, column, readCell] = HELD[holds];
  const isDated = ({ startDate }: Answers | Entries): boolean =>
    isAlwaysDated || !when?.[1] || !isBlank(startDate);
  return {
    ...(when && { table: {}, help }),
    rows(entries) {
      if (!when) return { noun, fields: [box] };
      const dated = isDated(entries);
      const time = dated ? rowField("when", "date", when[0]) : rowField("when", "count", when[1]!);
      const layout = { noun, fields: [time, box] };
      return mayRecur ? withRepeats(layout, dated) : layout;
    },
    readRange(cells, answers, how, isTyped) {
      if (mayRecur && isOneCell(cells) && isBlank(cells[0][0])) return [];
      const dated = isDated(answers);
      const context = { ...how, form: how, dated, readRate: readCell && rateReader(isTyped, readCell) };
      // A single figure among blanks is one cell: the same amount in every period.
      const only = mayRecur ? onlyValue(cells) : undefined;
      const answer = fromCells(key, only === undefined ? cells : [[only]], context) as Answer;
      if (only !== undefined && !dated) refuseTwoReadings(key, only, answers);
      return holds === "rate" && Array.isArray(answer) && answer.length === 1 ? answer[0] : answer;
    },
    list(answers) {
      if (!when) return { columns: [column] };
      const [dated, rows] = [isDated(answers), answers[key]];
      if (Array.isArray(rows) && rows.some((row: unknown[]) => row.length > 2))
        return { columns: recurringColumns(dated) };
      return { columns: [dated ? DATE : { heading: "With payment", display: "count" }, column] };
    },
  };
}
