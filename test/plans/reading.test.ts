import { checkOf, summaryOf } from "./departures";
import { ruleAt, takes, typedOver } from "./typing";
import { ModelCells, work } from "./working";

describe.each(["formulas", "function"] as const)("as %s", (output) => {
  const model = work("loan", { term: "2", startDate: "2026-01-31", upfrontFee: "500", yearEnd: "3" }).sheet(
    output,
  );

  test.each<[string, number[], number[]]>([
    ["Amount", [600, 1e8], [0, -1]],
    ["AnnualRate", [0, -0.005, 1], [-1, 1.01, 6]],
    ["Years", [0.5, 3], [0, -2]],
    ["Periods", [1, 36], [0, 12.5]],
    ["PerYear", [1, 4], [0, 1.5]],
    ["UpfrontFee", [0, 99.5], [-1]],
    ["StartDate", [40_000], [2026, 46_000.5]],
    ["YearEnd", [1, 12], [0, 13, 2.5]],
  ])("the rule for %s and the check take %j and refuse %j", (name, good, bad) => {
    const rule = ruleAt(model, model.names.find((each) => each.name === name)!.area)!;
    const verdicts = (value: number) => [takes(rule, value), checkOf(typedOver(model, { [name]: value }))];
    expect(good.map(verdicts)).toEqual(good.map(() => [true, expect.stringMatching(/^OK: /)]));
    expect(bad.map(verdicts)).toEqual(bad.map(() => [false, `Check: ${rule.message}`]));
  });
});

test("a figure without a formula goes blank and says why, until the inputs are as built again", () => {
  const worked = work("loan", { startDate: "2026-01-31", term: "1" });
  const { label, value } = worked.figures.find(({ id }) => id === "apr")!;
  const aprAt = (AnnualRate: number) =>
    summaryOf(new ModelCells(typedOver(worked.sheet("function"), { AnnualRate }))).find((line) =>
      line.label.startsWith("APR"),
    );
  expect(aprAt(0.09)).toEqual({ label: `${label}: build again`, value: "" });
  expect(aprAt(new ModelCells(worked.sheet("values")).named().AnnualRate[0][0] as number)).toEqual({
    label,
    value,
  });
});

test.each([
  ["1", 3, "mmm yyyy"],
  ["5", 12, "yyyy"],
  ["30", 60, "yyyy"],
])("a chart of %s years has a date every %d months", (term, monthsPerLabel, categoryFormat) => {
  const { charts } = work("loan", { startDate: "2026-01-31", term }).sheet("values");
  expect(charts[1]).toMatchObject({ dateAxis: { monthsPerLabel }, categoryFormat });
});
