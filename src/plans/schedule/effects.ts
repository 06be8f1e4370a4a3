import { applying } from "../../engine/lists";
import { methodOf } from "../../engine/loan/conflicts";
import { balloonFigure } from "./balloon";
import { hasSetInstalment, type Loan } from "./loan";

const RATE_EFFECTS = {
  payment: "A new rate sets the payment anew, to the end of the original term.",
  shortened: "A new rate sets the payment anew, to the end that prepayments have brought forward.",
  term: "A new rate leaves the payment as it is, and moves the end.",
};

/** What the engine does with this loan's prepayments and new rates, which is not always what the form chose. */
export function effectsOf(loan: Loan): string[] {
  const { extra, rates } = loan.options;
  return applying(extra !== undefined && prepaymentEffect(loan), rates && rateEffect(loan));
}

export function leavesDebt(loan: Loan): boolean {
  return !loan.options.balloon && balloonFigure(loan) !== undefined;
}

export function amortises({ options: { method } }: Loan): boolean {
  return method !== "bullet" && method !== "zero";
}

/** The first instalment is set when grace ends, so only one that is given escapes a prepayment before then. */
export function graceLowersInstalment({ options }: Loan): boolean {
  if (options.amortRate !== undefined) return options.extraEffect === "payment";
  return !hasSetInstalment(options) && !options.payments && !options.principals;
}

function prepaymentEffect(loan: Loan): string {
  if (loan.options.amortRate !== undefined && loan.options.extraEffect !== "payment")
    return "Prepayments come off the last instalments first.";
  if (!amortises(loan)) return "Prepayments lower the debt that is due at the end, and the interest on it.";
  const lowers = loan.options.extraEffect === "payment";
  const shortens = leavesDebt(loan) ? "lower the debt left at the end" : "shorten the term";
  const [usual, other] = lowers ? ["lower the payment", shortens] : [shortens, "lower the payment"];
  const differsInGrace = loan.options.grace && graceLowersInstalment(loan) !== lowers;
  return differsInGrace ? `Prepayments during grace ${other}. Later ones ${usual}.` : `Prepayments ${usual}.`;
}

function rateEffect(loan: Loan): string {
  const { options, terms, posted } = loan;
  const { rateEffect: effect = "payment", paymentCap } = options;
  if (options.index !== undefined) return "Each new rate is a new margin over the index.";
  if (options.payments) return "A new rate leaves the listed payments as they are, and changes the last.";
  if (methodOf(terms) !== "annuity") {
    const respreads = amortises(loan) && options.extra !== undefined && effect === "payment";
    return respreads && !options.principals && options.amortRate === undefined && !posted.known.hasOpenTerm
      ? "A new rate changes the interest, and spreads the balance anew to the end of the original term."
      : "A new rate changes the interest, and not the end of the loan.";
  }
  if (posted.known.hasOpenTerm) return RATE_EFFECTS.term;
  if (effect === "term" && options.amortizeOver)
    return "A new rate leaves the payment as it is, and changes the debt left at the end.";
  return RATE_EFFECTS[effect] + (paymentCap === undefined ? "" : " The payment cap limits each rise.");
}
