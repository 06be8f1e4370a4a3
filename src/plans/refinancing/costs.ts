import { checkShare, checkSum } from "../../engine/limits";
import type { Share } from "../../engine/loan/terms";
import type { PenaltyTerms } from "../../engine/valuation/refinance";
import { chain, f, type Formula } from "../../workbook/formula";
import { type Amount, rounded } from "../figures";
import { isShare, optional, type Question } from "../form/questions";
import { nudgeCompounded, roundCompounded } from "../sheet/rounding";

/** What the new loan costs to take out. Unlike a penalty, it is paid in cash. */
export interface ClosingTerms {
  closingCosts?: number;
  points?: number;
}

export const CLOSING_QUESTIONS: Question[] = [
  optional(
    "closingCosts",
    "amount",
    "Closing costs",
    "Paid now, in cash: valuation, legal and lender's fees.",
    { bounds: "lumpSum" },
  ),
  optional("points", "percent", "Points", "More closing costs, in per cent of what is owed now.", {
    bounds: undefined,
  }),
];

export function closingCostsOf({ closingCosts, points }: ClosingTerms, owed: number): Amount | undefined {
  if ((closingCosts ?? points) === undefined) return undefined;
  const exact = checkSum("closingCosts", closingCosts ?? 0, owed) + checkShare("points", points ?? 0) * owed;
  const parts = chain(
    "+",
    closingCosts !== undefined && f`ClosingCosts`,
    points !== undefined && f`Points*Owed`,
  );
  return { value: rounded(nudgeCompounded(exact)), formula: roundCompounded(parts, {}) };
}

export type PenaltyGiven = Omit<PenaltyTerms, "penalty"> & { penalty?: number | Share };

/** A share is one of all that is owed now. */
export function penaltyOn(owed: number, { penalty, penaltyPayments }: PenaltyGiven): PenaltyTerms {
  return {
    penalty: isShare(penalty) ? checkShare("penalty", penalty.share) * owed : penalty,
    penaltyPayments,
  };
}

export function penaltyShare(owed: Formula): Formula {
  return f`PenaltyShare*${owed}`;
}

export function penaltyFormula({ penalty, penaltyPayments }: PenaltyGiven): Formula | undefined {
  if ((penalty ?? penaltyPayments) === undefined) return undefined;
  return chain(
    "+",
    penalty !== undefined && (isShare(penalty) ? penaltyShare(f`Owed`) : f`Penalty`),
    penaltyPayments !== undefined && f`PenaltyPayments*OldPayment`,
  );
}
