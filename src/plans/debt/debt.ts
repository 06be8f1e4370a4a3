import type { Job } from "../../cells/pacing";
import type { TableReport } from "../../cells/tables/kind";
import { type ReadFacility, type RegisterOptions, rollRegister } from "../../cells/tables/register/register";
import type { Range } from "../../cells/values";
import { civilDate, serialDate, YEARS } from "../../engine/dates/civil";
import { invalid, LoanError } from "../../engine/errors";
import type { RoundingTerms } from "../../engine/exact/money";
import { checkCount } from "../../engine/limits";
import { ascending, listOf } from "../../engine/lists";
import { postDatedLoan } from "../../engine/loan/post-loan";
import type { RollForwardRow } from "../../engine/reports/book";
import { agreedTerms } from "../../engine/reports/facility";
import { Movements } from "../../engine/reports/movements";
import { monthsOn, reportingDates, type ReportingDates } from "../../engine/reports/reporting-dates";
import { calendarEnd } from "../../engine/reports/reporting-periods";
import { fiscalYear } from "../by-year";
import { rounded, sum } from "../figures";
import { type DebtAnswers, MONTHS_BETWEEN } from "./form";
import type { Flow } from "./lines";

export const MATURITY_YEARS = 5;
const MOST_DATES = 360;
/** More corkscrews, or more columns of them in all, would take longer to write than Excel lets an add-in block. */
const [MOST_CORKSCREWS, MOST_COLUMNS] = [100, 8_000];

/** A register as it is rolled forward. All but the timeline's rows is seen from the first date. */
export interface Debt extends ReportingDates {
  /** Between its dates, unless these are the user's own. */
  months?: number;
  /** The financial year of each date. */
  years: number[];
  /** None where there are too many for a corkscrew each. */
  facilities: { name: string; rows: RollForwardRow[] }[];
  total: RollForwardRow[];
  rounding: RoundingTerms;
  /** Of each facility that owes something on the first date. */
  owing: { name: string; balance: number; rate: number; life: number }[];
  service: number;
  /** By financial year, and then "Later". */
  maturities: [year: number | string, due: number][];
  lentLater: number;
  report: TableReport;
}

export function* rollDebt(given: DebtAnswers, register: Range, options: RegisterOptions): Job<Debt> {
  const yearEnd = checkCount("yearEnd", given.yearEnd, 1, 12);
  const months = given.dates ? undefined : MONTHS_BETWEEN[given.frequency];
  const reporting = reportingDates(given.dates ?? monthEnds(given, months!), given.from);
  const { dates, from } = reporting;
  if (dates.length < 2 || dates.length > MOST_DATES)
    throw invalid("tooMany")`{dates} has ${dates.length}. Give 2 to ${MOST_DATES} dates.`;
  const hasCorkscrews = given.facilities.length <= Math.min(MOST_CORKSCREWS, MOST_COLUMNS / dates.length);
  const facilities: Debt["facilities"] = [];
  const owing: Debt["owing"] = [];
  const decimals = new Set<RoundingTerms["decimals"]>();
  const { total, report } = yield* namingFacilities(register, reporting, options, (facility, book) => {
    const rows = book.rows();
    decimals.add(facility.terms.decimals ?? 2);
    if (hasCorkscrews) facilities.push({ name: facility.name, rows });
    if (rows[0].closing > 0)
      owing.push({ name: facility.name, balance: rows[0].closing, ...rateAndLife(facility, dates[0]) });
  });
  const rounding: RoundingTerms = {
    decimals: decimals.has("none") ? "none" : Math.max(0, ...(decimals as Set<number>)),
  };

  const yearEnds = listOf(MATURITY_YEARS, (year) =>
    monthsOn(calendarEnd(dates[0] + 1, 12, yearEnd), 12 * year),
  );
  const ends = [dates[0], ...yearEnds, serialDate(YEARS.last, 12, 31)];
  const ahead = ascending(new Set([...ends, reporting.yearOn[0]]));
  const outlook = (yield* rollRegister(register, reportingDates(ahead, from), options)).total.rows();
  const between = (after: number, until: number, ...flows: Flow[]): number => {
    const rows = outlook.filter(({ date }) => date > after && date <= until);
    return rounded(sum(rows.flatMap((row) => flows.map((flow) => row[flow]))), rounding);
  };
  return {
    ...reporting,
    months,
    years: dates.map((date) => fiscalYear(date, yearEnd)),
    facilities,
    total: total.rows(),
    rounding,
    owing,
    service: between(dates[0], reporting.yearOn[0], "repaid", "interestPaid", "feesPaid"),
    maturities: ends
      .slice(1)
      .map((end, at) => [
        at < MATURITY_YEARS ? civilDate(end).year : "Later",
        between(ends[at], end, "repaid"),
      ]),
    lentLater: between(dates[0], Infinity, "drawn", "capitalised"),
    report,
  };
}

function monthEnds({ firstReport, periodCount, yearEnd }: DebtAnswers, months: number): number[] {
  const first = calendarEnd(firstReport, months, yearEnd);
  return listOf(checkCount("periodCount", periodCount, 2, MOST_DATES), (at) => monthsOn(first, at * months));
}

/** A refusal names its facility. Its row in our copy of the register would mean nothing to the user. */
const namingFacilities: typeof rollRegister = function* (register, reporting, options, onFacility) {
  let report: TableReport | undefined;
  const onReport = (made: TableReport): unknown => (report = made);
  try {
    return yield* rollRegister(register, reporting, { ...options, onReport }, onFacility);
  } catch (error) {
    const [bad, ...others] = (error instanceof LoanError && report?.badRows) || [];
    if (!bad) throw error;
    throw invalid(
      "badRow",
    )`{facilities}, ${bad.problem}${others.length > 0 ? ` Other facilities have faults too.` : ""}`;
  }
};

/** The whole rate in force on a date, PIK included, and the years until what is repaid later is repaid, on average. */
function rateAndLife({ terms }: ReadFacility, date: number): { rate: number; life: number } {
  const loan = new Movements(postDatedLoan(agreedTerms(terms)));
  const floating = loan.posted.notices?.()[Math.min(loan.periodOn(date), loan.lastPeriod)][2];
  const changes = (terms.rates ?? []).filter(([from]) => from <= date).sort(([one], [other]) => other - one);
  const later = loan.rows.filter((row) => row.date > date);
  return {
    rate: Number(floating ?? changes[0]?.[1] ?? terms.annualRate) + (terms.pik ?? 0),
    life:
      sum(later.map((row) => (row.repaid * (row.date - date)) / 365.25)) /
      sum(later.map((row) => row.repaid)),
  };
}
