import { Radio, RadioGroup } from "@fluentui/react-components";
import { Fragment, type ReactElement, useState } from "react";
import { timeColumn, type YearTable } from "../../plans/by-year";
import type { Worked } from "../../plans/plan";
import { usePlan } from "../use-plan";
import { RowsTable } from "./rows-table";

/** The plan's tables. The one that runs over time can be shown by year instead. */
export function PreviewTables({ worked }: { worked: Worked }): ReactElement[] {
  const { plan } = usePlan();
  const [view, setView] = useState("periods");
  const { tables, decimals } = worked;
  const byYear: YearTable | undefined = worked.byYear;
  const overTime = tables.filter(timeColumn).pop();
  const views = (
    <RadioGroup
      aria-label="Rows"
      layout="horizontal"
      value={view}
      onChange={(_, { value }) => setView(value)}
    >
      <Radio value="periods" label="By period" />
      <Radio value="years" label="By year" />
    </RadioGroup>
  );
  return tables.map((table) => {
    const hasViews = byYear && table === overTime;
    const shown = hasViews && view === "years" ? byYear : table;
    return (
      <Fragment key={plan.id + table.title}>
        {hasViews && views}
        <RowsTable key={shown.title} table={shown} decimals={decimals} />
        {shown === byYear && byYear.beside && <RowsTable table={byYear.beside} decimals={decimals} />}
      </Fragment>
    );
  });
}
