import { type GriffelStyle, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

export const VISUALLY_HIDDEN: GriffelStyle = {
  position: "absolute",
  width: "1px",
  height: "1px",
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
};

export const FOCUS_RING: GriffelStyle = {
  ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
};

export const PLAIN_BUTTON: GriffelStyle = {
  ...FOCUS_RING,
  border: "none",
  background: "none",
  color: "inherit",
  textAlign: "left",
  cursor: "pointer",
  ":hover": { color: tokens.colorBrandForeground2 },
};

export const useSharedStyles = makeStyles({
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  note: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  stack: { display: "flex", flexDirection: "column", rowGap: "12px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  unseen: VISUALLY_HIDDEN,
  /** A scrolling page whose one column stays readable in a wide window. */
  page: {
    position: "relative",
    height: "100%",
    boxSizing: "border-box",
    overflowY: "auto",
    padding: "16px max(16px, 50% - 400px)",
  },
});
