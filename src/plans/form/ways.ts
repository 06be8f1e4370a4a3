import { optional, type Question } from "./questions";

/** A choice among the ways in which a document states one thing, and each way's fields. The first is the default. */
export function statedAs(
  label: string,
  ways: Record<string, [label: string, ...fields: Question[]]>,
): Question[] {
  const choices = Object.entries(ways).map(([value, [words]]) => ({ value, label: words }));
  const [{ value: usual, label: placeholder }] = choices;
  const more = { choices, initial: usual, unless: usual, placeholder };
  return [
    optional("stated", "choice", label, "Choose what your document states.", more),
    ...Object.entries(ways).flatMap(([way, [, ...fields]]) =>
      fields.map((field): Question => ({ ...field, isReplaced: ({ stated }) => (stated || usual) !== way })),
    ),
  ];
}
