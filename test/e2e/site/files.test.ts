import { runInNewContext } from "node:vm";
import { readMetadata } from "../../../src/help/metadata";
import { readSite } from "../../../src/serve/site";
import { SITE } from "../../office-host/library";

const site = readSite(SITE);
const text = (name: string) => String(site.get(name));

it("has the functions.json that the unit tests check", async () => {
  expect(JSON.parse(text("functions.json")).functions).toEqual((await readMetadata()).functions);
});

it("has a functions.js under 280 kB that registers every function with nothing but CustomFunctions", () => {
  const registered: string[] = [];
  runInNewContext(text("functions.js"), {
    CustomFunctions: { associate: (id: string) => registered.push(id) },
  });
  expect(registered.sort()).toEqual(
    JSON.parse(text("functions.json"))
      .functions.map(({ id }) => id)
      .sort(),
  );
  expect(site.get("functions.js")!.length).toBeLessThan(280_000);
});

it("has a functions.js that reads no part of an option that the build leaves out of it", () => {
  expect(
    text("functions.js").match(/[.{,](help|helpInForm|default|fromScript|zeroIsNone)[^\w ]/g),
  ).toBeNull();
});

it.each(["manifest.xml", "functions.json"])("has every file that %s points to", (name) => {
  const targets = text(name).match(/(?<=https:\/\/localhost:3000\/)[^"]+/g)!;
  expect(targets.filter((target) => !site.has(target))).toEqual([]);
});

it("has pages whose links all resolve under a sub-path", () => {
  const base = "https://example.com/loanplan/";
  const links = [...site.keys()]
    .filter((name) => name.endsWith(".html"))
    .flatMap((page) =>
      text(page)
        .match(/(?<=(?:href|src)=")[^"?#]+/g)!
        .map((link) => new URL(link, base + page).href),
    );
  expect([...new Set(links)].filter((link) => !site.has(link.replace(base, "")))).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
  ]);
});
