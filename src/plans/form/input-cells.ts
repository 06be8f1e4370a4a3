import type { Range } from "../../cells/values";
import { capitalised } from "../../engine/errors";
import type { RoundingTerms } from "../../engine/exact/money";
import { f, type Formula, named } from "../../workbook/formula";
import { working } from "../../workbook/formula-kit";
import type { Display, Input, InputList, Line, Value } from "../../workbook/spec";
import type { FieldKind } from "../plan";
import { roundProduct, roundSum } from "../sheet/rounding";
import { type Answers, isShare, type Question } from "./questions";

export type InputCell = Input &
  Pick<Question, "bounds"> & { isChoice: boolean; isInYears?: boolean; choices?: string[] };

/** Ends the name of a cell that holds a share of the loan in place of an amount. */
export const SHARE = "Share";

/** How an answer of each kind is shown. Most kinds have a display of the same name. */
function displayOf(kind: FieldKind): Display {
  return kind === "amount" || kind === "range" ? "money" : kind === "choice" ? "text" : kind;
}

/** A cell, or a list of cells, for every answer given. A share has a working too, which holds its amount. */
export function inputCells(
  questions: readonly Question[],
  answers: Answers,
  rounding: RoundingTerms = { decimals: "none" },
): { inputs: InputCell[]; lists: InputList[]; shares: Line[] } {
  const shares: Line[] = [];
  const inputs: InputCell[] = [];
  const lists: InputList[] = [];
  for (const question of questions) {
    const { key, kind, label, bounds, cell = { name: capitalised(key), label } } = question;
    const answer = answers[key];
    if (answer === undefined || cell === false) continue;
    if (isShare(answer)) {
      const name = cell.name + SHARE;
      inputs.push({ name, label, display: "percent", isChoice: false, value: answer.share });
      if (question.shareOf !== false)
        shares.push(working(cell.name, label, "money", shareFormula(named(name), question, rounding)));
    } else if (typeof answer === "object") {
      const rows: Range = answer.map((row) => (Array.isArray(row) ? row : [row]));
      lists.push({ ...cell, ...question.list?.(answers), rows } as InputList);
    } else {
      // A range may hold one figure in place of its list, such as a prepayment in every period.
      const listed = question.list?.(answers).columns.at(-1)?.display;
      const display = question.isTerm ? "count" : (listed ?? displayOf(kind));
      const isChoice = kind === "choice" || kind === "flag";
      const isUnbounded = bounds === "lumpSum" ? answers.smallSums : bounds === "positive" && answer === 0;
      inputs.push({
        display,
        ...cell,
        bounds: isUnbounded ? undefined : bounds,
        isChoice,
        choices:
          kind === "flag" ? ["0", "1"] : question.choices?.map(({ value }) => String(spelledOut(value))),
        isInYears: question.isTerm && answers.termUnit === "years",
        value: kind === "choice" ? spelledOut(answer) : answer,
      });
    }
  }
  return { inputs, lists, shares };
}

function shareFormula(share: Formula, { shareOf }: Question, rounding: RoundingTerms): Formula {
  if (!shareOf) return roundSum(f`${share}*Amount`, rounding);
  return roundProduct(f`${share}*${roundSum(named(shareOf), rounding)}`, rounding);
}

/** "digitsUp" as "Digits up", which the functions read as the same word. */
function spelledOut(choice: Value): Value {
  if (typeof choice !== "string" || choice === "") return choice;
  return capitalised(
    choice.replace(/([a-z])([A-Z])/g, (_, end: string, start: string) => `${end} ${start.toLowerCase()}`),
  );
}
