import { applying } from "../../../engine/lists";
import { above, f, type Formula, here } from "../../../workbook/formula";
import { inUse, joined, type Part, working } from "../../../workbook/formula-kit";
import type { Column, Line } from "../../../workbook/spec";
import { periodsAfter } from "../../sheet/due-dates";
import { days360, yearFraction, yearLeft } from "../../sheet/interest";
import type { LoanOptions } from "../loan";
import type { Dates } from "../shape/dates";
import { column } from "./columns";

/** The printed date of a row. */
export function dateFormula(dates: Dates, options: LoanOptions): Formula {
  return inUse(dates.due === "due" ? here("due") : dueOn(dates, options));
}

/** The due dates and the lengths of the periods. */
export function periodDates(dates: Dates, options: LoanOptions): Part {
  const { key, oddDays } = dates;
  return joined(
    dates.rolls && column("unrolled", unrolled(dates, options), key),
    dates.due === "due" && column("due", dueOn(dates, options), key, { formula: firstOpening(dates) }),
    oddDays && beforeFirst(dates, options, f`FirstDate`),
    dates.countsDays && actualDays(dates, options),
    !dates.countsDays && dates.firstLength && !dates.inAdvance && oddFirstPeriod(dates, options),
  );
}

function unrolled(dates: Dates, options: LoanOptions): Formula {
  const count = options.firstDate || dates.inAdvance ? f`(${here(dates.key)}-1)` : here(dates.key);
  return periodsFrom(dates, options, options.firstDate ? f`FirstDate` : f`StartDate`, count);
}

function dueOn(dates: Dates, options: LoanOptions): Formula {
  if (!dates.rolls) return unrolled(dates, options);
  const date = here("unrolled");
  return dates.inAdvance
    ? f`IF(${date}=StartDate,StartDate,${rolled(date, options)})`
    : rolled(date, options);
}

export function rolled(date: Formula, options: LoanOptions): Formula {
  const holidays = Boolean(options.holidays?.length) && f`Holidays`;
  const following = f`WORKDAY(${date}-1,1,${holidays})`;
  const preceding = f`MAX(StartDate,WORKDAY(${date}+1,-1,${holidays}))`;
  const modified = f`IF(MONTH(${following})=MONTH(${date}),${following},${preceding})`;
  return options.roll === "following" ? following : options.roll === "preceding" ? preceding : modified;
}

function firstOpening({ oddDays }: Dates): Formula {
  return oddDays ? f`BeforeFirst` : f`StartDate`;
}

function beforeFirst(dates: Dates, options: LoanOptions, first: Formula): Line {
  const formula = periodsFrom(dates, options, first, f`(-1)`);
  return working("BeforeFirst", "A period before the first date", "date", formula);
}

function periodsFrom(dates: Dates, { endOfMonth }: LoanOptions, anchor: Formula, count: Formula): Formula {
  return endOfMonth
    ? f`EOMONTH(${anchor},${count}*12/PerYear)`
    : periodsAfter(anchor, count, dates.isTwiceMonthly);
}

function actualDays(dates: Dates, { dayCount }: LoanOptions): Column[] {
  const [key, from, to] = [dates.key, above(dates.due), here(dates.due)];
  if (dayCount && dayCount !== "ACT/ACT" && dayCount !== "ACT/ACT END")
    return [column("yearFraction", yearFraction(dayCount, from, to), key)];
  const gone = (date: Formula): Formula => f`1-${yearLeft(dayCount, date)}`;
  return [
    column("yearGone", gone(to), key, { formula: gone(firstOpening(dates)) }),
    column("yearFraction", f`YEAR(${to})-YEAR(${from})+${here("yearGone")}-${above("yearGone")}`, key),
  ];
}

function oddFirstPeriod(dates: Dates, options: LoanOptions): Line[] {
  const { firstDate, dayCount = "30/360" } = options;
  const [start, first] = [f`StartDate`, firstDate ? f`FirstDate` : f`FirstDue`];
  const length = f`IF(OR(${first}=AfterStart,StartDate=BeforeFirst),1,FirstDays*PerYear/360)`;
  const afterStart = periodsAfter(start, f`1`, dates.isTwiceMonthly);
  return applying(
    !firstDate && working("FirstDue", "First due date", "date", periodsFrom(dates, options, start, f`1`)),
    working("AfterStart", "A period after the start", "date", afterStart),
    beforeFirst(dates, options, first),
    working("FirstDays", "Days in the first period", "count", days360(dayCount, start, first)),
    working("FirstLength", "First period, in periods", "number", length),
  );
}
