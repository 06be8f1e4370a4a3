import { addMonths, FIRST_DATE, isoDate } from "../../../engine/dates/civil";
import { periodsFrom } from "../../../engine/dates/frequencies";
import { invalid, type LoanError, shownPercent } from "../../../engine/errors";
import { checkCount, checkNotNegative, MAX_PERIODS } from "../../../engine/limits";
import { type Facility, takenUp } from "../../../engine/reports/facility";
import type { ReportingDates } from "../../../engine/reports/reporting-dates";
import { FLOATING, OPTIONS } from "../../options/descriptions";
import { plain } from "../../values";
import { SURE_FRACTION } from "../rates";
import { saysNothing } from "../reader";
import { OPTION_COLUMNS, type RegisterRow } from "./columns";

export type Terms = Partial<Facility>;

/** One that is repaid is not posted. */
export type RowTerms = Facility & { isRepaid?: boolean };

/** The options in a row's own cells. "None" is undefined, which also keeps the formula's option away. */
export function ownOptions(row: RegisterRow): Terms {
  const own: Record<string, unknown> = {};
  for (const [name, column] of OPTION_COLUMNS) {
    if (!row.has(column)) continue;
    const { kind, zeroCounts } = OPTIONS[name];
    const cell = plain(row.cell(column));
    if (cell === 0 && !zeroCounts) continue;
    const isValue = kind === "decimals" || (kind === "flag" ? /^(?:no|false|0)$/i : /^0$/).test(String(cell));
    own[name] = isValue || !saysNothing(cell) ? row.need(column) : undefined;
  }
  // No lender charges this much on what is undrawn: beside a Rate of 5%, 0.35 was meant as 0.35%.
  const fee = Number(own.commitmentFee);
  if (fee >= SURE_FRACTION)
    throw invalid(
      "looksLikePercent",
    )`{commitmentFee} is ${shownPercent(fee)}. For ${fee} percent, write ${fee}%.`;
  // A column of shares holds 0 for the loans that are repaid in another way.
  if (own.amortRate === 0 && (own.method ?? own.payment ?? own.amortizeOver)) own.amortRate = undefined;
  return own;
}

/** The formula's options, but for those that a row has answered in another way. */
export function offeredOptions(row: RegisterRow, own: Terms, formula: Terms): Terms {
  const offered = { ...formula };
  if (own.method) delete offered.amortRate;
  if (row.get("Term")) delete offered.maturity;
  for (const name of Object.keys(own)) delete offered[name as keyof Terms];
  return offered;
}

const DOES_NOT_APPLY = ["needsAnother", "notWithMethod", "conflict", "cannotApply"];

/** The offered option that a refusal shows not to apply to a row, if there is one. */
export function notApplying(
  { code, parts }: LoanError,
  offered: Terms,
  isFloating: boolean,
): keyof Terms | undefined {
  if (!DOES_NOT_APPLY.includes(code)) return undefined;
  const fields = parts.flatMap((part) => (part.is === "field" ? part.field : []));
  // These always apply to a floating row: without them it would bear another rate.
  const stays = (name: string): boolean => isFloating && ["fixing", "dayCount"].includes(name);
  const suspects = code === "needsAnother" || fields[0] in FLOATING ? fields.slice(0, 1) : fields;
  return suspects.find((name) => name in offered && !stays(name)) as keyof Terms | undefined;
}

/** A row as a loan to post. `terms` has its options, events and rate. */
export function facilityOf(row: RegisterRow, terms: Terms, reporting: ReportingDates): RowTerms {
  const { method, amortRate, payment, amortizeOver } = terms;
  const owedAt = row.get("From") ?? reporting.from;
  if (owedAt > reporting.from)
    throw invalid(
      "notBefore",
    )`From is ${isoDate(owedAt)}, after the report's {from}. Give it as Start, with an Amount.`;
  const start = row.get("Start");
  const [amount, balance] = ["Amount", "Balance"].map((column) =>
    row.has(column) ? checkNotNegative(column, row.need(column) as number) : undefined,
  );
  if ((amount ?? balance ?? terms.commitment) === undefined)
    throw invalid("missing")`Amount and Balance are empty. Give one.`;
  const isRunning = start === undefined || (balance !== undefined && start <= owedAt);
  const owed = balance ?? amount ?? 0;
  const isRepaid =
    isRunning && owed === 0 && !terms.commitment && !terms.drawdowns?.some(([date]) => date > owedAt);
  if (isRepaid) return { ...terms, pv: 0, startDate: start ?? owedAt, owedAt, isRepaid } as Facility;
  if ((method ?? amortRate ?? payment ?? amortizeOver) === undefined) {
    throw invalid("missing")`Nothing says how it is repaid.
      Give a Method, such as bullet or annuity, an Amort rate or a Payment.`;
  }
  // Without a Start, any day serves that lies more than a period before the last payment.
  const { firstDate, maturity = owedAt, perYear = 12 } = terms;
  const earlier = firstDate ? periodsFrom(firstDate, perYear)(-1) : Math.min(owedAt, maturity) - 800;
  const startDate = start ?? Math.max(earlier, FIRST_DATE);
  const pv = amount || balance || 0;
  const agreed = { ...terms, ...termOf(row, terms, start), pv, startDate } as Facility;
  if (!isRunning) return agreed;
  checkRunning(agreed, reporting.isFromGiven || row.has("From"), Boolean(amount), start !== undefined);
  return takenUp(agreed, owed, owedAt, start !== undefined);
}

function termOf(row: RegisterRow, { maturity, perYear = 12 }: Terms, start: number | undefined): Terms {
  if (maturity !== undefined) return {};
  const months = row.get("Term");
  if (months === undefined) throw invalid("missing")`Maturity and Term are empty. Give one.`;
  if (start === undefined) throw invalid("missing")`Term has no Start to count from. Give Start or Maturity.`;
  const nper = (checkCount("nper", months, 1, MAX_PERIODS) * perYear) / 12;
  return Number.isInteger(nper) ? { nper } : { maturity: addMonths(start, months) };
}

function checkRunning(terms: Facility, isDated: boolean, hasAmount: boolean, hasStart: boolean): void {
  const { method, amortRate, pik, graceType, instalments, costs } = terms;
  const amortises = [amortRate].flat().some(Boolean);
  const isLevel = (method ?? (amortRate === 0 && "bullet")) === "bullet" && !amortises;
  if (!isDated && (!isLevel || pik || graceType === "capitalized" || instalments)) {
    throw invalid("needsFrom")`Its balance changes before maturity,
      so the day on which that is owed must be known. Give that day as {from}.`;
  }
  if (amortises && !hasAmount)
    throw invalid("missing")`Amort rate is a share of Amount, which is empty. Give what was lent.`;
  if (Array.isArray(amortRate) && !hasStart)
    throw invalid("missing")`Amort rate is a list by loan year. Give the Start.`;
  if (typeof costs === "object")
    throw invalid(
      "cannotApply",
    )`{costs} is a share, but the facility is running. Give the amount unamortised at {from}.`;
}
