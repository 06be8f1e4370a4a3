import { type Cells, enteredBlocks } from "../workbook/blocks";
import type { Block, Content, Value } from "../workbook/model";
import { inRuns, type Step } from "./batches";
import { WorkbookError } from "./failure";
import { rangeOf } from "./ranges";

const LONGEST_TEXT = 32_767;
const NAME_SIZE = 1_000;

/** The names, then the cells: a formula entered before its names exist shows #NAME?. */
export function cellSteps(sheet: Excel.Worksheet, cells: Cells): Step[] {
  const naming = cells.names.map(({ name, area }) => ({
    size: NAME_SIZE,
    queue: () => void sheet.names.add(name, rangeOf(sheet, area)),
  }));
  return [...naming, ...enteredBlocks(cells).flatMap((block) => blockSteps(sheet, block))];
}

function blockSteps(sheet: Excel.Worksheet, { row, column, cells }: Block): Step[] {
  const columns = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  if (columns === 0) return [];
  const lines = cells.map((line) => {
    const entries = Array.from({ length: columns }, (_, index) => entered(line[index] ?? null));
    return { entries, size: JSON.stringify(entries).length };
  });
  let next = row;
  return inRuns(lines).map((run) => {
    const area = { row: next, column, rows: run.length, columns };
    next += run.length;
    return {
      size: run.reduce((sum, line) => sum + line.size, 0),
      queue: () => void (rangeOf(sheet, area).formulas = run.map((line) => line.entries)),
    };
  });
}

/** Excel reads a string as if it were typed. After an apostrophe, "=1+1", "-5 years" and "1/2" stay text. */
function entered(content: Content): Value | null {
  if (typeof content === "object") return content && content.formula;
  if (typeof content !== "string" || content === "") return content;
  if (content.length > LONGEST_TEXT) {
    throw new WorkbookError(
      `The text "${content.slice(0, 20)}…" is longer than the 32,767 characters that a cell holds. Shorten it.`,
    );
  }
  return `'${content}`;
}
