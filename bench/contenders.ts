import * as formulajs from "@formulajs/formulajs";
import * as financial from "financial";
import { Loan as LoanJs } from "loanjs";
import type { AddIn } from "./add-in";
import { amountOf, type Loan, monthlyRateOf, MONTHS, percentOf } from "./loans";

export interface Contender<Result = unknown> {
  name: string;
  /** A whole schedule, in the library's own form. */
  schedule(loan: Loan): Result;
  interest(result: Result): number[];
}

type Spreadsheet = Record<"pmt" | "ipmt", (...args: number[]) => number>;

/** These have no schedule, so one is made as a template does: PMT once, and IPMT on each row, to the cent. */
function byRows(name: string, { pmt, ipmt }: Spreadsheet): Contender<number[][]> {
  const toCent = (amount: number): number => Math.round(amount * 100) / 100;
  return {
    name,
    schedule(loan) {
      const [rate, amount] = [monthlyRateOf(loan), amountOf(loan)];
      const payment = toCent(-pmt(rate, MONTHS, amount));
      const rows: number[][] = [];
      for (let period = 1, balance = amount; period <= MONTHS; period++) {
        const interest = toCent(-ipmt(rate, period, MONTHS, amount));
        rows.push([period, payment, interest, payment - interest, (balance -= payment - interest)]);
      }
      return rows;
    },
    interest: (rows) => rows.map((row) => row[2]),
  };
}

export const loanjs: Contender<ReturnType<typeof LoanJs>> = {
  name: "loanjs",
  schedule: (loan) => LoanJs(amountOf(loan), MONTHS, percentOf(loan), "annuity"),
  interest: ({ installments }) => installments.map((row) => row.interest),
};

export function contenders(addIn: AddIn): Contender[] {
  const options = [[["method"]], [["annuity"]], [["rounding"]], [["nearest"]]];
  const loanplan: Contender<unknown[][]> = {
    name: "Loanplan SCHEDULE",
    schedule: (loan) => addIn.SCHEDULE(monthlyRateOf(loan), MONTHS, amountOf(loan), options, {}),
    interest: (table) => table.slice(1).map((row) => row[2] as number),
  };
  const spreadsheet = { pmt: formulajs.PMT, ipmt: formulajs.IPMT } as Spreadsheet;
  return [loanjs, loanplan, byRows("formulajs", spreadsheet), byRows("financial", financial as Spreadsheet)];
}
