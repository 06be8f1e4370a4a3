import { type FunctionId, optionsOf } from "../../cells/options/accepted";
import { type OptionDescription, type OptionName, OPTIONS } from "../../cells/options/descriptions";
import { KINDS } from "../../cells/options/kinds";
import { capitalised } from "../../engine/errors";
import type { Question } from "./questions";
import { rangeQuestion } from "./ranges";
import { AMOUNT_FIELD } from "./row-layouts";

/** Options by the fold that holds them. Those under "" are always in view. */
export type Folds = Record<string, OptionName[]>;

const ROUNDING: OptionName[] = [
  "rounding",
  "paymentUnit",
  "interestRounding",
  "decimals",
  "ties",
  "smallSums",
];

/** Where a field differs from what the option's description would make of it. */
const IN_A_FORM: Partial<Record<OptionName, Partial<Question>>> = {
  decimals: {
    kind: "choice",
    help: "The digits after the point in every amount.",
    choices: ["0", "1", "2", "3", "4", "none"].map((value) => ({
      value,
      label: value === "none" ? "Unrounded" : value,
    })),
    initial: "2",
    unless: 2,
  },
  principals: { rows: () => ({ noun: "principal part", fields: [AMOUNT_FIELD] }) },
  step: { bounds: "signed" },
  growth: { bounds: "signed" },
  balloon: { bounds: "lumpSum" },
  oddDayCount: { initial: undefined, unless: undefined, placeholder: "The loan's" },
  penalty: { bounds: "lumpSum" },
  focal: { placeholder: "The last payment" },
};

/** A function's options as questions, from their descriptions. Those for rounding come last, if it has them. */
export function optionQuestions(
  id: FunctionId,
  folds: Folds,
  more: Partial<Record<OptionName, Partial<Question>>> = {},
): Question[] {
  const described = optionsOf(id);
  return Object.entries({ ...folds, Rounding: ROUNDING }).flatMap(([fold, names]) =>
    names.flatMap((key) => {
      const option = described.find(({ name }) => name === key);
      if (!option) return [];
      return { ...questionOf(key, option), group: fold || undefined, ...IN_A_FORM[key], ...more[key] };
    }),
  );
}

function questionOf(key: OptionName, option: OptionDescription): Question {
  const { label, helpInForm: help = option.help, choices } = option;
  if (choices) {
    // The first choice is the default, which needs neither a cell nor an argument.
    const [{ value, label: placeholder }] = choices;
    return { key, label, help, kind: "choice", choices, initial: value, placeholder, unless: value };
  }
  const kind = KINDS[option.kind].field?.kind ?? "range";
  const placeholder = option.default && capitalised(option.default);
  if (kind === "flag") return { key, label, help, kind, unless: 0 };
  const bounds = option.zeroCounts ? undefined : "positive";
  const mayBeShare = option.kind === "amountOrShare";
  return { key, label, help, kind, placeholder, bounds, mayBeShare, ...rangeQuestion(key, option.kind) };
}

/** One option as a question, with what differs in this form. */
export function optionQuestion(key: OptionName, more?: Partial<Question>): Question {
  return { ...questionOf(key, OPTIONS[key]), ...more };
}

/** The options that were given, as the engine's terms. */
export function givenOptions<Terms>(asked: readonly (string | Question)[], given: object): Partial<Terms> {
  const answers = given as Record<string, unknown>;
  const keys = asked.map((each) => (typeof each === "string" ? each : each.key));
  const found = keys.filter((key) => answers[key] !== undefined).map((key) => [key, answers[key]]);
  return Object.fromEntries(found) as Partial<Terms>;
}
