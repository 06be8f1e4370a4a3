import { Checkbox, Field as Labelled } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { linkIn } from "../../plans/links/link";
import type { Entry, Field } from "../../plans/plan";
import { styled, VISUALLY_HIDDEN } from "../shared/styles";
import { TableColumns } from "../table/table-columns";
import { TableInput } from "../table/table-input";
import { usePlan } from "../use-plan";
import { entryText, isTicked } from "./entries";
import { lengthAsRead } from "./length-text";
import { LinkNote } from "./link-note";
import { RangeInput } from "./range-input";
import { ValueBox } from "./value-box";

const Frame = styled(Labelled, {
  minWidth: 0,
  gridTemplateColumns: "minmax(0, 1fr)",
  overflowWrap: "anywhere",
});
const Flag = styled(Checkbox, { marginLeft: "-8px" });

/** An error takes the row's whole width, unless the neighbour has one too. */
const ERROR_STYLES = {
  whole: undefined,
  half: undefined,
  left: { marginRight: "calc(-100% - 12px)" },
  right: { marginLeft: "calc(-100% - 12px)", justifySelf: "end" },
};

function Control({ field }: { field: Field }): ReactElement {
  const { plan, entries, settings, readings = {}, conventions, enter } = usePlan();
  const { key, kind, label } = field;
  const entry = entries[key];
  const onEnter = (now: Entry): void => enter(key, now);
  if (linkIn(field, entry))
    return (
      <ValueBox
        field={{ ...field, kind: "text", choices: undefined }}
        text={String(entry)}
        onEnter={onEnter}
      />
    );
  if (field.table) return <TableInput field={field} />;
  if (kind === "range") return field.ofTable ? <TableColumns field={field} /> : <RangeInput field={field} />;
  if (kind === "flag") {
    return (
      <Flag
        name={key}
        label={label}
        checked={isTicked(entry)}
        onChange={(_, { checked }) => onEnter(checked === true)}
      />
    );
  }

  const today = settings.find((setting) => setting.isToday && setting.field === field);
  if (today) return <ValueBox field={{ ...field, placeholder: today.entry }} text="" onEnter={onEnter} />;
  return (
    <ValueBox
      field={{ ...field, choices: field.choicesFrom?.(readings) ?? field.choices }}
      text={entryText(field, entry, conventions)}
      reading={lengthAsRead(field, plan.fields, entries, conventions)}
      onEnter={onEnter}
    />
  );
}

interface Props {
  field: Field;
  error?: ReactNode;
  place: keyof typeof ERROR_STYLES;
}

/** The everyday fields keep their help in a tooltip; the rarer ones and the lists show it. */
export function FormField({ field, error, place }: Props): ReactElement {
  const showsHelp = field.kind === "range" ? !field.ofTable : field.group !== undefined;
  return (
    <Frame
      style={place === "whole" ? { gridColumn: "1 / -1" } : undefined}
      title={showsHelp ? undefined : field.help}
      label={field.kind === "flag" ? undefined : field.label}
      hint={{ children: field.help, style: showsHelp ? undefined : VISUALLY_HIDDEN }}
      validationMessage={error ? { children: error, style: ERROR_STYLES[place] } : undefined}
    >
      <Control field={field} />
      <LinkNote field={field} />
    </Frame>
  );
}
