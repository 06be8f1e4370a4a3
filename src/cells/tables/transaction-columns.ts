import { invalid } from "../../engine/errors";
import { TRANSACTION_KINDS } from "../../engine/servicing/terms";
import { isLabel } from "../read/rows";
import { distance } from "../read/words";
import { plain, wordKey } from "../values";
import { DATE_COLUMN } from "./dates";
import { hasColumn } from "./header";
import { inEnglish, nameKey, NAMES_A_NOTE } from "./heading-words";
import type { ColumnKind, Header, TableKind } from "./kind";
import type { Layout } from "./places";
import { bankAmounts, oneOf, text } from "./styles";

export type Direction = "in" | "out";

/** A column with more different entries than this holds no types of transaction. */
const MOST_TYPES = 30;
export const AMOUNTS = ["Amount", "Credit", "Debit"] as const;
const MONEY = { units: "amount currency", holds: bankAmounts };

/** Which way the money goes, for a cell such as "DR", "Credit" or "Soll". */
function directionOf(cell: unknown): Direction | undefined {
  const written = String(plain(cell));
  const says = (words: RegExp): boolean => words.test(nameKey(written)) || words.test(inEnglish(written));
  if (says(/^(?:d|s|db|dbit|debit|out|withdrawal)$/)) return "out";
  return says(/^(?:c|h|k|crdt|credit|in|deposit)$/) ? "in" : undefined;
}

/** A column of types that has both directions shows them, whatever else it holds. */
function areSides(entries: unknown[]): boolean {
  const ways = new Set(entries.slice(0, MOST_TYPES).map(directionOf));
  return (ways.has("in") && ways.has("out")) || !ways.has(undefined);
}

const COLUMNS = {
  Date: DATE_COLUMN,
  Amount: {
    names: [
      "amount",
      "payment|repayment|paid|received|transaction amount total?",
      "total? payment|repayment|paid|received, sum, value",
      "total",
    ],
    // A total is the payment only beside its parts. Elsewhere it may be a running one.
    unless: (cells, heading, all) =>
      (cells.length > 0 && cells.every(isLabel)) || (heading === "total" && !all.includes("interest")),
    ...MONEY,
    units: "currency",
  },
  // "Out" is short for outstanding, and "in" does not count.
  Debit: {
    names: ["debit|withdrawal|withdrawals, paid|money outstanding, outflow", "disbursement"],
    ...MONEY,
  },
  Credit: { names: ["credit|deposit|deposits, money, inflow"], ...MONEY },
  Side: { names: [], holds: () => directionOf },
  Kind: { names: ["kind"], holds: oneOf(TRANSACTION_KINDS) },
  Status: { names: ["transaction|payment? status|state"], takesFirst: true, holds: text },
  Currency: {
    names: ["currency"],
    unless: (cells) => cells.some((cell) => /\d/.test(String(cell))),
    takesFirst: true,
    holds: text,
  },
  // An amount beside the payment would be lost, so it is refused.
  Fee: { names: ["late? fee"], takesFirst: true, ...MONEY },
  Extra: { names: ["extra|prepayment|overpayment|advance payment|principal?"], takesFirst: true, ...MONEY },
} satisfies Record<string, ColumnKind>;

export const TRANSACTIONS: TableKind<typeof COLUMNS> = {
  name: "transactions",
  columns: COLUMNS,
  needs: [["Date"], AMOUNTS],
  asks: "Date and Amount",
  fields: { date: "Date", amount: "Amount" },
  byPlace,
};

/** A kind other than a plain payment, or a slip of the pen for one. */
const isOtherKind = (key: string): boolean =>
  /^fees?$/.test(key) ||
  ["principal", "advance"].some((kind) => distance(key.slice(0, 12), kind) <= (kind.length > 7 ? 2 : 1));

/**
 * Some banks write DEBIT or CREDIT under Details, in place of a sign. Under other notes, or among other words,
 * these may be kinds of card.
 */
function sideInDetails({ places, says, entriesAt }: Layout, amountAt?: number): number | undefined {
  const hasOnlySides = (at: number): boolean => {
    const words = new Set(entriesAt(at).slice(0, MOST_TYPES).map(String).map(inEnglish));
    return words.size === 2 && words.has("debit") && words.has("credit");
  };
  const sideAt = places.find((at) => says(at, /^(?:details?|description)$/) && hasOnlySides(at));
  if (sideAt === undefined || amountAt === undefined) return undefined;
  return entriesAt(amountAt).some((cell) => /[-(]/.test(String(plain(cell)))) ? undefined : sideAt;
}

function byPlace(header: Header, layout: Layout): void {
  const { columns, chosen, headings } = header;
  const { places, says, isFree, entriesAt } = layout;
  const isNote = (at: number): boolean => says(at, NAMES_A_NOTE);
  const mayCount = (at: number): boolean =>
    !says(at, /balance|^(?:interest|rate|fee)\b/) && (says(at, /amount|date/) || !isNote(at));
  const figures = layout.figureColumns(2).filter(mayCount);
  if (!hasColumn(header, "Date")) {
    const free = figures.filter(isFree);
    columns.Date = free.find((at) => says(at, /date|day$|when$|on$/)) ?? free[0] ?? 0;
  }
  if (!AMOUNTS.some((column) => hasColumn(header, column))) {
    // A column of payments of 0 looks empty, and so holds no figures.
    const [amount = columns.Extra ?? (columns.Date ?? 0) + 1, rival] = figures.filter(isFree);
    const holdsText = !figures.includes(amount) && entriesAt(amount).length > 0;
    if (headings[rival] || (headings[amount] && holdsText)) return;
    columns.Amount = amount;
    if (columns.Extra === amount) delete columns.Extra;
  }

  const others = places.filter((at) => isFree(at) && !isNote(at) && entriesAt(at).length > 0);
  // Under a heading, a column that also holds the bank's own words describes its rows, and books none of them.
  const holdsKinds = (at: number): boolean => {
    const keys = entriesAt(at).map((cell) => (isLabel(cell) ? wordKey(String(plain(cell))) : ""));
    return (
      keys.every((key) => key === "payment" || isOtherKind(key)) || (!headings[at] && keys.some(isOtherKind))
    );
  };
  const take = (column: string, at?: number): void => {
    if (at !== undefined && !(column in chosen)) columns[column] ??= at;
  };
  take("Side", others.find((at) => areSides(entriesAt(at))) ?? sideInDetails(layout, columns.Amount));
  // Without a heading, nothing says that a column may be left out, unless it stands before the headed date.
  const dateAt = headings[columns.Date ?? -1] ? (columns.Date as number) : -1;
  const unheaded = others.filter((at) => !headings[at] && isFree(at) && at > dateAt);
  take("Kind", others.find(holdsKinds) ?? unheaded[0]);
  const stray = unheaded.find((at) => isFree(at) && (figures.includes(at) || holdsKinds(at)));
  if (stray === undefined || "Amount" in chosen) return;
  delete columns.Amount;
  header.refusal = invalid("columnCount")`{transactions} has entries in column ${stray + 1} that would be
    left out. Give one date, one amount and one kind in each row, head that column "Note", or name the Amount in {map}.`;
}
