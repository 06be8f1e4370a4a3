import { readFileSync } from "node:fs";
import { optionsOf } from "../../src/cells/options/accepted";
import * as library from "../../src/library";
import { loanplanCommand } from "../../src/serve/command";
import OPTIONS from "./options.json";

// What formulas, programs and scripts were written against. Add to these lists; take nothing from them.
// The functions' arguments are held in test/add-in/functions-json.test.ts.

test.each(Object.entries(OPTIONS))("LOAN.%s keeps its options, and their choices", (id, released) => {
  const spelledOut = (name: string, choices: string[]) => [name, ...choices.map((word) => `${name}=${word}`)];
  const today = optionsOf(id as never).flatMap(({ name, choices = [] }) =>
    spelledOut(
      name,
      choices.map(({ value }) => value),
    ),
  );
  const wanted = released.split(", ").flatMap((option) => {
    const [name, ...choices] = option.split(/[=|]/);
    return spelledOut(name, choices);
  });
  expect(wanted.filter((each) => !today.includes(each))).toEqual([]);
});

test.each([
  "datedApr",
  "datedSchedule",
  "isoDate",
  "LoanError",
  "ruleOf78",
  "schedule",
  "serialDate",
  "sinkingFund",
  "solve",
])("the library exports %s", (name) => {
  expect(typeof library[name]).toBe("function");
});

// Types are gone when a test runs, so the source is read.
test.each([
  "AddOnRow",
  "AddOnTerms",
  "DatedApr",
  "DatedAprTerms",
  "DatedFlow",
  "DatedLoanTerms",
  "DatedScheduleRow",
  "LoanTerms",
  "ScheduleRow",
  "SinkingFundRow",
  "SinkingFundTerms",
])("the library exports the type %s", (name) => {
  const source = readFileSync(require.resolve("../../src/library"), "utf8");
  expect(source).toMatch(new RegExp(`^export (type )?{[^}]*\\b${name}\\s*[,}]`, "m"));
});

test("the command keeps its flags", () => {
  const command = loanplanCommand("", "1.0.0", { platform: "linux", home: "", print() {} });
  const flagsOf = (each) =>
    each
      .createHelp()
      .visibleOptions(each)
      .map(({ flags }) => flags.replace(/<\w+>/, "<>"));
  expect(flagsOf(command)).toEqual(
    expect.arrayContaining(["-V, --version", "-h, --help", "-p, --port <>", "--no-sideload", "--no-trust"]),
  );
  const exporting = command.commands.find((each) => each.name() === "export")!;
  expect(flagsOf(exporting)).toContain("--url <>");
  expect(exporting.registeredArguments.filter(({ required }) => required)).toHaveLength(1);
});
