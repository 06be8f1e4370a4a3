import type { Chart } from "../../src/workbook/model";
import { writeSheet } from "../../src/excel/write-sheet";
import { areaAt as at } from "../office-host/address";
import { NodeExcel } from "../office-host/node";
import { hurryTheClock } from "./hurry";
import { CHART, sampleModel } from "./sample-model";

let excel: NodeExcel;
beforeEach(async () => void (excel = await NodeExcel.start()));
afterEach(() => {
  jest.restoreAllMocks();
  excel.close();
});

test("the model arrives on a new, active sheet, in a few requests", async () => {
  expect(await writeSheet(sampleModel())).toEqual({ name: "Loan", warnings: [] });
  const sheet = excel.workbook.active;
  expect(sheet.name).toBe("Loan");
  expect(sheet.values("A1:C6")).toEqual([
    ["Car loan", "", ""],
    ["Amount", 2100, true],
    ["", "", ""],
    ["Period", "Interest", "Principal"],
    [1, 210, 1000],
    [2, 110, 1100],
  ]);
  expect(sheet.formula("C6")).toBe("=Amount-C5");
  expect(sheet.named("Amount")).toEqual(at("B2"));
  expect(excel.workbook.sheet("Sheet1").used()).toBeUndefined();
  expect(excel.requests.length).toBeLessThanOrEqual(12);
});

test("styles add up, the later winning", async () => {
  await writeSheet(sampleModel());
  const sheet = excel.workbook.active;
  expect(sheet.format("A1")).toMatchObject({
    "font.name": "Calibri",
    "font.italic": true,
    "font.size": 20,
    "font.color": "#FFFFFF",
    "fill.color": "#000080",
    "EdgeBottom.color": "#000000",
    wrapText: true,
    rowHeight: 30,
  });
  expect(sheet.format("A5")).toMatchObject({
    numberFormat: "0",
    "font.bold": false,
    horizontalAlignment: "Center",
    "InsideHorizontal.color": "#DDDDDD",
    "EdgeBottom.style": "Continuous",
  });
  expect(sheet.format("B5")).toMatchObject({ numberFormat: "#,##0.00", "font.bold": true });
  // Excel's default column, 8.43 characters, is 48 points wide.
  expect(sheet.format("A9").columnWidth).toBeCloseTo(48, 1);
  expect(sheet.highlights).toEqual([
    { area: at("A5:C6"), settings: { formula: "=$A5=1", "fill.color": "#EEEEEE" } },
    { area: at("B2"), settings: { formula: "=Amount<0", "font.color": "#FF0000" } },
  ]);
});

test("the page is set up", async () => {
  await writeSheet(sampleModel());
  expect(excel.workbook.active.settings).toMatchObject({
    gridlines: false,
    frozenRows: 4,
    "page.orientation": "Landscape",
    "page.zoom": { horizontalFitToPages: 1, verticalFitToPages: 0 },
    "page.printArea": "A1:J12,L1:M7",
    "page.titleRows": "4:4",
  });
});

test.each<[Chart["type"], string, string]>([
  ["columnStacked", "ColumnStacked", "fill.color"],
  ["column", "ColumnClustered", "fill.color"],
  ["area", "Area", "fill.color"],
  ["line", "Line", "line.color"],
  ["scatter", "XYScatterLinesNoMarkers", "line.color"],
])("a %s chart has the model's series and no others", async (type, inExcel, paint) => {
  await writeSheet(sampleModel({ charts: [{ ...CHART, type }] }));
  expect(excel.workbook.active.charts).toMatchObject([
    {
      type: inExcel,
      place: at("E1:J12"),
      settings: {
        "title.text": "Payments",
        "categoryAxis.title.text": "Period",
        "valueAxis.numberFormat": "#,##0",
      },
      series: [
        { name: "Interest", values: at("B5:B6"), categories: at("A5:A6"), settings: { [paint]: "#112233" } },
        { name: "Principal", values: at("C5:C6"), categories: at("A5:A6"), settings: { [paint]: "#445566" } },
      ],
    },
  ]);
});

test("text stays text", async () => {
  const texts = [
    "=1+1",
    "-5 years",
    "+48 22",
    "@home",
    "007",
    "6%",
    "1/2",
    "2026-01-01",
    "TRUE",
    "#N/A",
    "'tis",
  ];
  await writeSheet(sampleModel({ blocks: [{ row: 0, column: 0, cells: [texts] }] }));
  expect(excel.workbook.active.grid(at("A1:K1"))).toEqual([texts]);
});

test("a later block leaves the cells under its gaps alone", async () => {
  const blocks = [
    {
      row: 0,
      column: 0,
      cells: [
        [1, 2],
        [3, 4],
      ],
    },
    { row: 0, column: 0, cells: [[null, 5], [6]] },
    { row: 9, column: 0, cells: [] },
  ];
  await writeSheet(sampleModel({ blocks }));
  expect(excel.workbook.active.values("A1:B2").flat()).toEqual([1, 5, 6, 4]);
});

test("a long plan goes in chunks, with progress, and every row arrives", async () => {
  const cells = Array.from({ length: 50_000 }, (_, index) => [index, "€".repeat(40), index / 7]);
  const styles = cells.slice(0, 3000).map((_, row) => ({
    area: at(`A${row + 1}:C${row + 2}`),
    style: { ruleBelow: "#000000", color: "#000000", fill: "#FFFFFF", bold: true },
  }));
  const progress: number[] = [];
  await writeSheet(sampleModel({ blocks: [{ row: 0, column: 0, cells }], styles }), (done) =>
    progress.push(done),
  );
  expect(JSON.stringify(excel.workbook.active.values("A1:C50000"))).toBe(JSON.stringify(cells));
  expect(excel.requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeGreaterThan(10e6);
  expect(excel.requests.length).toBeLessThan(30);
  expect(progress.length).toBeGreaterThan(5);
  expect(progress).toEqual([...progress].sort((one, other) => one - other));
  expect(progress.at(-1)).toBe(1);
});

test("under manual calculation the sheet is calculated, the mode is kept, and the user is told", async () => {
  excel.workbook.calculationMode = "Manual";
  const { warnings } = await writeSheet(sampleModel());
  expect(warnings).toEqual([expect.stringMatching(/manually.*F9/)]);
  expect(excel.workbook.active.stale).toBe(false);
  expect(excel.workbook.calculationMode).toBe("Manual");
});

describe("dates in a 1904 workbook", () => {
  const styles = [{ area: at("B2"), style: { numberFormat: "d mmm yyyy" } }];
  const dated = sampleModel({ blocks: [{ row: 1, column: 1, cells: [[44_561]] }], styles });

  test("are written as the plan gives them", async () => {
    excel.workbook.date1904 = true;
    await writeSheet(dated);
    expect(excel.workbook.active.values("A1:B2").flat()).toEqual(["", "", "", 44_561]);
  });

  test("are refused if Excel reported the 1900 system to the plan", async () => {
    excel.onUse = (member) => (excel.workbook.date1904 = member !== "Functions.Date");
    await expect(writeSheet(dated)).rejects.toThrow(/four years out.*was removed/);
  });
});

describe("a spilling formula", () => {
  const spill = { row: 3, column: 0, formula: "=LOAN.HALVES(Amount)", cached: [["Half"], [1], [1]] };
  const model = sampleModel({ blocks: [{ row: 1, column: 1, cells: [[2100]] }], spill });
  const register = (body: (amount: number) => unknown) => {
    CustomFunctions.associate("HALVES", body);
    excel.workbook.functions.declared = [
      { id: "HALVES", parameters: [{ name: "amount" }], result: { dimensionality: "matrix" } },
    ];
  };

  test("is written to its anchor alone", async () => {
    register((amount) => [["Half"], [amount / 2], [amount / 2]]);
    expect((await writeSheet(model)).warnings).toEqual([]);
    expect(excel.workbook.active.values("A4:A6")).toEqual([["Half"], [1050], [1050]]);
  });

  test("warns of #NAME? when the functions are not loaded", async () => {
    expect((await writeSheet(model)).warnings).toEqual([expect.stringMatching(/#NAME\?.*Restart Excel/)]);
    expect(excel.workbook.active.formula("A4")).toBe(spill.formula);
  });

  test("warns of any other error", async () => {
    register(() => Promise.reject(new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable)));
    expect((await writeSheet(model)).warnings).toEqual([expect.stringContaining("shows #N/A")]);
  });

  test("is not awaited for ever", async () => {
    register(() => new Promise(() => {}));
    hurryTheClock();
    expect((await writeSheet(model)).warnings).toEqual([expect.stringContaining("still calculating")]);
  });
});

test("the print areas are set where Excel parts addresses with a semicolon", async () => {
  excel.workbook.listSeparator = ";";
  expect((await writeSheet(sampleModel())).warnings).toEqual([]);
  expect(excel.workbook.active.settings["page.printArea"]).toBe("A1:J12,L1:M7");
});

test.each([
  ["decimal", "decimal"],
  ["whole", "wholeNumber"],
  ["date", "wholeNumber"],
] as const)("a %s rule stops what is out of its range", async (type, kind) => {
  const validations = [{ area: at("B5:B6"), rule: { type, least: 1, most: 50_000, message: "Too much." } }];
  await writeSheet(sampleModel({ validations }));
  expect(excel.workbook.active.validations).toEqual([
    {
      area: at("B5:B6"),
      settings: {
        rule: { [kind]: { operator: "Between", formula1: 1, formula2: 50_000 } },
        errorAlert: { title: "Loanplan", message: "Too much.", showAlert: true, style: "Stop" },
      },
    },
  ]);
});

test("only a chart with a date axis spaces its categories by time", async () => {
  const dateAxis = { unit: "Days", monthsPerLabel: 24 } as const;
  await writeSheet(sampleModel({ charts: [{ ...CHART, type: "line", dateAxis }, CHART] }));
  const [dated, plain] = excel.workbook.active.charts.map(({ settings }) => settings);
  expect(dated).toMatchObject({
    "categoryAxis.categoryType": "DateAxis",
    "categoryAxis.baseTimeUnit": "Days",
    "categoryAxis.majorTimeUnitScale": "Months",
    "categoryAxis.majorUnit": 24,
  });
  expect(plain["categoryAxis.categoryType"]).toBe("TextAxis");
});

test("a choice becomes a drop-down list", async () => {
  const rule = { type: "list", choices: ["Up", "Digits down"], message: "Choose." } as const;
  await writeSheet(sampleModel({ validations: [{ area: at("B2"), rule }] }));
  expect(excel.workbook.active.validations[0].settings.rule).toEqual({
    list: { source: "Up,Digits down", inCellDropDown: true },
  });
});
