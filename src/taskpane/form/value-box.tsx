import { Input, Select, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Field } from "../../plans/plan";
import { useHost } from "../host/use-host";
import { dateAsRead, datePattern } from "../shared/date-text";
import { InlineCaption, Options } from "../shared/parts";
import { SHRINKS, styled } from "../shared/styles";

const Choices = styled(Select, SHRINKS);
const Box = styled(Input, SHRINKS);
const Unit = styled("span", { color: tokens.colorNeutralForeground3 });

interface Props {
  field: Field;
  text: string;
  size?: "small";
  /** What a length is taken for. */
  reading?: string;
  onEnter(text: string): void;
}

/** The box for one figure, date, text or choice. Under a date stands the day that it is taken for. */
export function ValueBox({ field, text, size, reading, onEnter }: Props): ReactElement {
  const { conventions } = useHost();
  const { key, kind, choices, initial, placeholder } = field;
  const onChange = (_: unknown, { value }: { value: string }): void => onEnter(value);
  const box = { name: key, size, value: text, onChange };
  if (choices) {
    const unlisted = text !== "" && !choices.some(({ value }) => value === text);
    return (
      <Choices {...box}>
        {(initial === undefined || text === "") && <option value="">{placeholder ?? "Default"}</option>}
        {/* A sheet's cell may have been overtyped: show what it says, not the first choice. */}
        {unlisted && <option>{text}</option>}
        <Options of={choices.map(({ value, label }) => [value, label])} />
      </Choices>
    );
  }
  return (
    <>
      <Box
        {...box}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder ?? (kind === "date" ? datePattern(conventions) : undefined)}
        contentAfter={kind === "percent" ? <Unit>%</Unit> : undefined}
      />
      {(kind === "date" || reading) && (
        <InlineCaption aria-live="polite">{reading ?? dateAsRead(text, conventions)}</InlineCaption>
      )}
    </>
  );
}
