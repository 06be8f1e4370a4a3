import { type GriffelStyle, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ComponentProps, createElement, type ElementType, type FC, forwardRef } from "react";

/** An element or a component with a style of its own, which is laid over any that it had. */
export function styled<Base extends ElementType>(base: Base, style: GriffelStyle): FC<ComponentProps<Base>> {
  const useStyle = makeStyles({ own: style });
  return forwardRef(({ className, ...props }: { className?: string }, ref) =>
    createElement(base, { ...props, ref, className: mergeClasses(useStyle().own, className) }),
  ) as FC<ComponentProps<Base>>;
}

export const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

export const CARD: GriffelStyle = {
  padding: "12px",
  borderRadius: tokens.borderRadiusLarge,
  border: RULE,
  backgroundColor: tokens.colorNeutralBackground1,
};

export const VISUALLY_HIDDEN = {
  position: "absolute",
  width: "1px",
  height: "1px",
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
} as const;

export const FOCUS_RING: GriffelStyle = {
  ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
};

export const BARE_BUTTON: GriffelStyle = {
  ...FOCUS_RING,
  border: "none",
  background: "none",
  cursor: "pointer",
};

export const PLAIN_BUTTON: GriffelStyle = {
  ...BARE_BUTTON,
  color: "inherit",
  textAlign: "left",
  ":hover": { color: tokens.colorBrandForeground2 },
};

/** For a box or a list of choices, which would otherwise be as wide as its text. */
export const SHRINKS: GriffelStyle = {
  minWidth: 0,
  "> input, > select": { width: "100%", minWidth: 0, textOverflow: "ellipsis" },
};
