import {
  isReference,
  parseA1Ref,
  type ReferenceA1,
  type ReferenceName,
  type Token,
  tokenize,
} from "@borgar/fx";
import { written } from "./text";
import { atAddress, type Formula } from "./tree";

// A formula that comes back from a workbook is read by its tokens, which keep the spelling that its user gave it.

type Reference = ReferenceA1 | ReferenceName;

/** The cells or the name that a token stands for, with their sheet as the `context`. */
export function referenceOf(token: Token): Reference | undefined {
  return isReference(token) ? parseA1Ref(token.value) : undefined;
}

export function referencesIn(formula: string): Reference[] {
  return tokenize(formula).flatMap((token) => referenceOf(token) ?? []);
}

const GAP = "_gap";

/** What `form` must be given to make this formula, if anything does. */
export function filling(formula: string, form: (gap: Formula) => Formula): string | undefined {
  const tokensWith = (gap: string): Token[] => tokenize(written(form(atAddress(gap))));
  const [found, blank] = [tokenize(formula), tokensWith(GAP)];
  const start = blank.findIndex(({ value }) => value === GAP);
  let gap = "";
  let depth = 0;
  for (const { value } of found.slice(start)) {
    if (depth === 0 && value === blank[start + 1].value) break;
    depth += Number(value === "(") - Number(value === ")");
    gap += value;
  }
  // A spreadsheet may respell a number.
  const spelling = (tokens: Token[]): string => tokens.map(({ value }) => Number(value) || value).join("");
  return gap && spelling(found) === spelling(tokensWith(gap)) ? gap : undefined;
}
