import type { Money } from "../exact/money";
import { Real } from "../exact/real";
import { round } from "../exact/rounding";

/**
 * "carry" rounds down, and adds the fraction to the next row's interest. "stretch" rounds each stretch between
 * events before it is added to its row's interest.
 */
export type InterestRoundingName = "nearest" | "down" | "carry" | "stretch";

/** How a lender posts interest, in the money's units. One serves a single walk, since it may remember a fraction. */
export class InterestRounding {
  readonly roundsStretches: boolean;
  private readonly roundsDown: boolean;

  constructor(
    private readonly money: Money,
    private readonly name: InterestRoundingName = "nearest",
    private carried = Real.ZERO,
  ) {
    this.roundsStretches = money.isRounded && name === "stretch";
    this.roundsDown = money.isRounded && (name === "down" || name === "carry");
  }

  /** What a stretch between events adds to its row's interest. */
  stretch(exact: Real): Real {
    return this.roundsStretches ? this.money.held(this.money.nearest(exact)) : exact;
  }

  /** What `post` would round: the accrued interest, and any fraction carried to it. */
  owed(accrued: Real): Real {
    return this.roundsDown && this.name === "carry" ? accrued.plus(this.carried) : accrued;
  }

  /** What is posted for a row whose stretches add up to `accrued`. */
  post(accrued: Real): number {
    if (!this.roundsDown) return this.money.nearest(accrued);
    const owed = this.owed(accrued);
    const posted = round(owed, "down");
    if (this.name === "carry") this.carried = owed.minus(Real.whole(posted));
    return posted;
  }

  /** The same for a row of one stretch. */
  postOn(balance: number, rate: Real): number {
    return this.roundsDown ? +this.post(Real.whole(balance).times(rate)) : this.money.interest(balance, rate);
  }

  /** A copy for looking ahead, which leaves any carried fraction here as it is. */
  copy(): InterestRounding {
    return new InterestRounding(this.money, this.name, this.carried);
  }
}

export function interestRounding(money: Money, name?: InterestRoundingName): InterestRounding {
  return new InterestRounding(money, name);
}
