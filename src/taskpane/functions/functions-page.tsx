import { Input } from "@fluentui/react-components";
import { Search20Regular } from "@fluentui/react-icons";
import { type ComponentType, Fragment, type ReactElement, useMemo, useState } from "react";
import { byTopic } from "../../cells/topics";
import { useHost } from "../host/use-host";
import { Footnote } from "../shared/footnote";
import { counted } from "../shared/number-text";
import { Caption, Heading, Page } from "../shared/parts";
import { styled } from "../shared/styles";
import { FunctionEntry } from "./function-entry";
import { type Described, fetchFunctions, searchOf } from "./function-list";

const Topic = styled(Heading, { margin: "16px 0 4px" });

export async function withFunctions(): Promise<ComponentType> {
  const functions = await fetchFunctions();
  return () => <FunctionsPage functions={functions} />;
}

function FunctionsPage({ functions }: { functions: Described[] }): ReactElement {
  const { inExcel } = useHost();
  const [query, setQuery] = useState("");
  const search = useMemo(() => searchOf(functions), [functions]);
  const { found, fits } = search(query);

  return (
    <Page>
      <Input
        type="search"
        aria-label="Search the functions"
        placeholder="Search: amortisation, payoff, IRR…"
        contentBefore={<Search20Regular />}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <div>
        <Caption role="status">
          {fits
            ? `${counted(found.length, "function")}.`
            : `No function mentions “${query.trim()}”. These may help.`}
          {fits && !inExcel && " They calculate in Excel, with the add-in loaded."}
        </Caption>
        {(query.trim() ? [["", found] as const] : byTopic(found)).map(([topic, listed]) => (
          <Fragment key={topic}>
            {topic && <Topic>{topic}</Topic>}
            {listed.map((described) => (
              <FunctionEntry key={described.id} described={described} />
            ))}
          </Fragment>
        ))}
      </div>
      <Footnote />
    </Page>
  );
}
