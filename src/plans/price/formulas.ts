import { applying } from "../../engine/lists";
import type { PricedTerms } from "../../engine/valuation/price";
import { bottom, cell, f, type Formula, here, range } from "../../workbook/formula";
import { fault, proof, withFormulas, working, workingColumn } from "../../workbook/formula-kit";
import type { Line, Proof, Table } from "../../workbook/spec";
import { loanBlock } from "../schedule/block";
import { type Loan, paidColumn } from "../schedule/loan";
import { functionFault, loanCall, option, undatedArguments } from "../sheet/function-call";
import { extended, type LiveSheet } from "../sheet/live-sheet";
import { gauge, inAllRows } from "../sheet/proofs";
import { perPeriod } from "../sheet/rates";
import { quotesProof } from "./quotes";

function priceProof(gap: Formula): Proof {
  const { apart } = gauge({ decimals: "none" }, f`MAX(${range("price")})`);
  return proof("every price, worked out again, is the same", apart(gap));
}

function outstanding(formula: Formula): Line {
  return working("Outstanding", "Outstanding", "money", formula);
}

/** The loan's block, under a table that discounts its payments at each yield. */
export function priceFormulas(quotes: Table, loan: Loan, hasAt: boolean): LiveSheet {
  const [paid, isInAdvance] = [paidColumn(loan), Boolean(loan.options.type)];
  const rate = f`${here("yield")}/PerYear`;
  const left = hasAt ? f`INDEX(${range(paid)},At+1):${bottom(paid)}` : range(paid);
  const sooner = isInAdvance && f`(1+${rate})^${hasAt ? f`IF(At=0,Type,0)` : f`Type`}`;
  const price = f`100*NPV(${rate},${left})*${sooner}/Outstanding`;

  const [periods, payments] = [inAllRows(here("period")), inAllRows(here(paid))];
  const now = isInAdvance ? (hasAt ? f`MAX(At,Type)` : f`Type`) : hasAt && f`At`;
  const due = f`${payments}*${hasAt && f`${periods}>At`}`;
  const again = f`100*SUMPRODUCT(${due}/(1+${rate})^(${periods}-${now}))/Outstanding`;
  const added = [workingColumn("priceAgain", "Price, payment by payment", "number", again)];

  const block = loanBlock(loan, {
    adds: {
      workings: [outstanding(hasAt ? f`IF(At=0,Amount,INDEX(${range("balance")},At))` : f`Amount`)],
      proofs: [priceProof(f`${range("price")}-${range("priceAgain")}`), quotesProof(quotes)],
    },
  });
  // A fault in the loan's terms is told first, since it may be the cause of this one.
  const faults = applying(
    hasAt && fault(f`At>=Periods`, "value the loan after a payment before the last, or after 0."),
  );
  return extended({ tables: [withFormulas(quotes, quotes.room, { price }, added)] }, block, { faults });
}

export function perpetualFormulas(quotes: Table): LiveSheet {
  return {
    workings: [outstanding(f`Amount`)],
    proofs: [priceProof(f`${range("price")}*${range("yield")}-100*AnnualRate`), quotesProof(quotes)],
    tables: [withFormulas(quotes, quotes.room, { price: f`100*AnnualRate/${here("yield")}` })],
    faults: [
      fault(
        f`${cell("yield", 0)}<=0`,
        "endless interest has no price at a yield of 0 or less. Build it again for a lower yield.",
      ),
    ],
  };
}

/** The price table, filled by one LOAN.KURSZAJMA over its column of yields. */
export function priceFunction(
  quotes: Table,
  options: Partial<PricedTerms>,
  given: { term?: number; price?: number },
): LiveSheet {
  const loan = [perPeriod("AnnualRate"), given.term === undefined ? 1 : f`Periods`, f`Amount`];
  const rest = undatedArguments(options);
  const { at, ...shape } = options;
  const left = loanCall("BALANCE", ...loan, f`At`, ...undatedArguments(shape), ...option("decimals", "none"));
  const found = f`${loanCall("KURSYIELD", ...loan, f`Price`, ...rest)}*PerYear`;
  const columns = quotes.columns.map((column) => ({ ...column, spilled: column.id === "price" }));
  const formula = loanCall("KURSZAJMA", ...loan, f`${range("yield")}/PerYear`, ...rest);
  return {
    workings: [
      outstanding(at === undefined || shape.method === "perpetual" ? f`Amount` : left),
      ...(given.price === undefined ? [] : [working("MarketYield", "Annual yield", "percent", found)]),
    ],
    tables: [{ ...quotes, columns, spill: { formula } }],
    proofs: [quotesProof(quotes)],
    faults: [functionFault(cell("price", 0))],
  };
}
