import { applying } from "../../engine/lists";
import { paysNothingAtFirst } from "../../engine/loan/odd-days";
import type { Figure } from "../plan";
import { effectsOf, leavesDebt } from "../schedule/effects";
import type { Floating } from "../schedule/floating";
import type { Loan } from "../schedule/loan";
import { interestNote } from "../sheet/notes";

const ODD_DAYS = {
  spread: "",
  first: "Interest for the odd days is added to the first payment.",
  unpaid: "Interest for the odd days joins the balance, since the first period pays nothing.",
  prepaid: "Interest for the odd days is paid at closing, in the schedule's first row.",
};

/** The conventions that a loan's figures follow, for the notes of its sheet. */
export function conventionsOf(loan: Loan, figures: readonly Figure[]): string[] {
  const { given, options, floating } = loan;
  const { dayCount = "30/360", oddDays = "spread" } = options;
  return applying(
    interestNote({ ...options, dayCount: given.startDate === undefined ? undefined : dayCount }),
    options.interestAt && "The interest is paid in one sum, moved to that payment at the loan's rate.",
    `Payments fall at the ${options.type ? "start" : "end"} of each period.`,
    ODD_DAYS[oddDays === "first" && paysNothingAtFirst(options) ? "unpaid" : oddDays],
    options.amortRate !== undefined &&
      "Each payment repays an equal part of its year's share of all that was lent. The rest is due at the end.",
    options.drawdowns &&
      "A drawdown is a negative Payment and Principal, so those columns' totals are net of it. Total paid is not.",
    options.pik !== undefined &&
      "Interest in kind joins the balance on each due date. Interest includes it, and Principal is less by it.",
    options.commitmentFee !== undefined &&
      `The commitment fee runs on the limit less ${options.drawUntil ? "all that was lent, until the last day to draw" : "the balance"}, and is part of Fee.`,
    ...effectsOf(loan),
    floating && `${laterRates(floating)} The highest payment is the contract's, without prepayments.`,
    leavesDebt(loan) && "The debt left at the end is the last row less the regular instalment before it.",
    figures.some(({ id }) => id === "apr") && aprNote(loan),
  );
}

function laterRates({ worstCase, indexRate }: Floating): string {
  if (worstCase)
    return "This is the worst case: every reset rises as far as the caps allow, whatever the index.";
  return `The index is assumed to stay ${typeof indexRate === "number" ? "as it is" : "at its last fixing"}.`;
}

function aprNote({ given, options }: Loan): string {
  const rule = given.rule === "US" ? "nominal, by Regulation Z's method" : "effective, by the EU's method";
  const rates =
    options.rates || given.benchmark
      ? " It rests on the later rates assumed here, so a lender may disclose another."
      : "";
  return `The APR is ${rule}. It counts the fees entered, and no voluntary prepayments.${rates}`;
}
