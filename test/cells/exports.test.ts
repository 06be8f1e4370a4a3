import { inEnglish } from "../../src/cells/tables/heading-words";
import { ledger as libraryLedger } from "../../src/library";
import { work } from "../plans/working";
import { column, day, LOAN, sum } from "./calls";

/** Rows with " / " between them, and cells with ";". */
const table = (text) =>
  text.split(" / ").map((row) => row.split(";").map((cell) => (/^\d+$/.test(cell) ? +cell : cell)));
const ledger = (text, options = {}) => LOAN.LEDGER(0.08, 20_000, day("2026-01-15"), table(text), options);
const pool = (text, options = {}) => Object.fromEntries(LOAN.POOL(table(text), options));

test.each(["feed", "pain", "origin", "paid"])("the word %s in a remark is not taken apart", (word) =>
  expect(inEnglish(word)).toBe(word),
);

describe("a bank's export", () => {
  test.each([
    "Дата операции;Дата платежа;Статус;Сумма операции / 14.02.2026 09:10:11;14.02.2026;FAILED;-99 / 15.02.2026 14:32:11;15.02.2026;OK;-250,50",
    "Sąskaitos Nr.;;Data;Paaiškinimai;Suma;D/K / LT1;10;2026-02-01;Likutis pradžiai;900;K / LT1;20;2026-02-15;Paskola;250.50;D",
    "Datum;Opis;Isplate;Uplate / 15.02.2026;Rata;250,50;0,00",
    "Buchungstag;Text;Umsatz / 01.02.2026;Anfangssaldo;900,00 H / 15.02.2026;Rate;250,50 S",
    "Date;Principal;Interest;Total / 2026-02-15;200;50.50;250.50",
    "Date;Note;Amount / 2026-02-01;Opening balance;20000 / 2026-02-15;Closing balance;250.50",
  ])("has one payment: %s", (text) => expect(column(ledger(text), "Payment")).toEqual([250.5]));

  test.each([
    ["Type", "Withdrawal", "Deposit"],
    ["Direction", "OUT", "IN"],
    ["Д/К", "Д", "К"],
  ])("shows under %s which way its money goes", (heading, out, into) => {
    const text = `Date;${heading};Amount / 2026-02-15;${out};250 / 2026-03-15;${into};900 / 2026-03-16;Other;70`;
    expect(() => ledger(text)).toThrow("money in");
    expect(column(ledger(text, { direction: "out" }), "Payment")).toEqual([250]);
  });
});

describe("a tape", () => {
  test.each([
    "Id;Amortization Method;Remaining Principal;Interest Rate;Remaining Term / A;Full;4000;12;24",
    "AppliedAmount;Interest;PrincipalBalance;Remaining term / 5000;12;4000;24",
    "Credit Status;Service Charge Rate;Due to IDA;Remaining term / Repaying;12;4000;24",
    "Kapitał pozostały do spłaty;Oprocentowanie;Pozostały okres (w latach) / 4000;12;2",
    "Остаток долга;Ставка;Оставшийся срок, лет / 4000;12;2",
  ])("is read: %s", (text) => expect(pool(text)).toMatchObject({ Balance: 4000, WAC: 0.12, WAM: 24 }));

  test.each(["Interest", "Service charge rate"])("has no rate under a mere %s", (heading) =>
    expect(() => pool(`Balance;${heading};Remaining term / 4000;12;24`)).toThrow("headed Rate"),
  );

  test.each([
    [
      1,
      "CANCLD;Write-off;Does not meet the policy. Status:Fully Paid;getilgt;Soldé;Cancelada;Закрыт;Grąžinta",
    ],
    [2, "Não pago;nicht getilgt;Не погашен;Частично погашен;Non remboursé;Unpaid"],
  ])("has %i running with a current loan and one of %s", (loans, statuses) => {
    for (const status of statuses.split(";")) {
      const text = `Amount;Rate;Term;Start;Status / 900;5;60;2025-01-15;Current / 800;5;60;2025-01-15;${status}`;
      expect([status, pool(text, { asOf: day("2026-01-15") }).Loans]).toEqual([status, loans]);
    }
  });

  const counted =
    "Amount;Balance;Rate;Term;Remaining term;Start;Day count / 900;800;5;60;50;2025-01-15;ACT/360";

  test("has its day count left out of a projection, which says so", () =>
    expect(LOAN.RUNOFF(table(counted), { proof: true })[1].at(-1)).toContain("left out: Day count"));

  test("has its day count told on the sheet", () => {
    const sheet = work("portfolio", { tape: table(counted) }).sheet("function");
    expect(JSON.stringify(sheet)).toContain("each row's own day count");
  });
});

test.each([
  "Date;Close / 2026-01-02;1.75 / 2026-02-02;1.8",
  "Data;Otwarcie;Zamknięcie / 2026-01-02;1.7;1.75 / 2026-02-02;1.9;1.8",
  "DATE;TIME PERIOD;Euribor / 2026-01-02;2026Jan;1.75 / 2026-02-02;2026Feb;1.8",
  ";BBK01.ST0316 / Einheit;% p.a. / Stand vom;24.12.2026 / 2026-01-02;1,75 / 2026-02-02;1,8",
])("an index is read: %s", (text) => {
  const resets = LOAN.RESETS(table(text), 0, day("2026-01-15"), day("2026-01-20"));
  expect(column(resets, "Rate")[0]).toBeCloseTo(0.0175, 12);
});

test("a statement's Capital em dívida is its balance", () => {
  const text =
    "Data;Juros;Capital em dívida / 15.01.2026;0;3000 / 15.02.2026;15;2000 / 15.03.2026;10;1000 / 15.04.2026;5;0";
  expect(Object.fromEntries(LOAN.RECONCILE(table(text)))["Annual rate"]).toBe(0.06);
});

describe("text beside a prepayment", () => {
  const prepaid = (heading, first, second) => {
    const extra = table(`Date;Amount;${heading} / 2026-02-15;100;${first} / 2026-03-15;7;${second}`);
    return sum(column(LOAN.XSCHEDULE(0.06, 12, 100_000, day("2026-01-15"), { extra }), "Extra"));
  };

  test.each([
    ["Every", "bonus", "gift", 107],
    ["Whence", "Quarterly", "gift", 107],
    ["Occasion", "Quarterly", "", 107],
    ["Whence", "Quarterly", "once", 407],
  ])("under %s, %s and %s", (heading, first, second, total) =>
    expect(prepaid(heading, first, second)).toBe(total),
  );

  test.each(["montly", "every other month", "monatlich"])(
    "is refused if it is nearly a frequency: %s",
    (text) => expect(() => prepaid("Every", text, "")).toThrow(text),
  );
});

test("a count of bad rows never makes a message too long for Excel", () => {
  const rates = ["2026-02-15", "2026-03-15"].map((date) => [date, 1e15]);
  expect(() => ledger("2026-04-15;100", { rates })).toThrow(/^rates, row 1.{20,243}$/su);
});

describe("a script's rows of unequal length", () => {
  const [startDate, first, second] = ["2026-01-15", "2026-02-15", "2026-03-15"].map(day);

  test("keep a kind that the first row has not", () => {
    const transactions = [
      [first, 100],
      [second, 30, "advance"],
    ];
    const rows = libraryLedger({ annualRate: 0, pv: 1000, startDate, transactions, direction: "in" });
    expect(rows.map(({ balance }) => balance)).toEqual([900, 930]);
  });

  test("show a second column of fixings", () => {
    const index = table("2026-01-02;1.75 / 2026-02-02;1.8;2.4");
    expect(() => LOAN.RESETS(index, 0, startDate, startDate)).toThrow("has rates under 2 or 3");
  });
});

describe("DEBIT and CREDIT beside amounts that have no sign", () => {
  const under = (heading) => `${heading};Date;Amount / DEBIT;2026-02-15;250 / CREDIT;2026-03-15;900`;
  const paid = (text, options = {}) => column(ledger(text, options), "Payment");

  test.each(["Details", "Description"])("under %s are directions", (heading) => {
    expect(() => paid(under(heading))).toThrow(
      /row 3: Amount is money in, but row 2 is money out.*direction/,
    );
    expect(paid(under(heading), { direction: "out" })).toEqual([250]);
    expect(paid(under(heading), { direction: "in" })).toEqual([900]);
    expect(paid(under(heading), { map: [["Side", "none"]] })).toEqual([250, 900]);
  });

  test.each([under("Method"), under("Note"), `${under("Details")} / Cash;2026-03-16;5`])(
    "may be kinds of card, and are warned of: %s",
    (text) => {
      expect(paid(text).slice(0, 2)).toEqual([250, 900]);
      expect(column(ledger(text, { proof: true }), "Problem").slice(0, 2)).toEqual([
        "",
        'It says "CREDIT", but is booked as a payment.',
      ]);
    },
  );

  test("are a mere note where all rows say the same", () =>
    expect(paid(under("Details").replace("CREDIT", "DEBIT"), { direction: "in" })).toEqual([250, 900]));
});

test("a proof has no total of amounts among which one is to be found", () => {
  const proof = (last) => {
    const rows = [
      ["2026-02-01", 50],
      ["2026-03-01", last],
    ];
    return column(LOAN.LEDGER(0.1, 100, "2026-01-01", rows, { proof: true, totals: true }), "Amount");
  };
  expect(proof("?")).toEqual([50, "?", ""]);
  expect(proof(30)).toEqual([50, 30, 80]);
});
