import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowDownload20Regular, TableAdd20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { paced } from "../../cells/pacing";
import { writeSheet } from "../../sheets/office/write-sheet";
import type { Output, Worked } from "../../sheets/plans/plan";
import type { Drafts } from "../form/use-drafts";
import { useHost } from "../host/use-host";
import { CommandStatus } from "../shared/command-status";
import { displayText } from "../shared/number-text";
import { useSharedStyles } from "../shared/styles";
import { useCommand, writtenMessage } from "../shared/use-command";
import { download } from "./download";
import { OUTPUTS, possibleOutput } from "./outputs";

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "center", justifyContent: "space-between", columnGap: "12px" },
  answer: { minWidth: 0, "> *": { overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" } },
  figure: { ...typographyStyles.subtitle2, fontVariantNumeric: "tabular-nums" },
  button: { flexShrink: 0, minWidth: "148px", paddingTop: "4px", paddingBottom: "4px", textAlign: "left" },
  output: { ...typographyStyles.caption2, display: "block", fontSize: "11px" },
});

interface Props {
  drafts: Drafts;
  /** What the preview shows. */
  worked?: Worked;
  wanted: Output;
  /** Takes the user to the field that stops the build. */
  onProblem(field: string | undefined): void;
}

/** Always in view: the plan's answer, and the button that makes its sheet. */
export function BuildBar({ drafts: { plan, entries }, worked, wanted, onProblem }: Props): ReactElement {
  const styles = useStyles();
  const shared = useSharedStyles();
  const { inExcel, conventions, currentConventions } = useHost();
  const command = useCommand();
  const answer = worked?.figures[0];

  const build = command.on(async (onProgress) => {
    // The preview may be a keystroke behind the form.
    const outcome = await paced(plan.work(entries, await currentConventions()));
    if ("problems" in outcome) {
      const [{ field, message }] = outcome.problems;
      onProblem(field);
      return { tone: "error", text: `No sheet was made. ${message}` };
    }
    const output = possibleOutput(wanted, outcome.worked.unavailable, inExcel);
    const model = outcome.worked.sheet(output);
    const { made } = OUTPUTS[output];
    if (!inExcel) return { tone: "success", text: `Downloaded “${await download(model)}” ${made}.` };
    const written = await writeSheet(model, onProgress);
    return writtenMessage(`Built the sheet “${written.name}” ${made}.`, written);
  });

  return (
    <>
      <CommandStatus command={command} doing="Building the sheet" />
      <div className={styles.bar}>
        <div className={styles.answer} aria-live="polite" aria-atomic>
          {answer && (
            <>
              <div className={shared.note}>{answer.label}</div>
              <div className={styles.figure}>
                {displayText(answer.value, answer.display, worked.decimals, conventions.separators)}
              </div>
            </>
          )}
        </div>
        <Button
          appearance="primary"
          className={styles.button}
          icon={inExcel ? <TableAdd20Regular /> : <ArrowDownload20Regular />}
          disabledFocusable={command.running}
          onClick={build}
        >
          <span>
            {inExcel ? "Build sheet" : "Download .xlsx"}{" "}
            <span className={styles.output}>
              {OUTPUTS[possibleOutput(wanted, worked?.unavailable ?? {}, inExcel)].label}
            </span>
          </span>
        </Button>
      </div>
    </>
  );
}
