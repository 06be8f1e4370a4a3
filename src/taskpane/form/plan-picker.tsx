import { Field, Select, tokens } from "@fluentui/react-components";
import { ArrowImport16Regular, ArrowReset20Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { PLAN_NAMES_BY_JOB } from "../../plans/names";
import { failureText } from "../shared/failure-text";
import { Options, SmallButton, Stack } from "../shared/parts";
import { SHRINKS, styled, VISUALLY_HIDDEN } from "../shared/styles";
import { useCommand } from "../shared/use-command";
import { usePlan } from "../use-plan";
import { newDraft } from "./draft";
import { loadSheet } from "./load-sheet";

const PlanSelect = styled(Select, { ...SHRINKS, "> select": { fontWeight: tokens.fontWeightSemibold } });
const Commands = styled("div", { display: "flex", flexWrap: "wrap", margin: "-6px -8px -4px" });

/** Chooses the plan, and fills its form from a sheet or with its example. */
export function PlanPicker(): ReactElement {
  const state = usePlan();
  const { plan, awaited, inExcel, replace } = state;
  const command = useCommand("Reading the sheet");
  const [failure, setFailure] = useState<string>();

  function choose(planId: string): void {
    setFailure(undefined);
    state.choose(planId).catch((error) => setFailure(failureText(error)));
  }

  const load = command.on(() => loadSheet(state));
  const reset = command.on(async () => replace(plan.id, newDraft(plan), "The form is back at its example."));

  return (
    <Stack>
      <Field
        label={{ children: "Plan", style: VISUALLY_HIDDEN }}
        hint={plan.summary}
        validationMessage={failure}
      >
        <PlanSelect size="large" value={awaited ?? plan.id} onChange={(_, { value }) => choose(value)}>
          {Object.entries(PLAN_NAMES_BY_JOB).map(([job, names]) => (
            <optgroup key={job} label={job}>
              <Options of={Object.entries(names)} />
            </optgroup>
          ))}
        </PlanSelect>
      </Field>
      <Commands>
        {inExcel && (
          <SmallButton appearance="subtle" icon={<ArrowImport16Regular />} onClick={load}>
            Load from sheet
          </SmallButton>
        )}
        <SmallButton appearance="subtle" icon={<ArrowReset20Regular fontSize={16} />} onClick={reset}>
          Reset
        </SmallButton>
      </Commands>
      {command.status}
    </Stack>
  );
}
