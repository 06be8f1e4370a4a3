import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import path from "node:path";
import { PANE, type Site } from "./site";

const METHODS = "GET, HEAD, OPTIONS";
const PLAIN_TEXT = "text/plain; charset=utf-8";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".txt": PLAIN_TEXT,
  ".wasm": "application/wasm",
  ".xml": "application/xml; charset=utf-8",
};

const FRONT_PAGES = new Map([
  ["", PANE],
  ["help", "help/index.html"],
  ["help/", "help/index.html"],
]);

function headersFor(file: string, contents: Buffer): OutgoingHttpHeaders {
  const extension = path.extname(file);
  return {
    "Content-Type": CONTENT_TYPES[extension] ?? "application/octet-stream",
    "Content-Length": contents.length,
    // Office shows its own icon in place of one that comes with any Cache-Control header.
    ...(extension !== ".png" && { "Cache-Control": "no-cache" }),
  };
}

export function respond(site: Site, request: IncomingMessage, response: ServerResponse): void {
  // Excel on the web fetches functions.json from its own origin.
  response.setHeader("Access-Control-Allow-Origin", "*");
  response.setHeader("X-Content-Type-Options", "nosniff");

  const file = (request.url ?? "/").split("?")[0].slice(1);
  const contents = site.get(file);
  const frontPage = FRONT_PAGES.get(file);

  if (request.method === "OPTIONS") {
    response.writeHead(204, {
      "Access-Control-Allow-Methods": METHODS,
      "Access-Control-Allow-Headers": "*",
      "Access-Control-Allow-Private-Network": "true",
    });
    response.end();
  } else if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: METHODS }).end();
  } else if (contents) {
    response.writeHead(200, headersFor(file, contents)).end(contents);
  } else if (frontPage) {
    response.writeHead(302, { Location: `/${frontPage}` }).end();
  } else {
    response.writeHead(404, { "Content-Type": PLAIN_TEXT }).end(`Not found. The pane is at /${PANE}.\n`);
  }
}
