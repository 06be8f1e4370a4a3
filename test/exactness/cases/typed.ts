import { Fraction } from "../reference/fraction";

/** A number as a user types it: the fraction meant, and the double that Excel makes of it. */
export class Typed extends Fraction {
  constructor(
    meant: Fraction,
    readonly double: number,
    readonly text: string,
  ) {
    super(meant.top, meant.bottom);
  }
}

/** `digits` with the point moved left: decimal(525, 2) is 5.25. */
export function decimal(digits: number | bigint, places: number) {
  const double = Number(`${digits}e-${places}`);
  return new Typed(new Fraction(BigInt(digits), 10n ** BigInt(places)), double, String(double));
}

/** percent(525, 2) is 5.25%, which Excel computes as 5.25/100. */
export function percent(digits: number, places: number) {
  const number = decimal(digits, places);
  return new Typed(number.over(100), number.double / 100, `${number.text}%`);
}

export const divided = (number: Typed, by: number) =>
  by === 1 ? number : new Typed(number.over(by), number.double / by, `${number.text}/${by}`);

export const less = (number: Typed, other: Typed) =>
  new Typed(number.minus(other), number.double - other.double, `(${number.text}-${other.text})`);
