import type { TapeColumn, TapeHeader } from "../../cells/tables/tape/columns";
import { isBlankOrZero, plain, type Range } from "../../cells/values";
import type { Note } from "../plan";
import { notesOf } from "../second-look";

/** Words that tell of a loan's shape, and the column that has already said it, if any. */
const SHAPING: [words: RegExp, saidBy?: TapeColumn][] = [
  [/balloon|bullet|residual value/, "Balloon"],
  [/interest only|\bio\b/, "Interest only"],
  [/amortization|repayment (?:type|profile|plan|structure)|payment type/, "Method"],
  [/frequency|periodicity/, "Frequency"],
  [/grace|moratori|holiday|defer|forbear/],
  [/\bmargin|\bindex|reset|\barm\b|floating|variable|adjustable|rate type|teaser|\bstep/],
  [/day count|accrual method|interest (?:basis|calculation)|compound/],
];
const SAYS_NO = /^(?:n|no|false|0|frm|fixed)$/i;

/** Names the columns that were left out, but sound as if they shape the payments. */
export function shapeWarning(range: Range, header: TapeHeader, used: readonly TapeColumn[]): Note[] {
  const taken = used.map((column) => header.columns[column]);
  const places = header.headings.flatMap((heading, at) => (heading && !taken.includes(at) ? [at] : []));
  const mayShape = places.filter((at) => {
    const words = header.words[at];
    const isUnsaid = SHAPING.some(
      ([tells, saidBy]) => tells.test(words) && !(saidBy && saidBy in header.columns),
    );
    const saysSomething = (cells: Range[number], row: number): boolean =>
      row > header.row && !isBlankOrZero(cells[at]) && !SAYS_NO.test(String(plain(cells[at])));
    return isUnsaid && range.some(saysSomething);
  });
  const named = mayShape.map((at) => header.headings[at]).join(", ");
  return notesOf(named && `These figures take no account of: ${named}.`);
}
