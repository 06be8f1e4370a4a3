import { Button } from "@fluentui/react-components";
import { Copy20Regular, Play20Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import packageJson from "../../../package.json";
import type { SelfCheck } from "../../excel/self-check/run";
import { useHost } from "../host/use-host";
import { copyText } from "../shared/copy-text";
import { Footnote } from "../shared/footnote";
import { Notice } from "../shared/notice";
import { onDemand } from "../shared/on-demand";
import { Caption, Heading, Page, Row } from "../shared/parts";
import { RULE, styled } from "../shared/styles";
import { BadTag, GoodTag } from "../shared/tags";
import { useCommand } from "../shared/use-command";

const About = styled("p", { margin: 0 });
const Checks = styled("ul", { margin: 0, padding: 0, listStyleType: "none" });
const Check = styled("li", {
  display: "grid",
  gridTemplateColumns: "44px minmax(0, 1fr)",
  columnGap: "10px",
  padding: "8px 0",
  borderTop: RULE,
  "> :last-child": { overflowWrap: "anywhere" },
});

export function SelfCheckPage(): ReactElement {
  const { inExcel } = useHost();
  const checking = useCommand("Running the self-check");
  const copying = useCommand("Copying the report");
  const [report, setReport] = useState<SelfCheck>();
  const failuresFirst = [...(report?.checks ?? [])].sort(
    (one, other) => Number(one.passed) - Number(other.passed),
  );

  const run = checking.on(async (onProgress) => {
    setReport(undefined);
    copying.dismiss();
    const { runSelfCheck } = await onDemand(import("../../excel/self-check/run"));
    const result = await runSelfCheck(onProgress);
    setReport(result);
    const all = result.checks.length;
    const failed = result.checks.filter(({ passed }) => !passed).length;
    if (failed === 0) return { tone: "success", text: `All ${all} checks passed.` };
    return { tone: "warning", text: `${failed} of ${all} checks failed. Copy the report into a bug report.` };
  });
  const copy = copying.on(() => copyText(report!.text, "Copied the report."));

  return (
    <Page>
      <Heading>Check Loanplan in this Excel</Heading>
      <About>
        The self-check enters every function and builds a loan on scratch sheets, compares Excel’s results
        with the expected ones, and removes the sheets again. Your own sheets are not changed.
      </About>
      {!inExcel && <Notice tone="info" text="Open this pane in Excel to run the self-check." />}
      <Row>
        <Button
          appearance="primary"
          icon={<Play20Regular />}
          disabledFocusable={!inExcel || checking.running}
          onClick={run}
        >
          Run self-check
        </Button>
        {report && (
          <Button icon={<Copy20Regular />} onClick={copy}>
            Copy report
          </Button>
        )}
      </Row>
      {checking.status}
      {copying.status}
      {report && (
        <Checks aria-label="Checks">
          {failuresFirst.map(({ name, passed, detail }) => (
            <Check key={name}>
              {passed ? <GoodTag>Pass</GoodTag> : <BadTag>Fail</BadTag>}
              <div>
                {name}
                <Caption>{detail}</Caption>
              </div>
            </Check>
          ))}
        </Checks>
      )}
      <Footnote>Version {packageJson.version}.</Footnote>
    </Page>
  );
}
