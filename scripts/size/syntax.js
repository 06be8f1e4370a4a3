const ts = require("typescript");

/** Every node of a script's syntax tree, outer ones first. */
function nodesOf(source, fileName) {
  const nodes = [];
  const add = (node) => {
    nodes.push(node);
    ts.forEachChild(node, add);
  };
  add(ts.createSourceFile(fileName, source, ts.ScriptTarget.Latest, true));
  return nodes;
}

/** The source with each of `nodes`, which are in order and apart, replaced by what `change` gives for it. */
function rewritten(source, nodes, change) {
  const pieces = nodes.map((node, at) => source.slice(nodes[at - 1]?.end, node.getStart()) + change(node));
  return pieces.join("") + source.slice(nodes.at(-1)?.end);
}

module.exports = { nodesOf, rewritten };
