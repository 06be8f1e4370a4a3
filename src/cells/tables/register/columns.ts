import { capitalised } from "../../../engine/errors";
import { FACILITY_OPTIONS } from "../../options/accepted";
import { type OptionName, OPTIONS } from "../../options/descriptions";
import { KINDS } from "../../options/kinds";
import { readPercent } from "../../read/number";
import { CURRENCY } from "../../read/number-text";
import { isLabel } from "../../read/rows";
import { plain, wordKey } from "../../values";
import { wordsOfRow } from "../heading-words";
import type { ColumnKind, Style, TableKind } from "../kind";
import { annualRates, bareRate } from "../rates";
import type { Row } from "../reader";
import { amounts, text } from "../styles";
import { runningLoans } from "../tape/columns";

const TAPE = runningLoans(true).columns;
const IN_POINTS = "bp bps basis points";

const COLUMNS = {
  Facility: {
    names: [
      "facility name?",
      "name, instrument|tranche|loan|debt|series name?",
      "description",
      ...TAPE.ID.names,
    ],
    takesFirst: true,
    holds: text,
  },
  Currency: {
    names: ["currency code?"],
    // Amounts under the name of their currency.
    unless: (cells) => !cells.some((cell) => isLabel(cell) || /^\p{Sc}$/u.test(String(cell))),
    holds: text,
  },
  Amount: { ...TAPE.Amount, names: [...TAPE.Amount.names, "notional amount?"] },
  // Beside a limit, what is drawn is what is owed. Alone it may be what was lent.
  Balance: {
    ...TAPE.Balance,
    names: [...TAPE.Balance.names, "drawn amount|balance?"],
    unless: (_, heading, all) => heading.includes("drawn") && !/commitment|limit/.test(all.join()),
  },
  Rate: TAPE.Rate,
  Margin: {
    ...TAPE.Rate,
    names: ["interest|credit? margin|spread"],
    units: `${TAPE.Rate.units} ${IN_POINTS}`,
  },
  Index: { names: ["index|benchmark name?", "reference|base|benchmark|index rate"], holds: text },
  Start: TAPE.Start,
  Term: TAPE.Term,
  From: { ...TAPE.Start, names: [] },
} satisfies Record<string, ColumnKind>;

/** Options that a tape has too, and that are headed and read as they are there. */
const AS_ON_A_TAPE: Partial<Record<OptionName, keyof typeof TAPE>> = {
  maturity: "Maturity",
  perYear: "Frequency",
  method: "Method",
  dayCount: "Day count",
  firstDate: "First payment",
};
/** As debt notes and credit agreements head them. */
const ALSO_HEADED: Partial<Record<OptionName, string[]>> = {
  amortRate: ["amortization percent annual?"],
  commitment: ["facility|credit? limit, total? commitment amount?"],
  commitmentFee: ["commitment|undrawn|unused fee rate?"],
  costs: [
    `unamortized|unamortised? debt? deferred? issue|issuance|financing|transaction? costs, oid,
      unamortized|unamortised|issue original? discount, arrangement|upfront fee`,
  ],
  dayCount: ["interest? basis"],
  indexFloor: ["sofr|euribor|sonia|benchmark? floor"],
  method: ["repayment profile|type?, amortization profile|type"],
  perYear: ["coupon|interest payment? frequency"],
  pik: ["pik margin|interest|coupon rate?"],
  roll: ["business day convention"],
};
const UNLESS: Partial<Record<OptionName, ColumnKind["unless"]>> = {
  // Only a running facility's Costs are those still unamortised.
  costs: (_, heading, all) => heading.includes("unamorti") && !/balance|outstanding|drawn/.test(all.join()),
  // "Basis" may also say fixed or floating.
  dayCount: (cells, heading) =>
    heading.includes("basis") && !cells.some((cell) => /3\d|act/i.test(String(cell))),
  // Over figures, "Repayment" is an amount.
  method: (cells, heading) => !heading.includes("method") && !cells.every(isLabel),
};
/** By itself, such a heading more often means something else. */
export const ONLY_THROUGH_MAP: OptionName[] = ["fee", "type"];

const spaced = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
const titled = (name: string): string => (name === "pik" ? "PIK" : capitalised(spaced(name)));

/** The column of each option that takes one value. */
export const OPTION_COLUMNS = new Map<OptionName, string>(
  FACILITY_OPTIONS.filter((name) => name !== "holidays").map((name) => [
    name,
    AS_ON_A_TAPE[name] ?? titled(name),
  ]),
);

/** One share, or several in one cell. */
const rateLists: Style<number | number[]> = (column) => {
  const read = annualRates(column);
  return (cell) => {
    const entries = String(plain(cell)).split(";");
    return entries.length > 1 ? entries.filter((entry) => entry.trim()).map(read) : read(cell);
  };
};

/** Under a heading with %, 2 is 2% and no sum of money. A figure under 1 could be in either unit, and is refused. */
const sumsOrShares: Style<unknown> = (column) => {
  const asSum = amounts(column);
  return (cell) => {
    const text = String(plain(cell));
    const isShare = text.includes("%") || (column.says("percent") && Math.abs(bareRate(cell) ?? 0) >= 1);
    return isShare ? { share: readPercent(column.name, text) } : asSum(cell);
  };
};

function styleOf(name: OptionName): Style<unknown> {
  const { kind, choices } = OPTIONS[name];
  if (kind === "rateList") return rateLists;
  if (kind === "rate" || kind === "annualRate") return annualRates;
  if (kind === "amount") return amounts;
  if (kind === "amountOrShare") return sumsOrShares;
  return (column) => (cell) => KINDS[kind].fromCells(column.name, [[cell]], { ...column.options, choices });
}

function optionColumn(name: OptionName): ColumnKind {
  const headings = [...(ONLY_THROUGH_MAP.includes(name) ? [] : [spaced(name)]), OPTIONS[name].label];
  const english = new Set(headings.join(" ").toLowerCase().split(/\W+/));
  const names = [...new Set(wordsOfRow(headings, english).map(({ words }) => words.join(" ")))];
  // Small words do not count, but "Interest" is no interestAt, and "Year" no perYear.
  const isShortened = !names[0].includes(" ") && spaced(name).includes(" ");
  const isMistaken: ColumnKind["unless"] = (_cells, heading, _all, asWritten) =>
    isShortened &&
    names[0] === heading.replace(/ ?(?:percent|currency) ?/g, "") &&
    wordKey(asWritten) !== wordKey(name);
  const unless = UNLESS[name] ?? isMistaken;
  names.push(...(ALSO_HEADED[name] ?? []));
  const onTape = AS_ON_A_TAPE[name];
  if (onTape) return { unless, ...TAPE[onTape], names: [...TAPE[onTape].names, ...names] };
  const holds = styleOf(name);
  const units = holds === amounts ? "currency" : `currency percent ${holds === annualRates ? IN_POINTS : ""}`;
  return { names, units, unless, holds };
}

export type RegisterColumns = typeof COLUMNS & Record<string, ColumnKind>;
export type RegisterRow = Row<RegisterColumns>;

const SIGN = new RegExp(CURRENCY, "iu");

/** A row's Currency, or else the one that is written with its amounts. */
export function currencyOf(row: RegisterRow): string | undefined {
  const sums = ["Amount", "Balance", "Commitment"].map((column) => String(plain(row.cell(column))));
  const signs = sums.map((sum) => (/\d/.test(sum) ? SIGN.exec(sum)?.[0] : undefined));
  return (row.get("Currency") ?? signs.find(Boolean))?.toUpperCase();
}

/** The index that a row floats on. */
export function indexNameOf(row: RegisterRow): string | undefined {
  const name = row.get("Index");
  return name && !/^fixed(?: rate)?$/i.test(name) ? name : undefined;
}

let kind: TableKind<RegisterColumns> | undefined;

/** Made when it is first needed, since putting every option's label into words would slow the add-in's start. */
export function registerKind(): TableKind<RegisterColumns> {
  const options = [...OPTION_COLUMNS];
  return (kind ??= {
    name: "facilities",
    columns: {
      ...COLUMNS,
      ...Object.fromEntries(options.map(([name, column]) => [column, optionColumn(name)])),
    },
    needs: [
      ["Amount", "Balance", "Commitment"],
      ["Rate", "Margin"],
      ["Maturity", "Term"],
    ],
    asks: "Facility, Amount or Balance, Rate (annual), Start, Maturity or Term (months), and Method",
    maySkip: true,
    fields: {
      ...Object.fromEntries(options),
      pv: "Amount",
      annualRate: "Rate",
      nper: "Term",
      startDate: "Start",
      drawdowns: "The event draw",
      extra: "The event prepay",
      instalments: "The event instalment",
      rates: "The event rate",
    },
  });
}
