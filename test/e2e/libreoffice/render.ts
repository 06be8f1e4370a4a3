import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { convert, shareLibreOffice } from "./soffice";

// Pictures of the printed pages of workbooks: tsx test/e2e/libreoffice/render.ts FOLDER FILE.xlsx ...

const DOTS_PER_INCH = "110";

async function render(folder: string, paths: string[]) {
  mkdirSync(folder, { recursive: true });
  const files = paths.map((path) => readFileSync(path));
  // The saved values are shown. A cell that calls LOAN shows #NAME? all the same.
  for (const [index, pdf] of (await convert(files, "pdf", "never")).entries()) {
    const stem = join(folder, basename(paths[index], ".xlsx"));
    execFileSync("pdftoppm", ["-png", "-r", DOTS_PER_INCH, "-", stem], { input: pdf });
  }
}

const stop = shareLibreOffice();
void render(process.argv[2], process.argv.slice(3)).finally(stop);
