import { type DepreciationTerms, sinkingFundDepreciation } from "../../engine/plans/depreciation";
import {
  sinkingFund,
  sinkingFundPayment,
  type SinkingFundTerms,
  twoRateAnnuityFactor,
} from "../../engine/plans/sinking-fund";
import { grid } from "../grid";
import type { OptionArguments } from "../options/pairs";
import { readOptions } from "../options/parse";
import type { Job } from "../pacing";
import { type NumberReader, readAmount, readCount, readNumber, readRate } from "../read/number";
import { finishTable, tableOf, type TableOptions } from "../table";
import { isBlank, type Range, type Spill } from "../values";

const orZero =
  (read: NumberReader): NumberReader =>
  (name, value, settling) =>
    isBlank(value) ? 0 : read(name, value, settling);

export function sinkpmt(fundRate: Range, nper: Range, pv: Range, loanRate?: Range | null): Job<Spill> {
  return grid<[number, number, number, number]>(
    [
      { name: "fundRate", range: fundRate, read: readRate },
      { name: "nper", range: nper, read: readNumber },
      { name: "pv", range: pv, read: readAmount },
      { name: "loanRate", range: loanRate, read: orZero(readRate) },
    ],
    { figure: sinkingFundPayment },
  );
}

export function aloandj(fundRate: Range, nper: Range, loanRate: Range): Job<Spill> {
  return grid<[number, number, number]>(
    [
      { name: "fundRate", range: fundRate, read: readRate },
      { name: "nper", range: nper, read: readNumber },
      { name: "loanRate", range: loanRate, read: readRate },
    ],
    { figure: twoRateAnnuityFactor },
  );
}

export function sfund(
  fundRate: unknown,
  nper: unknown,
  pv: unknown,
  loanRate: unknown,
  args: OptionArguments,
): Spill {
  const options = readOptions<SinkingFundTerms & TableOptions>("SFUND", args);
  const rows = sinkingFund({
    ...options,
    fundRate: readRate("fundRate", fundRate),
    nper: readCount("nper", nper),
    pv: readAmount("pv", pv),
    loanRate: orZero(readRate)("loanRate", loanRate),
  });
  const table = tableOf(rows, {
    period: "Period",
    interest: "Interest",
    deposit: "Deposit",
    fundInterest: "Fund interest",
    fund: "Fund",
    balance: "Balance",
    outlay: "Outlay",
  });
  return finishTable(table, options);
}

export function sfdepr(
  cost: unknown,
  salvage: unknown,
  life: unknown,
  rate: unknown,
  args: OptionArguments,
): Spill {
  const options = readOptions<DepreciationTerms & TableOptions>("SFDEPR", args);
  const rows = sinkingFundDepreciation({
    ...options,
    cost: readAmount("cost", cost),
    salvage: orZero(readAmount)("salvage", salvage),
    life: readCount("life", life),
    rate: readRate("rate", rate),
  });
  const table = tableOf(rows, {
    period: "Period",
    deposit: "Deposit",
    fundInterest: "Fund interest",
    depreciation: "Depreciation",
    bookValue: "Book value",
  });
  return finishTable(table, options);
}
