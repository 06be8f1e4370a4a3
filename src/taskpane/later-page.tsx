import { Button, ProgressBar } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useEffect, useState } from "react";
import { failureText } from "./shared/failure-text";
import { Notice } from "./shared/notice";
import { Page } from "./shared/parts";

interface Props {
  shown: boolean;
  /** Fetches the page's code, and whatever else it needs. */
  fetchPage(): Promise<ComponentType>;
}

/** A page that is left out of the first load, and fetched when it is first shown. */
export function LaterPage({ shown, fetchPage }: Props): ReactElement {
  const [{ Fetched, failure }, setState] = useState<{ Fetched?: ComponentType; failure?: string }>({});

  useEffect(() => {
    if (!shown || Fetched || failure) return;
    fetchPage().then(
      (fetched) => setState({ Fetched: fetched }),
      (error) => setState({ failure: failureText(error) }),
    );
  }, [shown, Fetched, failure, fetchPage]);

  if (Fetched) return <Fetched />;
  if (!failure) return <Page>{shown && <ProgressBar aria-label="Loading the page" />}</Page>;
  return (
    <Page>
      <Notice tone="error" text={failure} />
      <Button onClick={() => setState({})}>Try again</Button>
    </Page>
  );
}
