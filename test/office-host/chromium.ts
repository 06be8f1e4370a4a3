import type { Page } from "playwright-core";
import { BRIDGE_SCRIPT, type BridgedWindow } from "./bridge";
import { ExcelHost } from "./host";
import { CDN, declaredFunctions, libraryFile } from "./library";

/**
 * Makes the page believe that it is a pane in Excel, with the built site's functions registered.
 * Call it before `page.goto`, and call the host's `close` at the end. The workbook stays in this process.
 */
export async function attachExcel(page: Page): Promise<ExcelHost> {
  const host = new ExcelHost();
  const { functions } = host.workbook;
  functions.declared = declaredFunctions();
  functions.send = (message) => {
    page
      .evaluate((sent) => (globalThis as unknown as BridgedWindow).fromExcel(sent), message as any)
      .catch((fault) => page.isClosed() || host.faults.push(fault));
  };
  await page.exposeFunction("toExcel", (body: string, flags: number) => host.receive(body, flags));
  await page.addInitScript(BRIDGE_SCRIPT);
  await page.route(`${new URL(CDN).origin}/**`, (route) => {
    const path = libraryFile(route.request().url());
    return path ? route.fulfill({ path, contentType: "text/javascript" }) : route.abort();
  });
  return host;
}
