import { findExcel } from "./host/find-excel";
import { retryFunctions } from "./host/retry-functions";

/** How long the pane waits for Excel before it shows itself as a plain web page. Excel may still join later. */
const PATIENCE_MS = 2500;

/** Office.js starts first; React and the rest of the pane are fetched only after it. */
async function start(container: HTMLElement): Promise<void> {
  const excel = findExcel();
  const patience = new Promise<boolean>((giveUp) => setTimeout(giveUp, PATIENCE_MS, false));
  const foundAtOnce = await Promise.race([excel, patience]);
  try {
    const { mount } = await import(/* webpackChunkName: "pane" */ "./app");
    await mount(container, { excel, foundAtOnce });
  } catch {
    container.firstElementChild!.textContent =
      "Loanplan could not be loaded. Check the connection and reload.";
  }
}

retryFunctions(document.getElementById("functions-js") as HTMLScriptElement);
void start(document.getElementById("pane")!);
