import type { RoundingTerms } from "../../../engine/exact/money";
import { applying } from "../../../engine/lists";
import { above, type Absent, f, type Formula, here } from "../../../workbook/formula";
import { gapIn } from "../../sheet/proofs";
import { roundSum } from "../../sheet/rounding";
import type { LoanOptions } from "../loan";

/** The columns that only add up others, on every sheet that has a schedule. */
export function rowSums(options: RoundingTerms): Record<"payment" | "total" | "balance", Formula> {
  return {
    payment: roundSum(f`${here("interest")}+${here("principal")}`, options),
    total: roundSum(f`${here("payment")}+${here("fee")}`, options),
    balance: roundSum(f`${above("balance")}-${here("principal")}`, options),
  };
}

/** By how much a row misses each of those sums. */
export function rowGaps(hasFees: boolean): Formula[] {
  return applying(
    gapIn("payment", here("interest"), here("principal")),
    gapIn("balance", above("balance"), f`-${here("principal")}`),
    hasFees && gapIn("total", here("payment"), here("fee")),
  );
}

/** A row's flat fee, its fee on principal and its fee on the balance. */
export function charges({ fee, feeOnPrincipal, feeOnBalance }: LoanOptions): (Formula | Absent)[] {
  return [
    fee !== undefined && f`Fee`,
    feeOnPrincipal !== undefined && f`FeeOnPrincipal*MAX(${here("principal")},0)`,
    feeOnBalance !== undefined && f`FeeOnBalance*${above("balance")}`,
  ];
}
