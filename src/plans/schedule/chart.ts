import type { ChartSpec, Table } from "../../workbook/spec";
import { byPeriod, numbersIn } from "../figures";

/** A payment this many times the median would flatten the others on a chart. */
const LUMP_SUM = 4;

export function paymentsChart(table: Table): ChartSpec {
  const payments = Float64Array.from(numbersIn(table, "payment"), Math.abs).sort();
  const hasLumpSum = payments[payments.length - 1] > LUMP_SUM * payments[payments.length >> 1];
  const runningTitle = hasLumpSum ? "Principal and interest so far" : undefined;
  const chart = byPeriod("Principal and interest", "columnStacked", "principal", "interest");
  return { ...chart, total: "payment", runningTitle };
}
