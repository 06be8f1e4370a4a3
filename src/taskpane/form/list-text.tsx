import { Textarea, tokens } from "@fluentui/react-components";
import type { ClipboardEvent, ReactElement } from "react";
import type { Field } from "../../plans/plan";
import { usePlan } from "../use-plan";

/** A text box with more than this in it makes every keystroke in the form slow. */
export const MOST_EDITABLE_CHARACTERS = 20_000;

const CELLS_STYLE = {
  fontFamily: tokens.fontFamilyMonospace,
  fontSize: tokens.fontSizeBase200,
  whiteSpace: "pre",
  tabSize: 12,
};

interface Props {
  field: Field;
  text: string;
  /** The text is only the top of the list. */
  isGlimpse: boolean;
  onReplace(text: string): void;
}

/** A statement, a tape, or a list too long for rows of fields. */
export function ListText({ field, text, isGlimpse, onReplace }: Props): ReactElement {
  const { enter } = usePlan();

  // A long paste goes straight into the entries, without ever being laid out.
  function paste(event: ClipboardEvent<HTMLTextAreaElement>): void {
    const pasted = event.clipboardData.getData("text/plain");
    const { selectionStart, selectionEnd } = event.currentTarget;
    const isWhole = isGlimpse || selectionEnd - selectionStart === text.length;
    if (pasted === "") return;
    if (!isWhole && pasted.length <= MOST_EDITABLE_CHARACTERS) return;
    event.preventDefault();
    onReplace(isWhole ? pasted : text.slice(0, selectionStart) + pasted + text.slice(selectionEnd));
  }

  return (
    <Textarea
      name={field.key}
      resize="vertical"
      spellCheck={false}
      readOnly={isGlimpse}
      appearance={isGlimpse ? "filled-darker" : "outline"}
      placeholder={field.placeholder}
      textarea={{ style: CELLS_STYLE, rows: Math.min(8, Math.max(3, text.split("\n").length)) }}
      value={text}
      onChange={(_, { value }) => (value === "" ? onReplace(value) : enter(field.key, value))}
      onPaste={paste}
    />
  );
}
