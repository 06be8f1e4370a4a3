import { type CSSProperties, type ReactElement, useEffect, useRef, useState } from "react";
import type { Worked } from "../../plans/plan";
import type { ChartSpec } from "../../workbook/spec";
import { useHost } from "../host/use-host";
import { failureText } from "../shared/failure-text";
import { Notice } from "../shared/notice";
import { onDemand } from "../shared/on-demand";
import { Heading } from "../shared/parts";
import { CARD, styled } from "../shared/styles";
import { WIDE } from "../theme";

const Card = styled("div", CARD);
const Frame = styled("div", {
  position: "relative",
  height: "calc(200px + var(--legend))",
  marginTop: "4px",
  [WIDE]: { height: "clamp(180px, 27vh, 340px)" },
});

export function PlanChart({ worked, chart }: { worked: Worked; chart: ChartSpec }): ReactElement {
  const { theme, conventions } = useHost();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { title, type, category, series } = chart;
  const drawsTableBelow = worked.tables[0].columns.some(({ id }) => id === category);
  const source = drawsTableBelow ? "The table below" : "The sheet";
  // In a narrow pane the name of each curve takes a line of the legend.
  const legend = { "--legend": `${type === "line" ? Math.max(series.length - 2, 0) * 22 : 0}px` };

  const [library, setLibrary] = useState<typeof import("./chart-library") | string>();

  // The form and the figures do not wait for the charts' library. If it fails to load, the next result tries again.
  useEffect(() => {
    void onDemand(import(/* webpackChunkName: "chart" */ "./chart-library"))
      .catch(failureText)
      .then(setLibrary);
  }, [worked]);

  useEffect(() => {
    if (typeof library !== "object") return undefined;
    const config = library.chartConfig(worked, chart, theme, conventions.separators);
    const drawn = new library.Chart(canvas.current!, config);
    return () => drawn.destroy();
  }, [library, worked, chart, theme, conventions]);

  return (
    <Card>
      <Heading>{title}</Heading>
      <Frame style={legend as CSSProperties}>
        {typeof library === "string" && <Notice tone="warning" text={library} />}
        {typeof library === "object" && (
          <canvas ref={canvas} role="img" aria-label={`Chart: ${title}. ${source} has the figures.`} />
        )}
      </Frame>
    </Card>
  );
}
