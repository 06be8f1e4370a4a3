import { type DepreciationTerms, sinkingFundDepreciation } from "../../engine/tables/depreciation";
import {
  sinkingFund,
  sinkingFundPayment,
  type SinkingFundTerms,
  twoRateAnnuityFactor,
} from "../../engine/tables/sinking-fund";
import { grid } from "../grid";
import { readTerms } from "../options/parse";
import type { Job } from "../pacing";
import { type NumberReader, readAmount, readCount, readNumber, readRate } from "../read/number";
import { spillOf, type SpillTable, tableOf, type TableOptions } from "../table";
import { isBlank, type Spill } from "../values";

const orZero =
  (read: NumberReader): NumberReader =>
  (name, value, hint) =>
    isBlank(value) ? 0 : read(name, value, hint);

export function sinkpmt(...args: unknown[]): Job<Spill> {
  const readers = { fundRate: readRate, nper: readNumber, pv: readAmount, loanRate: orZero(readRate) };
  return grid(args, readers, { figure: sinkingFundPayment });
}

export function aloandj(...args: unknown[]): Job<Spill> {
  const readers = { fundRate: readRate, nper: readNumber, loanRate: readRate };
  return grid(args, readers, { figure: twoRateAnnuityFactor });
}

export function sinkingFundTable(terms: SinkingFundTerms): SpillTable {
  return tableOf(sinkingFund(terms), [
    "period",
    "interest",
    "deposit",
    "fundInterest",
    "fund",
    "balance",
    "outlay",
  ]);
}

export function depreciationTable(terms: DepreciationTerms): SpillTable {
  return tableOf(sinkingFundDepreciation(terms), [
    "period",
    "deposit",
    "fundInterest",
    "depreciation",
    "bookValue",
  ]);
}

export function sfund(...args: unknown[]): Spill {
  const terms = readTerms<SinkingFundTerms & TableOptions>("SFUND", args, {
    fundRate: readRate,
    nper: readCount,
    pv: readAmount,
    loanRate: orZero(readRate),
  });
  return spillOf(sinkingFundTable(terms), terms);
}

export function sfdepr(...args: unknown[]): Spill {
  const terms = readTerms<DepreciationTerms & TableOptions>("SFDEPR", args, {
    cost: readAmount,
    salvage: orZero(readAmount),
    life: readCount,
    rate: readRate,
  });
  return spillOf(depreciationTable(terms), terms);
}
