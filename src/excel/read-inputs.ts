import type { Range } from "../cells/values";
import { PLANS } from "../plans/catalog";
import { MARKER_NAME } from "../plans/sheet/marker";
import { type Loaded, readBack } from "../plans/read-back";
import { linksBack } from "../plans/read-back/links";
import { inWorkbook, WorkbookError } from "./failure";
import { lastSeen } from "./links";
import { areaOf, BOUNDS, isPrintName, rangeOf } from "./ranges";
import { isFormula, readArea } from "./read-area";

/** Names of up to this many cells are read in one request. */
const FEW_CELLS = 1_000;
const MOST_CELLS = 350_000;

/** A sheet of ours, as it was read. */
export type Inputs = Loaded & { sheetId: string };

/** The plan that built the active sheet, and what its input cells hold now. A link comes back as a link. */
export async function readInputs(): Promise<Inputs> {
  const { sheetId, named, formulas } = await inWorkbook(readNamedCells);
  const found = readBack(named);
  if ("problem" in found) throw new WorkbookError(found.problem);
  const { fields } = PLANS.find(({ id }) => id === found.planId)!;
  for (const [name, formula] of Object.entries(formulas)) lastSeen.set(formula.slice(1), named[name]);
  const links = linksBack(fields, found.entries, named, formulas);
  return { ...found, sheetId, entries: { ...found.entries, ...links } };
}

interface NamedCells {
  sheetId: string;
  named: Record<string, Range>;
  /** Of the names that are one cell with a formula. */
  formulas: Record<string, string>;
}

async function readNamedCells(context: Excel.RequestContext): Promise<NamedCells> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
  const names = sheet.names.load("items/name,items/type");
  await context.sync();
  // A name whose cells were deleted has the type Error.
  const wanted = names.items.filter(({ name, type }) => type === "Range" && !isPrintName(name));
  const found: NamedCells = { sheetId: sheet.id, named: {}, formulas: {} };
  if (!wanted.some(({ name }) => name === MARKER_NAME)) return found;

  const located = wanted.map((item) => {
    const range = item.getRangeOrNullObject().load(BOUNDS);
    // Cutting and pasting an input takes its name along, even to another sheet.
    return { name: item.name, range, home: range.worksheet.load("id") };
  });
  await context.sync();
  const readable = located
    .filter(({ range }) => !range.isNullObject && range.rowCount * range.columnCount <= MOST_CELLS)
    .map(({ name, range, home }) => {
      const area = areaOf(range);
      const small =
        area.rows * area.columns <= FEW_CELLS ? rangeOf(home, area).load("values,formulas") : undefined;
      return { name, area, home, small };
    });
  await context.sync();

  for (const { name, area, home, small } of readable) {
    found.named[name] = small?.values ?? (await readArea(home, area));
    if (small && area.rows * area.columns === 1 && isFormula(small.formulas[0][0], small.values[0][0]))
      found.formulas[name] = small.formulas[0][0];
  }
  return found;
}
