import { chartPoints } from "../../src/taskpane/preview/chart-points";

type Kind = "line" | "column" | "columnStacked";

function pointsOf(type: Kind, amounts: (number | string)[]) {
  const column = (id: string, values: (number | string)[]) => ({
    id,
    label: id,
    display: "number" as const,
    values,
  });
  const columns = [
    column(
      "period",
      amounts.map((_, row) => row + 1),
    ),
    column(
      "other",
      amounts.map(() => 9),
    ),
    column("amount", amounts),
  ];
  const chart = { type, title: "", category: "period", series: ["amount"] };
  return chartPoints([{ title: "", room: amounts.length, columns }], chart);
}

const amounts = (rows: number, amount: (period: number) => number) =>
  Array.from({ length: rows }, (_, row) => amount(row + 1));

test("a short table is drawn whole, and text is a gap", () => {
  const { categories, values, ceiling } = pointsOf("column", [5, ""]);
  expect([categories, values, ceiling]).toEqual([[1, 2], [[5, null]], undefined]);
});

test("a long table is thinned, and a single large payment survives", () => {
  const spiked = amounts(50_000, (period) => (period === 31_337 ? 1e6 : 100));
  const { categories, values } = pointsOf("column", spiked);
  expect(categories.length).toBeLessThanOrEqual(601);
  expect(values[0][categories.indexOf(31_337)]).toBe(1e6);
});

test("a thinned balance still ends at zero", () => {
  const { categories, values } = pointsOf(
    "line",
    amounts(5000, (period) => 5000 - period),
  );
  expect([categories.at(-1), values[0].at(-1)]).toEqual([5000, 0]);
});

test("the axis is cut for a rare large payment, but not for rising ones or a single one", () => {
  const ceiling = (amount: (period: number) => number) =>
    pointsOf("columnStacked", amounts(240, amount)).ceiling;
  expect(ceiling((period) => (period === 12 ? 20_000 : 716))).toBe(1100);
  expect(ceiling((period) => 10 * period)).toBeUndefined();
  expect(ceiling((period) => (period === 240 ? 20_000 : 0))).toBeUndefined();
});

test("a dated table is drawn along its dates", () => {
  const column = (id: string, values: number[]) => ({ id, label: id, display: "count" as const, values });
  const columns = [column("period", [1, 2]), column("date", [46_100, 46_107]), column("amount", [5, 6])];
  const chart = { type: "line" as const, title: "", category: "period", series: ["amount"] };
  const { categories } = chartPoints([{ title: "", room: 2, columns }], chart);
  expect(categories).toEqual([46_100, 46_107]);
});
