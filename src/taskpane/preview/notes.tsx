import type { ReactElement } from "react";
import type { Note } from "../../plans/plan";
import { Notice } from "../shared/notice";
import { Row, SmallButton } from "../shared/parts";
import { styled } from "../shared/styles";
import { usePlan } from "../use-plan";

const Actions = styled(Row, { marginTop: "4px" });

export function Notes({ notes = [] }: { notes?: Note[] }): ReactElement[] {
  const { amend } = usePlan();
  return notes.map(({ actions, ...message }) => (
    <Notice key={message.text} {...message}>
      {actions && (
        <Actions>
          {actions.map(({ label, planId, entries }) => (
            <SmallButton key={label} onClick={() => amend(planId, entries)}>
              {label}
            </SmallButton>
          ))}
        </Actions>
      )}
    </Notice>
  ));
}
