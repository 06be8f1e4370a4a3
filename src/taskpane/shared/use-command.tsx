import { ProgressBar } from "@fluentui/react-components";
import { type MouseEvent, type ReactNode, useRef, useState } from "react";
import type { Progress } from "../../excel/progress";
import { failureText } from "./failure-text";
import { type Message, Notice } from "./notice";

export interface Command {
  running: boolean;
  message?: Message;
  /** Its progress bar, and then its message. */
  status: ReactNode;
  dismiss(): void;
  /** Makes a click handler. */
  on(work: (onProgress: Progress) => Promise<Message | void>): (click?: MouseEvent) => void;
}

/** Runs one piece of work at a time, and shows its progress and how it ended. `doing` names the progress bar. */
export function useCommand(doing: string): Command {
  const [state, setState] = useState<{ running?: true; progress?: number; message?: Message }>({});
  // State would lag behind two clicks in one frame.
  const busy = useRef(false);

  const on: Command["on"] = (work) => async (click) => {
    // Quick work is over before the second half of a double click arrives.
    if (busy.current || (click && click.detail > 1)) return;
    busy.current = true;
    setState({ running: true });
    const message = await work((progress) => setState({ running: true, progress })).catch(
      (error): Message => ({ tone: "error", text: failureText(error) }),
    );
    busy.current = false;
    setState({ message: message ?? undefined });
  };

  const { running = false, progress, message } = state;
  const dismiss = (): void => setState((now) => ({ ...now, message: undefined }));
  const status = running ? (
    <ProgressBar value={progress} thickness="large" aria-label={doing} />
  ) : (
    message && <Notice {...message} onDismiss={dismiss} />
  );
  return { running, message, status, dismiss, on };
}

export function writtenMessage(text: string, warnings: string[]): Message {
  return { tone: warnings.length > 0 ? "warning" : "success", text, details: warnings };
}
