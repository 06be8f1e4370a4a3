const { availableParallelism } = require("node:os");

// The workers inherit these. Sheets make much short-lived garbage, which a larger nursery collects less often.
process.execArgv.push("--min-semi-space-size=64", "--max-semi-space-size=64");
// With a worker on every core, threads that collect garbage or optimise early only take time from the tests.
process.execArgv.push("--single-threaded-gc", "--initial-old-space-size=512", "--interrupt-budget=400000");

// The folders of pure calculation, which hold nothing that a test can change, and the libraries that are slow to load.
const LIBRARIES = "wasm-xlsxwriter|custom-functions-metadata|playwright-core|@fluentui|fast-check";
const LOADED_ONCE = `/node_modules/(${LIBRARIES})/`;
const CALCULATION = "/(src/(engine|cells|workbook|plans)|test/exactness)/.*(?<!\\.test)\\.ts$";
// Jest must load the source itself to count its lines, or to see it change.
const isObserved = process.argv.some((flag) => /^--(coverage|watch)/.test(flag));

const compiled = {
  transform: {
    [LOADED_ONCE]: "<rootDir>/test/load-once.js",
    ...(!isObserved && { [CALCULATION]: "<rootDir>/test/load-once.js" }),
    // Types are only stripped here. `npm run lint` checks them.
    "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${LIBRARIES})/)`],
  testEnvironment: "<rootDir>/test/environment.js",
};

module.exports = {
  projects: [
    {
      ...compiled,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/e2e/"],
    },
    {
      ...compiled,
      displayName: "e2e",
      testMatch: ["<rootDir>/test/e2e/**/*.test.ts"],
      globalSetup: "<rootDir>/test/e2e/libreoffice/setup.ts",
      globalTeardown: "<rootDir>/test/e2e/libreoffice/teardown.ts",
    },
  ],
  // One more than there are cores, since tests also wait: for Office.js's timers, Chromium and LibreOffice.
  maxWorkers: availableParallelism() + 1,
  // This only stops a test that hangs, however busy the machine is, and however many wait for LibreOffice.
  testTimeout: 600_000,
};
