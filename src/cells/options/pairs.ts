import { invalid, shown } from "../../engine/errors";
import { isBlankOrZero, plain, type Range } from "../values";

/** The trailing arguments as Excel passes them. An omitted one may be null. */
export type OptionArguments = readonly (Range | null | undefined)[] | null | undefined;

const HEADING = /^(?:options?|names?|settings?|parameters?)$/i;

function nameIn(value: unknown): string {
  const cell = plain(value);
  if (typeof cell === "string") return cell;
  throw invalid(
    `{options} has ${shown(cell)} where a name should be. Write each as a name and a value, such as "decimals", 0.`,
  );
}

/** Names and values, from pairs of arguments and from two-column ranges alike. */
export function* optionPairs(
  args: NonNullable<OptionArguments>,
): Generator<[name: string, value: Range | undefined]> {
  for (let at = 0; at < args.length; at++) {
    const range = args[at];
    if (!range || range.every((cells) => cells.every(isBlankOrZero))) continue;
    if (range.length === 1 && range[0].length === 1) {
      const name = nameIn(range[0][0]);
      yield [name, ++at < args.length ? (args[at] ?? [[null]]) : undefined];
      continue;
    }
    for (const cells of range) {
      if (cells.every(isBlankOrZero)) continue;
      const name = nameIn(cells[0]);
      if (HEADING.test(name)) continue;
      // Cells after the second are a list only if they hold something.
      const last = cells.reduce<number>(
        (end, cell, column) => (isBlankOrZero(cell) ? end : Math.max(end, column)),
        1,
      );
      yield [name, cells.length > 1 ? [cells.slice(1, last + 1)] : undefined];
    }
  }
}
