// decimal.js hangs all its methods on one class, so no bundler can tell that half of them, such as the
// trigonometry, are never called. This loader leaves out those that nothing names, and changes no other.

const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { nodesOf, rewritten } = require("./syntax");

const ENGINE = path.join(__dirname, "../../src/engine");
/** The language uses these without naming them. */
const IMPLIED = [".prototype", ".constructor", ".toString", ".valueOf"];

/** Any method that the engine could be calling on a decimal. */
function namedInEngine() {
  return readdirSync(ENGINE, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => readFileSync(path.join(ENGINE, name), "utf8").match(/(?<!Math)\.\w+/g) ?? []);
}

/** The names that a statement defines: a function, a constant, or a method as in `P.negated = P.neg = …`. */
function definedBy(node) {
  const isAtTop = ts.isSourceFile(node.parent ?? node);
  if (ts.isFunctionDeclaration(node) && isAtTop) return [node.name.text];
  if (!ts.isExpressionStatement(node)) return [];
  const methods = /^(?:(?:P|Decimal)\.\w+ = )+/.exec(node.getText())?.[0].match(/\.\w+/g);
  return methods ?? (isAtTop ? /^\w+(?= = )/.exec(node.getText()) : null) ?? [];
}

function mentionOf(name) {
  const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  if (!isMember) return name.text;
  return name.parent.expression.getText() === "Math" ? "Math" : `.${name.text}`;
}

module.exports = function usedDecimals(source) {
  this.addContextDependency(ENGINE);
  const nodes = nodesOf(source, this.resourcePath);
  const unused = new Set(nodes.filter((node) => definedBy(node).length > 0));
  const names = nodes.filter(ts.isIdentifier);
  const isLeftOut = (node) => ts.findAncestor(node, (outer) => unused.has(outer)) !== undefined;
  const called = [...IMPLIED, ...namedInEngine()];

  // What is kept names more that must be kept, so go on until a round adds nothing.
  for (let before; unused.size !== before;) {
    before = unused.size;
    const named = new Set([...called, ...names.filter((name) => !isLeftOut(name)).map(mentionOf)]);
    for (const node of unused) if (definedBy(node).some((name) => named.has(name))) unused.delete(node);
  }
  const outermost = [...unused].filter((node) => !isLeftOut(node.parent));
  return rewritten(source, outermost, () => "");
};
