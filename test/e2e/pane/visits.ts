import type { Browser } from "playwright-core";
import { launchChromium, serveSite } from "./browser";
import { Visit } from "./visit";

/** Starts Chromium and the site for a test file, and gives each test a visit whose faults fail it. */
export function useVisits(): () => Visit {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveSite>>;
  let visit: Visit;
  beforeAll(async () => {
    site = await serveSite();
    browser = await launchChromium();
  });
  beforeEach(() => {
    visit = new Visit(browser, site.origin);
  });
  afterEach(() => visit.end());
  afterAll(async () => {
    await browser?.close();
    site?.server.close();
  });
  return () => visit;
}
