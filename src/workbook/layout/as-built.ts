import { absolute, area, corners } from "../address";
import { atAddress, constant, f, type Formula, named } from "../formula";
import { type Fault, type Line, type SheetSpec, stored } from "../spec";
import type { Spot } from "./lines";

/** What a live sheet remembers of the day it was built, and what follows from that. */
export interface AsBuilt {
  /** To be drawn at the spot. */
  lines: Line[];
  /** A fixed input that no longer agrees with its line. */
  faults: Fault[];
  summary: Line[];
}

const CHANGED = "was changed, which this sheet does not follow. Build it again.";

/** `inputsRow` is the row of the first input, in column B. */
export function asBuilt(spec: SheetSpec, inputsRow: number, spot: Spot): AsBuilt {
  const { inputs, summary } = spec;
  if (!spec.live) return { lines: [], faults: [], summary };
  const lines: Line[] = [];
  const remembered = ({ label, display, value }: Line): Formula =>
    atAddress(absolute(spot.row + lines.push({ label, display, value }), spot.value));

  const cells = inputs.map(remembered);
  const faults = inputs.flatMap(({ name, label, fixed }, at) =>
    fixed ? { when: f`${named(name)}<>${cells[at]}`, message: `${label} ${CHANGED}` } : [],
  );
  for (const { name, label, rows, columns } of spec.lists.filter((list) => list.fixed && !list.isStatement)) {
    const figures = rows.flatMap((row) => columns.map(({ display }, at) => stored(row[at], display, spec)));
    const value = figures.filter((cell) => typeof cell === "number").reduce((sum, each) => sum + each, 0);
    const total = remembered({ label: `${label}, added up`, display: "number", value });
    faults.push({ when: f`ROUND(SUM(${named(name)})-${total},4)<>0`, message: `${label} ${CHANGED}` });
  }

  const followed = summary.map((line) => {
    if (line.formula) return line;
    const labelFormula = f`${constant(line.label)}&IF(IsAsBuilt,"",": build again")`;
    return { ...line, labelFormula, formula: f`IF(IsAsBuilt,${remembered(line)},"")` };
  });
  const { areTablesAsBuilt } = spec;
  if (areTablesAsBuilt) {
    const typed = atAddress(corners(area(inputsRow, 1, inputs.length)));
    const areInputs =
      inputs.length > 0 && f`SUMPRODUCT(--(${typed}<>${cells[0]}:${cells[cells.length - 1]}))=0`;
    lines.push({
      name: "IsAsBuilt",
      label: "Nothing was changed, so what has no formula still holds",
      display: "text",
      formula: f`IFERROR(AND(${areInputs},${areTablesAsBuilt}),FALSE)`,
    });
  }
  return { lines, faults, summary: followed };
}
