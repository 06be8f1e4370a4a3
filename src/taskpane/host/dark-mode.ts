import { useSyncExternalStore } from "react";

const DARK_SCHEME = "(prefers-color-scheme: dark)";

/** Excel on the web may have no theme, and older builds give only its colours. */
function officeIsDark(): boolean | undefined {
  try {
    const { isDarkTheme, bodyBackgroundColor } = Office.context.officeTheme;
    if (typeof isDarkTheme === "boolean") return isDarkTheme;
    const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(bodyBackgroundColor)?.slice(1);
    return channels?.every((channel) => parseInt(channel, 16) < 128);
  } catch {
    return undefined;
  }
}

/** Excel raises no event for a new theme, so the pane looks again when it regains the focus. */
function subscribe(changed: () => void): () => void {
  const listening = new AbortController();
  matchMedia(DARK_SCHEME).addEventListener("change", changed, listening);
  window.addEventListener("focus", changed, listening);
  return () => listening.abort();
}

export function useDarkMode(): boolean {
  return useSyncExternalStore(subscribe, () => officeIsDark() ?? matchMedia(DARK_SCHEME).matches);
}
