import { Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Fold } from "../shared/fold";
import { Caption, Row, SmallButton, Stack } from "../shared/parts";
import { usePlan } from "../use-plan";
import type { Draft } from "./draft";
import { entryText } from "./entries";
import { otherVersions } from "./saved-form";

const FIGURES_SHOWN = 3;

/** Brings back what another tab or workbook saved of this plan, and erases all that is saved. */
export function SavedEntries(): ReactElement {
  const { plan, draft, storeFault, conventions, replace, erase } = usePlan();
  const [open, setOpen] = useState(false);
  const versions = open && !storeFault ? otherVersions(plan, draft, conventions) : [];

  function nameOf({ entries, touched }: Draft): string {
    const typed = plan.fields.filter(({ key, kind }) => kind !== "range" && entries[key]);
    const telling = [...typed.filter(({ key }) => touched.includes(key)), ...typed];
    const named = [...new Set(telling)].slice(0, FIGURES_SHOWN);
    return named
      .map((field) => `${field.label} ${entryText(field, entries[field.key], conventions)}`)
      .join(", ");
  }

  return (
    <Fold title="Saved on this device" open={open} onToggle={setOpen}>
      <Stack>
        <Caption>
          {versions.length > 0
            ? "From another tab, workbook or visit:"
            : "This plan has no other saved entries."}
        </Caption>
        {versions.map((version, at) => (
          <Link key={at} onClick={() => replace(plan.id, version, "Opened the saved entries.")}>
            {nameOf(version)}
          </Link>
        ))}
        <Row>
          <SmallButton onClick={erase}>Erase all saved entries</SmallButton>
        </Row>
      </Stack>
    </Fold>
  );
}
