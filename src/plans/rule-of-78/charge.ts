import { invalid } from "../../engine/errors";
import { checkSum, refuseTogether } from "../../engine/limits";
import { applying } from "../../engine/lists";
import type { AddOnTerms } from "../../engine/tables/rule-of-78";
import { f } from "../../workbook/formula";
import { fault, type Part, working } from "../../workbook/formula-kit";
import { type Amount, minus, posted } from "../figures";
import { annualRate, ask, type Credit } from "../form/questions";
import { statedAs } from "../form/ways";

/** With either of these, there is no `annualRate`. */
export interface ChargeTerms extends Credit {
  financeCharge?: number;
  levelPayment?: number;
}

export const CHARGE_QUESTIONS = statedAs("Interest given as", {
  rate: [
    "An add-on rate",
    annualRate({
      label: "Annual add-on rate",
      initial: "10",
      help: "Charged on the whole amount for the whole term.",
    }),
  ],
  totalInterest: [
    "The total interest",
    ask("financeCharge", "amount", "Total interest", "The finance charge for the whole term.", {
      bounds: "lumpSum",
    }),
  ],
  payment: [
    "The payment",
    ask("levelPayment", "amount", "Payment", "The same every time, the last included."),
  ],
});

/** The interest for the whole term, where the contract states that or the payment. */
function statedCharge(given: ChargeTerms, lent: Amount, options: Partial<AddOnTerms>): Amount | undefined {
  const { financeCharge, levelPayment, term } = given;
  if (financeCharge !== undefined)
    return posted("FinanceCharge", checkSum("financeCharge", financeCharge, lent.value), options);
  if (levelPayment === undefined) return undefined;
  if (options.method === "principal") refuseTogether("levelPayment", "method", "its payments are not level");
  if (options.paymentUnit) refuseTogether("levelPayment", "paymentUnit", "that would change the payment");
  const { value, formula } = posted("LevelPayment", levelPayment, options);
  const charge = minus({ value: value * term, formula: f`${formula}*Periods` }, lent, options);
  if (charge.value >= 0) return charge;
  throw invalid(
    "neverRepaid",
  )`{levelPayment} is ${levelPayment}, and ${term} of them come to less than {pv}. Check it against {nper}.`;
}

/** The add-on rate that a stated charge comes to, and what a sheet then has in place of that input. */
export function rateFound(
  given: ChargeTerms,
  lent: Amount,
  options: Partial<AddOnTerms>,
): { found?: Amount } & Part {
  const charge = statedCharge(given, lent, options);
  if (!charge) return {};
  const rate = working(
    "AnnualRate",
    "Annual add-on rate",
    "percent",
    f`${charge.formula}/${lent.formula}/Periods*PerYear`,
  );
  const faults = applying(
    fault(f`AnnualRate<0`, "the payments come to less than the amount."),
    given.levelPayment &&
      options.method &&
      fault(f`Method="Principal"`, "with level principal, no one payment can be given."),
  );
  const value = (charge.value / lent.value / given.term) * given.perYear;
  return { found: { value, formula: f`AnnualRate` }, workings: [rate], faults };
}
