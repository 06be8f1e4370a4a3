import { readFileSync } from "node:fs";
import path from "node:path";
import { DOMParser, type Element, onWarningStopParsing } from "@xmldom/xmldom";

// Microsoft's validator is a web service, so the rules that Office enforces are checked here.
const ROOT = path.join(__dirname, "..", "..");
const SITE = "https://localhost:3000/";
const BASIC_TYPES = "http://schemas.microsoft.com/office/officeappbasictypes/1.0";

const xml = readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
const manifest = new DOMParser({ onError: onWarningStopParsing }).parseFromString(xml, "text/xml");

const all = (name: string) => [...manifest.getElementsByTagName(name)];
const one = (name: string) => all(name)[0];
const children = (element: Element) =>
  [...element.childNodes].filter((node) => node.nodeType === 1) as Element[];
const value = (element: Element) => element.getAttribute("DefaultValue")!;
const resources = children(one("Resources")).flatMap(children);
const references = all("*").filter((element) => element.hasAttribute("resid"));
const resource = (element: Element) =>
  resources.find((each) => each.getAttribute("id") === element.getAttribute("resid"))!;
const source = (name: string) => resource(children(one(name))[0]);

it("keeps the id and the namespace that workbooks store", () => {
  expect(one("Id").textContent).toBe("8a13d5c1-59b4-4f19-b553-a7196335a066");
  expect(value(resource(one("Namespace")))).toBe("LOAN");
});

it("is a task pane add-in for workbooks, in Office's namespaces", () => {
  const type = (element: Element) =>
    element.getAttributeNS("http://www.w3.org/2001/XMLSchema-instance", "type");
  expect([one("OfficeApp"), one("VersionOverrides")].map((each) => [each.namespaceURI, type(each)])).toEqual([
    ["http://schemas.microsoft.com/office/appforoffice/1.1", "TaskPaneApp"],
    ["http://schemas.microsoft.com/office/taskpaneappversionoverrides", "VersionOverridesV1_0"],
  ]);
  expect(one("bt:Images").namespaceURI).toBe(BASIC_TYPES);
  expect([all("Host")[0].getAttribute("Name"), type(all("Host")[1])]).toEqual(["Workbook", "Workbook"]);
  expect([...all("ExtensionPoint"), one("Control"), one("Action")].map(type)).toEqual([
    "CustomFunctions",
    "PrimaryCommandSurface",
    "Button",
    "ShowTaskpane",
  ]);
  expect(one("Permissions").textContent).toBe("ReadWriteDocument");
  expect(one("Version").textContent).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/);
});

it.each([
  [
    "OfficeApp",
    0,
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
      "Hosts Requirements DefaultSettings Permissions VersionOverrides",
  ],
  ["VersionOverrides", 0, "Hosts Resources"],
  ["Host", 1, "Runtimes AllFormFactors DesktopFormFactor"],
  ["ExtensionPoint", 0, "Script Page Metadata Namespace"],
  ["DesktopFormFactor", 0, "GetStarted FunctionFile ExtensionPoint"],
  ["GetStarted", 0, "Title Description LearnMoreUrl"],
  ["Group", 0, "Label Icon Control"],
  ["Control", 0, "Label Supertip Icon Action"],
  ["Supertip", 0, "Title Description"],
  ["Action", 0, "SourceLocation"],
  ["Resources", 0, "bt:Images bt:Urls bt:ShortStrings bt:LongStrings"],
])("has the children of %s in the order that Office enforces", (name, index, order) => {
  expect(children(all(name)[index]).map((child) => child.tagName)).toEqual(order.split(" "));
});

it("runs the pane and the functions in one long-lived runtime", () => {
  const pages = [resource(one("Runtime")), resource(one("FunctionFile")), source("Page"), source("Action")];
  expect(new Set(pages).size).toBe(1);
  expect([value(pages[0]), value(one("SourceLocation"))]).toEqual(Array(2).fill(`${SITE}taskpane.html`));
  expect(all("Runtime").map((runtime) => runtime.getAttribute("lifetime"))).toEqual(["long"]);
  expect(value(source("Script"))).toBe(`${SITE}functions.js`);
  expect(value(source("Metadata"))).toBe(`${SITE}functions.json`);
});

it("asks for the shared runtime and the oldest Excel API that the pane supports", () => {
  const sets = all("Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`);
  expect(sets).toEqual(["SharedRuntime 1.1", "ExcelApi 1.12"]);
});

it("resolves every resid to a resource of the right kind, and uses every resource", () => {
  const lists: Record<string, string> = {
    "bt:Image": "bt:Images",
    Label: "bt:ShortStrings",
    Title: "bt:ShortStrings",
    Namespace: "bt:ShortStrings",
    Description: "bt:LongStrings",
  };
  for (const reference of references) {
    const id = reference.getAttribute("resid");
    expect([id, resource(reference)?.parentNode?.nodeName]).toEqual([
      id,
      lists[reference.tagName] ?? "bt:Urls",
    ]);
  }
  expect(new Set(references.map(resource)).size).toBe(resources.length);
});

it("stays within Office's lengths", () => {
  const longest = (texts: string[]) => Math.max(...texts.map((text) => text.length));
  expect(longest(resources.map((each) => each.getAttribute("id")!))).toBeLessThanOrEqual(32);
  expect(longest([one("DisplayName"), ...children(one("bt:ShortStrings"))].map(value))).toBeLessThanOrEqual(
    125,
  );
  expect(longest([one("Description"), ...children(one("bt:LongStrings"))].map(value))).toBeLessThanOrEqual(
    250,
  );
});

it("has every address on the one HTTPS origin that the command rewrites", () => {
  const addresses = all("*").filter(
    (each) => /(Url|Image|SourceLocation)$/.test(each.tagName) && value(each),
  );
  expect(new Set(addresses.map((each) => value(each).slice(0, SITE.length)))).toEqual(new Set([SITE]));
});

it("has PNG icons of the sizes that it claims", () => {
  const pixels = (element: Element) => {
    const png = readFileSync(path.join(ROOT, value(element).slice(SITE.length)));
    return `${png.toString("latin1", 1, 4)} ${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`;
  };
  expect([one("IconUrl"), one("HighResolutionIconUrl")].map(pixels)).toEqual(["PNG 32x32", "PNG 64x64"]);
  for (const icon of all("Icon")) {
    expect(children(icon).map((image) => [image.getAttribute("size"), pixels(resource(image))])).toEqual(
      ["16", "32", "80"].map((size) => [size, `PNG ${size}x${size}`]),
    );
  }
});
