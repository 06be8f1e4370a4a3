import { COLUMNS } from "../../../cells/columns";
import { TRANSACTION_KINDS } from "../../../engine/servicing/terms";
import {
  above,
  cell,
  constant,
  f,
  type Formula,
  here,
  named,
  opening,
  range,
} from "../../../workbook/formula";
import { fault, inUse, type Part, workingColumn } from "../../../workbook/formula-kit";
import type { Column, Fault } from "../../../workbook/spec";
import { columnOf } from "../../figures";
import type { Account } from "../account";

/** The rows under the table in which an entry is noticed. */
const ROWS_WATCHED = 200;

/** The three columns to type in, by the names under which the pane reads them back. */
export const TYPED_NAMES = ["TransactionDate", "TransactionAmount", "TransactionKind"];

type Slip = [word: string, when: Formula, message: string];

/** A slip may also upset the row under it, so causes come before their effects. */
const SLIPS: Slip[] = [
  ["date", f`NOT(ISNUMBER(${here("date")}))`, "has no date, or has it as text."],
  ["amount", f`NOT(ISNUMBER(${here("amount")}))`, "has no amount, or has it as text."],
  ["gap", f`NOT(ISNUMBER(${above("date")}))`, "has an empty row above it. Leave no gaps."],
  ["time", f`${here("date")}<>INT(${here("date")})`, "has a time of day. Give the date alone."],
  [
    "order",
    f`${here("date")}<${above("date")}`,
    "is dated before the row above it. Keep to the order of dates.",
  ],
  ["sign", f`${here("amount")}<0`, "has a negative amount. Amounts carry no sign."],
  ["kind", f`${here("kindRead")}=""`, "has an unknown kind. Use payment, principal, advance or fee."],
];

const TWO_RATES: Slip = [
  "rates",
  f`${here("changes")}>${above("changes")}+1`,
  "follows two new rates. Put a row between them, with the amount 0 and the kind principal.",
];

/** The columns to type in, and every way in which what is typed there could be passed over. */
export function typedRows({ terms, table, linked }: Account, room: number): Part & { typed: Column[] } {
  const values = (at: number): (string | number)[] => terms.transactions.map((row) => row[at] ?? "");
  const typed: Column[] = [
    { ...columnOf(table, "date"), values: values(0) },
    { id: "amount", ...COLUMNS.amount, values: values(1), linked },
    { id: "kind", label: "Kind", display: "text", values: values(2) },
  ];
  const slips = terms.rates ? [...SLIPS, TWO_RATES] : SLIPS;
  const isKnown = TRANSACTION_KINDS.map((kind) => f`${here("kind")}=${constant(kind)}`);
  const kindRead = f`IF(${here("kind")}="","payment",IF(OR(${isKnown}),${here("kind")},""))`;
  const first = slips.reduceRight((rest, [word, when]) => f`IF(${when},${constant(word)},${rest})`, f`0`);
  const slip = f`IF(COUNTA(${here("date")}:${here("kind")})=0,"",${first})`;

  return {
    typed: typed.map((column, at) => ({ ...column, input: TYPED_NAMES[at] })),
    columns: [
      workingColumn("kindRead", "Kind, as read", "text", inUse(kindRead, "date")),
      workingColumn("slip", "Slip in", "text", slip),
    ],
    faults: [
      ...slips.map(([word, , message]): Fault => ({
        when: f`COUNTIF(${range("slip")},${constant(word)})>0`,
        row: f`ROW(${opening("date")})+MATCH(${constant(word)},${range("slip")},0)`,
        message,
      })),
      fault(
        f`MAX(${TYPED_NAMES.map((name) => f`COUNTA(${named(name)})`)})>COUNT(${range("slip")})`,
        "a row that was inserted has no formulas. Load the sheet into the pane, and build it again.",
      ),
      {
        when: f`COUNTA(${cell("date", room)}:${cell("kind", room + ROWS_WATCHED)})>0`,
        message: "the spare rows are used up. Load the sheet into the pane, and build it again for more.",
      },
    ],
  };
}
