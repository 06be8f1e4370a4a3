// functions.js stands alone, so all of it can be seen at once, and it can be made smaller than the pane's scripts.

const { swcMinify, terserMinify } = require("terser-webpack-plugin");
const ts = require("typescript");
const { nodesOf, rewritten } = require("./syntax");

/** What we read of Office's objects, or set on them. */
const OF_OFFICE = [
  "associate",
  "basicValue",
  "context",
  "invalidValue",
  "notAvailable",
  "onCanceled",
  "platform",
];

/**
 * The names that only classes define. One that is also an object's key or a word in any text could be looked up
 * by name or shown to a user, and is not among them. Terser itself spares the names that browsers define.
 */
function classMembers(source) {
  const [members, others] = [new Set(), new Set(OF_OFFICE)];
  for (const node of nodesOf(source, "functions.js")) {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
      for (const word of node.text.match(/\w+/g) ?? []) others.add(word);
    } else if (node.name && ts.isObjectLiteralExpression(node.parent)) others.add(node.name.text);
    else if (node.name && (ts.isClassLike(node.parent) || isSetOnThis(node))) members.add(node.name.text);
  }
  return [...members].filter((name) => name && !others.has(name));
}

function isSetOnThis(node) {
  const isAssigned =
    node.parent.left === node && node.parent.operatorToken?.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned && node.expression.kind === ts.SyntaxKind.ThisKeyword;
}

/** Writes the bundle's outermost functions as arrows, ahead of all else, as declarations are in effect. */
function withArrows(source) {
  const nodes = nodesOf(source, "functions.js");
  const { body } = nodes.find(ts.isArrowFunction);
  const needsOwnThis = (node) =>
    node.kind === ts.SyntaxKind.ThisKeyword || (ts.isIdentifier(node) && node.text === "arguments");
  const bound = new Set(
    nodes.filter(needsOwnThis).map((node) => ts.findAncestor(node, (outer) => outer.parent === body)),
  );
  const plain = body.statements.filter(
    (node) => ts.isFunctionDeclaration(node) && !node.asteriskToken && !node.modifiers && !bound.has(node),
  );
  const arrows = plain.map(
    ({ name, parameters, body }) =>
      `var ${name.text}=(${source.slice(parameters.pos, parameters.end)})=>${body.getText()};`,
  );
  const [strict] = body.statements;
  if (strict.getText() !== '"use strict";') throw new Error("functions.js does not begin as expected.");
  return rewritten(source, [strict, ...plain], (node) =>
    node === strict ? node.getText() + arrows.join("") : ";",
  );
}

async function minifyFunctions(input, _map, _options, extractComments) {
  const [[file, source]] = Object.entries(input);
  // Nothing in functions.js reads a function's length or prototype, but for decimal.js's class.
  const compress = { passes: 2, keep_fargs: false, unsafe_arrows: true };
  const properties = { regex: new RegExp(`^(?:${classMembers(source).join("|")})$`) };
  const options = { ecma: 2020, compress, mangle: { properties } };
  const { code, extractedComments } = await terserMinify(
    { [file]: withArrows(source) },
    undefined,
    options,
    extractComments,
  );
  // swc only writes `let` for `const`.
  const letOnly = {
    ecma: 2020,
    compress: { defaults: false, const_to_let: true, join_vars: true },
    mangle: false,
  };
  return { code: (await swcMinify({ [file]: code }, undefined, letOnly, false)).code, extractedComments };
}

module.exports = { classMembers, minifyFunctions, withArrows };
