import { applying } from "../../../engine/lists";
import { above, below, chain, f, type Formula, here, range } from "../../../workbook/formula";
import {
  afterRow,
  fault,
  joined,
  type Part,
  proof,
  working,
  workingColumn,
} from "../../../workbook/formula-kit";
import type { Column } from "../../../workbook/spec";
import { numbersIn } from "../../figures";
import { carriesFraction, cutsInterest, roundInterest, stretchRate } from "../../sheet/interest";
import type { LiveSheet } from "../../sheet/live-sheet";
import { copiesOf, copiesProof, gapIn, gauge, interestProof } from "../../sheet/proofs";
import { roundCompounded, roundProduct, roundSum } from "../../sheet/rounding";
import { receivedAtStart } from "../formulas/annual-cost";
import { datedCost } from "../formulas/dated-cost";
import { charges, rowGaps, rowSums } from "../formulas/sums";
import { type Loan, paidColumn } from "../loan";
import { plainInputs } from "./inputs";
import { type PlainRow, plainRows } from "./rows";

const HINT =
  "Only shaded cells and columns are followed. A new rate does not change the scheduled principal. The last row repays what is owed.";

/** The columns that follow from the inputs, in their order on the page. */
const RESULTS = ["interest", "capitalised", "principal", "payment", "fee", "total", "balance"];
/** Those that could be wrong while every sum still holds. */
const UNSUMMED = ["principal", "capitalised", "fee"];
const IS_BETWEEN = f`${here("period")}=""`;

/** Why even the plain sheet cannot hold a loan, as a sentence for the user; undefined if it can. */
export function whyNoPlainSheet({ options, posted: { postings, contract } }: Loan): string | undefined {
  if (options.interestAt) return "With these terms, interest in one sum is not written in formulas.";
  const splitsStretch = contract.events.some(({ kind, elapsed }) => kind === "rate" && elapsed > 0);
  if (options.interestRounding === "stretch" && splitsStretch && (contract.pik ?? contract.commitmentFee))
    return "Formulas cannot round each stretch of a PIK rate or a commitment fee while a new rate falls between due dates.";
  for (let row = 1; options.feeOnBalance && row < postings.rows; row++) {
    if (postings.period(row) < postings.period(row - 1))
      return "Formulas cannot charge a fee on the balance where a drawdown falls between a due date and its rolled payment.";
  }
  return undefined;
}

/** Any loan in a few short formulas a row. The engine fills in the dates, days, rates and scheduled principal. */
export function plainSheet(loan: Loan, showsCost: boolean): LiveSheet {
  const { given, options, table, lent } = loan;
  const rows = plainRows(loan);
  const inputs = plainInputs(loan, rows);
  const input = (id: string): Formula | false => inputs.columns.some((each) => each.id === id) && here(id);
  const accruing: Accruing = { loan, rows, days: "days", year: input("daysInYear") || rows[0].daysInYear };
  const owed = above("balance");
  const cash = accrual("Interest", owed, f`${here("annualRate")}+${input("index")}`, accruing);
  const pik = options.pik !== undefined && accrual("PIK", owed, f`Pik`, accruing);
  const used = options.drawUntil ? above("drawnTo") : owed;
  const undrawn =
    options.commitmentFee !== undefined &&
    accrual("Commitment fee", f`MAX(Commitment-${used},0)`, f`CommitmentFee`, {
      ...accruing,
      days: input("feeDays") ? "feeDays" : "days",
    });

  const [inKind, drawn, odd] = [pik && here("capitalised"), input("drawn"), input("odd")];
  const asked = f`${here("scheduled")}+${input("extra")}-${inKind}`;
  const formulas: Record<string, Formula | false> = {
    interest: inKind || odd ? roundSum(chain("+", cash.posted, inKind, odd), options) : cash.posted,
    capitalised: pik && pik.posted,
    principal: roundSum(f`IF(${here("period")}=LastPeriod,${owed},MIN(${owed},${asked}))-${drawn}`, options),
    fee: Boolean(loan.posted.fees) && feeFormula(loan, undrawn && undrawn.posted),
    ...rowSums(options),
  };
  const results = RESULTS.flatMap((id) => table.columns.filter((column) => column.id === id)).map(
    (column): Column => ({
      ...column,
      values: figuresIn(loan, rows, column),
      formula: formulas[column.id] || undefined,
      opening: column.id === "balance" ? lent : undefined,
    }),
  );
  const accrued = joined(cash, pik, undrawn).columns;
  const unsummed = [...results.filter(({ id }) => UNSUMMED.includes(id)), ...accrued];
  const { inRows } = gauge(options, f`MAX(Amount,${range("balance")})`);
  const unposted = gapIn("interest", inKind, odd, here("unrounded"));
  const flows = { key: "date", date: "date", paid: paidColumn(loan), received: receivedAtStart(loan) };
  const guess = f`MAX(${range("annualRate")})`;
  const cost = showsCost ? datedCost(loan, { ...flows, guess, drawn: drawn && "drawn" }) : undefined;
  const { columns, ...rest } = joined(
    inputs,
    results,
    accrued,
    workingColumn("unrounded", "Interest due, unrounded", "number", cash.due),
    working("LastPeriod", "Last period", "count", f`MAX(${range("period")})`),
    limits(loan),
    interestProof(inRows(unposted, { units: cutsInterest(options) ? 1 : "half" })),
    proof(
      "every row adds up, and the balance rolls forward",
      ...rowGaps(Boolean(formulas.fee)).map((gap) => inRows(gap)),
    ),
    copiesOf(unsummed),
    copiesProof(unsummed),
    cost,
  );
  const upfront = given.upfrontFee !== undefined && roundSum(f`UpfrontFee`, options);
  const totalPaid = f`SUM(${range(flows.paid)})+${drawn && f`SUM(${range("drawn")})`}+${upfront}`;
  return {
    ...rest,
    tables: [{ ...table, hint: HINT, room: rows.length, columns }],
    addsRows: rows.length > table.room,
    fixed: fixedInputs(loan),
    figures: { apr: { formula: cost?.formula }, totalPaid: { formula: totalPaid } },
    constants: {
      ...(loan.unknown === "amount" && { Amount: [lent.value, "Amount found"] }),
      ...(given.feeOfMargin !== undefined && {
        CommitmentFee: [Number(options.commitmentFee), "Commitment fee"],
      }),
    },
  };
}

/** The inputs that shaped the scheduled principal, which would not follow them. */
function fixedInputs({ options }: Loan): string[] {
  const { method, amortRate, graceType, oddDays, feeInPayment, extraEffect } = options;
  const schedulesNothing = method === "bullet" && !(amortRate ?? graceType ?? oddDays);
  return applying(
    ["StartDate", "PerYear", "BalloonShare", "Compounding", "Grace", "DrawUntil"],
    !schedulesNothing && "Amount",
    feeInPayment && ["Fee", "FeeOnBalance"],
    extraEffect === "payment" && "Pik",
  );
}

/** A column's figures in the sheet's rows. A new rate's own row pays nothing, and leaves the balance as it is. */
function figuresIn({ table, lent }: Loan, rows: readonly PlainRow[], { id, kind }: Column): number[] {
  const figures = numbersIn(table, id);
  let last = lent.value;
  return rows.map(({ posting }) =>
    posting === undefined ? (kind === "balance" ? last : 0) : (last = figures[posting]),
  );
}

interface Accruing {
  loan: Loan;
  rows: readonly PlainRow[];
  days: "days" | "feeDays";
  /** The days in a year. */
  year: Formula | number;
}

/** What an annual rate has earned when it falls `due`, and that as it is `posted`. Rows between due dates need a column to gather it. */
function accrual(
  label: string,
  bearing: Formula,
  rate: Formula,
  { loan, rows, days, year }: Accruing,
): Part & { due: Formula; posted: Formula } {
  const { options, posted } = loan;
  // An averaged rate and a part of a day have more digits than a cell keeps.
  const isExact = options.index === undefined && rows.every((row) => Number.isInteger(row[days]));
  const years = f`${here(days)}/${year}`;
  const round = (exact: Formula): Formula =>
    (isExact || cutsInterest(options) ? roundInterest : roundCompounded)(exact, options);
  const compounding = options.compounding ? f`Compounding` : undefined;
  const earned = (on: Formula): Formula =>
    compounding ? f`${on}*${stretchRate(rate, years, compounding)}` : f`${on}*${rate}*${years}`;
  const carries = carriesFraction(options);
  const areAllDue = rows.every(({ posting }) => posting !== undefined && !posted.postings.eventDate(posting));
  if (areAllDue && !carries) return { due: earned(bearing), posted: round(earned(bearing)) };

  const id = `${label} accrued`;
  const brought = f`IF(${above("period")}="",${above(id)},0)`;
  const stretch = earned(compounding ? f`${bearing}+${brought}` : bearing);
  const gathered = f`${brought}+${options.interestRounding === "stretch" ? round(stretch) : stretch}`;
  const left = `${label} fraction carried`;
  const owed = f`${here(id)}+${carries && above(left)}`;
  const carried = f`IF(${IS_BETWEEN},${above(left)},${owed}-${round(owed)})`;
  return {
    columns: applying(
      workingColumn(id, id, "number", gathered, { value: 0 }),
      carries && workingColumn(left, left, "number", carried, { value: 0 }),
    ),
    due: f`${owed}*(${here("period")}<>"")`,
    posted: f`IF(${IS_BETWEEN},0,${round(owed)})`,
  };
}

/** A row between due dates is no period, so it bears only the fee on principal. */
function feeFormula({ options }: Loan, onUndrawn: Formula | false): Formula {
  const [flat, onPrincipal, onBalance] = charges(options);
  const regular = (flat || onBalance) && f`IF(${IS_BETWEEN},0,${chain("+", flat, onBalance)})`;
  const fees = (regular || onPrincipal) && roundProduct(chain("+", regular, onPrincipal), options);
  return fees && onUndrawn ? roundSum(f`${fees}+${onUndrawn}`, options) : chain("+", fees, onUndrawn);
}

/** What the rows can no longer show once their inputs are typed over. */
function limits({ options, lent, posted: { postings } }: Loan): Part {
  if (options.commitment === undefined) {
    const message =
      "the loan is now repaid before its last row, so its count of payments and its end are wrong. Build it again.";
    const endsEarly = f`${afterRow("balance", f`Room-1`)}=0`;
    return joined(postings.opening(postings.rows - 1) > 0 && fault(endsEarly, message));
  }
  const drawnTo = f`IF(AND(${here("drawn")}>0,${here("date")}<>${below("date")}),${here("balance")},0)`;
  const used = options.drawUntil
    ? workingColumn("drawnTo", "Lent so far", "money", f`${above("drawnTo")}+${here("drawn")}`, lent)
    : workingColumn("drawnTo", "Owed after a day's drawing", "money", drawnTo);
  const late = f`SUMIF(${range("date")},">"&DrawUntil,${range("drawn")})>0`;
  return joined(
    used,
    fault(f`MAX(Amount,${range("drawnTo")})>Commitment+Slack`, "more is drawn than the commitment."),
    options.drawUntil && fault(late, "something is drawn after the last day to draw."),
  );
}
