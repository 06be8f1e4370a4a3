import { isBlank } from "../../cells/values";
import { atAddress, constant, f, named } from "../../workbook/formula";
import { written } from "../../workbook/formula/text";
import { layOut } from "../../workbook/layout/lay-out";
import type { SheetModel } from "../../workbook/model";
import type { Fault, Line, SheetSpec, Value } from "../../workbook/spec";
import { capitalised } from "../../engine/errors";
import { WATCH } from "../read-back/input-names";
import { type Followed, followed, inSheetUnits } from "./followed";
import type { ReadLink } from "./link";
import { checksum, filledCells, WEIGHT } from "./link-formulas";

/** Green is the modeller's colour for what comes from another sheet. */
const LINK_STYLE = { color: "#00703C" };

export interface LinkedSheet {
  model: SheetModel;
  /** The same with values for its links, which can be worked out without the workbook. */
  alone: SheetModel;
  /** The labels of the linked fields that stand on the sheet as values. */
  unfollowed: string[];
}

/** The sheet with its links as formulas. What it cannot follow it watches, and its check objects to a change. */
export function linkedSheet(spec: SheetSpec, given: readonly ReadLink[]): LinkedSheet {
  const links = spec.live ? given.map((link) => unshadowed(spec, link)) : [];
  const inputs = links.map((link) => followed(spec, link));
  const watches = links.flatMap((link, at) =>
    inputs[at] && link.field.kind !== "range" ? [] : watchOf(spec, link, inputs[at]),
  );
  const linked = [...inputs.filter((input) => input !== undefined), ...watches];
  const marked = <Input extends { name: string; label: string }>(input: Input): Input =>
    linked.some(({ name }) => name === input.name)
      ? { ...input, label: `${input.label} (linked)`, labelFormula: undefined }
      : input;
  const proof = { holds: "the plan is that of the linked cells", faults: watches.map(({ fault }) => fault) };
  const alone = layOut({
    ...spec,
    inputs: spec.inputs.map(marked),
    lists: spec.lists.map(marked),
    constants: [...spec.constants, ...watches.map(({ line }) => line)],
    check: { ...spec.check, proofs: [...spec.check.proofs, ...(watches.length > 0 ? [proof] : [])] },
  });
  const model = { ...alone, blocks: [...alone.blocks], styles: [...alone.styles] };
  for (const { name, formulas } of linked) {
    const { area } = alone.names.find((each) => each.name === name)!;
    const cells = formulas.map((row) => row.map((each) => each && { formula: written(each) }));
    model.blocks.push({ ...area, cells });
    model.styles.push({ area, style: LINK_STYLE });
  }
  return { model, alone, unfollowed: given.filter((_, at) => !inputs[at]).map(({ field }) => field.label) };
}

/** On the sheet, a name of its own would hide the workbook's. */
function unshadowed(spec: SheetSpec, link: ReadLink): ReadLink {
  const isHidden = ({ name }: { name: string }): boolean => name.toUpperCase() === link.source.toUpperCase();
  return link.address && layOut(spec).names.some(isHidden) ? { ...link, source: link.address } : link;
}

/** A cell that changes with the linked ones. A list that is followed can only gain or lose entries unseen. */
function watchOf(spec: SheetSpec, link: ReadLink, input?: Followed): Followed & { line: Line; fault: Fault } {
  const { field, source, cells } = link;
  const filled = cells.flat().filter((cell) => !isBlank(cell));
  const figures = filled.filter((cell) => typeof cell === "number");
  const weighted = figures.reduce((sum, figure, at) => sum + figure / (1 + WEIGHT) ** (at + 2), 0);
  const [formula, seen] =
    field.kind !== "range"
      ? inSheetUnits(spec, link)
      : input
        ? [filledCells(atAddress(source)), filled.length]
        : [checksum(atAddress(source)), filled.length + weighted];
  const [name, value] = [capitalised(field.key) + WATCH, (isBlank(seen) ? 0 : seen) as Value];
  const [now, built] = [named(name), constant(value)];
  const slack = typeof value === "number" && 1e-9 + Math.abs(value) * 1e-11;
  return {
    name,
    formulas: [[formula]],
    line: { name, label: `${field.label}: watches the linked cells`, display: "text", value },
    fault: {
      when: slack ? f`ABS(${now}-${built})>${slack}` : f`${now}<>${built}`,
      message: `the cells linked to ${field.label} have changed. Update the sheet from the Loanplan pane.`,
    },
  };
}
