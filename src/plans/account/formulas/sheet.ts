import { type ColumnId, COLUMNS } from "../../../cells/columns";
import { ledgerColumns } from "../../../cells/worksheet/accounts";
import { applying } from "../../../engine/lists";
import { above, f, type Formula, here, range } from "../../../workbook/formula";
import { fault, inUse, proof } from "../../../workbook/formula-kit";
import type { Column, Fault, Proof } from "../../../workbook/spec";
import { chart, posted } from "../../figures";
import type { Live, LiveSheet } from "../../sheet/live-sheet";
import { copiesOf, copiesProof, gapIn, gauge } from "../../sheet/proofs";
import { type Account, accountsForEveryCent } from "../account";
import { accountSteps } from "./posting";
import { quote } from "./quote";
import { typedRows } from "./typed-rows";

/** Twenty years of monthly payments. */
const SPARE_ROWS = 240;

/** The columns that follow from the others by a sum. */
const SUMMED = ["principal", "balance", "unpaidInterest", "unpaidFees"];

export function accountFormulas(account: Account): Live {
  return hasTwoRatesInARow(account)
    ? "Formulas follow one new rate between two transactions. Put a row between the rates, with the amount 0 and the kind principal."
    : () => accountSheet(account);
}

function hasTwoRatesInARow({ terms: { rates = [], transactions, startDate, date } }: Account): boolean {
  const ends = [startDate, ...transactions.filter(([, , kind]) => kind !== "fee").map(([day]) => day)];
  const last = Math.max(ends[ends.length - 1], date);
  let next = 0;
  return rates.some(([day], at) => {
    const earlier = rates[at - 1]?.[0] ?? startDate;
    while (ends[next] < earlier) next++;
    return day === earlier ? at > 0 : day <= last && !(ends[next] < day);
  });
}

/** A ledger to keep by typing. It has the fees' columns from the start, since a fee may be typed later. */
function accountSheet(account: Account): LiveSheet {
  const { options, terms } = account;
  const room = terms.transactions.length + SPARE_ROWS;
  const steps = accountSteps(options);
  const { typed, columns = [], faults = [] } = typedRows(account, room);
  const printed: string[] = ledgerColumns(true, options).slice(1);
  const inRows = steps.map((step) => ({ ...step, formula: inUse(step.formula, "date") }));
  const shown = printed.map((id): Column => {
    const built = account.table.columns.find((column) => column.id === id);
    return {
      id,
      ...COLUMNS[id as ColumnId],
      ...built,
      formula: inRows.find((step) => step.id === id)?.formula,
    };
  });
  const workings = inRows.filter(({ id }) => !printed.includes(id));
  const hint = `Type each transaction in the ledger's next shaded row. Its kind is payment (or empty), principal, advance or fee.${options.lateFee ? " Fee includes the late fees since the row above." : ""}`;
  const unsummed = shown.filter(({ id }) => !SUMMED.includes(id));
  const table = {
    title: account.table.title,
    hint,
    room,
    columns: [...typed, ...shown, ...columns, ...workings, ...copiesOf(unsummed)],
  };
  return {
    ...quote(account, steps),
    tables: [table],
    replaces: ["Transactions"],
    // Twice a month has formulas of its own.
    fixed: ["PerYear"],
    charts: [
      chart("Balance", "line", "date", "balance"),
      { ...chart("", "line", "date", "principal", "interest"), runningTitle: "Paid so far" },
    ],
    tieOut: accountsForEveryCent(table, posted("Amount", terms.pv, options)),
    faults: [...termFaults(account), ...faults],
    proofs: [copiesProof(unsummed), footing(options)],
  };
}

/** Unlike a schedule, a ledger may have no rows, and has no periods to count. */
function footing(options: Account["options"]): Proof {
  const { inRows } = gauge(options, f`MAX(Amount,${range("balance")})`);
  const gaps = [
    gapIn("payment", here("interest"), here("principal"), here("feePaid")),
    gapIn("balance", above("balance"), f`-${here("principal")}`),
    gapIn("unpaidInterest", above("unpaidInterest"), here("accrued"), f`-${here("interest")}`),
    gapIn("unpaidFees", above("unpaidFees"), here("fee"), f`-${here("feePaid")}`),
  ];
  return proof(
    "every row adds up, and what is owed rolls forward",
    ...gaps.map((gap) => f`IF(RowsInUse>0,${inRows(gap)},FALSE)`),
  );
}

function termFaults({ options: { firstDate, compounding, rates }, hasPayoffDate }: Account): Fault[] {
  const count = f`COUNT(INDEX(Rates,0,1))`;
  const dates = (first: number, last: Formula): Formula => f`INDEX(Rates,${first},1):INDEX(Rates,${last},1)`;
  const filled = f`COUNT(INDEX(Rates,1,1):INDEX(Rates,MAX(${count},1),2))`;
  const isUnordered = f`IF(${count}>1,SUMPRODUCT(--(${dates(2, count)}<=${dates(1, f`${count}-1`)})),0)>0`;
  return applying(
    hasPayoffDate && fault(f`PayoffDate<StartDate`, "the payoff date is before the start."),
    firstDate && fault(f`FirstDate<=StartDate`, "the first due date must come after the start."),
    compounding && fault(f`Compounding>366`, "the rate compounds at most 366 times a year."),
    rates &&
      fault(
        f`OR(${filled}<>2*${count},COUNTA(Rates)<>2*${count})`,
        "each rate change needs a date and a rate, with no gaps between the rows.",
      ),
    rates &&
      fault(
        f`OR(${isUnordered},COUNTIF(INDEX(Rates,0,1),"<"&StartDate)>0)`,
        "keep the rate changes in the order of their dates, from the start on.",
      ),
    rates &&
      fault(
        f`OR(MIN(INDEX(Rates,0,2))<=-1,MAX(INDEX(Rates,0,2))>1)`,
        "a new rate is out of range. For 6 percent, write 6%.",
      ),
    rates &&
      fault(
        f`IFERROR(NewChanges>OldChanges+1,FALSE)`,
        "two new rates precede the payoff. Put a row between them, with the amount 0 and the kind principal.",
      ),
  );
}
