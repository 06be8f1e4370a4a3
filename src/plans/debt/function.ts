import { COLUMNS } from "../../cells/columns";
import { applying, listOf } from "../../engine/lists";
import { cell, constant, f, type Formula, here, named, opening, range } from "../../workbook/formula";
import { fault, working } from "../../workbook/formula-kit";
import { ACROSS, type Line, type Table } from "../../workbook/spec";
import { functionFault, loanCall, option } from "../sheet/function-call";
import type { LiveSheet } from "../sheet/live-sheet";
import type { Source } from "./blocks";
import { type Debt, MATURITY_YEARS } from "./debt";
import { type Flow, TAKEN } from "./lines";

/** What the Function output puts in place of values. */
export interface Live extends Required<Pick<LiveSheet, "workings" | "faults">> {
  source: Source;
  /** LOAN.DEBT's spill: a block for each corkscrew, and one for the total. */
  flows: Table;
  maturities: Formula[];
  lentLater: Formula;
  service: Formula;
}

const flowId = (block: number, flow: Flow): string => `flow ${block} ${flow}`;
const headings = (flows: readonly Flow[]): string => flows.map((flow) => COLUMNS[flow].label).join();

/** `options` are the arguments that every call takes. */
export function liveDebt({ facilities, total }: Debt, options: Formula[]): Live {
  const debtAt = (dates: Formula, ...more: Formula[]): Formula =>
    loanCall("DEBT", f`Facilities`, dates, ...option("from", opening("end")), ...options, ...more);
  const figuresAt = (dates: Formula, ...flows: Flow[]): Formula =>
    debtAt(dates, ...option("columns", headings(flows)), ...option("header", false));
  const ids = [...facilities, total].flatMap((_, block) => TAKEN.map((flow) => flowId(block, flow)));
  const [first, last] = [ids[0], ids[ids.length - 1]];
  const [names, lines] = [ACROSS.total, ACROSS.opening].map((at) => f`${cell(first, at)}:${cell(last, at)}`);
  // The total's block moves down as facilities are added.
  const ifFacility = (taken: Formula, otherwise: Formula): Formula =>
    f`IF(ROW(${taken})<TotalRow,${taken},${otherwise})`;
  const later = figuresAt(f`YearsFrom:YearsTo`, "drawn", "capitalised");
  const served = figuresAt(f`ServiceFrom:ServiceTo`, "repaid", "interestPaid", "feesPaid");
  return {
    source: {
      flow: (owner, flow) =>
        owner === "total"
          ? f`INDEX(${here(first)}:${here(last)},RowsAboveTotal+MATCH(${constant(COLUMNS[flow].label)},${lines},0))`
          : ifFacility(here(flowId(owner, flow)), f`0`),
      name: (owner) => ifFacility(cell(flowId(owner, TAKEN[0]), ACROSS.total), f`"Spare"`),
    },
    flows: {
      title: "Workings: the flows, from LOAN.DEBT",
      across: "workings",
      room: total.length,
      columns: ids.map((id) => ({ id, label: "", display: "money", spilled: true })),
      spill: {
        formula: debtAt(range("end"), ...option("detail", true), ...option("columns", f`FlowColumns`)),
      },
    },
    maturities: listOf(
      MATURITY_YEARS + 1,
      (year) => f`INDEX(${figuresAt(f`YearsFrom:YearsTo`, "repaid")},${year + 2})`,
    ),
    lentLater: f`LentInAll-SUM(INDEX(${later},1,0))`,
    service: f`SUM(INDEX(${served},2,0))`,
    workings: [
      { name: "FlowColumns", label: "The flows that are taken", display: "text", value: headings(TAKEN) },
      working("RowsAboveTotal", "Rows of flows above their total", "count", f`MATCH("Total",${names},0)-1`),
      working(
        "TotalRow",
        "The row at which their total starts",
        "count",
        f`ROW(${cell(first, 0)})+RowsAboveTotal`,
      ),
      ...outlookDates(),
      working("LentInAll", "Lent or capitalised, from the first period on", "money", f`SUM(${later})`),
    ],
    faults: applying(
      functionFault(cell(first, ACROSS.total)),
      fault(
        f`ISNA(RowsAboveTotal)`,
        `this sheet has room for ${facilities.length} facilities. Build it again.`,
      ),
    ),
  };
}

/** Each run of dates stands in adjoining cells, for LOAN.DEBT to take as a range. */
function outlookDates(): Line[] {
  const date = (name: string, label: string, formula: Formula): Line => working(name, label, "date", formula);
  const first = cell("end", 0);
  const years = listOf(MATURITY_YEARS, (year) =>
    date(
      `Year_${year + 1}`,
      `Maturities: year ${year + 1} ends`,
      year === 0
        ? f`EOMONTH(YearsFrom+1,MOD(YearEnd-MONTH(YearsFrom+1),12))`
        : f`EOMONTH(${named(`Year_${year}`)},12)`,
    ),
  );
  return [
    date("ServiceFrom", "Debt service: after", first),
    date(
      "ServiceTo",
      "Debt service: up to",
      f`IF(DAY(ServiceFrom+1)=1,EOMONTH(ServiceFrom,12),EDATE(ServiceFrom,12))`,
    ),
    date("YearsFrom", "Maturities: after", first),
    ...years,
    date("YearsTo", "Maturities: up to", f`DATE(LastYear,12,31)`),
  ];
}
