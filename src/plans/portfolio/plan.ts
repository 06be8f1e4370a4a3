import type { Job } from "../../cells/pacing";
import type { ReadingOptions } from "../../cells/tables/kind";
import { Tape } from "../../cells/tables/tape/tape";
import { AS_LENT_LOANS, TAPE_COLUMN_NAMES, type TapeColumn } from "../../cells/tables/tape/columns";
import { lentLoan } from "../../cells/tables/tape/loans";
import { monthsTable } from "../../cells/worksheet/portfolio";
import type { PortfolioTerms } from "../../engine/tables/portfolio";
import { definePlan, type Draft } from "../define-plan";
import { chart, extreme, figure, last, planTable, repaysAmount, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import type { Question } from "../form/questions";
import { AS_CELLS } from "../form/tables";
import { in1904, optionArguments } from "../sheet/function-call";
import { schedulingAssumptions, statements } from "./assumptions";
import { isProjected, PROJECTION, projectionDraft, type TapeAnswers } from "./projection";
import { shapeWarning } from "./shape-warning";
import { stratification, STRATIFY_BY } from "./stratification";
import { TapeCopy } from "./tape-copy";

const OF_RUNNING_LOANS: TapeColumn[] = ["Balance", "Remaining term", "Age", "Status"];
const USED = TAPE_COLUMN_NAMES.filter((column) => !OF_RUNNING_LOANS.includes(column));

const SAMPLE = `Amount;Rate;Term;Start;Method
250000;5.5%;120;2026-01-15;annuity
80000;7.25%;60;2026-03-01;linear
400000;6%;84;2026-06-30;annuity
120000;8%;36;2026-09-10;annuity`;

const TAPE: Question = {
  ...AS_CELLS,
  key: "tape",
  label: "Loan tape",
  help: "A row for each loan, under a header, as exported.",
  kind: "range",
  table: { kind: AS_LENT_LOANS, map: "map", clears: ["rateUnit", "badRows", "stratifyBy", "asOf", "price"] },
  required: true,
  initial: SAMPLE,
};

/** A sheet holds the loans as they were read, so these have no cells there. */
const READING = optionQuestions(
  "PORTFOLIO",
  { "Rates and bad rows": ["rateUnit", "badRows"] },
  { rateUnit: { cell: false }, badRows: { cell: false } },
).filter(({ group }) => group !== "Rounding");
const OPTIONS = optionQuestions("PORTFOLIO", {
  "Day count and interest": ["dayCount", "paymentRule", "interestRounding", "paymentUnit"],
});

export const portfolioPlan = definePlan<TapeAnswers["given"]>({
  id: "portfolio",
  summary: "A tape of loans, run off month by month.",
  title: "Portfolio run-off",
  hasDates: true,
  questions: [TAPE, ...READING, STRATIFY_BY, ...PROJECTION, ...OPTIONS],
  *draft(given, conventions, form): Job<Draft> {
    const how: TapeAnswers["how"] = (used) => ({
      ...givenOptions<ReadingOptions>(READING, given),
      ...form.reading("tape", used),
    });
    const options = givenOptions<PortfolioTerms>(OPTIONS, given);
    const answers = { given, how, terms: options };
    if (isProjected(answers)) return yield* projectionDraft(answers, conventions);
    const tape = new Tape(given.tape, AS_LENT_LOANS, how(USED));
    const strata = stratification(tape.header, USED, given.stratifyBy, conventions);
    const copy = new TapeCopy(tape.header, USED, strata?.ownColumn);
    const months = yield* monthsTable(tape, options, (row) => {
      copy.add(row);
      if (!strata) return;
      const { pv, annualRate, nper, perYear = 12 } = lentLoan(row);
      strata.add(row, { balance: pv, annualRate, remainingTerm: (nper * 12) / perYear });
    });
    const table = planTable("Cash flows by month", months);
    const above = strata ? [yield* strata.table()] : [];
    const lent = total(table, "drawdown");
    const values = [...copy.arguments(), ...optionArguments(options), ...in1904(conventions)];
    return {
      rounding: options,
      notes: shapeWarning(given.tape, tape.header, USED),
      lists: [copy.lists(), statements(given.tape, tape, copy, schedulingAssumptions(options, tape))],
      figures: [
        figure("totalLent", "Total lent", lent),
        figure("loans", "Loans", { value: copy.loans, formula: copy.countFormula() }, "count"),
        figure("totalInterest", "Total interest", total(table, "interest")),
        figure("totalReceived", "Total received", total(table, "payment")),
        figure("highestBalance", "Highest balance", extreme("MAX", table, "balance")),
        figure("lastMonth", "Last month", last(table, "month"), "month"),
      ],
      tables: [...above, table],
      charts: [
        chart("Run-off", "area", "month", "balance"),
        chart("Principal and interest", "columnStacked", "month", "principal", "interest"),
      ],
      tieOut: { ...repaysAmount(table, lent), holds: "the principal repaid adds up to all that was lent" },
      formulas: "A portfolio is not written in formulas: it would need a schedule for every loan.",
      function: copy.live("PORTFOLIO", table, values, above),
    };
  },
});
