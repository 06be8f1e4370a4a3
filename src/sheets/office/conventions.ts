import type { Conventions } from "../plans/plan";
import { inWorkbook } from "./failure";

/** DATE(2000,1,1) in a workbook on the 1904 system; on the 1900 system it is 36526. */
const MILLENNIUM_1904 = 35_064;

/** The separators and the date system of the workbook, found without changing it. */
export function readConventions(): Promise<Required<Conventions>> {
  return inWorkbook(async (context) => {
    const { application } = context;
    const system = application.cultureInfo.numberFormat;
    // Office.js has no released property for the date system.
    const millennium = context.workbook.functions.date(2000, 1, 1);
    application.load("useSystemSeparators,decimalSeparator,thousandsSeparator");
    system.load("numberDecimalSeparator,numberGroupSeparator");
    millennium.load("value");
    await context.sync();
    const separators = application.useSystemSeparators
      ? { decimal: system.numberDecimalSeparator, thousands: system.numberGroupSeparator }
      : { decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
    return { separators, date1904: millennium.value === MILLENNIUM_1904 };
  });
}
