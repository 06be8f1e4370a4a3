import type { Job } from "../../cells/pacing";
import { tableOf } from "../../cells/table";
import type { Range } from "../../cells/values";
import { isoDate } from "../../engine/dates/civil";
import { firstFew, shown } from "../../engine/errors";
import { applying } from "../../engine/lists";
import { ROLL_FORWARD_COLUMNS } from "../../engine/reports/book";
import { cell, f } from "../../workbook/formula";
import { type Display, type InputList, SPARE_LIST_ROWS } from "../../workbook/spec";
import { definePlan, type Draft } from "../define-plan";
import { figure, planTable, sum, total } from "../figures";
import { givenOptions } from "../form/options";
import { DATE } from "../form/ranges";
import type { Figure, Note } from "../plan";
import { improbableRate, notesOf } from "../second-look";
import { in1904, option, optionArguments } from "../sheet/function-call";
import { lineId } from "./blocks";
import { byFacility, chartsOf, maturityTable } from "./charts";
import { type Debt, rollDebt } from "./debt";
import { DEBT_OPTIONS, DEBT_QUESTIONS, type DebtAnswers } from "./form";
import { liveDebt } from "./function";
import { eventList, indexList, registerList } from "./register";
import { debtSheet } from "./sheet";

const TOO_MANY =
  "There are too many facilities and dates for a corkscrew each, so the sheet has only their totals, and no LOAN function.";

const CONVENTIONS = [
  "Balances are those at the end of each date. Interest and fees are expensed as they accrue, and costs by the effective interest method, or in a straight line where there are later draws.",
  "The summary and the maturities are seen from the first date. The weighted rate includes PIK and no fees. Debt service is principal, interest and fees paid.",
  "Maturities are by financial year, and include the events: later draws and capitalised interest are repaid in them too.",
  "The chart keeps the names that the facilities had when the sheet was built.",
];

const cellsOf = ({ columns, rows }: InputList): Range => [
  columns.map(({ heading }) => heading),
  ...rows.filter((row) => row.length > 0).map((row) => [...row]),
];

export const debtPlan = definePlan<DebtAnswers>({
  id: "debt",
  summary: "Every facility on your model's timeline, with the lines for the three statements.",
  title: "Debt schedule",
  questions: DEBT_QUESTIONS,
  hasDates: false,
  *draft(given, conventions, form): Job<Draft> {
    const [register, events] = [registerList(given.facilities), eventList(given.events ?? [])];
    const index =
      given.fixings &&
      indexList(given.fixings, given.facilities, {
        ...conventions,
        isTyped: form.reading("fixings").isTyped,
      });
    const options = givenOptions(DEBT_OPTIONS, given);
    const tables = { events: cellsOf(events), index: index && cellsOf(index), rateUnit: "fraction" } as const;
    const debt = yield* rollDebt(given, cellsOf(register), { ...options, ...tables });
    // The user's own dates may be changed on the sheet, and the day of the running balances must not move unseen.
    const from = given.dates ? debt.from : given.from;
    const onSheet = { ...debt, isFromGiven: from !== undefined };

    const lists = applying(register, events, index);
    const dates = given.dates && {
      name: "Dates",
      label: "Timeline",
      columns: [DATE],
      rows: given.dates.map((date) => [date]),
    };
    const inputs = applying(lists, dates);
    const spare = { name: "Spare", rows: debt.total.map((row) => ({ ...row, opening: 0, closing: 0 })) };
    const roomy = {
      ...onSheet,
      facilities: [...debt.facilities, ...new Array<typeof spare>(SPARE_LIST_ROWS).fill(spare)],
    };
    const passed = [
      ...option("events", f`Events`),
      ...(index ? option("index", f`Fixings`) : []),
      ...option("rateUnit", "fraction"),
      ...optionArguments(options),
      ...in1904(conventions),
    ];

    const [charted, maturities] = [byFacility(debt), maturityTable(debt)];
    const end = { id: "end", label: "Date", display: "date", values: debt.dates } as const;
    const owed = { value: debt.total[0].closing, formula: cell(lineId("total", "DebtClosing"), 0) };
    const all = planTable("All facilities", tableOf(debt.total, [...ROLL_FORWARD_COLUMNS]));
    // By year, the opening balance of the last period would pass for the year's.
    const columns = all.columns.map((each) => (each.id === "opening" ? { ...each, kind: undefined } : each));
    const due = total(maturities, "maturities");
    return {
      rounding: debt.rounding,
      restated: { from },
      isRecord: true,
      conventions: CONVENTIONS,
      lists,
      notes: [
        notesOn(debt, register),
        given.fixings && !index && "No facility names an Index, so the fixings are not used.",
      ],
      figures: [
        figure("totalDebt", "Total debt", owed),
        figure("asAt", "As at", { value: debt.dates[0], formula: cell("end", 0) }, "date"),
        weighted(debt, "rate", "Weighted rate", "percent"),
        weighted(debt, "life", "Weighted life, years", "years"),
        figure("service", "Debt service, next 12 months", debt.service),
        figure("addedLater", "Lent or capitalised later", { value: debt.lentLater, formula: f`LentLater` }),
      ],
      tables: [
        { ...all, columns },
        { ...charted, across: undefined, columns: [end, ...charted.columns] },
        maturities,
      ],
      charts: chartsOf(charted),
      previewsBothCharts: true,
      tieOut: {
        holds: "the maturities add up to the debt and what is lent later",
        found: due,
        expected: { value: sum([owed.value, debt.lentLater]), formula: f`${owed.formula}+LentLater` },
      },
      aboutFormulas: "The flows are values: only the LOAN function follows the register.",
      values: () => ({ ...debtSheet(onSheet, []), subtitle: undefined, workings: [] }),
      formulas: () => debtSheet(onSheet, inputs),
      function:
        debt.facilities.length > 0 ? () => debtSheet(roomy, inputs, liveDebt(roomy, passed)) : TOO_MANY,
    };
  },
});

function weighted({ owing, total }: Debt, id: "rate" | "life", label: string, display: Display): Figure {
  const mean = sum(owing.map((each) => each[id] * each.balance)) / total[0].closing;
  const value = owing.length > 0 ? Number(mean.toFixed(id === "life" ? 2 : 6)) : "No debt";
  return figure(`weighted ${id}`, label, value, display);
}

function notesOn({ report, owing, facilities, total: rows, from, dates }: Debt, register: InputList): Note[] {
  const remarks = [...report.warnings, ...report.passedOver].map(
    ({ row, problem }) => `${shown(register.rows[row - 1][0])}: ${problem}`,
  );
  const isIdle = rows.every(({ opening, drawn, fees }) => !opening && !drawn && !fees);
  const [oddRate] = owing.flatMap(({ name, rate }) =>
    improbableRate(`The rate of ${shown(name)}`, rate, "Check its decimal point."),
  );
  return notesOf(
    isIdle &&
      `Nothing is owed from ${isoDate(from)} to ${isoDate(dates[dates.length - 1])}. Check the timeline.`,
    oddRate,
    remarks.length > 0 && { tone: "warning", text: "Facilities to check:", details: firstFew(remarks) },
    facilities.length === 0 && !isIdle && { tone: "info", text: TOO_MANY },
  );
}
