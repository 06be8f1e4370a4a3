import type { Solvable } from "../../engine/loan/terms";
import { Postings } from "../../engine/posting/postings";
import { apr as aprOf, type AprTerms, periodRate as rateOf } from "../../engine/valuation/annual-rates";
import { datedApr, type DatedAprTerms } from "../../engine/valuation/dated-apr";
import { grid } from "../grid";
import { LOAN, type LoanCell, type LoanGrid, loanTerms, rowsOfLoan } from "../loan-terms";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import { readFlows } from "../tables/lists";
import { readFrequency } from "../read/frequency";
import { readAnnualRate } from "../read/number";
import { fitForCell, spillOf, tableOf } from "../table";
import { isBlankOrZero, type Range, type Spill } from "../values";

export function periodRate(...args: unknown[]): Job<Spill> {
  const compoundsPerYear = (name: string, value: unknown): number | undefined =>
    isBlankOrZero(value) ? undefined : readFrequency(name, value);
  const readers = { annualRate: readAnnualRate, perYear: readFrequency, compoundsPerYear };
  return grid(args, readers, { figure: rateOf });
}

export function* apr(...args: LoanGrid): Job<Spill> {
  const options = readOptions<AprTerms>("APR", args[4]);
  const postings = new Postings();
  const figure = (rate: Solvable, nper: Solvable, pv: Solvable, perYear: number): number =>
    aprOf({ ...loanTerms(rate, nper, pv, options), perYear }, postings);
  return yield* grid<LoanCell>(args, { ...LOAN, perYear: readFrequency }, { rows: rowsOfLoan, figure });
}

export function xapr(values: Range, dates: Range, args: OptionArguments): Spill {
  const options = readOptions<DatedAprTerms & { proof: boolean; date1904: boolean }>("XAPR", args);
  const { rate, proof } = datedApr({ ...options, flows: readFlows(values, dates, options.date1904) });
  if (!options.proof) return [[fitForCell(rate)]];
  return spillOf(tableOf(proof, ["date", "amount", "time", "presentValue"]), options);
}
