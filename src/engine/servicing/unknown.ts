import { invalid, noAnswer, phrase, shown, shownPercent } from "../errors";
import { Money } from "../exact/money";
import { Real } from "../exact/real";
import { refuseAlone } from "../limits";
import { inOrder } from "../lists";
import { ledger, type LedgerRow, owedAfter, type Steps } from "./account";
import { entriesOf, type Entry } from "./entries";
import { answers, type Bounds, type Miss } from "./search";
import {
  type AccountTerms,
  HIGHEST_RATE,
  type LedgerTerms,
  type Transaction,
  type TransactionKind,
} from "./terms";

/** What was unknown, and its figure. */
export interface Found {
  name: "annualRate" | "pv" | "amount";
  value: number;
  /** How many times each transaction holds it. The last payment, which takes the remainder, has 0. */
  multiples: number[];
  /** The kinds of the transactions that were unknown. */
  kinds: TransactionKind[];
}

/** The rates that an account takes. */
const RATES: Bounds = { least: -0.999_999, most: HIGHEST_RATE, usual: 1, mayTurn: false };

const adds = ({ kind }: Entry): boolean => kind === "advance" || kind === "fee";

/** The same account with its series written out, and a figure in place of its unknown. */
export function* solved(given: LedgerTerms): Steps<{ terms: AccountTerms; entries: Entry[]; found?: Found }> {
  const { annualRate, pv, endBalance, rounding, ...options } = given;
  const money = new Money(options);
  const entries = entriesOf(given, money);
  const name = onlyUnknown(given, entries);
  const listed = (rows: Entry[]): Transaction[] =>
    rows.map(({ date, amount, kind }) => [date, money.figure(amount), kind]);
  const known = {
    ...options,
    annualRate: annualRate === "?" ? 0 : annualRate,
    pv: pv === "?" ? 0 : pv,
    transactions: listed(entries),
    series: undefined,
  };
  if (!name && endBalance) refuseAlone("endBalance", phrase`a figure to find ("?")`);
  if (!name) return { terms: known, entries };

  const lent = pv === "?" ? 0 : money.postedPositive("pv", pv);
  const target = money.posted("endBalance", endBalance ?? 0);
  const posting = name === "amount" ? new Money({ ...options, rounding }) : money;
  const posted = (units: number): number =>
    posting.instalment(Real.double(money.isRounded ? withoutNoise(units) : units));
  const times = (multiple: number, units: number): number =>
    money.posted("amount", multiple * money.figure(units));
  const termsAt = (figure: number): AccountTerms =>
    name === "annualRate" ? { ...known, annualRate: figure } : known;

  const miss: Miss = function* (figure) {
    // Whether an instalment is met depends on the amount as it will be posted.
    const whole = options.lateFee && name === "amount" ? posted(figure) : 0;
    const tried = entries.map((entry) => {
      const { date, kind, multiple } = entry;
      return multiple
        ? { date, amount: multiple * figure, kind, multiple, counted: whole && times(multiple, whole) }
        : entry;
    });
    const trial = { lent: name === "pv" ? figure : lent, entries: tried, isUnrounded: true };
    return (yield* owedAfter(termsAt(figure), trial)) - target;
  };
  const size = entries.reduce((sum, { amount }) => sum + amount, lent + Math.abs(target));
  const bounds = name === "annualRate" ? RATES : amountBounds(entries, size, money);
  const figures = yield* answers(miss, bounds, money.unit / 200 + size * 1e-9, size * 1e-14);
  const values = name === "annualRate" ? figures : figures.map((units) => money.figure(posted(units)));
  const [value] = values;
  if (values.length !== 1 || (name === "pv" && value === 0)) refuse(name, values, given);

  const each = name === "amount" ? posted(figures[0]) : 0;
  const settled = entries.map((entry) =>
    entry.multiple ? { ...entry, amount: times(entry.multiple, each) } : entry,
  );
  const last = { ...(settled.pop() as Entry), amount: 0, multiple: 0 };
  const trial = { lent: name === "pv" ? posted(figures[0]) : lent, entries: [...settled, last] };
  const remainder = (yield* owedAfter(termsAt(value), trial)) - target;
  money.checkedFigure(remainder);
  settled.push({ ...last, amount: Math.max(remainder, 0) });
  // Rounding can leave less than nothing for the last payment. The lender then hands that back.
  if (remainder < -size * (1 - money.clearingShare))
    settled.push({ ...last, kind: "advance", amount: -remainder });
  return {
    terms: { ...termsAt(value), pv: money.figure(trial.lent), transactions: listed(settled) },
    entries: settled,
    found: {
      name,
      value,
      multiples: settled.map(({ multiple }) => multiple),
      kinds: [...new Set(entries.flatMap(({ multiple, kind }) => (multiple ? kind : [])))],
    },
  };
}

/** The rows of an account that may have an unknown. */
export function* solvedLedger(given: LedgerTerms): Steps<LedgerRow[]> {
  const { terms, entries, found } = yield* solved(given);
  const rows = yield* ledger(terms, entries);
  if (found?.name !== "annualRate") return rows;
  const changes = inOrder(terms.rates ?? []).reverse();
  let rate = found.value;
  for (const row of rows) {
    row.rate = rate;
    while (changes[changes.length - 1]?.[0] <= row.date) [[, rate]] = changes.splice(-1);
  }
  return rows;
}

export function unknownsIn(terms: LedgerTerms): Found["name"][] {
  const names = (["annualRate", "pv"] as const).filter((name) => terms[name] === "?");
  const rows = [...terms.transactions, ...(terms.series ?? [])];
  return rows.some(([, amount]) => typeof amount === "string") ? [...names, "amount"] : names;
}

/** For PAYOFF, which finds nothing. */
export function withoutUnknown<Terms extends LedgerTerms>(terms: Terms): Terms & AccountTerms {
  if (unknownsIn(terms).length === 0) return terms as Terms & AccountTerms;
  throw invalid("cannotApply")`A payoff needs every figure, but one is "?".
    Find it with LEDGER, and give it here.`;
}

function onlyUnknown(terms: LedgerTerms, entries: Entry[]): Found["name"] | undefined {
  const names = unknownsIn(terms);
  if (names.length > 1) {
    const other = names[1] === "pv" ? phrase`{pv}` : 'an amount ("?")';
    throw invalid("twoUnknowns")`{${names[0]}} and ${other} are both unknown. Give one of them.`;
  }
  if (names.length === 0 || entries[entries.length - 1]?.kind === "payment") return names[0];
  throw invalid("lastNotPayment")`{transactions} must end with a payment when a figure is unknown,
    since the last one takes the remainder. Add one on the day on which the balance is known.`;
}

function amountBounds(entries: Entry[], size: number, money: Money): Bounds {
  const unknown = entries.filter(({ multiple }) => multiple);
  const multiples = unknown.reduce((sum, { multiple }) => sum + multiple, 0) || 1;
  const mayTurn = unknown.some(adds) && !unknown.every(adds);
  return { least: 0, most: (0.99 * money.limit) / multiples, usual: (size || 1) / multiples, mayTurn };
}

/** 12,000 over 12 payments is 1,000 even when rounded up, whatever the last bits of the search say. */
function withoutNoise(units: number): number {
  const half = Math.round(units * 2) / 2;
  return Math.abs(half - units) <= Math.min(units * 1e-12, 0.001) ? half : units;
}

function refuse(name: Found["name"], values: number[], { endBalance = 0, lateFee }: LedgerTerms): never {
  const subject = name === "amount" ? 'The amount marked "?"' : phrase`{${name}}`;
  if (values.length > 1) {
    const [one, other] = values.map(name === "annualRate" ? shownPercent : shown);
    throw noAnswer("severalAnswers")`${subject} has more than one answer:
      both ${one} and ${other} leave ${endBalance} owing. Give more of the figures.`;
  }
  const tried = {
    annualRate: "rate above -100% and up to 1,200%",
    pv: "amount above 0",
    amount: "amount of 0 or more",
  };
  const jump = lateFee ? ", or a late fee makes the balance jump past that" : "";
  const code = name === "annualRate" ? "noRate" : "noAmount";
  throw noAnswer(code)`${subject} cannot be found: no ${tried[name]} leaves ${endBalance} owing
    after the last transaction${jump}. Check the other amounts and their kinds.`;
}
