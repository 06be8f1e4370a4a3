const compiled = {
  transform: {
    "\\.tsx?$": ["ts-jest", { diagnostics: false, tsconfig: "<rootDir>/test/tsconfig.json" }],
    // The .xlsx library is published as an ES module only.
    "wasm_xlsxwriter\\.js$": "<rootDir>/test/sheets/xlsx/wasm-transform.js",
  },
  transformIgnorePatterns: ["/node_modules/(?!wasm-xlsxwriter/)"],
};

module.exports = {
  projects: [
    {
      ...compiled,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/e2e/"],
    },
    { ...compiled, displayName: "e2e", testMatch: ["<rootDir>/test/e2e/**/*.test.ts"] },
  ],
  testTimeout: 120_000,
};
