import { tokens, typographyStyles } from "@fluentui/react-components";
import {
  CheckmarkCircle16Filled,
  Dismiss16Regular,
  ErrorCircle16Filled,
  Info16Regular,
  Warning16Filled,
} from "@fluentui/react-icons";
import type { PropsWithChildren, ReactElement } from "react";
import { SmallButton } from "./parts";
import { styled } from "./styles";

export interface Message {
  tone: "info" | "success" | "warning" | "error";
  text: string;
  details?: string[];
  /** The work was stopped, and the user may let it go on. */
  isChoice?: boolean;
}

const ICONS = {
  info: <Info16Regular />,
  success: <CheckmarkCircle16Filled color={tokens.colorStatusSuccessForeground1} />,
  warning: <Warning16Filled color={tokens.colorStatusWarningForeground1} />,
  error: <ErrorCircle16Filled color={tokens.colorStatusDangerForeground1} />,
};

const BACKGROUNDS = {
  info: tokens.colorNeutralBackground3,
  success: tokens.colorStatusSuccessBackground1,
  warning: tokens.colorStatusWarningBackground1,
  error: tokens.colorStatusDangerBackground1,
};

const Box = styled("div", {
  ...typographyStyles.caption1,
  display: "flex",
  alignItems: "flex-start",
  columnGap: "8px",
  padding: "8px 10px",
  borderRadius: tokens.borderRadiusMedium,
  "> svg": { flexShrink: 0 },
  "> div": { flexGrow: 1, minWidth: 0, overflowWrap: "anywhere", "> p": { margin: "4px 0 0" } },
});
const Dismiss = styled(SmallButton, { margin: "-4px -6px -4px 0" });

type Props = PropsWithChildren<Message & { onDismiss?(): void }>;

export function Notice({ tone, text, details, onDismiss, children }: Props): ReactElement {
  return (
    <Box role={tone === "error" ? "alert" : "status"} style={{ backgroundColor: BACKGROUNDS[tone] }}>
      {ICONS[tone]}
      <div>
        {text}{" "}
        {details?.map((detail) => (
          <p key={detail}>{detail}</p>
        ))}
        {children}
      </div>
      {onDismiss && (
        <Dismiss
          appearance="transparent"
          icon={<Dismiss16Regular />}
          aria-label="Dismiss"
          onClick={onDismiss}
        />
      )}
    </Box>
  );
}
