import { FluentProvider, tokens } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useState } from "react";
import { createRoot } from "react-dom/client";
import { fetchSavedPlans } from "./form/saved-form";
import { Header, type PageName } from "./header";
import { type ExcelSearch, HostContext, useFoundHost } from "./host/use-host";
import { LaterPage } from "./later-page";
import { PlansPage } from "./plans-page";
import { onDemand } from "./shared/on-demand";
import { styled } from "./shared/styles";
import { DARK } from "./theme";

const Frame = styled(FluentProvider, { height: "100%", display: "flex", flexDirection: "column" });
const Main = styled("main", { flexGrow: 1, minHeight: 0, backgroundColor: tokens.colorNeutralBackground1 });
const Panel = styled("div", { height: "100%" });

async function functionsPage(): Promise<ComponentType> {
  const { withFunctions } = await onDemand(import("./functions/functions-page"));
  return withFunctions();
}

async function selfCheckPage(): Promise<ComponentType> {
  return (await onDemand(import("./self-check/self-check-page"))).SelfCheckPage;
}

function App(search: ExcelSearch): ReactElement {
  const host = useFoundHost(search);
  const [shown, show] = useState<PageName>("plans");

  // Pages are hidden, not unmounted, so that nothing typed or running is lost.
  const page = (name: PageName, content: ReactElement): ReactElement => (
    <Panel role="tabpanel" aria-labelledby={`${name}-tab`} hidden={name !== shown}>
      {content}
    </Panel>
  );

  return (
    <Frame theme={host.theme} style={{ colorScheme: host.theme === DARK ? "dark" : "light" }}>
      <HostContext.Provider value={host}>
        <Header shown={shown} onShow={show} />
        <Main>
          {page("plans", <PlansPage />)}
          {page("functions", <LaterPage shown={shown === "functions"} fetchPage={functionsPage} />)}
          {page("self-check", <LaterPage shown={shown === "self-check"} fetchPage={selfCheckPage} />)}
        </Main>
      </HostContext.Provider>
    </Frame>
  );
}

export async function mount(container: HTMLElement, search: ExcelSearch): Promise<void> {
  await fetchSavedPlans();
  createRoot(container).render(<App {...search} />);
}
