import type { SheetModel } from "../../sheets/model";
import { PaneError } from "../shared/failure-text";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Some browsers read the address only after the user has picked a folder. */
const KEEP_ADDRESS_MS = 300_000;

/** Saves the sheet as a workbook, and returns the file's name. */
export async function download(model: SheetModel): Promise<string> {
  const { writeXlsx } = await import(/* webpackChunkName: "xlsx" */ "../../sheets/xlsx/write-xlsx").catch(
    () => {
      throw new PaneError("The workbook writer could not be loaded. Check the connection and try again.");
    },
  );
  const file = new Blob([(await writeXlsx(model)) as BlobPart], { type: XLSX });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = fileName(model.name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
  return link.download;
}

function fileName(title: string): string {
  const legal = [...title.replace(/[\\/:*?"<>|\p{C}\s]+/gu, " ")].slice(0, 60).join("");
  return `${legal.replace(/^[. ]+|[. ]+$/g, "") || "Loanplan"}.xlsx`;
}
