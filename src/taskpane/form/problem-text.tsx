import type { ReactNode } from "react";
import type { Field } from "../../plans/plan";
import { InlineLink } from "../shared/parts";

/** A message in which the label of each of the `others` leads to that field. */
export function withLinks(message: string, others: readonly Field[], goTo: (key: string) => void): ReactNode {
  // One label may be part of another.
  const [field, ...rest] = [...others].sort((one, other) => other.label.length - one.label.length);
  if (!field) return message;
  const at = message.lastIndexOf(field.label);
  if (at < 0) return withLinks(message, rest, goTo);
  return (
    <>
      {withLinks(message.slice(0, at), rest, goTo)}
      <InlineLink onClick={() => goTo(field.key)}>{field.label}</InlineLink>
      {withLinks(message.slice(at + field.label.length), rest, goTo)}
    </>
  );
}
