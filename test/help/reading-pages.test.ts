import { asShown } from "./as-shown";
import { shownInMarkdown } from "./shown";

// The check of the manual is worth only as much as these two readers.
it("finds formulas and their results wherever Markdown shows them", () => {
  const markdown = [
    "Type `=LOAN.A(1)`, not `=PMT(1)`. The syntax is `LOAN.A(rate)`.",
    '- In a list: `=SUM(LOAN.B("x"))`',
    "| For | Formula | Note | Result | Excel | Its result |\n|-|-|-|-|-|-|\n" +
      "| 5 years | `=LOAN.C(1)` | words | **1,234.56** | `=PMT(1)` | 7 |\n| | `=LOAN.D(1)` | | | `=PMT(1)` | 7 |",
    "```excel\n=LOAN.E(1,\n  2)\n```",
    "| Period | Payment |\n|-|-|\n| 1 | 2.00 |",
    "```excel\n=LOAN.F(1)\n```",
    "| | |\n|-|-|\n| Saving | 2.00 |",
    "```\n=LOAN.G(1)\n=LOAN.H(1)\n```",
  ].join("\n\n");
  expect(shownInMarkdown(markdown)).toEqual([
    { formula: "=LOAN.A(1)" },
    { formula: '=SUM(LOAN.B("x"))' },
    { formula: "=LOAN.C(1)", result: [["1,234.56"]] },
    { formula: "=LOAN.D(1)" },
    {
      formula: "=LOAN.E(1,\n  2)",
      result: [
        ["Period", "Payment"],
        ["1", "2.00"],
      ],
    },
    { formula: "=LOAN.F(1)", result: [["Saving", "2.00"]] },
    { formula: "=LOAN.G(1)" },
    { formula: "=LOAN.H(1)" },
  ]);
});

it.each([
  ["1,234.57", 1234.5678, true],
  ["1,234.56", 1234.5678, false],
  ["1,234.56", 1234.57, false],
  ["6.17%", 0.061678, true],
  ["6.17", 0.061678, false],
  ["−5.00", -5, true],
  ["5.00", -5, false],
  ["2000-01-01", 36526, true],
  ["2000-01-02", 36526, false],
  ["", "", true],
  ["", 0, false],
  ["12 months", 12, false],
])("%j shows %j: %s", (text, value, right) => {
  expect(asShown([[value]], [[text]])[0][0] === text).toBe(right);
});

it.each([
  ["1 2 3 4 5", true],
  ["1 … 5", true],
  ["1 … 3 … 5", true],
  ["1 2 …", true],
  ["1 2", false],
  ["1 … 4", false],
  ["1 … 9 … 5", false],
  ["1 2 … 3 4 5", false],
  ["1 2 3 4 5 6", false],
  ["1 2 3 4 5 …", false],
])("rows %s show 1 to 5: %s", (rows, right) => {
  const shown = rows.split(" ").map((text) => [text]);
  expect(asShown([[1], [2], [3], [4], [5]], shown).join(" ") === rows).toBe(right);
});

it("notices a column too many or too few", () => {
  expect(asShown([[1, 2]], [["1"]])).toEqual([["1", "2"]]);
  expect(asShown([[1]], [["1", "2"]])).toEqual([["1"]]);
});
