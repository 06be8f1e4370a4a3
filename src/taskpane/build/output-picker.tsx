import { Checkbox, Radio, RadioGroup, tokens, useId } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Output } from "../../plans/plan";
import { Caption, Heading } from "../shared/parts";
import { styled } from "../shared/styles";
import { usePlan } from "../use-plan";
import { type OutputChoice, OUTPUTS } from "./outputs";

// It opens upwards, so that its button stays under the pointer.
const Picker = styled("div", {
  order: -1,
  paddingTop: "4px",
  "> h2 ~ *": { marginTop: "2px", marginLeft: "-8px" },
});
const About = styled(Caption, { margin: "-6px 0 2px 36px" });
const Reason = styled(About, { color: tokens.colorStatusWarningForeground1 });

type Props = OutputChoice & { onChoose(change: Partial<OutputChoice>): void };

export function OutputPicker({ output, isLean, onChoose }: Props): ReactElement {
  const { worked } = usePlan();
  const id = useId("output");
  return (
    <Picker>
      <Heading id={id}>Write the sheet as</Heading>
      <RadioGroup
        aria-labelledby={id}
        value={output}
        onChange={(_, { value }) => onChoose({ output: value as Output })}
      >
        {Object.entries(OUTPUTS).map(([value, { label, about }]) => {
          const reason = worked?.unavailable[value as Output];
          const Remark = reason ? Reason : About;
          return (
            <div key={value}>
              <Radio value={value} label={label} disabled={Boolean(reason)} aria-describedby={id + value} />
              <Remark id={id + value}>
                {reason ?? about} {value === "formulas" && !reason && worked?.aboutFormulas}
              </Remark>
            </div>
          );
        })}
      </RadioGroup>
      <Checkbox
        label="Lean: no charts, proofs or table by year"
        checked={isLean}
        onChange={(_, { checked }) => onChoose({ isLean: checked === true })}
      />
    </Picker>
  );
}
