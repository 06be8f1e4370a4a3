import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import net, { type AddressInfo } from "node:net";
import path from "node:path";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { untrustedCertificate } from "../../src/serve/certificate";
import { type Loopback, release } from "../../src/serve/loopback";
import { sideload } from "../../src/serve/sideload";
import { readSite } from "../../src/serve/site";
import { start } from "../../src/serve/start";
import { folderWith, request, SMALL_SITE } from "./fixtures";

// The two steps that change the computer are replaced. Certificates are still made by the real tool.
jest.mock("office-addin-dev-certs", () => ({
  generateCertificates: jest.requireActual("office-addin-dev-certs").generateCertificates,
  getHttpsServerOptions: jest.fn(),
}));
jest.mock("../../src/serve/sideload", () => ({
  ...jest.requireActual("../../src/serve/sideload"),
  sideload: jest.fn(),
}));

const home = folderWith();
const authorityFile = path.join(home, ".loanplan", "certificate", "ca.crt");
const savedManifest = path.join(home, ".loanplan", "manifest.xml");
const parent = folderWith({
  "outside.txt": "not part of the site",
  ...Object.fromEntries(Object.entries(SMALL_SITE).map(([name, text]) => [`site/${name}`, text])),
});
const running: Loopback[] = [];

async function started(platform: NodeJS.Platform, options = {}) {
  const printed: string[] = [];
  const loopback = await start(
    readSite(path.join(parent, "site")),
    { port: 0, trust: true, sideload: true, ...options },
    { platform, home, print: (text) => printed.push(text) },
  );
  running.push(loopback);
  const get = (target: string, more = {}) =>
    request(loopback.port, target, readFileSync(authorityFile), more);
  return { ...loopback, get, printed: printed.join("\n") };
}

beforeAll(() => void jest.spyOn(console, "log").mockImplementation(() => {}));
beforeEach(async () => {
  jest.mocked(sideload).mockReset();
  jest.mocked(getHttpsServerOptions).mockReset();
  jest
    .mocked(getHttpsServerOptions)
    .mockResolvedValue({ ca: Buffer.of(), ...(await untrustedCertificate(home)) });
});
afterEach(() => running.splice(0).forEach(release));

describe("the server", () => {
  it("listens on loopback addresses only, and answers on each", async () => {
    const { servers, get } = await started("linux");
    const addresses = servers.map((server) => (server.address() as AddressInfo).address);
    expect([["127.0.0.1"], ["127.0.0.1", "::1"]]).toContainEqual(addresses);
    for (const host of addresses) {
      expect((await get("/taskpane.html", { host, servername: "localhost" })).body).toBe("<p>The pane</p>");
    }
  });

  it.each([
    ["/functions.json", "application/json; charset=utf-8", "no-cache"],
    ["/taskpane.html?_host_Info=Excel$Win32$16.01", "text/html; charset=utf-8", "no-cache"],
    ["/taskpane.js?5f2a", "text/javascript; charset=utf-8", "no-cache"],
    ["/assets/writer.wasm", "application/wasm", "no-cache"],
    ["/assets/icon-32.png", "image/png", undefined],
  ])("sends %s to any origin as %s, Cache-Control %s", async (target, type, cache) => {
    const { status, headers } = await (await started("linux")).get(target);
    expect([status, headers["content-type"], headers["cache-control"]]).toEqual([200, type, cache]);
    expect(headers["access-control-allow-origin"]).toBe("*");
  });

  it("answers a preflight and HEAD, and refuses to take anything in", async () => {
    const { get } = await started("linux");
    expect(await get("/functions.json", { method: "OPTIONS" })).toMatchObject({
      status: 204,
      headers: { "access-control-allow-origin": "*", "access-control-allow-private-network": "true" },
    });
    expect(await get("/taskpane.js", { method: "HEAD" })).toMatchObject({
      body: "",
      headers: { "content-length": "6" },
    });
    expect((await get("/taskpane.js", { method: "PUT" })).status).toBe(405);
  });

  it("leads from a bare address to a page", async () => {
    const { get } = await started("linux");
    expect((await get("/")).headers.location).toBe("/taskpane.html");
    expect((await get("/help")).headers.location).toBe("/help/index.html");
  });

  it("serves nothing outside the site's folder", async () => {
    symlinkSync(parent, path.join(parent, "site", "link"), "junction");
    const { get } = await started("linux");
    for (const target of ["/../outside.txt", "/%2e%2e/outside.txt", "/link/outside.txt", "/assets", "/%"]) {
      expect([target, (await get(target)).status]).toEqual([target, 404]);
    }
  });

  it("puts its own port in the manifest, the saved manifest and every help link", async () => {
    const { get, port } = await started("linux");
    const manifest = (await get("/manifest.xml")).body;
    const metadata = (await get("/functions.json")).body;
    expect(new Set((manifest + metadata).match(/localhost:\d+/g))).toEqual(new Set([`localhost:${port}`]));
    expect(readFileSync(savedManifest, "utf8")).toBe(manifest);
  });

  it("says in one line that the port is taken, before anything is trusted", async () => {
    const other = net.createServer().listen(0, "127.0.0.1");
    await once(other, "listening");
    const { port } = other.address() as AddressInfo;
    await expect(started("win32", { port }).finally(() => other.close())).rejects.toThrow(
      new RegExp(`^Port ${port} is already in use: .*--port \\d+\\.$`),
    );
    expect(getHttpsServerOptions).not.toHaveBeenCalled();
  });
});

describe("getting into Excel", () => {
  it.each(["win32", "darwin"] as const)("trusts the certificate and sideloads on %s", async (platform) => {
    const { printed } = await started(platform);
    expect(getHttpsServerOptions).toHaveBeenCalledTimes(1);
    expect(sideload).toHaveBeenCalledWith(savedManifest, platform, home);
    expect(printed).toContain("Excel is opening");
    expect(printed).not.toMatch(/trust|Upload/);
  });

  it.each([
    ["linux", {}],
    ["win32", { trust: false, sideload: false }],
  ] as const)("only says what to do on %s with %j", async (platform, options) => {
    const { printed, port } = await started(platform, options);
    expect(getHttpsServerOptions).not.toHaveBeenCalled();
    expect(sideload).not.toHaveBeenCalled();
    for (const text of [
      `https://localhost:${port}/taskpane.html`,
      authorityFile,
      savedManifest,
      "Upload My",
    ]) {
      expect(printed).toContain(text);
    }
  });

  it("serves on when the certificate cannot be trusted", async () => {
    jest.mocked(getHttpsServerOptions).mockRejectedValue(new Error("The user said no.\n  at line 1"));
    const { printed, get } = await started("win32");
    expect(printed).toContain("could not be trusted: The user said no.\n");
    expect(printed).toContain(authorityFile);
    expect((await get("/functions.json")).status).toBe(200);
  });

  it("serves on when sideloading fails", async () => {
    jest.mocked(sideload).mockRejectedValue(new Error("Excel was not found."));
    const { printed, get } = await started("darwin");
    expect(printed).toMatch(/not added: Excel was not found\.[^]*com\.microsoft\.Excel/);
    expect((await get("/functions.json")).status).toBe(200);
  });
});

describe("the certificate that nobody was asked to trust", () => {
  const serial = async (folder: string) =>
    new X509Certificate((await untrustedCertificate(folder)).cert).serialNumber;
  const copyOfHome = () => {
    const copy = folderWith();
    cpSync(home, copy, { recursive: true });
    return copy;
  };

  it("is kept from one start to the next", async () => {
    expect(await serial(copyOfHome())).toBe(await serial(home));
  });

  it("is Microsoft's tool's own, where that has made one", async () => {
    const other = folderWith();
    cpSync(path.dirname(authorityFile), path.join(other, ".office-addin-dev-certs"), { recursive: true });
    expect(await serial(other)).toBe(await serial(home));
  });

  it("is made anew when it is damaged", async () => {
    const copy = copyOfHome();
    writeFileSync(path.join(copy, ".loanplan", "certificate", "localhost.key"), "");
    expect(await serial(copy)).not.toBe(await serial(home));
  });

  it("is made anew when it has run out", async () => {
    const [copy, before] = [copyOfHome(), await serial(home)];
    const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 365 * 86_400_000);
    expect(await serial(copy).finally(() => clock.mockRestore())).not.toBe(before);
  });
});
