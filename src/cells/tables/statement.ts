import { invalid } from "../../engine/errors";
import type { Entry, Statement } from "../../engine/statement/charges";
import { completed } from "../../engine/statement/entries";
import type { Job } from "../pacing";
import { isDateText } from "../read/date";
import { inRow, isLabel } from "../read/rows";
import { plain, type Range } from "../values";
import { checkEpoch, DATE_COLUMN, days } from "./dates";
import type { ColumnKind, ReadingOptions, TableKind } from "./kind";
import { holdsNoFigure, isSumOf, isTotalLabel, saysOnlyTotal } from "./places";
import { OpenTable, type Row } from "./reader";
import { bankAmounts, text } from "./styles";

const MONEY = { units: "amount currency loan credit", holds: bankAmounts };
const OWED = { ...MONEY, units: `${MONEY.units} account mortgage` };
const DEBT = "principal|capital|debt";
const CLOSING = "closing|end|final|new|remaining|outstanding|unpaid";

const COLUMNS = {
  Date: DATE_COLUMN,
  Interest: {
    names: [
      "interest charged|charge|debited|added|posted",
      "interest",
      "interest paid|payment|repayment|part|portion|component|due|applied|period",
      "interest? accrued, finance charge",
    ],
    ...MONEY,
  },
  Balance: {
    names: [
      `principal balance ${CLOSING}|current?`,
      `balance ${CLOSING}|running|after? payment?`,
      `${DEBT}? outstanding|remaining|owed|owing, unpaid principal, upb`,
      `balance|${DEBT} ${CLOSING}|after ${DEBT}|remaining|outstanding? payment|repayment|maturity|transaction|period?,
        balance ${DEBT}, principal|capital? debt, remaining to repayment`,
    ],
    ...OWED,
  },
  Payment: {
    names: [
      "total payment|paid",
      "payment|repayment|paid received|made?",
      "scheduled|monthly payment, emi",
      "maturity",
    ],
    // A French échéance is an instalment or its date, and in any language the word may head their numbers.
    unless: (cells, heading) =>
      (heading === "maturity" && !cells.some((cell) => /^[^./-]*[.,]\d\d?(?!\d|[./-])/.test(String(cell)))) ||
      (cells.length > 2 && cells.slice(1, 3).every((cell, at) => Number(cell) === Number(cells[at]) + 1)),
    ...MONEY,
  },
  Principal: {
    names: [
      "principal|capital paid|repaid|payment|repayment|part|portion|component|applied?",
      "amortization, debt repayment",
    ],
    ...MONEY,
  },
  "Opening balance": {
    names: [
      `open|beginning|start|initial|previous|before balance|${DEBT} remaining|outstanding? payment|repayment|maturity|period?`,
    ],
    ...OWED,
  },
  "Deferred interest": {
    names: ["interest deferred|postponed total|balance|accumulated|cumulative?"],
    ...MONEY,
  },
  Accrued: { names: ["accrued"], ...MONEY },
  "Unpaid interest": { names: ["unpaid interest"], ...MONEY },
  Rate: { names: ["interest|annual? rate"], units: "percent", takesFirst: true, holds: text },
  Fee: { names: ["fee paid", "fee|charges|insurance|escrow total|premium?"], ...MONEY },
  Extra: { names: ["extra|additional payment|principal?, prepayment|overpayment"], ...MONEY },
  Drawdown: { names: ["drawdown|advance|disbursement"], ...MONEY },
} satisfies Record<string, ColumnKind>;

/** Beside the date, any two columns give the rest, unless both speak of principal alone. */
export const STATEMENT: TableKind<typeof COLUMNS> = {
  name: "statement",
  columns: COLUMNS,
  needs: [
    ["Date"],
    ["Interest", "Payment"],
    ["Balance", "Opening balance", "Interest", "Principal"],
    ["Balance", "Opening balance", "Principal", "Payment"],
  ],
  asks: "Date, Interest and Balance (or Payment and Principal for either)",
};

type Amount = Exclude<keyof Entry, "date" | "rate">;

const SOURCES: Record<Amount, keyof typeof COLUMNS> = {
  interest: "Interest",
  balance: "Balance",
  payment: "Payment",
  principal: "Principal",
  opening: "Opening balance",
  deferred: "Deferred interest",
  accrued: "Accrued",
  fee: "Fee",
  extra: "Extra",
  drawdown: "Drawdown",
};
export const AMOUNT_COLUMNS = Object.keys(SOURCES) as Amount[];
const FLOWS: Amount[] = ["interest", "payment", "principal"];

/** A statement as a bank exports it, with the opening that the options give. */
export function* readStatement(
  range: Range,
  opening: Omit<Statement, "statement">,
  options: ReadingOptions = {},
): Job<Statement> {
  const table = new OpenTable(range, STATEMENT, options);
  const { columns } = table.header;
  checkEpoch("statement", table.column("Date"), days);
  const isLedger = "Unpaid interest" in columns;
  const sources: typeof SOURCES = isLedger ? { ...SOURCES, deferred: "Unpaid interest" } : SOURCES;
  // Beside these two, a column in doubt can be done without.
  const isEnough = "Interest" in columns && "Balance" in columns;
  const used = AMOUNT_COLUMNS.filter(
    (amount) => sources[amount] in columns || (!isEnough && [...FLOWS, "balance"].includes(amount)),
    // Only a ledger's Accrued is what it charged. Others show what has built up since.
  ).filter((amount) => amount !== "accrued" || isLedger);

  const entries: Entry[] = [];
  const undated: { row: Row<typeof COLUMNS>; amounts: Omit<Entry, "date"> }[] = [];
  yield* table.eachRow((row) => {
    const date = plain(row.cell("Date"));
    const hasDate = row.has("Date") && date !== 0 && !isLabel(date);
    const filled = used.filter((amount) => row.has(sources[amount]));
    const figures = filled.filter((amount) => !holdsNoFigure(row.cell(sources[amount])));
    if (row.cells.some(hasDate ? saysOnlyTotal : isTotalLabel)) return;
    // A note, or a balance that is only repeated.
    if (!hasDate && figures.every((amount) => !FLOWS.includes(amount) && row.cells.some(isLabel))) return;
    if (figures.length === 0 && typeof date === "string" && !isDateText(date)) return;
    const amounts = Object.fromEntries(filled.map((amount) => [amount, row.need(sources[amount])]));
    const rate = "Rate" in columns ? parseFloat(String(row.get("Rate")).replace(",", ".")) : NaN;
    if (!hasDate) undated.push({ row, amounts });
    else if (filled.length > 0) entries.push({ date: row.need("Date"), ...amounts, ...(rate && { rate }) });
  });
  for (const { row, amounts } of undated) {
    const flows = FLOWS.filter((flow) => amounts[flow]);
    const isSum = (flow: Amount): boolean =>
      isSumOf(amounts[flow] ?? 0, entries, (entry) => entry[flow] ?? 0);
    if (flows.length === 0 || !flows.every(isSum)) inRow("statement", row.row + 1, () => row.need("Date"));
    yield;
  }
  if (entries.length === 0)
    throw invalid("missing")`{statement} has no rows under its header. Select them too.`;
  return completed(entries, opening);
}
