import { CURRENCY } from "../read/number-text";
import { folded } from "../read/spelling";
import { wordKey } from "../values";
import { entriesOf, type Language, LANGUAGES, NOTE_WORDS } from "./vocabulary";

const IS_CURRENCY = new RegExp(`^${CURRENCY}$`, "iu");
/** A reporting template numbers its fields, as in "AR66 Original Balance", and some banks start each with #. */
const FIELD_CODE = /^(?:[A-Z]{2,4}\d{1,3}\b[ :.-]+|#)(?=\p{L})/u;
const LONGEST_WORD = 18;
const LONGEST_ENDING = 4;

const MEANINGS = new Map(
  LANGUAGES.map((language) => {
    const pairs = entriesOf(language).flatMap(({ meaning, forms }) =>
      [...forms, ...(language === "English" ? [meaning] : [])]
        .flatMap((form) => [form, form.replace(/[äöü]/g, "$&e")])
        .map((form) => [folded(form), meaning] as const),
    );
    return [language, new Map(pairs)];
  }),
);

/** A foreign word may also have an s, as a plural or inside a German compound. */
function meaningIn(language: Language, word: string, longestEnding = LONGEST_ENDING): string | undefined {
  const meanings = MEANINGS.get(language) as Map<string, string>;
  let meaning = meanings.get(word);
  if (language === "English") return meaning;
  meaning ??= meanings.get(word.replace(/s$/, "")) || undefined;
  for (let cut = 0; cut <= longestEnding; cut++)
    meaning ??= meanings.get(`${word.slice(0, word.length - cut)}*`);
  return meaning;
}

export interface HeadingWords {
  /** In English, in full and in lower case. Any currency is "currency", and % is "percent". */
  words: string[];
  hasShortForm: boolean;
  /** Whether it needed a language that is not the row's. */
  isStray: boolean;
}

/**
 * What a row's headings say. They are read in the language that knows most of their words, since "Rate" is an
 * instalment in German. Only with `english`, which has further words, is "lnamount" taken apart into short forms:
 * they would spell ordinary words too, as "fee" and "d" spell "feed".
 */
export function wordsOfRow(headings: string[], english?: ReadonlySet<string>): HeadingWords[] {
  const isEnglish = (word: string): boolean =>
    english !== undefined &&
    (english.has(word) || meaningIn("English", word) !== undefined || IS_CURRENCY.test(word));
  const split = headings.map((heading) => (heading ? splitHeading(heading, isEnglish) : []));
  const isIn = (language: Language, word: string): unknown =>
    meaningIn(language, word) || (language === "English" && english?.has(word));
  const everyWord = split.flat();
  const votes = LANGUAGES.map((each) => everyWord.filter((word) => isIn(each, word)).length);
  const language = LANGUAGES[votes.indexOf(Math.max(...votes))];
  const own = (text: string): string | undefined =>
    meaningIn(language, text) ??
    meaningIn("English", text) ??
    (IS_CURRENCY.test(text) ? "currency" : english?.has(text) ? text : undefined);
  const stray = (text: string): string | undefined =>
    LANGUAGES.map((each) => meaningIn(each, text)).find(Boolean);

  return split.map((all) => {
    const written = all.filter((word) => own(word) !== "");
    const heading: HeadingWords = { words: [], hasShortForm: false, isStray: false };
    while (written.length > 0) {
      const pair = written.slice(0, 2).join(" ");
      const text = written.splice(0, own(pair) || stray(pair) ? 2 : 1).join(" ");
      const meaning = own(text) ?? stray(text) ?? text;
      heading.words.push(...meaning.split(" "));
      heading.hasShortForm ||= meaning !== text && meaning === meaningIn("English", text);
      heading.isStray ||= meaning !== text && !own(text);
    }
    return heading;
  });
}

/** What one heading or remark says, as English words with spaces between them. */
export const inEnglish = (text: string): string => wordsOfRow([text])[0].words.join(" ");

/** In a heading's English words. */
export const NAMES_A_NOTE = new RegExp(`\\b(?:${NOTE_WORDS.join("|")})s?\\b`);

/** What is left of a name when case, accents and spaces do not count. */
export const nameKey = (name: string): string => folded(wordKey(name));

/** Splits a heading in any case or joining. */
function splitHeading(heading: string, isEnglish: (word: string) => boolean): string[] {
  const pieces = (
    heading
      .normalize()
      .replace(FIELD_CODE, "")
      .replace(/(^|[^\p{L}\d_])(\p{L})[./&](\p{L})(?![\p{L}\d_])/gu, "$1$2$3")
      .replace(/(?:\b(?:us|ca|au|nz|hk|[cars]))?\$/gi, " $ ")
      .replace(/%/g, " percent ")
      .replace(/[#№]|\bn[º°]/gi, " number ")
      .replace(/(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, "$1$2 ")
      .toLowerCase()
      .match(/[\p{L}\d]+|\p{Sc}/gu) ?? []
  ).map((piece) => (IS_CURRENCY.test(piece) ? piece : folded(piece)));
  // Short foreign words would spell almost anything.
  const isPart = (word: string): boolean =>
    isEnglish(word) ||
    ((word.length > 3 || word === "tag") && LANGUAGES.some((each) => meaningIn(each, word, 0)));
  const isWhole = (word: string): boolean => LANGUAGES.some((each) => meaningIn(each, word));
  const split = pieces.map((piece) =>
    isWhole(piece) ? [piece] : (takenApart(piece, isEnglish) ?? takenApart(piece, isPart)),
  );
  const rejoined = split.includes(undefined) ? takenApart(pieces.join(""), isEnglish) : undefined;
  return rejoined ?? split.flatMap((words, at) => words ?? pieces[at]);
}

/** The fewest known words that make up a text. */
function takenApart(text: string, isKnown: (word: string) => boolean): string[] | undefined {
  if (isKnown(text)) return [text];
  const upTo: (string[] | undefined)[] = [[]];
  for (let from = 0; from < text.length; from++) {
    const before = upTo[from];
    for (let to = from + 1; before && to <= Math.min(from + LONGEST_WORD, text.length); to++) {
      const word = text.slice(from, to);
      // Single letters would spell almost anything, so one may only come last. "In" and "at" may not.
      const fits =
        (to === text.length ? meaningIn("English", word) !== "" : word.length > 1) && isKnown(word);
      if (fits && before.length + 1 < (upTo[to]?.length ?? Infinity)) upTo[to] = [...before, word];
    }
  }
  return upTo[text.length];
}
