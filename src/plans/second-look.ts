import { splitTerm } from "../cells/read/number";
import { shown, shownPercent } from "../engine/errors";
import { LARGE_LOAN } from "../engine/limits";
import { applying, type Applying } from "../engine/lists";
import type { Answer, Answers, Question } from "./form/questions";
import type { Entries, Note } from "./plan";

/** Few loans, funds or markets have an annual rate outside these. */
const [LOWEST, HIGHEST] = [-0.02, 0.5];
/** A rate above 0 and under this was probably typed as a fraction: 0.06 for 6%. */
const FRACTION = 0.0025;

/** Up to these, a sum was probably meant as per cent: a charge made once, one with every payment, and a part of the amount. */
const [POINTS, REGULAR_POINTS, PER_CENT] = [10, 1, 100];

/** Few loans run for more years than this, and few rates are fixed for as many. */
const [MOST_YEARS, MOST_FIXED_YEARS] = [50, 15];
/** Beside a term of this many years, another length of few months was probably meant in years. */
const LONG_TERM = 10;
/** A lifetime cap is seldom more points than this, and an index's floor seldom higher than that. */
const [WIDEST_CAP, HIGHEST_FLOOR] = [0.06, 0.1];
/** The fields in points that are seldom under a quarter of one. */
const IN_POINTS = ["margin", "firstCap", "periodicCap", "lifetimeCap", "rateCeiling", "points", "pik"];

/** Warnings on entries that were probably mistyped. Every plan has these without asking. */
export function probableSlips(questions: readonly Question[], answers: Answers, entries: Entries): Note[] {
  return [
    ...improbableEntries(questions, answers),
    ...improbableSums(questions, answers),
    ...questions.flatMap((question) => improbableLength(question, answers, entries[question.key])),
    ...improbableLimits(answers),
  ];
}

/** The notes that apply. A bare sentence is a warning. */
export function notesOf(...notes: Applying<Note | string>): Note[] {
  return applying(...notes).map((note) =>
    typeof note === "string" ? { tone: "warning", text: note } : note,
  );
}

export function isProbable(annualRate: number): boolean {
  return annualRate >= LOWEST && annualRate <= HIGHEST;
}

/** A warning if an annual rate is improbable. `slip` is a sentence on what was probably mistyped. */
export function improbableRate(label: string, annualRate: number | undefined, slip: string): Note[] {
  if (annualRate === undefined || isProbable(annualRate)) return [];
  const rate = shownPercent(Number(annualRate.toFixed(4)));
  return notesOf(`${label} is ${rate}, which is unusually ${annualRate > 0 ? "high" : "low"}. ${slip}`);
}

/** Warnings on the annual rates that were typed, alone or in a list. */
export function improbableEntries(questions: readonly Question[], answers: Answers): Note[] {
  return questions.flatMap(({ key, label, bounds }) => {
    if (bounds !== "annual" && !["annualRate", "rates", ...IN_POINTS].includes(key)) return [];
    const answer = answers[key];
    const name = Array.isArray(answer) ? `A rate under ${label}` : label;
    // An index may really stand near 0, but hardly while the loan's rate is far above its margin.
    const mayBeLow =
      key === "indexRate" && !(Number(answers.annualRate) - Number(answers.margin ?? 0) > 0.02);
    const warned = ratesIn(answer).flatMap((rate) => typedRate(name, rate, !mayBeLow));
    return warned.slice(0, 1);
  });
}

/** Warnings on fees and other sums so small that they were probably meant as points or per cent. */
function improbableSums(questions: readonly Question[], answers: Answers): Note[] {
  if (Number(answers.amount ?? answers.cost) < LARGE_LOAN) return [];
  return questions.flatMap(({ key, label, kind, bounds, mayBeShare }) => {
    const sum = answers[key];
    const isCharge = kind === "amount" && /fee|costs|penalty/i.test(key);
    const most = bounds === "lumpSum" ? (isCharge ? POINTS : PER_CENT) : isCharge ? REGULAR_POINTS : 0;
    if (typeof sum !== "number" || sum <= 0 || sum > most) return [];
    const mend = mayBeShare ? `write ${shown(sum)}%` : "give the amount that it comes to";
    return notesOf(
      `${label} is ${shown(sum)}, taken as an amount of money. If points or per cent were meant, ${mend}.`,
    );
  });
}

/** A bare number is read in the unit of the term, which its writer may not have had in mind. */
function improbableLength(
  { key, label, isTerm, bareUnit }: Question,
  answers: Answers,
  entry: unknown,
): Note[] {
  if (!isTerm || bareUnit || typeof entry !== "string" || splitTerm(entry).unit) return [];
  const { termUnit: unit, perYear, termLeft, term = termLeft } = answers;
  const years = Number(answers[key]) / Number(perYear);
  const looksLikeMonths =
    years > MOST_YEARS || (/For$/.test(key) && years > MOST_FIXED_YEARS && years % 6 === 0);
  const isBesideLongTerm = key !== "term" && Number(term) / Number(perYear) >= LONG_TERM;
  const looksLikeYears =
    isBesideLongTerm && Number(entry) === years * 12 && Number(entry) <= 40 && years % 1 !== 0;
  const [read, meant] = unit === "years" ? ["years", "months"] : ["months", "years"];
  return notesOf(
    (unit === "years" ? looksLikeMonths : looksLikeYears) &&
      `${label} was read as ${entry.trim()} ${read}. Write “${entry.trim()} ${meant}” if that was meant, or else “${entry.trim()} ${read}”.`,
  );
}

function improbableLimits({ lifetimeCap, indexFloor, annualRate }: Answers): Note[] {
  const [cap, first] = [Number(lifetimeCap), Number(annualRate)];
  return notesOf(
    cap > Math.max(WIDEST_CAP, first) &&
      `Lifetime cap is in points above the first rate, so the rate may reach ${shownPercent(first + cap)}. If ${shownPercent(cap)} is the most that it may be, give that as the highest rate.`,
    Number(indexFloor) > HIGHEST_FLOOR &&
      `Index floor is ${shownPercent(Number(indexFloor))}, which is unusually high. For basis points, add bp.`,
  );
}

/** A fee on the balance is easily taken for an annual one, as every other rate of a form is. */
export function feeOnBalanceNotes({ feeOnBalance, perYear }: Answers): Note[] {
  if (typeof feeOnBalance !== "number" || feeOnBalance === 0 || perYear === 1) return [];
  const annual = shownPercent(feeOnBalance * Number(perYear));
  const text = `The fee on the balance is ${shownPercent(feeOnBalance)} with every payment, which is ${annual} a year.`;
  return [{ tone: "info", text }];
}

/** A verdict that rests on a probable slip comes after the warning, and is not green. */
export function afterSlips(slips: Note[], notes: Note[] = []): Note[] {
  const isDoubted = ({ tone }: Note): boolean => slips.length > 0 && tone === "success";
  return [...slips, ...notes.map((note): Note => (isDoubted(note) ? { ...note, tone: "info" } : note))];
}

function ratesIn(answer: Answer | undefined): number[] {
  const rates: unknown[] = Array.isArray(answer) ? answer.map((row) => [row].flat().at(-1)) : [answer];
  return rates.filter((rate) => typeof rate === "number");
}

function typedRate(label: string, rate: number, mayBeFraction: boolean): Note[] {
  if (mayBeFraction && rate > 0 && rate < FRACTION) {
    const [typed, meant] = [rate, rate * 100].map(shownPercent);
    return notesOf(
      `${label} is ${typed}, which is unusually low. Rates are in per cent: was ${meant} meant?`,
    );
  }
  const slip =
    rate > 0
      ? "Rates are in per cent a year: check for a lost decimal point, or basis points."
      : "Check its sign.";
  return improbableRate(label, rate, slip);
}
