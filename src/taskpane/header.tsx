import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { VISUALLY_HIDDEN } from "./shared/styles";
import { Tabs } from "./shared/tabs";

const PAGES = { plans: "Plans", functions: "Functions", "self-check": "Self-check" };
export type PageName = keyof typeof PAGES;

const useStyles = makeStyles({
  header: {
    display: "flex",
    alignItems: "center",
    columnGap: "8px",
    paddingLeft: "16px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  name: {
    margin: "0 20px 0 2px",
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    // Excel's own title bar names the pane.
    "@media (max-width: 439px)": VISUALLY_HIDDEN,
  },
});

export function Header({ shown, onShow }: { shown: PageName; onShow(page: PageName): void }): ReactElement {
  const styles = useStyles();
  return (
    <header className={styles.header}>
      <img src="assets/icon-80.png" width={24} height={24} alt="" />
      <h1 className={styles.name}>Loanplan</h1>
      <Tabs labels={PAGES} selected={shown} onSelect={onShow} />
    </header>
  );
}
