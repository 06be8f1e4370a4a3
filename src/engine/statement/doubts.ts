// Some rows that miss may well be right. A statement that has only those gets no verdict.

import { isoDate } from "../dates/civil";
import { noAnswer, shownPercent } from "../errors";
import { ascending } from "../lists";
import { type Attempt, shows } from "./attempts";
import { allowedRates, AT_ENDS, placesOf } from "./candidates";
import type { RateChange } from "./clocks";
import { ANY_FRACTION, Estimate, leftOver, type Rounding } from "./estimates";
import { followsFreeRows, usualDaysIn } from "./first-rows";
import { differenceIn, type Verdict } from "./judge";
import { bestRates, missingAtMost } from "./rate-path";
import { estimates, type Reading, type Steps } from "./search";

/** The steps in which lenders quote rates. */
const RATE_STEPS = [0.00125, 0.001, 0.0001, 0.00001];
const MOST_QUOTED_PLACES = { simple: 7, compounded: 5 };
/** How likely a wrong figure may be to fit a quoted rate by luck: when it is the only one, and among several. */
const LUCK = { alone: 0.03, several: 0.2 };
/** Rates mostly move by quarter points, up to three points. */
const MOVES = Array.from({ length: 25 }, (_, at) => (at - 12) * 0.0025);
/** Readings that fit equally well differ little, so a few stand for all. */
const MOST_TRIED = 12;

/** Why rows that miss cannot be called wrong, if there is a reason that needs no search. */
function doubtAbout({ readings: [reading], rows }: Attempt, isRoundSum: boolean): string | undefined {
  const { verdicts, rates, compounding, clock, misses } = reading;
  const missed = verdicts.filter(differenceIn);
  const usualDays = usualDaysIn(reading);
  const first = missed[0] === verdicts[0] ? missed[0].charge : undefined;
  if (missed.some((row) => followsFreeRows(row, usualDays)))
    return "rows that charge none are not made up for";
  if (first?.stretches.length === 0) return "it is for days outside the statement";
  // Interest that joins the balance may have been rounded apart from the rest.
  const mayBeRounding = misses > 1 || !shows(rows, 4) || (rows[missed[0].charge.row].repaid ?? 0) < 0;
  if (mayBeRounding && missed.every((row) => Math.abs(differenceIn(row)) <= 2))
    return "it seems to be rounded in a way that is not searched";
  if (isRoundSum) return undefined;
  const shownAt = (at: number): number | undefined => verdicts[at] && rows[verdicts[at].charge.row].rate;
  const showsChange = (row: Verdict, at: number): boolean =>
    differenceIn(row) !== 0 && new Set([at - 1, at, at + 1].flatMap((each) => shownAt(each) ?? [])).size > 1;
  if (verdicts.some(showsChange)) return "the rate shown changes, and too few rows bear it out";
  if (first && (clock.perYear || compounding) && Math.abs((first.to - first.from) / usualDays - 1) > 0.1)
    return "the days of its odd period are not known";
  // No lender quotes such a rate. It stands in for a convention that is not searched.
  if (rates.some(([, rate]) => placesOf(rate) > MOST_QUOTED_PLACES[compounding ? "compounded" : "simple"]))
    return "no rate that a lender would quote fits the other rows";
  const isAtChange = (row: Verdict, at: number): boolean => {
    const [above, below = row] = [verdicts[at - 1], verdicts.at(at + 1)];
    if (at === 0 || !differenceIn(row) || above.rate === below.rate) return false;
    return misses === 1 || [above, below].some(differenceIn);
  };
  return verdicts.some(isAtChange) ? "the rate changes there, and may have done so twice" : undefined;
}

export function* refuseDoubts(attempt: Attempt): Steps<void> {
  const { readings, money, misses } = attempt;
  const missed = readings[0].verdicts.find(differenceIn);
  if (!missed) return;
  const date = isoDate(missed.charge.to);
  // One round sum is a charge, whatever rate it happens to fit.
  const isRoundSum = misses === 1 && money.unit > 1 && differenceIn(missed) % money.unit === 0;
  const doubt = doubtAbout(attempt, isRoundSum);
  if (doubt) {
    throw noAnswer("inDoubt")`{statement} has interest on ${date} that cannot be judged: ${doubt}.
      Check the rows before and after it apart.`;
  }
  const tried = readings.slice(0, isRoundSum ? 0 : MOST_TRIED);
  // A new rate within a row makes stretches where there were none.
  const split = tried.map((each): Reading => ({ ...each, rounding: "stretch" }));
  for (const reading of [...tried, ...split.filter((_, at) => tried[at].rounding === "nearest")]) {
    const brief = (yield* briefRateIn(reading)) ?? (misses === 1 ? moveAtAnEnd(reading) : undefined);
    if (!brief) continue;
    throw noAnswer("briefRate")`{statement} is right if the rate was ${shownPercent(brief[1])} on
      ${isoDate(brief[0])}, but too few rows show that. If it was not, the interest of ${date} is wrong.
      Ask the lender for its rates.`;
  }
}

/** A quoted rate that explains two missed rows running, or that with others as brief explains every row. */
function* briefRateIn(reading: Reading): Steps<RateChange | undefined> {
  const { verdicts, rounding, rates, odd, misses } = reading;
  const known = rates.map(([, rate]) => rate);
  for (const [at, row] of verdicts.entries()) {
    const pair = [row, verdicts[at + 1]]
      .filter((each) => each && differenceIn(each))
      .map(({ charge }) => charge);
    const [rate] = pair.length === 2 ? quotedRates(estimates(pair, reading), 0, rounding, 0) : [];
    if (rate !== undefined && placesOf(rate) < AT_ENDS.places) return [row.charge.from, rate];
  }
  const all = verdicts.map(({ charge }) => charge).filter(({ stretches }) => stretches.length > 0);
  // A first row may have odd days as well.
  for (const skipped of odd || misses > 1 ? [0, 1] : [0]) {
    const charges = all.slice(skipped);
    const rows = estimates(charges, reading);
    const brief = rows.flatMap((_, at) =>
      quotedRates(rows, at, rounding, misses > 1 ? LUCK.several : LUCK.alone),
    );
    const [candidates, limit] = [ascending(new Set([...brief, ...known])), missingAtMost(0)];
    const found = yield* bestRates({ ...reading, charges, candidates, limit, takesBriefRates: true });
    if (found) return found.find(([, rate]) => !known.includes(rate)) ?? found[1];
  }
  return undefined;
}

/** The quoted rates that explain a row and the next, or the row alone if luck hardly could. */
function quotedRates(rows: readonly Estimate[], at: number, rounding: Rounding, luck: number): number[] {
  const [low, high] = allowedRates(rows, at, rounding, at);
  const next = at + 1 < rows.length ? allowedRates(rows, at + 1, rounding, at) : [NaN, NaN];
  return RATE_STEPS.flatMap((step) => {
    const rate = Number((Math.round((low + high) / 2 / step) * step).toFixed(5));
    const isTelling =
      (high - low) / step <= luck || (luck !== LUCK.alone && rate >= next[0] && rate <= next[1]);
    return rate >= low && rate <= high && isTelling ? rate : [];
  });
}

/** A usual move of the rate, on a day within the first row or the last, that explains that row. */
function moveAtAnEnd(reading: Reading): RateChange | undefined {
  const { verdicts, rounding } = reading;
  const missed = [verdicts[0], verdicts[verdicts.length - 1]].find(differenceIn);
  if (!missed) return undefined;
  const { charge, rate } = missed;
  const row = new Estimate(charge, reading);
  const days = charge.to - charge.from;
  if (days > 366 || (row.slope * 0.0025 * LUCK.alone) / days < 1) return undefined;
  for (const other of MOVES.map((move) => rate + move)) {
    const [before, after] = missed === verdicts[0] ? [other, rate] : [rate, other];
    for (let date = charge.from + 1; date < charge.to; date++) {
      if (leftOver(charge, rounding, row.excess(before, [date, after], rounding), ANY_FRACTION))
        return [before === other ? charge.from : date, other];
    }
  }
  return undefined;
}
