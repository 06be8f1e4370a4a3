import { makeStyles, tokens, typographyStyles, useId } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { PLAIN_BUTTON } from "./styles";

const useStyles = makeStyles({
  fold: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  title: {
    ...typographyStyles.body1,
    ...PLAIN_BUTTON,
    display: "flex",
    alignItems: "flex-start",
    columnGap: "8px",
    width: "100%",
    padding: "8px 0",
    "> svg": { flexShrink: 0, marginTop: "2px" },
  },
  words: { flexGrow: 1, minWidth: 0 },
  content: { padding: "4px 0 16px" },
});

interface Props {
  title: ReactNode;
  badge?: ReactNode;
  open: boolean;
  onToggle(open: boolean): void;
  children: ReactNode;
}

export function Fold({ title, badge, open, onToggle, children }: Props): ReactElement {
  const styles = useStyles();
  const id = useId("fold");
  return (
    <div className={styles.fold}>
      <button
        type="button"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        className={styles.title}
        onClick={() => onToggle(!open)}
      >
        {open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        <span className={styles.words}>{title}</span>
        {badge}
      </button>
      {open && (
        <div id={id} className={styles.content}>
          {children}
        </div>
      )}
    </div>
  );
}
