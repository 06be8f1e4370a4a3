import {
  isArrayNode,
  isBinaryNode,
  isCallNode,
  isErrorNode,
  isLiteralNode,
  isReferenceNode,
  isUnaryNode,
  type Node,
  parse,
  tokenize,
} from "@borgar/fx";
import { type Builtins, CHOICES } from "./functions";
import {
  arrayOf,
  attempt,
  broadcast,
  type Cell,
  CellError,
  fail,
  first,
  isMany,
  type Operand,
} from "./values";

/** A formula or a part of one, for a cell that is `shift` rows below the one it was written for. */
export type Compiled = (shift: number) => Operand;

interface Scope {
  functions: Builtins;
  reference(text: string): Compiled;
}

export function compile(formula: string, { functions, reference }: Scope): Compiled {
  const refuse = (why: string): never => fail(new SyntaxError(`${why} in ${formula}`));

  function call(name: string, nodes: (Node | null)[]): Compiled {
    const parts = nodes.map(compiled);
    if (CHOICES[name]) return choice(CHOICES[name], parts);
    const work = functions[name] ?? refuse(`There is no function ${name}`);
    const worked = (shift: number): Operand => work(parts.map((part) => part(shift)));
    return (shift) => attempt(worked, shift);
  }

  function compiled(node: Node | null): Compiled {
    if (node === null) return () => null;
    if (isReferenceNode(node)) return reference(node.value);
    if (isUnaryNode(node) || isBinaryNode(node)) return call(node.operator, node.arguments);
    if (isCallNode(node) && "name" in node.callee)
      return call(node.callee.name.toUpperCase(), node.arguments);
    const value = isArrayNode(node) ? array(node.elements) : constant(node);
    return () => value;
  }

  function array(rows: Node[][]): Operand {
    if (rows.some((row) => row.length !== rows[0].length)) refuse("Expected rows of one length");
    return arrayOf(rows.map((row) => row.map(constant)));
  }

  function constant(node: Node): Cell {
    if (isErrorNode(node)) return new CellError(node.value);
    return isLiteralNode(node) ? node.value : refuse("Expected a constant");
  }

  return formula.startsWith("=") ? compiled(parse(tokenize(formula))) : refuse("Expected =");
}

function choice(placeFor: (cell: Cell) => number, [head, ...others]: Compiled[]): Compiled {
  return (shift) => {
    const test = head(shift);
    if (isMany(test)) {
      const operands = [test, ...others.map((part) => part(shift))];
      return broadcast(
        (cells) => (placeFor(cells[0]) < cells.length ? (cells[placeFor(cells[0])] ?? 0) : false),
        operands,
      );
    }
    const place = attempt(placeFor, first(test));
    if (place instanceof CellError) return place;
    return place === 0 ? test : place > others.length ? false : (others[place - 1](shift) ?? 0);
  };
}
