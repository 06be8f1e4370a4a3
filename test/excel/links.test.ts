import { readInputs } from "../../src/excel/read-inputs";
import { PLANS } from "../../src/plans/catalog";
import { loneFormula } from "../../src/plans/links/lone-formula";
import type { Entries, Output } from "../../src/plans/plan";
import { noteActiveSheet } from "../../src/taskpane/form/load-sheet";
import { areaAt } from "../office-host/address";
import type { NodeExcel } from "../office-host/node";
import type { Sheet } from "../office-host/sheet";
import { work } from "../plans/working";
import { trials } from "../trials";
import { cellOf, columnOf, formOf, press, shown, startModel, type } from "./in-model";

let excel: NodeExcel;
let model: Sheet;
beforeEach(async () => {
  excel = await startModel();
  model = excel.workbook.sheet("Model");
  model.enter("A1", [[2100], [0.1], [2], [24], [0.3], ["annual"], [46_037]]);
  model.enter("C1", [
    ["Period", "Amount"],
    [1, 100],
  ]);
});
afterEach(() => excel.close());

const LINKED = { amount: "=Model!A1", annualRate: "=Model!$A$2", term: "=Model!A3", perYear: "1" };
const build = (entries: Entries, output?: Output) => press("build", "loan", formOf("loan", entries), output);
const total = (heading: string) =>
  shown(excel.workbook.active, `${columnOf(excel.workbook.active, heading)}3`);
const check = () => shown(excel.workbook.active, "Check");

describe("a link", () => {
  test("is the input's formula, is marked, and is followed", async () => {
    expect(await build(LINKED)).toMatchObject({ tone: "success" });
    const sheet = excel.workbook.active;
    const { row } = sheet.named("Amount")!;
    expect([sheet.value(`A${row + 1}`), sheet.formulaAt(row, 1)]).toEqual(["Amount (linked)", "=Model!A1"]);
    expect(total("Interest")).toBe(320);
    model.enter("A1", [[3310], [0.1], [3]]);
    expect([total("Interest"), check()]).toEqual([683, expect.stringMatching(/^OK/)]);
  });

  test.each([
    { term: "=Model!A3" },
    { term: "=Model!A3", termUnit: "payments" },
    { term: "=Model!A4 months", termUnit: "payments" },
    { balloon: "=Model!A5 share" },
    { startDate: "=Model!A7" },
    { perYear: "=Model!A6" },
    { fee: "=Model!Z9" },
    { extra: "=Model!C1:D5" },
  ])("loads back as a link, and lets the sheet be updated: %j", async (entries) => {
    for (const output of (["formulas", "function"] as const).slice(0, trials(1, 2))) {
      expect((await build({ ...LINKED, ...entries }, output)).details!.join()).not.toMatch(/same results/);
      const loaded = (await readInputs()).entries;
      expect(loaded).toMatchObject({ amount: LINKED.amount, annualRate: LINKED.annualRate, ...entries });
      expect((await press("update", "loan", loaded, output)).text).toMatch(/^Updated/);
    }
  });

  test("to a name stays that name, unless one of the sheet's own would hide it", async () => {
    excel.workbook.names.set("Amount", "=Model!$A$1").set("Coupon", "=Model!$A$2");
    expect(await build({ ...LINKED, amount: "=Amount", annualRate: "=Coupon" })).toMatchObject({
      tone: "success",
    });
    expect((await readInputs()).entries).toMatchObject({ amount: "=Model!A1", annualRate: "=Coupon" });
  });

  test("that was typed into the sheet is kept, even one that calculates", async () => {
    await build({ ...LINKED, amount: "5" });
    const sheet = excel.workbook.active;
    type(sheet, cellOf(sheet, "Amount"), "=Model!A1*2");
    expect(await press("update", "loan", (await noteActiveSheet()).entries)).toMatchObject({
      tone: "success",
    });
    expect([sheet.formula(cellOf(sheet, "Amount")), total("Interest")]).toEqual(["=Model!A1*2", 640]);
  });

  test.each([
    ["Amount", "amount", "=ROUND((Model!A1)*12,9)"],
    ["Periods", "term", "=ROUND((Model!A3)*4,9)"],
    ["Periods", "term", "=ROUND((Model!A3)+(Model!A3)*4,9)"],
  ])("that only looks like a term in years loads back whole: %s %s %s", async (name, key, formula) => {
    await build({ ...LINKED, term: "2", termUnit: "payments" });
    const sheet = excel.workbook.active;
    type(sheet, cellOf(sheet, name), formula);
    expect((await readInputs()).entries[key]).toBe(formula);
  });

  test("to a list is followed cell by cell, and the check objects when the list grows", async () => {
    await build({ ...LINKED, extra: "=Model!C1:D5" }, "function");
    const { row } = excel.workbook.active.named("Extra")!;
    expect(excel.workbook.active.formulaAt(row, 1)).toBe("=INDEX(Model!C1:D5,2,2)");
    expect(check()).toMatch(/^OK/);
    model.enter("C3", [[2, 50]]);
    expect(check()).toMatch(/linked to Prepayments have changed/);
  });

  test.each([
    [{ extra: "=Model!C1:D5" }, "D2", 101],
    [{ fee: "=Model!Z9" }, "Z9", 5],
    [{ perYear: "=Model!A6" }, "A6", "monthly"],
  ])("that the sheet cannot follow is said so, and watched: %j", async (entries, address, value) => {
    expect((await build({ ...LINKED, ...entries })).details).toEqual([
      expect.stringMatching(/^Written as values/),
    ]);
    expect(check()).toMatch(/^OK/);
    model.enter(address, [[value]]);
    expect(check()).toMatch(/have changed\. Update the sheet/);
  });

  test.each([
    ["=A1", /needs its sheet/],
    ["=Model!A1:A2", /more than one cell/],
    ["=Nowhere!A1", /does not have/],
    ["=Nothing", /does not have/],
    ["=Model!A1+7", /not one reference or name/],
    ["=[Other.xlsx]Model!A1", /another workbook/],
    ["=Model!F1", /shows #N\/A/],
  ])("%s is refused with its reason", async (amount, reason) => {
    type(model, "F1", "#N/A");
    await expect(build({ amount })).rejects.toThrow(reason);
  });

  test("into the sheet that is being updated is refused", async () => {
    await build({ ...LINKED, title: "My loan" });
    const entries = formOf("loan", { ...LINKED, amount: "='my loan'!Amount" });
    await expect(press("update", "loan", entries)).rejects.toThrow(/this very sheet/);
  });

  test("that reads that sheet after another is refused too", async () => {
    await build({ ...LINKED, amount: "5", title: "Loan" });
    const sheet = excel.workbook.active;
    type(sheet, cellOf(sheet, "Amount"), `=Model!A1+Loan!${cellOf(sheet, "PerYear")}`);
    shown(sheet, "Amount");
    await expect(press("update", "loan", (await noteActiveSheet()).entries)).rejects.toThrow(
      /this very sheet/,
    );
  });

  test("leaves no half-linked sheet, whichever request fails", async () => {
    for (let request = 0, isReached = true; isReached; request++) {
      const sent = excel.requests.length;
      excel.failRequest(request);
      const said = await build(LINKED).catch(() => undefined);
      isReached = excel.requests.length - sent > request;
      const [sheet] = excel.workbook.sheets.slice(2);
      expect(sheet?.formula(cellOf(sheet, "Amount"))).toBe(said && "=Model!A1");
      if (sheet) excel.workbook.deleteSheet(sheet);
    }
  }, 60_000);
});

describe("an inserted formula", () => {
  let sheet: Sheet;
  beforeEach(() => {
    excel.workbook.activate((sheet = excel.workbook.sheet("Sheet1")));
    excel.workbook.select("B2");
  });
  const insert = (entries: Entries) => press("insert", "loan", formOf("loan", entries));

  test("has the links, and formats its dates and amounts", async () => {
    const entries = { ...LINKED, startDate: "2026-01-15", dayCount: "30/360", extra: "2027-01-15\t100" };
    expect(await insert(entries)).toEqual({
      tone: "success",
      text: "Entered the formula in B2.",
      details: [],
    });
    expect(sheet.formula("B2")).toMatch(
      /^=LOAN.XSCHEDULE\(Model!\$A\$2,ROUND\(Model!A3\*1,9\),Model!A1,DATE\(2026,1,15\)/,
    );
    const headings = sheet.values("B2:H2")[0];
    const under = (heading: string) => `${"BCDEFGH"[headings.indexOf(heading)]}3`;
    expect([sheet.value(under("Date")), sheet.format(under("Date")).numberFormat]).toEqual([
      46_402,
      "d mmm yyyy",
    ]);
    expect([sheet.value(under("Interest")), sheet.format(under("Interest")).numberFormat]).toEqual([
      210,
      "#,##0.00",
    ]);
  });

  test.each([
    ["ROUND(Model!A2,2)+0.1", "(ROUND(Model!A2,2)+0.1)/2"],
    ["'A-B'!A1", "'A-B'!A1/2"],
  ])("keeps the link %s whole inside a larger formula", (source, argument) => {
    const field = PLANS[0].fields.find(({ key }) => key === "annualRate")!;
    const spec = work("loan", formOf("loan", { annualRate: "20", perYear: "2", term: "1" })).spec("function");
    expect(loneFormula(spec, [{ field, source, cells: [[0.2]] }]).formula).toContain(`SCHEDULE(${argument},`);
  });

  test("takes a linked list as its range", async () => {
    expect(await insert({ ...LINKED, extra: "=Model!C1:D5" })).toMatchObject({ tone: "success" });
    expect(sheet.formula("B2")).toContain('"extra",Model!C1:D5');
    expect(sheet.values("B3:H3")[0]).toContain(1000);
  });

  test("keeps its dates in a 1904 workbook", async () => {
    excel.workbook.date1904 = true;
    await insert({ ...LINKED, startDate: "2026-01-15", extra: "2027-01-15\t100" });
    expect(sheet.values("B3:H3")[0]).toEqual(expect.arrayContaining([46_402 - 1462, 100]));
  });

  const CASES: [string, Entries][] = [
    ...PLANS.map(({ id }): [string, Entries] => [id, {}]),
    ["refinancing", { otherLoans: "14%; 72; 8000; 24\n9%; 120; 30000; 0" }],
    ["loan", { term: "2", balloon: "30%", rates: "13\t7", grace: "1", fee: "5", rounding: "up" }],
    ["loan", { amount: "", payment: "500", term: "2" }],
  ];
  test.each(CASES.filter(([id, entries]) => !work(id, formOf(id, entries)).unavailable.function))(
    "spills what the Function output does: %s %j",
    async (id, entries) => {
      const { cached } = work(id, formOf(id, entries)).sheet("function").spill!;
      expect(await press("insert", id, formOf(id, entries))).toMatchObject({ tone: "success" });
      const close = cached!.map((row) =>
        row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)),
      );
      expect(sheet.grid(sheet.spillFrom(areaAt("B2"))!).slice(-cached!.length)).toEqual(close);
    },
  );

  test.each(["B2", "D4"])(
    "is refused if %s is filled, even by a formula that shows nothing",
    async (address) => {
      type(sheet, address, '=""');
      await expect(insert(LINKED)).rejects.toThrow(new RegExp(`needs B2:.4, and ${address} is filled`));
      expect(Object.keys(sheet.contents())).toEqual([address]);
    },
  );

  test("is either in and said to be, or not in, whichever request fails", async () => {
    for (let request = 0, isReached = true; isReached; request++) {
      sheet.clear("Contents");
      const sent = excel.requests.length;
      excel.failRequest(request);
      const said = await insert(LINKED).catch(() => undefined);
      isReached = excel.requests.length - sent > request;
      expect(Object.keys(sheet.contents())).toEqual(said ? ["B2"] : []);
    }
  });
});
