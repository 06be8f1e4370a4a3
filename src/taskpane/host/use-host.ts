import { createContext, useContext, useEffect, useMemo, useState } from "react";
import { readConventions } from "../../sheets/office/conventions";
import type { Conventions } from "../../sheets/plans/plan";
import { browserConventions } from "./browser-conventions";

/** Where the pane runs, and how numbers and dates are written there. */
interface Host {
  inExcel: boolean;
  conventions: Conventions;
  /** Asks the workbook again, because its settings can change while the pane is open. */
  currentConventions(): Promise<Conventions>;
}

export const HostContext = createContext<Host | undefined>(undefined);

export function useHost(): Host {
  return useContext(HostContext)!;
}

/** Starts from what is known, and follows Excel if it turns up late. */
export function useFoundHost(excel: Promise<boolean>, foundAtOnce: boolean): Host {
  const [inExcel, setInExcel] = useState(foundAtOnce);
  const [conventions, setConventions] = useState(() => browserConventions(navigator.language));

  const host = useMemo(() => {
    async function currentConventions(): Promise<Conventions> {
      const now = inExcel ? await readConventions() : conventions;
      if (JSON.stringify(now) === JSON.stringify(conventions)) return conventions;
      setConventions(now);
      return now;
    }
    return { inExcel, conventions, currentConventions };
  }, [inExcel, conventions]);

  useEffect(() => void excel.then(setInExcel), [excel]);

  useEffect(() => {
    // A busy Excel refuses to answer; every command asks again and reports its own failure.
    const refresh = (): void => void host.currentConventions().catch(() => undefined);
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [host]);

  return host;
}
