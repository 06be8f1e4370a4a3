import { applying, listOf } from "../../../engine/lists";
import { above, below, f, type Formula, here, named, range } from "../../../workbook/formula";
import { type Part, working } from "../../../workbook/formula-kit";
import type { Line } from "../../../workbook/spec";
import { inAllRows } from "../../sheet/proofs";
import type { Loan } from "../loan";
import { column, plainColumn } from "./columns";

/** The ids of the columns that an APR rests on, and what the borrower receives on the start date. */
export interface Flows {
  /** It is filled in the rows in use. */
  key: string;
  date: string;
  paid: string;
  /** Later advances, which stand in `paid` as negative amounts. */
  drawn?: string | false;
  received: Formula;
  /** An annual rate to search from. */
  guess: Formula;
}

const TRIALS = 10;
const IS_IN_WEEKS = f`MOD(24,PerYear)>0`;

/** The APR on dates that are not whole periods from the start. XIRR counts days, which neither rule does. */
export function datedCost({ given }: Loan, flows: Flows): Part & { formula: Formula } {
  const isUS = given.rule === "US";
  const [date, day, reached] = [here(flows.date), here("aprDay"), here("aprReached")];
  // Both rules count whole months, or years or weeks, back from the payment, and then the days that are left.
  const late = f`(${day}<DAY(StartDate))`;
  const months = f`${late}+(PerYear=1)*MOD(MONTH(${date})-MONTH(StartDate)-${late},12)`;
  const onDay = f`EDATE(DATE(YEAR(StartDate),1,${day}),MONTH(StartDate)-1+${months})`;
  const back = f`IF(${IS_IN_WEEKS},StartDate+MOD(${date}-StartDate,7),${onDay})`;
  const time = (isUS ? unitPeriods : years)(date, reached);
  const times = range("aprTime");
  const discount = (force: Formula): Formula =>
    isUS ? f`EXP(-${force}*INT(${times}))/(1+MOD(${times},1)*(EXP(${force})-1))` : f`EXP(-${force}*${times})`;
  const miss = (force: Formula): Formula => {
    const worth = (id: string): Formula => f`SUMPRODUCT(${range(id)},${discount(force)})`;
    const drawn = flows.drawn ? worth(flows.drawn) : undefined;
    return f`LN((${worth(flows.paid)}+${drawn})/(${flows.received}+${drawn}))`;
  };
  const rate = f`(EXP(${trialAt(TRIALS)})-1)*${isUS && f`PerYear`}`;
  return {
    columns: [
      column("aprDay", isUS ? scheduledDay(flows.date, given.perYear === 24) : startingDay(date), flows.key),
      column("aprReached", back, flows.key),
      plainColumn("aprTime", f`IF(${here(flows.key)}="",0,${time})`),
    ],
    workings: applying(isUS && latestDay(date), search(miss, f`${flows.guess}/${isUS && f`PerYear`}`)),
    formula: f`IFERROR(IF(ABS(${missAt(TRIALS)})<SearchGap,${rate},"none"),"none")`,
  };
}

const isMonthEnd = (date: Formula): Formula => f`DAY(${date}+1)=1`;
const monthsBetween = (from: Formula, to: Formula): Formula => f`ROUND((${to}-${from})*12/365.25,0)`;

/** From the 31st, the last day of a shorter month is a whole month on. */
function startingDay(date: Formula): Formula {
  return f`IF(${isMonthEnd(date)},MAX(DAY(${date}),DAY(StartDate)),DAY(${date}))`;
}

/** Under Regulation Z the end of a short month stands for the day that the payments beside it show. */
function scheduledDay(id: string, isTwiceMonthly: boolean): Formula {
  const [date, next, before] = [here(id), below(id), f`N(${above("aprDay")})`];
  const ofStart = f`IF(AND(DAY(StartDate+1)>1,DAY(StartDate)>=DAY(${date})),DAY(StartDate),31)`;
  const ofSeries = f`IF(AprLatestDay>=28,AprLatestDay,${ofStart})`;
  const ofNext = f`IF(AND(${isMonthEnd(next)},DAY(${next})<31),${ofSeries},DAY(${next}))`;
  const ahead = f`IF(${next}="",(${before}=0)*DAY(StartDate),${ofNext})`;
  // Twice a month, the payments beside it are those a month away.
  const lastUpTo = (day: Formula): Formula => f`DAY(INDEX(${range(id)},MATCH(${day},${range(id)},1)))`;
  const [earlier, later] = isTwiceMonthly
    ? [f`IFERROR(${lastUpTo(f`${date}-24`)},0)`, lastUpTo(f`${date}+31+7`)]
    : [before, ahead];
  return f`IF(${isMonthEnd(date)},MAX(DAY(${date}),IF(${earlier}>=28,${earlier},${later})),DAY(${date}))`;
}

function latestDay(date: Formula): Line {
  const latest = f`SUMPRODUCT(MAX(DAY(${date})*((DAY(${date}+1)>1)+(DAY(${date})=31))))`;
  return working("AprLatestDay", "APR: latest due day that no short month cuts", "count", inAllRows(latest));
}

/** Annex I of the EU's directives. */
function years(date: Formula, reached: Formula): Formula {
  const whole = f`IF(${IS_IN_WEEKS},(${date}-${reached})/364,${monthsBetween(reached, date)}/12)`;
  return f`${whole}+(${reached}-StartDate)/(${reached}-EDATE(${reached},-12))`;
}

/** Appendix J of Regulation Z. What whole years leave is months over 12 if it is whole months, and else days over 365. */
function unitPeriods(date: Formula, reached: Formula): Formula {
  const isWhole = f`OR(DAY(${reached})=DAY(StartDate),${isMonthEnd(f`IF(DAY(${reached})<DAY(StartDate),${reached},StartDate)`)})`;
  const left = f`IF(${isWhole},${monthsBetween(f`StartDate`, reached)}/12,(${reached}-StartDate)/365)`;
  const odd = f`IF(PerYear=1,${left},(${reached}-StartDate)/360)`;
  return f`PerYear*IF(${IS_IN_WEEKS},(${date}-StartDate)/364,${monthsBetween(reached, date)}/12+${odd})`;
}

const trialAt = (place: number): Formula => named(`AprTrial${place}`);
const missAt = (place: number): Formula => named(`AprMiss${place}`);

/** A secant search for the logarithm of 1 plus the rate, against which the miss is nearly a straight line. */
function search(miss: (force: Formula) => Formula, guess: Formula): Line[] {
  return listOf(TRIALS, (last) => {
    const [trial, missed, place] = [trialAt(last), missAt(last), last + 1];
    const secant = f`${trial}-${missed}*(${trial}-${trialAt(last - 1)})/(${missed}-${missAt(last - 1)})`;
    const next = [guess, f`${trial}+1/100`][last] ?? f`IF(ABS(${missed})<SearchGap,${trial},${secant})`;
    return [
      working(`AprTrial${place}`, `APR, trial ${place}`, "number", next),
      working(`AprMiss${place}`, `APR, miss ${place}`, "number", miss(trialAt(place))),
    ];
  }).flat();
}
