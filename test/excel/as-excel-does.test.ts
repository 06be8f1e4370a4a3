import { writeSheet } from "../../src/excel/write-sheet";
import type { SheetModel } from "../../src/workbook/model";
import { writeXlsx } from "../../src/workbook/xlsx/write-xlsx";
import { addressOf } from "../office-host/address";
import { NodeExcel } from "../office-host/node";
import { registerFunctions } from "../office-host/source-functions";
import { work } from "../plans/working";
import { partsOf } from "../workbook/xlsx/read-xlsx";
import { hurryTheClock } from "./hurry";

let excel: NodeExcel;
beforeEach(async () => void (excel = await NodeExcel.start()));
afterEach(() => {
  jest.restoreAllMocks();
  excel.close();
});

/** 1,200 free of interest, in 12 payments of 100. */
const FREE = { amount: "1200", annualRate: "0%", term: "1" };
const freeLoan = () => work("loan", FREE).sheet("formulas");
const sheetNames = () => excel.workbook.sheets.map(({ name }) => name);

test("choices with commas are offered whole, in Excel and in a file", async () => {
  registerFunctions(excel);
  const model = work("account", { order: "fees,principal,interest" }).sheet("function");
  await writeSheet(model);
  const sheet = excel.workbook.active;
  const cell = addressOf(sheet.named("Order")!);
  const { offered } = sheet.validations.find(({ area }) => addressOf(area) === cell)!.settings;
  expect(offered).toHaveLength(6);
  expect(offered).toContain(sheet.value(cell));

  const xml = partsOf(await writeXlsx(model))["xl/worksheets/sheet1.xml"];
  const [, source] = new RegExp(`sqref="${cell}(?::${cell})?"><formula1>([^<]*)`).exec(xml)!;
  expect(sheet.values(source).flat()).toEqual(offered);
});

test("every number format is applied under French settings", async () => {
  const model = work("loan", { term: "1", startDate: "2026-01-31", currency: "EUR" }).sheet("formulas");
  excel.workbook.culture = "fr-FR";
  await writeSheet(model);
  const applied = excel.workbook.active.formats.map(({ value }) => value);
  const wanted = model.styles.flatMap(({ style }) => style.numberFormat ?? []);
  expect(wanted.filter((format) => !applied.includes(format))).toEqual([]);
});

describe("Undo", () => {
  test("takes a sheet back in one step", async () => {
    excel.supportUndoGroups();
    expect((await writeSheet(freeLoan())).warnings).toEqual([]);
    expect(excel.undoSteps).toBe(1);
  });

  test.each(["WorksheetCollection.Add", "ChartCollection.Add"])(
    "is done without, if Excel cannot undo %s",
    async (member) => {
      excel.supportUndoGroups();
      excel.cannotUndo.add(member);
      const { name, warnings } = await writeSheet(freeLoan());
      expect([warnings, sheetNames()]).toEqual([[], ["Sheet1", name]]);
      expect(excel.workbook.active.charts).toHaveLength(2);
    },
  );

  test("does not keep a failed sheet from being removed", async () => {
    excel.supportUndoGroups();
    excel.failOn("NamedItemCollection.Add");
    await expect(writeSheet(freeLoan())).rejects.toThrow(/was removed/);
    expect(sheetNames()).toEqual(["Sheet1"]);
  });
});

describe("reading a built sheet back", () => {
  /** Makes Excel come to another result in the cell with this label. */
  function miscalculate({ expected }: SheetModel, label: string, formula: string) {
    const { row, column } = expected!.find((cell) => cell.label === label)!;
    excel.onUse = (member) => {
      if (member === "Worksheet.Calculate") excel.workbook.sheets[1].type(row, column, formula);
    };
  }

  test.each([
    ["Total paid", "=1200.01", "Total paid is 1200.01 in Excel, and should be 1200.00."],
    ["Total paid", "=1/0", "Total paid is “#DIV/0!” in Excel, and should be 1200.00."],
    [
      "The check",
      '="Check: no."',
      expect.stringMatching(/^The check is “Check: no.” in Excel, and should be “OK/),
    ],
  ])("tells of %s as %s, and keeps the sheet", async (label, formula, told) => {
    const model = freeLoan();
    miscalculate(model, label, formula);
    expect((await writeSheet(model)).warnings).toEqual([expect.stringMatching(/Do not rely/), told]);
    expect(sheetNames()).toHaveLength(2);
  });

  test.each([false, true])("tells of a date as a date, where date1904 is %s", async (date1904) => {
    const entries = { startDate: "2026-01-15", term: "1" };
    const model = work("loan", entries, { date1904 }).sheet("values");
    const { label, value } = model.expected!.find(({ daysToAdd }) => daysToAdd !== undefined)!;
    excel.workbook.date1904 = date1904;
    miscalculate(model, label, `=${Number(value) + 1}`);
    expect((await writeSheet(model)).warnings[1]).toBe(
      `${label} is 2027-01-16 in Excel, and should be 2027-01-15.`,
    );
  });

  test("passes over a difference that no cell shows", async () => {
    const model = freeLoan();
    miscalculate(model, "Total paid", "=1200.0000001");
    expect((await writeSheet(model)).warnings).toEqual([]);
  });

  test("says so if Excel will not give the results", async () => {
    excel.failAlways("Range.Values");
    expect((await writeSheet(freeLoan())).warnings).toEqual([expect.stringMatching(/not compared/)]);
  });

  test("waits for the functions, under manual calculation too", async () => {
    registerFunctions(excel);
    excel.workbook.calculationMode = "Manual";
    const { warnings } = await writeSheet(work("loan", FREE).sheet("function"));
    expect(warnings).toEqual([expect.stringMatching(/calculates manually/)]);
  });

  test("does not call a figure wrong while its function is busy", async () => {
    registerFunctions(excel, { APR: () => new Promise(() => {}) });
    const model = work("loan", { term: "1" }).sheet("function");
    miscalculate(model, "Total paid", "=LOAN.APR(10%,2,2100,2)");
    hurryTheClock();
    const { warnings } = await writeSheet(model);
    // The hurried clock may or may not have left the schedule's own formula time to answer.
    expect(warnings).toContainEqual(expect.stringMatching(/not compared with the preview/));
    expect(warnings.filter((warning) => !/still calculating/.test(warning))).toEqual([]);
  });
});
