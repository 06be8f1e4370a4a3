import { FolderOpen16Regular } from "@fluentui/react-icons";
import { type ChangeEvent, type ReactElement, useRef } from "react";
import type { Field } from "../../plans/plan";
import { RangeInput, sources } from "../form/range-input";
import { onDemand } from "../shared/on-demand";
import { SmallButton } from "../shared/parts";
import { useCommand } from "../shared/use-command";
import { usePlan } from "../use-plan";

/** Someone else's table: typed, pasted, taken from the selection or read from a file. */
export function TableInput({ field }: { field: Field }): ReactElement {
  const { key, label, table: { kind } = {} } = field;
  const { replaceEntry, conventions } = usePlan();
  const { separators } = conventions;
  const command = useCommand("Reading the file");
  const picker = useRef<HTMLInputElement>(null);

  function open({ currentTarget }: ChangeEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    // So that the same file can be chosen again once it is mended.
    currentTarget.value = "";
    if (!file) return;
    command.on(async () => {
      const { readTableFile } = await onDemand(import("./table-file"));
      const { readWorkbook } = await onDemand(import("./read-workbook"));
      const { cells, source } = await readTableFile(file, kind, readWorkbook, navigator.language, separators);
      sources.set(cells, source);
      replaceEntry(key, cells, `Opened ${file.name}.`);
    })();
  }

  return (
    <div>
      <RangeInput field={field}>
        <SmallButton
          icon={<FolderOpen16Regular />}
          aria-label={`Open a file for ${label}`}
          onClick={() => picker.current?.click()}
        >
          Open a file
        </SmallButton>
      </RangeInput>
      <input ref={picker} type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm" hidden onChange={open} />
      {command.status}
    </div>
  );
}
