import { compareMethods } from "../../engine/valuation/compare";
import { consolidate, type PenaltyTerms, refinance as refinancing } from "../../engine/valuation/refinance";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import { readAmount, readCount, readRate } from "../read/number";
import { readRunningLoans } from "../read/running-loans";
import { blockOf, fitForCell, tableOf } from "../table";
import { isBlank, type Range, type Spill } from "../values";

export function compare(rate: unknown, nper: unknown, pv: unknown, fundRate?: unknown): Spill {
  const fund = isBlank(fundRate) ? undefined : readRate("fundRate", fundRate);
  const table = tableOf(
    compareMethods(readRate("rate", rate), readCount("nper", nper), readAmount("pv", pv), fund),
    {
      method: "Method",
      firstPayment: "First payment",
      lastPayment: "Last payment",
      totalPaid: "Total paid",
      overAnnuity: "Over annuity",
      valueAtMaturity: "Value at maturity",
    },
  );
  return table.map((row) =>
    row.map((cell, at) => (typeof cell === "number" ? fitForCell(cell, `${table[0][at]}`) : cell)),
  );
}

export function refinance(
  rate: unknown,
  nper: unknown,
  pv: unknown,
  period: unknown,
  newRate: unknown,
  args: OptionArguments,
): Spill {
  const options = readOptions<PenaltyTerms & { newNper: number }>("REFINANCE", args);
  const loan = {
    rate: readRate("rate", rate),
    nper: readCount("nper", nper),
    pv: readAmount("pv", pv),
    period: readCount("period", period),
  };
  return blockOf(refinancing(loan, readRate("newRate", newRate), options), {
    balance: "Balance",
    penalty: "Penalty",
    oldPayment: "Old payment",
    newPayment: "New payment",
    breakEvenPenalty: "Break-even penalty",
    breakEvenPayments: "Break-even payments",
    saving: "Saving",
  });
}

export function mergeLoans(loans: Range, newRate: unknown, newNper: unknown, args: OptionArguments): Spill {
  const options = readOptions<PenaltyTerms>("MERGELOANS", args);
  const running = readRunningLoans("loans", loans);
  return blockOf(consolidate(running, readRate("newRate", newRate), readCount("newNper", newNper), options), {
    balance: "Balance",
    oldPayment: "Old payment",
    newPayment: "New payment",
    saving: "Saving",
  });
}
