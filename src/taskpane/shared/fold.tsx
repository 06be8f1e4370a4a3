import { typographyStyles, useId } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { PLAIN_BUTTON, RULE, styled } from "./styles";

const Ruled = styled("div", { borderBottom: RULE, "> div": { padding: "4px 0 16px" } });
const Toggle = styled("button", {
  ...typographyStyles.body1,
  ...PLAIN_BUTTON,
  display: "flex",
  alignItems: "flex-start",
  columnGap: "8px",
  width: "100%",
  padding: "8px 0",
  "> svg": { flexShrink: 0, marginTop: "2px" },
});
const Title = styled("span", { flexGrow: 1, minWidth: 0 });

interface Props {
  title: ReactNode;
  badge?: ReactNode;
  open: boolean;
  onToggle(open: boolean): void;
  children: ReactNode;
}

export function Fold({ title, badge, open, onToggle, children }: Props): ReactElement {
  const id = useId("fold");
  return (
    <Ruled>
      <Toggle
        type="button"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        onClick={() => onToggle(!open)}
      >
        {open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        <Title>{title}</Title>
        {badge}
      </Toggle>
      {open && <div id={id}>{children}</div>}
    </Ruled>
  );
}
