import { execFileSync } from "node:child_process";
import { EXAMPLES, exampleSheet } from "../../../examples/examples";
import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { ModelCells, work } from "../../plans/working";
import { convert } from "../libreoffice/soffice";

const MODELS = {
  "a 30-year loan": () => work("loan", { term: "30" }).sheet("formulas"),
  // LibreOffice has no LOAN functions to fill the rows with. The debt schedule runs across, and has its own test.
  ...Object.fromEntries(
    Object.entries(EXAMPLES)
      .filter(([, { output, planId }]) => output !== "function" && planId !== "debt")
      .map(([name]) => [name, () => exampleSheet(name)]),
  ),
};

let printed: { cells: ModelCells; pages: string[] }[];
beforeAll(async () => {
  const models = Object.values(MODELS).map((model) => model());
  const pdfs = await convert(await Promise.all(models.map((model) => writeXlsx(model))), "pdf", "never");
  printed = pdfs.map((input, at) => ({
    cells: new ModelCells(models[at]),
    pages: String(execFileSync("pdftotext", ["-layout", "-", "-"], { input }))
      .split("\f")
      .slice(0, -1),
  }));
});

/** The lines that start with a period, a year or a month and end with an amount. */
const rowsOn = (page: string) => page.match(/^ *(\d[\d,]*|\w{3} \d{4}) .*\d\.\d\d+%?[ \d]*$/gm) ?? [];

test.each(Object.keys(MODELS).map((name, at) => [name, at] as const))(
  "%s prints a front page, then every row under its headings, and no empty page",
  (_, at) => {
    const { cells, pages } = printed[at];
    const { areas, headerRow, breaks = [] } = cells.model.print;
    const lastNote = String(cells.within(areas[0]).flat().findLast(Boolean));
    const [front, others] = [pages.slice(0, breaks.length + 1), pages.slice(breaks.length + 1)];
    expect(front[0]).toMatch(/OK: .*Summary/s);
    expect(front.at(-1)).toContain(lastNote);
    if (cells.model.charts.length > 0) expect(front.at(-1)).toMatch(/Checks.*Notes/s);
    // No page of the front ends by itself: each begins with a section's heading, or with the charts.
    breaks.forEach((row, place) => {
      const chart = cells.model.charts.find((each) => each.place.row === row);
      expect(front[place + 1]).toContain(chart?.title ?? cells.at(row, 0));
      expect(front[place]).not.toMatch(new RegExp(`^ *${chart?.title ?? cells.at(row, 0)} *$`, "m"));
      expect(
        cells.model.charts.filter(({ place }) => place.row < row && row < place.row + place.rows),
      ).toEqual([]);
    });

    const tables = areas.slice(1).map((area) => cells.within(area).slice(headerRow));
    const isHeaded = (page: string) =>
      tables.some(([headings]) =>
        headings
          .join(" ")
          .split(" ")
          .every((word) => page.includes(word)),
      );
    expect(others.filter((page) => !isHeaded(page) || rowsOn(page).length === 0)).toEqual([]);
    expect(others.flatMap(rowsOn)).toHaveLength(
      tables.flatMap((rows) => rows.slice(1).filter((row) => row.some((cell) => cell !== ""))).length,
    );
    expect(pages.join()).not.toContain("###");
  },
);
