import { applying } from "../../engine/lists";
import { above, bottom, cell, chain, f, type Formula, here, named, range } from "../../workbook/formula";
import { fault, proof } from "../../workbook/formula-kit";
import { type Column, type InputList, type Proof, SPARE_LIST_ROWS, type Table } from "../../workbook/spec";
import { column } from "../figures";
import type { LiveSheet } from "../sheet/live-sheet";
import { blocksOf, lineId } from "./blocks";
import { byFacility, chartsOf, maturityTable } from "./charts";
import { type Debt, MATURITY_YEARS } from "./debt";
import type { Live } from "./function";

const FLOWS_ARE_VALUES =
  "The flows are values, and do not follow the register. The corkscrews, totals and checks are Excel formulas.";

const total = (name: string): string => lineId("total", name);

/** `lists` are the inputs as they stand on the sheet. Without `live` the flows are values. */
export function debtSheet(debt: Debt, lists: readonly InputList[], live?: Live): LiveSheet {
  const charted = byFacility(debt, live?.source);
  const maturities = maturityTable(debt);
  if (live) {
    const years = live.maturities.slice(1).map((_, year) => f`YEAR(${named(`Year_${year + 1}`)})`);
    maturities.columns[0].formula = [...years, f`"Later"`];
    maturities.columns[1].formula = live.maturities;
  }
  const years = (from: number): Formula =>
    f`${cell("maturityYear", from)}:${cell("maturityYear", from + MATURITY_YEARS - 2)}`;
  const yearsSkip = f`SUMPRODUCT(--(${years(1)}<>${years(0)}+1))>0`;
  const isChanged = ({ name }: InputList): Formula =>
    f`SUMPRODUCT(--(${named(name)}<>${named(`${name}AsBuilt`)}))>0`;
  const changed = lists.map((list) =>
    fault(
      isChanged(list),
      `${list.label} was changed, and the flows do not follow it. Build the sheet again.`,
    ),
  );
  const otherDates = "the timeline has another number of dates. Build it again.";
  return {
    subtitle: live ? undefined : FLOWS_ARE_VALUES,
    tables: [
      maturities,
      ...timeline(debt, Boolean(live)),
      ...blocksOf(debt, live?.source),
      charted,
      ...applying(live?.flows),
    ],
    charts: chartsOf(charted),
    figures: { service: { formula: live?.service } },
    workings: [
      ...(live?.workings ?? []),
      {
        name: "LentLater",
        label: "Lent or capitalised later",
        display: "money",
        value: debt.lentLater,
        formula: live?.lentLater,
      },
    ],
    // Only a copy shows that a word of the register was changed.
    lists: lists.map((list) => ({
      ...list,
      name: `${list.name}AsBuilt`,
      label: `${list.label}, as built`,
      rows: [...list.rows, ...new Array<[]>(live ? SPARE_LIST_ROWS : 0).fill([])],
      isUnprinted: true,
    })),
    areListsAsBuilt: f`NOT(OR(${lists.map(isChanged)}))`,
    constants: {
      Months: [debt.months ?? 0, "Months in each period of the timeline"],
      Room: [debt.total.length, "Dates that the timeline has room for"],
    },
    faults: live ? applying(live.faults, !debt.months && fault(f`COUNT(Dates)<>Room`, otherDates)) : changed,
    proofs: [...proofsOf(debt), proof("the maturities' years follow each other", live && yearsSkip)],
  };
}

function timeline({ total: rows, from, isFromGiven, months, years }: Debt, isLive: boolean): Table[] {
  const monthsOn = (periods: Formula): Formula =>
    f`EOMONTH(FirstReport,MOD(YearEnd-MONTH(FirstReport),Months)+${periods})`;
  const ifLive = (formula: Formula): Formula | undefined => (isLive ? formula : undefined);
  const end: Column = {
    id: "end",
    result: "PeriodEnds",
    label: "Period ending",
    display: "date",
    values: rows.map(({ date }) => date),
    total: { value: "Total" },
    opening: { value: from, formula: ifLive(isFromGiven ? f`From` : monthsOn(f`-Months`)) },
    formula: ifLive(months ? monthsOn(f`(${here("number")}-1)*Months`) : f`INDEX(Dates,${here("number")})`),
  };
  const year = f`YEAR(${here("end")})+(MONTH(${here("end")})>YearEnd)`;
  const numbers = rows.map((_, at) => at + 1);
  const columns = [
    column("number", "Period", "count", numbers, { formula: f`${above("number")}+1` }),
    column("financialYear", "Financial year", "text", years, {
      result: "FinancialYears",
      formula: ifLive(year),
    }),
  ];
  return [
    { title: "", across: "timeline", room: rows.length, columns: [end] },
    { title: "Timeline", across: "block", room: rows.length, columns },
  ];
}

/** Each sets what the sheet adds up against figures that LOAN.DEBT worked out apart from it. */
function proofsOf({ total: { length } }: Debt): Proof[] {
  const misses = (gap: Formula): Formula =>
    f`SUMPRODUCT(--(ABS(${gap})>Slack+MAX(${range(total("DebtClosing"))})*PowerNudge))>0`;
  const now = (name: string): Formula => f`${cell(total(name), 1)}:${bottom(total(name))}`;
  const before = (name: string): Formula => f`${cell(total(name), 0)}:${cell(total(name), length - 2)}`;
  const parts = ["DebtClosing", "CurrentDebt", "NonCurrentDebt"].map((name) => range(total(name)));
  const moves = ["CarryingAmount", "AccruedInterest"].map((name) => f`${now(name)}-${before(name)}`);
  return [
    proof("the corkscrews close on current plus non-current debt", misses(chain("-", ...parts))),
    proof(
      "from date to date, the balance sheet moves by finance cost plus cash flow",
      misses(f`${chain("+", ...moves)}-${now("FinanceCost")}-${now("FinancingCashFlow")}`),
    ),
  ];
}
