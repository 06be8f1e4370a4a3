import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { CommandError } from "./command-error";

/** The built add-in: each file's contents by its path, with forward slashes. */
export type Site = ReadonlyMap<string, Buffer>;

export const DEFAULT_PORT = 3000;
export const MANIFEST = "manifest.xml";
export const PANE = "taskpane.html";

export function localAddress(port: number): string {
  return `https://localhost:${port}`;
}

function filesUnder(folder: string, prefix: string): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return filesUnder(file, `${prefix}${entry.name}/`);
    // A link could lead out of the site.
    return entry.isFile() ? [[prefix + entry.name, readFileSync(file)]] : [];
  });
}

/** Reads the whole site once, so that no request ever reaches the file system. */
export function readSite(folder: string): Site {
  if (!existsSync(path.join(folder, MANIFEST))) {
    throw new CommandError(`There is no built add-in in ${folder}. Run "npm run build" first.`);
  }
  return new Map(filesUnder(folder, ""));
}

/** The site as it must be at `address`. Only two files hold an address; all other links are relative. */
export function siteAt(site: Site, address: string): Site {
  const moved = new Map(site);
  const spellings = { [MANIFEST]: address.replaceAll("&", "&amp;"), "functions.json": address };
  for (const [file, spelling] of Object.entries(spellings)) {
    const text = String(site.get(file)).replaceAll(localAddress(DEFAULT_PORT), () => spelling);
    moved.set(file, Buffer.from(text));
  }
  return moved;
}
