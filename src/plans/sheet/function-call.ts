import {
  atAddress,
  call,
  cell,
  constant,
  f,
  type Formula,
  named,
  type Operand,
} from "../../workbook/formula";
import { fault } from "../../workbook/formula-kit";
import type { Fault, Table } from "../../workbook/spec";
import { capitalised } from "../../engine/errors";
import type { Conventions } from "../plan";
import { roomFor } from "./limits";
import type { LiveSheet } from "./live-sheet";

/** Rate, nper and pv, from their input cells. */
export const CREDIT = [f`AnnualRate/PerYear`, f`Periods`, f`Amount`];

/** Stands in a call in place of the figure that is to be found. */
export const UNKNOWN = "?";

/** An option's name and its value, as two arguments. */
export function option(name: string, value: Formula | string | number | boolean): Formula[] {
  return [constant(name), typeof value === "object" ? value : constant(value)];
}

/** The option that picks these columns, in this order. */
export function columnsOption(columns: readonly { label: string }[]): Formula[] {
  return option("columns", columns.map(({ label }) => label).join());
}

/** The options that were given, pointing at their input cells. */
export function optionArguments(options: object, instead: Record<string, Formula> = {}): Formula[] {
  return Object.keys(options).flatMap((name) => option(name, instead[name] ?? named(capitalised(name))));
}

/** The options of an undated loan's function, which divides the second column of the new rates by the year's periods. */
export function undatedArguments(options: object, instead: Record<string, Formula> = {}): Formula[] {
  return optionArguments(options, { rates: f`Rates/PerYear^${atAddress("{0,1}")}`, ...instead });
}

export function loanCall(name: string, ...values: Operand[]): Formula {
  return call(`LOAN.${name}`, ...values);
}

export function in1904({ date1904 }: Conventions): Formula[] {
  return date1904 ? option("date1904", true) : [];
}

export function functionFault(result: Formula): Fault {
  return fault(
    f`ISERROR(${result})`,
    "the LOAN function gives an error. Point at its cell; #NAME? means that the add-in is missing.",
  );
}

/** A table in which LOAN.`name`(`values`) fills every column that has no formula. */
export function spilling(
  table: Table,
  name: string,
  values: Operand[],
  room = roomFor(table.room),
): LiveSheet {
  const columns = table.columns.map((column) => ({ ...column, spilled: !column.formula }));
  const ids = columns.filter(({ spilled }) => spilled).map(({ id }) => id);
  // A period-0 row stands between the headings and the spill, so the sheet then has its own.
  const withHeadings = !columns.some(({ opening }) => opening);
  const formula = loanCall(name, ...values, ...(withHeadings ? [] : option("header", false)));
  return {
    // The number formats and the period-0 row keep the decimals that they were built with.
    fixed: ["Decimals"],
    tables: [{ ...table, columns, room, spill: { formula, withHeadings } }],
    faults: [
      functionFault(cell(ids[0], withHeadings ? -1 : 0)),
      fault(
        f`ISNUMBER(${cell(ids[ids.length - 1], room)})`,
        `the plan has outgrown the ${room} rows that the totals and charts cover. Build it again.`,
      ),
    ],
  };
}
