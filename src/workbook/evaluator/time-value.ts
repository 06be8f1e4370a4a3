import { type Builtins, numbersIn, numeric } from "./functions";
import { fail, NUM, toNumber } from "./values";

const growth = (rate: number, periods: number): number => Math.exp(periods * Math.log1p(rate));

/** What 1 a period is worth now. expm1 keeps the digits of a rate near zero. */
function annuity(rate: number, periods: number, inAdvance = 0): number {
  return rate === 0
    ? periods
    : (-Math.expm1(-periods * Math.log1p(rate)) / rate) * (inAdvance ? 1 + rate : 1);
}

const pv = (rate: number, periods: number, payment: number, end = 0, inAdvance = 0): number =>
  -payment * annuity(rate, periods, inAdvance) - (end && end * growth(rate, -periods));
const npv = (rate: number, amounts: number[]): number =>
  amounts.reduceRight((later, amount) => (later + amount) / (1 + rate), 0);

/** The rate nearest to `guess` at which `gap` changes sign: it looks ever further each way, then bisects. */
function solve(gap: (rate: number) => number, guess: number): number {
  const signAt = (force: number): number => Math.sign(gap(Math.expm1(force)));
  let near = Math.log1p(guess);
  const sign = signAt(near);
  if (sign === 0) return guess;
  const steps = Array.from({ length: 16 }, (_, doublings) => 2 ** doublings / 1024);
  let far =
    steps.flatMap((step) => [near + step, near - step]).find((force) => signAt(force) === -sign) ?? fail(NUM);
  for (let halvings = 0; halvings < 80; halvings++) {
    const middle = (near + far) / 2;
    if (signAt(middle) === sign) near = middle;
    else far = middle;
  }
  return Math.expm1(far);
}

export const FINANCIAL: Builtins = {
  PV: numeric(pv),
  FV: numeric(
    (rate, periods, payment, now = 0, inAdvance = 0) =>
      (pv(rate, periods, payment, 0, inAdvance) - now) * growth(rate, periods),
  ),
  PMT: numeric(
    (rate, periods, now, end = 0, inAdvance = 0) =>
      (pv(rate, periods, 0, end) - now) / annuity(rate, periods, inAdvance),
  ),
  NPER: numeric((rate, payment, now, end = 0, inAdvance = 0) => {
    const paid = inAdvance ? payment * (1 + rate) : payment;
    return rate === 0
      ? -(now + end) / paid
      : Math.log1p((-(now + end) * rate) / (paid + now * rate)) / Math.log1p(rate);
  }),
  RATE: numeric((periods, payment, now, end = 0, inAdvance = 0, guess = 0.1) =>
    solve((rate) => pv(rate, periods, payment, end, inAdvance) - now, guess),
  ),
  NPV: ([rate, ...amounts]) => npv(toNumber(rate), numbersIn(amounts)),
  IRR([range, guess = 0.1]) {
    const amounts = numbersIn([range]);
    return amounts.some(Boolean) ? solve((rate) => npv(rate, amounts), toNumber(guess)) : NUM;
  },
};

const DAY = 86_400_000;

/** Serials before March 1900 are a day off Excel's, which counts a 29 February in that year. */
export function dateFunctions(date1904 = false): Builtins {
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const dateOf = (serial: number): Date =>
    serial < 0 ? fail(NUM) : new Date(epoch + Math.floor(serial) * DAY);
  const serialOf = (year: number, month: number, day: number): number => {
    const time = Date.UTC(year, month, day);
    return time >= epoch && time < Date.UTC(10_000, 0) ? (time - epoch) / DAY : fail(NUM);
  };
  const inMonth = (date: Date, months: number, day: number): number => {
    const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + Math.trunc(months)];
    return Math.min(serialOf(year, month, day), serialOf(year, month + 1, 0));
  };
  return {
    DATE: numeric((year, month, day) =>
      serialOf(year < 1900 ? year + 1900 : year, Math.trunc(month) - 1, day),
    ),
    YEAR: numeric((serial) => dateOf(serial).getUTCFullYear()),
    MONTH: numeric((serial) => dateOf(serial).getUTCMonth() + 1),
    DAY: numeric((serial) => dateOf(serial).getUTCDate()),
    EDATE: numeric((serial, months) => inMonth(dateOf(serial), months, dateOf(serial).getUTCDate())),
    EOMONTH: numeric((serial, months) => inMonth(dateOf(serial), months, 31)),
    WORKDAY([start, count, ...lists]) {
      const [days, holidays] = [Math.trunc(toNumber(count)), numbersIn(lists).map(Math.floor)];
      let serial = Math.floor(toNumber(start));
      for (let left = Math.abs(days); left > 0;) {
        serial += Math.sign(days);
        const isWeekend = [0, 6].includes(dateOf(serial).getUTCDay());
        if (!isWeekend && !holidays.includes(serial)) left--;
      }
      return serial;
    },
  };
}
