/** A failure that the user can mend. The command prints its message as one line, with no stack. */
export class CommandError extends Error {}

/** The system's code for a failure, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function firstLine(error: unknown): string {
  const message = (error as Error | undefined)?.message ?? String(error);
  return message.trim().split(/\r?\n/)[0];
}
