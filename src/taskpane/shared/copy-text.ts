import { PaneError } from "./failure-text";
import type { Message } from "./notice";

/** Excel on the web frames the pane without the clipboard permission, but the older command still works. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const area = document.body.appendChild(document.createElement("textarea"));
  area.style.cssText = "position: fixed; top: 0; opacity: 0";
  area.value = text;
  area.select();
  const copied = document.execCommand("copy");
  area.remove();
  focused?.focus();
  return copied;
}

export async function copyText(text: string, success: string): Promise<Message> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelecting(text))
      throw new PaneError("The clipboard is not available. Select the text and copy it.");
  }
  return { tone: "success", text: success };
}
