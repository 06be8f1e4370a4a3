import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  tag: {
    ...typographyStyles.caption1Strong,
    alignSelf: "start",
    padding: "2px 8px",
    borderRadius: tokens.borderRadiusCircular,
    textAlign: "center",
    whiteSpace: "nowrap",
  },
  brand: { color: tokens.colorBrandForeground2, backgroundColor: tokens.colorBrandBackground2 },
  good: {
    color: tokens.colorStatusSuccessForeground1,
    backgroundColor: tokens.colorStatusSuccessBackground1,
  },
  bad: {
    color: tokens.colorNeutralForegroundStaticInverted,
    backgroundColor: tokens.colorStatusDangerBackground3,
  },
});

export function Tag({
  tone,
  children,
}: {
  tone: "brand" | "good" | "bad";
  children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  return <span className={mergeClasses(styles.tag, styles[tone])}>{children}</span>;
}
