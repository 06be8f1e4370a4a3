import type { Theme } from "@fluentui/react-components";
import { createContext, useContext, useEffect, useReducer, useState } from "react";
import { readConventions, readLocale } from "../../excel/conventions";
import type { Conventions } from "../../plans/plan";
import { DARK, LIGHT } from "../theme";
import { browserConventions } from "./browser-conventions";
import { useDarkMode } from "./dark-mode";

/** Where the pane runs, and how numbers and dates are written there. */
export interface Host {
  inExcel: boolean;
  theme: Theme;
  conventions: Conventions;
  /** Asks the workbook again, for its date system too. That counts as a write, so only a command may call it. */
  currentConventions(): Promise<Conventions>;
}

export const HostContext = createContext<Host | undefined>(undefined);

export function useHost(): Host {
  return useContext(HostContext)!;
}

export interface ExcelSearch {
  excel: Promise<boolean>;
  foundAtOnce: boolean;
}

/** The same object is kept while nothing changes, or the preview would be worked out again. */
function withFound(known: Conventions, found: Conventions): Conventions {
  const now = { ...known, ...found };
  return JSON.stringify(now) === JSON.stringify(known) ? known : now;
}

/** Starts from what is known, and follows Excel if it turns up late. */
export function useFoundHost({ excel, foundAtOnce }: ExcelSearch): Host {
  const [inExcel, setInExcel] = useState(foundAtOnce);
  const [conventions, learn] = useReducer(withFound, navigator.language, browserConventions);
  const theme = useDarkMode() ? DARK : LIGHT;

  useEffect(() => void excel.then(setInExcel), [excel]);

  useEffect(() => {
    if (!inExcel) return;
    // A busy Excel refuses to answer; every command asks again and reports its own failure.
    const refresh = (): void => void readLocale().then(learn, () => undefined);
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [inExcel]);

  async function currentConventions(): Promise<Conventions> {
    if (!inExcel) return conventions;
    const now = await readConventions();
    learn(now);
    return now;
  }

  return { inExcel, theme, conventions, currentConventions };
}
