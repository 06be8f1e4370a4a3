import { applying } from "../../engine/lists";
import type { SinkingFundTerms } from "../../engine/tables/sinking-fund";
import { above, f, type Formula, here, range } from "../../workbook/formula";
import { fault, inUse, withFormulas, working, workingColumn } from "../../workbook/formula-kit";
import type { Table } from "../../workbook/spec";
import { roomFault, roomFor } from "../sheet/limits";
import type { LiveSheet } from "../sheet/live-sheet";
import { footingProof, gapIn, interestProof } from "../sheet/proofs";
import { periodRateLine, perPeriod } from "../sheet/rates";
import { roundProduct, roundSum } from "../sheet/rounding";
import { FUND_ROLLS, fundDeposits } from "./deposits";

export function sinkingFundFormulas(terms: SinkingFundTerms, table: Table): LiveSheet {
  const room = roomFor(terms.nper * (terms.deposits ?? 1));
  const isCapitalized = terms.interest === "capitalized";
  const hasDelay = terms.delay !== undefined;
  const deposits = terms.deposits !== undefined && f`Deposits`;
  const fund = fundDeposits(terms);
  const interestOn = (debt: Formula, row: Formula): Formula => {
    const interest = roundProduct(f`${debt}*LoanRate`, terms);
    return deposits ? f`IF(MOD(${row},Deposits)=0,${interest},0)` : interest;
  };

  const lent = roundSum(f`Amount`, terms);
  const grown = roundSum(f`${above("debt")}+${interestOn(above("debt"), here("row"))}`, terms);
  const debt = workingColumn("debt", "Debt", "money", inUse(grown, "row"), { formula: lent });
  const target = isCapitalized ? f`INDEX(${range("debt")},MIN(RowCount,Room))` : lent;
  const rate = deposits
    ? f`IF(Deposits=1,FundRate/PerYear,(1+FundRate/PerYear)^(1/Deposits)-1)`
    : perPeriod("FundRate");
  const uncovered = f`${isCapitalized ? here("debt") : f`Target`}-${here("fund")}`;
  const balance = roundSum(uncovered, terms);
  const formulas = {
    ...fund.formulas,
    interest: inUse(isCapitalized ? f`0` : interestOn(f`Target`, here("period"))),
    balance: inUse(isCapitalized ? f`IF(${here("fund")}=Target,0,${balance})` : balance),
    outlay: inUse(roundSum(f`${here("interest")}+${here("deposit")}`, terms)),
  };
  const loanRate = f`LoanRate*${deposits && f`MOD(${here("period")},Deposits)=0`}`;
  const interestGap = isCapitalized
    ? gapIn("debt", f`${above("debt")}*(1+${loanRate})`)
    : gapIn("interest", f`Target*${loanRate}`);
  const balanceGap = isCapitalized
    ? gapIn("balance", f`${uncovered}*(${here("fund")}<>Target)`)
    : gapIn("balance", f`Target`, f`-${here("fund")}`);
  const { measure } = fund;
  return {
    proofs: [
      interestProof(
        fund.interestMisses,
        measure.inRows(interestGap, { units: "half" }),
        isCapitalized && measure.inRows(here("interest")),
      ),
      footingProof(measure, gapIn("outlay", here("interest"), here("deposit")), FUND_ROLLS, balanceGap),
      ...fund.proofs,
    ],
    workings: [
      periodRateLine("LoanRate", "Loan rate per period"),
      working("DepositRate", "Fund rate per row", "percent", rate),
      working("RowCount", "Rows", "count", f`Periods*${deposits}`),
      working("Target", "Debt at the end", "money", target),
      ...(hasDelay
        ? [working("Skipped", "Rows before the first deposit", "count", f`Delay*${deposits}`)]
        : []),
      ...fund.workings,
    ],
    tables: [withFormulas(table, room, formulas, [...fund.columns, ...(isCapitalized ? [debt] : [])])],
    faults: applying(
      hasDelay && fault(f`Delay>=Periods`, "the delay leaves no period to deposit in."),
      roomFault(f`RowCount`, room),
      fund.faults,
    ),
  };
}
