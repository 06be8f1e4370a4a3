export type CellValue = number | string | boolean | null;
export type Operator = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { kind: "constant"; value: CellValue | CellValue[][] }
  | { kind: "operation"; operator: Operator; left: Expression; right: Expression }
  | { kind: "call"; name: string; args: Expression[] }
  | { kind: "reference"; name: string };

const TOKEN = /"(?:[^"]|"")*"|\d*\.?\d+(?:E[+-]?\d+)?|[$A-Z_][\w.$:!#]*|\S/gi;
const LOOSEST_FIRST = [["+", "-"], ["*", "/"], ["^"]];

const constant = (value: CellValue | CellValue[][]): Expression => ({ kind: "constant", value });

function literal(token: string): CellValue | undefined {
  if (/^".*"$/s.test(token)) return token.slice(1, -1).replaceAll('""', '"');
  if (/^\.?\d/.test(token)) return Number(token);
  return /^(TRUE|FALSE)$/i.test(token) ? token.toUpperCase() === "TRUE" : undefined;
}

/** Reads the part of Excel's formula language that examples use, and refuses what Excel would refuse. */
export function parseFormula(formula: string): Expression {
  const tokens: string[] = formula.match(TOKEN) ?? [];

  function fail(wanted: string): never {
    throw new SyntaxError(`Expected ${wanted} but found ${tokens[0] ?? "the end"} in ${formula}`);
  }
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0]) ? tokens.shift() : undefined;
  const need = (wanted: string): string => take(wanted) ?? fail(wanted);

  function separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (take(separator)) items.push(item());
    return items;
  }

  // Excel takes only literals between braces: no percent sign, no arithmetic, no DATE.
  function arrayItem(): CellValue {
    const negative = take("-");
    const value = literal(tokens[0] ?? "");
    if (value === undefined || (negative && typeof value !== "number")) fail("a constant");
    tokens.shift();
    return negative ? -Number(value) : value;
  }

  function array(): Expression {
    const rows = separated(";", () => separated(",", arrayItem));
    need("}");
    if (rows.some((row) => row.length !== rows[0].length)) fail("rows of one length");
    return constant(rows);
  }

  function call(name: string): Expression {
    if (take(")")) return { kind: "call", name, args: [] };
    const args = separated(",", () => ([",", ")"].includes(tokens[0]) ? constant(null) : operations(0)));
    need(")");
    return { kind: "call", name, args };
  }

  function operand(): Expression {
    // A sign binds tighter than ^ in Excel.
    if (take("-")) return { kind: "operation", operator: "-", left: constant(0), right: operand() };
    if (take("{")) return array();
    if (take("(")) {
      const inner = operations(0);
      need(")");
      return inner;
    }
    const value = literal(tokens[0] ?? "");
    if (value === undefined && !/^[$A-Z_]/i.test(tokens[0] ?? "")) fail("a value");
    const name = tokens.shift()!;
    if (value !== undefined) return constant(value);
    return take("(") ? call(name.toUpperCase()) : { kind: "reference", name };
  }

  function percentage(): Expression {
    const left = operand();
    return take("%") ? { kind: "operation", operator: "/", left, right: constant(100) } : left;
  }

  function operations(level: number): Expression {
    if (level === LOOSEST_FIRST.length) return percentage();
    let left = operations(level + 1);
    for (let operator; (operator = take(...LOOSEST_FIRST[level]));) {
      left = { kind: "operation", operator: operator as Operator, left, right: operations(level + 1) };
    }
    return left;
  }

  need("=");
  const expression = operations(0);
  return tokens.length === 0 ? expression : fail("the end");
}
