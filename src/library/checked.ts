import { type FunctionId, optionsOf } from "../cells/options/accepted";
import { type OptionDescription, type OptionName, OPTIONS } from "../cells/options/descriptions";
import type { FrequencyWord } from "../engine/dates/frequencies";
import { invalid, shown } from "../engine/errors";
import { ARGUMENT_KINDS, type ScriptKind } from "./arguments";
import { reportStray } from "./stray-keys";

/** A key of the terms, and what it holds. */
interface Expected extends Pick<OptionDescription, "choices"> {
  name: string;
  kind: keyof typeof ARGUMENT_KINDS;
}

interface Words {
  balloon: `${number}%`;
  costs: `${number}%`;
  perYear: FrequencyWord;
}

/** Terms in which a share may be text such as "30%", and a frequency a word. */
type Worded<Terms> = {
  [Key in keyof Terms]: Terms[Key] | (Key extends keyof Words ? Words[Key] : never);
};

/** A function's positional arguments. */
type Needs = Record<string, Expected["kind"]>;

/** They lay out a spill, so the library has no use for them. */
const FOR_CELLS: string[] = ["header", "totals", "columns", "proof", "date1904"];

export interface Strictness {
  /** Whether a key that is unknown or has no effect throws. By default it gets a warning. */
  strict?: boolean;
}

/**
 * `work` for callers whose terms come from JSON, where no compiler has looked at them. The terms may hold the
 * options of the function `id`. A null is an option not given.
 */
export function checked<Terms, Result>(
  id: FunctionId,
  needs: Needs,
  work: (terms: Terms) => Result,
  alsoTakes: OptionName[] = [],
): (terms: (Terms | Worded<Terms>) & Strictness) => Result {
  const expected: Expected[] = [
    ...Object.entries(needs).map(([name, kind]) => ({ name, kind })),
    ...optionsOf(id).filter(({ name }) => !FOR_CELLS.includes(name)),
    ...alsoTakes.map((name) => ({ ...OPTIONS[name], name })),
  ];
  const taken = [...expected.map(({ name }) => name), "strict"];

  return (terms) => {
    if (typeof terms !== "object" || terms === null || Array.isArray(terms)) {
      throw invalid("notTerms")`{terms} is ${shown(terms)}.
        Give an object with ${Object.keys(needs).join(", ")}.`;
    }
    const given = terms as Record<string, unknown>;
    const isStrict = Boolean(given.strict);
    for (const [key, value] of Object.entries(given)) {
      if (value != null && !taken.includes(key)) reportStray(key, value, taken, isStrict);
    }
    const clean: Record<string, unknown> = {};
    for (const { name, kind, choices } of expected) {
      const value = given[name];
      // A flag's false is kept, since a maturity at a month's end implies endOfMonth unless that is false.
      const isFalseFlag = kind === "flag" && value === false;
      const isLeftOut =
        value == null || (!isStrict && !isFalseFlag && standsForNone(ARGUMENT_KINDS[kind], value));
      const isNeeded = name in needs && !(name === "nper" && given.maturity);
      if (isLeftOut && !isNeeded) continue;
      clean[name] = ARGUMENT_KINDS[kind].fromScript(name, value, { dated: "startDate" in needs, choices });
    }
    return work(clean as Terms);
  };
}

/** A script leaves an option out with `flag && value` or `list.length && list`, and a form with "". */
function standsForNone({ zeroIsNone = false }: ScriptKind, value: unknown): boolean {
  return value === 0 ? zeroIsNone : value === false || value === "";
}
