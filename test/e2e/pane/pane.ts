import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { XlsxSheet } from "../../workbook/xlsx/read-xlsx";

/** The pane as a user handles it. Fields go by their keys. */
export class Pane {
  constructor(readonly page: Page) {}

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name });
  }

  field(key: string): Locator {
    return this.page.locator(`[name="${key}"]`);
  }

  /** Waits until the results belong to the entries. */
  async settled(): Promise<void> {
    await this.page.locator('[aria-label="Results"][aria-busy="false"]').waitFor({ state: "attached" });
  }

  async showTab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name }).click();
  }

  async choose(planId: string): Promise<void> {
    await this.page.getByRole("combobox", { name: "Plan", exact: true }).selectOption(planId);
    await this.settled();
  }

  async unfold(): Promise<void> {
    const closed = this.page.getByRole("form").getByRole("button", { expanded: false });
    const open = (folds: HTMLElement[]) => folds.forEach((fold) => fold.click());
    while ((await closed.count()) > 0) await closed.evaluateAll(open);
  }

  /** A list of rows is pasted whole. Its single fields have keys such as "extra.1.amount". */
  async enter(entries: Record<string, string>): Promise<void> {
    for (const [key, text] of Object.entries(entries)) {
      const [field, rows] = [this.field(key), this.page.locator(`[name^="${key}.1."]`).first()];
      const tags = () => field.evaluateAll((boxes) => boxes.map(({ tagName }) => tagName));
      let [tag] = await tags();
      if (!tag && (await rows.count()) === 0) {
        await this.unfold();
        [tag] = await tags();
      }
      if (!tag) await this.pasteInto(rows, text);
      else if (text === "on") await field.check();
      else if (tag === "SELECT") await field.selectOption(text);
      else await field.fill(text);
    }
    await this.settled();
  }

  paste(key: string, text: string): Promise<void> {
    return this.pasteInto(this.field(key), text);
  }

  private async pasteInto(field: Locator, text: string): Promise<void> {
    await field.evaluate((box: HTMLTextAreaElement, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      box.select();
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async load(): Promise<void> {
    await this.button("Load from sheet").click();
    await this.message("Loaded the inputs");
    await this.settled();
  }

  /** The key, or else the name, of what has the focus. */
  focused(): Promise<string> {
    return this.page.evaluate(() => {
      const element = document.activeElement as HTMLElement;
      if (element === document.body) return "";
      return element.getAttribute("name") ?? element.ariaLabel ?? element.innerText;
    });
  }

  async writeAs(output: string): Promise<void> {
    const radio = this.page.getByRole("radio", { name: output });
    if (!(await radio.isVisible())) await this.button("Choose the output").click();
    await radio.check();
  }

  /** What a screen reader says of a field after its label: the error, then the help. */
  description(key: string): Promise<string> {
    return this.field(key).evaluate((box) =>
      (box.getAttribute("aria-describedby") ?? "")
        .split(" ")
        .map((id) => document.getElementById(id)?.textContent)
        .join(" "),
    );
  }

  async figures(): Promise<Record<string, string>> {
    const texts = await this.page.locator('[aria-label="Results"] :is(dt, dd)').allTextContents();
    return Object.fromEntries(
      texts.flatMap((label, index) => (index % 2 ? [] : [[label, texts[index + 1]]])),
    );
  }

  /** The header and the rows that are in the page. */
  rows(): Promise<string[][]> {
    return this.page
      .locator("tr[aria-rowindex]")
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent ?? "")));
  }

  /** Waits for a message that holds `text`, and gives all of it. */
  message(text: string | RegExp): Promise<string> {
    return this.page
      .getByRole("status")
      .or(this.page.getByRole("alert"))
      .filter({ hasText: text })
      .first()
      .innerText();
  }

  /** Gives the message that the build ends with. */
  async build(): Promise<string> {
    await this.button(/^(Build sheet|Download)/).click();
    return this.page
      .locator('[aria-label="Build"] :is([role="status"], [role="alert"]):has([aria-label="Dismiss"])')
      .innerText({ timeout: 90_000 });
  }

  async download(): Promise<{ fileName: string; sheet: XlsxSheet }> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.build()]);
    return { fileName: file.suggestedFilename(), sheet: new XlsxSheet(readFileSync(await file.path())) };
  }
}
