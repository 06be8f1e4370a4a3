import { methodOf } from "../../../engine/loan/conflicts";
import type { Prepayment } from "../../../engine/loan/terms";
import type { MethodName } from "../../../engine/methods/catalog";
import { f, type Formula, here } from "../../../workbook/formula";
import { roundSum } from "../../sheet/rounding";
import type { Loan } from "../loan";
import type { Wants } from "../wants";

/** How the debt is repaid. */
export interface Repayment {
  method: MethodName;
  /** Whether an instalment is the whole payment, or only its principal part. */
  coversInterest: boolean;
  /** False where the amounts are listed, or nothing is repaid before the end. */
  hasInstalments: boolean;
  /** The name of the column of given amounts. */
  list: "Payments" | "Principals" | undefined;
  /** The name of the input that fixes the first instalment. */
  fixed: "Payment" | "FirstPrincipal" | undefined;
  /** How the instalments rise or fall, if they do. */
  rise: "step" | "growth" | undefined;
  /** Whether the instalment stays as given while the term moves. */
  termIsOpen: boolean;
  /** Whether the interest of grace is added to the debt. */
  capitalizes: boolean;
  grace: Formula | undefined;
  /** The period of the first instalment. */
  first: Formula;
  /** The last period that the instalments are planned for. */
  horizon: Formula;
  balloon: Formula | undefined;
  /** What a row of a list may miss by through rounding. */
  unit: Formula;
  /** What is prepaid in a row, if the debt is that large. Undefined on a sheet that takes no prepayments. */
  prepaid: Formula | undefined;
  /** Above 0 if anything is prepaid. */
  prepaidInAll: Formula;
  /** The prepayments that are made again and again. */
  recurring: readonly Prepayment[];
}

export function repaymentOf({ options, posted }: Loan, { typedColumns }: Wants): Repayment {
  const { extra } = options;
  const method = methodOf(options);
  const list = options.payments ? "Payments" : options.principals && "Principals";
  const grace = options.grace ? f`Grace` : undefined;
  const recurring = typeof extra === "object" ? extra.filter(([, , every]) => every) : [];
  const [each, recurs] = [typeof extra === "number" && f`Extra`, recurring.length > 0];
  const regular = recurs ? here("recurring") : each && roundSum(each, options);
  const prepaid = f`${roundSum(here("prepayment"), options)}+${regular}`;
  return {
    method,
    coversInterest: method === "annuity" || method === "zero",
    hasInstalments: !list && method !== "bullet" && method !== "zero",
    list,
    fixed: options.payment ? "Payment" : options.firstPrincipal ? "FirstPrincipal" : undefined,
    rise: options.step ? "step" : options.growth ? "growth" : undefined,
    termIsOpen: Boolean(posted.known.hasOpenTerm),
    capitalizes: Boolean(grace) && options.graceType === "capitalized",
    grace,
    first: grace ? f`Grace+1` : f`1`,
    horizon: options.amortizeOver ? f`AmortizeOver` : f`Periods`,
    balloon: options.balloon ? roundSum(f`Balloon`, options) : undefined,
    unit: options.decimals === "none" ? f`Cent` : f`Unit`,
    prepaid: typedColumns && !options.interestAt ? prepaid : undefined,
    prepaidInAll: f`SUM(ExtraByRow,${recurs ? f`INDEX(Recurring,0,2)` : each})`,
    recurring,
  };
}
