import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeXlsx } from "../src/sheets/xlsx/write-xlsx";
import { exampleSheet, EXAMPLES } from "./examples";

async function writeExamples(): Promise<void> {
  for (const name of Object.keys(EXAMPLES)) {
    writeFileSync(join(__dirname, `${name}.xlsx`), await writeXlsx(exampleSheet(name)));
    console.log(`examples/${name}.xlsx`);
  }
}

void writeExamples();
