import { type OptionName, OPTIONS } from "../../cells/options/descriptions";
import { OPTION_COLUMNS } from "../../cells/tables/register/columns";
import { isoDate } from "../../engine/dates/civil";
import { invalid } from "../../engine/errors";
import type { Facility } from "../../engine/reports/facility";
import { Movements } from "../../engine/reports/movements";
import type { Value } from "../../workbook/spec";
import type { Entries, Worked } from "../plan";
import { percentText } from "../wording";
import { facilityRow, LONG_AGO, type Rows } from "./register";

/** The terms that go into a column of their own, into the events, or into the index. */
const CARRIED = ["annualRate", "nper", "pv", "startDate", "drawdowns", "extra", "rates", "index"];

/** A loan as a row of the register, with its events and its fixings as text. A term that has no place there is refused. */
export function asFacility(
  { posted, upfrontFee }: NonNullable<Worked["loan"]>,
  name: string,
  { benchmark, currency }: Entries,
): { facility: Value[]; events: Rows; fixings?: string } {
  const { known, money, dueDate } = posted;
  if (!dueDate) throw invalid("needsDates")`A debt schedule runs on dates. Give the loan a Start date.`;
  const { rate: _, ...terms } = posted.loan.terms as Facility & { rate: unknown };
  const lost = Object.entries(terms).flatMap(([key, value]) =>
    value === undefined || CARRIED.includes(key) || OPTION_COLUMNS.has(key as never)
      ? []
      : (OPTIONS[key as OptionName]?.label ?? key),
  );
  if (lost.length > 0)
    throw invalid(
      "cannotApply",
    )`The loan was not sent, because a register has no place for: ${lost.join(", ")}.`;

  const { index, drawdowns = [], rates = [], perYear = 12, amortRate, method } = terms;
  const movements = new Movements(posted);
  const months = (known.periods * 12) / perYear;
  const maturity =
    terms.maturity ??
    (Number.isInteger(months) ? undefined : movements.timeline.lengths.dates(known.periods).unrolledEnd);
  const rate =
    index === undefined ? { Rate: known.quotedRate } : { Index: String(benchmark), Margin: known.quotedRate };
  const columns = {
    Facility: name,
    Amount: money.figure(known.amount),
    Start: terms.startDate,
    Term: maturity ? undefined : months,
    Currency: currency as Value,
    ...rate,
  };
  const fixings = typeof index === "number" ? [[LONG_AGO, index]] : (index as number[][] | undefined);
  return {
    facility: facilityRow(columns, {
      ...terms,
      maturity,
      costs: upfrontFee,
      method: method ?? (amortRate === undefined ? "annuity" : undefined),
    }),
    // Prepayments go as they were posted, so that one which recurs is written out.
    events: [
      ...drawdowns.map(([date, amount]) => [name, date, amount, "draw"]),
      ...movements.rows.flatMap(({ date, prepaid }) =>
        prepaid ? [[name, date, money.figure(prepaid), "prepay"]] : [],
      ),
      ...rates.map(([date, next]) => [name, date, percentText(next), "rate"]),
    ],
    fixings:
      fixings &&
      [
        `Date\t${String(benchmark)}`,
        ...fixings.map(([date, fixing]) => `${isoDate(date)}\t${percentText(fixing)}`),
      ].join("\n"),
  };
}
