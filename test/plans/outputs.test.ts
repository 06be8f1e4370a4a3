import type { Output } from "../../src/plans/plan";
import { brokenRules } from "../workbook/formula-rules";
import { CASES } from "./cases";
import { departures } from "./departures";
import { findingsOn } from "./findings-on";
import { entriesIn } from "./random-entries";
import { holds, ruleAt, shadedInputs, takes } from "./typing";
import { ModelCells, work } from "./working";

const OUTPUTS: Output[] = ["formulas", "function", "values"];
const MOST_FROZEN_ROWS = 12;

const squeezed = (text: string) => text.replace(/\s/g, "");

/** Every section of a format has a place for what the cell holds. A modeller writes 0 as a dash. */
const showsAll = (format: string) =>
  format.split(";").every((part, at) => /General|[0@]|yy/.test(part) || (at === 2 && part.startsWith('"–"')));

// A sheet takes long to build, so all that holds for every sheet is tested here, on one build.
describe.each(CASES)("%s, %s", (planId, _, entries) => {
  const dated = entries.startDate !== undefined || planId === "portfolio";
  const systems = dated ? [false, true] : [false];
  const sheetsIn = (date1904: boolean) => {
    const worked = work(planId, entries, { date1904 });
    return OUTPUTS.filter((output) => !worked.unavailable[output]).map((output) => ({
      output,
      date1904,
      worked,
      cells: new ModelCells(worked.sheet(output)),
    }));
  };
  let sheets: ReturnType<typeof sheetsIn>;
  beforeAll(() => {
    sheets = systems.flatMap(sheetsIn);
  });
  afterAll(() => {
    sheets = [];
  });

  test("every output ties out, and no two things share a cell or a name", () => {
    for (const { cells } of sheets) {
      const { names, charts } = cells.model;
      expect(cells.named().Check[0][0]).toMatch(/^OK: /);
      expect(new Set(names.map(({ name }) => name.toUpperCase())).size).toBe(names.length);
      expect(new Set(cells.all.map(({ row, column }) => `${row},${column}`)).size).toBe(cells.all.length);
      expect(charts).toHaveLength(2);
      expect(
        cells.all.filter(({ row, column }) => charts.some(({ place }) => holds(place, row, column))),
      ).toEqual([]);
    }
  });

  test("every output reads back to the same plan", () => {
    for (const { cells, worked, date1904 } of sheets) {
      expect(work(planId, entriesIn(cells.model), { date1904 }).table).toEqual(worked.table);
    }
  });

  test("every output shows each figure and each cell of the result", () => {
    for (const { cells, worked, output } of sheets)
      expect([output, departures(cells.model, worked, output)]).toEqual([output, []]);
  });

  test("formulas keep the rules, and values hold none", () => {
    for (const { output, cells } of sheets) {
      if (output === "values") expect([cells.formulas(), cells.model.spill]).toEqual([[], undefined]);
      if (output === "formulas") expect(brokenRules(cells.model)).toEqual([]);
    }
  });

  test("a cell is shaded as an input only if a formula reads it", () => {
    for (const { cells } of sheets) {
      const { model } = cells;
      const isOfTheCheck = (formula: string) => formula.includes('"Found"');
      const code = [...cells.formulas().filter(({ formula }) => !isOfTheCheck(formula)), model.spill]
        .map((cell) => cell?.formula)
        .join(" ");
      expect(shadedInputs(model).filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([]);
    }
  });

  test("every output keeps its headings within a few frozen rows, and prints them on every page", () => {
    for (const { cells } of sheets) {
      const { frozenRows, print } = cells.model;
      expect(frozenRows).toBeLessThanOrEqual(MOST_FROZEN_ROWS);
      expect(print.headerRow).toBe(frozenRows - 1);
      // A sheet that runs across has one timeline over all its pages.
      for (const area of cells.model.frozenColumns ? [] : print.areas.slice(1)) {
        const rows = cells.within(area);
        expect(rows[frozenRows - 1].filter((label) => typeof label !== "string" || !label)).toEqual([]);
        expect(area.columns).toBeGreaterThan(1);
        // An account's formulas give a late fee no row, so they use fewer than are printed.
        if (!entries.lateFee) expect(typeof rows.at(-1)![0]).toBe("number");
        expect(cells.at(area.rows, area.column)).toBe("");
      }
    }
  });

  test("every output hides nothing by a number format", () => {
    const formats = sheets.flatMap(({ cells }) =>
      cells.model.styles.flatMap(({ style }) => style.numberFormat ?? []),
    );
    // A flag is 1 or 0, which "Yes" and "No" show in full.
    expect(formats.filter((format) => !showsAll(format) && !format.startsWith('"Yes";"Yes";"No"'))).toEqual(
      [],
    );
  });

  test("every output guards each input that can be typed, with a rule that takes what the sheet was built with", () => {
    for (const { cells } of sheets) {
      const { model } = cells;
      const inputs = shadedInputs(model);
      const shaded = model.names.filter(({ name }) => inputs.includes(name));
      expect(shaded.filter(({ area }) => !ruleAt(model, area))).toEqual([]);
      const refused = model.validations!.flatMap(({ area, rule }) =>
        cells
          .within(area)
          .flat()
          .filter((value) => value !== "" && !takes(rule, value)),
      );
      expect(refused).toEqual([]);
    }
  });

  test("the pane's notes head every output", () => {
    for (const { cells, worked, output } of sheets) {
      const { notes = [] } = worked;
      const found = findingsOn(cells.model);
      if (notes.length === 0) {
        expect(found).not.toContain("Findings");
        continue;
      }
      const said = notes.flatMap(({ tone, text, details = [] }) => [
        tone === "warning" ? "Warning:" : "",
        text,
        ...details,
      ]);
      const [heading, ...lines] = found;
      expect(heading).toBe(output === "values" ? "Findings" : "Findings, for the inputs as built");
      expect(squeezed(lines.join(""))).toBe(squeezed(said.join("")));
    }
  });
});

test("the test of formats catches one that hides", () => {
  expect([";;;", "0.00;-0.00;", '0;0;""'].filter(showsAll)).toEqual([]);
});
