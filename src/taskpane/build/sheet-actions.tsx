import { type ReactElement, useEffect, useState } from "react";
import { type OwnSheet, readOwnSheet } from "../../excel/active-sheet";
import { loadedSheet, loadSheet } from "../form/load-sheet";
import { Row, SmallButton } from "../shared/parts";
import type { Command } from "../shared/use-command";
import { usePlan } from "../use-plan";
import type { OutputChoice } from "./outputs";

/** `keep` is an update that leaves a copy of the old sheet. */
export type Action = "build" | "update" | "keep" | "insert";

interface Props {
  command: Command;
  handler(action: Action): ReturnType<Command["on"]>;
  /** Told when the form has become that of the active sheet. */
  onLoaded(choice: OutputChoice): void;
}

/** What can be done besides building a new sheet: load or update the active one, and insert the formula. */
export function SheetActions({ command, handler, onLoaded }: Props): ReactElement {
  const state = usePlan();
  const { inExcel, plan, draft } = state;
  const [own, setOwn] = useState<OwnSheet>();
  const { running, message } = command;
  const isLoaded = own && loadedSheet?.sheetId === own.id && loadedSheet.planId === plan.id;

  // Another sheet can have come to the front whenever the user is back in the pane.
  useEffect(() => {
    if (!inExcel || running) return;
    const look = (): void => void readOwnSheet().then(setOwn, () => undefined);
    const listening = new AbortController();
    window.addEventListener("focus", look, listening);
    document.body.addEventListener("pointerenter", look, listening);
    look();
    return () => listening.abort();
  }, [inExcel, running, loadedSheet]);
  useEffect(
    () => void (isLoaded && draft.isLoaded && onLoaded({ output: own.output, isLean: !own.hasCharts })),
    [isLoaded && loadedSheet, own?.output],
  );

  const button = (text: string, onClick: ReturnType<Command["on"]>, title?: string): ReactElement => (
    <SmallButton title={title} disabledFocusable={running} onClick={onClick}>
      {text}
    </SmallButton>
  );
  const load = command.on(() => loadSheet(state));
  return (
    <Row>
      {own && !isLoaded && button("Edit this sheet", load, `Loads “${own.name}” into the form`)}
      {isLoaded &&
        (message?.isChoice
          ? button("Keep a copy and update", handler("keep"))
          : button("Update this sheet", handler("update"), `Rewrites “${own.name}” in place`))}
      {button(inExcel ? "Insert formula" : "Copy formula", handler("insert"), "The plan as one LOAN formula")}
    </Row>
  );
}
