import { DAY_COUNTS, type DayCountName } from "../../engine/dates/day-counts";
import type { RoundingTerms } from "../../engine/exact/money";
import { mapValues } from "../../engine/lists";
import type { Explained } from "../../engine/statement/reconcile";
import { above, constant, f, type Formula, here, type Operand, range } from "../../workbook/formula";
import { fault, withFormulas, workingColumn } from "../../workbook/formula-kit";
import type { Column, Table, Value } from "../../workbook/spec";
import { givenOptions } from "../form/options";
import type { Conventions } from "../plan";
import { in1904, loanCall, option, optionArguments, spilling } from "../sheet/function-call";
import {
  days360,
  type InterestRules,
  inWholeMonths,
  roundInterest,
  stretchRate,
  yearFraction,
} from "../sheet/interest";
import type { Live, LiveSheet } from "../sheet/live-sheet";
import { copiesOf, copiesProof } from "../sheet/proofs";
import { roundSum } from "../sheet/rounding";

/** The rows of RECONCILE's block that hold the figures which no column gives. */
const BLOCK_ROWS = { annualRate: 3, rateChanges: 4, dayCount: 5, interestRounding: 6, compounding: 7 };
/** A list's name takes in its headings, and INDEX counts from 1. */
const FIRST_LIST_ROW = 2;
const STRETCH_POINTERS = {
  opensAt: "Statement row",
  closesAt: "Closing row",
  spell: "Rate row",
  belongsTo: "Row checked",
};

/** The function searches again whenever the statement is changed. */
export function statementFunction(table: Table, given: object, conventions: Conventions): LiveSheet {
  const options = givenOptions(Object.keys(given), given);
  const values = [f`Statement`, ...optionArguments(options), ...in1904(conventions)];
  const block = loanCall("RECONCILE", ...values);
  return {
    ...spilling(table, "RECONCILE", [...values, ...option("proof", true)], table.room + 2),
    figures: mapValues(BLOCK_ROWS, (row) => ({ formula: f`INDEX(${block},${row},2)` })),
    replaces: ["Rates"],
  };
}

/** A working column of fixed values that says where a row's figures are found. */
function pointer(id: string, label: string, values: Value[]): Column {
  return { id, label, display: "count", values, working: true };
}

function inLastStretch(id: string, otherwise: Operand): Formula {
  return f`IF(${here("lastStretch")}=0,${otherwise},INDEX(${range(id)},${here("lastStretch")}))`;
}

/** Formulas cannot search, so they work each row out again under the conventions that were found. */
export function statementFormulas(explained: Explained, table: Table, rounding: RoundingTerms): Live {
  const { answer, reading, rows, money } = explained;
  if (answer.perYear)
    return "Formulas count the days between the statement's dates, and this lender counts equal periods.";
  if (answer.oddDays)
    return "Formulas run each row from the one above, and this lender charges odd days apart.";
  const rules = { ...rounding, ...answer };
  const isCarried = answer.interestRounding === "carry";
  return () => {
    const { verdicts } = reading;
    let stretches = 0;
    const lastStretches = verdicts.map(({ pieces }) =>
      pieces.length > 0 ? (stretches += pieces.length) : 0,
    );
    const takenIn = f`IF(ISNUMBER(${here("assumed")}),${here("assumed")},${above("owed")}-${above("calculated")})`;
    const listed = (column: number, rowsUp?: number): Formula =>
      f`INDEX(Statement,${here("statementRow")}-${rowsUp},${column})`;
    const gap = roundSum(f`${listed(3)}-${listed(3, 1)}+N(${listed(4)})`, rounding);
    const checked = withFormulas(table, table.room, {
      date: listed(1),
      stated: f`N(${listed(2)})`,
      calculated: roundInterest(here("owed"), rules),
      difference: roundSum(f`${here("stated")}-${here("calculated")}`, rounding),
      unexplained: f`IF(COUNT(${listed(3)},${listed(3, 1)})=2,${gap},0)`,
      rate: inLastStretch("stretchRate", f`INDEX(Rates,MATCH(${here("date")},INDEX(Rates,0,1),1),2)`),
    });
    const statementRows = verdicts.map(({ charge }) => charge.row + FIRST_LIST_ROW);
    const assumed = verdicts.map(({ fraction }) => (fraction === undefined ? "" : fraction / money.unit));
    const workings: Column[] = [
      pointer("statementRow", "Statement row", statementRows),
      pointer("lastStretch", "Last stretch", lastStretches),
      ...(isCarried
        ? [{ ...pointer("assumed", "Fraction assumed", assumed), display: "number", decimals: 6 } as const]
        : []),
      workingColumn("owed", "Unrounded", "number", f`${inLastStretch("accrued", 0)}+${isCarried && takenIn}`),
    ];
    const figuresInLists = [...rows.flatMap(Object.values), ...reading.rates.flat()];
    const tables = [
      { ...checked, columns: [...checked.columns, ...workings] },
      stretchTable(explained, rules),
    ];
    const printed = tables.map(({ columns }) => columns.filter(({ working }) => !working));
    return {
      tables: tables.map((each, at) => ({ ...each, columns: [...each.columns, ...copiesOf(printed[at])] })),
      proofs: [copiesProof(printed.flat())],
      constants: {
        ListedFigures: [
          figuresInLists.filter((cell) => typeof cell === "number").length,
          "Figures in the two lists, as built",
        ],
      },
      figures: {
        annualRate: { formula: f`INDEX(Rates,1,2)` },
        rateChanges: { formula: f`COUNT(Rates)/2-1` },
        // The formulas are written for these, so they hold whatever is typed.
        dayCount: { formula: constant(answer.dayCount) },
        interestRounding: { formula: constant(answer.interestRounding) },
        compounding: { formula: constant(answer.compounding) },
      },
      faults: [
        fault(
          f`COUNT(Statement,Rates)<>ListedFigures`,
          "a figure was added to a list or taken out, which this sheet does not follow. Build it again.",
        ),
      ],
    };
  };
}

/** A row for each run of days with one balance and one rate. */
function stretchTable({ answer, reading, rows }: Explained, rules: InterestRules): Table {
  const { rates, verdicts } = reading;
  let [row, spell] = [0, 0];
  const places = verdicts.flatMap(({ pieces }, checked) =>
    pieces.map(({ from, to }) => {
      while (rows[row + 1].date <= from) row++;
      while (rates[spell + 1]?.[0] <= from) spell++;
      let last = row;
      while (rows[last].date < to) last++;
      return {
        opensAt: row + FIRST_LIST_ROW,
        closesAt: last + FIRST_LIST_ROW,
        spell: spell + 1,
        belongsTo: checked + 1,
      };
    }),
  );
  const pointers = Object.entries(STRETCH_POINTERS).map(([id, label]) =>
    pointer(
      id,
      label,
      places.map((place) => place[id as keyof typeof place]),
    ),
  );
  const from = f`MAX(INDEX(Statement,${here("opensAt")},1),INDEX(Rates,${here("spell")},1))`;
  const end = f`INDEX(Statement,${here("closesAt")},1)`;
  const to = f`IF(${here("spell")}<COUNT(Rates)/2,MIN(${end},INDEX(Rates,${here("spell")}+1,1)),${end})`;
  const balance = f`MAX(INDEX(Statement,${here("opensAt")},3),0)`;
  const rate = f`INDEX(Rates,${here("spell")},2)`;
  const before = fromAbove("accrued", 0);
  const times = answer.compounding ? constant(answer.compounding) : undefined;
  const bearing = f`${here("bearing")}+${times && before}`;
  const earned = f`${bearing}*${stretchRate(here("stretchRate"), here("years"), times)}`;
  const accrued = f`${before}+${rules.interestRounding === "stretch" ? roundInterest(earned, rules) : earned}`;
  return {
    title: "Stretch by stretch",
    room: places.length,
    columns: [
      { id: "from", label: "From", display: "date", formula: from },
      { id: "to", label: "To", display: "date", formula: to },
      { id: "bearing", label: "Balance", display: "money", formula: balance },
      { id: "stretchRate", label: "Annual rate", display: "percent", formula: rate },
      { id: "accrued", label: "Accrued", display: "number", formula: accrued },
      ...pointers,
      ...yearColumns(answer.dayCount),
    ],
  };
}

/** What the stretch above brings to this one, if both belong to one row. */
function fromAbove(id: string, otherwise: Operand): Formula {
  return f`IF(${above("belongsTo")}=${here("belongsTo")},${above(id)},${otherwise})`;
}

/** Under 30/360 the days are counted from the row's start, so that a month's stretches add up to a month. */
function yearColumns(dayCount: DayCountName): Column[] {
  const years = (formula: Formula): Column => workingColumn("years", "Years", "number", formula);
  if (!DAY_COUNTS[dayCount].hasEqualPeriods) return [years(yearFraction(dayCount, here("from"), here("to")))];
  return [
    workingColumn("since", "Row's start", "date", fromAbove("since", here("from"))),
    workingColumn("thirties", "30/360 days", "count", days360(dayCount, here("since"), here("to"))),
    workingColumn("days", "Days", "count", inWholeMonths(here("thirties"), here("since"), here("to"))),
    years(f`(${here("days")}-${fromAbove("days", 0)})/360`),
  ];
}
