import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { AxeResults } from "axe-core";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { readSite, siteAt } from "../../../src/serve/site";
import { SITE } from "../../office-host/library";
import { launchChromium } from "../pane/browser";
import { Pane } from "../pane/pane";

const ADDRESS = "https://example.com/finance/loanplan";
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css", wasm: "application/wasm" };
const site = siteAt(readSite(SITE), ADDRESS);

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens a page of the exported site. The test answers every request itself, and notes what was asked for. */
async function open(name: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  const [loaded, missed] = [new Set<string>(), new Set<string>()];
  await page.route("**/*", (route) => {
    const file = route.request().url().split("?")[0].replace(`${ADDRESS}/`, "");
    const body = site.get(file);
    (body ? loaded : missed).add(file);
    return body ? route.fulfill({ body, contentType: TYPES[file.split(".").pop()!] }) : route.abort();
  });
  await page.goto(`${ADDRESS}/${name}`);
  return { page, loaded, missed };
}

it("shows the pane under a sub-path within 455 kB gzipped, and downloads a sheet there", async () => {
  const { page, loaded, missed } = await open("taskpane.html");
  await new Pane(page).settled();
  await page.locator("canvas").first().waitFor();
  const firstLoad = [...loaded].reduce((bytes, file) => bytes + gzipSync(site.get(file)!).length, 0);
  expect(firstLoad).toBeLessThan(455_000);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /download/i }).click(),
  ]);
  expect(readFileSync(await download.path()).toString("latin1", 0, 2)).toBe("PK");
  expect([...missed]).toEqual(["https://appsforoffice.microsoft.com/lib/1/hosted/office.js"]);
});

it.each([
  ["index", "light", 1200],
  ["XSCHEDULE", "dark", 320],
  ["GRANT", "light", 320],
  ["support", "light", 320],
  ["privacy", "dark", 320],
] as const)(
  "shows help/%s.html, %s at %i px, with no overflow and nothing for axe",
  async (name, colorScheme, width) => {
    const { page, missed } = await open(`help/${name}.html`, {
      colorScheme,
      viewport: { width, height: 800 },
    });
    await page.addScriptTag({ path: require.resolve("axe-core/axe.min.js") });
    const { violations } = await page.evaluate<AxeResults>("axe.run()");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
    expect([...missed]).toEqual([]);
  },
);
