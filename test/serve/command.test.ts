import { symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { loanplanCommand } from "../../src/serve/command";
import { start } from "../../src/serve/start";
import { filesIn, folderWith, SMALL_SITE } from "./fixtures";

jest.mock("../../src/serve/start", () => ({ start: jest.fn() }));

const site = folderWith(SMALL_SITE);
const ADDRESS = "https://example.com/loanplan";

async function loanplan(args: string[], siteFolder = site) {
  let printed = "";
  const print = (text: string) => void (printed += text);
  const command = loanplanCommand(siteFolder, "7.8.9", { platform: "linux", home: "", print });
  for (const each of [command, ...command.commands]) {
    each.exitOverride().configureOutput({ writeOut: print, writeErr: print });
  }
  await command.parseAsync(args, { from: "user" }).catch((error) => {
    if (error.exitCode !== 0) throw error;
  });
  return printed;
}

const exportTo = (folder: string, url = ADDRESS, from = site) =>
  loanplan(["export", "--url", url, folder], from);

describe("loanplan", () => {
  it.each([
    [[], { port: 3000, trust: true, sideload: true }],
    [["--port", "8443"], { port: 8443, trust: true, sideload: true }],
    [["-p", "0", "--no-trust", "--no-sideload"], { port: 0, trust: false, sideload: false }],
  ])("starts with %j", async (args, options) => {
    await loanplan(args);
    expect(jest.mocked(start).mock.lastCall?.[1]).toEqual(options);
  });

  it.each(["abc", "", "-1", "80.5", "65536", "3e3"])("refuses the port %j", async (port) => {
    await expect(loanplan(["--port", port])).rejects.toThrow("A port is a whole number");
  });

  it("does not take a mistyped command for a wish to serve", async () => {
    await expect(loanplan(["exprot"])).rejects.toMatchObject({ exitCode: 1 });
  });

  it("prints its version and its help", async () => {
    expect(await loanplan(["--version"])).toBe("7.8.9\n");
    expect(await loanplan(["--help"])).toMatch(/--port[^]*export/);
  });

  it("says how to build a site that is missing", async () => {
    await expect(loanplan([], folderWith())).rejects.toThrow('Run "npm run build"');
  });
});

describe("loanplan export", () => {
  it.each([
    [ADDRESS, ADDRESS],
    [`${ADDRESS}/`, ADDRESS],
    ["HTTPS://Example.com:443", "https://example.com"],
    ["https://example.com:8443/R&D/$&/loan plan", "https://example.com:8443/R&D/$&/loan%20plan"],
  ])("writes the site for %s", async (url, address) => {
    const folder = path.join(folderWith(), "new", "folder");
    expect(await exportTo(folder, url)).toContain(`${address}/taskpane.html`);

    const files = filesIn(folder);
    expect(Object.keys(files).sort()).toEqual([".loanplan-export.json", ...Object.keys(SMALL_SITE)].sort());
    expect(Object.values(files).join()).not.toContain("localhost");
    expect(JSON.parse(files["functions.json"]).functions[1].helpUrl).toBe(`${address}/help/APR.html`);
    const manifest = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
      files["manifest.xml"],
      "text/xml",
    );
    expect(manifest.getElementsByTagName("SourceLocation")[0].getAttribute("DefaultValue")).toBe(
      `${address}/taskpane.html`,
    );
  });

  it.each([
    ["http://example.com/loanplan", "not an HTTPS address"],
    ["example.com/loanplan", "not a whole web address"],
    ["https://example.com/loanplan?", 'after "?"'],
    ["https://example.com/#loanplan", 'or "#"'],
    ["https://ann:word@example.com", "user name or password"],
    ["https://example.com/taskpane.html", "names a file"],
  ])("refuses %s", async (url, reason) => {
    const folder = folderWith();
    await expect(exportTo(folder, url)).rejects.toThrow(reason);
    expect(filesIn(folder)).toEqual({});
  });

  it("updates its own files, and leaves other files and the old version's chunks alone", async () => {
    const folder = folderWith({ "index.html": "ours", "assets/logo.png": "ours too" });
    await exportTo(
      folder,
      ADDRESS,
      folderWith({ ...SMALL_SITE, "taskpane.js": "old", "chunks/1.js": "old" }),
    );
    await exportTo(folder, "https://example.org");
    expect(filesIn(folder)).toMatchObject({
      "index.html": "ours",
      "assets/logo.png": "ours too",
      "chunks/1.js": "old",
      "taskpane.js": "pane()",
      "manifest.xml": expect.stringContaining("https://example.org/taskpane.html"),
    });
  });

  it("reads the record that version 1.0.0 leaves", async () => {
    const sha256OfAbc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    const record = `{"format":1,"files":{"taskpane.js":"${sha256OfAbc}"}}`;
    const folder = folderWith({ ".loanplan-export.json": record, "taskpane.js": "abc" });
    await exportTo(folder);
    expect(filesIn(folder)["taskpane.js"]).toBe("pane()");
  });

  it.each(["manifest.xml", "help/index.html", "assets", ".loanplan-export.json"])(
    "writes nothing where somebody else's %s is in the way",
    async (name) => {
      const folder = folderWith({ [name]: "theirs" });
      await expect(exportTo(folder)).rejects.toThrow(`holds ${name}, which Loanplan did not write`);
      expect(filesIn(folder)).toEqual({ [name]: "theirs" });
    },
  );

  it("keeps an exported file that was edited since", async () => {
    const folder = folderWith();
    await exportTo(folder);
    writeFileSync(path.join(folder, "manifest.xml"), "edited");
    const before = filesIn(folder);
    await expect(exportTo(folder, "https://example.org")).rejects.toThrow("holds manifest.xml,");
    expect(filesIn(folder)).toEqual(before);
  });

  it("does not write through a link inside the folder", async () => {
    const [folder, elsewhere] = [folderWith(), folderWith()];
    symlinkSync(elsewhere, path.join(folder, "help"), "junction");
    await expect(exportTo(folder)).rejects.toThrow("holds help,");
    expect(filesIn(elsewhere)).toEqual({});
  });

  it("refuses a file or an empty name for a folder", async () => {
    await expect(exportTo("")).rejects.toThrow("name is empty");
    await expect(exportTo(path.join(folderWith({ notes: "" }), "notes"))).rejects.toThrow("is a file");
  });
});
