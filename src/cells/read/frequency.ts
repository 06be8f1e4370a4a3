import { type FrequencyWord, TIMES_A_YEAR } from "../../engine/dates/frequencies";
import { invalid, shown } from "../../engine/errors";
import { plain, wordKey } from "../values";
import { type NumberReader, readNumber } from "./number";
import { isLabel } from "./rows";
import { distance } from "./words";

/** "Bimonthly" and "biannual" are left out, since each has two meanings. */
const ALSO_WRITTEN: Record<FrequencyWord, string> = {
  yearly: "annual annually everyyear peryear every12months onceayear",
  semiannually: "semiannual halfyearly sixmonthly every6months twiceayear",
  fourMonthly: "every4months",
  quarterly: "everyquarter perquarter every3months",
  twoMonthly: "every2months",
  monthly: "everymonth permonth onceamonth",
  fourWeekly: "every4weeks",
  semimonthly: "twiceamonth twicemonthly halfmonthly",
  biweekly: "fortnightly every2weeks everytwoweeks",
  weekly: "everyweek perweek onceaweek",
};

const WORDS = new Map(
  Object.entries(ALSO_WRITTEN).flatMap(([word, others]) =>
    [wordKey(word), ...others.split(" ")].map((key) => [key, word as FrequencyWord]),
  ),
);

/** The frequency that a cell names, if it names one. */
export function frequencyWord(value: unknown): FrequencyWord | undefined {
  const cell = plain(value);
  return typeof cell === "string" ? WORDS.get(wordKey(cell)) : undefined;
}

/** Times a year, as a number or a word. */
export const readFrequency: NumberReader = (name, value, hint) => {
  const word = frequencyWord(value);
  if (word) return TIMES_A_YEAR[word];
  if (!isLabel(value)) return readNumber(name, value, hint);
  throw invalid("notAFrequency")`{${name}} is ${shown(plain(value))}. Give the times a year, such as 12,
    or one of yearly, semiannually, quarterly, monthly, semimonthly, biweekly and weekly.`;
};

const UNCLEAR =
  /^(?:bi|semi|tri|every|each|per|once|twice)\w{0,6}(?:day|week|month|quarter|year|annual)(?:s|ly)?$|^daily$/;

/** Text that is nearly a frequency must not pass for a note. */
export function isNearFrequency(value: unknown): boolean {
  if (!isLabel(value)) return false;
  const key = wordKey(String(plain(value))).slice(0, 30);
  const isNear = (word: string): boolean =>
    word[0] === key[0] && distance(key, word) <= (word.length > 6 ? 2 : 1);
  return UNCLEAR.test(key) || [...WORDS.keys()].some(isNear);
}
