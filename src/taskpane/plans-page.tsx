import { ProgressBar, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import type { Problem } from "../plans/plan";
import { BuildBar } from "./build/build-bar";
import { MarketPicker } from "./form/market-picker";
import { NotKept } from "./form/not-kept";
import { type GoTo, PlanForm } from "./form/plan-form";
import { PlanPicker } from "./form/plan-picker";
import { SavedEntries } from "./form/saved-entries";
import { useDrafts } from "./form/use-drafts";
import { openedByOffice } from "./host/find-excel";
import { useHost } from "./host/use-host";
import { Results } from "./preview/results";
import { useOutcome } from "./preview/use-outcome";
import { notation } from "./shared/date-text";
import { Footnote } from "./shared/footnote";
import { Notice } from "./shared/notice";
import { InlineLink, Stack } from "./shared/parts";
import { RULE, styled } from "./shared/styles";
import { WIDE } from "./theme";
import { PlanContext } from "./use-plan";

const NO_EXCEL =
  "Excel has not answered, perhaps because Microsoft's script cannot be reached. Until it does, sheets are downloaded.";

// Narrow: one scrolling column above the bar. Wide: the form and the bar on the left, the results on the right.
const Layout = styled("div", {
  height: "100%",
  display: "grid",
  gridTemplate: "minmax(0, 1fr) auto / minmax(0, 1fr)",
  [WIDE]: { gridTemplateColumns: "380px minmax(0, 1fr)" },
});
const Scroller = styled("div", { position: "relative", overflowY: "auto", [WIDE]: { display: "contents" } });
const Inputs = styled(Stack, {
  padding: "16px",
  outlineStyle: "none",
  [WIDE]: { position: "relative", overflowY: "auto", borderRight: RULE },
});
const Outputs = styled(Stack, {
  padding: "12px 8px",
  outlineStyle: "none",
  borderTop: RULE,
  backgroundColor: tokens.colorNeutralBackground2,
  [WIDE]: {
    gridArea: "1 / 2 / 3",
    overflowY: "auto",
    borderTop: "none",
    padding: "16px max(20px, 50vw - 900px)",
  },
});
const Bar = styled(Stack, {
  rowGap: "8px",
  padding: "8px 16px",
  borderTop: RULE,
  [WIDE]: { borderRight: RULE },
});

export function PlansPage(): ReactElement {
  const host = useHost();
  const drafts = useDrafts();
  const { inExcel, conventions } = host;
  const { plan, entries, lastStep } = drafts;
  const preview = useOutcome(plan, entries, conventions);
  const results = useRef<HTMLDivElement>(null);
  const inputs = useRef<HTMLDivElement>(null);
  const goTo = useRef<GoTo>(null);

  function show(problem?: Problem): void {
    if (goTo.current?.(problem?.field)) return;
    results.current?.focus({ preventScroll: true });
    results.current?.scrollIntoView();
  }

  function showTop(): void {
    inputs.current?.focus({ preventScroll: true });
    inputs.current?.firstElementChild?.scrollIntoView({ block: "center" });
  }

  useEffect(() => {
    if (lastStep?.isFromAfar) showTop();
  }, [lastStep]);

  function undo(): void {
    flushSync(drafts.undo);
    if (!goTo.current?.(lastStep?.key)) showTop();
  }

  return (
    <PlanContext.Provider value={{ ...host, ...drafts, ...preview }}>
      <Layout>
        <Scroller>
          <Inputs ref={inputs} tabIndex={-1}>
            {!inExcel && openedByOffice() && <Notice tone="warning" text={NO_EXCEL} />}
            <PlanPicker />
            <NotKept />
            <MarketPicker />
            {drafts.awaited ? (
              <ProgressBar aria-label="Loading the plan" />
            ) : (
              <PlanForm key={plan.id} handle={goTo} />
            )}
            <SavedEntries />
          </Inputs>
          <Outputs ref={results} tabIndex={-1}>
            <Results />
            <Footnote>
              Numbers are read as {notation(conventions)}, as in this {inExcel ? "workbook" : "browser"}.
              {conventions.date1904 && " Its dates count from 1904."}
            </Footnote>
          </Outputs>
        </Scroller>
        <Bar>
          {lastStep && (
            <Notice tone="info" text={lastStep.text}>
              <InlineLink onClick={undo}>Undo</InlineLink>
            </Notice>
          )}
          <BuildBar onShow={show} />
        </Bar>
      </Layout>
    </PlanContext.Provider>
  );
}
