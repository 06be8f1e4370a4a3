import { invalid, shown } from "../../engine/errors";
import { isBlank, isBlankOrZero, plain } from "../values";
import { isDateText } from "./date";
import { isLabel, isTotalLabel } from "./rows";
import type { TapeHeader } from "./tape-header";

type Cells = readonly unknown[];

const ONLY_TOTAL = /^(?:grand |sub-? ?)?totals?:?$/i;
const FOOTNOTE_OR_RULE = /^[-=_*. ]+$|\p{L}{3,} .*\p{L}{3,}/u;
const CHANGES_UNITS = /thousand|million|000|\b(?:years?|monthly|bps?)\b/i;

/** Blank, words, or a ruled line. */
function holdsNoFigure(value: unknown): boolean {
  if (typeof value === "number") return value === 0;
  const cell = plain(value);
  return (
    isBlankOrZero(cell) ||
    isLabel(cell) ||
    (typeof cell === "string" && FOOTNOTE_OR_RULE.test(cell) && !isDateText(cell))
  );
}

/** Whether a row is neither blank, nor a footnote, nor the header again. */
export function holdsFigures(cells: Cells, { columns }: TapeHeader): boolean {
  const { Amount, Rate, Term, Start } = columns;
  return !(
    holdsNoFigure(cells[Amount]) &&
    holdsNoFigure(cells[Rate]) &&
    holdsNoFigure(cells[Term]) &&
    holdsNoFigure(cells[Start])
  );
}

/** A row of units under the header must not be passed over as a note. */
export function checkUnitsRow(cells: Cells, { columns, termInYears }: TapeHeader): void {
  const { Amount, Rate, Term } = columns;
  const units = [
    cells[Amount],
    String(plain(cells[Rate])).replace(/year/i, ""),
    termInYears ? "" : cells[Term],
  ].map(plain);
  const unit = units.find((cell) => typeof cell === "string" && cell.length < 20 && CHANGES_UNITS.test(cell));
  if (unit)
    throw invalid(
      `The units say ${shown(unit)}. Give whole amounts, annual rates and months, and remove this row.`,
    );
}

/** Tells totals from loans, row by row. A label alone is not enough: a borrower may be called Total. */
export function totalsFinder({ columns }: TapeHeader): (cells: Cells, amount: number) => boolean {
  const { Amount, Rate, Term, Start } = columns;
  let [all, group] = [0, 0];
  const hasOnlyTotal = (cells: Cells): boolean => cells.some((cell) => ONLY_TOTAL.test(String(plain(cell))));
  const isTotal = (cells: Cells, amount: number): boolean => {
    const slack = 0.005 + all * 1e-12;
    const isSum = Math.abs(amount - all) <= slack || Math.abs(amount - group) <= slack;
    const isDated = !holdsNoFigure(cells[Start]);
    if (isDated && !isBlank(cells[Term])) return isSum && hasOnlyTotal(cells);
    if (cells.some(isTotalLabel)) return isSum || hasOnlyTotal(cells) || isBlankOrZero(cells[Term]);
    return isSum && cells.every((cell, at) => at === Amount || at === Rate || isBlankOrZero(cell));
  };
  return (cells, amount) => {
    const found = isTotal(cells, amount);
    group = found ? 0 : group + amount;
    if (!found) all += amount;
    return found;
  };
}
