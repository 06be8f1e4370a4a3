import { chartPoints } from "../../src/taskpane/preview/chart-points";

const chart = (type: "line" | "column" | "columnStacked") => ({
  type,
  title: "",
  category: "Period",
  series: ["Amount"],
});
const table = (rows: number, amount: (period: number) => number) => [
  ["Period", "Amount"],
  ...Array.from({ length: rows }, (_, row) => [row + 1, amount(row + 1)]),
];

test("a short table is drawn whole, without its total, and text is a gap", () => {
  const rows = [
    ["Period", "Other", "Amount"],
    [1, 9, 5],
    [2, 9, ""],
    ["Total", 18, 5],
  ];
  expect(chartPoints({ table: rows, chart: chart("column") })).toEqual({
    categories: [1, 2],
    values: [[5, null]],
  });
});

test("a long table is thinned, and a single large payment survives", () => {
  const spiked = table(50_000, (period) => (period === 31_337 ? 1e6 : 100));
  const { categories, values } = chartPoints({ table: spiked, chart: chart("column") });
  expect(categories.length).toBeLessThanOrEqual(601);
  expect(values[0][categories.indexOf(31_337)]).toBe(1e6);
});

test("a thinned balance still ends at zero", () => {
  const { categories, values } = chartPoints({
    table: table(5000, (period) => 5000 - period),
    chart: chart("line"),
  });
  expect([categories.at(-1), values[0].at(-1)]).toEqual([5000, 0]);
});

test("the axis is cut for a rare large payment, but not for rising ones or a single one", () => {
  const ceiling = (amount: (period: number) => number) =>
    chartPoints({ table: table(240, amount), chart: chart("columnStacked") }).ceiling;
  expect(ceiling((period) => (period === 12 ? 20_000 : 716))).toBe(1100);
  expect(ceiling((period) => 10 * period)).toBeUndefined();
  expect(ceiling((period) => (period === 240 ? 20_000 : 0))).toBeUndefined();
});
