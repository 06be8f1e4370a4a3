import { invalid, type LoanError, shown } from "../../engine/errors";
import { nearestWord, readFlag, spellingKey } from "../read/words";
import { isBlank, isBlankOrZero, isOneCell, type Range, wordKey } from "../values";
import { ACCEPTED, type FunctionId, type NamedOption, optionsOf } from "./accepted";
import { OPTIONS } from "./descriptions";
import { KINDS } from "./kinds";
import { type OptionArguments, optionPairs } from "./pairs";

const byName = new Map<FunctionId, Map<string, NamedOption>>();

/** Options are kept by their exact names as well as their tidied ones, because tidying a name is slow. */
function namedOptions(id: FunctionId): Map<string, NamedOption> {
  const options = new Map<string, NamedOption>();
  for (const option of optionsOf(id)) options.set(option.name, option).set(wordKey(option.name), option);
  byName.set(id, options);
  return options;
}

function optionNamed(id: FunctionId, name: string): NamedOption | undefined {
  const options = byName.get(id) ?? namedOptions(id);
  return options.get(name) ?? (name in OPTIONS ? undefined : options.get(spellingKey(name)));
}

function unknownOption(id: FunctionId, name: string): LoanError {
  const key = spellingKey(name);
  const elsewhere = Object.keys(OPTIONS).find((each) => wordKey(each) === key);
  if (elsewhere)
    return invalid("cannotApply")`{${elsewhere}} is an option of other functions, and cannot apply to ${id}.
      Leave it out.`;
  const owner = optionsOf(id).find(({ choices }) => choices?.some(({ value }) => wordKey(value) === key));
  const mend = owner
    ? `Put "${owner.name}" before it`
    : `The nearest is "${nearestWord(name, ACCEPTED[id])}"`;
  return invalid("unknownOption")`{options} has ${shown(name)}, which is no option of ${id}. ${mend}.`;
}

/**
 * The options given, under their proper names and read by their descriptions. `Terms` is the engine's
 * type for them: the engine checks each value's range, and how they combine.
 */
export function readOptions<Terms extends object>(id: FunctionId, args: OptionArguments): Partial<Terms> {
  const terms: Record<string, unknown> = {};
  if (!args?.length) return terms as Partial<Terms>;
  const given = new Map<NamedOption, Range>();
  const leftEmpty: string[] = [];
  for (const { name, value, rest, mayBeTitle } of optionPairs(args)) {
    const option = optionNamed(id, name);
    // Several words with no value are the range's title. One word is more likely a misspelt option.
    if (!option && mayBeTitle && name.includes(" ")) continue;
    if (!option) throw unknownOption(id, name);
    if (!value) throw invalid("missing")`{${option.name}} has no value. Put one after its name.`;
    const isEmpty = value.every((cells) => cells.every(isBlank));
    const isZero = !option.zeroCounts && isOneCell(value) && isBlankOrZero(value[0][0]);
    // A range kept for prepayments counts as given while it is empty, so extraEffect may go with it.
    // So does one for an index, or the margin would pass for the whole rate.
    const isKeptRange = (option.kind === "prepayments" || option.kind === "fixings") && !isOneCell(value);
    if (isEmpty) leftEmpty.push(option.name);
    if (isZero || (isEmpty && !isKeptRange)) continue;
    if (given.has(option)) throw invalid("givenTwice")`{${option.name}} is given twice. Keep one.`;
    given.set(option, rest && KINDS[option.kind].fillsRow ? [rest] : value);
  }
  const dateSystem = optionNamed(id, "date1904");
  const dated = dateSystem !== undefined;
  const system = dateSystem && given.get(dateSystem);
  const date1904 = system ? readFlag("date1904", system[0][0]) : false;
  for (const [{ name, kind, choices, qualifies }, value] of given) {
    terms[name] = KINDS[kind].fromCells(name, value, { dated, date1904, choices });
    // A range kept for new rates may still be empty, while an option already says what they are to change.
    if (qualifies && leftEmpty.includes(qualifies)) terms[qualifies] ??= [];
  }
  return terms as Partial<Terms>;
}

/** For a function that takes single values and then options. `readers` names the values, in their order. */
export function readTerms<Terms extends object>(
  id: FunctionId,
  args: unknown[],
  readers: { [Name in keyof Terms]?: (name: string, value: unknown) => Terms[Name] },
): Terms {
  const named = Object.entries(readers) as [string, (name: string, value: unknown) => unknown][];
  const terms: Record<string, unknown> = readOptions(id, args[named.length] as OptionArguments);
  named.forEach(([name, read], at) => (terms[name] = read(name, args[at])));
  return terms as Terms;
}
