import { tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";
import { BARE_BUTTON, RULE, styled, VISUALLY_HIDDEN } from "./shared/styles";

const PAGES = { plans: "Plans", functions: "Functions", "self-check": "Self-check" };
export type PageName = keyof typeof PAGES;

const Bar = styled("header", {
  display: "flex",
  alignItems: "center",
  columnGap: "8px",
  paddingLeft: "16px",
  borderBottom: RULE,
});
const Name = styled("h1", {
  margin: "0 20px 0 2px",
  fontSize: tokens.fontSizeBase400,
  fontWeight: tokens.fontWeightSemibold,
  // Excel's own title bar names the pane.
  "@media (max-width: 439px)": VISUALLY_HIDDEN,
});
// Fluent's TabList is not used: it adds focusable elements that are hidden from screen readers, which axe fails.
const Tabs = styled("div", { display: "flex" });
const Tab = styled("button", {
  ...typographyStyles.body1,
  ...BARE_BUTTON,
  position: "relative",
  padding: "12px",
  color: tokens.colorNeutralForeground2,
  whiteSpace: "nowrap",
  "::after": { content: '""', position: "absolute", inset: "auto 12px 0", borderRadius: "2px" },
  ":hover::after": { borderBottom: `3px solid ${tokens.colorNeutralStroke1}` },
  '&[aria-selected="true"]': {
    color: tokens.colorBrandForeground1,
    "::after": { borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}` },
  },
});

export function Header({ shown, onShow }: { shown: PageName; onShow(page: PageName): void }): ReactElement {
  const names = Object.keys(PAGES) as PageName[];

  function move(event: KeyboardEvent): void {
    const at = names.indexOf(shown);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    const name = names.at(to)!;
    onShow(name);
    document.getElementById(`${name}-tab`)?.focus();
  }

  return (
    <Bar>
      <img src="assets/icon-80.png" width={24} height={24} alt="" />
      <Name>Loanplan</Name>
      <Tabs role="tablist" onKeyDown={move}>
        {names.map((name) => (
          <Tab
            key={name}
            id={`${name}-tab`}
            type="button"
            role="tab"
            aria-selected={name === shown}
            tabIndex={name === shown ? 0 : -1}
            onClick={() => onShow(name)}
          >
            {PAGES[name]}
          </Tab>
        ))}
      </Tabs>
    </Bar>
  );
}
