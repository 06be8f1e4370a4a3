import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { FunctionsPage } from "./functions/functions-page";
import { Header, type PageName } from "./header";
import { useDarkMode } from "./host/dark-mode";
import { HostContext, useFoundHost } from "./host/use-host";
import { PlansPage } from "./plans-page";
import { SelfCheckPage } from "./self-check/self-check-page";
import { DARK, LIGHT, ThemeContext } from "./theme";

const useStyles = makeStyles({
  app: { height: "100%", display: "flex", flexDirection: "column" },
  main: { flexGrow: 1, minHeight: 0, backgroundColor: tokens.colorNeutralBackground1 },
  page: { height: "100%" },
});

export function App({ excel, foundAtOnce }: { excel: Promise<boolean>; foundAtOnce: boolean }): ReactElement {
  const styles = useStyles();
  const host = useFoundHost(excel, foundAtOnce);
  const dark = useDarkMode();
  const theme = dark ? DARK : LIGHT;
  const [shown, show] = useState<PageName>("plans");

  // Pages are hidden, not unmounted, so that nothing typed or running is lost.
  const page = (name: PageName, content: ReactElement): ReactElement => (
    <div role="tabpanel" aria-labelledby={`${name}-tab`} hidden={name !== shown} className={styles.page}>
      {content}
    </div>
  );

  return (
    <FluentProvider theme={theme} className={styles.app} style={{ colorScheme: dark ? "dark" : "light" }}>
      <ThemeContext.Provider value={theme}>
        <HostContext.Provider value={host}>
          <Header shown={shown} onShow={show} />
          <main className={styles.main}>
            {page("plans", <PlansPage />)}
            {page("functions", <FunctionsPage shown={shown === "functions"} />)}
            {page("self-check", <SelfCheckPage />)}
          </main>
        </HostContext.Provider>
      </ThemeContext.Provider>
    </FluentProvider>
  );
}
