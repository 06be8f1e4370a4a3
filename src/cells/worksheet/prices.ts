import type { LoanTerms, Solvable } from "../../engine/loan/terms";
import { Postings } from "../../engine/posting/postings";
import { grant as grantOf } from "../../engine/valuation/grant";
import { type PricedLoan, pricedLoan, type PricedTerms } from "../../engine/valuation/price";
import { grid, reusing } from "../grid";
import { fitted, LOAN, type LoanCell, type LoanGrid, loanTerms, rowsOfLoan } from "../loan-terms";
import { readOptions, readTerms } from "../options/parse";
import type { Job } from "../pacing";
import { type NumberReader, readAmount, readRate } from "../read/number";
import { blockOf } from "../table";
import type { Spill } from "../values";

function* priceGrid(
  id: "KURSZAJMA" | "KURSYIELD",
  args: LoanGrid,
  market: Record<string, NumberReader>,
  figure: (loan: PricedLoan, market: number) => number,
): Job<Spill> {
  const options = readOptions<PricedTerms>(id, args[4]);
  const postings = new Postings();
  const priced = reusing((r: Solvable, n: Solvable, amount: Solvable) =>
    pricedLoan(loanTerms(r, n, amount, options), postings),
  );
  const nper = options.method === "perpetual" ? (): number => 1 : LOAN.nper;
  const readers = { ...LOAN, nper, ...market };
  return yield* grid<LoanCell>(args, readers, {
    rows: rowsOfLoan,
    loanArguments: 3,
    figure: (r, n, amount, given) => figure(priced(r, n, amount), given),
  });
}

export function kurszajma(...args: LoanGrid): Job<Spill> {
  return priceGrid("KURSZAJMA", args, { yield: readRate }, (loan, given) => loan.priceAt(given));
}

export function kursyield(...args: LoanGrid): Job<Spill> {
  return priceGrid("KURSYIELD", args, { price: readAmount }, (loan, given) => loan.yieldAt(given));
}

export function grant(...args: unknown[]): Spill {
  const terms = readTerms<LoanTerms & { marketRate: number }>("GRANT", args, {
    ...LOAN,
    marketRate: readRate,
  });
  return blockOf(grantOf(fitted(terms, terms.nper), terms.marketRate), {
    grantElement: "Grant element",
    subsidy: "Subsidy",
    lossPerPeriod: "Loss per period",
    accumulatedLoss: "Accumulated loss",
  });
}
