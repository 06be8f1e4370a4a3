import {
  type Absent,
  BINDING,
  call,
  chain,
  constant,
  type Formula,
  named,
  NEGATION_BINDING,
  type Operand,
  type Operator,
  present,
} from "./tree";

/** A list stands for as many arguments of a function. */
type Gap = Operand | Absent | readonly (Operand | Absent)[];

/** Text in quotes, a number, a function with its opening bracket, a name, or a sign. */
const TOKEN = /"[^"]*"|\d+(?:\.\d+)?|[A-Za-z][\w.]*\(?|<[=>]|>=|\S/g;

/** Each template is split into tokens once. A number among them is the place of a gap. */
const split = new WeakMap<TemplateStringsArray, (string | number)[]>();

/**
 * A formula, written as in Excel but without its "=": f`ROUND(${here("interest")}+Fee,2)`. A bare word is a
 * name on the sheet. What fills a gap stays whole, so it gets brackets where it needs them. An absent argument is
 * left out, and so is an absent right operand with its operator.
 */
export function f(pieces: TemplateStringsArray, ...gaps: Gap[]): Formula {
  if (!split.has(pieces))
    split.set(pieces, pieces.flatMap((piece, at) => [...(piece.match(TOKEN) ?? []), at]).slice(0, -1));
  const tokens = [...split.get(pieces)!];
  const refuse = (): never => {
    throw new SyntaxError(`${tokens[0] ?? "The end"} is out of place in ${pieces.join("…")}`);
  };
  const takes = (sign: string): boolean => tokens[0] === sign && Boolean(tokens.shift());
  const closed = (inner: Formula[]): Formula[] => (takes(")") ? inner : refuse());

  function single(formulas: Formula[]): Formula {
    if (formulas.length === 1) return formulas[0];
    throw new Error(`${formulas.length} operands stand where one belongs in ${pieces.join("…")}`);
  }

  /** An absent gap gives no formula, and a list gives several. */
  function expression(tighterThan = 0): Formula[] {
    let whole = operand();
    while (BINDING[tokens[0] as Operator] > tighterThan) {
      const operator = tokens.shift() as Operator;
      whole = [chain(operator, single(whole), ...expression(BINDING[operator]))];
    }
    return whole;
  }

  function operand(): Formula[] {
    if (takes("-")) return [{ kind: "negation", parts: [single(expression(NEGATION_BINDING))] }];
    if (takes("(")) return [{ kind: "brackets", parts: [single(closed(expression()))] }];
    if (!/^[\w"]/.test(String(tokens[0] ?? ""))) refuse();
    const token = tokens.shift()!;
    if (typeof token === "number") return present([gaps[token]].flat());
    if (!token.endsWith("(")) return [leafOf(token)];
    const parts = tokens[0] === ")" ? [] : expression();
    while (takes(",")) parts.push(...expression());
    return [call(token.slice(0, -1), ...closed(parts))];
  }

  const whole = expression();
  return tokens.length > 0 ? refuse() : single(whole);
}

function leafOf(token: string): Formula {
  if (token.startsWith('"')) return constant(token.slice(1, -1));
  if (token === "TRUE" || token === "FALSE") return constant(token === "TRUE");
  return Number.isNaN(Number(token)) ? named(token) : constant(Number(token));
}
