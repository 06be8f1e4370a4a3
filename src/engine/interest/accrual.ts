import { Real } from "../exact/real";
import type { InterestRounding } from "./interest-rounding";
import type { Day, RateSource } from "./rate-source";

/** Each addition widens a double's error bound by a share of the sum, so stretches are added in batches of this many. */
const BATCH = 256;

/**
 * The interest of one period, built up over stretches of level balance. Schedules, accounts and statements all
 * accrue here. It is exact, unless it is given the `rounding` of a lender that rounds each stretch.
 */
export class Accrual {
  private fullBatches = Real.ZERO;
  private lastBatch = Real.ZERO;
  private stretches = 0;

  constructor(
    private reached: Day,
    private readonly rounding?: InterestRounding,
  ) {}

  /** Adds the stretch that ends on `day`, in which `balance` stood at `rate`. */
  runTo(day: Day, balance: Real, rate: RateSource): void {
    const from = this.reached;
    if (day.elapsed === from.elapsed) return;
    this.reached = day;
    const bearing = rate.compounds ? sum(this.total, balance) : balance;
    const isNothing = bearing.value === 0 && bearing.error === 0;
    const perUnit = isNothing ? Real.ZERO : rate.earned(from, day);
    if (perUnit === Real.ZERO) return;
    const interest = bearing.times(perUnit);
    this.lastBatch = sum(this.lastBatch, this.rounding?.stretch(interest) ?? interest);
    if (++this.stretches % BATCH === 0) [this.fullBatches, this.lastBatch] = [this.total, Real.ZERO];
  }

  /** A copy for looking ahead. */
  copy(): Accrual {
    return Object.assign(new Accrual(this.reached), this);
  }

  get total(): Real {
    return sum(this.fullBatches, this.lastBatch);
  }
}

const sum = (earlier: Real, more: Real): Real => (earlier === Real.ZERO ? more : earlier.plus(more));
