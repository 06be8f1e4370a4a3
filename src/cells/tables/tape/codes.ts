import { DAY_COUNT_NAMES } from "../../../engine/dates/day-counts";
import { invalid } from "../../../engine/errors";
import { METHOD_NAMES } from "../../../engine/methods/catalog";
import { readFrequency } from "../../read/frequency";
import { readChoice } from "../../read/words";
import { plain, wordKey } from "../../values";
import type { Style } from "../kind";
import { cellByCell } from "../styles";

/** The codes of banks' exports, and of the European templates. */
const FREQUENCY_CODES = { 52: "w", 12: "m mo mthly mnth", 4: "q qtr qtrly qutr", 2: "s semi", 1: "a y year" };

/** A small number could be payments a year, months between them, or a code. */
export const frequencies: Style<number> = (column) => (value) => {
  const cell = String(plain(value)).replace(/\.$/, "");
  const figure = Number(cell);
  const coded = Object.entries(FREQUENCY_CODES).find(([, codes]) => codes.split(" ").includes(wordKey(cell)));
  if (Number.isNaN(figure)) return coded ? Number(coded[0]) : readFrequency("Frequency", cell);
  // Form ABS-EE's code 1 is monthly.
  if (figure === 1 && column.says("code")) return 12;
  if (figure >= 12 || column.says("years")) return figure;
  throw invalid("ambiguousFrequency")`Frequency is ${figure}, which could be a code, months or times a year.
    Write a word, such as "monthly" or "quarterly".`;
};

/** Lenders call an annuity a full amortization. */
export const methods = cellByCell((name, cell) =>
  readChoice(name, /^full(?:y? amorti[sz]\w+)?$/i.test(String(plain(cell))) ? "annuity" : cell, METHOD_NAMES),
);

/** Loan systems also write ACT/360 as A/360, A360 or ACT_360. */
export const dayCounts = cellByCell((name, cell) => {
  const written = String(plain(cell)).replace(/^(?:a|act|actual)[ _/-]?(?=36\d)/i, "ACT/");
  return readChoice(name, written.replace(/^(30e?)[ _-]?360$/i, "$1/360"), DAY_COUNT_NAMES);
});
