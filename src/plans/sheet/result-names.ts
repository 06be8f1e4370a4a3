import type { Line, SheetSpec, Table } from "../../workbook/spec";
import { flowsAtOpening, timeColumn } from "../by-year";
import { capitalised } from "../../engine/errors";
import type { Figure } from "../plan";

/** By id, where the id alone says too little or is the name of an input or a working. Models refer to these, so they never change. */
const FIGURE_NAMES: Record<string, string> = {
  apr: "APR",
  count: "PaymentCount",
  amount: "AmountFound",
  annualRate: "AnnualRateFound",
  yield: "YieldFound",
  closingCosts: "CostsAtClosing",
  balloon: "BalloonDue",
  price: "PricePer100",
  outstanding: "AmountOutstanding",
  effectiveRate: "EffectiveInterestRate",
  saving: "PresentSaving",
  undiscounted: "UndiscountedSaving",
  owed: "OwedNow",
  penalty: "PenaltyAmount",
  oldPayment: "PaymentNow",
  newPayment: "PaymentAfterwards",
  breakEven: "BreakEvenPenalty",
  from: "CheapestFrom",
  fromYears: "CheapestFromYears",
  later: "LaterRows",
  rows: "RowsChecked",
};

const COLUMN_NAMES: Record<string, string> = {
  date: "Dates",
  payment: "Payments",
  interest: "InterestPaid",
  principal: "PrincipalPaid",
  balance: "Balances",
};

/** Excel refuses a name that it could read as a cell, in either style of address. */
const ADDRESS = /^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*)$/i;

/** The sheet with a name for each key figure, and for each printed column of its main table.  */
export function withResultNames(spec: SheetSpec, figures: readonly Figure[]): SheetSpec {
  const { inputs, lists, workings, constants, tables } = spec;
  const taken = [
    ...[...inputs, ...lists, ...workings, ...constants].map(({ name }) => name),
    ...tables.flatMap(({ columns }) => columns.flatMap(({ input, name }) => [input, name])),
  ].map((name) => name?.toLowerCase());
  const claim = (wanted: string): string => {
    if (ADDRESS.test(wanted) || taken.includes(wanted.toLowerCase())) return claim(`${wanted}Result`);
    taken.push(wanted.toLowerCase());
    return wanted;
  };
  const summary = spec.summary.map((line, at): Line => ({
    ...line,
    name: claim(FIGURE_NAMES[figures[at].id] ?? inOneWord(figures[at].id)),
  }));
  const main = tables.filter(timeColumn).pop() ?? tables[0];
  const named: Table = {
    ...main,
    namesOpening: main.columns.some(flowsAtOpening),
    columns: main.columns.map((column) =>
      column.working
        ? column
        : { ...column, result: claim(COLUMN_NAMES[column.id] ?? `${inOneWord(column.id)}Column`) },
    ),
  };
  return { ...spec, summary, tables: tables.map((table) => (table === main ? named : table)) };
}

function inOneWord(id: string): string {
  return (id.match(/[\p{L}\d]+/gu) ?? []).map(capitalised).join("");
}
