import type { Area } from "../../src/workbook/model";
import { parseAddress } from "./address";
import { invalid, refuse } from "./refusal";
import { CellError, type Grid, type Value } from "./values";

export type Expression =
  | { kind: "constant"; grid: Grid }
  | { kind: "omitted" }
  | { kind: "reference"; area: Area; spill: boolean }
  | { kind: "name"; name: string }
  /** A reference or a name on another sheet. */
  | { kind: "outside"; sheet: string; target: string }
  /** An operator is a call too, named by its sign. */
  | { kind: "call"; name: string; operands: Expression[] };

export const OUTSIDE = /('(?:[^']|'')+'|[\p{L}_][\p{L}\d_.]*)!([\w$:]+)/u;
const TOKEN =
  /"(?:[^"]|"")*"|#(?:N\/A|[A-Z/0]+[!?])|\$?\d+:\$?\d+|(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?|[\p{L}_$\\][\p{L}\d_.$]*(?::\$?[A-Z]{0,3}\$?\d*(?![\w(]))?#?|<>|<=|>=|\S/giu;
const LOOSEST_FIRST = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"], [":"]];

const ANY_TOKEN = new RegExp(`${OUTSIDE.source}|${TOKEN.source}`, "giu");

/** A cell's formula is parsed at each reading, and a file's tests write the same sheets again and again. */
const parsed = new Map<string, Expression>();

/** Parses an A1 formula, in US English, and refuses what Excel would not let in. */
export function parseFormula(formula: string): Expression {
  if (!parsed.has(formula)) parsed.set(formula, parse(formula));
  return parsed.get(formula)!;
}

function parse(formula: string): Expression {
  if (formula.length > 8192) refuse("FormulaLengthExceedsLimit", "A formula has at most 8,192 characters.");
  const tokens = formula.slice(1).match(ANY_TOKEN) ?? [];
  let next = 0;
  const malformed = (why = `it cannot have ${tokens[next - 1] ?? "its end"} there`): never =>
    invalid(`${formula} is not a formula: ${why}.`);
  const take = (token: string): boolean => tokens[next] === token && ++next > 0;
  const need = (token: string): void => void (tokens[next++] === token || malformed());

  function binary(level = 0): Expression {
    if (level === LOOSEST_FIRST.length) return signed();
    let left = binary(level + 1);
    while (LOOSEST_FIRST[level].includes(tokens[next])) {
      left = { kind: "call", name: tokens[next++], operands: [left, binary(level + 1)] };
    }
    return left;
  }

  function signed(): Expression {
    if (take("+")) return signed();
    if (take("-")) return { kind: "call", name: "*", operands: [constant(-1), signed()] };
    let operand = primary();
    while (take("%")) operand = { kind: "call", name: "/", operands: [operand, constant(100)] };
    return operand;
  }

  function primary(): Expression {
    const token = tokens[next++] ?? malformed();
    if (token === "{") return array();
    if (token === "(") {
      const inner = binary();
      need(")");
      return inner;
    }
    const word = /^[\p{L}_\\][\p{L}\d_.]*$/u.test(token);
    if (word && take("(")) return { kind: "call", name: token.toUpperCase(), operands: operands() };
    const value = literal(token);
    if (value !== undefined) return constant(value);
    const [, sheet, target] = OUTSIDE.exec(token) ?? [];
    if (sheet) return { kind: "outside", sheet: sheet.replace(/^'|'$/g, "").replaceAll("''", "'"), target };
    const area = parseAddress(token.replace(/#$/, ""));
    if (area) return { kind: "reference", area, spill: token.endsWith("#") };
    return word ? { kind: "name", name: token } : malformed();
  }

  function operands(): Expression[] {
    const list: Expression[] = [];
    if (take(")")) return list;
    do list.push([",", ")"].includes(tokens[next]) ? { kind: "omitted" } : binary());
    while (take(","));
    need(")");
    return list.length > 255 ? malformed("it has over 255 arguments") : list;
  }

  /** Holds bare numbers, text, booleans and errors: no 5%, no DATE(), no reference. */
  function array(): Expression {
    const grid: Grid = [];
    do {
      const row: Value[] = [];
      do {
        const negative = take("-");
        const value = literal(tokens[next++] ?? "") ?? malformed();
        row.push(negative ? (typeof value === "number" ? -value : malformed()) : value);
      } while (take(","));
      grid.push(row);
    } while (take(";"));
    need("}");
    return grid.every((row) => row.length === grid[0].length)
      ? { kind: "constant", grid }
      : malformed("its array is ragged");
  }

  function literal(token: string): Value | undefined {
    if (/^".*"$/s.test(token)) {
      const text = token.slice(1, -1).replaceAll('""', '"');
      return text.length > 255 ? malformed("a text in it has over 255 characters") : text;
    }
    if (/^#./.test(token)) return new CellError(token);
    if (/^(TRUE|FALSE)$/i.test(token)) return token.toUpperCase() === "TRUE";
    return /^\.?\d[^:]*$/.test(token) ? Number(token) : undefined;
  }

  const expression = binary();
  if (tokens[next++] !== undefined) malformed();
  return expression;
}

function constant(value: Value): Expression {
  return { kind: "constant", grid: [[value]] };
}

export function someIn(expression: Expression, test: (part: Expression) => boolean): boolean {
  return (
    test(expression) || (expression.kind === "call" && expression.operands.some((part) => someIn(part, test)))
  );
}
