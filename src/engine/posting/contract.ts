import type { Money } from "../exact/money";
import type { Real } from "../exact/real";
import type { InterestRounding } from "../interest/interest-rounding";
import type { Day } from "../interest/rate-source";
import type { PeriodRates } from "./period-rates";
import type { Postings } from "./postings";

/** Something that happens on a day of a period, before its payment. */
export type LoanEvent = Day & { period: number } & (
    { kind: "rate"; rate: Real } | { kind: "drawdown" | "prepayment"; amount: number }
  );

/** Where a loan stands when its instalment is worked out. */
export interface LoanPosition {
  period: number;
  balance: number;
  rates: PeriodRates;
  /** This period's exact interest, where events have split it. */
  accrued?: Real;
  /** The same, but with each stretch rounded if the lender does that. */
  charged?: Real;
  /** The most that the instalment may be. */
  most?: Real;
  /** The last period that this instalment can serve, where that is known. */
  until?: number;
  /** The rows so far. */
  posted?: Postings;
}

/** What a method asks for from period `first` on. */
export interface Instalments {
  /** Whether an instalment is the whole payment, or only its principal part. */
  coversInterest: boolean;
  first: number;
  /** One level amount, or an amount for each period from `first`. */
  due: number | Float64Array;
  /**
   * Unrounded plans only: the balance after each period, found backwards from the end. Forwards, an error
   * in the last bit would grow with the interest until it swamped the late rows.
   */
  balances: Float64Array | undefined;
  /** The period that takes the remainder, where a new rate has moved it. */
  last: number | undefined;
  /** Where the end is open, the loan closes as soon as no more than this would be left. */
  balloon: number;
  /** Whether `paymentCap` holds the instalments below what would clear the debt. */
  isCapped: boolean;
}

export function dueIn({ due, first }: Instalments, period: number): number {
  return typeof due === "number" ? due : (due[period - first] ?? 0);
}

/** What led to a recast, which is when the instalments are worked out anew. */
export interface Recast {
  /** The instalments until now. In the first period there are none. */
  before: Instalments;
  /** Whether the last payment came with a prepayment. */
  wasPrepaid: boolean;
  /** The period as it opened, and its events since. */
  opening: LoanPosition;
  events: readonly LoanEvent[];
}

/** What is charged with each payment, besides any fee on principal. Amounts are in units, not yet rounded. */
export interface PeriodFee {
  flat: Real;
  onBalance: Real;
  on(balance: number): Real;
}

/** An annual rate that accrues beside the interest, and is rounded by itself: `pik`, or the commitment fee. */
export interface SideRate {
  /** What each period has posted, in units, by period from 1. */
  posted: number[];
  /** What a period that opened so has accrued: by its end, or by the day `until`, to which its events then go. */
  accrued(opening: Pick<LoanPosition, "period" | "balance">, events: readonly LoanEvent[], until?: Day): Real;
  post(opening: LoanPosition, events: readonly LoanEvent[]): number;
}

/** A loan reduced to what the posting loop needs, for one walk. Amounts are in the money's units. */
export interface Contract {
  money: Money;
  amount: number;
  periods: number;
  /** The last period that can be posted: `periods`, unless a new rate may lengthen the loan. */
  reach: number;
  rates: PeriodRates;
  rounding: InterestRounding;
  grace: number;
  /** Interest that the first period bears besides its own: that of odd days, where it joins the balance. */
  oddInterest: number;
  /** In order of time. */
  events: readonly LoanEvent[];
  /** The prepayment that goes with each period's payment, by period. */
  extras: Float64Array | undefined;
  /** Whether the loan runs to its end even while nothing is owed, as a facility does. */
  staysOpen: boolean;
  pik: SideRate | undefined;
  commitmentFee: SideRate | undefined;
  /** The fee that comes out of each instalment after grace, where one does. */
  feeInPayment: PeriodFee | undefined;
  /** Whether the last period is the contract's, or only where the given instalments happen to end. */
  hasFixedTerm: boolean;
  /** Whether a new rate or a drawdown has the instalment worked out anew. */
  recasts: boolean;
  /** Whether a prepayment does too. */
  prepaymentRecasts: boolean;
  plan(position: LoanPosition, recast?: Recast): Instalments;
}
