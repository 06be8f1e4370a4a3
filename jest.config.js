const { availableParallelism } = require("node:os");

// The workers inherit these. Sheets make much short-lived garbage, which a larger nursery collects less often.
process.execArgv.push("--min-semi-space-size=64", "--max-semi-space-size=64");
// With a worker on every core, threads that collect garbage or optimise early only take time from the tests.
process.execArgv.push("--single-threaded-gc", "--initial-old-space-size=512", "--interrupt-budget=400000");

const compiled = {
  // Types are only stripped here. `npm run lint` checks them.
  transform: {
    "\\.tsx?$|wasm_xlsxwriter\\.js$": [
      "@swc/jest",
      { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
    ],
  },
  // The .xlsx library is published as an ES module only.
  transformIgnorePatterns: ["/node_modules/(?!wasm-xlsxwriter/)"],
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
  // This only stops a test that hangs, however busy the machine is.
  testTimeout: 300_000,
};
