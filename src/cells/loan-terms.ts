import { phrase } from "../engine/errors";
import type { IndexTerms } from "../engine/interest/index-history";
import { MAX_PERIODS, refuseAlone } from "../engine/limits";
import type { RepaymentTerms, Solvable } from "../engine/loan/terms";
import type { OptionArguments } from "./options/pairs";
import { type NumberReader, readAmount, readCount, readRate, type SeparatorHint } from "./read/number";
import { readIndex } from "./tables/index-history";
import type { ReadingOptions } from "./tables/kind";
import { plain, type Range } from "./values";

type SolvableReader = (name: string, value: unknown, hint?: SeparatorHint) => Solvable;

export function orUnknown(read: NumberReader): SolvableReader {
  return (name, value, hint) =>
    typeof value !== "number" && plain(value) === "?" ? "?" : read(name, value, hint);
}

/** The readers of a loan's first three arguments: where one may be "?", and where none may. */
export const LOAN = { rate: orUnknown(readRate), nper: orUnknown(readCount), pv: orUnknown(readAmount) };
export const KNOWN_LOAN = { rate: readRate, nper: readCount, pv: readAmount };

/** The arguments of a grid over loans and one thing more, and then the values of one of its cells. */
export type LoanGrid = [rate: Range, nper: Range, pv: Range, other: Range, options: OptionArguments];
export type LoanCell = [rate: Solvable, nper: Solvable, pv: Solvable, other: number];

type Lists = Pick<RepaymentTerms, "payments" | "principals" | "grace">;

/**
 * A list as the engine takes it. Past the term, its zeros are the empty cells of a generous range; and if
 * it spans the whole term, its zeros for the grace periods go too.
 */
export function fitted<Options extends Lists>(options: Options, nper: Solvable): Options {
  const option = options.payments ? "payments" : "principals";
  const list = options[option];
  if (!list) return options;
  const { grace = 0 } = options;
  const wanted = nper === "?" ? 0 : nper - grace;
  let length = list.length;
  while (list[length - 1] === 0 && length > wanted) length--;
  const spansGrace = nper !== "?" && length > wanted && list.slice(0, grace).every((amount) => amount === 0);
  return { ...options, [option]: list.slice(spansGrace ? grace : 0, length) };
}

/** The options with their `index` read, as `map` and `rateUnit` say. */
export function withIndexRead<Options extends ReadingOptions & { index?: Range }>(
  options: Options,
): Omit<Options, "index"> & Pick<IndexTerms, "index"> {
  const { index, map, rateUnit } = options;
  if (!index && (map ?? rateUnit)) refuseAlone(map ? "map" : "rateUnit", phrase`an {index}`);
  return { ...options, index: index && readIndex("index", index, options) };
}

export function loanTerms<Options extends Lists>(
  rate: Solvable,
  nper: Solvable,
  pv: Solvable,
  options: Options,
): Options & Record<"rate" | "nper" | "pv", Solvable> {
  return { rate, nper, pv, ...fitted(options, nper) };
}

/** The rows of a loan, for pacing and for the bound on work. An unknown term counts as a long mortgage's. */
export function rowsOfLoan(_rate: unknown, nper: Solvable): number {
  return nper === "?" ? 600 : Math.min(Math.max(nper, 1), MAX_PERIODS);
}
