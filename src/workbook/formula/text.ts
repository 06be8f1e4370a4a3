import type { Value } from "../model";
import { BINDING, type Formula, NEGATION_BINDING, type TableCell } from "./tree";

/** Operators after which a run of their own rank means the same without brackets: a+(b-c) is a+b-c. */
const ASSOCIATIVE = ["+", "*", "&", ":"];

/** A formula as Excel writes it, in pieces. The cells of tables are left for the layout to address. */
export function piecesOf(formula: Formula, pieces: (string | TableCell)[] = []): (string | TableCell)[] {
  for (const part of writtenParts(formula)) {
    if (typeof part === "string" || part.kind === "cell") pieces.push(part);
    else piecesOf(part, pieces);
  }
  return pieces;
}

function writtenParts(formula: Formula): (string | Formula)[] {
  switch (formula.kind) {
    case "constant":
      return [literal(formula.value)];
    case "name":
      return [formula.name];
    case "address":
      return [formula.address];
    case "cell":
      return [formula];
    case "call":
      return [formula.name, "(", ...formula.parts.flatMap((part) => [",", part]).slice(1), ")"];
    case "brackets":
      return ["(", formula.parts[0], ")"];
    case "negation":
      return ["-", bound(formula.parts[0], NEGATION_BINDING)];
    case "operation": {
      const { operator, parts } = formula;
      const onRight = BINDING[operator] + (ASSOCIATIVE.includes(operator) ? 0 : 1);
      return [bound(parts[0], BINDING[operator]), operator, bound(parts[1], onRight)];
    }
  }
}

/** An operand, in brackets unless it binds at least this tightly. */
function bound(operand: Formula, least: number): Formula {
  const isLoose = operand.kind === "operation" && BINDING[operand.operator] < least;
  return isLoose ? { kind: "brackets", parts: [operand] } : operand;
}

function literal(value: Value): string {
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

export function textOf(formula: Formula, addressOf: (cell: TableCell) => string): string {
  return piecesOf(formula)
    .map((piece) => (typeof piece === "string" ? piece : addressOf(piece)))
    .join("");
}

/** A formula that reads no table, with its "=". */
export function written(formula: Formula): string {
  return `=${textOf(formula, String)}`;
}
