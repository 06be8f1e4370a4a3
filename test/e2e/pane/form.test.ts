import { PLANS } from "../../../src/plans/catalog";
import { annuity, cents } from "./cases";
import { Pane } from "./pane";
import { useVisits } from "./visits";

const visit = useVisits();
const money = (amount: number) => cents(amount).toLocaleString("en-US", { minimumFractionDigits: 2 });
const tape = (loans: number) => `Amount\tRate\tTerm\tStart\n${"1000\t6%\t360\t2026-01-15\n".repeat(loans)}`;

test("figures, chart and rows follow the typing", async () => {
  const pane = await visit().inBrowser();
  const picture = () =>
    pane.page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const before = await picture();
  await pane.enter({ term: "2", perYear: "1", annualRate: "10", amount: "" });
  await pane.field("amount").pressSequentially("2100");
  await pane.settled();
  expect(await pane.figures()).toMatchObject({ "Regular payment": "1,210.00", "Total interest": "320.00" });
  expect(await pane.rows()).toEqual([
    ["Period", "Payment", "Interest", "Principal", "Balance"],
    ["1", "1,210.00", "210.00", "1,000.00", "1,100.00"],
    ["2", "1,210.00", "110.00", "1,100.00", "0.00"],
  ]);
  expect(await picture()).not.toBe(before);
});

test("an empty amount is solved", async () => {
  const pane = await visit().inBrowser();
  await pane.enter({ amount: "", payment: "500" });
  expect((await pane.figures()).Amount).toBe(money(500 * annuity(240, 0.005)));
});

test("an error stands beside its field, hides the old figures and stops the build", async () => {
  const { pane, workbook } = await visit().inExcel();
  await pane.enter({ annualRate: "six", amount: "lots" });
  expect(await pane.description("annualRate")).toContain('Annual rate is "six"');
  expect(await pane.description("amount")).toContain('Amount is "lots"');
  expect(await pane.field("amount").getAttribute("aria-invalid")).toBe("true");
  expect(await pane.figures()).toEqual({});

  expect(await pane.build()).toMatch(/^No sheet was made\. Amount is "lots"/);
  expect(await pane.focused()).toBe("amount");
  expect(workbook.sheets).toHaveLength(1);

  await pane.enter({ annualRate: "6", amount: "100000" });
  expect(await pane.page.getByRole("alert").count()).toBe(0);
  expect((await pane.figures())["Regular payment"]).toBe("716.43");
});

test("a fold counts what is set in it, and opens for an error", async () => {
  const pane = await visit().inBrowser();
  const fold = pane.button(/^Grace and balloon/);
  await fold.click();
  await pane.enter({ grace: "24", balloon: "1000" });
  await fold.click();
  expect(await fold.innerText()).toContain("2 set");
  expect(await pane.field("grace").count()).toBe(0);

  await pane.enter({ term: "1" });
  expect(await pane.description("grace")).toMatch(/24/);
  expect(await fold.innerText()).toContain("Error");
  await pane.enter({ grace: "2" });
  expect(await fold.getAttribute("aria-expanded")).toBe("true");
  expect(await pane.focused()).toBe("grace");
});

test("entries outlast a change of plan or tab, and a reset can be undone", async () => {
  const pane = await visit().inBrowser();
  await pane.enter({ amount: "123456", extra: "12; 5000" });
  const figures = await pane.figures();
  await pane.choose("sinking-fund");
  await pane.enter({ amount: "777" });
  await pane.showTab("Functions");
  await pane.showTab("Plans");
  expect(await pane.field("amount").inputValue()).toBe("777");
  await pane.choose("loan");
  expect(await pane.figures()).toEqual(figures);

  await pane.button("Reset").click();
  expect(await pane.field("amount").inputValue()).toBe("100000");
  await pane.button("Undo").click();
  await pane.settled();
  expect(await pane.figures()).toEqual(figures);
});

test("a row is pasted among the others, and each removal can be undone", async () => {
  const pane = await visit().inBrowser();
  const amounts = () =>
    pane.page
      .locator('[name^="extra."][name$=".amount"]')
      .evaluateAll((boxes) => boxes.map((box: any) => box.value));
  await pane.enter({ extra: "12; 100\n24; 200" });
  await pane.button(/^Add a prepayment/).click();
  await pane.paste("extra.3.when", "36\t300\n");
  expect(await amounts()).toEqual(["100", "200", "300"]);

  await pane.button("Remove prepayment 3").click();
  expect(await pane.focused()).toBe("extra.2.when");
  await pane.button("Remove prepayment 1").dblclick();
  expect(await amounts()).toEqual(["200"]);
  await pane.button("Undo").click();
  await pane.button("Undo").click();
  expect([await amounts(), await pane.focused()]).toEqual([["100", "200", "300"], "extra.1.when"]);
});

test("two tabs keep their own entries, each can open the other's, and all can be erased", async () => {
  const first = await visit().inBrowser();
  const second = new Pane(await first.page.context().newPage());
  await second.page.goto(first.page.url());
  await second.settled();
  await first.enter({ amount: "111222" });
  await second.enter({ amount: "333444" });
  await first.page.reload();
  expect(await first.field("amount").inputValue()).toBe("111222");

  await second.button("Saved on this device").click();
  await second.button("Amount 111222").click();
  expect(await second.field("amount").inputValue()).toBe("111222");
  await second.button("Undo").click();
  expect(await second.field("amount").inputValue()).toBe("333444");

  await second.button("Erase all saved entries").click();
  await second.settled();
  const kept = await second.page.evaluate(() =>
    JSON.stringify([localStorage, sessionStorage, document.cookie]),
  );
  expect(kept).not.toContain("amount");
});

test("a loan keeps its day overnight, and its market when another plan's is chosen", async () => {
  const before = (page) => page.clock.setFixedTime("2027-03-10T12:00");
  const pane = await visit().inBrowser({ locale: "en-GB", before });
  await pane.enter({ amount: "5000" });
  const rows = await pane.rows();
  expect(rows.flat()).toContain("2027-04-10");
  await pane.choose("offers");
  await pane.enter({ market: "japan" });
  await pane.page.clock.setFixedTime("2027-03-11T12:00");
  await pane.page.reload();
  await pane.choose("loan");
  expect(await pane.rows()).toEqual(rows);
});

test("As of goes with its tape, and comes back with it", async () => {
  const pane = await visit().inBrowser();
  await pane.choose("portfolio");
  await pane.paste("tape", tape(1));
  await pane.enter({ asOf: "2026-06-30" });
  await pane.paste("tape", tape(2));
  expect(await pane.message("Replaced")).toContain("Cleared with the last one: As of.");
  expect(await pane.field("asOf").inputValue()).toBe("");
  await pane.button("Undo").click();
  expect(await pane.field("asOf").inputValue()).toBe("2026-06-30");
  expect(await pane.field("tape").inputValue()).toBe(tape(1));
});

test("entries that were typed under other separators are flagged", async () => {
  const pane = await visit().inBrowser({ locale: "de-DE" });
  await pane.enter({ amount: "250.000" });
  await pane.page.addInitScript('Object.defineProperty(navigator, "language", { value: "en-US" })');
  await pane.page.reload();
  expect(await pane.message("were typed with")).toContain("1.234,56");
});

test("a list that was only pasted under other separators is flagged too", async () => {
  const pane = await visit().inBrowser({ locale: "de-DE" });
  await pane.enter({ extra: "12;1.500,50\n24;2.500,50" });
  await pane.page.addInitScript('Object.defineProperty(navigator, "language", { value: "en-US" })');
  await pane.page.reload();
  await pane.settled();
  expect(await pane.page.getByRole("tabpanel").innerText()).toContain("typed with numbers as 1.234,56");
});

test("an output that a plan cannot have says why, and the button names the one it will write", async () => {
  const pane = await visit().inBrowser();
  await pane.choose("portfolio");
  expect(await pane.message(/formulas/)).toMatch(/every loan/);
  expect(await pane.button(/^Download/).innerText()).toContain("Values");
  await pane.button("Choose the output").click();
  expect(await pane.page.getByRole("radio", { name: "Excel formulas" }).isDisabled()).toBe(true);
  await pane.choose("loan");
  expect(await pane.button(/^Download/).innerText()).toContain("Excel formulas");
});

test("a table of 50,000 rows keeps few in the page, and scrolls to its last", async () => {
  const pane = await visit().inBrowser();
  await pane.enter({ term: "50000", termUnit: "payments", annualRate: "0", amount: "50000" });
  expect((await pane.rows()).length).toBeLessThan(100);
  await pane.page.getByRole("group", { name: "Rows: Schedule" }).press("End");
  await pane.page.getByRole("cell", { name: "50,000", exact: true }).waitFor();
  expect((await pane.rows()).at(-1)).toEqual(["50,000", "1.00", "0.00", "1.00", "0.00"]);

  await pane.enter({ term: "2" });
  expect(await pane.rows()).toHaveLength(3);
});

test("a long paste is held without being laid out, and work on it gives way to newer entries", async () => {
  const pane = await visit().inBrowser();
  await pane.choose("portfolio");
  await pane.paste("tape", tape(200_000));
  expect(await pane.message("pasted")).toBe("200,001 rows pasted");
  expect((await pane.field("tape").inputValue()).length).toBeLessThan(200);
  await pane.paste("tape", tape(2000));
  await pane.settled();
  expect(await pane.figures()).toMatchObject({ "Total lent": "2,000,000.00", Loans: "2,000" });
  await pane.button("Clear Loan tape").click();
  await pane.settled();
  expect(await pane.description("tape")).toContain("Loan tape is empty");
});

test("a German browser reads and shows decimal commas, and every plan opens with figures", async () => {
  const pane = await visit().inBrowser({ locale: "de-DE" });
  for (const { id } of PLANS) {
    await pane.choose(id);
    expect(Object.keys(await pane.figures())).not.toEqual([]);
  }
  await pane.choose("loan");
  await pane.enter({ amount: "2.000", annualRate: "5,5", term: "1", perYear: "1" });
  expect((await pane.figures())["Regular payment"]).toBe("2.110,00");
});
