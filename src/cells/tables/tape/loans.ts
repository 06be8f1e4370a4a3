import { addMonths, civilDate, isoDate, monthNumber } from "../../../engine/dates/civil";
import { FREQUENCIES, periodsFrom } from "../../../engine/dates/frequencies";
import { invalid } from "../../../engine/errors";
import { checkChoice, checkCount } from "../../../engine/limits";
import type { TapeLoan } from "../../../engine/tables/portfolio";
import type { TapeRow } from "./columns";

/** A longer "Amortization" than a century is an amount. */
const LONGEST_SHAPE = 1200;

export const monthOf = (date: number): number => monthNumber(civilDate(date));

/** A row as the loan that was lent. */
export function lentLoan(row: TapeRow): TapeLoan {
  const pv = row.need("Amount");
  const annualRate = row.need("Rate");
  const perYear = checkChoice("Frequency", row.get("Frequency") ?? 12, FREQUENCIES);
  const firstDate = row.get("First payment");
  const asIfLent = firstDate && periodsFrom(firstDate, perYear)(-1);
  const startDate = asIfLent ? (row.get("Start") ?? asIfLent) : row.need("Start");
  if (firstDate && monthOf(firstDate) < monthOf(startDate)) {
    throw invalid("notAfterStart")`First payment is ${isoDate(firstDate)}, before Start, which is
      ${isoDate(startDate)}. Give a later day.`;
  }
  const nper = termOf(row, asIfLent || startDate, perYear);
  const [method, dayCount] = [row.get("Method"), row.get("Day count")];
  return shaped({ pv, annualRate, nper, startDate, firstDate, perYear, method, dayCount }, row);
}

function periodsIn(name: string, months: number, perYear: number): number {
  const periods = (months * perYear) / 12;
  // Weeks seldom fill a number of months.
  if (Number.isInteger(periods) || perYear > 12) return Math.round(periods);
  throw invalid("notWholePeriods")`${name} gives ${months} months, but payments are ${12 / perYear} months
    apart. Give a whole number of those periods.`;
}

export function termOf(row: TapeRow, lent: number, perYear: number): number {
  const maturity = row.get("Term") ? undefined : row.get("Maturity");
  if (!maturity) return periodsIn("Term", checkCount("Term", row.need("Term")), perYear);
  if (maturity <= lent) {
    throw invalid("notAfterStart")`Maturity is ${isoDate(maturity)}, before the first payment.
      Give a later day.`;
  }
  if (perYear > 12) return Math.round(((maturity - lent) * perYear) / (perYear === 24 ? 365.25 : 364));
  // A loan from 1 January to 31 December runs for twelve months.
  const months = monthOf(maturity) - monthOf(lent);
  return periodsIn("Maturity", addMonths(lent, months + 1) === maturity + 1 ? months + 1 : months, perYear);
}

/** A payment, a longer amortization term and a balloon each settle what is left for the end: the first given holds. */
function shaped(loan: TapeLoan, row: TapeRow): TapeLoan {
  const { nper, perYear = 12, method } = loan;
  const periodsOf = (column: "Interest only" | "Amortization term"): number =>
    periodsIn(column, checkCount(column, row.get(column) ?? 0, 0, LONGEST_SHAPE), perYear);
  const grace = periodsOf("Interest only");
  const amortizing = periodsOf("Amortization term");
  const payment = row.get("Payment");
  if (grace >= nper && method !== "zero") return { ...loan, method: "bullet" };
  // These repay nothing before the end, whatever else the row says.
  if (method === "bullet" || method === "zero") return loan;
  if (grace) loan.grace = grace;

  if (payment) return { ...loan, payment };
  if (grace + amortizing > nper) return { ...loan, amortizeOver: grace + amortizing };
  if (amortizing && grace + amortizing < nper) {
    throw invalid("shortAmortization")`Amortization term is ${row.need("Amortization term")} months,
      which ends before the loan does. Give the months over which it would be repaid, or 0.`;
  }
  const balloon = row.get("Balloon");
  return balloon ? { ...loan, balloon } : loan;
}
