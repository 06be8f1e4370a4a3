import type { Case } from "./cases/case";

/** A row's cell in minor units, or NaN if the table has no such column. */
type Cells = (heading: string) => number;
type Identity = (row: Cells, before: Cells | undefined) => boolean;

const LOAN: Record<string, Identity> = {
  "Payment = Interest + Principal": (row) => row("Payment") === row("Interest") + row("Principal"),
  "Balance falls by Principal": (row, before) =>
    !before || row("Balance") === before("Balance") - row("Principal"),
  "Balance is not negative": (row) => row("Balance") >= 0,
  "Total = Payment + Fee": (row) => Number.isNaN(row("Fee")) || row("Total") === row("Payment") + row("Fee"),
};

const IDENTITIES: Record<Case["name"], Record<string, Identity>> = {
  SCHEDULE: LOAN,
  XSCHEDULE: LOAN,
  RULE78: {
    ...LOAN,
    "Rebate falls by Interest": (row, before) =>
      !before || row("Rebate") === before("Rebate") - row("Interest"),
  },
  SFUND: {
    "Outlay = Interest + Deposit": (row) => row("Outlay") === row("Interest") + row("Deposit"),
    "Fund rises by Deposit + Fund interest": (row, before) =>
      row("Fund") === (before?.("Fund") ?? 0) + row("Deposit") + row("Fund interest"),
  },
  SFDEPR: {
    "Depreciation = Deposit + Fund interest": (row) =>
      row("Depreciation") === row("Deposit") + row("Fund interest"),
    "Book value falls by Depreciation": (row, before) =>
      !before || row("Book value") === before("Book value") - row("Depreciation"),
  },
  SIMPLEPLAN: {
    "Payment = Capital part + Interest part": (row) =>
      Number.isNaN(row("Capital part")) || row("Payment") === row("Capital part") + row("Interest part"),
  },
};

/** The first way in which a posted table fails to add up, judged without the reference. */
export function imbalance({ name, terms }: Case, [header, ...table]: (string | number)[][]) {
  const unit = 10 ** Number(terms.decimals ?? 2);
  const rows = table.map(
    (row): Cells =>
      (heading) =>
        Math.round(Number(row[header.indexOf(heading)]) * unit),
  );
  for (const [identity, holds] of Object.entries(IDENTITIES[name])) {
    const at = rows.findIndex((row, at) => !holds(row, rows[at - 1]));
    if (at >= 0) return `breaks "${identity}" in row ${at + 1}`;
  }
  return header.includes("Balance") && rows.at(-1)!("Balance") !== 0 ? "does not end at 0" : undefined;
}
