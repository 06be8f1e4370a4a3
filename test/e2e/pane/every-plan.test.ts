import { finish } from "../../../src/cells/pacing";
import { PLANS } from "../../../src/plans/catalog";
import { marketOf } from "../../../src/plans/markets";
import type { Output, Plan, Worked } from "../../../src/plans/plan";
import { withSavedValues } from "../../../src/plans/saved-values";
import { OUTPUTS } from "../../../src/taskpane/build/outputs";
import { entriesOf, newDraft, settingsOf, withEntries } from "../../../src/taskpane/form/draft";
import { layOut } from "../../../src/workbook/layout/lay-out";
import { IS_LONG_RUN } from "../../trials";
import { addressOf } from "../../workbook/xlsx/read-xlsx";
import { CASES } from "./cases";
import { useVisits } from "./visits";

const visit = useVisits();
const EACH_PLAN = PLANS.map((plan) => [plan.id, plan] as const);

/** The plan worked out here, away from the page: what must arrive, whichever way it goes. */
function workedOut(plan: Plan): Worked {
  const draft = withEntries(newDraft(plan), CASES[plan.id].entries);
  const entries = entriesOf(draft, settingsOf(marketOf(undefined, "US"), plan, draft, ""));
  const outcome = finish(plan.work(entries, {}));
  if ("problems" in outcome) throw new Error(outcome.problems[0].message);
  return outcome.worked;
}

/**
 * The long run takes every output both ways, and so does the short run for the loan. Of another plan it builds one
 * output in Excel, the function if there is one, and downloads the rest.
 */
function outputsOf(plan: Plan, { unavailable }: Worked, way: "built" | "downloaded"): Output[] {
  const offered = (Object.keys(OUTPUTS) as Output[]).filter((output) => !unavailable[output]);
  if (IS_LONG_RUN || plan.id === "loan" || offered.length === 1) return offered;
  const built = offered.includes("function") ? "function" : offered[0];
  return offered.filter((output) => (output === built) === (way === "built"));
}

/** Each filled cell's address, with its formula or else its value. */
function contentsOf(worked: Worked, output: Output): [string, unknown][] {
  const { blocks, spill } = layOut(worked.spec(output));
  return [...blocks, ...(spill ? [{ ...spill, cells: [[spill]] }] : [])].flatMap(({ row, column, cells }) =>
    cells.flatMap((line, down) =>
      line.flatMap((cell, across): [string, unknown][] =>
        cell === null || cell === ""
          ? []
          : [[addressOf(row + down, column + across), typeof cell === "object" ? cell.formula : cell]],
      ),
    ),
  );
}

/** Node and Chromium raise to a power with different last digits. */
function near(rows: unknown[][]): unknown[][] {
  return rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)));
}

/** The figure that stands to the right of a label. */
function beside(label: string, rows: unknown[][]): unknown {
  const figures = rows.map((row) =>
    row.slice(row.indexOf(label) + 1 || row.length).find((cell) => cell !== ""),
  );
  return figures.find((figure) => typeof figure === "number");
}

const firstNumber = ({ figures }: ReturnType<typeof workedOut>) =>
  figures.find(({ value }) => typeof value === "number")!;

test.each(EACH_PLAN)("%s is built through Office.js, and loads back", async (id, plan) => {
  const { entries, answer } = CASES[id];
  const worked = workedOut(plan);
  const outputs = outputsOf(plan, worked, "built");
  const { label } = firstNumber(worked);
  const { pane, workbook } = await visit().inExcel();
  await pane.choose(id);
  await pane.enter(entries);
  const shown = (await pane.figures())[label];
  expect(parseFloat(shown.replaceAll(",", "")) / (shown.endsWith("%") ? 100 : 1)).toBeCloseTo(answer, 2);

  for (const output of outputs) {
    await pane.writeAs(OUTPUTS[output].label);
    const message = await pane.build();
    const sheet = workbook.active;
    expect(message.trim()).toBe(`Built the sheet “${sheet.name}” ${OUTPUTS[output].made}.`);
    const contents = contentsOf(worked, output);
    expect(contents.map(([address]) => [address, sheet.formula(address) ?? sheet.value(address)])).toEqual(
      near(contents),
    );
    expect(sheet.charts).toHaveLength(2);
    if (output === "values") expect(beside(label, sheet.values("A1:P60"))).toBeCloseTo(answer, 4);

    const model = layOut(worked.spec(output));
    if (model.spill) {
      const spill = withSavedValues(model).spill!;
      const cached = spill.cached!;
      expect(sheet.grid({ ...spill, rows: cached.length, columns: cached[0].length })).toEqual(near(cached));
    }
  }
  expect(workbook.sheets).toHaveLength(1 + outputs.length);
  expect(workbook.sheet("Sheet1").used()).toBeUndefined();

  const figures = await pane.figures();
  await pane.button("Reset").click();
  await pane.choose(PLANS.find((other) => other !== plan)!.id);
  for (const sheet of workbook.sheets.slice(1)) {
    workbook.activate(sheet);
    await pane.load();
    expect(await pane.figures()).toEqual(figures);
    await pane.button("Reset").click();
  }
});

test.each(EACH_PLAN)("%s is downloaded", async (id, plan) => {
  const worked = workedOut(plan);
  const pane = await visit().inBrowser();
  await pane.choose(id);
  await pane.enter(CASES[id].entries);

  for (const output of outputsOf(plan, worked, "downloaded")) {
    await pane.writeAs(OUTPUTS[output].label);
    const { fileName, sheet } = await pane.download();
    expect(fileName).toBe(`${layOut(worked.spec(output)).name}.xlsx`);
    const rows = Array.from({ length: 60 }, (_, row) =>
      Array.from({ length: 16 }, (_, column) => sheet.at(row, column)),
    );
    expect(beside(firstNumber(worked).label, rows)).toBeCloseTo(CASES[id].answer, 4);
    const formulas = [...sheet.cells.values()].flatMap(({ formula }) => formula ?? []).join();
    expect({ live: formulas !== "", needsAddIn: /LOAN[._]/.test(formulas) }).toEqual({
      live: output !== "values",
      needsAddIn: output === "function",
    });
    expect([sheet.chartCount, sheet.errors()]).toEqual([2, []]);
  }
});
