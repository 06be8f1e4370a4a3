import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { partsOf, plottedIn, XlsxSheet } from "./read-xlsx";
import { sampleModel } from "./sample-model";

let sheet: XlsxSheet;
let parts: Record<string, string>;

beforeAll(async () => {
  const file = await writeXlsx(sampleModel());
  [sheet, parts] = [new XlsxSheet(file), partsOf(file)];
});

test("text stays text, whatever it looks like", () => {
  const cells = ["A1", "B1", "C1", "D1"].map((address) => sheet.cells.get(address));
  expect(cells).toEqual(["=1+1", "-5 years", "007", "<b> & co"].map((value) => ({ value, isError: false })));
  expect(parts["xl/charts/chart1.xml"]).toContain("<a:t>=Paid!A1</a:t>");
});

test("a formula keeps its cached result and that result's type", () => {
  expect(sheet.cells.get("B6")).toMatchObject({ formula: '=IF(A6>Periods,"",A6*Amount)', value: 20 });
  expect(["B7", "A3", "B3"].map((address) => sheet.cells.get(address)?.value)).toEqual(["", true, "2"]);
});

test("names are scoped to the sheet, and the print area and title row are set", () => {
  expect(Object.fromEntries(sheet.names)).toEqual({
    Amount: "A2",
    Periods: "B2",
    Payments: "B5:B7",
    "_xlnm.Print_Area": "A1:K12,M1:N7",
    "_xlnm.Print_Titles": "4:4",
  });
  expect(parts["xl/workbook.xml"]).toContain(">'Bob''s plan'!$A$2<");
  expect(parts["xl/worksheets/sheet1.xml"]).toMatch(/<pageSetup [^>]*fitToHeight="0"[^>]*landscape/);
});

test("styles add up, a rule marks only its own cells, and an empty cell keeps its fill", () => {
  const formats = /<cellXfs.*<\/cellXfs>/.exec(parts["xl/styles.xml"])![0].match(/<xf [^>]*>/g)!;
  const idOf = (address: string, kind: string) => {
    const index = new RegExp(`<c r="${address}" s="(\\d+)"`).exec(parts["xl/worksheets/sheet1.xml"])![1];
    return Number(new RegExp(`${kind}Id="(\\d+)"`).exec(formats[+index])![1]);
  };
  expect(idOf("B5", "numFmt")).toBe(idOf("A6", "numFmt"));
  expect(idOf("B5", "font")).not.toBe(idOf("A5", "font"));
  expect([idOf("B5", "border"), idOf("B6", "border")]).toEqual([1, 0]);
  expect(idOf("D2", "fill")).toBeGreaterThan(1);
});

test("a highlight becomes a conditional format", () => {
  expect(parts["xl/worksheets/sheet1.xml"]).toMatch(
    /<\/sheetData><conditionalFormatting sqref="A2:A2"><cfRule [^>]*dxfId="0"[^>]*><formula>\$A\$2&amp;""&lt;&gt;"1"</,
  );
  expect(parts["xl/styles.xml"]).toMatch(/<dxfs count="1">.*FFFDE7E9/);
});

test("a chart is native, reads the table and covers just its place", () => {
  expect(sheet.chartCount).toBe(1);
  expect(parts["xl/charts/chart1.xml"]).toContain("<c:f>'Bob''s plan'!$B$5:$B$7</c:f>");
  const corners = [...parts["xl/drawings/drawing1.xml"].matchAll(/<xdr:(?:col|row)>(\d+)/g)];
  expect(corners.map((match) => +match[1])).toEqual([5, 0, 11, 11]);
  expect(parts["xl/drawings/drawing1.xml"]).toContain("<xdr:col>11</xdr:col><xdr:colOff>0<");
});

test.each(["scatter", "line"] as const)("a %s series has its parts in the schema's order", async (type) => {
  const charts = sampleModel().charts.map((chart) => ({ ...chart, type }));
  const xml = partsOf(await writeXlsx(sampleModel({ charts })))["xl/charts/chart1.xml"];
  const [series] = /<c:ser>.*?<\/c:ser>/s.exec(xml)!;
  expect(series.match(/(?<=<c:)(tx|spPr|marker)(?=>)/g)).toEqual(["tx", "spPr", "marker"]);
});

test("a LOAN formula is stored under Excel's name for it, with its table", async () => {
  const cached = [
    ["Period", "Payment"],
    [1, 50.5],
    ["", 7],
  ];
  const spill = { row: 20, column: 0, formula: '=LOAN.SCHEDULE(1%,2,Amount,"x","LOAN.APR(")', cached };
  const file = await writeXlsx(sampleModel({ spill }));
  const spilled = new XlsxSheet(file);
  expect(spilled.cells.get("A21")?.formula).toBe('=_xldudf_LOAN_SCHEDULE(1%,2,Amount,"x","LOAN.APR(")');
  expect(cached.map((row, down) => row.map((_, across) => spilled.at(20 + down, across)))).toEqual(cached);
  expect(partsOf(file)["xl/worksheets/sheet1.xml"]).toMatch(/cm="1"[^>]*><f t="array" ref="A21:B23">/);
  expect(partsOf(file)["xl/workbook.xml"]).not.toContain("fullCalcOnLoad");
  expect(parts["xl/workbook.xml"]).toContain("fullCalcOnLoad");
});

test("a LOAN call outside a spill is stored likewise, and text that only names one is not", async () => {
  const cells = [
    { formula: '=SUM(LOAN.SCHEDULE(1%,2,Amount,"columns","Interest"))-LOAN.APR(1%,2,9,12)', cached: 1.5 },
    { formula: '="LOAN.APR("', cached: "LOAN.APR(" },
  ];
  const file = await writeXlsx(sampleModel({ blocks: [{ row: 0, column: 0, cells: [cells] }] }));
  expect([...new XlsxSheet(file).cells.values()]).toEqual([
    {
      formula: '=SUM(_xldudf_LOAN_SCHEDULE(1%,2,Amount,"columns","Interest"))-_xldudf_LOAN_APR(1%,2,9,12)',
      value: 1.5,
      isError: false,
      isArray: true,
    },
    { formula: '="LOAN.APR("', value: "LOAN.APR(", isError: false },
  ]);
  expect(partsOf(file)["xl/workbook.xml"]).not.toContain("fullCalcOnLoad");
});

test("a chart holds the points of its cells, formulas' too, and none for an empty one", () => {
  expect(plottedIn(parts["xl/charts/chart1.xml"])).toEqual([
    { address: "A5:A7", points: [1, 2, 3] },
    { address: "B5:B7", points: [10, 20, ""] },
  ]);
});

test("a chart holds the points of a spill, and text categories stay text", async () => {
  const cached = [
    ["<b> & $1", 4],
    ["007", -5],
    ["", ""],
  ];
  const spill = { row: 4, column: 0, formula: "=LOAN.COMPARE(1%,2,3)", cached };
  const file = await writeXlsx(sampleModel({ blocks: [], spill }));
  expect(plottedIn(partsOf(file)["xl/charts/chart1.xml"]).map(({ points }) => points)).toEqual([
    ["<b> & $1", "007", ""],
    [4, -5, ""],
  ]);
});

test.each(["a/b: c?", "Yes!", "A1", "2026", "Zażółć 😀", "x=y"])(
  "a sheet named %s gets a legal name, which its names follow",
  async (name) => {
    const named = new XlsxSheet(await writeXlsx(sampleModel({ name })));
    expect(named.name).toBe(name === "a/b: c?" ? "a b c" : name);
    expect(named.value("Amount")).toBe(10);
  },
);

test("a rule for an input becomes data validation, after the conditional formats", () => {
  expect(parts["xl/worksheets/sheet1.xml"]).toContain(
    '</conditionalFormatting><dataValidations count="1">' +
      '<dataValidation type="whole" allowBlank="1" showErrorMessage="1" error="Type &quot;1&quot; to &lt;4." sqref="B2">' +
      "<formula1>1</formula1><formula2>3</formula2></dataValidation></dataValidations>",
  );
});

test("only a chart with a date axis spaces its categories by time", async () => {
  const [chart] = sampleModel().charts;
  const charts = [
    chart,
    {
      ...chart,
      place: { ...chart.place, row: 20 },
      dateAxis: { unit: "Months", monthsPerLabel: 6 } as const,
    },
  ];
  const written = partsOf(await writeXlsx(sampleModel({ charts })));
  expect(written["xl/charts/chart1.xml"]).not.toContain("dateAx");
  expect(written["xl/charts/chart2.xml"]).toContain(
    '<c:baseTimeUnit val="months"/><c:majorUnit val="6"/><c:majorTimeUnit val="months"/></c:dateAx>',
  );
});

test("ISFORMULA is stored under the prefix of Excel's newer functions", async () => {
  const cells = [[{ formula: '=ISFORMULA(B1)&"ISFORMULA("', cached: "" }]];
  const file = await writeXlsx(sampleModel({ blocks: [{ row: 0, column: 0, cells }] }));
  expect(new XlsxSheet(file).cells.get("A1")).toEqual({
    formula: '=_xlfn.ISFORMULA(B1)&"ISFORMULA("',
    value: "",
    isError: false,
  });
});

test("a choice becomes a drop-down list", async () => {
  const [{ area }] = sampleModel().validations!;
  const rule = { type: "list", choices: ["Up", "Digits down"], message: "Choose." } as const;
  const written = partsOf(await writeXlsx(sampleModel({ validations: [{ area, rule }] })));
  expect(written["xl/worksheets/sheet1.xml"]).toMatch(
    /type="list"[^>]*><formula1>"Up,Digits down"<.formula1><.data/,
  );
});
