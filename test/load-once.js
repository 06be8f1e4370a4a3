// Jest loads every module anew for each test file, and V8 must then learn anew how to run it quickly.
// The modules that jest.config.js hands to this transformer are loaded once for a worker, outside the sandbox.
const { readFileSync } = require("node:fs");
const { transformSync } = require("@swc/core");

let isHooked = false;

/** The environment lends this to the sandbox. */
function loadOnce(filename) {
  if (!isHooked) hookCompiler();
  return require(filename);
}

function hookCompiler() {
  isHooked = true;
  process.setSourceMapsEnabled(true);
  const asItIs = require.extensions[".js"];
  require.extensions[".ts"] = compile;
  // The .xlsx library is published as an ES module only.
  require.extensions[".js"] = (module, filename) =>
    (filename.endsWith("wasm_xlsxwriter.js") ? compile : asItIs)(module, filename);
}

function compile(module, filename) {
  const { code } = transformSync(readFileSync(filename, "utf8"), {
    filename,
    jsc: { target: "es2022" },
    module: { type: "commonjs" },
    sourceMaps: "inline",
    inlineSourcesContent: false,
  });
  module._compile(code, filename);
}

module.exports = { loadOnce, process: () => ({ code: "module.exports = loadOnce(__filename);" }) };
