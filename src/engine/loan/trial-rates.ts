import { Real } from "../exact/real";
import { estimateEarning } from "../interest/rate-source";
import type { RateOf } from "../methods/progression";
import type { PeriodLengths } from "../periods/period";
import type { LoanEvent } from "../posting/contract";
import { ratesInForce } from "../posting/events";
import { PeriodRates } from "../posting/period-rates";

// The root finder tries hundreds of rates, so a walk over every period is made in plain doubles.

/**
 * Each period's rate under a first rate that is on trial. Only the time before the first rate change depends
 * on it, so that time, and what the later rates earn, are found once for all the trials.
 */
export function trialRates(
  lengths: PeriodLengths,
  events: readonly LoanEvent[],
  periods: number,
): (quoted: number) => RateOf {
  const { basis, regularFrom, compounding } = lengths;
  const fixed = ratesInForce({ rates: new PeriodRates(Real.ZERO, lengths), events }, periods);
  const bearing = fixed.map((rate) => (compounding ? 1 + rate.value : 1));
  const simple = { basis, regularFrom, compounding: 0, length: (period: number) => lengths.length(period) };
  const ceasing = events.map((event) => ({ ...event, rate: Real.ZERO }));
  const years = ratesInForce({ rates: new PeriodRates(Real.ONE, simple), events: ceasing }, periods);
  return (quoted) => (period) => {
    const time = years[period].value;
    const onTrial = time && bearing[period] * estimateEarning(quoted, time, compounding);
    return { value: fixed[period].value + onTrial, error: 0 };
  };
}

/** The present value of amounts due from period `first` on. */
export function estimateList(amounts: readonly number[], first: number, rateOf: RateOf): Real {
  return Real.double(
    amounts.reduceRight((later, amount, at) => (later + amount) / (1 + rateOf(first + at).value), 0),
  );
}
