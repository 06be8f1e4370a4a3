import { listOf } from "../../engine/lists";
import { positionOf, type RunningLoan } from "../../engine/valuation/refinance";
import { above, cell, constant, f, type Formula, here, range } from "../../workbook/formula";
import { inUse, proof, withFormulas, workingColumn } from "../../workbook/formula-kit";
import { type Column, type Display, type Proof, SPARE_LIST_ROWS, type Table } from "../../workbook/spec";
import { column, rounded } from "../figures";
import { gauge } from "../sheet/proofs";
import { annuityFormula } from "../sheet/rates";
import { roundSum } from "../sheet/rounding";
import { money, NEW_RATE, type Replacement } from "./tables";

/** A loan's terms, in the order of the list OtherLoans and of LOAN.MERGELOANS. */
const TERMS: [term: keyof RunningLoan, label: string, display: Display][] = [
  ["rate", "Rate per period", "percent"],
  ["nper", "Payments", "count"],
  ["pv", "Amount lent", "money"],
  ["period", "Made", "count"],
];

/** The first loan's input cells, in the same order. */
export function firstLoan({ cells: { amount, periods, made = f`0` } }: Replacement): Formula[] {
  return [f`AnnualRate`, periods, amount, made];
}

/** A row for each of the loans that are merged. */
export function loansTable(loans: readonly RunningLoan[]): Table {
  const positions = loans.map(positionOf);
  const payments = positions.map(({ payment }) => rounded(payment));
  const balances = positions.map(({ balance }) => rounded(balance));
  const columns: Column[] = [
    { id: "loan", label: "Loan", display: "count", values: loans.map((_, at) => at + 1) },
    ...TERMS.map(([term, label, display]) =>
      column(
        `old ${term}`,
        label,
        display,
        loans.map((loan) => loan[term]),
      ),
    ),
    money("itsPayment", "Its payment", payments),
    money("itsBalance", "Its balance", balances, "balance"),
  ];
  return { title: "The old loans", room: loans.length, columns };
}

export function loansFormulas(replacement: Replacement, table: Table, added: Column[]): Table {
  const room = table.room + SPARE_LIST_ROWS;
  const ofLoan = (formula: Formula): Formula => inUse(formula, "loan");
  const byRow = (first: Formula, other: (row: number) => Formula): Formula[] =>
    listOf(room, (row) => (row === 0 ? first : other(row)));
  const given = TERMS.map(([term], at): [string, Formula[]] => [
    `old ${term}`,
    // Adding 0 makes a number of an empty cell.
    byRow(firstLoan(replacement)[at], (row) => f`INDEX(OtherLoans,${row},${at + 1})`).map((typed) =>
      ofLoan(f`${typed}/${term === "rate" && f`PerYear`}+${term === "period" && 0}`),
    ),
  ]);
  const next = f`MAX(${cell("loan", 0)}:${above("loan")})+1`;
  const formulas = {
    loan: byRow(constant(1), (row) => f`IF(COUNT(INDEX(OtherLoans,${row},0))=0,"",${next})`),
    ...Object.fromEntries(given),
    itsPayment: ofLoan(roundSum(here("exactPayment"))),
    itsBalance: ofLoan(roundSum(here("exactBalance"))),
  };
  const [rate, periods, lent, made] = TERMS.map(([term]) => here(`old ${term}`));
  const worthAt = (discount: Formula): Formula =>
    ofLoan(f`${here("exactPayment")}*${annuityFormula(discount, here("left"))}`);
  const retrospective = f`FV(${rate},${made},${here("exactPayment")},-${lent})`;
  const [, , counts, , paid] = table.columns.map(({ values }) => values as number[]);
  const left = counts.map((count, row) => count - paid[row]);
  return withFormulas(table, room, formulas, [
    // The plan's LOAN formula takes these figures along when it is inserted elsewhere.
    { ...workingColumn("left", "Payments left", "count", ofLoan(f`${periods}-${made}`)), values: left },
    workingColumn("exactPayment", "Exact payment", "number", ofLoan(f`PMT(${rate},${periods},-${lent})`)),
    workingColumn("exactBalance", "Exact balance", "number", worthAt(rate)),
    workingColumn("atNewRate", "At the new rate", "money", worthAt(NEW_RATE)),
    workingColumn("retrospective", "Retrospective balance", "number", ofLoan(retrospective)),
    ...added,
  ]);
}

export function loansProof(replacement: Replacement): Proof {
  const { apart } = gauge({}, f`Owed`);
  const [numbers, times] = [range("loan"), f`COUNT(${range("loan")})`];
  const copied = TERMS.map(([term], at) => {
    const input = firstLoan(replacement)[at];
    const inTable = f`SUM(${range(`old ${term}`)})*${term === "rate" && f`PerYear`}`;
    return gauge({ decimals: "none" }, f`1`).apart(f`${inTable}-${input}-SUM(INDEX(OtherLoans,0,${at + 1}))`);
  });
  return proof(
    "the table of old loans agrees with the inputs",
    f`OR(MIN(${numbers})<>1,MAX(${numbers})<>${times})`,
    ...copied,
    apart(f`SUM(${range("left")},${range("old period")})-SUM(${range("old nper")})`),
    apart(f`SUM(${range("itsPayment")})-SUM(${range("exactPayment")})`, { units: "half", times }),
    apart(f`SUM(${range("itsBalance")})-SUM(${range("exactBalance")})`, { units: "half", times }),
    apart(f`SUM(${range("exactBalance")})-Owed`, { times }),
  );
}
