import { area } from "../workbook/address";
import { rangeOf } from "./ranges";

/** The date that tells the two systems apart, and its serial on each. */
export const MILLENNIUM = { formula: "=DATE(2000,1,1)", in1900: 36_526, in1904: 35_064 };

/** Queues the question. Office.js has no released property for the date system, and sends this as a write. */
export function askMillennium(context: Excel.RequestContext): Excel.FunctionResult<number> {
  return context.workbook.functions.date(2000, 1, 1).load("value");
}

/** Microsoft does not promise that `askMillennium` follows the date system, so it is checked against a real cell. */
export async function isDateSystemMisread(empty: Excel.Worksheet): Promise<boolean> {
  const asked = askMillennium(empty.context);
  const cell = rangeOf(empty, area(0, 0));
  cell.formulas = [[MILLENNIUM.formula]];
  const entered = rangeOf(empty, area(0, 0)).load("values");
  cell.formulas = [[""]];
  await empty.context.sync();
  return entered.values[0][0] === MILLENNIUM.in1904 && asked.value !== MILLENNIUM.in1904;
}
