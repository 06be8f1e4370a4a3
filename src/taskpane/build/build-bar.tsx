import { Button, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronUp16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Problem } from "../../plans/plan";
import { linkedWork } from "../form/linked-work";
import { Notice } from "../shared/notice";
import { onDemand } from "../shared/on-demand";
import { Stack } from "../shared/parts";
import { styled } from "../shared/styles";
import { type Command, useCommand } from "../shared/use-command";
import { usePlan } from "../use-plan";
import { Answer } from "./answer";
import { OutputPicker } from "./output-picker";
import { type OutputChoice, OUTPUTS, possibleOutput } from "./outputs";
import { type Action, SheetActions } from "./sheet-actions";

const Group = styled(Stack, { rowGap: "8px" });
const Bar = styled("div", { display: "flex", columnGap: "1px" });
const BuildButton = styled(Button, {
  flexShrink: 0,
  minWidth: "126px",
  marginLeft: "8px",
  padding: "3px 10px",
  borderTopRightRadius: 0,
  borderBottomRightRadius: 0,
  "& span > span": {
    display: "block",
    fontSize: "11px",
    lineHeight: "14px",
    fontWeight: tokens.fontWeightRegular,
  },
});
const Opener = styled(Button, { flexShrink: 0, borderTopLeftRadius: 0, borderBottomLeftRadius: 0 });

/**
 * Always in view: the plan's answer, and the button that makes its sheet.
 * `onShow` takes the user to a problem's field, or else to the results.
 */
export function BuildBar({ onShow }: { onShow(problem?: Problem): void }): ReactElement {
  const { plan, entries, worked, problems, inExcel, currentConventions } = usePlan();
  const command = useCommand("Building the sheet");
  const [wanted, setWanted] = useState<OutputChoice>({
    output: "formulas",
    isLean: false,
  });
  const [picking, setPicking] = useState(false);
  const offered = possibleOutput(wanted.output, worked?.unavailable ?? {}, inExcel);
  const reason = worked?.unavailable[wanted.output];

  // What was said of the last build does not hold for other entries.
  useEffect(command.dismiss, [entries]);

  const opener = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    function close({ key }: KeyboardEvent): void {
      if (key !== "Escape") return;
      // The focus would go with the picker.
      if (opener.current?.closest("[role=group]")?.contains(document.activeElement)) opener.current.focus();
      setPicking(false);
    }
    if (picking) document.addEventListener("keydown", close);
    return () => document.removeEventListener("keydown", close);
  }, [picking]);

  const handler = (action: Action): ReturnType<Command["on"]> =>
    command.on(async (onProgress) => {
      setPicking(false);
      // The preview may be a keystroke behind the form.
      const now = await linkedWork(plan, entries, await currentConventions());
      if ("problems" in now) {
        onShow(now.problems[0]);
        const undone = action === "build" ? "No sheet was made." : "Nothing was changed.";
        return { tone: "error", text: `${undone} ${now.problems[0].message}` };
      }
      const { worked, links = [] } = now;
      const { unavailable } = worked;
      const output = action === "insert" ? "function" : possibleOutput(wanted.output, unavailable, inExcel);
      if (unavailable[output]) return { tone: "error", text: unavailable[output] };
      const { write } = await onDemand(import("./writers"));
      const spec = worked.spec(output, wanted.isLean && action !== "insert");
      const { made } = OUTPUTS[output];
      return write({ action, spec, links, drafts: { plan, entries }, inExcel, made }, onProgress);
    });

  const choose = (change: Partial<OutputChoice>): void => setWanted((now) => ({ ...now, ...change }));

  return (
    <Group role="group" aria-label="Build">
      {command.status}
      {reason && !picking && !command.status && <Notice tone="info" text={reason} />}
      <SheetActions command={command} handler={handler} onLoaded={choose} />
      <Bar>
        <Answer onClick={() => onShow(problems[0])} />
        <BuildButton appearance="primary" disabledFocusable={command.running} onClick={handler("build")}>
          <span>
            {inExcel ? "Build sheet" : "Download .xlsx"}{" "}
            <span>
              {OUTPUTS[offered].label}
              {wanted.isLean && ", lean"}
            </span>
          </span>
        </BuildButton>
        <Opener
          appearance="primary"
          ref={opener}
          icon={picking ? <ChevronDown16Regular /> : <ChevronUp16Regular />}
          aria-label="Choose the output"
          title="Formulas, LOAN function or values"
          aria-expanded={picking}
          onClick={() => setPicking(!picking)}
        />
      </Bar>
      {picking && <OutputPicker output={offered} isLean={wanted.isLean} onChoose={choose} />}
    </Group>
  );
}
