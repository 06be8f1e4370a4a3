/** What a piece of text could mean as a number. */
export interface NumberText {
  /** Its value if the decimal mark is a point, and if it is a comma. Undefined where it cannot be. */
  withPoint: number | undefined;
  withComma: number | undefined;
  isPercent: boolean;
  isMoney: boolean;
}

// A list, not any three letters: "5 MIO" and "20 TYS" are not amounts of 5 and 20.
const CODES =
  "aed|ars|aud|bam|bgn|bhd|brl|byn|cad|chf|clp|cny|cop|czk|dkk|egp|eur|gbp|hkd|hrk|huf|idr|ils|inr|isk|jod|jpy|kes|krw|" +
  "kwd|kzt|ltl|mxn|myr|ngn|nok|nzd|omr|php|pkr|pln|qar|rmb|ron|rsd|rub|sar|sek|sgd|thb|try|twd|uah|usd|vnd|zar";
const LOCAL_SIGNS = "zł|zl|kč|kr|ft|lei|lt|din|fr|rs|rp|rm|tl|руб|р|грн|лв|дин|元|円|euros?";
export const CURRENCY = `(?:(?:us|ca|au|nz|hk|[cars])?\\$|(?!¢)\\p{Sc}|(?:${CODES}|${LOCAL_SIGNS})\\.?)`;

const NUMBER = new RegExp(
  `^(?<before>(?:[-+(% ]|${CURRENCY})*)(?<digits>[.,]?\\d(?:[\\d.,' ’]*\\d)?)(?:[.,]-?)?(?<exponent>e[-+]?\\d{1,3})?` +
    `(?<after>(?:[-)% ]|${CURRENCY})*)$`,
  "iu",
);
const BARE = /^\d{1,15}$/;
/** Thousands, or the Indian lakhs and crores, all set off by one mark. */
const GROUPED = /^[1-9]\d{0,2}([.,' ’])\d{3}(?:\1\d{3})*$|^[1-9]\d?([, ])(?:\d{2}\2)+\d{3}$/;

function valueWith(mark: string, digits: string, exponent: number): number | undefined {
  const [units, decimals = "", more] = digits.split(mark);
  if (more !== undefined || /\D/.test(decimals) || (/\D/.test(units) && !GROUPED.test(units)))
    return undefined;
  // Shifting the exponent, not dividing by 100, gives the very double of the decimal.
  return Number(`${units.replace(/\D/g, "") || 0}.${decimals || 0}e${exponent}`);
}

/** Takes tidied text. With `inPercent`, it counts as a percentage even without the sign. */
export function parseNumberText(text: string, inPercent = false): NumberText | undefined {
  if (!inPercent && BARE.test(text))
    return { withPoint: +text, withComma: +text, isPercent: false, isMoney: false };
  const parts = text.length <= 60 ? NUMBER.exec(text)?.groups : undefined;
  if (!parts) return undefined;
  const marks = `${parts.before}#${parts.after}`.replace(/[^-+()%#]/g, "");
  const sign = marks.replace("%", "");
  if (!["#", "+#", "-#", "#-", "(#)"].includes(sign)) return undefined;

  const isPercent = sign !== marks;
  const exponent = Number(parts.exponent?.slice(1) ?? 0) - (isPercent || inPercent ? 2 : 0);
  const signed = (value: number | undefined): number | undefined =>
    value && (/[-(]/.test(sign) ? -value : value);
  let withPoint = signed(valueWith(".", parts.digits, exponent));
  let withComma = signed(valueWith(",", parts.digits, exponent));
  if (withPoint === undefined && withComma === undefined) return undefined;
  // Nobody groups the thousands of a rate or a mantissa: "6,125%" is six and an eighth.
  if (withPoint !== undefined && withComma !== undefined && (isPercent || inPercent || parts.exponent)) {
    if (parts.digits.includes(",")) withPoint = undefined;
    else if (parts.digits.includes(".")) withComma = undefined;
  }
  return { withPoint, withComma, isPercent, isMoney: /[^-+()% ]/.test(parts.before + parts.after) };
}
