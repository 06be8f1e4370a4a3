import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { evaluate } from "../../office-host/evaluate";
import { parseFormula } from "../../office-host/formula";
import { declaredFunctions, SITE } from "../../office-host/library";
import { NodeExcel } from "../../office-host/node";
import { CellError, type Grid } from "../../office-host/values";

// The built functions.js and functions.json, under Office.js's own custom-function runtime.

let excel: NodeExcel;
beforeEach(async () => {
  excel = await NodeExcel.start();
  excel.alteredPage().load(join(SITE, "functions.js"));
  excel.workbook.functions.declared = declaredFunctions();
});
afterEach(() => excel.close());

function call(text: string): Promise<Grid> {
  const expression = parseFormula(`=${text}`);
  if (expression.kind !== "call") throw new Error(`${text} is no call`);
  const given = expression.operands.map((operand) =>
    operand.kind === "omitted" ? null : evaluate(operand, excel.workbook.active),
  );
  return excel.workbook.functions.invoke(expression.name, given).result;
}

const annuity = (n: number, rate: number) => (1 - (1 + rate) ** -n) / rate;
const accumulation = (n: number, rate: number) => ((1 + rate) ** n - 1) / rate;
const near = (value: number, digits = 7) => expect.closeTo(value, digits);

/** A call, a row of its result, and how that row begins. Expected figures are closed forms or short sums. */
// prettier-ignore
const CALLS: [call: string, row: number, expected: unknown[]][] = [
  ["SINKPMT({0,0.05},{10;20},100000,8%)", 1, [near(13_000), near(8000 + 100_000 / accumulation(20, 0.05))]],
  ["SFUND(5%,20,100000,8%)", 2, [2, 8000, 3024.26, 151.21, 6199.73, 93_800.27, 11_024.26]],
  ["RULE78(10%/12,36,10000)", 1, [1, 361.11, 162.16, 198.95, 9801.05, 2837.84]],
  ["ALOANDJ(5%,20,8%)", 0, [near(1 / (0.08 + 1 / accumulation(20, 0.05)))]],
  ["KURSZAJMA(6%,8,100000,9%)", 0, [near((100 * annuity(8, 0.09)) / annuity(8, 0.06))]],
  ['SCHEDULE(5.25%/12,12,1000,"method","bullet")', 1, [1, 4.38, 4.38, 0, 1000]],
  ['BALANCE(6%,20,100000,5,"decimals","none")', 0, [near((100_000 * annuity(15, 0.06)) / annuity(20, 0.06))]],
  ['SOLVE(8%,"?",100000,"payment",20000)', 0, [near(-Math.log(1 - 0.4) / Math.log(1.08))]],
  ["SIMPLEPLAN(2%,3,100)", 1, [1, 34.64]],
  ["SFDEPR(1200000,200000,10,10%)", 1, [1, 62_745.39, 0, 62_745.39, 1_137_254.61]],
  ["ADDONRATE(10%,2)", 0, [near(Math.sqrt(0.69) - 0.7)]],
  ['KURSYIELD(4%,1,100,80,"method","perpetual")', 0, [near(0.05)]],
  ['YIELD(4%,1,100,80,"method","perpetual")', 0, [near(0.05)]],
  ["PRICE(6%,8,100000,9%)", 0, [near((100 * annuity(8, 0.09)) / annuity(8, 0.06))]],
  ["GRANT(5%,8,1000,8%)", 0, ["Grant element", near(1 - annuity(8, 0.08) / annuity(8, 0.05))]],
  ["REFINANCE(10%,20,50000,5,8%)", 3, ["New payment", near((50_000 * annuity(15, 0.1)) / annuity(20, 0.1) / annuity(15, 0.08))]],
  ["MERGELOANS({0.1,20,50000,5;0.14,6,8000,2},8%,12)", 1, ["Old payment", near(50_000 / annuity(20, 0.1) + 8000 / annuity(6, 0.14))]],
  ["COMPARE(12%,5,5000,12%)", 2, ["linear", near(1600), near(1120), near(6800)]],
  ["PERIODRATE(4%,12,2)", 0, [near(1.02 ** (1 / 6) - 1, 12)]],
  // The European Commission's first APRC example for Directive 2014/17/EU.
  ['APR(6%/12,240,200000,12,"upfrontFee",4000)', 0, [near(0.06434412, 6)]],
  // 28 days at 7.3% on ACT/365 are 0.56%.
  ['XSCHEDULE(7.3%,1,10000,DATE(2026,1,31),"dayCount","ACT/365")', 1, [1, 46_081, 10_056, 56, 10_000, 0]],
  ['LEDGER(7.3%,10000,DATE(2026,1,31),{46081,1056})', 1, [46_081, 1056, 56, 56, 1000, 9000, 0]],
  ['PAYOFF(7.3%,10000,DATE(2026,1,31),{46081,1056},DATE(2026,3,10))', 3, ["Payoff", 9018]],
  ["RESETS(3%,2%,DATE(2026,1,1),DATE(2026,6,1))", 1, [46_023, 0.05]],
  // Two payments of 1,210 are worth 1,742.40 at 25%.
  ["AMORTCOST(10%,2,2100,1742.4)", 1, [1, 1210, 210, 435.6, 225.6, 968]],
  ['RECONCILE({"Date","Interest","Balance";46053,0,10000;46081,56,0},"annualRate",7.3%)', 4, ["Day count", "ACT/365"]],
  ['XAPR({-1000;1010},{"2026-01-01";"2026-01-06"},"rule","ACT/365")', 0, [near(1.01 ** 73 - 1)]],
  ['ROLLFORWARD(0.12,1,1000,"2026-01-01","2026-07-01","perYear",1,"columns","Closing,Accrued")', 1, [1000, 60]],
  ['DEBT({"Balance","Rate","Maturity";1000,0.12,"2030-01-01"},"2026-07-01","method","bullet","perYear",1,"columns","Closing,Accrued")', 1, [1000, 60]],
  ['RUNOFF({"Balance","Rate","Remaining term";1000,0,2},"smm",50%)', 1, [1, 0, 500, 250, 0, 0, 0, 750, 250, 0]],
  ['POOL({"Balance","Rate","Remaining term";1000,0.06,12;3000,0.06,24})', 3, ["WAM", 21]],
  ['PORTFOLIO({"Amount","Rate","Term","Start";1000,0.12,1,"2026-01-15";500,0.06,1,"2026-01-20"})', 2, [46_054, 0, 1512.5, 12.5, 1500, 0]],
];

test("the calls below cover every function", () => {
  const ids = CALLS.map(([text]) => text.split("(")[0]);
  expect(ids.sort()).toEqual(
    declaredFunctions()
      .map(({ id }) => id)
      .sort(),
  );
});

test.each(CALLS)("%s", async (text, row, expected) => {
  expect((await call(text))[row].slice(0, expected.length)).toEqual(expected);
});

test.each(CALLS)("bad input is #VALUE!, with a message: %s", async (text) => {
  const [[error]] = await call(text.replace(/\((\{.*?\}|[^,]*)/, '("nonsense"'));
  expect(error).toBeInstanceOf(CellError);
  expect(error).toMatchObject({ code: "#VALUE!", message: expect.stringMatching(/^.{20,255}$/) });
});

test.each([
  ["SCHEDULE(6,12,1000)", "#VALUE!", /rate.*6%/],
  ['SCHEDULE(1%,12,1000,"metod","linear")', "#VALUE!", /metod.*method/],
  ["SINKPMT(5%,,1000)", "#VALUE!", /nper/],
  ['SOLVE(10%,"?",1000,"payment",50)', "#N/A", /payment/],
  ['XAPR({100;100},{"2026-01-01";"2027-01-01"})', "#N/A", /values/],
])("%s is %s", async (text, code, message) => {
  expect(await call(text)).toEqual([[{ code, message: expect.stringMatching(message) }]]);
});

test("an omitted argument, which arrives as null, and an empty cell are both not given", async () => {
  const [omitted, empty, perYear, compared, skipped] = await Promise.all([
    call("SINKPMT(10%,2,2100)"),
    call("SINKPMT(10%,2,2100,A1)"),
    call("PERIODRATE(6%,12)"),
    call("COMPARE(10%,2,2100)"),
    call('SCHEDULE(10%,2,2100,"method",,"header",FALSE)'),
  ]);
  expect([omitted, empty, perYear]).toEqual([[[near(1000)]], [[near(1000)]], [[near(0.005, 12)]]]);
  expect(compared.map(([method]) => method)).toEqual(["Method", "annuity", "linear", "bullet", "zero"]);
  expect(skipped[0]).toEqual([1, 1210, 210, 1000, 1100]);
});

test("long work lets other calls through, and stops when Excel cancels it", async () => {
  // 400 million schedule rows.
  const rates = Array.from({ length: 10_000 }, (_, index) => [(index + 1) / 1e9]);
  const { functions } = excel.workbook;
  const long = functions.invoke("BALANCE", [rates, [[40_000]], [[1e9]], [[39_999]]]);
  let finished = false;
  void long.result.then(() => (finished = true));
  await pause();
  expect(await call("PERIODRATE(6%,12)")).toEqual([[near(0.005)]]);
  expect(finished).toBe(false);
  long.cancel();
  // The runtime reports the abandoned promise; work that ran on would end with its 10,000 figures.
  expect(await long.result).toEqual([[new CellError("#VALUE!", "")]]);
});

describe("a grid of 600 by 600", () => {
  const rates = Array.from({ length: 600 }, (_, index) => [(index + 1) / 1e4]);
  const terms = [Array.from({ length: 600 }, (_, index) => index + 1)];
  const grid = (rows = 600) =>
    excel.workbook.functions.invoke("SINKPMT", [rates.slice(0, rows), terms, [[1000]]]).result;

  test("arrives on the desktop", async () => {
    expect((await grid())[599][599]).toEqual(near(1000 / accumulation(600, 0.06)));
  });

  test("is refused on the web, where it holds up no other cell and half of it arrives", async () => {
    excel.moveToTheWeb();
    const [large, small, half] = await Promise.all([grid(), call("PERIODRATE(6%,12)"), grid(300)]);
    expect(large).toEqual([[{ code: "#VALUE!", message: expect.stringMatching(/600 by 600.*web is 5 MB/) }]]);
    expect(small).toEqual([[near(0.005)]]);
    expect(half[299][599]).toEqual(near(1000 / accumulation(600, 0.03)));
  });
});

test("long work waits for no timer, which would crawl while the pane is closed", async () => {
  excel.alteredPage().hidden = true;
  const timers = jest.spyOn(excel.alteredPage().window as any, "setTimeout");
  // 8 million schedule rows.
  const rates = Array.from({ length: 200 }, (_, index) => [(index + 1) / 1e9]);
  const balances = await excel.workbook.functions.invoke("BALANCE", [rates, [[40_000]], [[1e9]], [[39_999]]])
    .result;
  expect(balances).toHaveLength(200);
  // Office.js's own timers, which deliver results, all have a delay.
  expect(timers.mock.calls.filter(([, delay]) => !delay)).toEqual([]);
});
