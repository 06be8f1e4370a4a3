import type { Conventions } from "../plans/plan";
import { askMillennium, MILLENNIUM } from "./date-system";
import { inWorkbook } from "./failure";

/** The separators and the date system of the workbook, found without changing it. */
export function readConventions(): Promise<Required<Conventions>> {
  return inWorkbook(async (context) => {
    const { application } = context;
    const system = application.cultureInfo.numberFormat;
    const millennium = askMillennium(context);
    application.load("useSystemSeparators,decimalSeparator,thousandsSeparator");
    system.load("numberDecimalSeparator,numberGroupSeparator");
    await context.sync();
    const separators = application.useSystemSeparators
      ? { decimal: system.numberDecimalSeparator, thousands: system.numberGroupSeparator }
      : { decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
    return { separators, date1904: millennium.value === MILLENNIUM.in1904 };
  });
}
