import { isBlank } from "../../cells/values";
import { CALENDAR_NAMES } from "../../engine/dates/holidays";
import { isEmpty } from "../form/answers";
import { optionQuestion, optionQuestions } from "../form/options";
import { amount, annualRate, optional, type Question, term } from "../form/questions";
import { hasDates, rowField } from "../form/row-layouts";
import type { Entries } from "../plan";
import { CHANGES, DATE_OPTIONS, FACILITY, GRACE, IN_SHAPE, LOAN_SHAPE } from "../schedule/questions";
import { hasBenchmark, hasNoBenchmark } from "./benchmarks";
import { FLOATING_QUESTIONS } from "./floating-form";
import { TERM_SHEET } from "./term-sheet";

const SET_PAYMENT = "Initial repayment, accelerated";

const SOLVED = { required: false, placeholder: "To be found" };

const TERM_LOAN = "Term loan or revolver";
/** The calendars that agreements often join. */
const JOINT_CALENDARS = ["London+TARGET", "London+New York", "New York+TARGET", "New York+SOFR"];

const has =
  (...keys: string[]) =>
  (entries: Entries): boolean =>
    keys.some((key) => !isBlank(entries[key]));
const hasMaturity = ({ termUnit }: Entries): boolean => termUnit === "date";
const rolls = (entries: Entries): boolean => hasBenchmark(entries) || (entries.roll ?? "none") !== "none";

export const LOAN_OPTIONS = optionQuestions(
  "XSCHEDULE",
  {
    ...LOAN_SHAPE,
    "": ["payment", "method"],
    Fees: [...LOAN_SHAPE.Fees, "feeInPayment"],
    [GRACE]: ["grace", "graceType", "balloon"],
    "Special plans": [
      ...LOAN_SHAPE["Special plans"].filter((name) => name !== "payment"),
      "remainder",
      "amortizeOver",
    ],
    "Dates and day count": DATE_OPTIONS.filter((name) => name !== "drawdowns"),
    [TERM_LOAN]: ["drawdowns", ...FACILITY],
  },
  {
    ...IN_SHAPE,
    payment: { ...SOLVED, help: "Leave any one of amount, rate, term and payment empty, and it is found." },
    rateEffect: {
      ...IN_SHAPE.rateEffect,
      help: `${IN_SHAPE.rateEffect.help} If Term is empty, the payment stays and the term moves.`,
      placeholder: "The payment, or an empty term",
    },
    // Sheets and saved forms of earlier versions may hold it.
    amortizeOver: {
      help: "In payments, with any grace included. Empty it to use Amortisation instead.",
      applies: () => false,
    },
    method: { applies: ({ amortRate }) => isEmpty(amortRate) },
    feeInPayment: {
      help: "The payment and its fees together are level.",
      applies: has("fee", "feeOnBalance"),
    },
    calendar: {
      help: "The financial centre whose holidays count.",
      choices: [...CALENDAR_NAMES, ...JOINT_CALENDARS].map((value) => ({ value, label: value })),
      applies: rolls,
    },
    compounding: { applies: hasNoBenchmark },
    oddDays: { applies: hasNoBenchmark },
    interestAt: { applies: hasNoBenchmark },
    holidays: { applies: rolls },
    oddDayCount: { applies: (entries) => hasNoBenchmark(entries) && has("firstDate", "maturity")(entries) },
    amortRate: {
      label: "Repaid each year",
      help: "Per cent of the amount lent, in equal instalments. Add a row for each year that differs; the last holds. The rest is due at the end.",
      rows: () => ({ noun: "year", fields: [rowField("rate", "percent", "Share")] }),
      list: () => ({ columns: [{ heading: "By loan year", display: "percent" }] }),
      applies: hasDates,
    },
    pik: {
      applies: (entries) =>
        hasDates(entries) &&
        (entries.method === "bullet" || !isEmpty(entries.amortRate) || !isEmpty(entries.principals)),
    },
    commitment: { applies: hasDates },
    commitmentFee: { applies: has("commitment") },
    drawUntil: { applies: has("commitment") },
    rounding: { initial: "up" },
  },
);

const [TERM, TERM_UNIT, PER_YEAR] = term({ term: "20", unit: "years", perYear: "12" }, SOLVED);
const inFold = (fold?: string): Question[] => LOAN_OPTIONS.filter(({ group }) => group === fold);

export const LOAN_QUESTIONS: Question[] = [
  amount({ ...SOLVED, initial: "100000" }),
  annualRate({ ...SOLVED, initial: "6", isReplaced: hasBenchmark }),
  { ...TERM, isReplaced: hasMaturity },
  optionQuestion("maturity", { required: true, isReplaced: (entries) => !hasMaturity(entries) }),
  { ...TERM_UNIT, choices: [...(TERM_UNIT.choices ?? []), { value: "date", label: "Maturity date" }] },
  PER_YEAR,
  ...inFold(undefined),
  optional(
    "startDate",
    "date",
    "Start date",
    "The day on which the loan is paid out. It gives every payment a date.",
  ),
  ...inFold(CHANGES),
  ...FLOATING_QUESTIONS,
  ...inFold(TERM_LOAN),
  {
    ...TERM_SHEET.feeOfMargin,
    group: TERM_LOAN,
    applies: (entries) => hasBenchmark(entries) && has("commitment")(entries),
  },
  ...inFold(GRACE),
  { ...TERM_SHEET.amortisation, group: GRACE },
  { ...TERM_SHEET.initialRepayment, group: SET_PAYMENT, applies: hasNoBenchmark },
  { ...TERM_SHEET.accelerated, group: SET_PAYMENT, applies: hasNoBenchmark },
  ...LOAN_OPTIONS.filter(({ group }) => group && ![CHANGES, GRACE, TERM_LOAN].includes(group)),
  optionQuestion("upfrontFee", {
    help: "Paid at the start, or kept back from the loan: an amount, or a share such as 1%.",
    group: "Fees",
    bounds: "lumpSum",
  }),
  optionQuestion("rule", { group: "Fees" }),
];
