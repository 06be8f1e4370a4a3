import type { Range } from "../cells/values";
import { area } from "../workbook/address";
import type { Position } from "../workbook/model";
import { rangeOf } from "./ranges";

const POLL_MILLISECONDS = 200;
/** How long a LOAN formula is waited for. */
export const PATIENCE_MILLISECONDS = 10_000;

/** Whether a cell's value says that its custom function has yet to answer. */
export function isPending(value: unknown): boolean {
  return value === "#BUSY!" || value === "#GETTING_DATA";
}

export function isError(value: unknown): value is string {
  return typeof value === "string" && /^#[A-Z][A-Z0-9/_]*[!?]?$/.test(value);
}

/** Looks again until `isDone`, or until the time is up. Excel has no event for a custom function's answer. */
export async function pollUntil<T>(
  look: () => Promise<T>,
  isDone: (seen: T) => boolean,
  milliseconds: number,
): Promise<T> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    const seen = await look();
    if (isDone(seen) || Date.now() >= deadline) return seen;
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
}

/** The cells' values once none is pending, or when the time is up. */
export function awaitValues(
  sheet: Excel.Worksheet,
  cells: readonly Position[],
  milliseconds = PATIENCE_MILLISECONDS,
): Promise<unknown[]> {
  const look = (): Promise<unknown[]> => readValues(sheet, cells);
  return pollUntil(look, (values) => !values.some(isPending), milliseconds);
}

export async function readValues(sheet: Excel.Worksheet, cells: readonly Position[]): Promise<unknown[]> {
  const ranges = cells.map(({ row, column }) => rangeOf(sheet, area(row, column)).load("values"));
  await sheet.context.sync();
  return ranges.map((range) => range.values[0][0]);
}

/** What each formula shows: its whole spill, or its one cell. For small results only. */
export async function readSpills(sheet: Excel.Worksheet, anchors: readonly Position[]): Promise<Range[]> {
  const loaded = anchors.map(({ row, column }) => {
    const anchor = rangeOf(sheet, area(row, column)).load("values");
    return { anchor, spill: anchor.getSpillingToRangeOrNullObject().load("values") };
  });
  await sheet.context.sync();
  return loaded.map(({ anchor, spill }) => (spill.isNullObject ? anchor.values : spill.values));
}

export async function countOf(list: Excel.ChartCollection | Excel.ChartSeriesCollection): Promise<number> {
  const { context } = list;
  const count = list.getCount();
  await context.sync();
  // eslint-disable-next-line office-addins/load-object-before-read -- a count needs no load
  return count.value;
}
