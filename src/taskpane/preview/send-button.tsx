import type { ReactElement } from "react";
import type { Worked } from "../../plans/plan";
import { fetchPlans } from "../form/known-plans";
import { onDemand } from "../shared/on-demand";
import { SmallButton } from "../shared/parts";
import { useCommand } from "../shared/use-command";
import { usePlan } from "../use-plan";

export function SendButton({ loan }: { loan: NonNullable<Worked["loan"]> }): ReactElement {
  const { entries, entriesIn, amend, conventions } = usePlan();
  const command = useCommand("Adding the loan");
  const send = command.on(async () => {
    await fetchPlans();
    const { withLoan } = await onDemand(import("../form/send-loan"));
    amend("debt", withLoan(loan, entries, entriesIn("debt"), conventions));
  });
  return (
    <div>
      <SmallButton onClick={send}>Add to the debt schedule</SmallButton>
      {command.status}
    </div>
  );
}
