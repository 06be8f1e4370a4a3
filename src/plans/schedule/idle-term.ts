import { f, type Formula } from "../../workbook/formula";
import { fault } from "../../workbook/formula-kit";
import type { Fault } from "../../workbook/spec";
import type { Note } from "../plan";
import { type GivenLoan, hasSetInstalment, lastPeriod, type Loan } from "./loan";
import { undisturbed } from "./work-loan";

/**
 * A payment that repays the loan before its term sets the real end. Lowering it to the end of the term would
 * give back the time saved, so the term is left to be found.
 */
export function withoutIdleTerm(loan: Loan): Pick<GivenLoan, "term" | "amortisation"> | undefined {
  const { term = 0, accelerated, benchmark } = loan.given;
  const { extraEffect, maturity } = loan.options;
  const alone = extraEffect === "payment" && !maturity && !benchmark && undisturbed(loan);
  if (!alone || lastPeriod(alone) >= term) return undefined;
  return { term: undefined, ...(accelerated && { amortisation: term }) };
}

export function keptEnd({ posted }: Loan, term: number): Note {
  const text = `The payment repays the loan in ${posted.known.periods} payments, before its term of ${term}. Prepayments lower it, and keep that earlier end.`;
  return { tone: "info", text };
}

/** A live sheet cannot give up its term when it is typed over. `count` is that of the payments without prepayments. */
export function idleTermFault({ options, unknown }: Loan, count: Formula): Fault | undefined {
  const { extraEffect, rateEffect, rates, drawdowns } = options;
  // With these, the count is not that of the given payment alone.
  if (rates || drawdowns || rateEffect === "term") return undefined;
  if (unknown || !hasSetInstalment(options) || extraEffect !== "payment") return undefined;
  const message =
    "the payment now repays the loan before its term. Load the sheet into the pane, and build it again.";
  return fault(f`${count}<Periods`, message);
}
