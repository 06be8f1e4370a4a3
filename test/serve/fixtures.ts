import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import type { IncomingHttpHeaders } from "node:http";
import https from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";

export const ROOT = path.join(__dirname, "..", "..");

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder holding the given files, removed after the test file's last test. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "loanplan test "));
  folders.push(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

export function filesIn(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => statSync(path.join(folder, name)).isFile())
      .map((name) => [name.replaceAll(path.sep, "/"), readFileSync(path.join(folder, name), "utf8")]),
  );
}

/** The real manifest, among short stand-ins for what the build writes. */
export const SMALL_SITE = {
  "manifest.xml": readFileSync(path.join(ROOT, "manifest.xml"), "utf8"),
  "functions.json": JSON.stringify({
    functions: ["SFUND", "APR"].map((id) => ({ id, helpUrl: `https://localhost:3000/help/${id}.html` })),
  }),
  "taskpane.html": "<p>The pane</p>",
  "taskpane.js": "pane()",
  "help/index.html": "<p>Help</p>",
  "assets/icon-32.png": "icon",
  "assets/writer.wasm": "wasm",
};

/** Requests a path exactly as written, from a server whose certificate `ca` must have signed. */
export function request(port: number, target: string, ca: Buffer, options: https.RequestOptions = {}) {
  return new Promise<{ status?: number; headers: IncomingHttpHeaders; body: string }>((resolve, reject) => {
    https
      .request({ host: "localhost", port, path: target, ca, agent: false, ...options }, (response) => {
        let body = "";
        response.setEncoding("utf8").on("data", (text) => (body += text));
        response.on("end", () => resolve({ status: response.statusCode, headers: response.headers, body }));
      })
      .on("error", reject)
      .end();
  });
}
