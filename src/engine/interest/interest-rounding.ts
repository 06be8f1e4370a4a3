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
  readonly roundsDown: boolean;
  private readonly carries: boolean;

  constructor(
    private readonly money: Money,
    private readonly name: InterestRoundingName = "nearest",
    private carried = Real.ZERO,
  ) {
    this.roundsStretches = money.isRounded && name === "stretch";
    this.carries = money.isRounded && name === "carry";
    this.roundsDown = this.carries || (money.isRounded && name === "down");
  }

  /** What a stretch between events adds to its row's interest. */
  stretch(exact: Real): Real {
    return this.roundsStretches ? this.money.held(this.money.nearest(exact)) : exact;
  }

  /** What `post` would round: the accrued interest, and any fraction carried to it. */
  owed(accrued: Real): Real {
    return this.carries ? accrued.plus(this.carried) : accrued;
  }

  /** A sum of interest that is rounded by itself, with no fraction carried in or out. */
  alone(exact: Real): number {
    return this.roundsDown ? round(exact, "down") : this.money.nearest(exact);
  }

  /** What is posted for a row whose stretches add up to `accrued`. */
  post(accrued: Real): number {
    const owed = this.owed(accrued);
    const posted = this.alone(owed);
    if (this.carries) this.carried = owed.minus(Real.whole(posted));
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
