import type { IFunction } from "custom-functions-metadata";
import { exampleFormula } from "../cells/examples";
import { type FunctionId, optionsOf } from "../cells/options/accepted";
import { inSyntax, syntax } from "../cells/syntax";
import { byTopic } from "../cells/topics";
import { applying } from "../engine/lists";
import { readMetadata } from "./metadata";

export const code = (text: string): string => `\`${text}\``;

function section(described: IFunction, returns: string | undefined): string {
  const id = described.id as FunctionId;
  const options = optionsOf(id).map(({ name }) => `[${name}](#${name.toLowerCase()}-option)`);
  const parameters = described.parameters.filter(({ repeating }) => !repeating);
  const lines = applying(
    parameters.map((parameter) => `${code(inSyntax(parameter))}: ${parameter.description}`),
    options.length > 0 && `Options: ${options.join(", ")}.`,
    `Result: ${returns}`,
    `Example: ${code(exampleFormula(id))}`,
  );
  return [`### ${id}`, code(syntax(described)), described.description, list(lines)].join("\n\n");
}

export function list(lines: string[]): string {
  return lines.map((line) => `- ${line}`).join("\n");
}

/** Each option once, with a line for each meaning that it has. */
function optionSections(functions: IFunction[]): string[] {
  const meanings = new Map<string, Map<string, string[]>>();
  for (const { id } of functions) {
    for (const { name, help, choices, default: byDefault } of optionsOf(id as FunctionId)) {
      const words = choices && `One of ${choices.map(({ value }) => code(value)).join(", ")}.`;
      const meaning = [help, words, byDefault && `Default: ${byDefault}.`].filter(Boolean).join(" ");
      const known = meanings.get(name) ?? new Map<string, string[]>();
      meanings.set(name, known.set(meaning, [...(known.get(meaning) ?? []), id]));
    }
  }
  return [...meanings]
    .sort(([one], [other]) => one.localeCompare(other, "en"))
    .map(([name, known]) => {
      const lines = [...known].map(([meaning, ids]) => `${ids.join(", ")}: ${meaning}`);
      return `### ${name} option\n\n${known.size === 1 ? [...known.keys()][0] : list(lines)}`;
    });
}

/** docs/functions.md, from what the help pages are made of. */
export async function functionReference(): Promise<string> {
  const { functions, returns } = await readMetadata();
  const topics = byTopic(functions);
  const links = (listed: IFunction[]): string =>
    listed.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(", ");
  const parts = [
    "# Function reference",
    "<!-- Written by `npm run reference`. Change the functions' JSDoc or the options' descriptions instead. -->",
    "`rate`, `nper` and `pv` mean what they mean in `PMT`, with no signs. [Options](#options) come last, as pairs of name and value or as a two-column range.",
    list(topics.map(([topic, listed]) => `${topic}: ${links(listed)}`)),
    ...topics.flatMap(([topic, listed]) => [
      `## ${topic}`,
      ...listed.map((described) => section(described, returns[described.id])),
    ]),
    "## Options",
    ...optionSections(topics.flatMap(([, listed]) => listed)),
  ];
  return `${parts.join("\n\n")}\n`;
}
