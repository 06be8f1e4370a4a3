import { exec } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { MANIFEST } from "./site";

// Microsoft's tool, fetched on first use. Its peer dependency is hundreds of megabytes that XML manifests
// never need; without the peer it lacks semver, which it uses but does not declare.
const SIDELOAD =
  "npx --yes --legacy-peer-deps --package office-addin-dev-settings@4.0.0 --package semver@7 " +
  `office-addin-dev-settings sideload ${MANIFEST} desktop --app excel`;

const EXCEL_ON_WINDOWS = "reg query HKCR\\Excel.Application";
const EXCEL_ON_MAC = "Applications/Microsoft Excel.app";

const run = promisify(exec);

export function hasDesktopExcel(platform: NodeJS.Platform): boolean {
  return platform === "win32" || platform === "darwin";
}

/** Saves the manifest where Excel can go on reading it, and returns its path. */
export function saveManifest(home: string, manifest: Buffer): string {
  const file = path.join(home, ".loanplan", MANIFEST);
  mkdirSync(path.dirname(file), { recursive: true });
  // Written in place, not replaced: on a Mac, Excel's copy is a hard link to this file.
  writeFileSync(file, manifest);
  return file;
}

async function isExcelInstalled(platform: NodeJS.Platform, home: string): Promise<boolean> {
  if (platform === "darwin") return ["/", home].some((root) => existsSync(path.join(root, EXCEL_ON_MAC)));
  // reg exits with 1 both for a missing key and when policy forbids it to run; the tool needs it either way.
  return run(EXCEL_ON_WINDOWS).then(
    () => true,
    () => false,
  );
}

/** Registers the saved manifest with desktop Excel and opens Excel. Throws the reason if it cannot. */
export async function sideload(manifestFile: string, platform: NodeJS.Platform, home: string): Promise<void> {
  if (!(await isExcelInstalled(platform, home))) throw new Error("Excel was not found on this computer.");
  // The folder goes in `cwd`, so that no path has to be quoted for a shell.
  const { stderr } = await run(SIDELOAD, { cwd: path.dirname(manifestFile) }).catch(({ stderr }) => {
    const reason = /^(?:npm error|npm ERR!|Error:) (.+)/m.exec(stderr)?.[1] ?? "npx failed";
    throw new Error(`Microsoft's sideloading tool could not be fetched or run (${reason}).`);
  });
  // The tool exits with 0 even when it fails.
  const failure = /^Error: (.+)/m.exec(stderr);
  if (failure) throw new Error(failure[1]);
}
