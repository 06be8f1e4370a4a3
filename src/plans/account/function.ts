import { PAYOFF_LINES } from "../../cells/worksheet/accounts";
import { applying } from "../../engine/lists";
import { f } from "../../workbook/formula";
import { fault } from "../../workbook/formula-kit";
import { hasColumn } from "../figures";
import type { Conventions } from "../plan";
import {
  columnsOption,
  functionFault,
  in1904,
  loanCall,
  optionArguments,
  spilling,
} from "../sheet/function-call";
import { extended, type LiveSheet } from "../sheet/live-sheet";
import { type Account, quoteDay } from "./account";

/** The charts run by date, so every spare row shows in them. */
const SPARE_ROWS = 12;

/** LEDGER spills the table, and each figure is a line of PAYOFF. */
export function accountFunction(account: Account, conventions: Conventions): LiveSheet {
  const { table, options } = account;
  const loan = [f`AnnualRate`, f`Amount`, f`StartDate`, f`Transactions`];
  const given = [...optionArguments(options), ...in1904(conventions)];
  const quote = loanCall("PAYOFF", ...loan, f`QuoteDay`, ...given);
  const lines = Object.keys(PAYOFF_LINES).map((id, at) => [id, { formula: f`INDEX(${quote},${at + 1},2)` }]);
  // A first fee would otherwise move the columns from under their headings.
  const columns = columnsOption(table.columns);
  const sheet = spilling(table, "LEDGER", [...loan, ...given, ...columns], table.room + SPARE_ROWS);
  return extended(sheet, {
    workings: [quoteDay(account)],
    figures: {
      ...Object.fromEntries(lines),
      quotedFor: { formula: f`QuoteDay` },
      later: { formula: f`COUNTIF(INDEX(Transactions,0,1),">"&QuoteDay)` },
    },
    faults: applying(
      functionFault(f`INDEX(${quote},1,2)`),
      !hasColumn(table, "fee") &&
        fault(
          f`COUNTIF(INDEX(Transactions,0,3),"fee")>0`,
          "this ledger has no columns for fees. Build it again.",
        ),
    ),
  });
}
