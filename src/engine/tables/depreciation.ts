import { invalid, renaming } from "../errors";
import { Money, type RoundingTerms } from "../exact/money";
import { checkSum } from "../limits";
import { sinkingFund } from "./sinking-fund";

export interface DepreciationTerms extends RoundingTerms {
  cost: number;
  salvage: number;
  /** In periods. */
  life: number;
  /** What the fund earns per period. */
  rate: number;
  /** Whether a salvage value under 1 is money, where it would be taken for a mistyped percentage. */
  smallSums?: boolean;
}

export interface DepreciationRow {
  period: number;
  deposit: number;
  fundInterest: number;
  /** Deposit plus fund interest. */
  depreciation: number;
  bookValue: number;
}

/** The rows of LOAN.SFDEPR: an asset loses what a fund for its replacement gains. */
export function sinkingFundDepreciation(terms: DepreciationTerms): DepreciationRow[] {
  const { cost, salvage, life, rate, smallSums, ...rounding } = terms;
  const money = new Money(rounding);
  const worth = money.postedPositive("cost", cost);
  const left = money.posted("salvage", checkSum("salvage", salvage, cost, smallSums ? 0 : 1));
  if (left >= worth)
    throw invalid("notBelow")`{salvage} is ${salvage}. Give less than {cost}, which is ${cost}.`;
  const saving = { ...rounding, fundRate: rate, nper: life, pv: money.figure(worth - left), loanRate: 0 };
  const fund = renaming({ fundRate: "rate", nper: "life", pv: "cost" }, () => sinkingFund(saving));
  const sum = (one: number, other: number): number =>
    money.figure(money.posted("cost", one) + money.posted("cost", other));
  return fund.map(({ period, deposit, fundInterest, balance }) => ({
    period,
    deposit,
    fundInterest,
    depreciation: sum(deposit, fundInterest),
    bookValue: sum(balance, money.figure(left)),
  }));
}
