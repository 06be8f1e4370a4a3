import { listOf } from "../../engine/lists";
import type { WorkbookConventions } from "../conventions";
import { MILLENNIUM } from "../date-system";
import { explained } from "../failure";
import { rangeOf } from "../ranges";
import { isPending, PATIENCE_MILLISECONDS, pollUntil, readSpills } from "../results";
import { judge, type Check } from "./probe";
import { GROWING, LABELS, PLACES } from "./scratch-sheet";

/** Whether cells hold what the pane wrote, and whether the pane reads the workbook's conventions rightly. */
export async function checkCells(
  sheet: Excel.Worksheet,
  { date1904, separators }: WorkbookConventions,
): Promise<Check[]> {
  const labels = rangeOf(sheet, PLACES.labels).load("values");
  const date = rangeOf(sheet, PLACES.date).load("values");
  const amount = rangeOf(sheet, PLACES.amount).load("text");
  const growing = rangeOf(sheet, PLACES.growing).load("formulas");
  await sheet.context.sync();
  const separated = `1${separators.thousands}234${separators.decimal}50`;
  const spaced = (text: string): string => text.replace(/\s/g, " ");
  return [
    compare("A formula is entered as it was written, with no @", growing.formulas[0][0], GROWING),
    compare("Text stays text", labels.values[0], LABELS),
    compare("The date system is recognised", date.values[0][0], MILLENNIUM[date1904 ? "in1904" : "in1900"]),
    compare("The separators are recognised", spaced(amount.text[0][0]), spaced(separated)),
  ];
}

/** Changes the term, and sees whether the spill and its chart follow. */
export async function checkNewTerm(
  sheet: Excel.Worksheet,
  change: "grows" | "shrinks",
  term: number,
): Promise<Check[]> {
  const payment = 1200 / term;
  rangeOf(sheet, PLACES.term).values = [[term]];
  sheet.calculate(false);
  // The old table may still be standing at the first look.
  const [result] = await pollUntil(
    () => readSpills(sheet, [PLACES.growing]),
    ([spill]) => spill.length === term || (spill.length === 1 && !isPending(spill[0][0])),
    PATIENCE_MILLISECONDS,
  );
  const expected = listOf(term, (index) => [index + 1, payment]);
  const chartCheck = `A chart follows a spill that ${change}`;
  return [
    judge({ name: `A spill ${change} with its input`, formula: GROWING, expected }, result),
    await plotted(sheet).then(
      (points) => compare(chartCheck, points, Array(term).fill(payment)),
      (error) => ({ name: chartCheck, passed: false, detail: explained(error).message }),
    ),
  ];
}

async function plotted(sheet: Excel.Worksheet): Promise<number[]> {
  const points = sheet.charts.getItemAt(0).series.getItemAt(0).getDimensionValues("Values");
  await sheet.context.sync();
  return points.value.map(Number).filter((point) => point > 0);
}

export function compare(name: string, found: unknown, wanted: unknown): Check {
  const [was, not] = [JSON.stringify(found), JSON.stringify(wanted)];
  return { name, passed: was === not, detail: was === not ? `Found ${was}.` : `Found ${was}, not ${not}.` };
}
