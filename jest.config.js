const transform = {
  "\\.tsx?$": ["ts-jest", { diagnostics: false, tsconfig: "<rootDir>/test/tsconfig.json" }],
};

module.exports = {
  projects: [
    {
      displayName: "unit",
      transform,
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/e2e/"],
    },
    { displayName: "e2e", transform, testMatch: ["<rootDir>/test/e2e/**/*.test.ts"] },
  ],
  testTimeout: 120_000,
};
