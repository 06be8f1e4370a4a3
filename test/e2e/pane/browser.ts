import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { respond } from "../../../src/serve/respond";
import { readSite } from "../../../src/serve/site";
import { SITE } from "../../office-host/library";

/** The first draws no window around the page, and is the quickest. */
const PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

const DISABLED_FEATURES = [
  // Chromium's own toolbar is web pages, which every new profile would spend over a second on.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "InitialWebUI", "WebUIReloadButton"],
  // This list replaces Playwright's, of which these keep its clicks and its contexts dependable.
  ...["PaintHolding", "DestroyProfileOnBrowserClose", "AvoidUnnecessaryBeforeUnloadCheckSync"],
];

export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const executablePath = PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  if (!executablePath) throw new Error("These tests need chromium on PATH.");
  // No name resolves, so nothing can leave the machine, even past the tests' own routing.
  const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
  // A page lives for a few seconds, which is too short to repay the work of optimising its code.
  const shortLived = "--js-flags=--no-maglev --no-turbofan --single-threaded-gc --min-semi-space-size=32";
  const args = [
    offline,
    shortLived,
    "--disable-gpu",
    "--disable-quic",
    `--disable-features=${DISABLED_FEATURES.join()}`,
  ];
  return chromium.launch({ executablePath, args });
}

/** The built site, on a free port of loopback. */
export async function serveSite(): Promise<{ origin: string; server: Server }> {
  const site = readSite(SITE);
  const server = createServer((request, response) => respond(site, request, response)).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server };
}
