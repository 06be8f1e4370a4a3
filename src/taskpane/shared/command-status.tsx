import { ProgressBar } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Notice } from "./notice";
import type { Command } from "./use-command";

interface Props {
  command: Command;
  /** Names the progress bar. */
  doing: string;
  /** Follows a message of success. */
  children?: ReactNode;
}

export function CommandStatus({ command, doing, children }: Props): ReactElement | null {
  const { running, progress, message, dismiss } = command;
  if (running) return <ProgressBar value={progress} thickness="large" aria-label={doing} />;
  if (!message) return null;
  return (
    <Notice message={message} onDismiss={dismiss}>
      {message.tone === "success" && children}
    </Notice>
  );
}
