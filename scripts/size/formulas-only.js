// An option is described once, for formulas, the pane, the library and the help. functions.js serves only
// formulas, so this loader leaves the others' parts out of it.

const ts = require("typescript");
const { nodesOf, rewritten } = require("./syntax");

const FOR_OTHERS = ["help", "helpInForm", "default", "field", "listField", "fromScript", "zeroIsNone"];

const isForOthers = (node) =>
  node.parent && ts.isObjectLiteralExpression(node.parent) && FOR_OTHERS.includes(node.name?.getText());

module.exports = function formulasOnly(source) {
  const parts = nodesOf(source, this.resourcePath).filter(isForOthers);
  const outermost = parts.filter((part) => !ts.findAncestor(part.parent, isForOthers));
  // An empty spread keeps the commas right, and the minifier drops it.
  return rewritten(source, outermost, () => "...{}");
};
