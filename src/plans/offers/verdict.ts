import { counted, listed } from "../../engine/errors";
import { cell, constant, f, type Formula, here, range } from "../../workbook/formula";
import type { Table } from "../../workbook/spec";
import { extreme, figure } from "../figures";
import { leadsOf, leadsText } from "../leads";
import type { Figure, Note } from "../plan";
import { notesOf } from "../second-look";
import { inAllRows } from "../sheet/proofs";
import type { Comparison, Offer } from "./offer";
import { across, cheapestAfter, nameFormula, nameOf } from "./tables";

const NONE = "none";
/** APRs closer than this are quoted alike. */
const SAME_APR = 0.00005;

export function verdictFigures({ offers, given, periods, leftAt }: Comparison, costs: Table): Figure[] {
  const winners = cheapestAfter(offers);
  const behind = periods.filter((period) => !cheapestAfter(offers, period).includes(winners[0]));
  const from = winners.length > 1 ? undefined : (behind.pop() ?? 0) + 1;
  const cheapest = (id: string, label: string, column: string, found: Offer[]): Figure =>
    figure(id, label, { value: nameOf(found), formula: nameFormula(range(column)) }, "text");
  const whole = range("wholeCost");
  const lastInUse = (id: string): Formula => f`INDEX(${range(id)},RowsInUse)`;
  const excesses = across(offers, "excess", (id) => cell(id, 0), lastInUse);
  const winner = f`INDEX(${excesses},0,MATCH(MIN(${whole}),${whole},0))`;
  const firstAhead = f`(SUMPRODUCT(MAX((${winner}>0)*${inAllRows(here("period"))}))+1)`;
  const unlessTied = (value: number | undefined, formula: Formula): Pick<Figure, "value" | "formula"> => ({
    value: value ?? NONE,
    formula: f`IF(COUNTIF(${whole},MIN(${whole}))>1,${constant(NONE)},${formula})`,
  });
  const left = { value: leftAt / given.perYear, formula: f`LeftAt/PerYear` };
  return [
    cheapest("cheapest", "Cheapest to the end", "wholeCost", winners),
    figure("lowestCost", "Lowest whole cost", extreme("MIN", costs, "wholeCost")),
    figure("from", "Cheapest from payment", unlessTied(from, firstAhead), "count"),
    figure(
      "fromYears",
      "The same in years",
      unlessTied(from && from / given.perYear, f`${firstAhead}/PerYear`),
      "years",
    ),
    figure("leftAfter", "Left early after, in years", left, "years"),
    cheapest("cheapestIfLeft", "Cheapest if left early", "costIfLeft", cheapestAfter(offers, leftAt)),
    figure("lowestIfLeft", "Lowest cost if left early", extreme("MIN", costs, "costIfLeft")),
  ];
}

/** The answer, which is green only if nothing makes the bare costs a poor guide. */
export function verdictNotes({ offers, given, periods, leftAt }: Comparison): Note[] {
  const winners = cheapestAfter(offers);
  const leaders = periods.map((period) => namesOf(cheapestAfter(offers, period)));
  const leastApr = Math.min(...offers.map(({ apr }) => apr));
  const lowest = offers.filter(({ apr }) => apr - leastApr <= SAME_APR);
  const doubts = notesOf(
    new Set(offers.map(({ loan }) => loan.lent.value)).size > 1 &&
      "The offers lend different amounts, and a smaller loan costs less for that alone. Compare the APRs too.",
    !winners.some((winner) => lowest.includes(winner)) &&
      `${together(namesOf(lowest))} ${lowest.length > 1 ? "have" : "has"} the lowest APR, though not the lowest cost: a cost takes no account of how much is owed for how long.`,
  );
  return notesOf(
    { tone: doubts.length > 0 || winners.length > 1 ? "info" : "success", text: verdict(winners, leaders) },
    doubts,
    offers.every(({ debts }) => debts.length <= leftAt) &&
      `Every offer is repaid within ${counted(given.leaveAfter, "year")}, so none is left early.`,
  );
}

const namesOf = (offers: readonly Offer[]): string[] => offers.map(({ name }) => name);
const together = (names: string[]): string => listed(names, "and");

function verdict(winners: readonly Offer[], leaders: string[][]): string {
  const leads = leadsOf(leaders);
  const answer = `${together(namesOf(winners))} ${winners.length > 1 ? "tie for" : "is"} cheapest`;
  if (leads.length === 1) return `${answer}, after whichever payment the loan is left.`;
  const who = (names: string[]): string => together(names) + (names.length > 1 ? ", tied," : "");
  return `Kept to the end, ${answer}. The cheapest to leave is ${leadsText(leads, "payment", who)}.`;
}
