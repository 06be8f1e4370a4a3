import { sinkingFundTable } from "../../cells/worksheet/funds";
import type { SinkingFundTerms } from "../../engine/tables/sinking-fund";
import { f, type Formula, type Operand, range } from "../../workbook/formula";
import { definePlan } from "../define-plan";
import { byPeriod, figure, last, minus, numbersIn, planTable, plus, posted, sum, total } from "../figures";
import { givenOptions, optionQuestions } from "../form/options";
import { amount, annualRate, ask, type Credit, inPeriods, term } from "../form/questions";
import { optionArguments, spilling } from "../sheet/function-call";
import { perPeriod } from "../sheet/rates";
import { whyNoFundFormulas } from "./deposits";
import { sinkingFundFormulas } from "./formulas";

const OPTIONS = optionQuestions("SFUND", {
  "Deposits and interest": ["deposits", "delay", "step", "growth", "interest"],
});

export const sinkingFundPlan = definePlan<Credit & { fundRate: number }>({
  id: "sinking-fund",
  summary: "Pay the interest, and save up to repay the debt in one sum.",
  title: "Sinking fund plan",
  questions: [
    amount({ initial: "100000", help: "The debt that the fund must repay." }),
    annualRate({
      argument: "loanRate",
      label: "Annual loan rate",
      initial: "8",
      help: "What the debt costs a year. 0 gives a savings plan.",
    }),
    ...term({ term: "20", unit: "years", perYear: "1" }),
    ask("fundRate", "percent", "Annual fund rate", "What the fund earns a year.", { initial: "5" }),
    ...OPTIONS,
  ],
  draft(given) {
    const options = givenOptions<SinkingFundTerms>(OPTIONS, given);
    const { rate, ...size } = inPeriods(given);
    const terms = { ...options, ...size, loanRate: rate, fundRate: given.fundRate / given.perYear };
    const debt = posted("Amount", given.amount, terms);
    const table = planTable("Schedule", sinkingFundTable(terms), { balance: debt });
    const place = terms.delay === undefined ? 1 : f`Delay*${terms.deposits !== undefined && f`Deposits`}+1`;
    const [skipped, rows] = [(terms.delay ?? 0) * (terms.deposits ?? 1), terms.deposits ?? 1];
    const firstDeposit = {
      value: numbersIn(table, "deposit")[skipped] ?? 0,
      formula: f`INDEX(${range("deposit")},${place})`,
    };
    // With several deposits to a period, the interest stands in the last of its rows.
    const outlayAt = (row: Operand): Formula => f`INDEX(${range("outlay")},${row})`;
    const firstOutlay = {
      value: sum(numbersIn(table, "outlay").slice(skipped, skipped + rows)),
      formula: terms.deposits
        ? f`SUM(${outlayAt(place)}:${outlayAt(f`${place}+Deposits-1`)})`
        : outlayAt(place),
    };
    const isLevel = (terms.step ?? terms.growth) === undefined;
    const [deposited, earned, fund] = [
      total(table, "deposit"),
      total(table, "fundInterest"),
      last(table, "fund"),
    ];
    const values = [perPeriod("FundRate"), f`Periods`, f`Amount`, perPeriod("AnnualRate")];
    return {
      rounding: terms,
      conventions: [
        terms.deposits
          ? "Each row is one deposit, made at its end. The fund's rate per row compounds to its annual rate divided by the payments a year."
          : "Deposits fall at the end of each period. A rate per period is the annual rate divided by the payments a year.",
        terms.interest === "capitalized"
          ? "The loan's interest is added to the debt, and the fund repays both at the end. Balance is the debt less the fund."
          : "The loan's interest is paid each period on the whole debt, which the fund repays at the end. Balance is the debt less the fund.",
      ],
      rowsPerYear: terms.deposits
        ? { value: given.perYear * terms.deposits, formula: f`PerYear*Deposits` }
        : undefined,
      figures: [
        figure("deposit", isLevel ? "Regular deposit" : "First deposit", firstDeposit),
        figure(
          "periodOutlay",
          isLevel ? "Outlay per period" : "Outlay in the first deposit's period",
          firstOutlay,
        ),
        figure("totalDeposits", "Total deposits", deposited),
        figure("fundInterest", "Interest earned by the fund", earned),
        figure("fund", "Fund at the end", fund),
        figure("totalInterest", "Interest paid on the loan", total(table, "interest")),
        terms.interest && figure("addedInterest", "Interest added to the debt", minus(fund, debt, terms)),
        figure("totalOutlay", "Total outlay", total(table, "outlay")),
      ],
      tables: [table],
      charts: [
        byPeriod("Balance and fund", "line", "balance", "fund"),
        byPeriod("Deposits and interest", "line", "deposit", "fundInterest", "interest"),
      ],
      tieOut: {
        holds: "the deposits and the fund's interest add up to the debt",
        found: plus(deposited, earned),
        // A debt that may have grown shows only as the fund plus what is left.
        expected: terms.interest === undefined ? debt : plus(fund, last(table, "balance")),
      },
      formulas:
        whyNoFundFormulas(terms.fundRate, terms.nper) ??
        whyNoFundFormulas(terms.growth ?? 0, table.room) ??
        (() => sinkingFundFormulas(terms, table)),
      function: () => spilling(table, "SFUND", [...values, ...optionArguments(options)]),
    };
  },
});
