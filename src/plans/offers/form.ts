import type { Share } from "../../engine/loan/terms";
import type { MethodName } from "../../engine/methods/catalog";
import { optionQuestion, optionQuestions } from "../form/options";
import { amount, ask, optional, type Question, term } from "../form/questions";
import { capitalised } from "../../engine/errors";

/** What one offer says. Its lengths of time are in payments. */
export interface OfferTerms {
  name?: string;
  annualRate?: number;
  upfrontFee?: number | Share;
  credit?: number | Share;
  amount?: number;
  term?: number;
  method?: MethodName;
  fee?: number;
  fixedFor?: number;
  laterRate?: number;
  grace?: number;
  balloon?: number | Share;
  exitFee?: number;
  exitFeeFor?: number;
}

export const OFFER_NUMBERS = [1, 2, 3, 4, 5];
const LEAST_OFFERS = 2;
/** These offers have their rate and up-front fee in view. */
const IN_VIEW = 3;
const METHODS = ["annuity", "linear", "bullet"];
const EXAMPLE = [{ annualRate: "6.5" }, { annualRate: "6.125", upfrontFee: "2%" }] as Partial<
  Record<keyof OfferTerms, string>
>[];

export function keyOf(number: number, id: string): string {
  return `offer${number}${capitalised(id)}`;
}

/** The name on the sheet of one of an offer's cells. */
export function cellOf(number: number, id: string): string {
  return capitalised(keyOf(number, id));
}

function offerQuestions(number: number): Question[] {
  const method = optionQuestion("method");
  const sum = { bounds: "lumpSum", mayBeShare: true, shareOf: cellOf(number, "lent") } as const;
  const [length, asAbove] = [{ isTerm: true }, { placeholder: "As above" }];
  const rows: [keyof OfferTerms, Question["kind"], label: string, help: string, Partial<Question>?][] = [
    ["name", "text", "name", "The lender or the product.", { placeholder: `Offer ${number}` }],
    [
      "annualRate",
      "percent",
      "rate",
      "The nominal rate for a year. An offer counts once it has a rate.",
      { required: number <= LEAST_OFFERS },
    ],
    [
      "upfrontFee",
      "amount",
      "up-front fee",
      "All that is paid at the start: an amount, or a share such as 1%.",
      sum,
    ],
    [
      "credit",
      "amount",
      "lender's credit",
      "What the lender pays you at the start, such as cashback: an amount, or a share.",
      sum,
    ],
    ["amount", "amount", "amount", "If it lends another amount.", asAbove],
    ["term", "number", "term", "If it has another term, in the same unit.", { ...length, ...asAbove }],
    [
      "method",
      "choice",
      "method",
      method.help,
      { ...method, choices: method.choices?.filter(({ value }) => METHODS.includes(value)) },
    ],
    [
      "fee",
      "amount",
      "regular fee",
      "A flat charge with every payment, such as insurance.",
      { bounds: undefined },
    ],
    ["fixedFor", "number", "fixed period", "How long its first rate lasts, in the unit of the term.", length],
    [
      "laterRate",
      "percent",
      "later rate",
      "The annual rate after the fixed period. The payment is then set anew.",
    ],
    [
      "grace",
      "number",
      "interest-only period",
      "The first payments that repay nothing, as a number or a length such as 24 months.",
      { ...length, bareUnit: "payments", bounds: undefined },
    ],
    [
      "balloon",
      "amount",
      "balloon",
      "What is left for the last payment: an amount, or a share such as 30%.",
      sum,
    ],
    [
      "exitFee",
      "percent",
      "exit fee",
      "Charged for repaying early, in per cent of the debt.",
      { bounds: undefined },
    ],
    [
      "exitFeeFor",
      "number",
      "exit fee period",
      "How long the exit fee applies, in the unit of the term.",
      { ...length, placeholder: "The whole term" },
    ],
  ];
  // The amount and the term above are the first offer's.
  return rows
    .filter(([id]) => number > 1 || (id !== "amount" && id !== "term"))
    .map(([id, kind, words, help, more]) => {
      const [key, label] = [keyOf(number, id), `Offer ${number} ${words}`];
      const isInView = number <= IN_VIEW && (id === "annualRate" || id === "upfrontFee");
      const fold = number <= IN_VIEW ? `Offer ${number}: name and other terms` : `Offer ${number}`;
      return {
        ...optional(key, kind, label, help, { initial: EXAMPLE[number - 1]?.[id], ...more }),
        key,
        label,
        group: isInView ? undefined : fold,
        cell: { name: capitalised(key), label: more?.isTerm ? `${label}, in payments` : label },
      };
    });
}

const SHARED = "Rates and rounding";

/** Unrounded costs would tie or not by their last bits. Offers have no dates to split interest by, and carry no fractions. */
const NOT_OFFERED = ["none", "carry", "stretch"];

export const ROUNDING: Question[] = optionQuestions("XSCHEDULE", {})
  .filter(({ key }) => key !== "ties" && key !== "smallSums")
  .map((each) => ({
    ...each,
    group: SHARED,
    choices: each.choices?.filter(({ value }) => !NOT_OFFERED.includes(value)),
  }));

export const OFFERS_QUESTIONS: Question[] = [
  amount({ help: "The amount lent, unless an offer has its own.", initial: "300000" }),
  ...term(
    { term: "25", unit: "years", perYear: "12" },
    { help: "The whole term, unless an offer has its own." },
  ),
  ask(
    "leaveAfter",
    "number",
    "Years until the loan is left",
    "When it might be repaid early, by a sale or a new loan. Months will do, as in 18 months.",
    {
      isTerm: true,
      bareUnit: "years",
      cell: { name: "LeaveAfter", label: "Years until the loan is left", display: "number" },
      initial: "5",
    },
  ),
  ...OFFER_NUMBERS.flatMap(offerQuestions),
  optionQuestion("rule", { group: SHARED }),
  optionQuestion("compounding", {
    help: "The times a year that every offer's rate compounds: 2 for a Canadian mortgage.",
    placeholder: "With each payment",
    group: SHARED,
  }),
  ...ROUNDING,
];
