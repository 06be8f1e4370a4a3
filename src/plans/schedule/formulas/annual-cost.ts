import { bottom, f, type Formula, here, opening } from "../../../workbook/formula";
import type { Part } from "../../../workbook/formula-kit";
import { type Loan, paidColumn } from "../loan";
import type { Shape } from "../shape";
import { column } from "./columns";
import { datedCost } from "./dated-cost";
import { agreed } from "./savings";

/** The amount as it is posted, less any up-front fee. */
export function receivedAtStart({ given }: Loan): Formula {
  return given.upfrontFee === undefined ? opening("balance") : f`(${opening("balance")}-UpfrontFee)`;
}

/** The APR. Where payments fall whole periods from the start, it is the IRR of what is paid less what is received. */
export function annualCost(loan: Loan, shape?: Shape): Part & { formula: Formula } {
  const { dates, showsSavings = false } = shape ?? {};
  const received = receivedAtStart(loan);
  const [period, paidIn] = ["period", paidColumn(loan)].map((id) => agreed(id, showsSavings));
  if (dates && (dates.rolls || dates.isTwiceMonthly || loan.options.firstDate || loan.options.endOfMonth)) {
    const net = f`${received}-${dates.oddDays === "prepaid" && f`OddInterest`}`;
    const flows = { key: period, date: dates.due, paid: paidIn, received: net, guess: f`AnnualRate` };
    return datedCost(loan, flows);
  }
  const paid = here(paidIn);
  // A payment in advance falls together with the loan.
  const flows = loan.options.type
    ? column("cashFlow", f`${paid}-IF(${here(period)}=1,${received},0)`, period)
    : column("cashFlow", paid, period, { formula: f`-${received}` });
  const guess = dates?.isDated ? f`AnnualRate/PerYear` : f`PeriodRate`;
  const rate = f`IRR(${opening("cashFlow")}:${bottom("cashFlow")},${guess})`;
  const annual = loan.given.rule === "US" ? f`${rate}*PerYear` : f`(1+${rate})^PerYear-1`;
  return { columns: [flows], formula: f`IFERROR(${annual},"none")` };
}
