/** "invalid" is bad input; "noAnswer" is a fair question that has no answer. */
export type LoanErrorKind = "invalid" | "noAnswer";

const NAME = /\{(\w+)\}/g;

/** A refusal that names the argument at fault, its value and the mend. */
export class LoanError extends Error {
  override readonly name = "LoanError";
  /** The argument or option at fault. */
  readonly field: string | undefined;

  /** `template` holds names in braces, the one at fault first, so that a form can use its own labels. */
  constructor(
    readonly kind: LoanErrorKind,
    private readonly template: string,
  ) {
    super(template.replace(NAME, "$1"));
    this.field = /\{(\w+)\}/.exec(template)?.[1];
  }

  /** The message with each name replaced by its label, where there is one. */
  inWords(label: (name: string) => string | undefined): string {
    return this.template.replace(NAME, (_, name: string) => label(name) ?? name);
  }

  /** The same refusal for a caller that knows its arguments by other names. */
  renamed(names: Readonly<Record<string, string>>): LoanError {
    return new LoanError(
      this.kind,
      this.template.replace(NAME, (_, name: string) => `{${names[name] ?? name}}`),
    );
  }

  /** The same refusal for one place in a range, such as "row 7", whose columns have these headings. */
  within(range: string, place: string, headings: Readonly<Record<string, string>>): LoanError {
    return new LoanError(this.kind, `{${range}}, ${place}: ${this.inWords((name) => headings[name])}`);
  }
}

export function invalid(template: string): LoanError {
  return new LoanError("invalid", template);
}

export function noAnswer(template: string): LoanError {
  return new LoanError("noAnswer", template);
}

/** A value as a message shows it: short, and the same in every locale. */
export function shown(value: unknown): string {
  if (typeof value === "string") {
    const text = value.replace(/[{}]/g, "");
    return `"${text.length > 30 ? `${text.slice(0, 29)}…` : text}"`;
  }
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return value === null || value === undefined ? "empty" : "not a plain value";
  const [whole, decimals] = String(Number(value.toPrecision(15))).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ",");
  return decimals ? `${grouped}.${decimals}` : grouped;
}

export function shownPercent(rate: number): string {
  return `${shown(Number((rate * 100).toPrecision(10)))}%`;
}

/** "a, b or c" */
export function listed(words: readonly (string | number)[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words[words.length - 1]}` : words.join("");
}
