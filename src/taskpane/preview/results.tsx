import { ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Notice } from "../shared/notice";
import { STACK } from "../shared/parts";
import { styled } from "../shared/styles";
import { usePlan } from "../use-plan";
import { FaultBoundary } from "./fault-boundary";
import { KeyFigures } from "./key-figures";
import { Notes } from "./notes";
import { PlanChart } from "./plan-chart";
import { PreviewTables } from "./preview-tables";
import { SendButton } from "./send-button";

const Section = styled("section", { ...STACK, position: "relative", flexGrow: 1 });
// Quick work is over before the bar fades in.
const Pending = styled(ProgressBar, {
  position: "absolute",
  top: "-8px",
  animationName: { from: { opacity: 0 }, to: { opacity: 1 } },
  animationDuration: "200ms",
  animationDelay: "500ms",
  animationFillMode: "both",
});

/** Figures of earlier entries never stand beside a form that has an error. */
export function Results(): ReactElement {
  const { plan, awaited, worked, problems, pending } = usePlan();
  const labels = plan.fields
    .filter(({ key }) => problems.some(({ field }) => field === key))
    .map(({ label }) => label);
  const loose = problems.filter(({ field }) => !plan.fields.some(({ key }) => key === field));

  return (
    <Section aria-label="Results" aria-busy={pending || awaited !== undefined}>
      {pending && <Pending aria-label="Calculating" />}
      {loose.map(({ message }) => (
        <Notice key={message} tone="error" text={message} />
      ))}
      {labels.length > 0 && <Notice tone="info" text={`To see the results, check: ${labels.join(", ")}.`} />}
      {worked && (
        <FaultBoundary subject={worked}>
          <Notes notes={worked.notes} />
          <KeyFigures worked={worked} />
          {worked.loan && <SendButton loan={worked.loan} />}
          <PlanChart worked={worked} chart={worked.charts[0]} />
          {worked.previewsBothCharts && <PlanChart worked={worked} chart={worked.charts[1]} />}
          <PreviewTables worked={worked} />
        </FaultBoundary>
      )}
    </Section>
  );
}
