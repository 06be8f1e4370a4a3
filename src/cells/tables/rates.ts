import { inCellDigits, invalid, shown } from "../../engine/errors";
import { remembering } from "../../engine/lookups";
import { readAnnualRate, readPercent, withoutYear } from "../read/number";
import { parseNumberText } from "../read/number-text";
import { isBlankOrZero, plain } from "../values";
import type { ColumnView, RateUnit, Style } from "./kind";
import { REMEMBERED, rememberingTexts } from "./styles";

/** Under "Rate (%)", a bare figure from here up is a percentage. */
const LEAST_PERCENT = 0.4;
/** Among percentages, one under this is a fraction that has strayed in. */
export const SURE_FRACTION = 0.2;

/** The figure of a rate that has no % sign. */
export function bareRate(value: unknown): number | undefined {
  const cell = plain(value);
  if (typeof cell !== "string") return typeof cell === "number" && Number.isFinite(cell) ? cell : undefined;
  if (/^\d*\.?\d+$/.test(cell)) return +cell;
  const text = cell.includes("%") ? undefined : parseNumberText(withoutYear(cell), true);
  return text && !text.isMoney ? inCellDigits((text.withPoint ?? text.withComma ?? 0) * 100) : undefined;
}

export const givenUnit = ({ rateUnit }: ColumnView["options"]): RateUnit | undefined =>
  rateUnit === "auto" ? undefined : rateUnit;

/** A rate with its % sign is what it says, and a bare one is in `unit`. */
export function readInUnit(name: string, cell: unknown, unit?: RateUnit): number {
  const bare = unit && bareRate(cell);
  if (bare === undefined) return readAnnualRate(name, cell);
  return unit === "percent" ? readPercent(name, String(bare)) : bare;
}

const isInPoints = ({ says }: ColumnView): boolean => [" bp ", " bps ", "basis points"].some(says);

function readBasisPoints(name: string, cell: unknown): number {
  const points = bareRate(cell);
  if (points === undefined) return readAnnualRate(name, cell);
  if (points === 0 || Math.abs(points) >= 1) return Number(`${points}e-4`);
  throw invalid("mixedRates")`${name} is ${points}, in a column of basis points. For 1%, write 100.`;
}

/** Annual rates. Unless their unit is given, the column Rate settles it for all of a table's rates. */
export const annualRates: Style<number> = (column) => {
  const { name, options, report } = column;
  if (isInPoints(column)) return (cell) => readBasisPoints(name, cell);
  const given = givenUnit(options);
  const [rate, margin] = ["Rate", "Margin"].map(column.beside);
  // Where every loan floats, only the margins can show the unit.
  const main =
    margin && !isInPoints(margin) && (rate?.cells() ?? []).every(isBlankOrZero) ? margin : (rate ?? column);
  const saysPercent = options.isTyped || main.says("percent");
  const sizeOf = rememberingTexts((cell) => Math.abs(bareRate(cell) ?? 0));
  let [percents, fractions, highest] = [0, 0, 0];
  for (const cell of given ? [] : main.cells()) {
    const size = sizeOf(cell);
    if (saysPercent ? size >= LEAST_PERCENT : size > 1) percents++;
    else if (size > 0 && (!saysPercent || size < SURE_FRACTION)) fractions++;
    highest = Math.max(highest, size);
  }
  const unit = (report.rateUnit = given ?? (percents > fractions ? "percent" : "fraction"));

  function checkFits(rate: number): void {
    const size = Math.abs(rate);
    // 0.25 is a low rate beside 1.5, but beside 24 it is 25%.
    const isFraction = size > 0 && size < Math.min(Math.max(SURE_FRACTION, highest / 75), LEAST_PERCENT);
    if (unit === "percent" && isFraction) {
      throw invalid("mixedRates")`${name} is ${rate}, in a column of percentages.
        Write each rate with its % sign, or give {rateUnit}.`;
    }
    // A figure that is no rate in either unit, such as 999, is only a bad row.
    if (unit === "fraction" && size >= (saysPercent ? LEAST_PERCENT : 1) && size <= 100) {
      throw invalid("mixedRates")`${name} is ${rate}, and its column does not show that it holds percentages.
        For ${rate} percent, write ${shown(rate)}%, or give {rateUnit}.`;
    }
  }

  const read = (cell: unknown): number => {
    const bare = bareRate(cell);
    if (bare !== undefined && !given && name === main.name) checkFits(bare);
    return readInUnit(name, cell, unit === "percent" ? unit : given);
  };
  // A percentage is read through its digits, which is slow even for a number.
  return unit === "percent" ? remembering(read, REMEMBERED) : read;
};
