import { invalid, type MessagePart, phrase, shown } from "../../engine/errors";
import { checkSize, MAX_PERIODS } from "../../engine/limits";
import { checkTransaction, type Transaction, type Unknown } from "../../engine/servicing/terms";
import type { Job } from "../pacing";
import { isLabel } from "../read/rows";
import { folded } from "../read/spelling";
import { readUnknown } from "../read/unknown";
import { isBlankOrZero, plain, type Range } from "../values";
import { hasColumn } from "./header";
import { inEnglish } from "./heading-words";
import type { ReadingOptions, TableReport } from "./kind";
import { holdsNoFigure, isTotalLabel } from "./places";
import { OpenTable, type Row } from "./reader";
import { rememberingTexts } from "./styles";
import { AMOUNTS, type Direction, TRANSACTIONS } from "./transaction-columns";

/** Which rows count, where an export has other payments in it too. */
export interface RowChoice {
  /** Only the payments that go this way. */
  direction?: Direction | "either";
  /** Only the rows that have this text in a cell. */
  containing?: string;
}

type Booked = Required<Transaction<number | Unknown>>;
type Entry = Row<typeof TRANSACTIONS.columns>;
/** The columns in which a row has an amount. */
type Filled = (typeof AMOUNTS)[number][];

/** What a payment's description may show that it is not. */
const NO_PAYMENT =
  /\b(?:fee|charge|penalty|advance|drawdown|disbursement|refund\w*|revers\w*|reverted|returned|failed|declined|turnover|(?:open|closing|previous|end) balance|balance (?:previous|end))\b/;

const NOT_MADE = /\b(?:failed|declined|rejected|reverted|cancell?ed)\b/;
const OPENING = /^(?:(?:open|beginning|initial|start) balance|balance (?:initial|start|brought forward))$/;

const BESIDE = ["Fee", "Extra"] as const;
const WAYS = { in: "money in", out: "money out" };
const ONE_CURRENCY = phrase`Give the rows in the loan's currency.`;
const ONE_WAY = phrase`Give each row its kind, or choose the rows that count with {direction} or {containing}.`;

/** Remarks mostly differ only in their numbers, so without them few need to be put into English. */
const withoutNumbers = (cell: unknown): string =>
  String(plain(cell))
    .slice(0, 100)
    .replace(/\b\d+\b/g, "0");

/** Rows of (date, amount, kind) in the order given. `rows` has the index of each in the range. */
export function* readTransactions(
  range: Range,
  startDate: number,
  options: ReadingOptions & RowChoice = {},
): Job<{ transactions: Booked[]; rows: number[]; report: TableReport }> {
  const table = new OpenTable(range, TRANSACTIONS, options);
  const { header, report } = table;
  const { direction = "either", containing } = options;
  const transactions: Booked[] = [];
  const rows: number[] = [];
  const checkIsLikeFirst = likenessChecker();
  const inWords = rememberingTexts((remark) => inEnglish(String(remark)));
  const wordsOf = rememberingTexts((cell) => (isLabel(cell) ? inWords(withoutNumbers(cell)) : ""));
  let firstSide: string | undefined;
  const saysNoPayment = rememberingTexts((cell) => {
    const words = wordsOf(cell);
    // Notes that say both "Debit" and "Credit" may show money that went both ways.
    const isSide = (words === "debit" || words === "credit") && !hasColumn(header, "Side");
    return isSide ? words !== (firstSide ??= words) : NO_PAYMENT.test(words);
  });
  const amountColumns = AMOUNTS.filter((column) => hasColumn(header, column));
  const hasHeadings = header.headings.some(Boolean);
  const wanted = folded(containing ?? "");

  yield* table.eachRow((row) => {
    const passOver = (why: string): void => row.passOver(`${why}, and is passed over.`);
    const filled = amountColumns.filter((column) => row.has(column));
    const aside = asideOf(row, filled, hasHeadings, wordsOf);
    if (aside) return passOver(aside);
    if (wanted && !row.cells.some((cell) => folded(String(plain(cell))).includes(wanted)))
      return passOver(`It does not contain ${shown(containing)}`);
    const kind = isBlankOrZero(row.cell("Kind")) ? "payment" : row.need("Kind");
    const date = row.need("Date");
    const { amount, way, isNegative } = moneyOf(row, filled);
    const isPaid = kind === "payment" || kind === "principal";
    if (isPaid && amount && way && direction !== "either" && way !== direction)
      return passOver(`It is ${WAYS[way]}`);
    const transaction = [date, amount, kind] as const;
    checkTransaction(transaction, startDate);
    if (amount && way) {
      const currency = row.get("Currency")?.toUpperCase();
      if (currency) checkIsLikeFirst(row, "currency", `in ${currency}`, ONE_CURRENCY);
      const said = isNegative ? `${WAYS[way]}, with a minus` : WAYS[way];
      checkIsLikeFirst(row, isPaid ? "payment" : kind, said, ONE_WAY);
    }
    transactions.push(transaction);
    rows.push(row.row);
    checkSize("transactions", rows.length, MAX_PERIODS, "rows", "Carry the balance into a new account");
    const described =
      kind === "payment" && row.cells.find((cell) => typeof cell !== "number" && saysNoPayment(cell));
    if (described) row.warn(`It says ${shown(plain(described))}, but is booked as a payment.`);
    return 0;
  });
  if (rows.length > 0 || options.proof || (!wanted && direction === "either"))
    return { transactions, rows, report };
  throw invalid("missing")`{${wanted ? "containing" : "direction"}} leaves none of the {transactions}.
    Change it, or leave it out.`;
}

/** Why a row is no transaction, if it is none. A row is a total only if it has no date. */
function asideOf(
  row: Entry,
  filled: Filled,
  hasHeadings: boolean,
  wordsOf: (cell: unknown) => string,
): string | undefined {
  if (row.has("Status") && NOT_MADE.test(wordsOf(row.cell("Status"))))
    return `It has the status ${shown(row.get("Status"))}`;
  const date = row.cell("Date");
  const isUndated = !row.has("Date") || holdsNoFigure(date);
  if (isUndated && row.cells.some(isTotalLabel)) return "It is a total";
  const hasAmount = filled.some((column) => !(isUndated && isBlankOrZero(row.cell(column))));
  // A row with a date and an amount may pay off a closing balance, but an opening one is no payment.
  const balance = isUndated || !hasAmount ? /\bbalance\b/ : !row.has("Kind") && OPENING;
  if (balance && row.cells.some((cell) => balance.test(wordsOf(cell)))) return "It states a balance";
  // A date and an amount that were typed into one cell are no note.
  const isNote = isUndated && (!/\d/.test(String(date)) || /\p{L}{3,} .*\p{L}{3,}|^0$|:/u.test(String(date)));
  return hasHeadings && isNote && !hasAmount ? "It is a note" : undefined;
}

/** An amount with no sign, and which way it goes. `isNegative` is a minus that did not already say so. An unknown has no way. */
function moneyOf(
  row: Entry,
  filled: Filled,
): { amount: number | Unknown; way?: Direction; isNegative?: boolean } {
  for (const column of BESIDE) {
    if (!row.get(column)) continue;
    throw invalid("columnCount")`${column} is ${row.need(column)}, which would be left out.
      Give it a row of its own with its kind, or set ${column} to "none" in {map}.`;
  }
  const stated = filled.filter((column) => !isBlankOrZero(row.cell(column)));
  const unknown = stated.length === 1 && readUnknown("Amount", row.cell(stated[0]));
  if (unknown) return { amount: unknown };
  const moved = filled.filter((column) => row.need(column) !== 0);
  const column = moved[0] ?? filled[0];
  if (!column) throw invalid("notANumber")`Amount is empty. Give an amount, such as 1200.50.`;
  if (column === "Credit" && moved.length > 1)
    throw invalid("bothWays")`Debit and Credit are both filled. Give each a row of its own.`;
  const figure = row.need(column);
  const side =
    column === "Debit" || moved.includes("Debit") ? "out" : column === "Credit" ? "in" : row.get("Side");
  return {
    amount: Math.abs(figure),
    way: side ?? (figure < 0 ? "out" : "in"),
    isNegative: (Boolean(side) || row.has("Side")) && figure < 0,
  };
}

/** All rows are in one currency, and those of one kind go one way. */
function likenessChecker(): (row: Entry, what: string, is: string, mend: MessagePart[]) => void {
  const firsts: Record<string, { is: string; row: number }> = {};
  return ({ row }, what, is, mend) => {
    const first = (firsts[what] ??= { is, row });
    if (first.is === is) return;
    throw invalid("unlikeRows")`Amount is ${is}, but row ${String(first.row + 1)} is ${first.is}. ${mend}`;
  };
}
