import { IndexHistory } from "../../src/engine/interest/index-history";
import * as engine from "../../src/engine/loan/schedule";
import { datedSchedule, resets } from "../../src/library";
import { column, day, LOAN } from "../cells/calls";
import quantLib from "./figures/quantlib-coupons.json";

/** A made-up fixing for every day from 2023 to 2029, some of them negative. */
const DAILY = Array.from({ length: 2557 }, (_, at): [number, number] => {
  const date = day("2023-01-01") + at;
  return [date, ((((date * 37) % 911) - 100 + (date % 7) * 3) * 53) / 1e6];
});

describe("coupons equal QuantLib's, to the cent", () => {
  test.each(quantLib.loans)("$index, $options", ({ startDate, options, dates, coupons }) => {
    const terms = { ...options, index: DAILY, method: "bullet", roll: "modifiedFollowing" };
    const table = LOAN.XSCHEDULE(0.0175, 6, 123_456_789, day(startDate), terms);
    expect(column(table, "Date")).toEqual(dates);
    expect(column(table, "Interest")).toEqual(coupons.map((coupon) => Number(coupon.toFixed(2))));
  });
});

// Thursday 2 April 2026 is followed by Good Friday, a weekend and Easter Monday.
const EASTER = [
  [day("2026-03-30"), 0.01],
  [day("2026-03-31"), 0.02],
  [day("2026-04-01"), 0.03],
  [day("2026-04-02"), 0.04],
  [day("2026-04-07"), 0.05],
];
const OVERNIGHT = {
  index: EASTER,
  fixing: "simple",
  calendar: "TARGET",
  dayCount: "ACT/360",
  method: "bullet",
};
const week = (options = {}, start = "2026-04-01") =>
  LOAN.XSCHEDULE(0.01, 1, 36_000_000, day(start), { ...OVERNIGHT, firstDate: day("2026-04-08"), ...options });

describe("a week over Easter, worked by hand", () => {
  test.each([
    [{}, (3 + 4 * 5 + 5) / 7],
    [{ lookback: 1 }, (2 + 3 * 5 + 4) / 7],
    [{ lookback: 1, shift: true }, (2 + 3 + 4 * 5) / 7],
    [{ lockout: 1 }, (3 + 4 * 5 + 4) / 7],
    [{ lockout: 2 }, 3],
    [{ lookback: 1, indexFloor: 0.035 }, (3.5 * 6 + 4) / 7],
    [{ lookback: 1, shift: true, roundTo: 0.00125 }, 3.625],
    [{ fixing: "advance", lookback: 2 }, 1],
    [{ fixing: "compounded" }, (((1 + 3 / 36_000) * (1 + 20 / 36_000) * (1 + 5 / 36_000) - 1) * 36_000) / 7],
  ])("%j", (options, percent) => {
    const [, [, , , interest, , , days, index, rate]] = week(options);
    expect([days, interest]).toEqual([7, Number((7000 * (percent + 1)).toFixed(2))]);
    expect(index).toBeCloseTo(percent / 100, 12);
    expect(rate).toBeCloseTo(percent / 100 + 0.01, 12);
  });

  test("a period that starts on a closed day takes the fixing before it", () => {
    expect(column(week({}, "2026-04-05"), "Interest")).toEqual([1000 * (4 * 2 + 5 + 3)]);
  });

  test("a prepayment and a new margin split the period, and only the due date has rates", () => {
    const table = week({ extra: [[day("2026-04-04"), 18_000_000]], rates: [[day("2026-04-07"), 0.08]] });
    expect(column(table, "Interest")).toEqual([0, 1000 * (4 + 5 * 2) + 500 * (5 * 3 + 13)]);
    expect(table.map((row) => row.slice(-3))).toEqual([
      ["Days", "Index", "Rate"],
      ["", "", ""],
      [7, 0.04, 0.06],
    ]);
  });
});

const CURVE: [number, number][] = [
  [day("2026-01-01"), 0.04],
  [day("2026-04-01"), 0.05],
  [day("2026-07-01"), 0.03],
];
const QUARTERLY = { perYear: 4, dayCount: "ACT/360", index: CURVE } as const;
const year = (options = {}) =>
  LOAN.XSCHEDULE(0.02, 4, 1_000_000, day("2026-01-15"), { ...QUARTERLY, ...options });

describe("fixed in advance", () => {
  test.each([{}, { rateEffect: "term" }, { paymentCap: 0.001 }, { paymentRule: "nominal" }])(
    "a level payment follows the fixings as it would rows of rates: %j",
    (options) => {
      const rates = [
        [day("2026-04-15"), 0.07],
        [day("2026-07-15"), 0.05],
        [day("2026-10-15"), 0.05],
      ];
      const terms = { ...QUARTERLY, ...options, index: undefined, rates };
      const typed = LOAN.XSCHEDULE(0.06, 4, 1_000_000, day("2026-01-15"), terms);
      expect(year(options).map((row) => row.slice(0, 6))).toEqual(typed);
    },
  );

  test("a fixing leaves level principal parts as they are", () => {
    const table = year({ method: "linear", extra: [[day("2026-04-15"), 250_000]] });
    expect(column(table, "Principal")).toEqual([500_000, 250_000, 250_000]);
  });

  test("under 30/360 the days are the day count's", () => {
    expect(column(year({ dayCount: "30/360" }), "Days")).toEqual([90, 90, 90, 90]);
  });

  test("totals add the days, and groups average the rates over them", () => {
    const [, first, , total] = year({ by: "year", totals: true, columns: "Days, Index, Rate" });
    const index = (90 * 0.04 + 91 * 0.05 + 92 * 0.03) / 273;
    expect(first).toEqual([273, expect.closeTo(index, 14), expect.closeTo(index + 0.02, 14)]);
    expect(total).toEqual([365, "", ""]);
  });

  test("a group with no due date has no rate", () => {
    const table = year({ by: "month", extra: [[day("2026-02-10"), 1000]], columns: "Days, Index" });
    expect(table.slice(1, 3)).toEqual([
      [0, ""],
      [90, 0.04],
    ]);
  });
});

describe("an index as it is given", () => {
  const exported = [
    ["Effective Date", "Rate Type", "Rate (%)", "Volume ($Billions)"],
    ["04/01/2026", "SOFR", 0.5, 3100],
    ["01/02/2026", "SOFR", 0.25, 3000],
  ];
  const loan = { annualRate: 0.02, nper: 2, pv: 1e6, startDate: day("2026-01-15"), ...QUARTERLY };

  test("a publisher's export is read by the function and by the library", () => {
    expect(column(year({ index: exported }), "Index")).toEqual([0.0025, 0.005, 0.005, 0.005]);
    expect(datedSchedule({ ...loan, index: exported })).toMatchObject([
      { days: 90, index: 0.0025, rate: 0.0225 },
      { days: 91, index: 0.005, rate: 0.025 },
    ]);
  });

  test("rateUnit says what its numbers are, and needs an index", () => {
    expect(column(year({ rateUnit: "percent" }), "Index")[0]).toBe(0.0004);
    expect(() => year({ index: undefined, rateUnit: "percent" })).toThrow(
      /rateUnit applies only with an index/,
    );
  });

  test("one rate holds throughout, 0 too", () => {
    expect(column(year({ index: 0 }), "Rate")).toEqual([0.02, 0.02, 0.02, 0.02]);
    expect(datedSchedule({ ...loan, index: 0 })[0].rate).toBe(0.02);
  });

  test("loans that share a history keep their own calendars", () => {
    const shared = new IndexHistory(DAILY);
    for (const days of [
      { calendar: "SOFR" },
      { calendar: "London" },
      { calendar: "London", holidays: [46_050] },
    ]) {
      const terms = { ...loan, ...days, fixing: "compounded", method: "bullet" } as const;
      expect(engine.datedSchedule({ ...terms, index: shared })).toEqual(
        datedSchedule({ ...terms, index: DAILY }),
      );
    }
  });
});

describe("refusals name the date or the option", () => {
  test.each([
    [{ lookback: 3 }, /index has no fixing on or before 2026-03-27. Its first is on 2026-03-30/],
    [{ index: [[null], [null]] }, /^index /],
    [{ index: undefined, calendar: undefined }, /fixing applies only with an index/],
    [{ dayCount: undefined }, /index applies only with a dayCount/],
    [{ dayCount: "30/360" }, /fixing in arrears needs dayCount/],
    [{ calendar: undefined }, /fixing in arrears needs a calendar/],
    [{ method: "annuity" }, /fixing in arrears cannot be used with method "annuity"/],
    [{ fixing: "advance", shift: true }, /shift applies only with fixing/],
    [{ fixing: "advance", lockout: 1 }, /lockout applies only with fixing/],
    [{ lockout: 3 }, /lockout is 3, .* 2026-04-01 .* at most 2/],
    [{ lookback: -1 }, /lookback is -1/],
    [{ roundTo: 0.125 }, /roundTo is 0.125/],
    [{ compounding: 12 }, /compounding cannot be used with index/],
    [{ interestAt: 1 }, /interestAt cannot be used with index/],
    [{ oddDays: "first" }, /oddDays cannot be used with index/],
    [{ firstDate: day("2700-01-01") }, /fixing has .* days to average/],
  ])("%j", (options, message) => expect(() => week(options)).toThrow(message));

  test("an unknown", () => {
    expect(() => LOAN.XSCHEDULE("?", 4, 1e6, 46_037, { ...QUARTERLY, payment: 3e5 })).toThrow(
      /index cannot be used while annualRate is unknown/,
    );
  });
});

describe("resets", () => {
  const clause = {
    index: DAILY,
    margin: 0,
    firstDate: day("2026-02-28"),
    lastDate: day("2026-08-31"),
    every: 3,
  };

  test("move as due dates do", () => {
    const moved = resets({ ...clause, endOfMonth: true, roll: "modifiedFollowing", calendar: "London" });
    expect(moved.map(({ date }) => date)).toEqual(["2026-02-27", "2026-05-29", "2026-08-28"].map(day));
  });

  test("look back by business days only with a calendar", () => {
    const rate = (options) =>
      LOAN.RESETS(EASTER, 0, day("2026-04-07"), day("2026-04-07"), { lookback: 2, ...options })[1][1];
    expect([rate({}), rate({ calendar: "TARGET" })]).toEqual([0.04, 0.03]);
  });

  test("refuse what would change nothing, or cannot be", () => {
    expect(() => resets({ ...clause, holidays: [46_100] })).toThrow(
      /holidays applies only with a roll or a calendar/,
    );
    expect(() => resets({ ...clause, firstDate: day("2026-02-27"), endOfMonth: true })).toThrow(/endOfMonth/);
  });
});

test("a shortened end is not guessed where a period on the way to it is refused", () => {
  // The week to Good Friday 2003 has four TARGET days, which a lockout of 4 leaves no fixing.
  const overnight = {
    index: 0.01,
    fixing: "compounded",
    dayCount: "ACT/360",
    calendar: "TARGET",
    lockout: 4,
  };
  const loan = { ...overnight, perYear: 52, roll: "preceding", method: "linear", amortizeOver: 7 };
  const newRate = { rates: [[day("2003-03-11"), 0.02]], rateEffect: "shortened" };
  const schedule = (options) => LOAN.XSCHEDULE(0.01, 1, 10_000, day("2003-03-07"), options);
  expect(schedule(loan)).toHaveLength(2);
  expect(() => schedule({ ...loan, ...newRate })).toThrow("lockout is 4");
});
