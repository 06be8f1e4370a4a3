import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FunctionMetadata } from "./custom-functions";

export const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const LIBRARY = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** The file of the pinned npm copy that an address on Microsoft's CDN stands for. */
export function libraryFile(url: string): string | undefined {
  const file = join(LIBRARY, new URL(url).pathname.replace(/^\/lib\/[\d.]+\/hosted\//, "").toLowerCase());
  return new URL(url).origin === new URL(CDN).origin && existsSync(file) ? file : undefined;
}

/** The built site. */
export const SITE = process.env.LOANPLAN_DIST ?? "dist";

export function declaredFunctions(): FunctionMetadata[] {
  return JSON.parse(readFileSync(join(SITE, "functions.json"), "utf8")).functions;
}
