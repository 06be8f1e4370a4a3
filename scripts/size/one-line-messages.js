// `phrase` in engine/errors.ts takes a line break and its indentation for a space, so the bundles need neither.

const ts = require("typescript");
const { nodesOf, rewritten } = require("./syntax");

const MESSAGE_TAG = /^(?:phrase$|invalid\(|noAnswer\()/;

function isMessageText(node) {
  const template = ts.isTemplateLiteralToken(node) && ts.findAncestor(node, ts.isTemplateLiteral);
  const tagged = template && template.parent;
  return tagged && ts.isTaggedTemplateExpression(tagged) && MESSAGE_TAG.test(tagged.tag.getText());
}

module.exports = function oneLineMessages(source) {
  if (!/\b(?:phrase|invalid|noAnswer)\b/.test(source)) return source;
  const texts = nodesOf(source, this.resourcePath).filter(isMessageText);
  return rewritten(source, texts, (text) => text.getText().replace(/\n +/g, " "));
};
