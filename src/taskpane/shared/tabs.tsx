import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";
import { FOCUS_RING } from "./styles";

const useStyles = makeStyles({
  tabs: { display: "flex" },
  tab: {
    ...typographyStyles.body1,
    ...FOCUS_RING,
    position: "relative",
    padding: "12px",
    border: "none",
    background: "none",
    color: tokens.colorNeutralForeground2,
    whiteSpace: "nowrap",
    cursor: "pointer",
    "::after": {
      content: '""',
      position: "absolute",
      left: "12px",
      right: "12px",
      bottom: 0,
      borderRadius: "2px",
    },
    ":hover::after": { borderBottom: `3px solid ${tokens.colorNeutralStroke1}` },
    '&[aria-selected="true"]': {
      color: tokens.colorBrandForeground1,
      "::after": { borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}` },
    },
  },
});

interface Props<Name> {
  labels: Record<Name & string, string>;
  selected: Name;
  onSelect(name: Name): void;
}

/** Fluent's TabList is not used: it adds focusable elements that are hidden from screen readers, which axe fails. */
export function Tabs<Name extends string>({ labels, selected, onSelect }: Props<Name>): ReactElement {
  const styles = useStyles();
  const names = Object.keys(labels) as Name[];

  function move(event: KeyboardEvent): void {
    const at = names.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    const name = names.at(to)!;
    onSelect(name);
    document.getElementById(`${name}-tab`)?.focus();
  }

  return (
    <div role="tablist" className={styles.tabs} onKeyDown={move}>
      {names.map((name) => (
        <button
          key={name}
          id={`${name}-tab`}
          type="button"
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          className={styles.tab}
          onClick={() => onSelect(name)}
        >
          {labels[name]}
        </button>
      ))}
    </div>
  );
}
