// The bare compound-interest factors. log1p and expm1 keep them accurate at rates near 0.

/** (1 + rate)^periods */
export function compoundFactor(rate: number, periods: number): number {
  return Math.exp(periods * Math.log1p(rate));
}

/** a(n, i): the present value of 1 a period. */
export function annuityFactor(rate: number, periods: number): number {
  return isNil(rate) ? periods : -Math.expm1(-periods * Math.log1p(rate)) / rate;
}

/** s(n, i): what 1 a period grows to. */
export function accumulationFactor(rate: number, periods: number): number {
  return isNil(rate) ? periods : Math.expm1(periods * Math.log1p(rate)) / rate;
}

/** The periods, seldom whole, in which a level payment brings a balance down to `left`. NaN if it never does. */
export function periodsToRepay(rate: number, balance: number, payment: number, left: number): number {
  const firstPrincipal = payment - balance * rate;
  if (!(firstPrincipal > 0)) return NaN;
  const undiscounted = (balance - left) / firstPrincipal;
  return isNil(rate) ? undiscounted : Math.log1p(rate * undiscounted) / Math.log1p(rate);
}

/** Dividing by a subnormal rate would lose digits. */
function isNil(rate: number): boolean {
  return Math.abs(rate) < 1e-200;
}
