const { pathToFileURL } = require("node:url");
const ts = require("typescript");

/** wasm-xlsxwriter ships only as an ES module, which jest cannot load. */
module.exports = {
  process(source, path) {
    const located = source.replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href));
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    return { code: ts.transpileModule(located, { compilerOptions }).outputText };
  },
};
