import { isoDate } from "../../engine/dates/civil";
import { firstFew, shownPercent } from "../../engine/errors";
import type { RoundingTerms } from "../../engine/exact/money";
import { applying } from "../../engine/lists";
import type { Explained, LenderConventions } from "../../engine/statement/reconcile";
import type { Conventions, Note } from "../plan";
import { improbableRate, notesOf } from "../second-look";
import { DAY_COUNT_WORDS } from "../sheet/notes";
import { shownAmount } from "../wording";
import { actionsFor } from "./actions";

const COMPOUNDINGS: Record<number, string> = { 1: "yearly", 2: "half-yearly", 12: "monthly", 365: "daily" };
/** The most items that a sentence names. */
const MOST_NAMED = 4;
/** Under this share of the rows, an answer is offered as a guess. */
const GOOD_FIT = 0.8;

/** The rate, the day count, the compounding and the rounding, a phrase each. */
function phrasesOf(found: LenderConventions, decimals: number): string[] {
  const [units, rest] = decimals === 2 ? ["cents", "cents"] : ["interest", "fractions"];
  const rounding = {
    nearest: `${units} rounded to nearest`,
    stretch: `${units} rounded at each change of balance or rate`,
    down: `${units} rounded down`,
    carry: `${rest} carried forward`,
  };
  return [
    shownPercent(found.annualRate) + (found.rates.length > 0 ? " at first" : ""),
    found.perYear
      ? `${found.perYear} equal periods a year (${found.dayCount})`
      : DAY_COUNT_WORDS[found.dayCount],
    found.compounding ? `compounded ${COMPOUNDINGS[found.compounding]}` : "not compounded",
    rounding[found.interestRounding] + (found.oddDays ? ", odd days charged apart" : ""),
  ];
}

const someOf = (items: string[], between = ", "): string => firstFew(items, MOST_NAMED).join(between);

export function fitsPoorly({ rows, proof }: Explained["answer"]): boolean {
  return proof.filter(({ difference }) => difference === 0).length < rows * GOOD_FIT;
}

/** The answer in a sentence, then whatever the reader should know before relying on it. */
export function notesOn(
  explained: Explained,
  isRateGiven: boolean,
  rounding: RoundingTerms,
  conventions: Conventions,
): Note[] {
  const { answer } = explained;
  const { rows, rowsMatched, rates, proof, decimals } = answer;

  const own = phrasesOf(answer, decimals);
  const sentence = own.filter((_, at) => at !== 2 || answer.compounding).join(", ");
  const isDoubtful = fitsPoorly(answer);
  const verdict = `${sentence}: ${rowsMatched} of ${rows} ${rows === 1 ? "row matches" : "rows match"}.`;
  const changes = rates.map(([date, rate]) => `${shownPercent(rate)} from ${isoDate(date)}`);
  const misses = proof
    .filter(({ difference }) => difference !== 0)
    .map(
      ({ date, difference }) =>
        `${shownAmount(difference, decimals)} too ${difference > 0 ? "much" : "little"} on ${isoDate(date)}`,
    );
  const gaps = proof.flatMap(({ date, unexplained: gap }) =>
    gap ? `${shownAmount(gap, decimals)} too ${gap > 0 ? "high" : "low"} on ${isoDate(date)}` : [],
  );
  const unchecked = uncheckedRow(explained);
  const details = applying(
    changes.length > 0 && `Then ${someOf(changes)}.`,
    misses.length > 0 &&
      `${isDoubtful ? "On that reading the" : "The"} lender charged ${someOf(misses, "; ")}.`,
    gaps.length > 0 && `For what was paid, the balance is ${someOf(gaps, "; ")}.`,
    gaps.length > rows / 2 && "The payments may hold fees or insurance that no column shows.",
    ...cautions(explained, isRateGiven),
  );

  const differences = answer.alternatives.map((other) =>
    phrasesOf(other, decimals).filter((phrase, at) => phrase !== own[at]),
  );
  // A reading that only joins others which are named says nothing new.
  const singles = differences.filter(({ length }) => length === 1).flat();
  const others = differences
    .filter((phrases) => phrases.length === 1 || !phrases.every((phrase) => singles.includes(phrase)))
    .map((phrases) => phrases.join(" and "));
  const isWrong = rowsMatched < rows || contradictsGivenRate(explained, isRateGiven);
  return notesOf(
    {
      tone: isWrong ? "warning" : unchecked ? "info" : "success",
      text: isDoubtful ? `No convention fits well. The nearest is ${verdict}` : verdict,
      details,
      actions: isDoubtful ? undefined : actionsFor(explained, rounding, conventions),
    },
    unchecked,
    improbableRate(
      "The rate found",
      isRateGiven ? undefined : answer.annualRate,
      "Check that the Interest column holds no payments or fees, and the order of day and month.",
    ),
    others.length > 0 && {
      tone: "info",
      text: `These rows fit equally well with ${someOf(others, "; ")}. The plainest reading is shown.`,
    },
  );
}

function contradictsGivenRate({ answer }: Explained, isRateGiven: boolean): boolean {
  const fits = ({ rate, difference }: (typeof answer.proof)[number]): boolean =>
    rate === answer.annualRate && difference === 0;
  return isRateGiven && !answer.proof.some(fits);
}

function uncheckedRow({ answer: { notJudged }, rows: [opening] }: Explained): string | undefined {
  const isOpening = notJudged === undefined;
  if (isOpening && !opening.interest) return undefined;
  const why = isOpening
    ? "its row only opens the statement. Give the start date and opening balance to check it too."
    : "it did not begin to run on the day that the statement opens.";
  return `The interest of ${isoDate(notJudged ?? opening.date)} was not checked: ${why}`;
}

function cautions(explained: Explained, isRateGiven: boolean): (string | false)[] {
  const { answer, reading } = explained;
  const ends = [answer.proof[0], answer.proof[answer.rows - 1]];
  return [
    contradictsGivenRate(explained, isRateGiven) && "The rate that you gave explains no whole row.",
    ends.some(({ difference }) => difference !== 0) &&
      "A change of rate within the first or the last row would look the same. Ask whether there was one.",
    answer.unexplained === undefined && "No payments were read, so only the interest was checked.",
    Boolean(reading.verdicts[0].fraction) &&
      "It opens with a fraction carried from earlier, so a plan that starts here may be a cent apart.",
  ];
}
