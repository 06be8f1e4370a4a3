import { tokens, typographyStyles } from "@fluentui/react-components";
import { Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { displayText } from "../shared/number-text";
import { InlineCaption } from "../shared/parts";
import { PLAIN_BUTTON, styled } from "../shared/styles";
import { usePlan } from "../use-plan";

const Summary = styled("button", {
  ...PLAIN_BUTTON,
  minWidth: 0,
  minHeight: "40px",
  flexGrow: 1,
  padding: 0,
  "> span": { display: "block", overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
  "& svg": { marginLeft: "6px", verticalAlign: "-2px", color: tokens.colorStatusWarningForeground1 },
});
const Figure = styled("span", { ...typographyStyles.subtitle2, fontVariantNumeric: "tabular-nums" });

/** The plan's first figure, for a pane in which the results are out of view. It leads to them, or to the error. */
export function Answer({ onClick }: { onClick(): void }): ReactElement {
  const { worked, problems, conventions } = usePlan();
  const warning = worked?.notes?.find(({ tone }) => tone === "warning")?.text;
  let [label, text] = ["Result", problems.length > 0 ? "Check entries" : "…"];
  if (worked) {
    const [first] = worked.figures;
    label = first.label;
    text = displayText(first.value, first.display, worked.decimals, conventions.separators);
  }
  return (
    <Summary
      type="button"
      title={warning ?? `${label}: ${text}`}
      aria-live="polite"
      aria-atomic
      onClick={onClick}
    >
      <InlineCaption>{label}</InlineCaption>{" "}
      <Figure>
        {text}
        {warning && <Warning16Filled aria-label="Needs a second look" />}
      </Figure>
    </Summary>
  );
}
