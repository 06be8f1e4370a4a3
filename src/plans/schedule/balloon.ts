import { f, type Formula, range } from "../../workbook/formula";
import { lastOf } from "../../workbook/formula-kit";
import { extreme, figure, last, numbersIn, rounded } from "../figures";
import type { Figure } from "../plan";
import { roundSum } from "../sheet/rounding";
import { asAmount, type Loan, regularPart } from "./loan";

/** Where the terms leave a debt for the end on purpose: the column that the instalment fixes. */
function levelColumn({ given, options, unknown }: Loan): "payment" | "principal" | undefined {
  const { method = "annuity", amortizeOver = 0, grace = 0, payments, principals } = options;
  const { term = 0, initialRepayment } = given;
  const leavesDebt = initialRepayment !== undefined || given.amortisation !== undefined || amortizeOver > 0;
  if (!leavesDebt || options.balloon || unknown === "term" || (payments ?? principals)) return undefined;
  if (term < grace + 3) return undefined;
  return method === "annuity" ? "payment" : method === "linear" ? "principal" : undefined;
}

/** What falls due at the end beyond the regular instalment. A loan that is cleared sooner has none. */
export function balloonFigure(loan: Loan): Figure | undefined {
  const { table, given, options, posted, unknown } = loan;
  const count = extreme("MAX", table, "period");
  const isEarly = count.value < posted.known.periods;
  if (options.balloon && unknown !== "term") {
    const principal = last(table, "principal");
    const agreed = asAmount(options.balloon, loan);
    return figure("balloon", "Balloon, in the last payment", {
      value: isEarly ? 0 : Math.min(rounded(agreed, options), principal.value),
      formula: f`IF(${count.formula}<Periods,0,MIN(${roundSum(f`Balloon`, options)},${principal.formula}))`,
    });
  }
  const id = levelColumn(loan);
  if (!id) return undefined;
  const row = numbersIn(table, "period").indexOf(count.value - 1);
  const regular = isEarly ? 0 : numbersIn(table, id)[row] - posted.money.figure(posted.postings.extra(row));
  const value = isEarly ? 0 : Math.max(0, rounded(last(table, id).value - regular, options));
  const label = given.initialRepayment === undefined ? "Balloon, in the last payment" : "Remaining debt";
  const formula = leftAtEnd(loan, (period) => regularPart(loan, period, id));
  return figure("balloon", label, { value, formula });
}

/** Its formula, where it is what an instalment leaves. `regular` gives the instalment of a period. */
export function leftAtEnd(loan: Loan, regular: (period: Formula) => Formula): Formula | undefined {
  const id = levelColumn(loan);
  if (!id) return undefined;
  const count = f`MAX(${range("period")})`;
  const left = roundSum(f`${lastOf(id)}-(${regular(f`${count}-1`)})`, loan.options);
  return f`IF(${count}<MAX(2,Periods),0,MAX(0,${left}))`;
}
