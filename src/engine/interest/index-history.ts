import { type BusinessCalendar, businessCalendar, type CalendarTerms } from "../dates/business-calendar";
import { checkDate, isoDate } from "../dates/civil";
import { invalid, shownPercent } from "../errors";
import { withoutResidue } from "../exact/meant";
import { checkCount, checkPositive, checkRate } from "../limits";
import { inOrder } from "../lists";
import { firstWhere, remembering } from "../lookups";

type Fixings = readonly (readonly [date: number, fixing: number])[];

export type FixingName = "advance" | "simple" | "compounded";

/** The clause of a credit agreement that sets a floating rate. The loan's own rates are then margins. */
export interface IndexTerms {
  /** Rows of (date, fixing) in any order, or one rate for every date. */
  index?: number | Fixings | IndexHistory;
  /** Default "advance": one fixing a period. The others average an overnight rate, in arrears. */
  fixing?: FixingName;
  /** In business days. */
  lookback?: number;
  /** Whether each fixing is weighted by the days of its own date. */
  shift?: boolean;
  /** A period's last so many business days repeat the fixing of the one before them. */
  lockout?: number;
  /** The least that each fixing counts for. */
  indexFloor?: number;
  /** The annual index rate goes to the nearest multiple of this. */
  roundTo?: number;
}

/** No loan takes a higher annual rate: 100% a week. */
const HIGHEST_RATE = 52;
/** A larger `roundTo` is taken for a percentage typed without its % sign, such as 0.125. */
const COARSEST_STEP = 0.05;
/** In business days, which are counted one by one for every period. */
const LONGEST_LOOKBACK = 90;

/** An index's fixings, checked and in order of date. Many loans may share one, and then walk its calendar only once. */
export class IndexHistory {
  private readonly rows: Fixings;
  private readonly byCalendar = new Map<string, FixingDays>();

  /** From rows of (date, fixing) in any order, or one rate for every date. */
  constructor(index: number | Fixings) {
    const isOneRate = typeof index === "number";
    this.rows = isOneRate ? [[-Infinity, index]] : inOrder(index);
    this.rows.forEach(([date, fixing], at) => {
      checkRate("index", fixing, HIGHEST_RATE);
      const before = this.rows[at - 1];
      if (isOneRate || checkDate("index", date) !== before?.[0] || fixing === before[1]) return;
      throw invalid("twoRates")`{index} has both ${shownPercent(before[1])} and ${shownPercent(fixing)} on
        ${isoDate(date)}. Keep one.`;
    });
  }

  /** The latest fixing on or before a date. */
  on(date: number): number {
    const { rows } = this;
    const known = firstWhere(0, rows.length, (at) => rows[at][0] > date);
    if (known > 0) return withoutResidue(rows[known - 1][1]);
    const first = rows.length > 0 ? `Its first is on ${isoDate(rows[0][0])}` : "It is empty";
    throw invalid("noFixing")`{index} has no fixing on or before ${isoDate(date)}.
      ${first}: add earlier fixings.`;
  }

  daysOf(terms: CalendarTerms): FixingDays {
    const key = `${terms.calendar} ${terms.holidays}`;
    const days = this.byCalendar.get(key) ?? new FixingDays(this, businessCalendar(terms));
    this.byCalendar.set(key, days);
    return days;
  }
}

/** A business day. It remembers the one after it, so that a walk looks nothing up twice. */
interface FixingDay {
  readonly date: number;
  readonly fixing: number;
  next: FixingDay | undefined;
}

/** An index's fixings by the business days of one calendar. */
export class FixingDays {
  private readonly on: (date: number) => FixingDay;

  constructor(
    history: IndexHistory,
    private readonly calendar: BusinessCalendar,
  ) {
    this.on = remembering((date): FixingDay => ({ date, fixing: history.on(date), next: undefined }));
  }

  /** So many business days before a date, counted from the business day on or before it. */
  before(date: number, lookback: number): FixingDay {
    return this.on(this.calendar.shift(date + 1, -1 - checkCount("lookback", lookback, 0, LONGEST_LOOKBACK)));
  }

  after(day: FixingDay): FixingDay {
    return (day.next ??= this.on(this.calendar.shift(day.date, 1)));
  }
}

export function checkRateStep(roundTo: number): number {
  if (checkPositive("roundTo", roundTo) > 1e-12 && roundTo <= COARSEST_STEP) return roundTo;
  throw invalid("rateOutOfRange")`{roundTo} is ${roundTo}, which means ${shownPercent(roundTo)}.
    Give a step such as 0.125%, and at most ${shownPercent(COARSEST_STEP)}.`;
}
