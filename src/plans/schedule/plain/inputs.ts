import { COLUMNS } from "../../../cells/columns";
import { above, f, here, named } from "../../../workbook/formula";
import { fault, joined, type Part } from "../../../workbook/formula-kit";
import type { Column, Value } from "../../../workbook/spec";
import { capitalised } from "../../../engine/errors";
import { highestRate } from "../../sheet/input-faults";
import { inAllRows } from "../../sheet/proofs";
import type { Loan } from "../loan";
import { oddDaysInterest, type PlainRow } from "./rows";

/** An agent's notice gives a rate to five decimals of a per cent. */
const RATE_DECIMALS = 5;

/** The plain sheet's columns to type in, filled from the loan as it was worked out. */
export function plainInputs(loan: Loan, rows: readonly PlainRow[]): Required<Part> {
  const { options, given, posted } = loan;
  const { postings, money, contract } = posted;
  const each = <Key extends keyof PlainRow>(key: Key): number[] => rows.map((row) => row[key] ?? 0);
  const isDue = (at?: number): at is number => at !== undefined && !postings.eventDate(at);
  const amounts = (units: (at: number) => number): number[] =>
    rows.map(({ posting }) => (posting === undefined ? 0 : money.figure(units(posting))));
  const scheduled = amounts((at) =>
    isDue(at)
      ? postings.principal(at) - postings.extra(at) + (contract.pik?.posted[postings.period(at)] ?? 0)
      : 0,
  );
  const drawn = amounts((at) => (isDue(at) ? 0 : Math.max(-postings.principal(at), 0)));
  const extras = amounts((at) => postings.extra(at));
  const odd = oddDaysInterest(loan);
  const oddRow = options.oddDays === "prepaid" ? 0 : rows.findIndex(({ posting }) => isDue(posting));
  const odds = rows.map((_, at) => (at === oddRow && odd) || 0);
  const periods = rows.map(({ posting }): Value => (isDue(posting) ? postings.period(posting) : ""));
  const hasIndex = options.index !== undefined;
  const days = (id: "days" | "feeDays", label: string): Part =>
    typed({ id, label, display: each(id).every(Number.isInteger) ? "count" : "number" }, each(id));
  return joined(
    { ...COLUMNS.period, id: "period", values: periods, opening: { value: 0 }, input: "RowPeriod" },
    given.startDate !== undefined && dates(rows, given.startDate),
    days("days", "Days"),
    options.drawUntil && options.commitmentFee && days("feeDays", "Days of fee"),
    options.dayCount?.startsWith("ACT/ACT") &&
      typed({ id: "daysInYear", label: "Days in the year", display: "number" }, each("daysInYear")),
    hasIndex && rates("index", "Index", each("index"), RATE_DECIMALS),
    rates("annualRate", hasIndex ? "Margin" : "Rate in force", each("rate")),
    typed({ id: "scheduled", label: "Scheduled principal", display: "money" }, scheduled, true),
    posted.hasExtra && typed({ ...COLUMNS.extra, id: "extra" }, extras),
    (options.drawdowns ?? options.commitment) &&
      typed({ id: "drawn", label: "Drawn", display: "money" }, drawn),
    odd !== undefined && typed({ id: "odd", label: "Odd days' interest", display: "money" }, odds, true),
  );
}

function typed(column: Column, values: readonly number[], isSigned = false): Required<Part> {
  const input = `Row${capitalised(column.id)}`;
  const cells = named(input);
  const validation = isSigned ? { validation: undefined } : {};
  return joined(
    { ...column, values, input, ...validation },
    fault(f`COUNT(${cells})<Room`, `the ${column.label} column takes a number in every row.`),
    !isSigned && fault(f`MIN(${cells})<0`, `the ${column.label} column cannot be negative.`),
  );
}

function rates(id: string, label: string, values: readonly number[], decimals?: number): Part {
  const part = typed({ id, label, display: "percent", decimals }, values, true);
  const cells = named(`Row${capitalised(id)}`);
  const when = f`MAX(MAX(${cells}),-MIN(${cells}))>${highestRate(...values.map(Math.abs))}`;
  return joined(part, fault(when, `the ${label} column takes annual rates, such as 6%.`));
}

/** Where the days are simply those between the dates, the check keeps them so. */
function dates(rows: readonly PlainRow[], startDate: number): Part {
  const values = rows.map(({ date = 0 }) => date);
  const areActual = rows.every(({ days }, at) => days === values[at] - (values[at - 1] ?? startDate));
  const gap = f`${here("date")}-${above("date")}`;
  const differs = inAllRows(f`SUMPRODUCT(--(${gap}<>${here("days")}))>0`);
  return joined(
    typed({ ...COLUMNS.date, id: "date", opening: { value: startDate } }, values),
    fault(inAllRows(f`SUMPRODUCT(--(${gap}<0))>0`), "the dates must be in order."),
    areActual && fault(differs, "a row's Days are not those since the date above. Change both."),
  );
}
