import { inOrder } from "../../engine/lists";
import { f, type Formula, here } from "../../workbook/formula";
import { inUse } from "../../workbook/formula-kit";
import { column, numbersIn } from "../figures";
import { annualRateOf, type Loan } from "./loan";

/** The loan with a column of the annual rate that each row ends on. */
export function withRateInForce(loan: Loan): Loan {
  const { table, given, options } = loan;
  if (table.columns.some(({ id }) => id === "annualRate")) return loan;
  const isDated = given.startDate !== undefined;
  const changes = inOrder(options.rates ?? []);
  const waiting = new Map(awaitingRoll(loan));
  let [next, rate] = [0, annualRateOf(loan)];
  // A rate that starts on a due date is first borne by the row after it.
  const startOf = (date: number): number => waiting.get(date) ?? date;
  const values = numbersIn(table, isDated ? "date" : "period").map((when) => {
    while (next < changes.length && startOf(changes[next][0]) <= when - Number(isDated))
      rate = changes[next++][1];
    return rate;
  });
  const columns = [...table.columns, column("annualRate", "Rate in force", "percent", values)];
  return { ...loan, table: { ...table, columns } };
}

/** The new rates that are dated just before a rolled payment, and start only after it: each date, and that payment's. */
export function awaitingRoll({ posted: { contract, dueDate } }: Loan): [number, number][] {
  return contract.events.flatMap(({ kind, date, period }) => {
    const paid = dueDate?.(period - 1) ?? 0;
    return kind === "rate" && date < paid ? [[date, paid]] : [];
  });
}

/** The same column beside a function's spill, from the list of new rates, in whatever order that is. */
export function rateFromList(isDated: boolean): Formula {
  const starts = f`INDEX(Rates,0,1)`;
  const hasBegun = isDated ? f`${starts}<${here("date")}` : f`${starts}<=${here("period")}`;
  const latest = f`SUMPRODUCT(MAX(${starts}*${hasBegun}))`;
  return inUse(f`IF(${latest}=0,AnnualRate,INDEX(Rates,MATCH(${latest},${starts},0),2))`, "payment");
}
