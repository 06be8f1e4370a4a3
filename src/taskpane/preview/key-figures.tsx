import { tokens, typographyStyles } from "@fluentui/react-components";
import type { CSSProperties, ReactElement } from "react";
import type { Worked } from "../../plans/plan";
import { useHost } from "../host/use-host";
import { displayText } from "../shared/number-text";
import { CAPTION } from "../shared/parts";
import { CARD, styled } from "../shared/styles";
import { WIDE } from "../theme";

/** The most characters that fit a 320 px pane in the largest type. */
const LONGEST_LARGE_ANSWER = 17;

const Figures = styled("dl", {
  ...CARD,
  display: "grid",
  gridTemplateColumns: "repeat(auto-fill, minmax(max(120px, var(--figure-width)), 1fr))",
  gap: "10px 12px",
  margin: 0,
  fontVariantNumeric: "tabular-nums",
  "& dt": CAPTION,
  "& dd": { margin: 0, whiteSpace: "nowrap" },
  [WIDE]: {
    gridTemplateColumns:
      "max(200px, var(--answer-width)) repeat(auto-fill, minmax(max(124px, var(--figure-width)), 1fr))",
    rowGap: 0,
    paddingBottom: "4px",
    "> div": { paddingBottom: "8px" },
  },
});
const Answer = styled("div", {
  gridColumn: "1 / -1",
  [WIDE]: { gridArea: "1 / 1 / 9" },
  "> dd": { ...typographyStyles.title2, color: tokens.colorBrandForeground1 },
});
const LongAnswer = styled(Answer, { "> dd": typographyStyles.subtitle1 });
const Other = styled("div", { "> dd": typographyStyles.subtitle2 });

export function KeyFigures({ worked }: { worked: Worked }): ReactElement {
  const { separators } = useHost().conventions;
  const texts = worked.figures.map(({ value, display }) =>
    displayText(value, display, worked.decimals, separators),
  );
  const [answer, ...others] = texts.map((text) => text.length);
  // A figure never breaks across lines, so the columns widen for long ones.
  const widths = {
    "--answer-width": `${answer * 15}px`,
    "--figure-width": `${Math.max(0, ...others) * 8.5}px`,
  };
  return (
    <Figures style={widths as CSSProperties}>
      {worked.figures.map(({ label }, index) => {
        const Figure = index > 0 ? Other : answer > LONGEST_LARGE_ANSWER ? LongAnswer : Answer;
        return (
          <Figure key={label}>
            <dt>{label}</dt>
            <dd>{texts[index]}</dd>
          </Figure>
        );
      })}
    </Figures>
  );
}
