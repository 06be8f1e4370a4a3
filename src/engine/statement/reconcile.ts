import { isoDate } from "../dates/civil";
import type { DayCountName } from "../dates/day-counts";
import { invalid, noAnswer, phrase, shownPercent } from "../errors";
import { checkRate } from "../limits";
import { applying } from "../lists";
import { type Attempt, bestAttempt, type StatementTerms } from "./attempts";
import { fallIn, gapsIn, tidy } from "./balances";
import { ROWS_RUNNING } from "./candidates";
import { chargesOf } from "./charges";
import { refuseDoubts } from "./doubts";
import type { Rounding } from "./estimates";
import { differenceIn, type Verdict } from "./judge";
import { nearestTry, type OddDays, type Reading, type Steps } from "./search";

export type { StatementTerms };

/** Under ten seconds of a search. It is counted, not timed, so that every machine gives the same answer. */
const MOST_WORK = 45e6;

/** How a lender works out its interest, as options of a dated schedule or a ledger. */
export interface LenderConventions extends Partial<OddDays> {
  annualRate: number;
  /** Rows of date and new rate. */
  rates: [number, number][];
  dayCount: DayCountName;
  interestRounding: Rounding;
  /** Times a year, or 0 for none. */
  compounding: number;
  /** Set where each regular period counts as 1/perYear whatever its dates, which only a schedule follows. */
  perYear?: number;
}

export interface ProofRow {
  date: number;
  stated: number;
  calculated: number;
  difference: number;
  /** In force at the row's end. */
  rate: number;
  /** The stated less the calculated balance, where the statement has payments or principal. */
  unexplained?: number;
}

export interface Reconciliation extends LenderConventions {
  /** The rows with interest, after the opening, and any other whose balance does not follow. */
  rows: number;
  rowsMatched: number;
  rateChanges: number;
  firstMiss: number | undefined;
  /** Stated less calculated, summed. */
  overcharge: number;
  /** The stated less the calculated balance, summed, where the statement has payments or principal. */
  unexplained?: number;
  /** The date of a first row whose interest did not begin at the opening, and so was not judged. */
  notJudged?: number;
  /** The options of XSCHEDULE or LEDGER that follow the statement. */
  formula: string;
  decimals: number;
  proof: ProofRow[];
  /** Other conventions that fit just as well. */
  alternatives: LenderConventions[];
}

/** The answer, with the working behind it. */
export interface Explained extends Pick<Attempt, "rows" | "money" | "ties"> {
  answer: Reconciliation;
  reading: Reading;
}

export function* explain(terms: StatementTerms): Generator<void, Explained> {
  const search = searched(terms);
  for (let work = 0; work <= MOST_WORK; yield) {
    const step = search.next();
    if (step.done) return step.value;
    work += step.value ?? 0;
  }
  throw noAnswer("tooMuchWork")`{statement} has too many rows that differ, or new rates, to search at once.
    Check it in parts.`;
}

function* searched(terms: StatementTerms): Steps<Explained> {
  const { annualRate } = terms;
  if (annualRate !== undefined) checkRate("annualRate", annualRate, 52);
  const best = yield* bestAttempt(terms);
  if (!best) {
    throw invalid("missing")`{statement} has no row with interest after its opening. Give more rows, or
      open it with {startDate} and {pv}.`;
  }
  const { rows, money, readings } = best;
  const [reading] = readings;
  if (!reading) refuse(yield* nearestTry(chargesOf(rows, money), money), annualRate);
  if (reading.misses * 2 > reading.verdicts.length) refuse(reading, annualRate);
  // A row that does not add up is wrong under any convention.
  if (best.gaps === 0) yield* refuseDoubts(best);
  return explained(best);
}

function explained({ rows, money, decimals, readings, ties }: Attempt): Explained {
  const [found] = readings;
  const judged = new Map(found.verdicts.map((verdict) => [verdict.charge.row, verdict]));
  const missed = found.verdicts.filter(differenceIn);
  const gaps = gapsIn(rows, money, new Set(missed.map(({ charge }) => charge.row)));
  const hasPayments = rows.some(({ repaid }) => repaid !== undefined);
  let rate = found.rates[0][1];
  const verdicts = rows.flatMap(({ date }, row): Verdict | [] => {
    rate = judged.get(row)?.rate ?? rate;
    const charge = { row, from: date, to: date, stated: 0, stretches: [] };
    return judged.get(row) ?? (gaps[row] ? { charge, pieces: [], rate, calculated: 0 } : []);
  });
  const proof = verdicts.map(({ charge: { row, to, stated }, calculated, rate }) => ({
    date: to,
    stated: money.figure(stated),
    calculated: money.checkedFigure(calculated),
    difference: money.figure(stated - calculated),
    rate,
    ...(hasPayments && { unexplained: money.figure(gaps[row]) }),
  }));
  const misses = proof.filter(({ difference, unexplained }) => difference || unexplained);
  const over = missed.reduce((sum, verdict) => sum + differenceIn(verdict), 0);
  const [conventions, ...alternatives] = distinct(readings.map(conventionsOf));
  const answer = {
    ...conventions,
    rows: proof.length,
    rowsMatched: proof.length - misses.length,
    rateChanges: found.changes,
    firstMiss: misses[0]?.date,
    overcharge: money.checkedFigure(over),
    ...(hasPayments && { unexplained: money.checkedFigure(gaps.reduce((sum, gap) => sum + gap)) }),
    ...(found.unjudged && { notJudged: found.unjudged.to }),
    formula: formulaOf(conventions, decimals, ties),
    decimals,
    proof,
    alternatives,
  };
  // Each row now repays just what the answer took it to, so that a sheet can work the gaps out again.
  const settled = rows.map(({ date, interest, balance, repaid }, at) => {
    const fall = fallIn(rows[at], rows[at - 1]);
    const isChecked = hasPayments && !isNaN(fall);
    return { date, interest, balance, repaid: isChecked ? tidy(fall + money.figure(gaps[at])) : repaid };
  });
  return { answer, reading: { ...found, verdicts }, rows: settled, money, ties };
}

function conventionsOf({ rates, clock, rounding, compounding, odd }: Reading): LenderConventions {
  return {
    annualRate: rates[0][1],
    rates: rates.slice(1).map(([date, rate]) => [date, rate]),
    dayCount: clock.dayCount,
    interestRounding: rounding,
    compounding,
    ...(clock.perYear && { perYear: clock.perYear }),
    ...odd,
  };
}

function distinct(all: LenderConventions[]): LenderConventions[] {
  const keys = all.map((each) =>
    [each.annualRate, each.dayCount, each.interestRounding, each.compounding].join(),
  );
  return all.filter((_, at) => keys.indexOf(keys[at]) === at);
}

/** The day count is always named, since the two functions' defaults differ. Dates are text, as an array constant needs. */
function formulaOf(found: LenderConventions, decimals: number, ties: StatementTerms["ties"]): string {
  const rates = found.rates.map(([date, rate]) => `"${isoDate(date)}",${rate}`);
  return applying(
    `"dayCount","${found.dayCount}"`,
    found.interestRounding !== "nearest" && `"interestRounding","${found.interestRounding}"`,
    found.compounding && `"compounding",${found.compounding}`,
    found.oddDays && `"oddDays","${found.oddDays}","oddDayCount","${found.oddDayCount}"`,
    decimals !== 2 && `"decimals",${decimals}`,
    ties === "even" && '"ties","even"',
    rates.length > 0 && `"rates",{${rates.join(";")}}`,
  ).join(",");
}

/** A poor fit must never pass for an explanation. */
function refuse({ rates, clock, misses, verdicts }: Reading, given: number | undefined): never {
  const rows = verdicts.length;
  const tried = phrase`The nearest try, ${shownPercent(rates[0][1])} under ${clock.dayCount},
    matches ${rows - misses} of ${rows} rows`;
  if (given === undefined && misses * 2 <= rows) {
    throw noAnswer("tooFewRows")`{statement} has no ${ROWS_RUNNING} rows running that one rate explains.
      ${tried}. Give {annualRate}, or more rows.`;
  }
  const mend = given === undefined ? phrase`give {annualRate}` : phrase`leave {annualRate} out`;
  throw noAnswer("poorFit")`{statement} fits no convention. ${tried}.
    Check that the balances hold no fees and that no row is missing, or ${mend}.`;
}
