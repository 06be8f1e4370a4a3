import { f, type Formula, type Operand } from "../../workbook/formula";

// What a sheet puts around a link's source. Reading the sheet back takes the same off again.

/** Weighs each figure by its place, so that two that swap are noticed. */
export const WEIGHT = 0.00001;

/** A term in years or months, as so many payments. */
export function inPayments(source: Formula, perYear: Operand, unit: string): Formula {
  return f`ROUND((${source})*${perYear}/${unit === "months" && 12},9)`;
}

export const filledCells = (source: Formula): Formula => f`SUMPRODUCT(--(${source}<>""))`;

/** Changes with any figure of a range. */
export const checksum = (source: Formula): Formula => f`${filledCells(source)}+NPV(${WEIGHT},0,${source})`;
