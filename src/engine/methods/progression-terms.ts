import { invalid } from "../errors";
import { type Fraction, lowestTerms, power, times } from "../exact/fraction";
import type { Money } from "../exact/money";
import { Real } from "../exact/real";
import { round } from "../exact/rounding";
import type { Instalments } from "../posting/contract";
import { lastTerm, type Repayment } from "./method";
import { risesBetween } from "./progression";

type Plan = Pick<Repayment, "money" | "horizon" | "reach" | "isTrial" | "progression">;

/**
 * The instalments that start with `firstTerm` in period `first`: one amount if they are level, or else each rounded
 * from its own exact value. Those after `until` may be left at 0.
 */
export function dueFrom(firstTerm: Real, first: number, plan: Plan, until?: number): Instalments["due"] {
  const { money, progression: rising } = plan;
  if (!rising) return money.instalment(firstTerm);
  const { ratio, step, every, origin } = rising;
  if (step && !plan.isTrial)
    refuseNegativeTerms(firstTerm, step, risesBetween(rising, first, plan.horizon), money);
  const last = lastTerm(plan);
  const amounts = new Float64Array(last - first + 1);
  const termAfter = step
    ? steppedTerms(firstTerm, step, money)
    : grownTerms(firstTerm, ratio as Real, risesBetween(rising, first, last), money);
  let amount = termAfter(0);
  for (let period = first, rises = 0; period <= (until ?? last); period++) {
    if (period > first && (period - origin) % every === 0) amount = termAfter(++rises);
    amounts[period - first] = amount;
  }
  return amounts;
}

/** The same as a list, of `count` amounts if they are level. */
export function asList(due: Instalments["due"], count: number): Float64Array {
  return typeof due === "number" ? new Float64Array(count).fill(due) : due;
}

/** The posted instalment after so many rises. It must be asked for 0, 1, 2 … in turn. */
type Terms = (rises: number) => number;

function steppedTerms(firstTerm: Real, step: Real, money: Money): Terms {
  const base = money.isRounded ? shortened(firstTerm, step) : firstTerm;
  return (rises) => money.instalment(rises ? base.plus(step.times(Real.whole(rises))) : base);
}

/** Past this many products, a double's error bound is too wide for an unrounded figure. */
const LONG_CHAIN = 600;

function grownTerms(firstTerm: Real, ratio: Real, lastRise: number, money: Money): Terms {
  if (!money.roundsInstalments && lastRise > LONG_CHAIN)
    return unroundedTerms(firstTerm, ratio.minus(Real.ONE), lastRise);
  let term = firstTerm;
  let known: { rises: number; exact: Fraction } | undefined;
  // A term that lies on a rounding boundary needs its exact fraction. One power gives it, where multiplying through
  // every earlier term would take too long.
  const exactAfter = (rises: number): Fraction => {
    const from = known ?? { rises: 0, exact: firstTerm.exact() };
    known = { rises, exact: times(from.exact, power(ratio.exact(), rises - from.rises)) };
    return known.exact;
  };
  return (rises) => {
    if (rises > 0) {
      term = term.times(ratio);
      term.shortcut = (): Fraction => exactAfter(rises);
    }
    return money.instalment(term);
  };
}

/** Each term is the first times a power of the growth. If the first is too small for a double, the last is used. */
function unroundedTerms(firstTerm: Real, growth: Real, lastRise: number): Terms {
  const force = Math.log1p(growth.toNumber());
  const from = force > 0 && Math.abs(firstTerm.toNumber()) < 1e-290 ? lastRise : 0;
  const anchor = (from ? firstTerm.over(growth.discount(from)) : firstTerm).toNumber();
  return (rises) => {
    // In two halves, since the whole power may overflow where the term does not.
    const half = Math.exp(((rises - from) * force) / 2);
    return anchor && anchor * half * half;
  };
}

/**
 * A short fraction to stand in for the first term, whose exact fraction can be enormous. With a step of a/b, how
 * each later term rounds depends only on which two multiples of 1/2b the first lies between. So the point midway
 * between those two gives the same rounded terms.
 */
function shortened(firstTerm: Real, step: Real): Real {
  const parts = Real.whole(2 * Number(lowestTerms(step.exact()).bottom));
  const scaled = firstTerm.times(parts);
  if (!(Math.max(scaled.value, parts.value) < 2 ** 52)) return firstTerm;
  const [below, above] = [round(scaled, "down"), round(scaled, "up")];
  return Real.whole(below + above).over(parts.plus(parts));
}

function refuseNegativeTerms(firstTerm: Real, step: Real, rises: number, money: Money): void {
  const lowest = step.value > 0 ? firstTerm : firstTerm.plus(step.times(Real.whole(rises)));
  // Unrounded, a series that starts or ends at exactly 0 comes out within a hair of it.
  const isNegative = money.isRounded
    ? round(lowest, "up") < 0
    : lowest.toNumber() < -1e-12 * Math.abs(step.value);
  if (!isNegative) return;
  throw invalid("negativeInstalment")`{step} is ${money.figure(step.value)}, which takes the
    ${step.value > 0 ? "first" : "last"} instalment to
    ${Number(money.figure(lowest.toNumber()).toPrecision(6))}. Use a smaller step, so that none is negative.`;
}
