import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Worked } from "../../sheets/plans/plan";
import { useHost } from "../host/use-host";
import { displayText } from "../shared/number-text";
import { WIDE } from "../theme";

const useStyles = makeStyles({
  figures: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(120px, 1fr))",
    gap: "10px 12px",
    margin: 0,
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "anywhere",
    "& dt": { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
    "& dd": { margin: 0 },
    [WIDE]: {
      gridTemplateColumns: "200px repeat(auto-fill, minmax(124px, 1fr))",
      rowGap: 0,
      paddingBottom: "4px",
      "> div": { paddingBottom: "8px" },
    },
  },
  answer: {
    gridColumn: "1 / -1",
    [WIDE]: { gridArea: "1 / 1 / 9" },
    "> dd": { ...typographyStyles.title2, color: tokens.colorBrandForeground1 },
  },
  other: { "> dd": typographyStyles.subtitle2 },
});

export function KeyFigures({ worked, className }: { worked: Worked; className: string }): ReactElement {
  const styles = useStyles();
  const { separators } = useHost().conventions;
  return (
    <dl className={mergeClasses(className, styles.figures)}>
      {worked.figures.map(({ label, value, display }, index) => (
        <div key={label} className={index === 0 ? styles.answer : styles.other}>
          <dt>{label}</dt>
          <dd>{displayText(value, display, worked.decimals, separators)}</dd>
        </div>
      ))}
    </dl>
  );
}
