import { work } from "./working";

const notesOn = (planId, entries, words) =>
  work(planId, entries).notes!.filter(({ text }) => text.includes(words));

const IN_MONTHS = { term: "360", termUnit: "months" };
const ADJUSTABLE = {
  ...{ amount: "400000", annualRate: "5.5", term: "30", startDate: "2027-01-01" },
  ...{ firstReset: "2032-01-01", indexRate: "4.3", margin: "2.75" },
};

test.each([
  ["offers", { ...IN_MONTHS, offer2LaterRate: "6.75" }, "offer2FixedFor", "5", "60", "read as 5 months"],
  ["offers", { term: "25", offer2LaterRate: "8" }, "offer2FixedFor", "24", "24 years", "read as 24 years"],
  ["refinancing", IN_MONTHS, "newTerm", "30", "30 months", "read as 30 months"],
  ["loan", { amount: "25000" }, "term", "60", "40", "read as 60 years"],
  ["loan", { term: "10" }, "amortisation", "300", "25", "read as 300 years"],
  ["loan", ADJUSTABLE, "periodicCap", "0.02", "2", "was 2% meant"],
  ["loan", ADJUSTABLE, "margin", "0.0275", "2.75", "was 2.75% meant"],
  ["loan", ADJUSTABLE, "indexRate", "0.043", "4.3", "was 4.3% meant"],
  ["loan", ADJUSTABLE, "lifetimeCap", "10.5", "5", "may reach 16%"],
  ["refinancing", {}, "points", "0.02", "2", "was 2% meant"],
])("%s with %j questions %s of %s, and not of %s", (planId, entries, key, slip, meant, words) => {
  expect(notesOn(planId, { ...entries, [key]: slip }, words)).toMatchObject([{ tone: "warning" }]);
  expect(work(planId, { ...entries, [key]: slip }).notes!.map(({ tone }) => tone)).not.toContain("success");
  expect(notesOn(planId, { ...entries, [key]: meant }, words.replace(/[\d.]+.*/, ""))).toEqual([]);
});

test("an index near 0 is not questioned on a loan whose rate is near its margin", () => {
  expect(notesOn("loan", { ...ADJUSTABLE, annualRate: "2.9", indexRate: "0.05" }, "unusually low")).toEqual(
    [],
  );
});

test("a fee on the balance is told as a rate for the year", () => {
  const entries = { feeOnBalance: "0.75", perYear: "2" };
  expect(notesOn("grant", entries, "0.75% with every payment, which is 1.5% a year")).toHaveLength(1);
  expect(notesOn("grant", { ...entries, perYear: "1" }, "with every payment")).toEqual([]);
});

test("a warning writes its figures with the user's separators", () => {
  const german = { separators: { decimal: ",", thousands: "." } };
  const { notes } = work("loan", { annualRate: "0,065", upfrontFee: "1,5" }, german);
  expect(notes!.map(({ text }) => text)).toEqual([
    "Annual rate is 0,065%, which is unusually low. Rates are in per cent: was 6,5% meant?",
    expect.stringMatching(/ is 1,5, taken as an amount of money\. .* write 1,5%\.$/),
  ]);
});
