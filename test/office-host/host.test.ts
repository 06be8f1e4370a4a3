import { NodeExcel } from "./node";

let excel: NodeExcel;
beforeEach(async () => void (excel = await NodeExcel.start()));
afterEach(() => excel.close());

const onSheet = (work: (sheet: Excel.Worksheet, context: Excel.RequestContext) => unknown) =>
  Excel.run(async (context) => {
    await work(context.workbook.worksheets.getActiveWorksheet(), context);
    await context.sync();
  });
const write = (address: string, values: unknown[][]) =>
  onSheet((sheet) => (sheet.getRange(address).values = values));
const addSheet = (name: string) => onSheet((_, context) => context.workbook.worksheets.add(name));
const refused = (work: Promise<unknown>, code: string) => expect(work).rejects.toMatchObject({ code });

test("Office.js takes the host for Excel, and holds its own load and sync rules", async () => {
  expect((await Office.onReady()).host).toBe("Excel");
  await refused(
    onSheet((sheet) => sheet.name),
    "PropertyNotLoaded",
  );
});

test("an API newer than 1.12 is refused", async () => {
  await refused(
    onSheet((sheet) => sheet.getRange("A1").getExtendedRange("Down")),
    "ApiNotFound",
  );
});

test.each([
  (sheet: Excel.Worksheet) => sheet.getRange("A1:B1").merge(),
  (sheet: Excel.Worksheet) => (sheet.tabColor = "#000000"),
  (sheet: Excel.Worksheet) => sheet.load("position"),
])("a member that the host lacks fails the test, even if the add-in catches the error: %#", async (use) => {
  await refused(onSheet(use), "NotImplemented");
  expect(() => excel.close()).toThrow(/does not implement/);
  excel.faults.length = 0;
});

test.each([
  ["12", 12],
  ["1,200.50", 1200.5],
  ["6%", 0.06],
  ["2026-01-01", 46023],
  ["1/2", 46024],
  ["true", true],
  ["=1+1", 2],
  ["+2*3", 6],
  ["-years", "#NAME?"],
  ["'=1+1", "=1+1"],
  ["''quoted", "'quoted"],
  ["plain", "plain"],
])("the string %j becomes %j", async (text, value) => {
  await write("A1", [[text]]);
  expect(excel.workbook.active.value("A1")).toBe(value);
});

test.each([
  "-5 years",
  "=SUM(1;2)",
  "=(1",
  "={5%,1}",
  "={DATE(2026,1,1)}",
  "={1,2;3}",
  `="${"x".repeat(256)}"`,
])("the formula %s is refused", (formula) => refused(write("A1", [[formula]]), "InvalidArgument"));

test("null leaves a cell alone, and an empty string clears it", async () => {
  await write("A1:B1", [[1, 2]]);
  await write("A1:B1", [[null, ""]]);
  expect(excel.workbook.active.values("A1:B1")).toEqual([[1, ""]]);
});

test("values must have the range's shape", async () => {
  await refused(write("A1:B2", [[1, 2]]), "InvalidArgument");
  await refused(write("A1:B2", [[1, 2], [3]]), "InvalidArgument");
  await refused(write("A1:A2001", Array(2000).fill([1])), "InvalidArgument");
});

test.each([" ", "a/b", "a[1]", "'a", "a'", "HISTORY", "x".repeat(32)])(
  "a sheet cannot be called %j",
  (name) => refused(addSheet(name), "InvalidArgument"),
);

test("sheet names differ by more than case", () => refused(addSheet("SHEET1"), "ItemAlreadyExists"));

test.each(["APR12", "R", "R1C1", "Two words", "1st"])("a name cannot be %j", (name) =>
  refused(
    onSheet((sheet) => sheet.names.add(name, sheet.getRange("A1"))),
    "InvalidArgument",
  ),
);

test("requests and responses stop at 5 MB", async () => {
  const long = Array(200).fill(["x".repeat(30_000)]);
  await refused(write("A1:A200", long), "RequestPayloadSizeLimitExceeded");
  excel.workbook.active.enter("A1", long);
  await refused(
    onSheet((sheet) => sheet.getRange("A1:A200").load("values")),
    "ResponsePayloadSizeLimitExceeded",
  );
});

test("protection and cell-edit mode refuse changes", async () => {
  excel.workbook.structureProtected = true;
  await refused(addSheet("New"), "AccessDenied");
  excel.workbook.active.protected = true;
  await refused(write("A1", [[1]]), "AccessDenied");
  excel.workbook.editingCell = true;
  await refused(write("A1", [[1]]), "InvalidOperationInCellEditMode");
});

test("what came before a failure stays done", async () => {
  excel.failOn("Range.Values", "GeneralException", 1);
  await refused(
    onSheet((sheet) => ["A1", "A2", "A3"].forEach((address) => (sheet.getRange(address).values = [[1]]))),
    "GeneralException",
  );
  expect(excel.workbook.active.values("A1:A3")).toEqual([[1], [""], [""]]);
});

test("a custom function is #NAME? until declared, #BUSY! until it answers, and #SPILL! if blocked", async () => {
  const { active, functions } = excel.workbook;
  await write("A1", [["=LOAN.PAIR(2)"]]);
  expect(active.value("A1")).toBe("#NAME?");
  CustomFunctions.associate("PAIR", (value: number) => [[value], [null]]);
  functions.declared = [
    { id: "PAIR", parameters: [{ name: "value" }], result: { dimensionality: "matrix" } },
  ];
  await write("A1", [["=LOAN.PAIR(2)"]]);
  expect(active.value("A1")).toBe("#BUSY!");
  await functions.invoke("PAIR", [[[3]]]).result;
  await write("C1", [[1]]);
  expect(active.values("A1:A2")).toEqual([[2], [0]]);
  await write("A2", [["in the way"]]);
  expect(active.value("A1")).toBe("#SPILL!");
});
