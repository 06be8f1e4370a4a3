/**
 * Whether the page is inside Excel. It never settles while Microsoft's script hangs.
 * Call it before the page's deferred scripts run.
 */
export async function findExcel(): Promise<boolean> {
  document.getElementById("office-js")?.addEventListener("error", () => {
    // functions.js runs next, and has nobody to register with.
    Object.assign(window, { CustomFunctions: { associate: () => undefined } });
  });
  await new Promise((ran) => document.addEventListener("DOMContentLoaded", ran));
  if (typeof Office === "undefined") return false;
  const { host } = await Office.onReady();
  return host === Office.HostType.Excel;
}

/** Office adds this to the address of a page that it opens. */
export function openedByOffice(): boolean {
  return new URLSearchParams(location.search).has("_host_Info");
}
