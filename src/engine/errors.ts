/** "invalid" is bad input; "noAnswer" is a fair question that has no answer. */
export type LoanErrorKind = "invalid" | "noAnswer";

/** A piece of a message. `text` is how the worksheet functions word it. */
export type MessagePart = { text: string } & (
  | { is: "words" | "unknown" }
  | { is: "value"; value: string | number }
  | { is: "field"; field: string }
  | { is: "choice"; field: string; value: string }
);

/** A form's own words for a field's choice, and for "an unknown". */
interface Wording {
  choice?(field: string, value: string): string | undefined;
  unknown?: string;
}

type Names = Readonly<Record<string, string | undefined>>;
type Tag<Result> = (sentence: readonly string[], ...values: (string | number | MessagePart[])[]) => Result;

/** A refusal that names the argument at fault, its value and the mend. */
export class LoanError extends Error {
  override readonly name = "LoanError";
  /** The argument or option at fault: the first that the message names. */
  readonly field: string | undefined;
  readonly parts: readonly MessagePart[];

  constructor(
    readonly kind: LoanErrorKind,
    sentence: string | readonly MessagePart[],
    readonly code: string = kind,
  ) {
    const parts = typeof sentence === "string" ? phrase([sentence]) : sentence;
    super(parts.map(({ text }) => text).join(""));
    this.parts = parts;
    this.field = parts.find((part) => part.is === "field")?.field;
  }

  /** The message with each name replaced by its label, where there is one. */
  inWords(label: (name: string) => string | undefined, wording: Wording = {}): string {
    const reworded = (part: MessagePart): string | undefined => {
      if (part.is === "field") return label(part.field);
      if (part.is === "choice") return wording.choice?.(part.field, part.value);
      return part.is === "unknown" ? wording.unknown : undefined;
    };
    return this.parts.reduce((said, part) => {
      const label = reworded(part);
      if (label === undefined) return said + part.text;
      // The article was chosen for the name, and must suit the label.
      return said.replace(/\ban? $/, /^(?:[aeio]|u[np])/i.test(label) ? "an " : "a ") + label;
    }, "");
  }

  /** The same refusal for a caller that knows its arguments by other names. */
  renamed(names: Names): LoanError {
    const parts = this.parts.map((part) =>
      part.is === "field" ? named(names[part.field] ?? part.field) : part,
    );
    return new LoanError(this.kind, parts, this.code);
  }

  /** The same refusal for one place in a range, such as "row 7". Its columns have headings, and are no fields. */
  within(range: string, place: string, headings: Names): LoanError {
    const parts = this.renamed(headings).parts.map((part) => ("field" in part ? words(part.text) : part));
    return new LoanError(this.kind, phrase`{${range}}, ${place}: ${parts}`, this.code);
  }
}

const words = (text: string): MessagePart => ({ is: "words", text });
const named = (field: string): MessagePart => ({ is: "field", field, text: field });

/** Marks are read in the sentence alone, so a value is never taken for one. "{}" stands where a value goes. */
const MARK = /\{(\{\}|\?|\w*|\w+=[\w/]+)\}/;

/**
 * Words with marks: `{nper}` or `{${name}}` is a field, `{method=zero}` one of its choices, and `{?}` is
 * "an unknown". A number is shown with its thousands set apart. A line break is a space.
 */
export const phrase: Tag<MessagePart[]> = (sentence, ...values) => {
  const pieces = sentence.join("{}").replace(/\n +/g, " ").split(MARK);
  return pieces.flatMap((piece, at): MessagePart | MessagePart[] => {
    if (at % 2 === 0) return piece ? words(piece) : [];
    if (piece === "?") return { is: "unknown", text: 'an unknown ("?")' };
    if (piece === "{}") return named(String(values.shift()));
    const [field, choice] = piece.split("=");
    if (field) return choice ? choicesOf(field, [choice]) : named(field);
    const value = values.length > 0 ? values.splice(0, 1)[0] : "{}";
    if (Array.isArray(value)) return value;
    return { is: "value", value, text: typeof value === "string" ? value : shown(value) };
  });
};

/** Choices of a field, as "a", "b" or "c". */
export function choicesOf(
  field: string,
  values: readonly string[],
  quote = '"',
  last = " or ",
): MessagePart[] {
  return values.flatMap((value, at): MessagePart[] => [
    ...(at > 0 ? [words(at === values.length - 1 ? last : ", ")] : []),
    { is: "choice", field, value, text: quote + value + quote },
  ]);
}

/** Takes a code that never changes, then a `phrase`: invalid("missing")`{${name}} is empty.` */
export function invalid(code: string): Tag<LoanError> {
  return (...sentence) => new LoanError("invalid", phrase(...sentence), code);
}

export function noAnswer(code: string): Tag<LoanError> {
  return (...sentence) => new LoanError("noAnswer", phrase(...sentence), code);
}

/** Does `work`, and puts any refusal of it in the caller's terms. */
export function rewording<T>(work: () => T, reword: (error: LoanError) => LoanError): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof LoanError ? reword(error) : error;
  }
}

/** The same for a caller that only knows the arguments by other names. */
export function renaming<T>(names: Names, work: () => T): T {
  return rewording(work, (error) => error.renamed(names));
}

/** Undefined where `work` is refused: for any reason, or for one of the `codes`. */
export function ifAny<T>(work: () => T, codes?: readonly string[]): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LoanError && (codes?.includes(error.code) ?? true)) return undefined;
    throw error;
  }
}

/** A figure to the 15 digits that a cell keeps. */
export function inCellDigits(figure: number): number {
  return Number(figure.toPrecision(15));
}

/** A value as a message shows it: short, and the same in every locale. */
export function shown(value: unknown): string {
  if (typeof value === "string") return `"${value.length > 30 ? `${value.slice(0, 29)}…` : value}"`;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return value === null || value === undefined ? "empty" : "not a plain value";
  const [whole, decimals] = String(inCellDigits(value)).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ",");
  return decimals ? `${grouped}.${decimals}` : grouped;
}

export function shownPercent(rate: number): string {
  return `${shown(Number((rate * 100).toPrecision(10)))}%`;
}

/** "a, b or c" */
export function listed(items: readonly (string | number)[], last = "or"): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(", ")} ${last} ${items[items.length - 1]}`
    : items.join("");
}

/** The first items, and then "and 3 more". */
export function firstFew(items: readonly (string | number)[], most = 6): string[] {
  const more = items.length - most;
  return [...items.slice(0, most).map(String), ...(more > 0 ? [`and ${shown(more)} more`] : [])];
}

/** "1 row", "1,200 rows" */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${shown(count)} ${count === 1 ? one : many}`;
}

export function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}
